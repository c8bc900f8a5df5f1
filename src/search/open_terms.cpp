#include "src/search/open_terms.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <unordered_set>

#include "src/support/stack.hpp"

namespace typecert::search {
namespace {

TermId resolve(TermId term, const Substitution& found) {
  for (auto bound = found.find(term); bound != found.end(); bound = found.find(term)) {
    term = bound->second;
  }
  return term;
}

}  // namespace

OpenTerms::OpenTerms(const Calculus& rules, Terms known)
    : calculus(rules), arena(std::move(known)), unknown_(rules.constructors.next_id()) {
  calculus.constructors.push_back(
      {"Unknown", SortId::Bool, {SortId::Int, SortId::Int}, {"?{0:a}"}});
}

TermId OpenTerms::unknown(std::uint32_t number, SortId sort) {
  const std::array parts = {arena.make_integer(std::int64_t{number}),
                            arena.make_integer(std::int64_t{index(sort)})};
  const TermId term = arena.make(unknown_, parts);
  open_.resize(arena.size());
  open_[index(term)] = true;
  return term;
}

TermId OpenTerms::make(ConstructorId constructor, const TermList& parts) {
  spend();
  const TermId term = arena.make(constructor, parts);
  open_.resize(arena.size());
  open_[index(term)] = std::ranges::any_of(parts, [&](TermId part) { return is_open(part); });
  return term;
}

TermId OpenTerms::first_unknown(TermId term) const {
  while (!is_unknown(term)) {
    term = *std::ranges::find_if(arena.arguments(term), [&](TermId part) { return is_open(part); });
  }
  return term;
}

bool OpenTerms::occurs(TermId wanted, TermId term, const Substitution& found) {
  if (!is_open(term)) return false;
  std::unordered_set<TermId> seen;
  for (TermList waiting = {term}; !waiting.empty(); spend()) {
    const TermId next = resolve(waiting.back(), found);
    waiting.pop_back();
    if (next == wanted) return true;
    if (!is_open(next) || is_unknown(next) || !seen.insert(next).second) continue;
    for (const TermId part : arena.arguments(next)) waiting.push_back(part);
  }
  return false;
}

bool OpenTerms::unify(TermId left, TermId right, Substitution& found) {
  std::set<std::pair<TermId, TermId>> seen;
  for (std::vector<std::pair<TermId, TermId>> waiting = {{left, right}}; !waiting.empty();
       spend()) {
    TermId a = resolve(waiting.back().first, found);
    TermId b = resolve(waiting.back().second, found);
    waiting.pop_back();
    if (a == b) continue;
    if (!is_unknown(a)) std::swap(a, b);
    if (is_unknown(a)) {
      if (occurs(a, b, found)) return false;
      found[a] = b;
    } else if (arena.head(a) != arena.head(b) || (!is_open(a) && !is_open(b))) {
      return false;
    } else if (seen.emplace(a, b).second) {
      for (std::size_t at = 0; at < arena.arguments(a).size(); ++at) {
        waiting.emplace_back(arena.argument(a, at), arena.argument(b, at));
      }
    }
  }
  return true;
}

TermId OpenTerms::replace(TermId term, const std::function<TermId(TermId)>& value, Memo& memo) {
  if (!is_open(term)) return term;
  if (const auto known = memo.find(term); known != memo.end()) return known->second;
  const Nested guard;
  if (is_unknown(term)) {
    const TermId result = value(term);
    return memo[term] = result;
  }
  TermList parts(arena.arguments(term).begin(), arena.arguments(term).end());
  for (TermId& part : parts) part = replace(part, value, memo);
  return memo[term] = make(arena.head(term), parts);
}

void OpenTerms::replace(TermList& terms, const std::function<TermId(TermId)>& value) {
  Memo memo;
  for (TermId& term : terms) term = replace(term, value, memo);
}

void OpenTerms::apply(const Substitution& found, TermList& terms) {
  if (found.empty()) return;
  Memo memo;
  const std::function<TermId(TermId)> value = [&](TermId term) {
    const auto bound = found.find(term);
    return bound == found.end() ? term : replace(bound->second, value, memo);
  };
  for (TermId& term : terms) term = replace(term, value, memo);
}

std::uint32_t OpenTerms::renumber(TermList& terms, std::uint32_t first) {
  replace(terms, [&](TermId term) { return unknown(first++, sort_of_unknown(term)); });
  return first;
}

}  // namespace typecert::search
