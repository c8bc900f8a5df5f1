#include "src/languages/sml/infer/environment.hpp"

#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml {

std::string noun(Space space) {
  constexpr std::array nouns = {"value",     "type",    "structure",
                                "signature", "functor", "type variable"};
  return nouns.at(index(space));
}

const Entry* Env::find(Space space, std::string_view name) const {
  if (entries_.size() <= 16) {
    for (std::size_t i = entries_.size(); i-- > 0;) {
      if (entries_[i]->space == space && entries_[i]->name == name) return entries_[i];
    }
    return nullptr;
  }
  for (; indexed_ < entries_.size(); ++indexed_) {
    index_[{entries_[indexed_]->space, entries_[indexed_]->name}] = entries_[indexed_];
  }
  const auto found = index_.find({space, name});
  return found == index_.end() ? nullptr : found->second;
}

Env Environments::realise(const Env& env, Types& types, const Realisation& realisation) {
  Types::Realiser realiser(types, realisation);
  std::map<const Env*, const Env*> done;
  return realise(env, realiser, done);
}

Env Environments::realise(const Env& env, Types::Realiser& realiser,
                          std::map<const Env*, const Env*>& done) {
  const Nested nested;
  Env result;
  for (const Entry* entry : env) {
    Type* const type = entry->type == nullptr ? nullptr : realiser(entry->type);
    const Env* inner = entry->env;
    if (inner != nullptr && inner->size() > 0) {
      const Env*& known = done[inner];
      if (known == nullptr) known = keep(realise(*inner, realiser, done));
      inner = known;
    }
    if (type != entry->type || inner != entry->env) {
      Entry copy = *entry;
      copy.type = type;
      copy.env = inner;
      entry = keep(std::move(copy));
    }
    result.add(entry);
  }
  return result;
}

void Context::Scope::reset() {
  for (auto& trail = context_.trail_; trail.size() > mark_; trail.pop_back())
    *trail.back().first = trail.back().second;
}

void Context::add(const Entry* entry) {
  const Entry*& slot = tables_.at(index(entry->space))[entry->name];
  trail_.emplace_back(&slot, std::exchange(slot, entry));
}

void Context::add(const Env& env) {
  for (const Entry* entry : env) add(entry);
}

const Entry* Context::find(Space space, std::string_view name) const {
  const auto& table = tables_.at(index(space));
  const auto found = table.find(name);
  return found == table.end() ? nullptr : found->second;
}

std::vector<const Entry*> Context::visible(Space space) const {
  std::vector<const Entry*> entries;
  for (const auto& [name, entry] : tables_.at(index(space))) {
    if (entry != nullptr) entries.push_back(entry);
  }
  return entries;
}

}  // namespace typecert::sml
