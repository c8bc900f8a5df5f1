#include "exporters/html/calculus.hpp"

#include <set>

#include "exporters/html/json.hpp"

namespace typecert {
namespace {

std::string number(std::size_t value) { return std::to_string(value); }

void find_paths(const std::vector<Expr>& arguments, Path& path, std::vector<Path>& paths) {
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    const Expr& expr = arguments[at];
    path.push_back(at);
    if (expr.kind == Expr::Kind::Variable && paths[expr.id].empty()) paths[expr.id] = path;
    if (expr.kind == Expr::Kind::Constructor) find_paths(expr.arguments, path, paths);
    path.pop_back();
  }
}

void find_calls(const Expr& expr, std::set<std::size_t>& called) {
  if (expr.kind == Expr::Kind::Call) called.insert(expr.id);
  for (const Expr& argument : expr.arguments) find_calls(argument, called);
}

std::string hole(std::size_t slot, int level, char style, const char* role = "") {
  return json::object({{"slot", number(slot)},
                       {"level", number(level)},
                       {"style", json::text({&style, 1})},
                       {"role", json::text(role)}});
}

std::string phrase_data(const Phrase& phrase) {
  return json::array(phrase, [](const Token& token) {
    const bool varies = token.kind == Token::Kind::Variable;
    return varies ? hole(token.id, token.level, token.style) : json::text(token.text);
  });
}

std::string form_data(const Phrasebook::Form& form) {
  json::Array parts;
  json::Array optional;
  for (std::size_t at = 0; at < form.pieces.size(); ++at) {
    const FormatPiece& piece = form.pieces[at];
    const std::string needs = piece.optional ? number(piece.argument.value_or(0)) : "null";
    if (!piece.text.empty()) {
      parts.add(json::text(piece.text));
      optional.add(needs);
    }
    if (!piece.argument) continue;
    const bool is_tail = at < form.tails.size() && form.tails[at];
    const char* role = is_tail ? "tail" : at < form.contexts ? "context" : "";
    parts.add(hole(*piece.argument, piece.level, piece.style, role));
    optional.add(needs);
  }
  // A part that needs an argument is left out when that argument is blank.
  return json::object(
      {{"parts", parts.str()},
       {"needs", optional.str()},
       {"level", number(form.level)},
       {"enclosedAlone", form.needs_parentheses(0, Token::alone) ? "true" : "false"},
       {"key", form.key ? number(*form.key) : "null"},
       {"hides", form.hides ? "true" : "false"}});
}

std::string figure_data(const Phrasebook& book, const Rule& rule) {
  const auto line = [](const RuleLine& above) {
    return json::object({{"parts", phrase_data(above.phrase)},
                         {"premise", above.premise ? number(*above.premise) : "null"}});
  };
  return json::object({{"above", json::array(book.above_bar(rule), line)},
                       {"below", phrase_data(book.assertion(rule.conclusion, rule.variables))}});
}

std::string book_data(const Phrasebook& book) {
  const Calculus& calculus = book.calculus();
  json::Array constructors;
  json::Array separators;
  json::Array blanks;
  for (std::uint32_t id = 0; id < book.heads(); ++id) {
    constructors.add(form_data(book.form(ConstructorId{id})));
    blanks.number(book.is_blank(ConstructorId{id}) ? 1 : 0);
    const auto separator = book.separator(book.form(ConstructorId{id}).sort);
    separators.add(separator ? json::text(*separator) : "null");
  }
  json::Array judgments;
  for (std::uint32_t id = 0; id < calculus.judgments.size(); ++id) {
    judgments.add(form_data(book.form(JudgmentId{id})));
  }
  const auto figure = [&](const Rule& rule) { return figure_data(book, rule); };
  return json::object({{"constructors", constructors.str()},
                       {"separators", separators.str()},
                       {"blanks", blanks.str()},
                       {"judgments", judgments.str()},
                       {"rules", json::array(calculus.rules, figure)}});
}

std::string rule_data(const Rule& rule) {
  std::set<std::size_t> called;
  for (const Condition& condition : rule.conditions) find_calls(condition.value, called);
  for (const Expr& argument : rule.conclusion.arguments) find_calls(argument, called);
  for (const Assertion& premise : rule.premises) {
    for (const Expr& argument : premise.arguments) find_calls(argument, called);
  }
  const auto name = [](const Variable& variable) { return json::text(variable.name); };
  const auto path = [](const Path& way) { return json::array(way, number); };
  return json::object({{"name", json::text(rule.name)},
                       {"judgment", number(index(rule.conclusion.judgment))},
                       {"premises", number(rule.premises.size())},
                       {"arity", number(rule.conclusion.arguments.size())},
                       {"variables", json::array(rule.variables, name)},
                       {"paths", json::array(variable_paths(rule), path)},
                       {"calls", json::array(called, number)}});
}

std::string function_data(const Phrasebook& book, FunctionId id) {
  const Function& function = book.calculus().functions[id];
  std::set<std::size_t> called;
  for (const Equation& equation : function.equations) find_calls(equation.body, called);
  const auto text = [&](const Equation& equation) {
    return json::text(spell(book.equation(id, equation)));
  };
  return json::object({{"name", json::text(function.name)},
                       {"equations", json::array(function.equations, text)},
                       {"calls", json::array(called, number)}});
}

std::string cell_data(const CellView& view) {
  return json::object({{"judgment", number(index(view.judgment))},
                       {"address", number(view.address)},
                       {"content", number(view.content)},
                       {"type", number(view.type)}});
}

std::string pointer_data(const PointerView& view) {
  return json::object(
      {{"head", number(index(view.constructor))}, {"address", number(view.address)}});
}

/// The constructors, and after them the forms of the display file.
std::string heads_data(const Reading& reading) {
  const Calculus& calculus = reading.calculus();
  json::Array heads;
  const auto add = [&](const std::string& name, std::size_t arity, SortId sort, bool is_list) {
    heads.add(json::object({{"name", json::text(name)},
                            {"arity", number(arity)},
                            {"sort", number(index(sort))},
                            {"isList", is_list ? "true" : "false"}}));
  };
  for (const Constructor& each : calculus.constructors)
    add(each.name, each.parameters.size(), each.sort, calculus.sorts[each.sort].is_list);
  for (const Guide::Form& each : reading.guide().forms) {
    add(calculus.constructors[ConstructorId{each.pattern.id}].name, each.holes.size(),
        each.pattern.sort, false);
  }
  return heads.str();
}

/// For each judgment, the argument that is listed for it, or null.
std::string arguments_data(const Calculus& calculus,
                           const std::map<JudgmentId, std::size_t>& listed) {
  json::Array all;
  for (std::uint32_t id = 0; id < calculus.judgments.size(); ++id) {
    const auto found = listed.find(JudgmentId{id});
    all.add(found == listed.end() ? "null" : number(found->second));
  }
  return all.str();
}

}  // namespace

