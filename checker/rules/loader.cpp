#include "checker/rules/loader.hpp"

#include <algorithm>
#include <deque>
#include <filesystem>
#include <mutex>
#include <utility>

#include "checker/rules/bodies.hpp"
#include "checker/rules/totality.hpp"
#include "checker/text/notation.hpp"

namespace typecert {

/// The files under schemas/, which the build compiles in.
const std::map<std::string, std::string_view>& builtin_rule_files();

namespace rules {
namespace {

using NameKind = Calculus::Name::Kind;
constexpr std::size_t max_names = 20'000;
constexpr std::size_t max_arguments = 100;
constexpr std::size_t max_files = 200;

/// Reads the declarations of all files, and then checks the bodies.
class Loader {
 public:
  explicit Loader(const Includer& includer) : includer_(includer) {
    for (const char* name : {"bool", "int", "string"}) sort_named({.text = name}, true);
    add_constructor({.text = "false"}, {"false", SortId::Bool});
    add_constructor({.text = "true"}, {"true", SortId::Bool});
  }

  Calculus load(Text text) {
    if (text.content.empty()) text.reject(0, "the rule file is empty");
    Parser in(files_.emplace_back(std::move(text)));
    in.expect("calculus");
    calculus_.name = in.name("the name of the calculus").name();
    in.expect("version");
    calculus_.version = in.number(999'999'999);
    declarations(in);

    check_sorts();
    std::vector<Token> names;
    for (std::uint32_t f = 0; f < functions_.size(); ++f) {
      define_function(calculus_, functions_[f], calculus_.functions[FunctionId{f}]);
      names.push_back(functions_[f].name);
    }
    check_termination(calculus_, names);
    for (std::uint32_t r = 0; r < rules_.size(); ++r)
      define_rule(calculus_, rules_[r], calculus_.rules[RuleId{r}]);
    for (const auto& [kind, syntax] : views_) define_view(kind, syntax);
    std::string all;
    for (const Text& file : files_) all += file.content;
    calculus_.sha256 = sha256(all);
    return std::move(calculus_);
  }

 private:
  void declarations(Parser& in) {
    while (in.peek().kind != Token::Kind::End) {
      if (in.accept("include")) {
        include(in.expect(Token::Kind::String, "a file name in quotes"));
      } else if (in.accept("sort")) {
        sort(in);
      } else if (in.accept("function")) {
        function(in);
      } else if (in.peek().text == "judgment" || in.peek().text == "claim") {
        judgment(in, in.take().text == "claim");
      } else if (in.accept("rule")) {
        rule(in);
      } else if (in.accept("view")) {
        const Token kind = in.name("'cell' or 'pointer'");
        views_.emplace_back(kind, in.assertion());
      } else {
        in.expected("'sort', 'function', 'judgment', 'claim', 'rule', 'view' or 'include'");
      }
    }
  }

  void include(const Token& name) {
    using Path = std::filesystem::path;
    const Path path = (Path(name.file->name).parent_path() / name.bytes()).lexically_normal();
    if (std::ranges::any_of(
            files_, [&](const Text& file) { return Path(file.name).lexically_normal() == path; }))
      return;
    if (files_.size() == max_files) name.reject("a calculus has at most 200 files");
    try {
      files_.push_back(includer_(path.string()));
    } catch (Error& error) {
      error.notes.push_back({"it is included here", name.file->place(name.offset)});
      throw;
    }
    Parser in(files_.back());
    declarations(in);
  }

  template <class Id>
  void declare(const Token& token, const std::string& name, NameKind kind, Id id) {
    if (calculus_.names.size() == max_names) token.reject("a calculus has at most 20000 names");
    if (!calculus_.names.emplace(name, Calculus::Name{kind, index(id)}).second) {
      token.reject("the name '" + name + "' is already taken");
    }
  }

  /// A sort gets its id at its first mention, which may come before its declaration.
  SortId sort_named(const Token& token, bool declares = false) {
    if (!calculus_.names.contains(token.text)) {
      declare(token, token.name(), NameKind::Sort, calculus_.sorts.next_id());
      calculus_.sorts.push_back({token.name()});
      sort_places_.push_back(token);
    }
    const SortId id{resolve(calculus_, token, NameKind::Sort, "sort")};
    if (declares && !declared_.insert(id).second) token.reject("this sort is already declared");
    if (declares) sort_places_[id] = token;
    return id;
  }

  void parameter(Parser& in, std::vector<SortId>& sorts) {
    if (sorts.size() == max_arguments) in.peek().reject("a declaration has at most 100 arguments");
    sorts.push_back(sort_named(in.name("a sort")));
  }

