#include "exporters/coq/text.hpp"

#include <algorithm>

#include "exporters/common/commentary.hpp"

namespace typecert::coq {
namespace {

// Coq reads a literal recursively, and a decimal one in quadratic time, so long ones are split.
constexpr std::size_t most_decimal_bits = 600;
constexpr std::size_t most_string_bytes = 200;

Phrase infix(const Phrase& left, const std::string& symbol, const Phrase& right, int level) {
  const int left_level = level < Append ? level : level - 1;
  const int right_level = level == Append ? level : level - 1;
  return {left.at(left_level) + " " + symbol + " " + right.at(right_level), level};
}

Phrase natural(const mpz_class& n, int base) {
  const std::size_t bits = mpz_sizeinbase(n.get_mpz_t(), 2);
  if (bits <= most_decimal_bits) return {(base == 16 ? "0x" : "") + n.get_str(base)};
  const std::size_t half = bits / 2;
  const mpz_class high = n >> half;
  const Phrase shifted = applied("Z.shiftl", {natural(high, 16).at(Atom), std::to_string(half)});
  return infix(shifted, "+", natural(n - (high << half), 16), Sum);
}

Phrase integer(const mpz_class& n) {
  return n < 0 ? Phrase{"-" + natural(-n, 10).at(Atom), Negation} : natural(n, 10);
}

bool is_printable(char byte) { return byte >= ' ' && byte <= '~'; }

Phrase string(std::string_view bytes) {
  std::size_t cut = bytes.size() / 2;
  if (bytes.size() <= most_string_bytes) {
    cut = std::ranges::find_if_not(bytes, is_printable) - bytes.begin();
    if (cut == bytes.size()) {
      std::string text = "\"";
      for (const char byte : bytes) text.append(byte == '"' ? 2 : 1, byte);
      return {text + "\""};
    }
    if (bytes.size() == 1) return applied("Builtins.chr", {std::to_string(bytes[0] & 0xFF)});
    cut = std::max<std::size_t>(cut, 1);
  }
  return infix(string(bytes.substr(0, cut)), "++", string(bytes.substr(cut)), Append);
}

}  // namespace

std::string join(const Strings& pieces, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    text.append(i == 0 ? "" : separator).append(pieces[i]);
  }
  return text;
}

Phrase applied(const std::string& head, const Strings& arguments) {
  if (arguments.empty()) return {head};
  return {head + " " + join(arguments, " "), Application};
}

Strings numbered(Scope& scope, const std::string& prefix, std::size_t count) {
  Strings names;
  for (std::size_t i = 1; i <= count; ++i) names.push_back(scope.take(prefix + std::to_string(i)));
  return names;
}

std::string comment(std::string_view text, std::size_t indent) {
  if (text.empty()) return "";
  const std::string margin(indent, ' ');
  std::string result = margin + "(** ";
  for (const char c : inert_text(text)) {
    const char last = result.back();
    if (last == '\n' && c != '\n') result += margin + "    ";
    if ((last == '(' && c == '*') || (last == '*' && c == ')')) result += ' ';
    result += c;
  }
  return result + " *)\n";
}

Phrase literal(const Terms& terms, TermId term) {
  if (terms.head(term) == ConstructorId::Integer) return integer(terms.integer(term));
  return string(terms.string(term));
}

Phrase ExprPrinter::operator()(const Expr& expr) const {
  switch (expr.kind) {
    case Expr::Kind::Variable: return {variables[expr.id]};
    case Expr::Kind::Literal: return literal(names.calculus.constants, expr.constant);
    case Expr::Kind::Constructor:
      return call(names.constructors[ConstructorId{expr.id}], expr.arguments);
    case Expr::Kind::Call: return call(names.functions[FunctionId{expr.id}], expr.arguments);
    case Expr::Kind::Builtin: return builtin(expr);
    case Expr::Kind::If: break;
  }
  const auto part = [&](std::size_t i, int level) { return (*this)(expr.arguments[i]).at(level); };
  return {
      "if " + part(0, Comparison) + " then " + part(1, Comparison) + " else " + part(2, Loosest),
      Loosest};
}

Phrase ExprPrinter::call(const std::string& head, const std::vector<Expr>& arguments) const {
  Strings atoms;
  for (const Expr& argument : arguments) atoms.push_back((*this)(argument).at(Atom));
  return applied(head, atoms);
}

Phrase ExprPrinter::builtin(const Expr& expr) const {
  const auto binary = [&](const std::string& symbol, int level) {
    return infix((*this)(expr.arguments[0]), symbol, (*this)(expr.arguments[1]), level);
  };
  switch (Builtin{expr.id}) {
    case Builtin::Or: return binary("||", Sum);
    case Builtin::And: return binary("&&", Product);
    case Builtin::Not: return call("negb", expr.arguments);
    case Builtin::Equal:
      if (expr.arguments[0].sort == SortId::Int) return binary("=?", Comparison);
      return call(names.equalities.at(expr.arguments[0].sort).test, expr.arguments);
    case Builtin::Less: return binary("<?", Comparison);
    case Builtin::LessEqual: return binary("<=?", Comparison);
    case Builtin::Add: return binary("+", Sum);
    case Builtin::Subtract: return binary("-", Sum);
    case Builtin::Multiply: return binary("*", Product);
    case Builtin::Divide: return binary("/", Product);
    case Builtin::Modulo: return binary("mod", Product);
    case Builtin::Concat: return binary("++", Append);
    default: return call("Builtins." + std::string(builtin_names.at(expr.id)), expr.arguments);
  }
}

}  // namespace typecert::coq
