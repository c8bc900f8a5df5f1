// The ways to write a phrase: a calculus's formats, its names applied, and the language's own.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <set>

#include "checker/kernel/calculus.hpp"
#include "src/authoring/passage.hpp"
#include "src/authoring/type.hpp"

namespace typecert::authoring {

enum class Form : std::uint8_t {
  Variable,
  Number,
  String,
  Group,  ///< It means its one part.
  Constructor,
  Call,
  Builtin,   ///< `size(s)` and the like.
  Operator,  ///< Its name is that of the plain language.
  If,
  Let,  ///< Pattern, value, body.
  Nil,
  Cons,
  Tuple,
  None,
  Some,
  Comprehension,  ///< Element, pattern, list, and perhaps a test.
  Free,           ///< These two are named by a variable's constructor.
  Substitute,
  Alpha,
  Judgment,
  Lift,      ///< A list in the place of its elements, as an argument of a premise.
  Each,      ///< A line, then patterns and their lists in turn.
  Test,      ///< `where e`
  Match,     ///< `where e = e`
  Found,     ///< `where e = e`, with an option on the left and its content on the right.
  Equation,  ///< Of a function.
};

/// The levels of the language's own operators lie below all those of formats.
enum Level : int { Loosest = -9, Either, Both, Compare, Prepend, Sum, Product, Negation };

/// Words, then perhaps an argument.
struct Piece {
  /// Styles besides those of formats: an argument between commas, in which a list needs its
  /// brackets; elements joined by commas; the same, among which whole lists may stand.
  static constexpr char alone = 'p', elements = 'e', segments = 's';

  std::vector<std::string> words;
  bool touches = false;  ///< No space lies between the last word and the argument.
  std::optional<std::size_t> argument = {};
  int level = 0;
  char style = ' ';
  bool optional = false;
};

/// What a phrase means, however it is written.
struct Meaning {
  Form form;
  std::string name;
  std::vector<Type> parameters;
  Type result;
  std::size_t id = 0;  ///< For whoever made the grammar.
  /// Of the metavariable by which a constructor's one argument is declared, if there is one.
  std::optional<std::size_t> family = {};
  /// Whether it makes sense with a result of this sort; null if it always does.
  std::function<bool(const Type&)> suits = {};

  [[nodiscard]] int variables() const;
};

struct Production {
  const Meaning* meaning;
  std::vector<Piece> pieces;
  int level;
  int cost;  ///< Of two readings, the cheaper is taken.
  bool is_notation;
  int variables;

  [[nodiscard]] bool starts_with_word() const {
    return !pieces.empty() && !pieces[0].words.empty() && !pieces[0].optional;
  }
  /// It shows its one argument and nothing else.
  [[nodiscard]] bool is_coercion() const { return pieces.size() == 1 && pieces[0].words.empty(); }
};

struct Tree {
  const Meaning* meaning = nullptr;
  std::string text = {};  ///< A variable's name, a literal's value, or else the text as written.
  std::vector<Tree> parts = {};
  Extent extent = {};
  Type type = {};

  [[nodiscard]] Form form() const { return meaning->form; }
  /// With constructors for notation, and no parentheses but theirs.
  [[nodiscard]] std::string spelt_out() const;
};

/// The sorts of the language itself.
inline Type bool_type() { return Type::named("bool"); }
inline Type int_type() { return Type::named("int"); }
inline Type string_type() { return Type::named("string"); }
inline Type judgment_type() { return Type::statement("a judgment"); }
inline Type line_type() { return Type::statement("a premise or a side condition"); }
inline Type equation_type() { return Type::statement("an equation"); }

struct Metavariable {
  std::string stem;
  Type sort;
  std::size_t family;  ///< The same for those that are declared together, as in `X, Y: string`.
};

class Grammar {
 public:
  /// It starts with parentheses, truth values and lists.
  Grammar();
  Grammar(const Grammar&) = delete;
  Grammar(Grammar&&) = delete;
  Grammar& operator=(const Grammar&) = delete;
  Grammar& operator=(Grammar&&) = delete;
  ~Grammar() = default;

  /// The operators, tuples, options and statements of rule files. `taken` holds the file's names.
  void add_language(const std::set<std::string>& taken);

  const Meaning* mean(Meaning meaning) { return &meanings_.emplace_back(std::move(meaning)); }
  /// Lets it be written as `name(argument, ...)`.
  void add_applied(const Meaning* meaning, const std::string& name, int cost = 0);
  /// Lets it be written by its format, if it has one.
  void add_notation(const Meaning* meaning, const Notation& notation, int cost = 0);
  /// As `add_notation`, for the language's own forms. A placeholder `{0:e}` or `{0:s}` has that
  /// style. The levels are those of the arguments at the two ends.
  void add_own(const Meaning* meaning, std::string format, int level = Notation::atomic,
               int left = Loosest, int right = Loosest, int cost = 0);

  /// The name may be decorated. Null if it is no metavariable.
  [[nodiscard]] const Metavariable* metavariable(std::string_view name) const;

  std::deque<Production> productions;
  std::vector<Metavariable> metavariables;
  std::map<std::string, std::vector<std::string>> separators;  ///< By a list's label.
  std::multimap<std::string, const Meaning*, std::less<>> applied;
  std::set<std::string, std::less<>> words;     ///< Those of all formats, and their spellings.
  std::set<std::string, std::less<>> reserved;  ///< No bare name in a goal is one of these.

  const Meaning *variable, *number, *string, *nil, *cons, *append, *lift;

 private:
  void add(const Meaning* meaning, std::vector<Piece> pieces, int level, int cost, bool notation);
  void add_operators();
  void add_containers();
  void add_statements();

  std::deque<Meaning> meanings_;
};

/// Whether the name is the stem with nothing after it but digits, primes or a subscript.
bool is_decorated(std::string_view name, std::string_view stem);

/// The words of a format's literal text.
std::vector<std::string> words_of(std::string_view text);

/// The ways to type a symbol in ASCII.
const std::vector<std::string_view>& spellings(std::string_view symbol);

}  // namespace typecert::authoring