  void add_constructor(const Token& token, Constructor constructor) {
    declare(token, constructor.name, NameKind::Constructor, calculus_.constructors.next_id());
    calculus_.sorts[constructor.sort].constructors.push_back(calculus_.constructors.next_id());
    for (const FormatPiece& piece :
         format_pieces(constructor.notation, "", constructor.parameters.size())) {
      collect_words(piece.text, calculus_.notation_words);
    }
    if (std::ranges::count(constructor.parameters, SortId::Bool) > 0)
      calculus_.notation_words.insert({"true", "false"});
    calculus_.constructors.push_back(std::move(constructor));
  }

  static Notation notation(Parser& in, std::size_t arity) {
    if (in.peek().kind != Token::Kind::String) return {};
    const Token format = in.take();
    Notation result{format.bytes()};
    if (in.accept("left")) result.associates = Notation::Side::Left;
    if (result.associates == Notation::Side::None && in.accept("right"))
      result.associates = Notation::Side::Right;
    if (result.associates != Notation::Side::None || in.accept("level")) {
      result.level = static_cast<int>(in.number(Notation::atomic - 1));
    }
    try {
      format_pieces(result, "", arity);
    } catch (const Error& error) {
      format.reject(error.what());
    }
    return result;
  }

  void sort(Parser& in) {
    const Token name = in.name("the name of a sort");
    const SortId id = sort_named(name, true);
    in.expect("=");
    if (in.accept("list")) {
      add_constructor(name, {name.name() + "_nil", id});
      add_constructor(name, {name.name() + "_cons", id, {sort_named(in.name("a sort")), id}});
      calculus_.sorts[id].is_list = true;
      if (in.peek().kind == Token::Kind::String) calculus_.sorts[id].separator = in.take().bytes();
      return;
    }
    in.accept("|");
    for (bool more = true; more; more = in.accept("|")) {
      const Token token = in.name("a constructor");
      if (!is_constructor_name(token.text))
        token.reject("a constructor starts with a capital letter");
      Constructor constructor{token.name(), id};
      if (in.accept("(")) in.sequence(")", [&] { parameter(in, constructor.parameters); });
      constructor.notation = notation(in, constructor.parameters.size());
      add_constructor(token, std::move(constructor));
    }
  }

  void function(Parser& in) {
    FunctionText text{in.name("the name of a function")};
    if (is_constructor_name(text.name.text))
      text.name.reject("only a constructor starts with a capital letter");
    declare(text.name, text.name.name(), NameKind::Function, calculus_.functions.next_id());
    Function function{text.name.name(), {}};
    in.expect("(");
    in.sequence(")", [&] { parameter(in, function.parameters); });
    in.expect(":");
    function.result = sort_named(in.name("a sort"));
    while (in.accept("|")) {
      Syntax left = in.assertion();
      in.expect("=");
      text.equations.emplace_back(std::move(left), in.expression());
    }
    calculus_.functions.push_back(std::move(function));
    functions_.push_back(std::move(text));
  }

  void judgment(Parser& in, bool is_claim) {
    const Token name = in.name("the name of a judgment");
    declare(name, name.name(), NameKind::Judgment, calculus_.judgments.next_id());
    Judgment judgment{.name = name.name(), .is_claim = is_claim};
    in.expect("(");
    in.sequence(")", [&] {
      if (in.peek().text != "in" && in.peek().text != "out") in.expected("'in' or 'out'");
      judgment.is_output.push_back(in.take().text == "out");
      parameter(in, judgment.parameters);
    });
    judgment.notation = notation(in, judgment.parameters.size());
    calculus_.judgments.push_back(std::move(judgment));
  }

  void rule(Parser& in) {
    RuleText text;
    while (in.accept("choose") || (!text.witnesses.empty() && in.accept(","))) {
      const Token variable = in.name("a variable");
      in.expect(":");
      text.witnesses.emplace_back(variable, sort_named(in.name("a sort")));
    }
    while (in.peek().kind != Token::Kind::Dashes) {
      const bool is_condition = in.accept("where");
      text.lines.push_back({is_condition ? in.expression() : in.assertion(), is_condition});
      if (is_condition && in.accept("=")) text.lines.back().right = in.expression();
    }
    in.take();
    const Token name = in.name("the name of the rule");
    declare(name, name.name(), NameKind::Rule, calculus_.rules.next_id());
    text.conclusion = in.assertion();
    calculus_.rules.push_back({name.name()});
    rules_.push_back(std::move(text));
  }

