// Static environments, and the context of the phrase being inferred.
#pragma once

#include <deque>
#include <string_view>

#include "src/languages/sml/syntax/ast.hpp"
#include "src/languages/sml/syntax/coverage.hpp"
#include "src/languages/sml/types/types.hpp"

namespace typecert::sml {

enum class Space : std::uint8_t { Values, Types, Structures, Signatures, Functors, TypeVariables };
enum class IdStatus : std::uint8_t { Variable, Constructor, Exception };

/// "value", "type", and so on.
std::string noun(Space space);

class Env;

/// One binding; see `entry` in schemas/sml-1/environments.rules.
struct Entry {
  Space space = Space::Values;
  std::string name;
  std::optional<Span> span = {};  ///< Built-in entries have none.
  Type* type = nullptr;           ///< A scheme, a type function or a type variable.
  IdStatus status = IdStatus::Variable;
  std::size_t arity = 0;
  /// A type's constructors, the components of a structure or signature, or a functor's parameter.
  const Env* env = nullptr;
  const Env* result = nullptr;
  std::int64_t low = 0, middle = 0, high = 0;
  const std::vector<ConstructorInfo>* siblings = nullptr;  ///< Of a constructor.
};

/// Bindings in the order in which they were made, which the rules' `env` holds in reverse.
class Env {
 public:
  void add(const Entry* entry) { entries_.push_back(entry); }
  void add(const Env& newer) { entries_.insert(entries_.end(), newer.begin(), newer.end()); }
  /// The newest binding of the name, or null.
  [[nodiscard]] const Entry* find(Space space, std::string_view name) const;

  [[nodiscard]] std::vector<const Entry*>::const_iterator begin() const { return entries_.begin(); }
  [[nodiscard]] std::vector<const Entry*>::const_iterator end() const { return entries_.end(); }
  [[nodiscard]] std::size_t size() const { return entries_.size(); }

 private:
  std::vector<const Entry*> entries_;
  /// A large environment indexes its first `indexed_` entries when it is searched.
  mutable std::map<std::pair<Space, std::string_view>, const Entry*> index_;
  mutable std::size_t indexed_ = 0;
};

/// Owns entries and environments.
class Environments {
 public:
  const Entry* keep(Entry entry) { return &entries_.emplace_back(std::move(entry)); }
  const Env* keep(Env env) { return &envs_.emplace_back(std::move(env)); }
  const std::vector<ConstructorInfo>* keep(std::vector<ConstructorInfo> siblings) {
    return &siblings_.emplace_back(std::move(siblings));
  }
  const Env* empty() { return &empty_; }

  Env realise(const Env& env, Types& types, const Realisation& realisation);

 private:
  Env realise(const Env& env, Types::Realiser& realiser, std::map<const Env*, const Env*>& done);

  Env empty_;
  std::deque<Entry> entries_;
  std::deque<Env> envs_;
  std::deque<std::vector<ConstructorInfo>> siblings_;
};

/// The bindings in scope.
class Context {
 public:
  /// Undoes, when it ends, the bindings made during its life.
  class Scope {
   public:
    explicit Scope(Context& context) : context_(context), mark_(context.trail_.size()) {}
    Scope(const Scope&) = delete;
    Scope(Scope&&) = delete;
    Scope& operator=(const Scope&) = delete;
    Scope& operator=(Scope&&) = delete;
    ~Scope() { reset(); }
    void reset();

   private:
    Context& context_;
    std::size_t mark_;
  };

  void add(const Entry* entry);
  void add(const Env& env);
  [[nodiscard]] const Entry* find(Space space, std::string_view name) const;
  /// In no particular order.
  [[nodiscard]] std::vector<const Entry*> visible(Space space) const;

 private:
  std::array<std::unordered_map<std::string_view, const Entry*>, 6> tables_;
  /// Where each binding went, and what it hid.
  std::vector<std::pair<const Entry**, const Entry*>> trail_;
};

}  // namespace typecert::sml
