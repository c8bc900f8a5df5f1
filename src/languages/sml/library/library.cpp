#include "src/languages/sml/library/library.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "src/languages/sml/library/selection.hpp"

namespace typecert::sml {
namespace {

using library::Catalogue;
using library::Modules;
using library::Space;

TopDec form(TopDec::Kind kind, std::string_view name = {}, std::vector<TopDec> body = {}) {
  TopDec dec;
  dec.kind = kind;
  dec.name.text = name;
  dec.body = std::move(body);
  return dec;
}

/// A unit whose declarations see the Basis.
TopDec over_basis(std::string_view name, std::vector<TopDec> decs) {
  TopDec unit = form(TopDec::Kind::Define, name);
  if (decs.empty()) return unit;
  unit.body.push_back(form(TopDec::Kind::Hide, {}, std::move(decs)));
  unit.body[0].hidden.push_back(form(TopDec::Kind::Import, "basis"));
  return unit;
}

/// The top-level environment is a unit of its own only for a program that imports it alone.
void define_units(Program& program, library::Selected& selected) {
  std::vector<TopDec> basis = std::move(selected.units["pervasive"]);
  basis.insert(basis.begin(), form(TopDec::Kind::Initial))->width = int_width(program.dialect);
  if (selected.imports.contains("pervasive")) {
    program.library.push_back(form(TopDec::Kind::Define, "pervasive", std::exchange(basis, {})));
    basis.push_back(form(TopDec::Kind::Import, "pervasive"));
  }
  std::ranges::move(selected.units["basis"], std::back_inserter(basis));
  program.library.push_back(form(TopDec::Kind::Define, "basis", std::move(basis)));
  for (const std::string_view unit : selected.imports) {
    if (unit == "basis" || unit == "pervasive") continue;
    program.library.push_back(over_basis(unit, std::move(selected.units[unit])));
  }
}

Space space_of(NameKind kind) {
  constexpr std::array spaces = {Space::Value, Space::Type, Space::Structure, Space::Signature,
                                 Space::Functor};
  return spaces[static_cast<std::size_t>(kind)];
}

bool is_default(Dialect dialect, std::string_view unit) {
  const std::vector<std::string> units = default_units(dialect);
  return std::ranges::find(units, unit) != units.end();
}

}  // namespace

const Fixities& standard_fixities() { return library::fixities(); }

std::vector<std::string> default_units(Dialect dialect) {
  if (dialect == Dialect::MLton) return {"basis", "mlton", "smlnj", "unsafe"};
  if (dialect == Dialect::SmlNJ) return {"basis", "smlnj", "unsafe"};
  return {"basis", "polyml"};
}

std::optional<std::string> unit_of_basis_file(std::string_view name) {
  static const std::map<std::string_view, std::string> units = {
      {"basis.mlb", "basis"},
      {"basis-2002.mlb", "basis"},
      {"mlton.mlb", "mlton"},
      {"sml-nj.mlb", "smlnj"},
      {"unsafe.mlb", "unsafe"},
      {"pervasive.mlb", "pervasive"},
      {"pervasive-exns.mlb", "pervasive"},
      {"pervasive-types.mlb", "pervasive"},
      {"pervasive-vals.mlb", "pervasive"},
      {"equal.mlb", "pervasive"},
      {"infixes.mlb", "pervasive"},
      {"overloads.mlb", "pervasive"}};
  const auto found = units.find(name);
  return found == units.end() ? std::nullopt : std::optional(found->second);
}

void add_library(Program& program, std::vector<Text>& sources, LibraryUse use) {
  Modules modules(program.dialect, sources, use == LibraryUse::AsFirstEdition);
  library::Selected selected = library::select(modules, program.user, use == LibraryUse::Whole);
  define_units(program, selected);
  if (!selected.epilogue.empty())
    program.user.push_back(over_basis("exit", std::move(selected.epilogue)));
}

bool is_library_source(const Text& source) { return source.name.starts_with(library::prefix); }

std::vector<std::string> library_names(Dialect dialect, NameKind kind,
                                       const std::vector<std::string>& path) {
  std::vector<Text> sources;
  Modules modules(dialect, sources);
  const Catalogue& catalogue = modules.catalogue();
  const Space space = space_of(kind);
  std::vector<std::string> names;
  if (path.empty() && space >= Space::Structure) {
    for (const auto& [name, file] : catalogue.declared(space)) {
      if (is_default(dialect, catalogue.unit(file))) names.push_back(name);
    }
  } else if (const library::Scope* scope = modules.structure(nullptr, path)) {
    for (const library::Part& part : scope->parts) {
      for (const library::BoundName& bound : part.bound) {
        if (library::serves_as(bound.space, space)) names.emplace_back(bound.name);
      }
    }
  }
  std::erase_if(names, [](const std::string& name) { return name[0] == '_'; });
  std::ranges::sort(names);
  return names;
}

std::optional<std::string> lacking_from_library(Dialect dialect, NameKind kind,
                                                std::string_view long_name) {
  const Catalogue catalogue(dialect);
  for (const std::string& name : catalogue.lacking()) {
    if (long_name == name || long_name.starts_with(name + "."))
      return "'" + name + "' is a standard name, but typecert's library lacks it";
  }
  const std::string head(long_name.substr(0, long_name.find('.')));
  const auto file =
      catalogue.declaring(head == long_name ? space_of(kind) : Space::Structure, head);
  if (!file || is_default(dialect, catalogue.unit(*file))) return std::nullopt;
  const std::string_view unit = catalogue.unit(*file);
  return "'" + head + "' is not in the library of the dialect " + std::string(name_of(dialect)) +
         "; it comes with --dialect " + std::string(unit == "unsafe" ? "mlton" : unit);
}

}  // namespace typecert::sml
