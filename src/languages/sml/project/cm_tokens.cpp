#include "src/languages/sml/project/cm_tokens.hpp"

#include <algorithm>
#include <charconv>

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Kind = CmToken::Kind;

/// In the order of `TopDec::Space`.
constexpr std::array<std::string_view, 3> spaces = {"structure", "signature", "functor"};
constexpr std::array<std::string_view, 6> directives = {"if",    "elif",  "else",
                                                        "endif", "error", "line"};
constexpr std::array<std::string_view, 7> long_marks = {"<=", ">=", "<>", "==", "!=", "&&", "||"};

bool in_name(char c) { return std::isalnum(c & 0xFF) != 0 || c == '_' || c == '\''; }
bool in_path(char c) {
  return in_name(c) || (c & 0x80) != 0 ||
         std::string_view(".;,!%&$+/<=>?@~|#*-^").find(c) != std::string_view::npos;
}

class Scanner {
 public:
  Scanner(const Text& file, std::uint32_t source)
      : file_(file), text_(file.content), source_(source) {}

  std::vector<CmToken> run() {
    for (skip_blanks_and_comments(file_, at_); at_ < text_.size();
         skip_blanks_and_comments(file_, at_)) {
      if (!directive()) token();
    }
    add(Kind::End, at_);
    return std::move(tokens_);
  }

 private:
  void add(Kind kind, std::size_t begin) {
    add(kind, begin, std::string(text_.substr(begin, at_ - begin)));
  }
  void add(Kind kind, std::size_t begin, std::string text) {
    const Span span{source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(at_)};
    tokens_.push_back({kind, std::move(text), span});
  }
  void pass(bool (*belongs)(char)) {
    while (at_ < text_.size() && belongs(text_[at_])) ++at_;
  }

  void token() {
    const std::size_t begin = at_;
    const char first = text_[at_];
    if (first == '"') return add(Kind::Quoted, begin, string_constant(file_, at_));
    if (first == '(' || first == ')' || first == ':') return ++at_, add(Kind::Mark, begin);
    const bool names_module = !tokens_.empty() && tokens_.back().kind == Kind::Word &&
                              std::ranges::count(spaces, tokens_.back().text) != 0;
    pass(names_module ? in_name : in_path);
    if (at_ == begin) file_.reject(at_, "found " + file_.describe(at_) + ", which starts no word");
    add(Kind::Word, begin);
  }

  bool directive() {
    const std::size_t begin = at_;
    if (text_[at_] != '#') return false;
    const std::size_t word = at_ = std::min(text_.find_first_not_of(" \t", at_ + 1), text_.size());
    pass(in_name);
    const std::string name(text_.substr(word, at_ - word));
    if (std::ranges::count(directives, name) == 0) return at_ = begin, false;
    const std::size_t end = std::min(text_.find('\n', at_), text_.size());
    if (name == "line") return at_ = end, true;
    add(Kind::Directive, begin, name);
    if (name == "error") {
      const std::size_t message = std::min(text_.find_first_not_of(" \t", at_), end);
      at_ = end;
      add(Kind::Quoted, message);
      return true;
    }
    for (skip_blanks_and_comments(file_, at_); at_ < end; skip_blanks_and_comments(file_, at_)) {
      const std::size_t start = at_;
      pass(in_name);
      const bool is_word = at_ > start;
      if (!is_word) at_ += std::ranges::count(long_marks, text_.substr(at_, 2)) != 0 ? 2 : 1;
      add(is_word ? Kind::Word : Kind::Mark, start);
    }
    const auto place = static_cast<std::uint32_t>(end);
    tokens_.push_back({Kind::EndOfLine, {}, {source_, place, place}});
    return true;
  }

  const Text& file_;
  std::string_view text_;
  std::uint32_t source_;
  std::size_t at_ = 0;
  std::vector<CmToken> tokens_;
};

enum class Operation {
  Or,
  And,
  Equal,
  Unequal,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo
};

struct Operator {
  std::string_view spelling;
  int level;
  Operation operation;
};

