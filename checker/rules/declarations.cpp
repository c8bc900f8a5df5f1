#include "checker/rules/declarations.hpp"

#include <algorithm>

#include "checker/kernel/digest.hpp"
#include "checker/rules/bodies.hpp"

namespace typecert::rules {
namespace {

constexpr std::size_t max_names = 20'000;
constexpr std::size_t max_files = 200;
constexpr std::size_t max_arguments = 100;

/// Reads the declarations of all files, and then checks the bodies.
class Loader {
 public:
  Loader(const Opener& open, Decorations& decorations) : open_(open), decorations_(decorations) {
    for (const char* name : {"bool", "int", "string"}) sort_named({.text = name}, true);
    add_constructor({.text = "false"}, {"false", SortId::Bool});
    add_constructor({.text = "true"}, {"true", SortId::Bool});
  }

  Calculus load(const File& main) {
    if (main.text.empty()) throw Flaw{"the rule file is empty", main.text};
    Parser in(main.text);
    in.expect("calculus");
    calculus_.name = in.name("the name of the calculus").name();
    in.expect("version");
    calculus_.version = in.number(999'999'999);
    declarations(main, in);

    check_sorts();
    for (std::uint32_t f = 0; f < functions_.size(); ++f)
      define_function(calculus_, functions_[f], calculus_.functions[FunctionId{f}]);
    check_termination(calculus_, functions_);
    for (std::uint32_t r = 0; r < rules_.size(); ++r)
      define_rule(calculus_, rules_[r], calculus_.rules[RuleId{r}]);
    calculus_.sha256 = sha256(all_text_);
    return std::move(calculus_);
  }

 private:
  void declarations(const File& file, Parser& in) {
    all_text_ += file.text;
    while (in.peek().kind != Token::Kind::End) {
      if (in.accept("include")) {
        include(file, in.expect(Token::Kind::String, "a file name in quotes"));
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
        decorations_.views.emplace_back(kind, in.assertion());
      } else {
        in.expected("'sort', 'function', 'judgment', 'claim', 'rule', 'view' or 'include'");
      }
    }
  }

  void include(const File& from, const Token& name) {
    const std::optional<File> file = open_(from.path.parent_path() / name.bytes(), name);
    if (!file) return;
    if (++files_ > max_files) name.reject("a calculus has at most 200 files");
    Parser in(file->text);
    declarations(*file, in);
  }

  template <class Id>
  void declare(const Token& token, const std::string& name, NameKind kind, Id id) {
    if (calculus_.names.size() == max_names) token.reject("a calculus has at most 20000 names");
    if (!calculus_.names.emplace(name, Calculus::Name{kind, index(id)}).second)
      token.reject("the name '" + name + "' is already taken");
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
    calculus_.constructors.push_back(std::move(constructor));
  }

  Notation notation(Parser& in, std::size_t arity) {
    if (in.peek().kind != Token::Kind::String) return {};
    const Token format = in.take();
    Notation result{format.bytes()};
    const std::string_view side = in.peek().text;
    if (side == "left") result.associates = Notation::Side::Left;
    if (side == "right") result.associates = Notation::Side::Right;
    if (in.accept("left") || in.accept("right") || in.accept("level"))
      result.level = static_cast<int>(in.number(Notation::atomic - 1));
    decorations_.formats.emplace_back(format, arity);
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
      if (in.accept("where")) {
        text.conditions.push_back({in.expression(), text.premises.size()});
        if (in.accept("=")) text.conditions.back().right = in.expression();
      } else {
        text.premises.push_back(in.assertion());
      }
    }
    in.take();
    const Token name = in.name("the name of the rule");
    declare(name, name.name(), NameKind::Rule, calculus_.rules.next_id());
    text.conclusion = in.assertion();
    calculus_.rules.push_back({name.name()});
    rules_.push_back(std::move(text));
  }

  /// Every sort must be declared and, since HOL has no empty types, have a term.
  void check_sorts() const {
    std::set<SortId> inhabited = {SortId::Int, SortId::String};
    const auto has_term = [&](SortId s) { return inhabited.contains(s) || !declared_.contains(s); };
    for (std::size_t before = 0; std::exchange(before, inhabited.size()) != inhabited.size();) {
      for (const Constructor& constructor : calculus_.constructors) {
        if (!has_term(constructor.sort) && std::ranges::all_of(constructor.parameters, has_term))
          inhabited.insert(constructor.sort);
      }
    }
    for (SortId id{}; id < calculus_.sorts.next_id(); id = SortId{index(id) + 1}) {
      if (!declared_.contains(id))
        sort_places_[id].reject("there is no sort '" + sort_places_[id].name() + "'");
      if (!inhabited.contains(id)) sort_places_[id].reject("this sort has no finite term");
    }
  }

  const Opener& open_;
  Decorations& decorations_;
  Calculus calculus_;
  std::size_t files_ = 1;
  std::string all_text_;
  std::set<SortId> declared_;
  Table<SortId, Token> sort_places_;
  std::vector<FunctionText> functions_;
  std::vector<RuleText> rules_;
};

}  // namespace

Calculus load(const File& main, const Opener& open, Decorations& decorations) {
  return Loader(open, decorations).load(main);
}

}  // namespace typecert::rules
