#include "exporters/display/guide.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "checker/rules/sorting.hpp"
#include "exporters/display/phrase.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& builtin_display_files();

namespace {

using Word = rules::Token;
using Kind = rules::NameKind;
using Way = Guide::Way;

bool computes(const Expr& expr) {
  return expr.computes() || std::ranges::any_of(expr.arguments, computes);
}

/// Removes the name at the start of `text`.
std::string take_name(std::string_view& text) {
  std::string name;
  for (; !text.empty() && (std::isalnum(text[0] & 0xFF) != 0 || text[0] == '_');) {
    name += text[0];
    text.remove_prefix(1);
  }
  return name;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool found = text.starts_with(prefix);
  if (found) text.remove_prefix(prefix.size());
  return found;
}

class GuideReader {
 public:
  GuideReader(std::string_view text, const Calculus& calculus, Terms& terms)
      : in_(text), calculus_(calculus), terms_(terms) {}

  Guide read() {
    in_.expect("display");
    const std::string name = in_.name("the name of a calculus").name();
    in_.expect("version");
    if (in_.number(999'999'999) != calculus_.version || name != calculus_.name) return {};
    while (in_.peek().kind != Word::Kind::End) declaration();
    for (const auto& [key, way] : ways_) {
      if (way.is_declared) continue;
      way.first_use.reject("there is no 'show " + calculus_.sorts[key.first].name + " as " +
                           key.second + "'");
    }
    return std::move(guide_);
  }

 private:
  struct NamedWay {
    Way id;
    Word first_use;
    bool is_declared = false;
  };

  void declaration() {
    if (in_.accept("show")) return forms();
    if (in_.accept("find")) return sought();
    if (in_.accept("judgment")) return judgment_format();
    if (in_.accept("quote")) return each([&] { quoted(); });
    if (in_.accept("quiet")) return each([&] { guide_.quiet.insert(sort()); });
    if (in_.accept("splice")) return each([&] { spliced(); });
    if (in_.accept("library")) return each([&] { library(); });
    if (in_.accept("type")) return each([&] { guide_.types.insert(argument()); });
    if (in_.accept("interface")) return each([&] { guide_.interfaces.insert(argument()); });
    if (!in_.accept("comments")) in_.expected("a declaration");
    guide_.comment_open = in_.expect(Word::Kind::String, "what opens a comment").bytes();
    guide_.comment_close = in_.expect(Word::Kind::String, "what closes a comment").bytes();
  }

  template <class Item>
  void each(Item item) {
    for (item(); in_.accept(",");) item();
  }

  std::uint32_t named(Kind kind, const char* what) {
    return rules::resolve(calculus_, in_.name(std::string("a ") + what), kind, what);
  }
  SortId sort() { return SortId{named(Kind::Sort, "sort")}; }
  JudgmentId judgment() { return JudgmentId{named(Kind::Judgment, "judgment")}; }
  [[nodiscard]] bool next_is(Kind kind) const {
    const auto found = calculus_.names.find(in_.peek().text);
    return found != calculus_.names.end() && found->second.kind == kind;
  }

  /// A number in parentheses, below `count`.
  std::size_t position(std::size_t count) {
    in_.expect("(");
    if (count == 0) in_.peek().reject("this number is too large");
    const std::size_t number = in_.number(count - 1);
    in_.expect(")");
    return number;
  }

  std::pair<JudgmentId, std::size_t> argument() {
    const JudgmentId id = judgment();
    return {id, position(calculus_.judgments[id].parameters.size())};
  }

  void library() {
    const RuleId id{named(Kind::Rule, "rule")};
    guide_.library.emplace(id, position(calculus_.rules[id].premises.size()));
  }

  void quoted() {
    if (next_is(Kind::Sort)) {
      const auto& all = calculus_.sorts[sort()].constructors;
      guide_.quoted.insert(all.begin(), all.end());
    } else {
      guide_.quoted.insert(ConstructorId{named(Kind::Constructor, "constructor")});
    }
  }