constexpr int comparison_level = 2;
constexpr std::array<Operator, 19> operators = {{
    {"orelse", 0, Operation::Or},  {"||", 0, Operation::Or},      {"andalso", 1, Operation::And},
    {"&&", 1, Operation::And},     {"=", 2, Operation::Equal},    {"==", 2, Operation::Equal},
    {"<>", 2, Operation::Unequal}, {"!=", 2, Operation::Unequal}, {"<", 2, Operation::Less},
    {"<=", 2, Operation::AtMost},  {">", 2, Operation::Greater},  {">=", 2, Operation::AtLeast},
    {"+", 3, Operation::Add},      {"-", 3, Operation::Subtract}, {"*", 4, Operation::Multiply},
    {"div", 4, Operation::Divide}, {"/", 4, Operation::Divide},   {"mod", 4, Operation::Modulo},
    {"%", 4, Operation::Modulo},
}};

/// Numbers stay below this, so that no operation on two of them overflows.
constexpr std::int64_t bound = std::int64_t{1} << 31;

std::int64_t floor_quotient(std::int64_t a, std::int64_t b) {
  return a / b - (a % b != 0 && (a < 0) != (b < 0) ? 1 : 0);
}

std::int64_t truth(bool value) { return value ? 1 : 0; }

std::int64_t apply(Operation operation, std::int64_t a, std::int64_t b) {
  switch (operation) {
    case Operation::Or: return truth(a != 0 || b != 0);
    case Operation::And: return truth(a != 0 && b != 0);
    case Operation::Equal: return truth(a == b);
    case Operation::Unequal: return truth(a != b);
    case Operation::Less: return truth(a < b);
    case Operation::AtMost: return truth(a <= b);
    case Operation::Greater: return truth(a > b);
    case Operation::AtLeast: return truth(a >= b);
    case Operation::Add: return a + b;
    case Operation::Subtract: return a - b;
    case Operation::Multiply: return a * b;
    case Operation::Divide: return floor_quotient(a, b);
    case Operation::Modulo: break;
  }
  return a - b * floor_quotient(a, b);
}

}  // namespace

CmTokens::CmTokens(const Reader& reader, Span whole, Defined defined)
    : reader_(reader),
      defined_(std::move(defined)),
      tokens_(Scanner(reader.text(whole), whole.source).run()) {}

const CmToken& CmTokens::peek(std::size_t ahead) const {
  return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
}

const CmToken& CmTokens::take() {
  const CmToken& token = peek();
  if (token.kind != Kind::End) ++at_;
  return token;
}

bool CmTokens::at(std::string_view word, std::size_t ahead) const {
  const CmToken& token = peek(ahead);
  if (token.kind != Kind::Word && token.kind != Kind::Mark) return false;
  if (token.text == word) return true;
  if (word != "group" && word != "library" && word != "source" && word != "is") return false;
  return std::ranges::equal(token.text, word, {}, [](char c) { return std::tolower(c & 0xFF); });
}

bool CmTokens::accept(std::string_view word) {
  if (!at(word)) return false;
  take();
  return true;
}

void CmTokens::expect(std::string_view word) {
  if (!accept(word)) expected("'" + std::string(word) + "'");
}

void CmTokens::expected(const std::string& what) const {
  const CmToken& token = peek();
  std::string found = (token.kind == Kind::Directive ? "'#" : "'") + token.text.substr(0, 60) + "'";
  if (token.kind == Kind::End) found = "the end of the file";
  if (token.kind == Kind::EndOfLine) found = "the end of the line";
  reader_.fail(token.span, "expected " + what + ", found " + found);
}

bool CmTokens::at_path() const { return peek().kind == Kind::Word || peek().kind == Kind::Quoted; }

const CmToken& CmTokens::path() {
  if (!at_path()) expected("a path");
  return take();
}

std::optional<Symbol> CmTokens::symbol() {
  if (at("funsig")) {
    reader_.fail(peek().span, "SML/NJ's functor signatures are not supported", Status::Limit);
  }
  for (std::size_t space = 0; space < spaces.size(); ++space) {
    if (!accept(spaces[space])) continue;
    if (peek().kind != Kind::Word) expected("a name");
    return Symbol{static_cast<TopDec::Space>(space), take().text};
  }
  return std::nullopt;
}

