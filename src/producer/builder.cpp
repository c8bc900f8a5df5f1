#include "src/producer/builder.hpp"

#include <algorithm>
#include <bitset>
#include <filesystem>

#include "checker/text/notation.hpp"
#include "src/producer/modes.hpp"

namespace typecert {
namespace {

[[noreturn]] void misuse(std::string_view name, const std::string& message) {
  throw Error(Status::Rejected, std::string(name) + ": " + message);
}

void require_bound(const Rule& rule, const Expr& expr, TermSpan bindings) {
  for_each_variable(expr, [&](std::uint32_t variable) {
    if (bindings[variable] == TermId::None) {
      misuse(rule.name, "the variable '" + rule.variables[variable].name + "' must be given");
    }
  });
}

}  // namespace

Builder::Builder(std::shared_ptr<const Calculus> calculus, const Limits& limits)
    : certificate_(std::move(calculus), limits),
      machine_(*certificate_.calculus, certificate_.terms) {}

void Builder::check_sorts(std::string_view name, const std::vector<SortId>& sorts,
                          TermSpan terms) const {
  if (sorts.size() != terms.size())
    misuse(name, "expected " + std::to_string(sorts.size()) + " argument(s)");
  for (std::size_t i = 0; i < sorts.size(); ++i) {
    if (terms[i] != TermId::None && calculus().sort_of(certificate_.terms, terms[i]) == sorts[i])
      continue;
    misuse(name, "argument " + std::to_string(i + 1) + " must have the sort " +
                     calculus().sorts[sorts[i]].name);
  }
}

TermId Builder::make(ConstructorId constructor, std::initializer_list<TermId> arguments) {
  const Constructor& declared = calculus().constructors[constructor];
  check_sorts(declared.name, declared.parameters, arguments);
  return terms().make(constructor, arguments);
}

TermId Builder::make(std::string_view constructor, std::initializer_list<TermId> arguments) {
  return make(calculus().constructor(constructor), arguments);
}

TermId Builder::list(std::string_view sort, TermSpan elements) {
  const ConstructorId cons = calculus().constructor(std::string(sort) + "_cons");
  TermId result = make(calculus().sorts[calculus().constructors[cons].sort].constructors[0]);
  for (std::size_t i = elements.size(); i > 0; --i) result = make(cons, {elements[i - 1], result});
  return result;
}

TermId Builder::call(std::string_view function, std::initializer_list<TermId> arguments) {
  const FunctionId id = calculus().function(function);
  check_sorts(function, calculus().functions[id].parameters, arguments);
  Expr expr{Expr::Kind::Call,
            index(id),
            calculus().functions[id].result,
            {},
            std::vector<Expr>(arguments.size())};
  for (std::uint32_t i = 0; i < arguments.size(); ++i) expr.arguments[i].id = i;
  return machine_.evaluate(expr, arguments);
}

std::string_view Builder::head(TermId term) const {
  const ConstructorId id = terms().head(term);
  if (id >= ConstructorId::Integer) return {};
  return calculus().constructors[id].name;
}

TermId Builder::argument(TermId term, std::size_t n) const {
  if (n >= terms().arguments(term).size())
    misuse(head(term), "there is no argument " + std::to_string(n));
  return terms().argument(term, n);
}

std::vector<TermId> Builder::elements(TermId list) const {
  std::vector<TermId> result;
  for (; !terms().arguments(list).empty(); list = argument(list, 1))
    result.push_back(argument(list, 0));
  return result;
}

void Builder::claim(StepId step) {
  if (index(step) >= steps().size()) misuse("claim", "this is not a step");
  certificate_.claims.push_back(step);
}

TermId Builder::concluded(StepId step, std::size_t n) const {
  if (index(step) >= certificate_.steps.size()) misuse("concluded", "this is not a step");
  const TermSpan conclusion = certificate_.steps[step].conclusion;
  if (n >= conclusion.size()) misuse("concluded", "there is no argument " + std::to_string(n));
  return conclusion[n];
}

StepId Builder::apply(std::string_view name, const std::vector<StepId>& premises,
                      std::initializer_list<Given> given) {
  const RuleId id = calculus().rule(name);
  const Rule& rule = calculus().rules[id];
  std::vector<TermId> bindings(rule.variables.size(), TermId::None);
  for (const auto& [variable, value] : given) {
    const auto found = std::ranges::find(rule.variables, variable, &Variable::name);
    if (found == rule.variables.end())
      misuse(name, "there is no variable '" + std::string(variable) + "'");
    check_sorts(variable, {found->sort}, {&value, 1});
    bindings[found - rule.variables.begin()] = value;
  }
  if (premises.size() != rule.premises.size())
    misuse(name, "expected " + std::to_string(rule.premises.size()) + " premise(s)");

  std::vector<Obligation> later;
  const auto match = [&](const std::string_view part, std::size_t number, const Expr& pattern,
                         TermId term) {
    if (machine_.match(pattern, term, bindings, later)) return;
    misuse(name, std::string(part) + " " + std::to_string(number + 1) + ": " +
                     Printer{calculus(), terms()}.mismatch(pattern, rule.variables, bindings,
                                                           TermId::None, term));
  };
  for (std::size_t i = 0; i < premises.size(); ++i) {
    if (index(premises[i]) >= steps().size()) misuse(name, "a premise is not a step");
    const Step premise = steps()[premises[i]];
    if (calculus().rules[premise.rule].conclusion.judgment != rule.premises[i].judgment) {
      misuse(name, "premise " + std::to_string(i + 1) + " concludes the wrong judgment");
    }
    for (std::size_t a = 0; a < premise.conclusion.size(); ++a)
      match("premise", i, rule.premises[i].arguments[a], premise.conclusion[a]);
  }
  const auto evaluate = [&](const Expr& expr) {
    require_bound(rule, expr, bindings);
    return machine_.evaluate(expr, bindings);
  };
  for (std::size_t i = 0; i < rule.conditions.size(); ++i) {
    match("side condition", i, rule.conditions[i].pattern, evaluate(rule.conditions[i].value));
  }
  for (const Obligation& obligation : later) {
    const TermId value = evaluate(*obligation.expr);
    if (value == obligation.term) continue;
    misuse(name, Printer{calculus(), terms()}.mismatch(*obligation.expr, rule.variables, bindings,
                                                       value, obligation.term));
  }
  std::vector<TermId> conclusion;
  for (const Expr& argument : rule.conclusion.arguments) conclusion.push_back(evaluate(argument));
  const TermSpan witnesses = TermSpan(bindings).first(rule.witnesses);
  if (std::ranges::count(witnesses, TermId::None) > 0) misuse(name, "each witness must be given");
  return steps().add({id, premises, conclusion, witnesses});
}

void Builder::add_source(const Text& text) {
  add_source(text, std::filesystem::path(text.name).filename().string());
}

void Builder::add_source(const Text& text, std::string label) {
  certificate_.sources.push_back({std::move(label), sha256(text.content), text.content});
}

void Builder::locate(StepId step, TermId term, Span span) {
  // A phrase of a source that was not added, such as a library, has no label.
  if (span.source >= certificate_.sources.size()) return;
  certificate_.spans.push_back({step, term, span.source, span.begin, span.end});
}

Certificate Builder::finish() {
  const Steps& all = certificate_.steps;
  std::vector<bool> needed(all.size());
  for (const StepId claim : certificate_.claims) needed[index(claim)] = true;
  std::size_t count = 0;
  for (auto n = static_cast<std::uint32_t>(all.size()); n-- > 0;) {
    if (!needed[n]) continue;
    ++count;
    for (const StepId premise : all[StepId{n}].premises) needed[index(premise)] = true;
  }
  if (count < all.size()) keep_only(needed);
  return std::move(certificate_);
}

/// In place, since the steps are most of a long run's memory.
void Builder::keep_only(const std::vector<bool>& needed) {
  // A step's new number is the count of needed steps before it.
  constexpr std::size_t block = 32;
  std::vector<std::pair<std::uint32_t, std::bitset<block>>> blocks(needed.size() / block + 1);
  for (std::uint32_t n = 0, count = 0; n < needed.size(); count += needed[n++] ? 1 : 0) {
    if (n % block == 0) blocks[n / block].first = count;
    blocks[n / block].second[n % block] = needed[n];
  }
  const auto renumbered = [&](StepId step) {
    const auto& [before, bits] = blocks[index(step) / block];
    return static_cast<StepId>(before + (bits << (block - index(step) % block)).count());
  };

  Steps& all = certificate_.steps;
  Steps::End from = {};
  Steps::End kept = {};
  std::size_t count = 0;
  for (std::size_t n = 0; n < needed.size(); ++n) {
    const Steps::End to = all.ends_[n + 1];
    if (needed[n]) {
      for (std::uint32_t i = from.premises; i < to.premises; ++i)
        all.premises_[kept.premises++] = renumbered(all.premises_[i]);
      for (std::uint32_t i = from.terms; i < to.terms; ++i)
        all.terms_[kept.terms++] = all.terms_[i];
      all.ends_[++count] = {kept.premises, kept.terms, to.rule, to.witnesses};
    }
    from = to;
  }
  all.ends_.resize(count + 1);
  all.premises_.resize(kept.premises);
  all.terms_.resize(kept.terms);

  for (StepId& claim : certificate_.claims) claim = renumbered(claim);
  std::erase_if(certificate_.spans,
                [&](const SpanLabel& span) { return !needed[index(span.step)]; });
  for (SpanLabel& span : certificate_.spans) span.step = renumbered(span.step);
}

}  // namespace typecert
