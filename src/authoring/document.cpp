#include "src/authoring/document.hpp"

#include <algorithm>
#include <filesystem>

#include "checker/text/notation.hpp"

namespace typecert::authoring {
namespace {

constexpr std::size_t most_files = 200;
constexpr std::size_t most_arguments = 100;
constexpr int deepest_sort = 20;

/// Reads the tokens of declarations.
class Cursor {
 public:
  explicit Cursor(const Passage& passage) : passage(passage), at(passage.skip(0)) {}

  [[nodiscard]] bool ended() const { return at == passage.text.size(); }
  [[nodiscard]] std::string_view peek() const {
    return std::string_view(passage.text).substr(at, passage.token_end(at) - at);
  }
  [[nodiscard]] bool at_name() const {
    return passage.name_end(at) > at && !is_digit(passage.text[at]) && !starts_declaration(at);
  }
  [[nodiscard]] bool starts_line(std::size_t offset) const {
    const std::size_t last = passage.extent(0, offset).end - passage.base;
    return last == 0 || passage.text.find('\n', last) < offset;
  }
  [[nodiscard]] bool starts_declaration(std::size_t offset) const {
    const std::string_view word = passage.name_at(offset);
    const std::size_t next = passage.skip(offset + word.size());
    if (word == "include") return passage.has(next, "\"");
    if (word == "view")
      return passage.name_at(next) == "cell" || passage.name_at(next) == "pointer";
    return word == "sort" || word == "function" || word == "judgment" || word == "claim" ||
           word == "rule" || word == "metavar";
  }

  Word take(std::size_t end) {
    Word word{passage.text.substr(at, end - at), passage.extent(at, end)};
    at = passage.skip(end);
    return word;
  }
  bool accept(std::string_view text) {
    if (peek() != text) return false;
    take(at + text.size());
    return true;
  }
  void expect(std::string_view text) {
    if (!accept(text)) passage.expected(at, "'" + std::string(text) + "'");
  }
  Word name(const std::string& what) {
    if (!at_name()) passage.expected(at, what);
    return take(passage.name_end(at));
  }
  Word number(std::size_t most_digits) {
    if (ended() || !std::ranges::all_of(peek(), is_digit)) passage.expected(at, "a number");
    Word word = take(passage.name_end(at));
    if (word.text.size() > most_digits) word.extent.reject("this number is too large");
    return word;
  }
  std::optional<Word> string() {
    const std::size_t end = passage.string_end(at);
    if (end == at) return std::nullopt;
    const std::string bytes = passage.unescape(at + 1, end - 1);
    return Word{bytes, take(end).extent};
  }

  /// Calls `item` for each of the comma-separated items up to the closing parenthesis.
  void arguments(const std::function<void()>& item) {
    if (accept(")")) return;
    std::size_t count = 0;
    do {
      if (++count > most_arguments) passage.expected(at, "at most 100 arguments");
      item();
    } while (accept(","));
    expect(")");
  }

  SortText sort(int depth = 0) {
    if (depth > deepest_sort) passage.expected(at, "a sort that nests at most 20 deep");
    if (peek() == "(") {
      SortText tuple{take(at + 1)};
      arguments([&] { tuple.parts.push_back(sort(depth + 1)); });
      if (tuple.parts.empty()) tuple.head.extent.reject("a tuple has two parts or more");
      return tuple.parts.size() == 1 ? tuple.parts[0] : tuple;
    }
    SortText result{name("a sort")};
    const std::string& head = result.head.text;
    const int count = head == "map" ? 2 : head == "list" || head == "option" ? 1 : 0;
    if (!at_name() && peek() != "(") return result;
    for (int n = 0; n < count; ++n) result.parts.push_back(sort(depth + 1));
    return result;
  }

  Notation notation(std::size_t arity) {
    const std::optional<Word> format = string();
    if (!format) return {};
    Notation result{format->text};
    if (accept("left")) {
      result.associates = Notation::Side::Left;
    } else if (accept("right")) {
      result.associates = Notation::Side::Right;
    }
    if (result.associates != Notation::Side::None || accept("level")) {
      result.level = std::stoi(number(3).text);
    }
    try {
      format_pieces(result, "", arity);
    } catch (const Error& error) {
      format->extent.reject(error.what());
    }
    return result;
  }