std::vector<Path> variable_paths(const Rule& rule) {
  std::vector<Path> paths(rule.variables.size());
  for (std::size_t line = 0; line <= rule.premises.size(); ++line) {
    Path path = {line};
    find_paths((line == 0 ? rule.conclusion : rule.premises[line - 1]).arguments, path, paths);
  }
  return paths;
}

std::string calculus_data(const Reading& reading) {
  const Calculus& calculus = reading.calculus();
  const Guide& guide = reading.guide();
  const Phrasebook plain(calculus, Phrasebook::Formats::None);
  json::Array functions;
  for (std::uint32_t id = 0; id < calculus.functions.size(); ++id)
    functions.add(function_data(plain, FunctionId{id}));
  const auto sort = [](SortId id) { return number(index(id)); };
  return json::object({{"name", json::text(calculus.name)},
                       {"version", json::text(std::to_string(calculus.version))},
                       {"sha256", json::text(calculus.sha256)},
                       {"constructors", heads_data(reading)},
                       {"functions", functions.str()},
                       {"rules", json::array(calculus.rules, rule_data)},
                       {"cellViews", json::array(calculus.cell_views, cell_data)},
                       {"pointerViews", json::array(calculus.pointer_views, pointer_data)},
                       {"quietSorts", json::array(guide.quiet, sort)},
                       {"types", arguments_data(calculus, guide.types)},
                       {"interfaces", arguments_data(calculus, guide.interfaces)},
                       {"notation", book_data(reading.book())},
                       {"plain", book_data(plain)}});
}

}  // namespace typecert
