// Types under inference: a graph whose unknowns are solved in place.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "checker/kernel/terms.hpp"
#include "src/languages/sml/syntax/ast.hpp"

namespace typecert::sml {

enum class Equality : std::uint8_t { Never, IfArguments, Always };

/// The built-in type names other than the scalars, as in schemas/sml-2/types.rules.
enum class Basic : std::uint8_t { Bool, List, Ref, Exn, Vector, Array, Array2 };

/// The scalar types of one family differ only in width.
using Family = Constant::Kind;
constexpr std::uint8_t overload(Family family) { return 1U << static_cast<unsigned>(family); }

/// Stamps tell the order in which names were declared. Built-in names have 0.
inline constexpr std::int64_t parameter_stamp = 1;
inline constexpr std::int64_t first_free_stamp = 2;

struct Type;

/// Each name is made once, so addresses tell names apart.
struct TypeName {
  enum class Form : std::uint8_t {
    Declared,
    Parameter,  ///< A place in the arguments of a template.
    Basic,
    Scalar,
    Undetermined,  ///< What the value restriction left open.
    Text,          ///< The spelling of an abbreviation or of an explicit type variable.
  };

  Form form = Form::Declared;
  std::int64_t stamp = 0;
  /// Its number under the stamp or among its like. For a scalar, the width.
  std::uint32_t index = 0;
  std::size_t arity = 0;
  Equality equality = Equality::Never;
  std::string text = {};
  Family family = Family::Int;  ///< Of a scalar.
  Type* function = nullptr;     ///< The name, applied to the bound variables from 0.
  mutable TermId term = TermId::None;
};

/// What a variable ranges over: equality types or all, and if overloaded a set of families.
struct Kind {
  bool equality = false;
  std::uint8_t overloads = 0;

  bool operator==(const Kind&) const = default;

  /// `Family` lists each overloading class's default before its other members.
  [[nodiscard]] Family default_family() const {
    return static_cast<Family>(std::countr_zero(overloads));
  }
};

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

/// The type name that a type function of this arity is, or null if it is not a mere name.
const TypeName* name_of(Type* function, std::size_t arity);

/// The types for some of a scheme's bound variables, by their numbers.
using Instantiation = std::vector<std::pair<std::uint32_t, Type*>>;

/// Where new unknowns are made: the level of the value declaration and the next stamp.
struct Position {
  std::int32_t level = 0;
  std::int64_t next = first_free_stamp;
};

/// Owns all types and names.
class Types {
 public:
  /// `int_width` is that of the types called `int` and `word`.
  explicit Types(const Limits& limits, int int_width = 63);

  const TypeName* new_name(TypeName name);
  /// The one name of the form `Text` with this spelling.
  const TypeName* spelling(std::string_view text);
  [[nodiscard]] const TypeName* name(Basic type) const { return basics_.at(index(type)); }
  [[nodiscard]] Type* basic(Basic type) const { return name(type)->function; }
  Type* scalar(Scalar scalar);
  /// The type that overloading takes from the family by default.
  [[nodiscard]] Type* standard(Family family) const {
    return standard_.at(static_cast<std::size_t>(family));
  }
  /// Whether any other type of the family has been asked for.
  [[nodiscard]] bool has_other_widths(Family family) const {
    return (other_widths_ & overload(family)) != 0;
  }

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
  Type* abbreviation(std::string_view text, std::vector<Type*> arguments, Type* expansion);
  /// `Bound` 0 to `count` - 1.
  std::vector<Type*> parameters(std::size_t count);
  const Labels* labels(Labels sorted) { return &*labels_.insert(std::move(sorted)).first; }
  /// The numerals from 1 to `count`.
  const Labels* tuple_labels(std::size_t count);

  /// Replaces bound variables by new unknowns, which it adds to `made`.
  Type* instantiate(Type* scheme, Instantiation& made, Position position);
  Type* apply(Type* function, const std::vector<Type*>& arguments);
  /// Makes the unknowns of this level free variables, numbered from `count`, and gives the scheme.
  Type* generalise(Type* type, std::int32_t level, std::uint32_t& count);

  /// Applies a realisation to many types, keeping what they share.
  class Realiser {
   public:
    /// Gives a name's type function, or null if the name stays.
    using Images = std::function<Type*(const TypeName*)>;

    /// Names with stamps below `low` stay.
    Realiser(Types& types, std::int64_t low, Images images)
        : types_(types), low_(low), images_(std::move(images)), visit_(types.new_visit()) {}
    Type* operator()(Type* type);

    /// The unknowns that it has met and left as they are.
    std::vector<Type*> unknowns;

   private:
    Type* realise(Type* type);

    Types& types_;
    std::int64_t low_;
    Images images_;
    std::uint64_t visit_;
  };

  /// Counts memory towards the limit on terms, which hold the same again.
  void spend(std::size_t bytes);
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
  template <class Argument>
  Type* substitute(Type* scheme, Position position, const Argument& argument);
  std::uint32_t spine_root(std::uint32_t spine);

  std::uint64_t byte_limit_;
  std::uint64_t bytes_ = 0;
  std::deque<Type> types_;
  int int_width_;
  std::deque<TypeName> names_;
  std::unordered_map<std::string_view, const TypeName*> spellings_;
  std::set<Labels> labels_;
  std::unordered_map<std::size_t, const Labels*> tuple_labels_;
  std::vector<const TypeName*> basics_;
  std::map<std::pair<Family, int>, Type*> scalars_;
  std::vector<Type*> standard_;
  std::uint8_t other_widths_ = 0;
  /// Each bound variable is made once: those without equality, then those with it.
  std::array<std::vector<Type*>, 2> bound_;
  /// For each number of a bound variable, its last new unknown, and the visit that made it.
  std::vector<std::pair<std::uint64_t, Type*>> instances_;
  std::vector<Spine> spines_;
  std::uint64_t visits_ = 0;
};

/// "a", "b" ... "z", "a1" and so on.
std::string letters(std::size_t number);
inline std::string undetermined_text(std::size_t number) { return "_" + letters(number); }

/// Whether the types are the same, but for abbreviations.
bool same_type(Type* a, Type* b);

/// Whether the type admits equality. With `parameters_do`, every bound variable does.
bool admits_equality(Types& types, Type* type, bool parameters_do);

}  // namespace typecert::sml
