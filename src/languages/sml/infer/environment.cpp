#include "src/languages/sml/infer/environment.hpp"

#include <algorithm>
#include <utility>

#include "src/support/stack.hpp"

namespace typecert::sml {

std::string noun(Space space) {
  constexpr std::array nouns = {"value",   "type",  "structure",    "signature",
                                "functor", "basis", "type variable"};
  return nouns.at(index(space));
}

Key Environments::key(Space space, std::string_view name) {
  auto& known = keys_by_name_.at(index(space));
  if (const auto found = known.find(name); found != known.end()) return found->second;
  const Key made{static_cast<std::uint32_t>(keys_.size())};
  return known[keys_.emplace_back(KeyInfo{std::string(name)}).name] = made;
}

const Entry* Environments::keep(Entry entry) {
  entry.key = key(entry.space, entry.name);
  entry.name = keys_[index(entry.key)].name;
  return &entries_.emplace_back(entry);
}

const Entry* Environments::with_type(const Entry& entry, Type* type) {
  if (type == entry.type) return &entry;
  Entry& copy = entries_.emplace_back(entry);
  copy.type = type;
  return &copy;
}

const Env* Environments::keep(Env env) {
  if (env.items_.size() == 1 && env.has_layers_) return env.items_[0].opened;
  for (const Env::Item item : env.items_) {
    if (item.entry != nullptr) keys_[index(item.entry->key)].is_member = true;
  }
  return &envs_.emplace_back(std::move(env));
}

const Entry* Environments::find(const Env& env, Key key) {
  if (env.pattern_ != nullptr) return find_in_instance(env, key);
  const std::vector<Env::Item>& items = env.items_;
  if (!env.has_layers_ && items.size() <= 16) {
    for (std::size_t i = items.size(); i-- > 0;) {
      if (items[i].entry->key == key) return items[i].entry;
    }
    return nullptr;
  }
  Env::Index& known = env.index();
  if (known.indexed < items.size() && !known.found.empty()) known.found = {};
  for (; known.indexed < items.size(); ++known.indexed) {
    const Entry* const entry = items[known.indexed].entry;
    if (entry != nullptr) known.bound[entry->key] = known.indexed;
    if (entry == nullptr) known.layers.push_back(known.indexed);
  }
  const auto bound = known.bound.find(key);
  const std::size_t at = bound == known.bound.end() ? 0 : bound->second;
  const Entry* entry = bound == known.bound.end() ? nullptr : items[at].entry;
  if (known.layers.empty() || known.layers.back() < at) return entry;

  if (const auto found = known.found.find(key); found != known.found.end()) return found->second;
  const Nested nested;
  for (std::size_t i = known.layers.size(); i-- > 0 && known.layers[i] >= at;) {
    if (const Entry* newer = find(*items[known.layers[i]].opened, key)) {
      entry = newer;
      break;
    }
  }
  return known.found[key] = entry;
}

/// Adds the bindings, the newest first. An environment that is opened twice is gone through once.
void Environments::collect(const Env& env, std::unordered_set<const Env*>& opened,
                           std::vector<const Entry*>& entries) {
  const Nested nested;
  if (env.pattern_ != nullptr) {
    const std::vector<const Entry*>& general = members(env);
    for (std::size_t i = general.size(); i-- > 0;) entries.push_back(find(env, general[i]->key));
  }
  for (std::size_t i = env.items_.size(); i-- > 0;) {
    const Env::Item item = env.items_[i];
    if (item.entry != nullptr) {
      entries.push_back(item.entry);
    } else if (opened.insert(item.opened).second) {
      collect(*item.opened, opened, entries);
    }
  }
}

const std::vector<const Entry*>& Environments::members(const Env& env) {
  if (env.pattern_ != nullptr) return members(*env.pattern_);
  std::optional<std::vector<const Entry*>>& known = env.index().members;
  if (known) return *known;
  std::unordered_set<const Env*> opened;
  std::vector<const Entry*> entries;
  collect(env, opened, entries);
  ++visits_;
  std::erase_if(entries, [&](const Entry* entry) {
    return std::exchange(keys_[index(entry->key)].visit, visits_) == visits_;
  });
  std::ranges::reverse(entries);
  return known.emplace(std::move(entries));
}

const std::vector<const Entry*>& Environments::type_members(const Env& env) {
  if (env.pattern_ != nullptr) return type_members(*env.pattern_);
  std::optional<std::vector<const Entry*>>& known = env.index().type_members;
  if (known) return *known;
  const Nested nested;
  std::vector<const Entry*> entries;
  std::unordered_set<Key> listed;
  const auto include = [&](const Entry* entry) {
    if (entry->space != Space::Values && listed.insert(entry->key).second)
      entries.push_back(find(env, entry->key));
  };
  for (const Env::Item item : env.items_) {
    if (item.entry != nullptr) {
      include(item.entry);
    } else {
      for (const Entry* entry : type_members(*item.opened)) include(entry);
    }
  }
  return known.emplace(std::move(entries));
}

std::pair<const Entry*, const Entry*> Environments::duplicate(const Env& env) {
  ++visits_;
  return env.items_.size() < 2 ? std::pair<const Entry*, const Entry*>() : meet_all(env);
}

std::pair<const Entry*, const Entry*> Environments::meet_all(const Env& env) {
  if (env.pattern_ != nullptr) return meet_all(*env.pattern_);
  const Nested nested;
  for (const Env::Item item : env.items_) {
    if (item.entry == nullptr) {
      if (const auto pair = meet_all(*item.opened); pair.first != nullptr) return pair;
      continue;
    }
    KeyInfo& info = keys_[index(item.entry->key)];
    if (std::exchange(info.visit, visits_) == visits_) return {info.met, item.entry};
    info.met = item.entry;
  }
  return {};
}

}  // namespace typecert::sml