  void spliced() {
    if (next_is(Kind::Rule)) {
      guide_.spliced.insert(RuleId{named(Kind::Rule, "rule")});
      return;
    }
    const JudgmentId id = judgment();
    for (std::uint32_t rule = 0; rule < calculus_.rules.size(); ++rule) {
      if (calculus_.rules[RuleId{rule}].conclusion.judgment == id)
        guide_.spliced.insert(RuleId{rule});
    }
  }

  static std::vector<FormatPiece> pieces(const Word& at, const Notation& notation,
                                         std::size_t arity) {
    try {
      return format_pieces(notation, "", arity);
    } catch (const Error& error) {
      at.reject(error.what());
    }
  }

  void judgment_format() {
    const JudgmentId id = judgment();
    const Word format = in_.expect(Word::Kind::String, "a format");
    guide_.formats[id] = {format.bytes()};
    pieces(format, guide_.formats[id], calculus_.judgments[id].parameters.size());
  }

  NamedWay& way(SortId of, const std::string& name, const Word& at) {
    const Way next{static_cast<std::uint32_t>(ways_.size() + 1)};
    return ways_.try_emplace({of, name}, NamedWay{next, at}).first->second;
  }

  void forms() {
    const SortId of = sort();
    Way id = Way::Usual;
    if (in_.accept("as")) {
      const Word name = in_.name("the name of a way to show it");
      NamedWay& declared = way(of, name.name(), name);
      declared.is_declared = true;
      id = declared.id;
    }
    for (in_.expect("|"), form(of, id); in_.accept("|");) form(of, id);
  }

  static Expr pattern(rules::Scope& scope, const rules::Syntax& syntax, SortId of) {
    Expr made = scope.check(syntax, of);
    if (computes(made)) syntax.token.reject("a pattern here cannot compute");
    return made;
  }

  void sought() {
    if (!guide_.forms.empty()) in_.peek().reject("'find' must come before the forms");
    const SortId of = sort();
    const rules::Syntax syntax = in_.expression();
    guide_.sought.push_back(pattern(found_, syntax, of));
    guide_.constants = found_.variables;
    if (std::ranges::any_of(found_.variables, [](auto& each) {
          return each.name != "_" && each.sort != SortId::Int;
        }))
      syntax.token.reject("only numbers can be found");
  }

  void form(SortId of, Way id) {
    rules::Scope scope = found_;
    const rules::Syntax head = in_.expression();
    Guide::Form made;
    made.way = id;
    made.pattern = pattern(scope, head, of);
    if (made.pattern.kind != Expr::Kind::Constructor)
      head.token.reject("a form's pattern must start with a constructor");
    std::vector<bool> is_part(scope.variables.size(), true);
    while (in_.accept("where")) {
      const Expr& value = made.conditions.emplace_back(condition(scope)).value;
      is_part.resize(scope.variables.size(),
                     value.kind == Expr::Kind::Variable && is_part[value.id]);
    }
    made.variables = scope.variables.size();
    format(made, scope.variables, is_part);
    if (in_.accept("key")) {
      const Word name = in_.name("a variable");
      made.key = made.holes.size();
      made.holes.push_back({variable(scope.variables, name.name(), name)});
    }
    guide_.forms.push_back(std::move(made));
  }

  static std::size_t variable(const std::vector<Variable>& variables, const std::string& name,
                              const Word& at) {
    const auto found = std::ranges::find(variables, name, &Variable::name);
    if (found == variables.end()) at.reject("the form has no variable '" + name + "'");
    return found - variables.begin();
  }

  Condition condition(rules::Scope& scope) {
    const rules::Syntax left = in_.expression();
    const bool binds = in_.accept("=");
    const rules::Syntax right =
        binds ? in_.expression() : rules::Syntax{{Word::Kind::Name, "true"}};
    const SortId of = binds ? scope.common_sort(left, right) : SortId::Bool;
    const std::size_t known = scope.variables.size();
    Expr value = scope.check(left, of);
    if (scope.variables.size() > known) scope.first_uses[known].reject("this has no value yet");
    return {std::move(value), pattern(scope, right, of)};
  }

