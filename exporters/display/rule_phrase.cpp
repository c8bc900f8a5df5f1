// The part of `Phrasebook` that words rules and equations.
#include <algorithm>

#include "exporters/display/phrase.hpp"

namespace typecert {
namespace {

/// Infix operators of expressions, from loose to tight. A constructor's own notation has other
/// levels, so where the two meet, whatever is not atomic gets parentheses.
enum Strength { Loosest, Either, Both, Compare, Cons, Sum, Product, Prefix };

struct Operator {
  const char* text;
  Strength strength = Loosest;  ///< `Loosest` for one that is written as a call.
};

Operator operator_of(Builtin builtin) {
  switch (builtin) {
    case Builtin::Or: return {" ∨ ", Either};
    case Builtin::And: return {" ∧ ", Both};
    case Builtin::Not: return {"¬", Prefix};
    case Builtin::Equal: return {" = ", Compare};
    case Builtin::Less: return {" < ", Compare};
    case Builtin::LessEqual: return {" ≤ ", Compare};
    case Builtin::Add: return {" + ", Sum};
    case Builtin::Subtract: return {" - ", Sum};
    case Builtin::Concat: return {" ++ ", Sum};
    case Builtin::Multiply: return {" × ", Product};
    case Builtin::Divide: return {" / ", Product};
    case Builtin::Modulo: return {" mod ", Product};
    case Builtin::Size: return {"size"};
    case Builtin::Byte: return {"byte"};
    case Builtin::Slice: return {"slice"};
    case Builtin::Chr: return {"chr"};
    case Builtin::Precedes: return {"precedes"};
    case Builtin::Hash: break;
  }
  return {"hash"};
}

bool applies(const Expr& expr, Builtin builtin) {
  return expr.kind == Expr::Kind::Builtin && Builtin{expr.id} == builtin;
}

class ExprWriter {
 public:
  ExprWriter(const Phrasebook& book, const std::vector<Variable>& names)
      : book_(book), calculus_(book.calculus()), names_(names) {}

  void say(std::string text) { phrase.push_back({Token::Kind::Notation, std::move(text)}); }

  /// An expression among operators, which binds at least as tightly as `least`.
  void operand(const Expr& expr, int least) {
    const int level = least == Loosest ? 0 : Notation::atomic;
    write(expr, least, level, Token::alone);
  }

  void call(const std::string& name, const std::vector<Expr>& arguments) {
    say(name + "(");
    for (const Expr& argument : arguments) {
      if (&argument != &arguments.front()) say(", ");
      operand(argument, Loosest);
    }
    say(")");
  }

  /// A call, in the function's own notation if it has one.
  void call(FunctionId id, const std::vector<Expr>& arguments, int level) {
    const Phrasebook::Form* form = book_.form(id);
    if (form == nullptr) return call(calculus_.functions[id].name, arguments);
    if (form->level < level) say("(");
    fill(*form, arguments, Prefix);
    if (form->level < level) say(")");
  }

  void fill(const Phrasebook::Form& form, const std::vector<Expr>& arguments, int least,
            int level = 0) {
    for (const FormatPiece& piece : form.pieces) {
      if (piece.optional && is_blank(arguments[piece.argument.value_or(0)])) continue;
      if (!piece.text.empty()) say(piece.text);
      if (!piece.argument) continue;
      const Expr& argument = arguments[*piece.argument];
      const std::size_t before = phrase.size();
      write(argument, least, std::max(piece.level, level), piece.style);
      // A whole argument of a judgment must not vanish, unless it leaves its brackets behind.
      const bool bracketed = piece.text.ends_with('[') || piece.text.ends_with('{');
      if (least == Cons && !bracketed && phrase.size() == before) operand(argument, Loosest);
    }
  }

  Phrase phrase;

 private:
  [[nodiscard]] bool is_blank(const Expr& expr) const {
    return expr.kind == Expr::Kind::Constructor && book_.is_blank(ConstructorId{expr.id});
  }

  void write(const Expr& expr, int least, int level, char style) {
    switch (expr.kind) {
      case Expr::Kind::Variable:
        phrase.push_back({Token::Kind::Variable, names_[expr.id].name, expr.id, level, style});
        return;
      case Expr::Kind::Literal: return literal(expr, level, style);
      case Expr::Kind::Constructor: return constructor(expr, least, level, style);
      case Expr::Kind::Call: return call(FunctionId{expr.id}, expr.arguments, level);
      case Expr::Kind::Builtin: return builtin(expr, least);
      case Expr::Kind::If: return conditional(expr, least);
    }
  }

  void literal(const Expr& expr, int level, char style) {
    if (expr.sort == SortId::String && style == Token::alone) style = 'q';
    const Phrase text = book_.unfold(calculus_.constants, Token::of(expr.constant, level, style));
    phrase.insert(phrase.end(), text.begin(), text.end());
  }

