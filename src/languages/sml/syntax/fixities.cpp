#include "src/languages/sml/syntax/fixities.hpp"

namespace typecert::sml {

std::optional<Fixity> Fixities::find(std::string_view name) const {
  const auto found = current_.find(name);
  return found == current_.end() ? std::nullopt : found->second;
}

void Fixities::declare(const std::string& name, std::optional<Fixity> fixity) {
  std::optional<Fixity>& current = current_[name];
  directives_.push_back({name, current, fixity});
  current = fixity;
}

void Fixities::declare(const Changes& changes) {
  for (const auto& [name, fixity] : changes) declare(name, fixity);
}

Fixities::Changes Fixities::since(Mark begin) const {
  Changes changes;
  for (; begin < mark(); ++begin) changes[directives_[begin].name] = directives_[begin].after;
  return changes;
}

void Fixities::forget(Mark begin, Mark end) {
  if (begin == end) return;
  std::vector<Directive> kept;
  for (; mark() > begin; directives_.pop_back()) {
    current_[directives_.back().name] = directives_.back().before;
    if (mark() > end) kept.push_back(std::move(directives_.back()));
  }
  for (auto last = kept.rbegin(); last != kept.rend(); ++last) declare(last->name, last->after);
}

}  // namespace typecert::sml