  void define_view(const Token& kind, const Syntax& syntax) {
    const bool cell = kind.text == "cell";
    if (!cell && kind.text != "pointer") kind.reject("expected 'cell' or 'pointer'");
    const std::uint32_t id =
        cell ? resolve(calculus_, syntax.token, NameKind::Judgment, "judgment")
             : resolve(calculus_, syntax.token, NameKind::Constructor, "constructor");
    const std::size_t arity = cell ? calculus_.judgments[JudgmentId{id}].parameters.size()
                                   : calculus_.constructors[ConstructorId{id}].parameters.size();
    std::vector<std::size_t> at;
    for (const Expr& n : Scope(calculus_, calculus_.constants)
                             .check_arguments(syntax, std::vector(cell ? 3 : 1, SortId::Int))) {
      at.push_back(Terms::is_small(n.constant) ? Terms::small(n.constant) : arity);
      if (at.back() >= arity) syntax.token.reject("there is no such argument position");
    }
    if (cell) calculus_.cell_views.push_back({JudgmentId{id}, at[0], at[1], at[2]});
    if (!cell) calculus_.pointer_views.push_back({ConstructorId{id}, at[0]});
  }

  /// Every sort must be declared and, since HOL has no empty types, have a term.
  void check_sorts() const {
    std::set<SortId> inhabited = {SortId::Int, SortId::String};
    for (std::size_t before = 0; std::exchange(before, inhabited.size()) != inhabited.size();) {
      for (const Constructor& constructor : calculus_.constructors) {
        if (std::ranges::all_of(constructor.parameters, [&](SortId s) {
              return inhabited.contains(s) || !declared_.contains(s);
            })) {
          inhabited.insert(constructor.sort);
        }
      }
    }
    for (SortId id{}; id < calculus_.sorts.next_id(); id = SortId{index(id) + 1}) {
      if (!declared_.contains(id))
        sort_places_[id].reject("there is no sort '" + sort_places_[id].name() + "'");
      if (!inhabited.contains(id)) sort_places_[id].reject("this sort has no finite term");
    }
  }

  const Includer& includer_;
  Calculus calculus_;
  std::deque<Text> files_;
  std::set<SortId> declared_;
  Table<SortId, Token> sort_places_;
  std::vector<FunctionText> functions_;
  std::vector<RuleText> rules_;
  std::vector<std::pair<Token, Syntax>> views_;
};

}  // namespace
}  // namespace rules

std::shared_ptr<const Calculus> load_rules(Text text, const Includer& includer) {
  return std::make_shared<const Calculus>(rules::Loader(includer).load(std::move(text)));
}

std::shared_ptr<const Calculus> load_rule_file(const std::string& path, const Limits& limits) {
  const Includer read = [&](const std::string& file) { return read_text(file, limits); };
  return load_rules(read(path), read);
}

ParsedAssertion parse_assertion(const Calculus& calculus, Terms& terms, const Text& text) {
  rules::Parser in(text);
  rules::Syntax syntax = in.assertion();
  in.expect(rules::Token::Kind::End, "the end of the goal");
  const JudgmentId id{resolve(calculus, syntax.token, rules::NameKind::Judgment, "judgment")};
  const std::vector<bool>& is_output = calculus.judgments[id].is_output;
  if (std::ssize(syntax.arguments) == std::count(is_output.begin(), is_output.end(), false)) {
    const rules::Syntax blank{{rules::Token::Kind::Name, "_", &text, 0}};
    for (std::ptrdiff_t i = 0; i < std::ssize(is_output); ++i) {
      if (is_output[i]) syntax.arguments.insert(syntax.arguments.begin() + i, blank);
    }
  }
  rules::Scope scope(calculus, terms);
  return {scope.assertion(syntax), scope.variables};
}

std::shared_ptr<const Calculus> builtin_calculus(const std::string& name, std::uint64_t version) {
  static std::mutex mutex;
  static std::map<std::string, std::shared_ptr<const Calculus>> loaded;
  const std::string main = name + "-" + std::to_string(version) + "/main.rules";
  if (!builtin_rule_files().contains(main)) {
    throw Error(Status::Rejected, "version " + std::to_string(version) + " of the calculus \"" +
                                      escape(name) +
                                      "\" is not built in; give its rule file with --rules");
  }
  const Includer read = [](const std::string& path) {
    return Text{path, std::string(builtin_rule_files().at(path))};
  };
  const std::lock_guard lock(mutex);
  if (!loaded[main]) loaded[main] = load_rules(read(main), read);
  return loaded[main];
}

}  // namespace typecert
