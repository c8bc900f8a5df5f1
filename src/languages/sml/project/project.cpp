#include "src/languages/sml/project/project.hpp"

#include <algorithm>

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/project/mlb.hpp"
#include "src/languages/sml/project/module_scopes.hpp"
#include "src/languages/sml/project/reading.hpp"

namespace typecert::sml {
namespace {

using Accept = std::function<void(Project&)>;

/// The modules of the library's first edition.
constexpr std::array<std::string_view, 50> first_modules = {
    "ARRAY",       "Array",       "BOOL",       "Bool",      "CHAR",     "Char",      "CharArray",
    "CharVector",  "CommandLine", "FixedInt",   "GENERAL",   "General",  "IEEEReal",  "IEEE_REAL",
    "INTEGER",     "INT_INF",     "IO",         "Int",       "IntInf",   "LIST",      "LIST_PAIR",
    "LargeInt",    "LargeReal",   "LargeWord",  "List",      "ListPair", "MATH",      "MONO_ARRAY",
    "MONO_VECTOR", "Math",        "OPTION",     "OS",        "Option",   "Position",  "REAL",
    "Real",        "STRING",      "STRING_CVT", "SUBSTRING", "String",   "StringCvt", "Substring",
    "TextIO",      "Time",        "Timer",      "VECTOR",    "Vector",   "WORD",      "Word",
    "Word8"};

bool has_entry(const std::vector<Text>& entries, std::string_view kind) {
  return std::ranges::any_of(entries, [&](const Text& it) { return ending(it.name) == kind; });
}

Dialect dialect_of_entries(const std::vector<Text>& entries) {
  if (has_entry(entries, ".cm")) return Dialect::SmlNJ;
  return has_entry(entries, ".mlb") ? Dialect::MLton : Dialect::PolyML;
}

struct Listing {
  std::vector<Text> sources;
  std::vector<std::string> files_read;
};

/// Nothing unless there are ML Basis files among the entries, and they only list files.
std::optional<Listing> listing_of(const std::vector<Text>& entries, const Limits& limits) {
  if (dialect_of_entries(entries) != Dialect::MLton) return std::nullopt;
  Listing listing;
  try {
    listing.sources = expand_bases(entries, limits, listing.files_read);
  } catch (const Error&) {
    return std::nullopt;
  }
  if (has_entry(listing.sources, ".mlb")) return std::nullopt;
  return listing;
}

bool needs_only_first_modules(const Program& program) {
  bool only = true;
  const auto outside = [&](const Symbol& symbol, Span) {
    only = only && std::ranges::count(first_modules, symbol.name) != 0;
    return nullptr;
  };
  std::map<std::string, Shapes> units;
  ModuleScopes(program.dialect, outside, units).declarations(program.user);
  return only;
}

/// Adds the library, and has the project accepted. Edition 1 took three types to be others, as no
/// compiler does. A program that leans on that keeps working, unless a dialect was asked for.
void accept_with_library(Project& project, FirstTypes first_types,
                         const std::function<Project()>& again, const Accept& accept) {
  const bool may_lean =
      first_types == FirstTypes::IfNeeded && project.program.dialect == Dialect::PolyML;
  if (first_types == FirstTypes::Always) project.library_use = LibraryUse::AsFirstEdition;
  try {
    add_library(project.program, project.sources, project.library_use);
    accept(project);
  } catch (const Error& error) {
    if (!may_lean || error.status != Status::Rejected) throw;
    const std::exception_ptr first = std::current_exception();
    try {
      Project older = again();
      if (needs_only_first_modules(older.program)) {
        older.library_use = LibraryUse::AsFirstEdition;
        older.warnings.push_back(
            {"a compiler would refuse this\n  it is certified with LargeWord.word as word, "
             "Position.int as int and CharArray.array as char array",
             error.place});
        add_library(older.program, older.sources, older.library_use);
        return accept(older);
      }
    } catch (const Error& second) {
      if (second.status != Status::Rejected) throw;
    }
    std::rethrow_exception(first);
  }
}

/// ML Basis files that only list files. Version 1 of the rules read them in one scope, with the
/// numbers of Poly/ML, and what it accepted keeps working.
class FileLists {
 public:
  FileLists(const std::vector<Text>& entries, const Listing& listing,
            const PathVariables& variables, const FileSystem& files, const Accept& accept)
      : entries_(entries),
        listing_(listing),
        variables_(variables),
        files_(files),
        accept_(accept) {}

  void read(std::optional<Dialect> chosen, FirstTypes first_types) {
    first_types_ = first_types;
    if (!chosen && succeeds([&] { return scoped(Dialect::PolyML, true); })) return;
    if (succeeds([&] { return scoped(chosen.value_or(Dialect::MLton), false); })) return;
    const auto lacking = std::ranges::find_if(failures_, &Failure::lacks_a_name);
    if (lacking != failures_.end()) {
      const std::string message = lacking->error.what();
      const Note why{"MLton would refuse this: " + message.substr(0, message.find('\n')),
                     lacking->error.place};
      if (succeeds([&] { return one_scope(chosen.value_or(Dialect::PolyML), why); })) return;
    }
    // The reading that got furthest is the likeliest to be the one that was meant.
    throw Error(std::max_element(
                    failures_.rbegin(), failures_.rend(),
                    [&](const Failure& a, const Failure& b) { return progress(a) < progress(b); })
                    ->error);
  }

