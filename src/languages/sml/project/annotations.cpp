#include "src/languages/sml/project/annotations.hpp"

#include <algorithm>
#include <vector>

namespace typecert::sml {
namespace {

using Report = Annotations::Report;

struct Diagnostic {
  std::string_view name;
  Report Annotations::*report;
};

constexpr std::array<Diagnostic, 6> diagnostics = {{
    {"nonexhaustiveMatch", &Annotations::nonexhaustive_match},
    {"redundantMatch", &Annotations::redundant_match},
    {"nonexhaustiveBind", &Annotations::nonexhaustive_bind},
    {"nonexhaustiveRaise", &Annotations::nonexhaustive_raise},
    {"redundantRaise", &Annotations::redundant_raise},
    {"sequenceNonUnit", &Annotations::sequence_non_unit},
}};

/// In the order of `Annotations::Report` and `Annotations::Scope`.
constexpr std::array<std::string_view, 3> reports = {"ignore", "warn", "error"};
constexpr std::array<std::string_view, 4> scopes = {"dec", "strdec", "topdec", "program"};

/// These are about warnings that we never give, or about compiling MLton's own library.
constexpr std::array<std::string_view, 13> without_effect = {"allowOverload",
                                                             "allowRedefineSpecialIds",
                                                             "allowSpecifySpecialIds",
                                                             "deadCode",
                                                             "ffiStr",
                                                             "forceUsed",
                                                             "nonexhaustiveExnBind",
                                                             "nonexhaustiveExnMatch",
                                                             "nonexhaustiveExnRaise",
                                                             "redundantBind",
                                                             "valrecConstr",
                                                             "warnUnused",
                                                             "warnMatch"};

std::vector<std::string_view> words(std::string_view text) {
  constexpr std::string_view blanks = " \t\n";
  std::vector<std::string_view> all;
  for (std::size_t at = 0; (at = text.find_first_not_of(blanks, at)) != std::string_view::npos;) {
    at += all.emplace_back(text.substr(at, text.find_first_of(blanks, at) - at)).size();
  }
  return all;
}

/// Sets `target` to the enumerator whose name among `names` is `word`.
template <class Enum>
bool choose(auto& target, const auto& names, std::string_view word) {
  const auto found = std::ranges::find(names, word);
  if (found != names.end()) target = static_cast<Enum>(found - names.begin());
  return found != names.end();
}

}  // namespace

bool annotate(Settings& settings, std::string_view annotation) {
  // "compiler: ..." is for that compiler alone.
  if (const std::size_t colon = annotation.find(':'); colon != std::string_view::npos) {
    const std::vector<std::string_view> compiler = words(annotation.substr(0, colon));
    if (compiler.size() != 1) return false;
    if (compiler[0] != "mlton") return true;
    annotation.remove_prefix(colon + 1);
  }
  const std::vector<std::string_view> parts = words(annotation);
  if (!parts.empty() && std::ranges::count(without_effect, parts[0]) != 0) return true;
  if (parts.size() != 2) return false;
  const std::string_view name = parts[0], value = parts[1];
  if (const std::optional<Extensions> extensions = extensions_annotated(name)) {
    if (value != "true" && value != "false") return false;
    settings.extensions.set(*extensions, value == "true");
    return true;
  }
  if (name == "resolveScope") {
    return choose<Annotations::Scope>(settings.annotations.resolve_scope, scopes, value);
  }
  const auto* const diagnostic = std::ranges::find(diagnostics, name, &Diagnostic::name);
  return diagnostic != diagnostics.end() &&
         choose<Report>(settings.annotations.*diagnostic->report, reports, value);
}

}  // namespace typecert::sml
