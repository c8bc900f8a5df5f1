#include "src/authoring/grammar.hpp"

#include <algorithm>

#include "checker/text/notation.hpp"

namespace typecert::authoring {
namespace {

constexpr int atomic = Notation::atomic;
constexpr std::size_t widest_tuple = 8;

bool is_operator(char c) {
  return std::string_view("!%&$#+-/:<=>?@\\~`^|*").find(c) != std::string::npos;
}
bool is_ascii_letter(std::string_view text, std::size_t at) { return letter_length(text, at) == 1; }

/// The type variables of the language's own signatures.
Type any(int number) { return Type::parameter(number); }
Type list(int element, int label) { return Type::list(any(element), any(label)); }
Type option(int element, int label) { return {Type::Kind::Option, "", {any(element), any(label)}}; }

std::vector<Piece> pieces_of(const Notation& notation, std::size_t arity) {
  std::vector<Piece> pieces;
  for (const FormatPiece& piece : format_pieces(notation, "", arity)) {
    const bool touches = piece.argument && !piece.text.ends_with(' ');
    pieces.push_back({words_of(piece.text), touches, piece.argument,
                      piece.level == 0 ? Prepend : piece.level, piece.style, piece.optional});
    if (!piece.argument && pieces.back().words.empty()) pieces.pop_back();
  }
  return pieces;
}

}  // namespace

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  for (std::size_t at = 0; at < text.size();) {
    std::size_t end = at + std::max<std::size_t>(code_point(text, at).second, 1);
    while (is_ascii_letter(text, at) && is_ascii_letter(text, end)) ++end;
    while (end < text.size() && is_operator(text[at]) && is_operator(text[end])) ++end;
    if ((text[at] & 0xFF) > ' ') words.emplace_back(text.substr(at, end - at));
    at = end;
  }
  return words;
}

const std::vector<std::string_view>& spellings(std::string_view symbol) {
  static const std::map<std::string_view, std::vector<std::string_view>> table = {
      {"⊢", {"|-"}},
      {"⊨", {"|="}},
      {"⊣", {"-|"}},
      {"→", {"->"}},
      {"⟶", {"-->", "->"}},
      {"←", {"<-"}},
      {"⇒", {"=>"}},
      {"⟹", {"==>", "=>"}},
      {"⇐", {"<="}},
      {"⇓", {"==>"}},
      {"↦", {"|->"}},
      {"↝", {"~>"}},
      {"⇝", {"~>"}},
      {"⊸", {"-o"}},
      {"λ", {"\\", "lambda"}},
      {"Λ", {"/\\", "Lambda"}},
      {"∀", {"forall"}},
      {"∃", {"exists"}},
      {"Π", {"Pi"}},
      {"Σ", {"Sigma"}},
      {"μ", {"mu"}},
      {"ς", {"sigma"}},
      {"⊤", {"Top"}},
      {"⊥", {"Bot"}},
      {"∅", {"{}", "empty"}},
      {"×", {"*"}},
      {"⊗", {"*"}},
      {"⊕", {"+"}},
      {"⋆", {"*"}},
      {"·", {"."}},
      {"≤", {"<="}},
      {"≥", {">="}},
      {"≠", {"!="}},
      {"≡", {"==="}},
      {"∧", {"/\\", "&&"}},
      {"∨", {"\\/", "||"}},
      {"¬", {"~", "!"}},
      {"∈", {"in"}},
      {"∉", {"notin"}},
      {"⟨", {"<"}},
      {"⟩", {">"}},
      {"⟦", {"[["}},
      {"⟧", {"]]"}},
      {"▷", {"|>"}},
      {"◁", {"<|"}},
      {"⊆", {"<="}}};
  static const std::vector<std::string_view> none;
  const auto found = (symbol[0] & 0x80) == 0 ? table.end() : table.find(symbol);
  return found == table.end() ? none : found->second;
}

int Meaning::variables() const {
  int count = result.variables();
  for (const Type& parameter : parameters) count = std::max(count, parameter.variables());
  return count;
}

std::string Tree::spelt_out() const {
  if (form() == Form::Variable || form() == Form::Number) return text;
  if (form() == Form::String) return quote(text);
  std::vector<std::string> texts;
  texts.reserve(parts.size());
  for (const Tree& part : parts) texts.push_back(part.spelt_out());
  if (form() == Form::Group || form() == Form::Lift) return texts[0];
  if (form() == Form::Cons && texts[1].starts_with('[')) {
    return "[" + texts[0] + (texts[1] == "[]" ? "" : ", ") + texts[1].substr(1);
  }
  if (parts.size() == 2 && is_operator(meaning->name[0])) {
    return "(" + join(texts, " " + meaning->name + " ") + ")";
  }
  const char* prefix = form() == Form::Free ? "fv_" : form() == Form::Substitute ? "subst_" : "";
  return prefix + meaning->name + (parts.empty() ? "" : "(" + join(texts) + ")");
}

