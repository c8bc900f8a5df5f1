// Static environments, as in schemas/sml-2/environments.rules. Neither opening a structure nor
// giving it a signature copies its members: they are found, and realised, when they are asked for.
#pragma once

#include <deque>
#include <memory>
#include <string_view>
#include <unordered_set>

#include "src/languages/sml/syntax/ast.hpp"
#include "src/languages/sml/syntax/coverage.hpp"
#include "src/languages/sml/types/types.hpp"

namespace typecert::sml {

enum class Space : std::uint8_t {
  Values,
  Types,
  Structures,
  Signatures,
  Functors,
  Bases,
  TypeVariables
};
enum class IdStatus : std::uint8_t { Variable, Constructor, Exception, Reference };

/// A name in one of the spaces. Keys are numbered from 0.
enum class Key : std::uint32_t {};

/// "value", "type", and so on.
std::string noun(Space space);

class Env;

/// One of a template's arguments.
struct Slot {
  enum class Role : std::uint8_t { Fixed, Flexible, Passed };
  Role role = Role::Fixed;
  Type* function = nullptr;  ///< What stood there in the environment that was packed.
};

/// A signature, or a functor's result: a template, whose type names are all parameters.
struct Package {
  const Env* env = nullptr;
  /// The first `names` are type names. The rest are unknowns that the value restriction has left in
  /// the template, which may yet come to mention names from outside.
  std::vector<Slot> slots = {};
  std::size_t names = 0;
};

/// One binding.
struct Entry {
  Space space = Space::Values;
  std::string_view name;
  std::optional<Span> span = {};  ///< Built-in entries have none.
  Type* type = nullptr;           ///< A scheme, a type function or a type variable.
  IdStatus status = IdStatus::Variable;
  Key key = {};
  std::size_t arity = 0;
  const Env* env = nullptr;  ///< A type's constructors, or a structure's or basis's members.
  const Package* package = nullptr;  ///< A signature, or a functor's parameter.
  const Package* result = nullptr;
  const std::vector<ConstructorInfo>* siblings = nullptr;  ///< Of a constructor.
};

inline const TypeName* name_of(const Entry& type) { return name_of(type.type, type.arity); }

/// Either bindings and opened environments, the oldest first, or an instance of a template.
class Env {
 public:
  /// One of the two is null.
  struct Item {
    const Entry* entry;
    const Env* opened;
  };

  void add(const Entry* entry) { push({entry, nullptr}); }
  void open(const Env* env) { push({nullptr, env}); }
  /// `newer` is no instance.
  void add(const Env& newer) {
    for (const Item item : newer.items_) push(item);
  }

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  [[nodiscard]] bool has_layers() const { return has_layers_; }
  /// Null unless it is an instance. A template is itself no instance.
  [[nodiscard]] const Env* pattern() const { return pattern_; }
  [[nodiscard]] const std::vector<Type*>& arguments() const { return arguments_; }

 private:
  friend class Environments;

  /// What searches have learnt.
  struct Index {
    std::size_t indexed = 0;                     ///< How many items the next two cover.
    std::unordered_map<Key, std::size_t> bound;  ///< The last item that binds each key.
    std::vector<std::size_t> layers;
    std::unordered_map<Key, const Entry*> found;  ///< In layers or in the template; null if absent.
    std::optional<std::vector<const Entry*>> members, type_members;
  };

  void push(Item item) {
    items_.push_back(item);
    has_layers_ = has_layers_ || item.opened != nullptr;
  }
  Index& index() const { return *(index_ ? index_ : index_ = std::make_unique<Index>()); }

  std::vector<Item> items_;
  bool has_layers_ = false;
  const Env* pattern_ = nullptr;
  std::vector<Type*> arguments_;
  mutable std::unique_ptr<Index> index_;
};

/// Owns entries, environments and packages, and searches them.
class Environments {
 public:
  explicit Environments(Types& types) : types_(types) {}

  Key key(Space space, std::string_view name);
  /// It sets the entry's key, and keeps a copy of its name.
  const Entry* keep(Entry entry);
  const Entry* with_type(const Entry& entry, Type* type);
  const Env* keep(Env env);
  const std::vector<ConstructorInfo>* keep(std::vector<ConstructorInfo> siblings) {
    return &siblings_.emplace_back(std::move(siblings));
  }
  [[nodiscard]] const Env* empty() const { return &empty_; }

  /// The newest binding of the name, or null.
  const Entry* find(const Env& env, Key key);
  const Entry* find(const Env& env, Space space, std::string_view name) {
    return find(env, key(space, name));
  }
  /// Whether any kept environment binds the key. Most local variables are in none.
  [[nodiscard]] bool is_member(Key key) const { return keys_[index(key)].is_member; }
  /// The bindings of a finished environment that no other hides, the oldest first. For an instance
  /// they are its template's, so only their names are right until they are passed to `find`.
  const std::vector<const Entry*>& members(const Env& env);
  /// The types and structures among them.
  const std::vector<const Entry*>& type_members(const Env& env);
  /// Two bindings of one name, the older first, or nulls.
  std::pair<const Entry*, const Entry*> duplicate(const Env& env);

  // realisation.cpp
  /// Instances with the same template and the very same arguments are one object.
  const Env* instance(const Env* pattern, std::vector<Type*> arguments);
  const Env* realise(const Env* env, Types::Realiser realiser);
  /// Takes the declared names out. Those with stamps from `low` on are bound, except that those of
  /// the stamp `formal` are a functor's parameter's.
  const Package* pack(const Env* env, std::int64_t low, std::optional<std::int64_t> formal = {});
  /// Gives the bound names new ones under the stamp. `passed` are a functor's arguments.
  const Env* unpack(const Package& package, std::int64_t stamp,
                    const std::vector<Type*>& passed = {});

 private:
  class Realisation;
  struct KeyInfo {
    std::string name;
    bool is_member = false;
    std::uint64_t visit = 0;  ///< The last traversal that met the key, and where.
    const Entry* met = nullptr;
  };
  struct InstanceHash {
    std::size_t operator()(const Env* env) const;
  };
  struct SameInstance {
    bool operator()(const Env* a, const Env* b) const {
      return a->pattern() == b->pattern() && a->arguments() == b->arguments();
    }
  };

  const Entry* find_in_instance(const Env& env, Key key);
  void collect(const Env& env, std::unordered_set<const Env*>& opened,
               std::vector<const Entry*>& entries);
  std::pair<const Entry*, const Entry*> meet_all(const Env& env);

  Types& types_;
  Env empty_;
  std::array<std::unordered_map<std::string_view, Key>, 7> keys_by_name_;
  std::deque<KeyInfo> keys_;
  std::uint64_t visits_ = 0;
  std::deque<Entry> entries_;
  std::deque<Env> envs_;
  std::unordered_set<const Env*, InstanceHash, SameInstance> instances_;
  std::deque<Package> packages_;
  std::deque<std::vector<ConstructorInfo>> siblings_;
};

}  // namespace typecert::sml
