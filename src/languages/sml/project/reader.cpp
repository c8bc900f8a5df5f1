#include "src/languages/sml/project/reader.hpp"

#include <algorithm>

#include "src/languages/sml/library/library.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Build files are numbered from here until the number of source files is known.
constexpr std::uint32_t first_build_file = 1U << 31U;
/// A few files that each use the next one twice would otherwise be read for ever.
constexpr std::size_t most_reads = 100'000;

Path absolute_path(const Path& path) {
  std::error_code unknown;
  return std::filesystem::absolute(path, unknown).lexically_normal();
}

bool leaves_folder(const Path& relative) { return relative.empty() || *relative.begin() == ".."; }

}  // namespace

TopDec basdec::named(TopDec::Kind kind, std::string name, Span span, Decs body) {
  TopDec dec;
  dec.kind = kind;
  dec.span = span;
  dec.name = {std::move(name), span};
  dec.body = std::move(body);
  return dec;
}

TopDec basdec::hide(Decs hidden, Decs body, Span span) {
  TopDec dec = named(TopDec::Kind::Hide, {}, span, std::move(body));
  dec.hidden = std::move(hidden);
  return dec;
}

basdec::Decs basdec::default_imports(Dialect dialect, Span span) {
  Decs imports;
  for (std::string& unit : default_units(dialect)) {
    imports.push_back(named(TopDec::Kind::Import, std::move(unit), span));
  }
  return imports;
}

Reader::Reader(const FileSystem& files, const PathVariables& variables, Dialect dialect,
               const Path& first_entry)
    : files(files),
      variables(variables),
      dialect(dialect),
      base_(absolute_path(first_entry).parent_path()) {}

Path Reader::beside(const Path& written, Span mention) const {
  const Path path = Path(text(mention).name).parent_path() / written;
  const Path normal = path.lexically_normal();
  return normal == path || files.identity(normal) == files.identity(path) ? normal : path;
}

Path Reader::resolve(const std::string& written, Span mention) {
  const std::string variable(variables.leading(written));
  Path expanded, root;
  try {
    expanded = variables.expand(written);
    if (!variable.empty()) root = variables.expand("$(" + variable + ")");
  } catch (Error& error) {
    error.place = place(mention);
    throw;
  }
  Path path = beside(expanded, mention);
  if (root.empty()) return path;
  // To MLton a relative value starts at the build file. On a command line it may well start at the
  // current folder.
  const bool from_here = !files.has_file(path) && files.has_file(expanded);
  roots_.try_emplace(absolute_path((from_here ? root : beside(root, mention)) / "").parent_path(),
                     variable);
  return from_here ? expanded : path;
}

Text Reader::read(const Path& path, Span mention) {
  if (path.string().find('\0') != std::string::npos) fail(mention, "a path cannot hold \\000");
  if (++reads_ > most_reads) {
    fail(mention, "the program reads files more than " + std::to_string(most_reads) + " times",
         Status::Limit);
  }
  try {
    Text file = files.read(path);
    if (seen_.insert(file.name).second) files_read_.push_back(file.name);
    return file;
  } catch (Error& error) {
    error.notes.push_back({"it is listed here", place(mention)});
    throw;
  }
}

TopDec Reader::source(Text text, const UnitHook& hook) {
  const Span whole{static_cast<std::uint32_t>(sources_.size()), 0,
                   static_cast<std::uint32_t>(text.content.size())};
  const Text& kept = sources_.emplace_back(std::move(text));
  return basdec::named(TopDec::Kind::Source, {}, whole,
                       parse(kept, whole.source, context, Author::User, hook));
}

Span Reader::add_build_file(Text text) {
  const Span whole{first_build_file + static_cast<std::uint32_t>(build_files_.size()), 0,
                   static_cast<std::uint32_t>(text.content.size())};
  build_files_.push_back(std::move(text));
  return whole;
}

const Text& Reader::text(Span span) const {
  return span.source < first_build_file ? sources_.at(span.source)
                                        : build_files_.at(span.source - first_build_file);
}

void Reader::fail(Span span, const std::string& message, Status status) const {
  throw Error(status, message, place(span));
}

std::string Reader::label(const Path& path) const {
  const Path whole = absolute_path(path), relative = whole.lexically_relative(base_);
  if (!leaves_folder(relative)) return relative.generic_string();
  for (auto root = roots_.rbegin(); root != roots_.rend(); ++root) {
    const Path within = whole.lexically_relative(root->first);
    if (!leaves_folder(within)) return "$(" + root->second + ")/" + within.generic_string();
  }
  return relative.generic_string();
}

void Reader::renumber(basdec::Decs& decs) const {
  const Nested nested;
  const auto settle = [&](Span& span) {
    if (span.source < first_build_file) return;
    span.source = span.source - first_build_file + static_cast<std::uint32_t>(sources_.size());
  };
  for (TopDec& dec : decs) {
    if (dec.kind == TopDec::Kind::Source) continue;
    settle(dec.span);
    settle(dec.name.span);
    for (Renaming& renaming : dec.renamings) {
      settle(renaming.name.span);
      settle(renaming.old.span);
    }
    renumber(dec.hidden);
    renumber(dec.body);
  }
}

Project Reader::finish(basdec::Decs user) {
  renumber(user);
  Project project;
  project.program.dialect = dialect;
  project.program.user = std::move(user);
  for (const Text& file : sources_) {
    project.labels.push_back(file.name == "-" ? file.name : label(file.name));
  }
  std::ranges::move(sources_, std::back_inserter(project.sources));
  std::ranges::move(build_files_, std::back_inserter(project.sources));
  project.files_read = std::move(files_read_);
  project.warnings = std::move(warnings_);
  return project;
}

}  // namespace typecert::sml
