#include "tests/mutation/mutator.hpp"

#include <algorithm>

namespace typecert::mutation {
namespace {

void collect_literals(const Expr& expr, std::vector<TermId>& literals) {
  if (expr.kind == Expr::Kind::Literal) literals.push_back(expr.constant);
  for (const Expr& argument : expr.arguments) collect_literals(argument, literals);
}

std::vector<TermId> literals_of(const Calculus& calculus) {
  std::vector<TermId> literals = {TermId::True};
  for (const Rule& rule : calculus.rules) {
    for (const Condition& condition : rule.conditions) collect_literals(condition.value, literals);
  }
  for (const Function& function : calculus.functions) {
    for (const Equation& equation : function.equations) collect_literals(equation.body, literals);
  }
  return literals;
}

/// Builds, again and again, the smallest term that the terms so far allow.
Table<SortId, TermId> smallest_terms(const Calculus& calculus, Terms& terms) {
  Table<SortId, TermId> smallest;
  Table<SortId, std::size_t> sizes;
  smallest.resize(calculus.sorts.size());
  sizes.resize(calculus.sorts.size(), 1'000'000);
  smallest[SortId::Int] = terms.make_integer(0);
  smallest[SortId::String] = terms.make_string("a");
  sizes[SortId::Int] = sizes[SortId::String] = 1;
  for (std::size_t round = 0; round < calculus.sorts.size(); ++round) {
    for (std::uint32_t c = 0; c < calculus.constructors.size(); ++c) {
      const Constructor& constructor = calculus.constructors[ConstructorId{c}];
      std::size_t size = 1;
      std::vector<TermId> arguments;
      for (const SortId sort : constructor.parameters) {
        size += sizes[sort];
        arguments.push_back(smallest[sort]);
      }
      if (size >= sizes[constructor.sort]) continue;
      sizes[constructor.sort] = size;
      smallest[constructor.sort] = terms.make(ConstructorId{c}, arguments);
    }
  }
  return smallest;
}

}  // namespace

Mutator::Mutator(Bench& bench, const Corpus& corpus)
    : calculus_(bench.calculus()),
      terms_(bench.terms()),
      smallest_(smallest_terms(calculus_, terms_)),
      literals_(literals_of(calculus_)) {
  pool_.resize(calculus_.sorts.size());
  std::set<TermId> seen;
  for (const TermId term : smallest_) add_to_pool(term, seen);
  for (const auto& instances : corpus.instances) {
    for (const Instance& instance : instances) {
      for (const TermId term : instance) add_to_pool(term, seen);
    }
  }
}

void Mutator::add_to_pool(TermId term, std::set<TermId>& seen) {
  if (!seen.insert(term).second) return;
  pool_[sort_of(term)].push_back(term);
  for (const TermId argument : terms_.arguments(term)) add_to_pool(argument, seen);
}

TermId Mutator::with_argument(TermId term, std::size_t position, TermId argument) {
  std::vector<TermId> arguments(terms_.arguments(term).begin(), terms_.arguments(term).end());
  arguments[position] = argument;
  return terms_.make(terms_.head(term), arguments);
}

TermId Mutator::part_of(SortId sort, const Instance& neighbours) {
  for (int tries = 0; tries < 20; ++tries) {
    TermId term = neighbours[below(neighbours.size())];
    while (!terms_.arguments(term).empty() && (sort_of(term) != sort || below(2) == 0)) {
      term = terms_.argument(term, below(terms_.arguments(term).size()));
    }
    if (sort_of(term) == sort) return term;
  }
  return smallest_[sort];
}

TermId Mutator::some_term(SortId sort, const Instance& neighbours, int depth) {
  const std::size_t way = below(8);
  if (way == 0) return pool_[sort][below(pool_[sort].size())];
  if (way <= 3 || depth == 0) return part_of(sort, neighbours);
  if (sort == SortId::Int && way > 4) return terms_.make_integer(static_cast<int>(below(6)) - 2);
  if (sort == SortId::Int || sort == SortId::String) return part_of(sort, literals_);
  const std::vector<ConstructorId>& constructors = calculus_.sorts[sort].constructors;
  const ConstructorId id = constructors[below(constructors.size())];
  std::vector<TermId> arguments;
  for (const SortId part : calculus_.constructors[id].parameters) {
    arguments.push_back(some_term(part, neighbours, depth - 1));
  }
  return terms_.make(id, arguments);
}

TermId Mutator::mutate(TermId term, const Instance& neighbours) {
  const std::size_t arity = terms_.arguments(term).size();
  if (arity == 0 || below(3) == 0) return some_term(sort_of(term), neighbours, 4);
  const std::size_t position = below(arity);
  const TermId argument = terms_.argument(term, position);
  // Putting a list in place of its own tail repeats its first element.
  const bool repeat = sort_of(argument) == sort_of(term) && below(3) == 0;
  return with_argument(term, position, repeat ? term : mutate(argument, neighbours));
}

TermId Mutator::shrink(TermId term, const std::function<bool(TermId)>& holds) {
  const TermId least = smallest_[sort_of(term)];
  if (term == least || holds(least)) return least;
  const std::size_t arity = terms_.arguments(term).size();
  for (std::size_t i = 0; i < arity; ++i) {
    const TermId part = terms_.argument(term, i);
    if (sort_of(part) == sort_of(term) && holds(part)) return shrink(part, holds);
  }
  for (std::size_t i = 0; i < arity; ++i) {
    const auto holds_there = [&](TermId part) { return holds(with_argument(term, i, part)); };
    term = with_argument(term, i, shrink(terms_.argument(term, i), holds_there));
  }
  return term;
}

}  // namespace typecert::mutation
