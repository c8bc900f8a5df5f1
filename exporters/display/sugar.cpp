#include "exporters/display/sugar.hpp"

#include <algorithm>
#include <bit>
#include <charconv>

namespace typecert {
namespace {

/// The shortest decimal that gives the double with these low 64 bits.
std::string decimal_of(const mpz_class& bits) {
  const mpz_class low = bits & mpz_class(~std::uint64_t{0});
  std::array<char, 32> digits{};
  const std::string text(
      digits.data(),
      std::to_chars(digits.begin(), digits.end(), std::bit_cast<double>(low.get_ui())).ptr);
  return text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
}

}  // namespace

Sugar::Sugar(Certificate& certificate, const Guide& guide, std::size_t longest_quote)
    : calculus_(*certificate.calculus),
      terms_(certificate.terms),
      guide_(guide),
      machine_(calculus_, terms_),
      longest_quote_(longest_quote) {
  if (calculus_.constructors.size() + guide.forms.size() >= index(ConstructorId::Integer))
    throw Error(Status::Limit, "there are too many constructors and forms to display");
  if (longest_quote > 0) quotes_.emplace(certificate, guide);
  forms_by_head_.resize(calculus_.constructors.size());
  for (std::size_t at = 0; at < guide.forms.size(); ++at) {
    forms_by_head_[ConstructorId{guide.forms[at].pattern.id}].push_back(at);
  }
  find_constants();
}

void Sugar::find_constants() {
  std::vector<Obligation> none;
  constants_.assign(guide_.constants.size(), TermId::None);
  for (const Expr& pattern : guide_.sought) {
    for (TermId term = TermId::False; index(term) < terms_.size(); term = terms_.next(term)) {
      if (calculus_.sort_of(terms_, term) != pattern.sort) continue;
      bindings_ = constants_;
      if (!machine_.match(pattern, term, bindings_, none)) continue;
      constants_ = bindings_;
      break;
    }
  }
  std::ranges::replace(constants_, TermId::None, terms_.make_integer(std::int64_t{-1}));
}

bool Sugar::has_forms(TermId term) const {
  const ConstructorId head = terms_.head(term);
  return index(head) < forms_by_head_.size() && !forms_by_head_[head].empty();
}

bool Sugar::matches(const Guide::Form& form, TermId term) {
  std::vector<Obligation> none;
  bindings_ = constants_;
  bindings_.resize(form.variables, TermId::None);
  return machine_.match(form.pattern, term, bindings_, none) &&
         std::ranges::all_of(form.conditions, [&](const Condition& condition) {
           const TermId value = machine_.evaluate(condition.value, bindings_);
           return machine_.match(condition.pattern, value, bindings_, none);
         });
}

std::optional<TermId> Sugar::attempt(Goal goal, std::vector<Goal>& waiting) {
  if (!has_forms(goal.term)) return TermId::None;
  for (const std::size_t number : forms_by_head_[terms_.head(goal.term)]) {
    const Guide::Form& form = guide_.forms[number];
    if (form.way != goal.way || !matches(form, goal.term)) continue;
    std::vector<TermId> arguments;
    for (const Guide::Hole& hole : form.holes) {
      Goal part{hole.variable ? bindings_[*hole.variable] : goal.term, hole.way};
      if (part.way != Guide::Way::Usual) {
        const auto found = settled_.find(part.key());
        if (found == settled_.end()) {
          waiting.push_back(part);
          return std::nullopt;
        }
        part.term = found->second;
      }
      if (part.term == TermId::None) break;
      if (hole.is_double) part.term = terms_.make_string(decimal_of(terms_.integer(part.term)));
      arguments.push_back(part.term);
    }
    if (arguments.size() == form.holes.size()) return terms_.make(head_of(number), arguments);
  }
  return TermId::None;
}

TermId Sugar::formed(TermId term) {
  if (!has_forms(term)) return term;
  const Goal wanted{term, Guide::Way::Usual};
  std::vector<Goal> waiting;
  if (!settled_.contains(wanted.key())) waiting.push_back(wanted);
  while (!waiting.empty()) {
    const Goal goal = waiting.back();
    if (const std::optional<TermId> node = attempt(goal, waiting)) {
      settled_[goal.key()] = *node;
      waiting.pop_back();
    }
  }
  const TermId node = settled_.at(wanted.key());
  return node == TermId::None ? term : node;
}

TermId Sugar::shown(TermId term) {
  const TermId node = formed(term);
  if (!quotes_ || terms_.head(term) >= head_of(0)) return node;
  if (const auto known = quoted_.find(term); known != quoted_.end()) return known->second;
  const ConstructorId head = terms_.head(node);
  const int level = node == term ? calculus_.constructors[head].notation.level
                                 : guide_.forms[index(head) - index(head_of(0))].level;
  const auto text = quotes_->find(term, longest_quote_, level == Notation::atomic);
  return text ? quoted_[term] = quotation(*text, level) : node;
}

TermId Sugar::quotation(std::string_view text, int level) {
  const std::vector arguments = {terms_.make_string(text),
                                 terms_.make_integer(std::int64_t{level})};
  return terms_.make(quote_head(), arguments);
}

}  // namespace typecert