  /// Numbers the placeholders, so that the rule language's own reader of formats can do the rest.
  void format(Guide::Form& made, const std::vector<Variable>& variables,
              const std::vector<bool>& is_part) {
    const Word at = in_.expect(Word::Kind::String, "a format");
    const std::string written = at.bytes();
    std::string numbered;
    std::set<std::size_t> bare;
    for (std::string_view rest = written; !rest.empty();) {
      numbered += rest[0];
      rest.remove_prefix(1);
      if (numbered.back() != '{' || rest.empty()) continue;
      if (std::isalnum(rest[0] & 0xFF) == 0 && !rest.starts_with("...")) continue;
      numbered += std::to_string(made.holes.size());
      made.holes.push_back(hole(rest, made, variables, is_part, at));
      if (made.holes.back().is_double || take_prefix(rest, ":b"))
        bare.insert(made.holes.size() - 1);
    }
    Notation notation{numbered};
    if (in_.accept("left")) notation.associates = Notation::Side::Left;
    if (in_.accept("right")) notation.associates = Notation::Side::Right;
    if (notation.associates != Notation::Side::None || in_.accept("level"))
      notation.level = static_cast<int>(in_.number(Notation::atomic - 1));
    made.level = notation.level;
    made.pieces = pieces(at, notation, made.holes.size());
    for (FormatPiece& piece : made.pieces) {
      if (piece.argument && bare.contains(*piece.argument)) piece.style = Token::bare;
    }
  }

  /// Reads "name", "...name" or "name/way" from the start of `rest`.
  Guide::Hole hole(std::string_view& rest, const Guide::Form& made,
                   const std::vector<Variable>& variables, const std::vector<bool>& is_part,
                   const Word& at) {
    Guide::Hole found;
    found.is_tail = take_prefix(rest, "...");
    const std::string name = take_name(rest);
    SortId of = made.pattern.sort;
    if (name != "this") {
      const std::size_t number = variable(variables, name, at);
      of = variables[number].sort;
      if (!is_part[number] && rest.starts_with('/'))
        at.reject("'" + name + "' is computed, so it can only be shown in the usual way");
      found.variable = number;
    }
    if (take_prefix(rest, "/")) found.way = way(of, take_name(rest), at).id;
    if (!found.variable && (made.way != Way::Usual || found.way == Way::Usual))
      at.reject("'this' can only lead from the usual way to a named one");
    found.is_double = take_prefix(rest, ":f");
    if (found.is_double && of != SortId::Int) at.reject("only a number can be shown with ':f'");
    return found;
  }

  rules::Parser in_;
  const Calculus& calculus_;
  Terms& terms_;
  rules::Scope found_{calculus_, terms_};
  Guide guide_;
  std::map<std::pair<SortId, std::string>, NamedWay> ways_;
};

}  // namespace

std::optional<Text> find_display_file(const Calculus& calculus, const std::string& rules_path) {
  if (rules_path.empty()) {
    const auto found = builtin_display_files().find(
        calculus.name + "-" + std::to_string(calculus.version) + "/display.txt");
    if (found == builtin_display_files().end()) return std::nullopt;
    return Text{found->first, std::string(found->second)};
  }
  const auto path = std::filesystem::path(rules_path).replace_filename("display.txt");
  std::error_code fault;
  if (!std::filesystem::is_regular_file(path, fault)) return std::nullopt;
  return read_text(path.string());
}

Guide load_guide(const Text& file, const Calculus& calculus, Terms& terms) {
  const Text ended{file.name, file.content + "\n"};
  try {
    return GuideReader(ended.content, calculus, terms).read();
  } catch (const rules::Flaw& flaw) {
    const std::size_t begin =
        std::min<std::size_t>(flaw.at.data() - ended.content.data(), file.content.size());
    throw Error(Status::Unavailable, flaw.message, ended.place(begin, begin + flaw.at.size()));
  }
}

}  // namespace typecert