Grammar::Grammar() {
  variable = mean({Form::Variable, "", {}, {}});
  number = mean({Form::Number, "", {}, int_type()});
  string = mean({Form::String, "", {}, string_type()});
  nil = mean({Form::Nil, "[]", {}, list(0, 1)});
  cons = mean({Form::Cons, "::", {any(0), list(0, 1)}, list(0, 1)});
  append = mean({Form::Operator, "++", {any(0), any(0)}, any(0)});
  lift = mean({Form::Lift, "", {list(0, 1)}, any(0)});
  add_own(mean({Form::Group, "", {any(0)}, any(0)}), "({0})");
  add_own(mean({Form::Group, "", {list(0, 1)}, list(0, 1)}), "[{0:e}]");
  add_own(cons, "{0} :: {1}", Prepend, Prepend + 1, Prepend);
  add_applied(mean({Form::Constructor, "false", {}, bool_type(), 0}), "false");
  add_applied(mean({Form::Constructor, "true", {}, bool_type(), 1}), "true");
}

void Grammar::add(const Meaning* meaning, std::vector<Piece> pieces, int level, int cost,
                  bool notation) {
  productions.push_back({meaning, std::move(pieces), level, cost, notation, meaning->variables()});
}

void Grammar::add_applied(const Meaning* meaning, const std::string& name, int cost) {
  std::vector<Piece> pieces;
  for (std::size_t at = 0; at < meaning->parameters.size(); ++at) {
    pieces.push_back({{","}, false, at, Loosest, Piece::alone});
  }
  if (!pieces.empty()) {
    pieces[0].words = {name, "("};
    pieces.push_back({{")"}});
  }
  const bool bare = meaning->form == Form::Constructor || meaning->form == Form::None;
  if (pieces.empty() && bare) add(meaning, {{{name}}}, atomic, cost, false);
  if (pieces.empty()) pieces.push_back({{name, "(", ")"}});
  add(meaning, std::move(pieces), atomic, cost, false);
  applied.emplace(name, meaning);
}

void Grammar::add_notation(const Meaning* meaning, const Notation& notation, int cost) {
  if (!notation.format) return;
  std::vector<Piece> pieces = pieces_of(notation, meaning->parameters.size());
  for (const Piece& piece : pieces) {
    for (const std::string& word : piece.words) {
      words.insert(word);
      for (const std::string_view spelling : spellings(word)) words.emplace(spelling);
      if (meaning->form == Form::Constructor && word.size() > 1) reserved.insert(word);
    }
  }
  add(meaning, std::move(pieces), notation.level, cost, true);
}

void Grammar::add_own(const Meaning* meaning, std::string format, int level, int left, int right,
                      int cost) {
  std::map<std::size_t, char> styles;
  for (std::size_t at = 0; at + 4 < format.size(); ++at) {
    if (format[at] != '{' || format[at + 2] != ':') continue;
    styles[format[at + 1] - '0'] = format[at + 3];
    format.erase(at + 2, 2);
  }
  std::vector<Piece> pieces = pieces_of({format}, meaning->parameters.size());
  for (Piece& piece : pieces) {
    const auto style = styles.find(piece.argument.value_or(pieces.size()));
    piece.style = style == styles.end() ? Piece::alone : style->second;
    piece.level = piece.words.empty() ? left : &piece == &pieces.back() ? right : Loosest;
    words.insert(piece.words.begin(), piece.words.end());
  }
  add(meaning, std::move(pieces), level, cost, false);
}

void Grammar::add_language(const std::set<std::string>& taken) {
  add_operators();
  add_containers();
  add_statements();
  const Type text = string_type();
  const Type count = int_type();
  for (Meaning builtin :
       std::vector<Meaning>{{Form::Builtin, "size", {text}, count},
                            {Form::Builtin, "byte", {text, count}, count},
                            {Form::Builtin, "slice", {text, count, count}, text},
                            {Form::Builtin, "chr", {count}, text},
                            {Form::Builtin, "precedes", {text, text}, bool_type()},
                            {Form::Builtin, "hash", {text}, count}}) {
    const std::string name = builtin.name;
    if (!taken.contains(name)) add_applied(mean(std::move(builtin)), name);
  }
}

