// Terms and rules in their calculus's notation, as tokens that each display sets in its own way.
#pragma once

#include "checker/text/notation.hpp"

namespace typecert {

struct Guide;
class Sugar;
struct Wording;

struct Token {
  enum class Kind : std::uint8_t {
    Notation,  ///< Words and symbols of the calculus.
    Text,      ///< A string.
    Number,
    Quote,     ///< Text from a source.
    Variable,  ///< Of a rule; `id` is its number.
    Term,      ///< A term that is not yet unfolded; `id` is its `TermId`.
  };
  /// A style besides those of `FormatPiece`. An operand of a side condition stands alone, so a
  /// list needs its brackets and an empty format its name.
  static constexpr char alone = 's';
  /// A list that is a whole argument of a judgment shows as `[]` if it is empty.
  static constexpr char visible = 'v';
  /// A string without quotes, whatever it holds.
  static constexpr char bare = 'b';

  Kind kind = Kind::Notation;
  std::string text = {};
  std::uint32_t id = 0;
  int level = 0;
  char style = ' ';
  bool continues_list = false;  ///< It stands within the brackets of a longer list.
  bool is_context = false;      ///< It stands before its judgment's turnstile.
  bool is_tail = false;         ///< It is the rest of a list, or an optional part.

  static Token of(TermId term, int level = 0, char style = ' ') {
    return {Kind::Term, {}, index(term), level, style};
  }
  [[nodiscard]] bool is_term() const { return kind == Kind::Term; }
  [[nodiscard]] TermId term() const { return TermId{id}; }
};
using Phrase = std::vector<Token>;

/// A line above a rule's bar.
struct RuleLine {
  Phrase phrase;
  std::optional<std::size_t> premise;  ///< Its number from 0, or nothing for a side condition.
};

class Phrasebook {
 public:
  /// Which formats to use. `Distinct` spells out the constructors whose format has no text of its
  /// own: `f(Var(_))` and `f(_)` must not look alike.
  enum class Formats { All, Distinct, None };
  struct Form {
    std::vector<FormatPiece> pieces;
    int level;
    SortId sort = SortId::Bool;
    std::vector<bool> tails = {};  ///< For each piece, whether it shows the rest of a list.
    std::size_t contexts = 0;      ///< How many pieces come before a turnstile.
    bool open_comma = false;       ///< Among a function's arguments, it would pass for several.
    bool is_fragment = false;      ///< It is worded to follow or precede something else.
    bool hides = false;            ///< It leaves an argument out.
    std::optional<std::size_t> key = {};  ///< As in `Guide::Form`.

    [[nodiscard]] bool needs_parentheses(int wanted, char style) const {
      return level < wanted || ((open_comma || is_fragment) && style == Token::alone);
    }
    /// It shows one argument and nothing else, and passes on the need for parentheses.
    [[nodiscard]] bool transparent() const { return pieces.size() == 1 && pieces[0].text.empty(); }
  };

  /// What a display knows beyond the rules. Each may be null, and must outlive the book.
  struct Extras {
    const Wording* wording;
    const Guide* guide;
    Sugar* sugar;  ///< Unfolding then adds to its terms, which are the only ones to unfold.
  };

  explicit Phrasebook(const Calculus& calculus, Formats formats = Formats::All,
                      const Extras& extras = {});

  /// One level of a `Term` token, in parentheses if it needs them. Its arguments stay folded.
  [[nodiscard]] Phrase unfold(const Terms& terms, const Token& token) const;
  /// Of what is shown for the term.
  [[nodiscard]] int level(const Terms& terms, TermId term) const;
  [[nodiscard]] SortId sort_of(const Terms& terms, TermId term) const;
  [[nodiscard]] Phrase judgment(JudgmentId id, TermSpan arguments) const;
  [[nodiscard]] Phrase conclusion(const Step& step) const {
    return judgment(calculus_.rules[step.rule].conclusion.judgment, step.conclusion);
  }

  /// The premises and side conditions in the order of the rule file.
  [[nodiscard]] std::vector<RuleLine> above_bar(const Rule& rule) const;
  [[nodiscard]] Phrase assertion(const Assertion& stated, const std::vector<Variable>& names) const;
  /// The same, but only what fills each of the format's placeholders.
  [[nodiscard]] std::vector<Phrase> arguments(const Assertion& stated,
                                              const std::vector<Variable>& names) const;
  [[nodiscard]] Phrase condition(const Condition& stated, const std::vector<Variable>& names) const;
  [[nodiscard]] Phrase equation(FunctionId function, const Equation& equation) const;
  /// A form with the names of its sorts for arguments, as in a grammar.
  [[nodiscard]] Phrase outline(const Form& form, const std::vector<SortId>& sorts) const;

  [[nodiscard]] const Form& form(ConstructorId id) const { return constructors_[id]; }
  [[nodiscard]] const Form& form(JudgmentId id) const { return judgments_[id]; }
  /// Null for a function that is written as a call.
  [[nodiscard]] const Form* form(FunctionId id) const;
  /// The number of constructors, and of the heads that `Sugar` adds for forms.
  [[nodiscard]] std::size_t heads() const { return constructors_.size(); }
  /// Whether a term with this head, which may be that of an integer or string, shows as nothing.
  [[nodiscard]] bool is_blank(ConstructorId head) const;
  /// What joins the elements of a list that has no brackets.
  [[nodiscard]] std::optional<std::string> separator(SortId sort) const {
    return formats_ == Formats::All ? calculus_.sorts[sort].separator : std::nullopt;
  }
  [[nodiscard]] const Calculus& calculus() const { return calculus_; }

 private:
  void add_constructor(const Constructor& constructor);
  void add_judgment(const Judgment& judgment, const Notation& notation);
  void add_guide_forms(const Guide& guide);
  [[nodiscard]] bool is_sequence(SortId sort) const;
  [[nodiscard]] TermId shown(TermId term) const;
  [[nodiscard]] bool is_quote(ConstructorId head) const;
  [[nodiscard]] Phrase unfold_atom(const Terms& terms, const Token& token) const;
  [[nodiscard]] Phrase unfold_form(const Terms& terms, const Token& token) const;
  [[nodiscard]] Phrase unfold_list(const Terms& terms, const Token& token, SortId sort) const;

  const Calculus& calculus_;
  Formats formats_;
  Sugar* sugar_;
  std::map<FunctionId, Form> functions_;
  Table<ConstructorId, Form> constructors_;
  Table<JudgmentId, Form> judgments_;
};

/// The phrase with `Term` tokens in place of the variables that have values.
Phrase instantiate(Phrase phrase, TermSpan values);

/// Whether an unfolded term has compound arguments but no text. Counting one character for it
/// makes a term's width a bound on the work of writing it.
bool is_silent(const Terms& terms, const Phrase& parts);

/// Whether the token needs a space between it and a variable before it. A format may leave that
/// space to the argument's own text, as "{0}⊢ {1}" does for a context that can be empty.
bool needs_gap(const Token& token);
/// The phrase with those spaces.
Phrase with_gaps(const Phrase& phrase);

/// The tokens' texts in a row. `Term` tokens have none.
std::string spell(const Phrase& phrase);

/// Valid UTF-8 with U+FFFD in place of each stray byte, and of each character that would command a
/// terminal or reorder text. Tabs and line feeds stay.
std::string printable(std::string_view bytes);

/// The number of code points in UTF-8 text.
std::size_t characters(std::string_view text);

}  // namespace typecert
