#include "src/search/store.hpp"

#include <set>

#include "src/support/stack.hpp"

namespace typecert::search {

void Store::undo(std::size_t height) {
  for (; trail_.size() > height; trail_.pop_back()) *trail_.back().first = trail_.back().second;
  woken.clear();
  ++epoch_;
}

Store::Slot& Store::slot(TermId unknown) {
  const auto number = static_cast<std::size_t>(Terms::small(terms_.arena.argument(unknown, 0)));
  if (number >= slots_.size()) slots_.resize(number + 1);
  return slots_[number];
}

TermId Store::walk(TermId term) {
  while (terms_.is_open(term) && terms_.is_unknown(term) && slot(term).value != 0) {
    term = TermId{slot(term).value};
  }
  return term;
}

TermId Store::resolve(TermId term) {
  if (!terms_.is_open(term)) return term;
  if (visits_.size() <= index(term)) visits_.resize(terms_.arena.size());
  if (visits_[index(term)].epoch == epoch_) return visits_[index(term)].result;
  const Nested guard;
  TermId result = term;
  if (!terms_.is_unknown(term)) {
    TermList parts(terms_.arena.arguments(term).begin(), terms_.arena.arguments(term).end());
    for (TermId& part : parts) part = resolve(part);
    result = terms_.make(terms_.arena.head(term), parts);
  } else if (slot(term).value != 0) {
    terms_.spend();
    result = resolve(TermId{slot(term).value});
  }
  visits_[index(term)] = {epoch_, result};
  return result;
}

/// It leaves visits behind that are no results, so the caller must advance the epoch.
bool Store::occurs(TermId unknown, TermId term) {
  if (!terms_.is_open(term) || terms_.is_unknown(term)) return false;
  ++epoch_;
  visits_.resize(terms_.arena.size());
  for (TermList waiting = {term}; !waiting.empty(); terms_.spend()) {
    const TermId next = walk(waiting.back());
    waiting.pop_back();
    if (next == unknown) return true;
    if (!terms_.is_open(next) || visits_[index(next)].epoch == epoch_) continue;
    visits_[index(next)].epoch = epoch_;
    for (const TermId part : terms_.arena.arguments(next)) waiting.push_back(part);
  }
  return false;
}

bool Store::unify(TermId left, TermId right) {
  if (!terms_.is_open(left) && !terms_.is_open(right)) return left == right;
  std::set<std::pair<TermId, TermId>> seen;
  for (std::vector<std::pair<TermId, TermId>> waiting = {{left, right}}; !waiting.empty();
       terms_.spend()) {
    TermId a = walk(waiting.back().first);
    TermId b = walk(waiting.back().second);
    waiting.pop_back();
    if (a == b) continue;
    // Of two unknowns the newer points to the older, so that chains stay short.
    const auto number = [&](TermId unknown) { return terms_.arena.argument(unknown, 0); };
    if (!terms_.is_unknown(a) || (terms_.is_unknown(b) && number(b) > number(a))) std::swap(a, b);
    if (terms_.is_unknown(a)) {
      const bool is_cyclic = occurs(a, b);
      ++epoch_;
      if (is_cyclic) return false;
      set(slot(a).value, index(b));
      if (slot(a).watcher != 0) woken.push_back(slot(a).watcher);
    } else if (terms_.arena.head(a) != terms_.arena.head(b) ||
               (!terms_.is_open(a) && !terms_.is_open(b))) {
      return false;
    } else if (seen.emplace(a, b).second) {
      for (std::size_t at = 0; at < terms_.arena.arguments(a).size(); ++at) {
        waiting.emplace_back(terms_.arena.argument(a, at), terms_.arena.argument(b, at));
      }
    }
  }
  return true;
}

}  // namespace typecert::search
