#include "src/languages/sml/infer/script.hpp"

namespace typecert::sml {
namespace {

/// The package's names, then those that its unknowns have come to mention.
std::vector<Type*> names_in(const Package& package, Types& types) {
  std::vector<Type*> names;
  for (std::size_t i = 0; i < package.names; ++i) names.push_back(package.slots[i].function);
  if (package.slots.size() == package.names) return names;
  std::unordered_set<Type*> listed(names.begin(), names.end());
  Types::Realiser search(types, first_free_stamp, [&](const TypeName* name) {
    if (listed.insert(name->function).second) names.push_back(name->function);
    return nullptr;
  });
  for (std::size_t i = package.names; i < package.slots.size(); ++i)
    search(package.slots[i].function);
  return names;
}

struct WitnessTerm {
  Builder& builder;
  TypeTerms& terms;
  Types& types;

  TermId operator()(TermId term) const { return term; }
  TermId operator()(Type* type) const { return terms.term(type); }
  TermId operator()(const std::vector<Type*>& list) const { return terms.list(list); }
  TermId operator()(std::int64_t number) const { return builder.integer(number); }
  TermId operator()(const Instantiation& some) const { return terms.arguments(some); }
  TermId operator()(const Arguments& all) const { return terms.arguments(all.functions); }
  TermId operator()(const Package* package) const {
    return terms.arguments(names_in(*package, types));
  }
  TermId operator()(const std::vector<Equality>& equalities) const {
    std::vector<TermId> elements;
    elements.reserve(equalities.size());
    for (const Equality equality : equalities)
      elements.push_back(truth(equality != Equality::Never));
    return builder.list("equalities", elements);
  }
};

}  // namespace

std::vector<Choice> Script::choices(Builder& builder, TypeTerms& terms, Types& types) const {
  constexpr std::size_t phrase = 1;  // In every judgment, the phrase follows the context.
  std::unordered_map<const char*, RuleId> rules;
  std::vector<Choice> result;
  result.reserve(lines_.size());
  for (const Line& line : lines_) {
    const auto [rule, is_new] = rules.try_emplace(line.rule);
    if (is_new) rule->second = builder.calculus().rule(line.rule);
    Choice& choice = result.emplace_back(Choice{rule->second, {}, line.span, phrase});
    for (const Witness& witness : line.witnesses)
      choice.witnesses.push_back(std::visit(WitnessTerm{builder, terms, types}, witness));
  }
  return result;
}

}  // namespace typecert::sml
