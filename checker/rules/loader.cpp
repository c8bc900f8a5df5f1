// Around the trusted loader: it finds the files, gives flaws their places, and checks what is only
// for display.
#include "checker/rules/loader.hpp"

#include <algorithm>
#include <deque>

#include "checker/rules/declarations.hpp"
#include "checker/rules/sorting.hpp"
#include "checker/text/notation.hpp"

namespace typecert {
namespace {

using Path = std::filesystem::path;
using rules::NameKind;
using rules::Token;

bool holds(const Text& file, std::string_view part) {
  const char* const start = file.content.data();
  return !std::less()(part.data(), start) && !std::less()(start + file.content.size(), part.data());
}

Place place_in(const Text& file, std::string_view part) {
  const std::size_t begin = holds(file, part) ? part.data() - file.content.data() : 0;
  return file.place(begin, begin + part.size());
}

Error error_in(const Text& file, const rules::Flaw& flaw) {
  constexpr std::string_view unnamed = "this character";
  std::string message = flaw.message;
  if (message.ends_with("this character here")) {
    message.replace(message.find(unnamed), unnamed.size(),
                    file.describe(flaw.at.data() - file.content.data()));
  }
  return {Status::Rejected, message, place_in(file, flaw.at)};
}

Text ended(Text text) {
  if (!text.content.empty() && !text.content.ends_with('\n')) text.content += '\n';
  return text;
}

void add_view(Calculus& calculus, const Token& kind, const rules::Syntax& syntax) {
  const bool cell = kind.text == "cell";
  if (!cell && kind.text != "pointer") kind.reject("expected 'cell' or 'pointer'");
  const std::uint32_t id =
      cell ? resolve(calculus, syntax.token, NameKind::Judgment, "judgment")
           : resolve(calculus, syntax.token, NameKind::Constructor, "constructor");
  const std::size_t arity = cell ? calculus.judgments[JudgmentId{id}].parameters.size()
                                 : calculus.constructors[ConstructorId{id}].parameters.size();
  std::vector<std::size_t> at;
  for (const Expr& n : rules::Scope(calculus, calculus.constants)
                           .check_arguments(syntax, std::vector(cell ? 3 : 1, SortId::Int))) {
    at.push_back(Terms::is_small(n.constant) ? Terms::small(n.constant) : arity);
    if (at.back() >= arity) syntax.token.reject("there is no such argument position");
  }
  if (cell) calculus.cell_views.push_back({JudgmentId{id}, at[0], at[1], at[2]});
  if (!cell) calculus.pointer_views.push_back({ConstructorId{id}, at[0]});
}

void decorate(Calculus& calculus, const rules::Decorations& decorations) {
  for (const auto& [token, arity] : decorations.formats) {
    try {
      format_pieces({token.bytes()}, "", arity);
    } catch (const Error& error) {
      token.reject(error.what());
    }
  }
  for (const auto& [kind, syntax] : decorations.views) add_view(calculus, kind, syntax);
  for (const Constructor& constructor : calculus.constructors) {
    if (std::ranges::count(constructor.parameters, SortId::Bool) > 0)
      calculus.notation_words.insert({"true", "false"});
    if (!constructor.notation.format) continue;
    for (const auto& piece : format_pieces(constructor.notation, "", constructor.parameters.size()))
      collect_words(piece.text, calculus.notation_words);
  }
}

/// The names that are both a variable's and that of a function with no arguments.
std::set<std::string_view> misleading_names(const Calculus& calculus) {
  std::set<std::string_view> constants;
  std::set<std::string_view> found;
  for (const Function& function : calculus.functions) {
    if (function.parameters.empty()) constants.insert(function.name);
  }
  const auto look = [&](const std::vector<Variable>& variables) {
    for (const Variable& variable : variables) {
      if (constants.contains(variable.name)) found.insert(variable.name);
    }
  };
  for (const Rule& rule : calculus.rules) look(rule.variables);
  for (const Function& function : calculus.functions) {
    for (const Equation& equation : function.equations) look(equation.variables);
  }
  return found;
}

/// Warns at the first use of each misleading name in each rule or equation.
void warn_of_variables(Calculus& calculus, const std::deque<Text>& files) {
  constexpr std::size_t most_warnings = 100;
  const std::set<std::string_view> names = misleading_names(calculus);
  if (names.empty()) return;
  for (const Text& file : files) {
    std::set<std::string_view> warned;
    for (rules::Parser in(file.content); in.peek().kind != Token::Kind::End;) {
      const Token token = in.take();
      if (token.text == "calculus") in.take();
      if (token.text == "rule" || token.text == "|") warned.clear();
      if (!names.contains(token.text) || in.peek().text == "(") continue;
      if (!warned.insert(token.text).second || calculus.warnings.size() == most_warnings) continue;
      calculus.warnings.push_back({"'" + token.name() +
                                       "' is a variable here, which matches anything; write '" +
                                       token.name() + "()' for the function",
                                   place_in(file, token.text)});
    }
  }
}

/// Two paths name one file if `identity` makes them equal.
std::shared_ptr<const Calculus> load(Text main, const Includer& includer,
                                     Path (*identity)(const Path&)) {
  std::deque<Text> files;
  std::set<Path> seen = {identity(files.emplace_back(ended(std::move(main))).name)};
  const auto file_of = [&](std::string_view part) -> const Text& {
    const auto found = std::ranges::find_if(files, [&](auto& file) { return holds(file, part); });
    return found == files.end() ? files.front() : *found;
  };
  const rules::Opener open = [&](const Path& path,
                                 const Token& name) -> std::optional<rules::File> {
    const Path real = identity(path);
    if (!seen.insert(real).second) return {};
    // "link/.." is not the folder that holds the link, so a path cannot always be tidied.
    const Path tidy = path.lexically_normal();
    try {
      const Text& file = files.emplace_back(ended(includer(identity(tidy) == real ? tidy : path)));
      return rules::File{path, file.content};
    } catch (Error& error) {
      error.notes.push_back({"it is included here", place_in(file_of(name.text), name.text)});
      throw;
    }
  };
  try {
    rules::Decorations decorations;
    Calculus calculus = rules::load({files[0].name, files[0].content}, open, decorations);
    decorate(calculus, decorations);
    warn_of_variables(calculus, files);
    return std::make_shared<const Calculus>(std::move(calculus));
  } catch (const rules::Flaw& flaw) {
    throw error_in(file_of(flaw.at), flaw);
  }
}

}  // namespace

std::shared_ptr<const Calculus> load_rules(Text text, const Includer& includer) {
  return load(std::move(text), includer, [](const Path& path) { return path.lexically_normal(); });
}

std::shared_ptr<const Calculus> load_rule_file(const std::string& path, const Limits& limits) {
  const Includer read = [&](const std::string& file) { return read_text(file, limits); };
  return load(read(path), read, [](const Path& file) {
    std::error_code unknown;
    const Path real = std::filesystem::weakly_canonical(file, unknown);
    return unknown ? file : real;
  });
}

ParsedAssertion parse_assertion(const Calculus& calculus, Terms& terms, const Text& text) {
  const Text file = ended(text);
  try {
    rules::Parser in(file.content);
    rules::Syntax syntax = in.assertion();
    in.expect(Token::Kind::End, "the end of the goal");
    const JudgmentId id{resolve(calculus, syntax.token, NameKind::Judgment, "judgment")};
    const std::vector<bool>& is_output = calculus.judgments[id].is_output;
    if (std::ssize(syntax.arguments) == std::count(is_output.begin(), is_output.end(), false)) {
      const rules::Syntax blank{{Token::Kind::Name, "_"}};
      for (std::ptrdiff_t i = 0; i < std::ssize(is_output); ++i) {
        if (is_output[i]) syntax.arguments.insert(syntax.arguments.begin() + i, blank);
      }
    }
    rules::Scope scope(calculus, terms);
    return {scope.assertion(syntax), scope.variables};
  } catch (const rules::Flaw& flaw) {
    throw error_in(file, flaw);
  }
}

}  // namespace typecert
