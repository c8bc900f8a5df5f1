#include "src/languages/sml/infer/script.hpp"

namespace typecert::sml {
namespace {

struct WitnessTerm {
  Builder& builder;
  TypeTerms& terms;

  TermId operator()(Type* type) const { return terms.term(type); }
  TermId operator()(const std::vector<Type*>& types) const { return terms.list(types); }
  TermId operator()(std::int64_t number) const { return builder.integer(number); }
  TermId operator()(const Realisation* realisation) const { return terms.term(*realisation); }
  TermId operator()(const std::vector<Equality>& equalities) const {
    std::vector<TermId> elements;
    elements.reserve(equalities.size());
    for (const Equality equality : equalities) elements.push_back(terms.term(equality));
    return builder.list("equalities", elements);
  }
};

}  // namespace

std::vector<Choice> Script::choices(Builder& builder, Types& types) const {
  constexpr std::size_t phrase = 1;  // In every judgment, the phrase follows the context.
  TypeTerms terms(builder, types);
  std::unordered_map<std::string_view, RuleId> rules;
  std::vector<Choice> result;
  result.reserve(lines_.size());
  for (const Line& line : lines_) {
    const auto [rule, is_new] = rules.try_emplace(line.rule);
    if (is_new) rule->second = builder.calculus().rule(line.rule);
    Choice& choice = result.emplace_back(Choice{rule->second, {}, line.span, phrase});
    for (const Witness& witness : line.witnesses)
      choice.witnesses.push_back(std::visit(WitnessTerm{builder, terms}, witness));
  }
  return result;
}

}  // namespace typecert::sml