  void constructor(const Expr& expr, int least, int level, char style) {
    if (calculus_.sorts[expr.sort].is_list) {
      const std::string joiner = book_.separator(expr.sort).value_or("");
      const bool shows =
          style != Token::alone && joiner.find_first_not_of(' ') != std::string::npos;
      return shows ? joined(expr, joiner, style) : list(expr, least);
    }
    const ConstructorId id{expr.id};
    const Phrasebook::Form& form = book_.form(id);
    if (style == Token::alone && (form.is_fragment || form.hides)) {
      const std::string& name = calculus_.constructors[id].name;
      return expr.arguments.empty() ? say(name) : call(name, expr.arguments);
    }
    const std::size_t before = phrase.size();
    const bool enclosed = form.needs_parentheses(level, style);
    if (enclosed) say("(");
    const bool passes_level = form.transparent() && !enclosed;
    fill(form, expr.arguments, Prefix, passes_level ? level : 0);
    if (enclosed) say(")");
    if (style == Token::alone && phrase.size() == before) say(calculus_.constructors[id].name);
  }

  void joined(const Expr& expr, const std::string& joiner, char style) {
    if (expr.arguments.empty()) return;
    write(expr.arguments[0], Prefix, 0, style);
    const Expr& rest = expr.arguments[1];
    if (rest.kind != Expr::Kind::Constructor || !rest.arguments.empty()) say(joiner);
    write(rest, Prefix, 0, style);
  }

  void list(const Expr& expr, int least) {
    const Expr* end = &expr;
    while (end->kind == Expr::Kind::Constructor && !end->arguments.empty()) {
      end = &end->arguments[1];
    }
    if (end->kind != Expr::Kind::Constructor) {
      return infix(expr, {" :: ", Cons}, least, Cons + 1, Cons);
    }
    say("[");
    for (const Expr* rest = &expr; rest != end; rest = &rest->arguments[1]) {
      if (rest != &expr) say(", ");
      operand(rest->arguments[0], Loosest);
    }
    say("]");
  }

  void builtin(const Expr& expr, int least) {
    const Operator used = operator_of(Builtin{expr.id});
    if (used.strength == Loosest) return call(used.text, expr.arguments);
    if (used.strength != Prefix) {
      const int left = used.strength == Compare ? Compare + 1 : used.strength;
      return infix(expr, used, least, left, used.strength + 1);
    }
    if (applies(expr.arguments[0], Builtin::Equal)) {
      return infix(expr.arguments[0], {" ≠ ", Compare}, least, Compare + 1, Compare + 1);
    }
    say(used.text);
    operand(expr.arguments[0], Prefix);
  }

  void infix(const Expr& expr, Operator used, int least, int left, int right) {
    if (used.strength < least) say("(");
    operand(expr.arguments[0], left);
    say(used.text);
    operand(expr.arguments[1], right);
    if (used.strength < least) say(")");
  }

  void conditional(const Expr& expr, int least) {
    say(least > Loosest ? "(if " : "if ");
    operand(expr.arguments[0], Loosest);
    say(" then ");
    operand(expr.arguments[1], Loosest);
    say(" else ");
    operand(expr.arguments[2], Loosest);
    if (least > Loosest) say(")");
  }

  const Phrasebook& book_;
  const Calculus& calculus_;
  const std::vector<Variable>& names_;
};

}  // namespace

Phrase Phrasebook::assertion(const Assertion& stated, const std::vector<Variable>& names) const {
  ExprWriter writer(*this, names);
  writer.fill(form(stated.judgment), stated.arguments, Cons);
  return with_gaps(writer.phrase);
}

std::vector<Phrase> Phrasebook::arguments(const Assertion& stated,
                                          const std::vector<Variable>& names) const {
  std::vector<Phrase> phrases;
  for (const FormatPiece& piece : form(stated.judgment).pieces) {
    if (!piece.argument) continue;
    ExprWriter writer(*this, names);
    writer.fill({{piece}, Notation::atomic}, stated.arguments, Cons);
    if (!piece.text.empty() && !writer.phrase.empty()) writer.phrase.erase(writer.phrase.begin());
    phrases.push_back(with_gaps(writer.phrase));
  }
  return phrases;
}

Phrase Phrasebook::condition(const Condition& stated, const std::vector<Variable>& names) const {
  ExprWriter writer(*this, names);
  if (stated.pattern.constant == TermId::True) {
    writer.operand(stated.value, Loosest);
  } else {
    writer.operand(stated.value, Cons);
    writer.say(" = ");
    writer.operand(stated.pattern, Loosest);
  }
  return with_gaps(writer.phrase);
}

Phrase Phrasebook::equation(FunctionId function, const Equation& equation) const {
  ExprWriter writer(*this, equation.variables);
  writer.call(function, equation.patterns, 0);
  writer.say(" = ");
  writer.operand(equation.body, Loosest);
  return with_gaps(writer.phrase);
}

std::vector<RuleLine> Phrasebook::above_bar(const Rule& rule) const {
  std::vector<RuleLine> lines;
  for (std::size_t premise = 0; premise <= rule.premises.size(); ++premise) {
    for (const Condition& each : rule.conditions) {
      if (each.after_premises == premise) lines.push_back({condition(each, rule.variables), {}});
    }
    if (premise == rule.premises.size()) break;
    lines.push_back({assertion(rule.premises[premise], rule.variables), premise});
  }
  return lines;
}

}  // namespace typecert
