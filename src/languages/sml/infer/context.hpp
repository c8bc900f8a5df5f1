// The bindings in scope at the phrase being inferred.
#pragma once

#include "src/languages/sml/infer/environment.hpp"

namespace typecert::sml {

class Context {
 public:
  /// Undoes, when it ends, what was added during its life.
  class Scope {
   public:
    explicit Scope(Context& context)
        : context_(context), start_(context.time()), floor_(context.floor_) {}
    Scope(const Scope&) = delete;
    Scope(Scope&&) = delete;
    Scope& operator=(const Scope&) = delete;
    Scope& operator=(Scope&&) = delete;
    ~Scope() { reset(); }
    void reset();
    /// Hides all that was in scope before.
    void isolate() { context_.floor_ = start_; }

   private:
    Context& context_;
    std::size_t start_, floor_;
  };

  explicit Context(Environments& store) : store_(store) {}

  void add(const Entry* entry);
  /// `env` is no instance.
  void add(const Env& env);
  void open(const Env* env);
  const Entry* find(Space space, std::string_view name);
  /// In no particular order.
  std::vector<const Entry*> visible(Space space);

 private:
  /// A key's newest binding outside the layers, and when it was made.
  struct Binding {
    const Entry* entry = nullptr;
    std::size_t time = 0;
    /// The top layer at the last search, and what that search found in the layers.
    std::uint64_t searched = 0;
    const Entry* found = nullptr;
  };
  struct Layer {
    const Env* env;
    std::size_t time;
    std::uint64_t serial;
  };

  /// Each binding and each layer takes one tick.
  [[nodiscard]] std::size_t time() const { return hidden_.size() + layers_.size(); }
  Binding& binding(Key key);
  const Entry* find(Key key);

  Environments& store_;
  std::vector<Binding> bindings_;                ///< By key.
  std::vector<std::pair<Key, Binding>> hidden_;  ///< What each binding replaced.
  std::vector<Layer> layers_;
  std::uint64_t serials_ = 0;
  std::size_t floor_ = 0;  ///< What was added before this time is not in scope.
};

}  // namespace typecert::sml
