// Types under inference: a graph whose unknowns are solved in place.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <deque>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "checker/kernel/terms.hpp"

namespace typecert::sml {

enum class Equality : std::uint8_t { Never, IfArguments, Always };

/// The built-in type names, by stamp, as in schemas/sml-1/initial.rules.
enum class Basic : std::uint8_t {
  Int,
  Large,
  Word,
  Word8,
  Real,
  Char,
  String,
  Exn,
  Bool,
  List,
  Ref,
  Array,
  Vector
};
inline constexpr std::int64_t first_free_stamp = 100;

/// Names are interned, so their addresses tell them apart.
struct TypeName {
  std::int64_t stamp = 0;
  std::size_t arity = 0;
  Equality equality = Equality::Never;
  std::string text;

  auto operator<=>(const TypeName&) const = default;
};

/// What a variable ranges over: equality types or all, and if overloaded a set of `Basic` types.
struct Kind {
  bool equality = false;
  std::uint8_t overloads = 0;

  /// `Basic` lists each overloading class's default before its other members.
  [[nodiscard]] Basic default_type() const {
    return static_cast<Basic>(std::countr_zero(overloads));
  }
};
constexpr std::uint8_t overload(Basic type) { return 1U << index(type); }

using Labels = std::vector<std::string>;
/// Numerals first, in order, then identifiers.
bool label_before(const std::string& a, const std::string& b);

struct Type {
  enum class Form : std::uint8_t {
    Unknown,
    Flexible,  ///< A record of which only some fields are known.
    Free,      ///< An explicit type variable, or an unknown that has been generalised.
    Bound,
    Con,
    Arrow,
    Record,
    Link,  ///< A solved unknown or, if it has a name, an abbreviation with its arguments.
  };

  Form form = Form::Unknown;
  Kind kind = {};
  bool has_bound = false;
  bool settled = false;  ///< It is known to hold no unknown.
  /// For an unknown, the deepest level and the first stamp that its solution must keep below. For a
  /// settled type, the least such bounds that it keeps.
  std::int32_t level = 0;
  std::int64_t next = 0;
  /// A variable's number, an unknown's age, or a flexible record's spine.
  std::uint32_t number = 0;
  const TypeName* name = nullptr;  ///< For an explicit type variable, its text.
  const Labels* labels = nullptr;
  Type* link = nullptr;
  std::vector<Type*> parts = {};

  /// Traversals visit a shared node once: it is theirs if `visit` is their number.
  std::uint64_t visit = 0;
  Type* image = nullptr;
  TermId term = TermId::None;

  [[nodiscard]] bool is_unknown() const { return form == Form::Unknown || form == Form::Flexible; }
};

/// Follows solved unknowns, but not abbreviations.
Type* solved(Type* type);
/// Follows both.
Type* expanded(Type* type);

/// Type functions for type names, and a move of the stamps from `low` below `high`.
struct Realisation {
  std::vector<std::pair<const TypeName*, Type*>> entries = {};
  std::int64_t low = 0, high = 0, by = 0;
  /// Whether a realised name stays visible as an abbreviation, for printing.
  bool abbreviates = false;
};

/// Where new unknowns are made: the level of the value declaration and the next stamp.
struct Position {
  std::int32_t level = 0;
  std::int64_t next = first_free_stamp;
};

/// Owns all types and names.
class Types {
 public:
  explicit Types(const Limits& limits);

  const TypeName* name(TypeName name) { return &*names_.insert(std::move(name)).first; }
  [[nodiscard]] const TypeName* name(Basic type) const { return basic_names_.at(index(type)); }
  [[nodiscard]] Type* basic(Basic type) const { return basics_.at(index(type)); }

  Type* unknown(Position position, Kind kind = {});
  Type* flexible(Position position, Kind kind, std::uint32_t spine, const Labels* labels,
                 std::vector<Type*> fields);
  Type* free(std::int32_t level, std::uint32_t number, Kind kind, const TypeName* text = nullptr);
  Type* bound(std::uint32_t number, Kind kind = {});
  Type* con(const TypeName* name, std::vector<Type*> arguments = {});
  Type* arrow(Type* domain, Type* range);
  /// `labels` are sorted.
  Type* record(const Labels* labels, std::vector<Type*> fields);
  Type* unit() { return record(labels({}), {}); }
  Type* abbreviation(const std::string& text, std::vector<Type*> arguments, Type* expansion);
  /// `Bound` 0 to `count` - 1.
  std::vector<Type*> parameters(std::size_t count);
  const Labels* labels(Labels sorted) { return &*labels_.insert(std::move(sorted)).first; }

  /// Replaces bound variables by `arguments`. It adds a new unknown for each that is missing.
  Type* instantiate(Type* scheme, std::vector<Type*>& arguments, Position position);
  Type* apply(Type* function, std::vector<Type*> arguments) {
    return instantiate(function, arguments, {});
  }
  /// Makes the unknowns of this level free variables, numbered from `count`, and gives the scheme.
  Type* generalise(Type* type, std::int32_t level, std::uint32_t& count,
                   bool overloaded_too = false);

  /// Realises many types, keeping what they share.
  class Realiser {
   public:
    Realiser(Types& types, const Realisation& realisation);
    Type* operator()(Type* type);

   private:
    Type* realise_name(const TypeName* name, std::vector<Type*> arguments);

    Types& types_;
    const Realisation& realisation_;
    std::unordered_map<const TypeName*, Type*> functions_;
    std::unordered_map<Type*, Type*> done_;
  };

  std::uint64_t new_visit() { return ++visits_; }

  /// The instances of a flexible record share a spine, which learns their labels from any of them.
  std::uint32_t new_spine();
  const Labels*& spine_labels(std::uint32_t spine) { return spines_[spine_root(spine)].labels; }
  void join_spines(std::uint32_t a, std::uint32_t b);
  /// Whether a flexible record has been generalised, so that its instances are only approximate.
  bool generalised_flexible = false;

  /// The unknowns made since its user last cleared this list.
  std::vector<Type*> recent_unknowns;

 private:
  struct Spine {
    std::uint32_t parent;
    const Labels* labels;
  };

  Type* add(Type type);
  Type* compound(Type type);
  template <class Replace>
  Type* rewrite(Type* type, std::uint64_t visit, const Replace& replace);
  template <class Map>
  Type* rebuild(Type* type, const Map& map);
  std::uint32_t spine_root(std::uint32_t spine);

  std::uint64_t byte_limit_;
  std::uint64_t bytes_ = 0;
  std::deque<Type> types_;
  std::set<TypeName> names_;
  std::set<Labels> labels_;
  std::vector<const TypeName*> basic_names_;
  std::vector<Type*> basics_;
  std::vector<Spine> spines_;
  std::uint64_t visits_ = 0;
};

/// Whether the types are the same, but for abbreviations.
bool same_type(Type* a, Type* b);

/// Whether the type admits equality. With `parameters_do`, every bound variable does.
bool admits_equality(Types& types, Type* type, bool parameters_do);

}  // namespace typecert::sml
