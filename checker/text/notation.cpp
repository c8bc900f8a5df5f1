#include "checker/text/notation.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "checker/text/text.hpp"

namespace typecert {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_name_part(char c) { return std::isalnum(c & 0xFF) != 0 || c == '_' || c == '\''; }
bool is_symbol(char c) {
  return std::string_view("!%&$#+-/:<=>?@\\~`^|*").find(c) != std::string::npos;
}

/// A string shows bare only if it cannot pass for a number or for part of the notation.
bool shows_bare(const Calculus& calculus, std::string_view text) {
  if (text.empty() || is_digit(text[0])) return false;
  const bool one_word =
      std::ranges::all_of(text, is_name_part) || std::ranges::all_of(text, is_symbol);
  return one_word && !calculus.notation_words.contains(text);
}

std::string numeral(const mpz_class& n, char style) {
  if (style != 'a' || n < 0) return n.get_str();
  const auto letter = static_cast<char>('a' + mpz_class(n % 26).get_si());
  return letter + (n < 26 ? "" : mpz_class(n / 26).get_str());
}

std::string atom(const Printer& printer, TermId term, char style) {
  // One byte more than fits, so that the cut is marked.
  const std::size_t most = std::max(printer.width, printer.width + 1);
  if (printer.terms.head(term) == ConstructorId::String) {
    const std::string_view text = printer.terms.string(term).substr(0, most);
    if (style == 'q' || printer.plain) return '"' + escape(text) + '"';
    return shows_bare(printer.calculus, text) ? std::string(text) : "‹" + escape(text) + "›";
  }
  if (Terms::is_small(term)) return numeral(printer.terms.integer(term), style);
  // The word after a term's header is no term, so it can stand for the other style.
  std::string& known = printer.decimals[TermId{index(term) + (style == 'a' ? 1 : 0)}];
  if (known.empty()) known = numeral(printer.terms.integer(term), style);
  return known.substr(0, most);
}

/// Text to write, then perhaps a term. `in_list` marks the tail of a list that is already open.
struct Pending {
  std::string text;
  TermId term = TermId::None;
  int level = 0;
  char style = ' ';
  bool in_list = false;
};

void unfold_list(const Printer& printer, const Sort& sort, const Pending& item,
                 std::vector<Pending>& stack) {
  const bool brackets = printer.plain || !sort.separator;
  if (!item.in_list && brackets) stack.push_back({"]"});
  const TermSpan parts = printer.terms.arguments(item.term);
  if (!parts.empty()) {
    const std::string separator = brackets ? ", " : sort.separator.value_or("");
    stack.push_back({"", parts[1], 0, item.style, true});
    stack.push_back({item.in_list ? separator : "", parts[0], 0, item.style});
  }
  if (!item.in_list && brackets) stack.push_back({"["});
}

const Notation& shown(const Printer& printer, const Notation& declared) {
  static const Notation none;
  return printer.plain ? none : declared;
}

bool is_blank(const Printer& printer, TermId term) {
  if (printer.terms.head(term) >= ConstructorId::Integer) return false;
  const Constructor& head = printer.calculus.constructors[printer.terms.head(term)];
  return head.parameters.empty() &&
         (head.notation.format == "" || printer.calculus.sorts[head.sort].separator);
}

void unfold(const Printer& printer, const Pending& item, std::vector<Pending>& stack) {
  const Constructor& constructor = printer.calculus.constructors[printer.terms.head(item.term)];
  const Sort& sort = printer.calculus.sorts[constructor.sort];
  if (sort.is_list) return unfold_list(printer, sort, item, stack);
  const TermSpan arguments = printer.terms.arguments(item.term);
  const Notation& notation = shown(printer, constructor.notation);
  const auto pieces = format_pieces(notation, constructor.name, arguments.size());
  const bool wrapped = notation.level < item.level;
  const bool transparent = pieces.size() == 1 && pieces[0].text.empty() && !wrapped;
  if (wrapped) stack.push_back({")"});
  for (auto piece = pieces.rbegin(); piece != pieces.rend(); ++piece) {
    const TermId argument = piece->argument ? arguments[*piece->argument] : TermId::None;
    if (piece->optional && is_blank(printer, argument)) continue;
    stack.push_back({piece->text, argument, std::max(piece->level, transparent ? item.level : 0),
                     piece->style});
  }
  if (wrapped) stack.push_back({"("});
}

/// Reads "{n}", "{n:q}", "{n:a}", "{n:level}" or "{n?text}" at `at`, and moves past it.
FormatPiece read_placeholder(const Notation& notation, const std::string& format, std::size_t& at) {
  const auto number = [&] {
    int n = 0;
    while (is_digit(format[at]) && n < Notation::atomic) n = n * 10 + (format[at++] - '0');
    return n;
  };
  const bool first = at++ == 0;
  FormatPiece piece{"", number()};
  std::optional<int> level;
  if (format[at] == ':') {
    if (format[++at] == 'q' || format[at] == 'a') piece.style = format[at++];
    if (is_digit(format[at])) level = number();
  }
  piece.optional = format[at] == '?';
  while (piece.optional && ++at < format.size() && format[at] != '}') piece.text += format[at];
  if (format[at++] != '}') throw Error(Status::Rejected, "a placeholder must look like {0}");
  const auto side = first ? Notation::Side::Left : Notation::Side::Right;
  const bool at_edge = (first || at == format.size()) && notation.level != Notation::atomic;
  piece.level =
      level.value_or(at_edge ? notation.level + (notation.associates == side ? 0 : 1) : 0);
  return piece;
}

}  // namespace

