#include "src/languages/sml/infer/context.hpp"

#include <algorithm>
#include <utility>

namespace typecert::sml {

void Context::Scope::reset() {
  while (!context_.layers_.empty() && context_.layers_.back().time >= start_)
    context_.layers_.pop_back();
  for (auto& hidden = context_.hidden_; context_.time() > start_; hidden.pop_back())
    context_.bindings_[index(hidden.back().first)] = hidden.back().second;
  context_.floor_ = floor_;
}

Context::Binding& Context::binding(Key key) {
  if (bindings_.size() <= index(key)) bindings_.resize(2 * std::size_t{index(key)} + 1);
  return bindings_[index(key)];
}

void Context::add(const Entry* entry) {
  const Binding made{entry, time()};
  hidden_.emplace_back(entry->key, std::exchange(binding(entry->key), made));
}

void Context::add(const Env& env) {
  for (const Env::Item item : env.items())
    item.entry != nullptr ? add(item.entry) : open(item.opened);
}

/// A small environment costs less to copy than to search again and again.
void Context::open(const Env* env) {
  if (env->pattern() == nullptr && !env->has_layers() && env->items().size() <= 16)
    return add(*env);
  layers_.push_back({env, time(), ++serials_});
}

const Entry* Context::find(Space space, std::string_view name) {
  return find(store_.key(space, name));
}

const Entry* Context::find(Key key) {
  Binding& newest = binding(key);
  const Entry* const bound = newest.time >= floor_ ? newest.entry : nullptr;
  const std::size_t since = std::max(newest.time, floor_);
  if (layers_.empty() || layers_.back().time < since || !store_.is_member(key)) return bound;
  const Entry* found = nullptr;
  for (std::size_t i = layers_.size(); found == nullptr && i-- > 0 && layers_[i].time >= since;) {
    if (layers_[i].serial == newest.searched) {
      found = newest.found;
      break;
    }
    found = store_.find(*layers_[i].env, key);
  }
  newest.searched = layers_.back().serial;
  newest.found = found;
  return found != nullptr ? found : bound;
}

std::vector<const Entry*> Context::visible(Space space) {
  std::unordered_set<Key> keys;
  for (const auto& [key, hidden] : hidden_) {
    if (bindings_[index(key)].entry->space == space) keys.insert(key);
  }
  std::unordered_set<const Env*> opened;
  for (const Layer& layer : layers_) {
    if (layer.time < floor_ || !opened.insert(layer.env).second) continue;
    const bool values = space == Space::Values;
    for (const Entry* entry :
         values ? store_.members(*layer.env) : store_.type_members(*layer.env)) {
      if (entry->space == space) keys.insert(entry->key);
    }
  }
  std::vector<const Entry*> entries;
  for (const Key key : keys) {
    if (const Entry* entry = find(key)) entries.push_back(entry);
  }
  return entries;
}

}  // namespace typecert::sml