 private:
  struct Failure {
    Error error;
    bool parsed = false;
    bool lacks_a_name = false;  ///< Or perhaps a fixity.
  };

  bool succeeds(const std::function<std::optional<Project>()>& reading) {
    bool parsed = false;
    try {
      std::optional<Project> project = reading();
      if (!project) return false;
      parsed = true;
      const auto again = [&] { return reading().value_or(Project{}); };
      accept_with_library(*project, first_types_, again, accept_);
      return true;
    } catch (const Unbound& error) {
      failures_.push_back({error, parsed, true});
    } catch (const Error& error) {
      if (error.status == Status::Limit && error.place.line == 0) throw;
      failures_.push_back({error, parsed, !parsed});
    }
    return false;
  }

  /// With `as_before`, nothing for a program that version 1 cannot have accepted.
  [[nodiscard]] std::optional<Project> scoped(Dialect dialect, bool as_before) const {
    Project project = read_project(entries_, dialect, variables_, files_);
    if (dialect != Dialect::PolyML) return project;
    if (!needs_only_first_modules(project.program)) {
      return as_before ? std::nullopt : std::optional(std::move(project));
    }
    // One list has one scope, so it makes the same claim as its files do without it.
    basdec::Decs& user = project.program.user;
    basdec::Decs& list = user[0].body;
    const auto is_source = [](const TopDec& dec) { return dec.kind == TopDec::Kind::Source; };
    if (user.size() > 1 || !std::all_of(list.begin() + 1, list.end(), is_source)) return project;
    if (is_source(list[0])) {
      return one_scope(dialect, {"this file does not name the Basis Library", {entries_[0].name}})
          .value_or(std::move(project));
    }
    if (list[0].kind == TopDec::Kind::Import) {
      list.erase(list.begin());
      user = with_default_library(std::move(list), dialect);
    }
    return project;
  }

  [[nodiscard]] std::optional<Project> one_scope(Dialect dialect, Note why) const {
    Project project =
        read_in_one_scope(listing_.sources, entries_[0].name, dialect, variables_, files_);
    if (!needs_only_first_modules(project.program)) return std::nullopt;
    project.files_read = listing_.files_read;
    why.message +=
        "\n  the sources are read in one scope, with the Basis Library; each .mlb file should list "
        "$(SML_LIB)/basis/basis.mlb and the other .mlb files that it needs";
    project.warnings.push_back(std::move(why));
    return project;
  }

  using Progress = std::tuple<bool, std::ptrdiff_t, std::size_t, std::size_t>;
  [[nodiscard]] Progress progress(const Failure& failure) const {
    const Place& place = failure.error.place;
    const Path identity = files_.identity(place.file);
    const auto file = std::ranges::find_if(
        listing_.sources, [&](const Text& it) { return files_.identity(it.name) == identity; });
    return {failure.parsed, file - listing_.sources.begin(), place.line, place.column};
  }

  const std::vector<Text>& entries_;
  const Listing& listing_;
  const PathVariables& variables_;
  const FileSystem& files_;
  const Accept& accept_;
  FirstTypes first_types_ = FirstTypes::ByDefault;
  std::vector<Failure> failures_;
};

}  // namespace

void with_project(const std::vector<Text>& entries, const SourceOptions& options,
                  const Limits& limits, const Accept& accept, FirstTypes first_types) {
  const std::optional<Dialect> chosen = dialect_named(options.dialect);
  if (!chosen && !options.dialect.empty()) {
    throw Error(Status::Unavailable, "there is no dialect '" + options.dialect + "'");
  }
  if (first_types == FirstTypes::ByDefault && !chosen) first_types = FirstTypes::IfNeeded;
  const FileSystem files(limits);
  const PathVariables variables(options, files);
  const Accept with_maps = [&](Project& project) {
    project.files_read.insert(project.files_read.end(), options.path_maps.begin(),
                              options.path_maps.end());
    accept(project);
  };
  if (const std::optional<Listing> listing = listing_of(entries, limits)) {
    return FileLists(entries, *listing, variables, files, with_maps).read(chosen, first_types);
  }
  const auto reading = [&] {
    return read_project(entries, chosen.value_or(dialect_of_entries(entries)), variables, files);
  };
  Project project = reading();
  accept_with_library(project, first_types, reading, with_maps);
}

Project load_project(const std::vector<Text>& entries, const SourceOptions& options,
                     const Limits& limits) {
  Project first;
  with_project(entries, options, limits, [&](Project& project) { first = std::move(project); });
  return first;
}

}  // namespace typecert::sml