std::vector<FormatPiece> format_pieces(const Notation& notation, const std::string& name,
                                       std::size_t arity) {
  std::vector<FormatPiece> pieces;
  if (!notation.format) {
    for (std::size_t i = 0; i < arity; ++i)
      pieces.push_back({i == 0 ? name + "(" : ", ", i, 0, 'q'});
    pieces.push_back({arity == 0 ? name : ")"});
    return pieces;
  }
  const std::string& format = *notation.format;
  for (std::size_t at = 0; at < format.size();) {
    if (pieces.empty() || pieces.back().argument) pieces.emplace_back();
    if (format[at] != '{' || !is_digit(format[at + 1])) {
      pieces.back().text += format[at++];
      continue;
    }
    FormatPiece piece = read_placeholder(notation, format, at);
    if (piece.argument >= arity) throw Error(Status::Rejected, "there is no such argument");
    if (!piece.optional) piece.text = std::move(pieces.back().text);
    (piece.optional ? pieces.emplace_back() : pieces.back()) = std::move(piece);
  }
  return pieces;
}

void collect_words(std::string_view text, std::set<std::string, std::less<>>& words) {
  for (const auto* begin = text.begin(); begin != text.end();) {
    const auto* end =
        std::find_if_not(begin, text.end(), is_symbol(*begin) ? is_symbol : is_name_part);
    // One letter is a prefix or a subscript, and a likely name.
    if (end - begin > (is_symbol(*begin) ? 0 : 1)) words.emplace(begin, end);
    begin = std::max(end, begin + 1);
  }
}

std::string escape(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string text;
  for (const char c : bytes) {
    if (c == '"' || c == '\\' || c == '\n' || c == '\t') {
      text += {'\\', c == '\n' ? 'n' : c == '\t' ? 't' : c};
    } else if (c >= ' ' && c <= '~') {
      text += c;
    } else {
      text += {'\\', 'x', digits[c >> 4 & 15], digits[c & 15]};
    }
  }
  return text;
}

std::string Printer::term(TermId root, int level, char style) const {
  std::string text;
  std::vector<Pending> stack = {{"", root, level, style}};
  const auto cut_off = [&](std::size_t size) {
    shortened = true;
    effort += size;
    return text.substr(0, size) + "…";
  };
  // Formats may be empty, so the nodes visited need a bound of their own.
  for (std::size_t visited = 0; !stack.empty(); ++visited) {
    if (visited / 16 > width) return cut_off(text.size());
    ++effort;
    const Pending item = std::move(stack.back());
    stack.pop_back();
    text += item.text;
    if (item.term != TermId::None && terms.head(item.term) >= ConstructorId::Integer) {
      text += atom(*this, item.term, item.style);
    } else if (item.term != TermId::None) {
      unfold(*this, item, stack);
    }
    if (text.size() <= width) continue;
    std::size_t cut = width;
    while (cut > 0 && (text[cut] & 0xC0) == 0x80) --cut;
    return cut_off(cut);
  }
  effort += text.size();
  return text;
}