  const Passage& passage;
  std::size_t at;
};

/// Takes `choose` and its variables from the start of what stands above a rule's bar.
void read_witnesses(RuleText& rule) {
  Cursor in(rule.above);
  while (in.accept("choose") || (!rule.witnesses.empty() && in.accept(","))) {
    const Word variable = in.name("a variable");
    rule.witnesses.emplace_back(variable, in.accept(":") ? in.sort() : SortText{variable});
  }
  rule.above = rule.above.part(in.at, rule.above.text.size());
}

class Reader {
 public:
  Reader(Document& document, const Includer& includer, Text text)
      : document_(document),
        includer_(includer),
        passage_(Passage::of(document.files.emplace_back(std::move(text)))),
        in_(passage_) {}

  void header() {
    if (passage_.text.empty()) passage_.file->reject(0, "the rule file is empty");
    in_.expect("calculus");
    document_.name = in_.name("the name of the calculus");
    in_.expect("version");
    document_.version = in_.number(9);
  }

  void declarations() {
    while (!in_.ended()) {
      if (!in_.starts_declaration(in_.at)) {
        row();
      } else if (in_.accept("include")) {
        include();
      } else if (in_.accept("metavar")) {
        metavariables();
      } else if (in_.accept("sort")) {
        sort();
      } else if (in_.accept("function")) {
        function();
      } else if (in_.accept("rule")) {
        rule();
      } else if (in_.peek() == "view") {
        view();
      } else {
        judgment();
      }
    }
  }

 private:
  [[nodiscard]] std::size_t next_token(std::size_t at) const {
    return passage_.skip(passage_.token_end(at));
  }
  [[nodiscard]] bool follows_blank_line(std::size_t at) const {
    const std::size_t last = passage_.extent(0, at).end;
    return std::count(passage_.text.data() + last, passage_.text.data() + at, '\n') > 1;
  }
  /// The end of the row of a figure that starts at `at`, or `at` if that paragraph has no bar.
  [[nodiscard]] std::size_t row_end(std::size_t at) const {
    bool has_bar = false;
    std::size_t end = at;
    for (; end < passage_.text.size(); end = next_token(end)) {
      if (end > at && follows_blank_line(end)) break;
      if (in_.starts_declaration(end) && (!has_bar || in_.starts_line(end))) break;
      has_bar = has_bar || passage_.has(end, "---");
    }
    return has_bar ? end : at;
  }
  /// The text up to the next declaration or figure.
  Passage body() {
    const std::size_t begin = in_.at;
    while (!in_.ended() && !in_.starts_declaration(in_.at) &&
           !(follows_blank_line(in_.at) && row_end(in_.at) > in_.at)) {
      in_.at = next_token(in_.at);
    }
    return passage_.part(begin, in_.at);
  }

  void include() {
    using Path = std::filesystem::path;
    const Word name = in_.string().value_or(Word{});
    const Path path = (Path(passage_.file->name).parent_path() / name.text).lexically_normal();
    for (const Text& file : document_.files) {
      if (Path(file.name).lexically_normal() == path) return;
    }
    if (document_.files.size() == most_files)
      name.extent.reject("a calculus has at most 200 files");
    Text text;
    try {
      text = includer_(path.string());
    } catch (Error& error) {
      error.notes.push_back({"it is included here", name.extent.place()});
      throw;
    }
    Reader(document_, includer_, std::move(text)).declarations();
  }

  void metavariables() {
    do {
      std::vector<Word> names = {in_.name("a metavariable")};
      while (in_.accept(",")) names.push_back(in_.name("a metavariable"));
      in_.expect(":");
      const SortText sort = in_.sort();
      for (const Word& name : names) document_.metavariables.emplace_back(name, sort);
    } while (in_.at_name() && !in_.starts_line(in_.at));
  }

  void sort() {
    SortDeclaration& sort = document_.sorts.emplace_back();
    sort.name = in_.name("the name of a sort");
    in_.expect("=");
    if (!in_.accept("|") && !is_capital(passage_.text[in_.at])) {
      const SortText definition = in_.sort();
      sort.definition = definition;
      if (definition.head.text == "(") {
        sort.notation = in_.notation(definition.parts.size());
      } else if (const std::optional<Word> separator = in_.string()) {
        if (definition.parts.empty() || definition.head.text == "option") {
          separator->extent.reject("only a list, a map or a tuple can have a format here");
        }
        sort.notation.format = separator->text;
      }
      if (definition.parts.empty() && (in_.peek() == "|" || in_.peek() == "(")) {
        definition.head.extent.reject("a constructor starts with a capital letter");
      }
      return;
    }
    do {
      sort.constructors.push_back(constructor());
    } while (in_.accept("|"));
  }