void Grammar::add_operators() {
  const auto infix = [&](const Type& operand, const Type& result, int level,
                         const std::string& name, const std::string& symbol = "") {
    const Meaning* meaning = mean({Form::Operator, name, {operand, operand}, result});
    add_own(meaning, "{0} " + name + " {1}", level, level, level + 1);
    if (!symbol.empty()) add_own(meaning, "{0} " + symbol + " {1}", level, level, level + 1);
  };
  const Type truth = bool_type();
  infix(truth, truth, Either, "||", "∨");
  infix(truth, truth, Both, "&&", "∧");
  infix(any(0), truth, Compare, "==");
  infix(any(0), truth, Compare, "!=", "≠");
  infix(int_type(), truth, Compare, "<=", "≤");
  infix(int_type(), truth, Compare, ">=", "≥");
  for (const char* name : {"<", ">"}) infix(int_type(), truth, Compare, name);
  for (const char* name : {"+", "-"}) infix(int_type(), int_type(), Sum, name);
  for (const char* name : {"*", "/", "%"}) infix(int_type(), int_type(), Product, name);
  add_own(append, "{0} ++ {1}", Sum, Sum, Sum + 1);
  const Meaning* negation = mean({Form::Operator, "!", {truth}, truth});
  for (const char* format : {"!{0}", "¬{0}"}) add_own(negation, format, Negation, 0, Negation);
  add_own(mean({Form::If, "if", {truth, any(0), any(0)}, any(0)}), "if {0} then {1} else {2}",
          Loosest);
  add_own(mean({Form::Let, "let", {any(0), any(0), any(1)}, any(1)}), "let {0} = {1} in {2}",
          Loosest);
}

void Grammar::add_containers() {
  add_applied(mean({Form::None, "None", {}, option(0, 1)}), "None", 1);
  add_applied(mean({Form::Some, "Some", {any(0)}, option(0, 1)}), "Some", 1);
  Meaning tuple{Form::Tuple, "", {any(1)}, {}};
  std::string format = "({0}";
  while (tuple.parameters.size() < widest_tuple) {
    format += ", {" + std::to_string(tuple.parameters.size()) + "}";
    tuple.parameters.push_back(any(static_cast<int>(tuple.parameters.size()) + 1));
    tuple.result = {Type::Kind::Tuple, "", tuple.parameters};
    tuple.result.parts.push_back(any(0));
    add_own(mean(tuple), format + ")");
  }
  Meaning comprehension{Form::Comprehension, "for", {any(0), any(1), list(1, 2)}, list(0, 3)};
  add_own(mean(comprehension), "[{0} for {1} ∈ {2}]");
  comprehension.parameters.push_back(bool_type());
  add_own(mean(comprehension), "[{0} for {1} ∈ {2} if {3}]");
}

void Grammar::add_statements() {
  const Type line = line_type();
  add_own(mean({Form::Group, "", {judgment_type()}, line}), "{0}");
  const Meaning* test = mean({Form::Test, "where", {bool_type()}, line});
  const Meaning* match = mean({Form::Match, "=", {any(0), any(0)}, line});
  const Meaning* found = mean({Form::Found, "=", {option(0, 1), any(0)}, line});
  // A judgment's own format goes before a side condition that looks the same.
  constexpr int bare = 3;
  for (const std::string keyword : {"where ", ""}) {
    const int cost = keyword.empty() ? bare : 0;
    add_own(test, keyword + "{0}", atomic, Loosest, Loosest, cost);
    add_own(match, keyword + "{0} = {1}", atomic, Loosest, Loosest, cost);
    add_own(found, keyword + "{0} = {1}", atomic, Loosest, Loosest, cost + 2);
  }
  add_own(match, "let {0} = {1}");
  add_own(mean({Form::Equation, "=", {any(0), any(0)}, equation_type()}), "| {0} = {1}");

  constexpr int most_lists = 4;
  Meaning each{Form::Each, "for", {line}, line};
  std::string format = "{0} for ";
  for (int n = 0; n < most_lists; ++n) {
    each.parameters.insert(each.parameters.end(), {any(2 * n), list(2 * n, 2 * n + 1)});
    format += "{" + std::to_string(2 * n + 1) + "} ∈ {" + std::to_string(2 * n + 2) + "}";
    add_own(mean(each), format);
    format += ", ";
  }
}

bool is_decorated(std::string_view name, std::string_view stem) {
  if (!name.starts_with(stem)) return false;
  std::string_view rest = name.substr(stem.size());
  // The subscript digits are U+2080 to U+2089.
  while (!rest.empty() && (is_digit(rest[0]) || rest[0] == '\'' || rest.starts_with("\xE2\x82"))) {
    rest.remove_prefix(letter_length(rest, 0));
  }
  return rest.empty() || rest[0] == '_';
}

const Metavariable* Grammar::metavariable(std::string_view name) const {
  const Metavariable* longest = nullptr;
  for (const Metavariable& declared : metavariables) {
    if (!is_decorated(name, declared.stem)) continue;
    if (longest == nullptr || declared.stem.size() > longest->stem.size()) longest = &declared;
  }
  return longest;
}

}  // namespace typecert::authoring