std::string Printer::judgment(JudgmentId id, TermSpan arguments) const {
  const Judgment& judgment = calculus.judgments[id];
  std::string text;
  const Notation& notation = shown(*this, judgment.notation);
  for (const auto& piece : format_pieces(notation, judgment.name, arguments.size())) {
    text += piece.text;
    if (!piece.argument) continue;
    const TermId argument = arguments[*piece.argument];
    text += argument == TermId::None ? "?" : term(argument, piece.level, piece.style);
  }
  return text;
}

std::string Printer::expr(const Expr& expr, const std::vector<Variable>& variables,
                          TermSpan bindings) const {
  if (expr.constant != TermId::None) return term(expr.constant, 0, 'q');
  if (expr.kind == Expr::Kind::Variable) {
    const bool bound = !bindings.empty() && bindings[expr.id] != TermId::None;
    return bound ? term(bindings[expr.id], 0, 'q') : variables[expr.id].name;
  }
  std::vector<std::string> parts;
  for (const Expr& argument : expr.arguments)
    parts.push_back(this->expr(argument, variables, bindings));
  if (expr.kind == Expr::Kind::If)
    return "(if " + parts[0] + " then " + parts[1] + " else " + parts[2] + ")";
  std::string name(expr.kind == Expr::Kind::Builtin ? builtin_names[expr.id]
                   : expr.kind == Expr::Kind::Call  ? calculus.functions[FunctionId{expr.id}].name
                   : calculus.sorts[expr.sort].is_list
                       ? std::string_view("::")
                       : calculus.constructors[ConstructorId{expr.id}].name);
  if (is_symbol(name[0]) && parts.size() == 2)
    return "(" + parts[0] + " " + name + " " + parts[1] + ")";
  name += "(";
  for (std::size_t i = 0; i < parts.size(); ++i) name += (i == 0 ? "" : ", ") + parts[i];
  return name + ")";
}

std::string Printer::mismatch(const Expr& expected, const std::vector<Variable>& variables,
                              TermSpan bindings, TermId value, TermId found) const {
  if (expected.kind == Expr::Kind::Variable) value = bindings[expected.id];
  const bool known = value != TermId::None;
  std::string text = "expected " +
                     (known ? term(value, 0, 'q') : expr(expected, variables, bindings)) +
                     ", found " + term(found, 0, 'q');
  const TermId whole = found;
  while (known && value != found && terms.head(value) == terms.head(found) &&
         !terms.arguments(value).empty()) {
    const auto [left, right] =
        std::ranges::mismatch(terms.arguments(value), terms.arguments(found));
    value = *left;
    found = *right;
  }
  if (found == whole) return text;
  return text + "; they differ in " + term(value, 0, 'q') + " against " + term(found, 0, 'q');
}

std::string render(const Note& note, std::string_view label) {
  const Place& place = note.place;
  const std::string line = std::to_string(place.line);
  std::string text = harmless(place.file);
  if (place.line > 0) text += ":" + line + ":" + std::to_string(place.column);
  text += (text.empty() ? "" : ": ") + std::string(label) + ": " + note.message + "\n";
  if (place.excerpt.empty()) return text;
  return text + "  " + line + " | " + place.excerpt + "\n  " + std::string(line.size(), ' ') +
         " | " + place.marker + "\n";
}

std::string render(const Error& error) {
  std::string step = error.step ? "step " + std::to_string(*error.step) : "";
  if (!error.rule.empty()) step += (step.empty() ? "rule " : ", rule ") + error.rule;
  std::string text =
      render({step + (step.empty() ? "" : ": ") + error.what(), error.place}, "error");
  for (const Note& note : error.notes) text += render(note, "note");
  return text;
}

}  // namespace typecert
