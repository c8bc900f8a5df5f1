#include "src/authoring/rules.hpp"

#include <algorithm>

#include "checker/kernel/machine.hpp"
#include "checker/text/notation.hpp"
#include "src/authoring/expand.hpp"
#include "src/authoring/goal.hpp"

namespace typecert {
namespace {

using authoring::Expansion;
using authoring::Label;
using NameKind = Calculus::Name::Kind;

/// Null if the loader rejects it.
std::shared_ptr<const Calculus> load_plain(const Text& text, const Includer& includer) {
  try {
    return load_rules(text, includer);
  } catch (const Error& error) {
    if (error.status != Status::Rejected) throw;
    return nullptr;
  }
}

/// From a place in the expansion to the place that it was made from.
Place origin(const Expansion& expansion, const Place& place) {
  if (place.line == 0) return place;
  const std::string& text = expansion.text;
  std::size_t at = 0;
  for (std::size_t line = 1; line < place.line; ++line) at = text.find('\n', at) + 1;
  for (std::size_t column = 1; column < place.column && at < text.size(); ++column) {
    at += std::max<std::size_t>(code_point(text, at).second, 1);
  }
  const auto after = expansion.origins.upper_bound(at);
  return (after == expansion.origins.begin() ? after : std::prev(after))->second.place();
}

/// With the author's names in place of the expansion's.
std::string reworded(const Expansion& expansion, std::string_view message) {
  std::string text;
  for (std::size_t at = 0; at < message.size();) {
    std::size_t end = at;
    while (message[at] != '\'' && authoring::letter_length(message, end) > 0) ++end;
    if (end > at + 1 && at > 0 && message[at - 1] == '\'' && message[end - 1] == '\'') --end;
    const std::string word(message.substr(at, std::max<std::size_t>(end - at, 1)));
    const auto label = expansion.labels.find(word);
    text += label != expansion.labels.end() ? label->second.name
            : word[0] == '_'                ? authoring::authors_variable(word)
                                            : word;
    at += word.size();
  }
  return text;
}

std::shared_ptr<const Calculus> load_expansion(const Expansion& expansion) {
  try {
    Calculus calculus = *load_rules({"expansion", expansion.text}, {});
    for (Note& warning : calculus.warnings) warning.place = origin(expansion, warning.place);
    return std::make_shared<const Calculus>(std::move(calculus));
  } catch (const Error& error) {
    Error moved(error.status, reworded(expansion, error.what()), origin(expansion, error.place));
    for (const Note& note : error.notes) {
      moved.notes.push_back({reworded(expansion, note.message), origin(expansion, note.place)});
    }
    throw Error(moved);
  }
}

void rename(std::vector<Variable>& variables) {
  for (Variable& variable : variables) variable.name = authoring::authors_variable(variable.name);
}

void apply_label(const Calculus::Name& name, const Label& label, Calculus& shown,
                 Wording& wording) {
  switch (name.kind) {
    case NameKind::Sort: wording.generated_sorts.insert(SortId{name.id}); break;
    case NameKind::Constructor: {
      Constructor& constructor = shown.constructors[ConstructorId{name.id}];
      constructor.name = label.name;
      if (label.notation.format) constructor.notation = label.notation;
      break;
    }
    case NameKind::Function:
      shown.functions[FunctionId{name.id}].name = label.name;
      if (label.notation.format) wording.function_notations[FunctionId{name.id}] = label.notation;
      if (label.generated) wording.generated_functions.insert(FunctionId{name.id});
      break;
    case NameKind::Judgment: wording.generated_judgments.insert(JudgmentId{name.id}); break;
    case NameKind::Rule: shown.rules[RuleId{name.id}].name = label.name; break;
  }
}

Wording wording_of(const Expansion& expansion, const Calculus& calculus) {
  Wording wording;
  Calculus shown = calculus;
  for (const auto& [name, label] : expansion.labels) {
    apply_label(calculus.names.at(name), label, shown, wording);
  }
  for (Rule& rule : shown.rules) rename(rule.variables);
  for (Function& function : shown.functions) {
    for (Equation& equation : function.equations) rename(equation.variables);
  }
  wording.renamed = std::make_shared<const Calculus>(std::move(shown));
  return wording;
}

}  // namespace

Rules load_authored(const Text& text, const Includer& includer) {
  std::vector<std::string> files = {text.name};
  const Includer noting = [&](const std::string& path) {
    if (std::ranges::count(files, path) == 0) files.push_back(path);
    if (includer) return includer(path);
    throw Error(Status::Unavailable, "these rules can include no file", {path});
  };
  if (auto plain = load_plain(text, noting))
    return {std::move(plain), {}, text.content, false, files};
  const auto document = authoring::read_document(text, noting);
  const Expansion expansion = authoring::expand(*document);
  const auto calculus = load_expansion(expansion);
  return {calculus, wording_of(expansion, *calculus), expansion.text, true, files};
}

Rules load_authored_file(const std::string& path, const Limits& limits) {
  const Includer read = [&](const std::string& file) { return read_text(file, limits); };
  return load_authored(read(path), read);
}

std::string try_call(const Text& text, const Includer& includer, const Text& call,
                     const Limits& limits, std::size_t width) {
  std::shared_ptr<const Calculus> calculus = load_plain(text, includer);
  std::optional<Expr> expr;
  if (!calculus) {
    // The call may need the library or the binders at sorts that the rules do not.
    const auto document = authoring::read_document(text, includer);
    const Expansion expansion = authoring::expand(*document, &call);
    calculus = load_expansion(expansion);
    const auto trial = std::ranges::find(expansion.labels, authoring::trial_label,
                                         [](const auto& entry) { return entry.second.name; });
    expr = calculus->functions[calculus->function(trial->first)].equations[0].body;
  }
  Terms terms = calculus->constants;
  terms.limits = limits;
  if (!expr) expr = read_expression(*calculus, terms, call);
  return Printer{*calculus, terms, width}.term(Machine(*calculus, terms).evaluate(*expr, {}));
}

}  // namespace typecert