  ConstructorText constructor() {
    ConstructorText result{in_.name("a constructor")};
    if (!is_capital(result.name.text[0])) {
      result.name.extent.reject("a constructor starts with a capital letter");
    }
    if (in_.accept("(")) in_.arguments([&] { result.parameters.push_back(in_.sort()); });
    result.notation = in_.notation(result.parameters.size());
    result.is_variable = in_.accept("variable");
    while (in_.accept("binds")) {
      BinderText& binder = result.binders.emplace_back();
      binder.variable = in_.name("the constructor of a variable");
      in_.expect("(");
      binder.name = in_.name("the argument that holds the bound name");
      in_.expect(")");
      in_.expect("in");
      do {
        binder.scope.push_back(in_.name("an argument in which it is bound"));
      } while (in_.accept(","));
    }
    return result;
  }

  void function() {
    FunctionText result{in_.name("the name of a function")};
    if (is_capital(result.name.text[0])) {
      result.name.extent.reject("only a constructor starts with a capital letter");
    }
    in_.expect("(");
    in_.arguments([&] { result.parameters.push_back(in_.sort()); });
    in_.expect(":");
    result.result = in_.sort();
    result.notation = in_.notation(result.parameters.size());
    if (in_.peek() != "|") passage_.expected(in_.at, "'|' and an equation");
    result.equations = body();
    document_.functions.push_back(std::move(result));
  }

  void judgment() {
    const bool is_claim = in_.take(passage_.name_end(in_.at)).text == "claim";
    JudgmentText result{in_.name("the name of a judgment"), is_claim};
    in_.expect("(");
    in_.arguments([&] {
      const bool is_output = in_.accept("out");
      if (!is_output && !in_.accept("in")) passage_.expected(in_.at, "'in' or 'out'");
      result.is_output.push_back(is_output);
      result.parameters.push_back(in_.sort());
    });
    result.notation = in_.notation(result.parameters.size());
    document_.judgments.push_back(std::move(result));
  }

  void rule() {
    const std::size_t begin = in_.at;
    for (; !passage_.has(in_.at, "---"); in_.at = next_token(in_.at)) {
      if (in_.ended() || in_.starts_declaration(in_.at))
        passage_.expected(in_.at, "the rule's bar");
    }
    const Passage above = passage_.part(begin, in_.at);
    in_.take(std::min(passage_.text.find_first_not_of('-', in_.at), passage_.text.size()));
    if (!in_.at_name()) passage_.expected(in_.at, "the name of the rule");
    const Word name = in_.take(passage_.rule_name_end(in_.at));
    const Passage below = body();
    if (below.text.empty()) passage_.expected(in_.at, "the rule's conclusion");
    read_witnesses(document_.rules.emplace_back(RuleText{name, above, below}));
  }

  void row() {
    const std::size_t end = row_end(in_.at);
    if (end == in_.at) {
      passage_.expected(in_.at,
                        "'sort', 'metavar', 'function', 'judgment', 'claim', 'rule', 'view', "
                        "'include' or a row of rules");
    }
    for (RuleText& rule : read_row(passage_.part(in_.at, end))) {
      read_witnesses(document_.rules.emplace_back(std::move(rule)));
    }
    in_.at = end;
  }

  void view() {
    const std::size_t close = passage_.text.find(')', in_.at);
    if (close == std::string::npos) passage_.expected(passage_.text.size(), "')'");
    document_.views.push_back(in_.take(close + 1));
  }

  Document& document_;
  const Includer& includer_;
  Passage passage_;
  Cursor in_;
};

}  // namespace

std::unique_ptr<const Document> read_document(Text text, const Includer& includer) {
  auto document = std::make_unique<Document>();
  Reader reader(*document, includer, std::move(text));
  reader.header();
  reader.declarations();
  return document;
}

}  // namespace typecert::authoring