std::vector<CmOption> CmTokens::options() {
  const Nested nested;
  std::vector<CmOption> all;
  if (!accept("(")) return all;
  while (!accept(")")) {
    if (!at_path()) expected("an option or ')'");
    CmOption& option = all.emplace_back(CmOption{take(), {}});
    if (accept(":")) option.parts = at("(") ? options() : std::vector{CmOption{path(), {}}};
  }
  return all;
}

bool CmTokens::at_directive(std::string_view name) const {
  return peek().kind == Kind::Directive && peek().text == name;
}

void CmTokens::guarded(const std::function<bool()>& item) {
  const Nested nested;
  for (;;) {
    if (at_directive("error")) reader_.fail(peek().span, "#error " + peek(1).text);
    if (at_directive("if")) {
      conditional(item);
    } else if (peek().kind == Kind::Directive || !item()) {
      return;
    }
  }
}

void CmTokens::conditional(const std::function<bool()>& item) {
  const Span opener = peek().span;
  for (bool taken = false, last = false; !at_directive("endif");) {
    if (peek().kind == Kind::End) reader_.fail(opener, "this #if has no #endif");
    if (last || peek().kind != Kind::Directive) expected("'#endif'");
    last = take().text == "else";
    const bool chosen = !taken && (last || condition());
    while (take().kind != Kind::EndOfLine) continue;
    chosen ? guarded(item) : skip_branch();
    taken = taken || chosen;
  }
  while (take().kind != Kind::EndOfLine) continue;
}

void CmTokens::skip_branch() {
  for (std::size_t depth = 0; peek().kind != Kind::End; take()) {
    const bool ends = at_directive("endif");
    if (depth == 0 && (ends || at_directive("elif") || at_directive("else"))) return;
    if (ends) --depth;
    if (at_directive("if")) ++depth;
  }
}

bool CmTokens::condition() {
  const bool holds = expression(0) != 0;
  if (peek().kind != Kind::EndOfLine) expected("an operator or the end of the line");
  return holds;
}

std::int64_t CmTokens::expression(int level) {
  const Nested nested;
  std::int64_t value = operand();
  for (;;) {
    const auto* const next =
        std::ranges::find_if(operators, [&](const Operator& it) { return at(it.spelling); });
    if (next == operators.end() || next->level < level) return value;
    const Span span = take().span;
    const std::int64_t right = expression(next->level + 1);
    if (next->operation >= Operation::Divide && right == 0) reader_.fail(span, "division by zero");
    value = apply(next->operation, value, right);
    if (std::abs(value) >= bound) reader_.fail(span, "this result is too large");
  }
}

std::int64_t CmTokens::operand() {
  const Nested nested;
  if (accept("not") || accept("!")) return truth(expression(comparison_level) == 0);
  if (accept("~") || accept("-")) return -operand();
  if (accept("(")) {
    const std::int64_t value = expression(0);
    expect(")");
    return value;
  }
  if (accept("defined")) {
    expect("(");
    const std::optional<Symbol> module = symbol();
    if (!module && peek().kind != Kind::Word) expected("a name");
    const bool defined = module ? defined_(*module) : variable(take().text).has_value();
    expect(")");
    return truth(defined);
  }
  if (peek().kind != Kind::Word) expected("a number, a variable or 'defined'");
  const std::string_view word = peek().text;
  std::int64_t value = word == "true" ? 1 : variable(word).value_or(0);
  if (std::isdigit(word[0] & 0xFF) != 0) {
    const auto read = std::from_chars(word.begin(), word.end(), value);
    if (read.ec != std::errc{} || read.ptr != word.end() || value >= bound)
      expected("a small number");
  }
  take();
  return value;
}

// As in SML/NJ 110.99 on 64-bit Linux, whatever this machine is.
std::optional<std::int64_t> CmTokens::variable(std::string_view name) const {
  constexpr std::array<std::string_view, 5> ones = {"NEW_CM", "OPSYS_UNIX", "ARCH_AMD64",
                                                    "LITTLE_ENDIAN", "SIZE_64"};
  if (std::ranges::count(ones, name) != 0) return 1;
  if (reader_.dialect != Dialect::SmlNJ) return std::nullopt;
  if (name == "SMLNJ_VERSION") return 110;
  if (name == "SMLNJ_MINOR_VERSION") return 99;
  return std::nullopt;
}

}  // namespace typecert::sml
