#include "src/languages/sml/project/basis_files.hpp"

#include <algorithm>
#include <utility>

#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/project/annotations.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using basdec::Decs;
using Kind = TopDec::Kind;

constexpr std::array<std::string_view, 12> reserved = {
    "and", "ann", "bas",   "basis", "end",       "functor",
    "in",  "let", "local", "open",  "signature", "structure"};
constexpr std::array<std::string_view, 4> source_endings = {".sml", ".sig", ".fun", ".ml"};
/// In the order of `TopDec::Space`.
constexpr std::array<std::string_view, 3> spaces = {"structure", "signature", "functor"};
/// The files of `$(SML_LIB)/basis` that declare the standard fixities.
constexpr std::array<std::string_view, 6> with_fixities = {
    "basis.mlb",   "basis-1997.mlb", "basis-2002.mlb", "basis-2002-strict.mlb",
    "infixes.mlb", "pervasive.mlb"};

struct Word {
  enum class Kind { Reserved, Name, Path, Quoted, End };
  Kind kind = Kind::End;
  std::string text;
  Span span;
};

bool is_name(std::string_view word) {
  const auto part = [](char c) { return std::isalnum(c & 0xFF) != 0 || c == '_' || c == '\''; };
  return std::isalpha(word[0] & 0xFF) != 0 && std::ranges::all_of(word, part);
}

/// The words of one file, with one of lookahead.
class Words {
 public:
  Words(const Reader& reader, Span whole) : reader_(reader), file_(reader.text(whole)) {
    next_.span.source = whole.source;
    take();
  }

  [[nodiscard]] const Word& next() const { return next_; }
  [[nodiscard]] bool at(Word::Kind kind) const { return next_.kind == kind; }
  [[nodiscard]] Span since(Span first) const { return {first.source, first.begin, last_end_}; }

  Word take() {
    Word taken = next_;
    last_end_ = taken.span.end;
    skip_blanks_and_comments(file_, at_);
    next_.span.begin = static_cast<std::uint32_t>(at_);
    scan();
    next_.span.end = static_cast<std::uint32_t>(at_);
    return taken;
  }

  bool accept(std::string_view word) {
    if (!at(Word::Kind::Reserved) || next_.text != word) return false;
    take();
    return true;
  }

  void close(const std::string& word, const Word& opener) {
    if (accept(word)) return;
    Error error = mismatch("'" + word + "'");
    error.notes.push_back({"to go with this '" + opener.text + "'", reader_.place(opener.span)});
    throw Error(std::move(error));
  }

  Name name(const std::string& what) {
    if (!at(Word::Kind::Name)) throw mismatch(what);
    Word word = take();
    return {std::move(word.text), word.span};
  }

  [[nodiscard]] Error mismatch(const std::string& what) const {
    const std::string found =
        at(Word::Kind::End) ? "the end of the file" : "'" + next_.text.substr(0, 60) + "'";
    return {Status::Rejected, "expected " + what + ", found " + found, reader_.place(next_.span)};
  }

 private:
  void scan() {
    constexpr std::string_view ends = " \t\n\f\v\r;=\"";
    const std::string& content = file_.content;
    const std::size_t begin = at_;
    if (at_ == content.size()) {
      next_.kind = Word::Kind::End;
    } else if (content[at_] == '"') {
      next_.kind = Word::Kind::Quoted;
      next_.text = string_constant(file_, at_);
    } else if (content[at_] == ';' || content[at_] == '=') {
      next_.kind = Word::Kind::Reserved;
      next_.text = content[at_++];
    } else {
      while (at_ < content.size() && ends.find(content[at_]) == std::string_view::npos &&
             content.compare(at_, 2, "(*") != 0) {
        ++at_;
      }
      next_.text = content.substr(begin, at_ - begin);
      next_.kind = is_name(next_.text) ? Word::Kind::Name : Word::Kind::Path;
      if (std::ranges::count(reserved, next_.text) != 0) next_.kind = Word::Kind::Reserved;
    }
  }

  const Reader& reader_;
  const Text& file_;
  std::size_t at_ = 0;
  std::uint32_t last_end_ = 0;
  Word next_;
};

}  // namespace

void Basis::add(const Basis& later) {
  for (const auto& [name, fixity] : later.fixities) fixities[name] = fixity;
  for (const auto& [name, basis] : later.bases) bases[name] = basis;
}

/// Each function reads a phrase in the scope `visible`, appends it to `decs`, and gives what it
/// binds.
class BasisFiles::Parser {
 public:
  Parser(BasisFiles& files, Span whole)
      : files_(files),
        reader_(files.reader_),
        words_(reader_, whole),
        settings_{extensions_of(reader_.dialect)} {}

  Basis whole_file(Decs& decs) {
    Basis bound = declarations({}, decs);
    if (!words_.at(Word::Kind::End)) throw words_.mismatch("a file or a declaration");
    return bound;
  }

 private:
  Basis declarations(Basis visible, Decs& decs) {
    const Nested nested;
    Basis bound;
    while (const std::optional<Basis> more = declaration(visible, decs)) {
      visible.add(*more);
      bound.add(*more);
    }
    return bound;
  }

  std::optional<Basis> declaration(const Basis& visible, Decs& decs) {
    const Word first = words_.next();
    if (words_.accept(";")) return Basis{};
    if (words_.accept("local")) return hiding(first, &Parser::declarations, visible, decs);
    if (words_.accept("ann")) return annotated(first, visible, decs);
    if (words_.accept("basis")) return basis_bindings(first, visible, decs);
    if (words_.accept("open")) return open(first, visible, decs);
    for (std::size_t space = 0; space < spaces.size(); ++space) {
      if (!words_.accept(spaces[space])) continue;
      decs.push_back(renaming(first, static_cast<TopDec::Space>(space)));
      return Basis{};
    }
    if (words_.at(Word::Kind::Reserved) || words_.at(Word::Kind::End)) return std::nullopt;
    return file(words_.take(), visible, decs);
  }

  Basis expression(Basis visible, Decs& decs) {
    const Nested nested;
    const Word first = words_.next();
    if (words_.accept("let")) return hiding(first, &Parser::expression, visible, decs);
    if (!words_.accept("bas")) return named_basis(words_.name("a basis"), visible, decs);
    Basis bound = declarations(std::move(visible), decs);
    words_.close("end", first);
    return bound;
  }

  /// The rest of `local` or `let`.
  Basis hiding(const Word& first, Basis (Parser::*inner)(Basis, Decs&), Basis visible, Decs& decs) {
    Decs hidden, body;
    visible.add(declarations(visible, hidden));
    words_.close("in", first);
    Basis bound = (this->*inner)(std::move(visible), body);
    words_.close("end", first);
    decs.push_back(basdec::hide(std::move(hidden), std::move(body), words_.since(first.span)));
    return bound;
  }

  Basis annotated(const Word& first, const Basis& visible, Decs& decs) {
    const Settings outer = settings_;
    if (!words_.at(Word::Kind::Quoted)) throw words_.mismatch("an annotation in quotes");
    while (words_.at(Word::Kind::Quoted)) {
      const Word annotation = words_.take();
      if (annotate(settings_, annotation.text)) continue;
      reader_.warn(annotation.span, "this annotation is not recognised, and has no effect");
    }
    words_.close("in", first);
    Basis bound = declarations(visible, decs);
    words_.close("end", first);
    settings_ = outer;
    return bound;
  }

  Basis named_basis(const Name& name, const Basis& visible, Decs& decs) const {
    const auto found = visible.bases.find(name.text);
    if (found == visible.bases.end()) {
      reader_.fail(name.span, "the basis '" + name.text + "' is not declared");
    }
    decs.push_back(basdec::named(Kind::OpenBasis, name.text, name.span));
    return *found->second;
  }

  /// Gives each of the bases a temporary name first, so that none of them sees another.
  TopDec simultaneous(Decs bindings, Span span) {
    if (bindings.size() == 1) return std::move(bindings[0]);
    Decs hidden;
    for (TopDec& binding : bindings) {
      const std::string temporary = reader_.new_basis();
      const bool opens = binding.kind == Kind::OpenBasis;
      Decs value = std::exchange(binding.body, {});
      if (opens) value.push_back(binding);
      hidden.push_back(basdec::named(Kind::NameBasis, temporary, binding.span, std::move(value)));
      TopDec opened = basdec::named(Kind::OpenBasis, temporary, binding.span);
      (opens ? binding : binding.body.emplace_back()) = std::move(opened);
    }
    return basdec::hide(std::move(hidden), std::move(bindings), span);
  }

  Basis basis_bindings(const Word& first, const Basis& visible, Decs& decs) {
    Basis bound;
    Decs bindings;
    do {
      const Name name = words_.name("the name of a basis");
      if (bound.bases.contains(name.text)) bound_twice(name);
      if (!words_.accept("=")) throw words_.mismatch("'='");
      Decs body;
      bound.bases[name.text] = std::make_shared<const Basis>(expression(visible, body));
      bindings.push_back(basdec::named(Kind::NameBasis, name.text, name.span, std::move(body)));
    } while (words_.accept("and"));
    decs.push_back(simultaneous(std::move(bindings), words_.since(first.span)));
    return bound;
  }

  Basis open(const Word& first, const Basis& visible, Decs& decs) {
    Basis bound;
    Decs opened;
    do {
      bound.add(named_basis(words_.name("the name of a basis"), visible, opened));
    } while (words_.at(Word::Kind::Name));
    decs.push_back(simultaneous(std::move(opened), words_.since(first.span)));
    return bound;
  }

  TopDec renaming(const Word& first, TopDec::Space space) {
    const std::string what = "the name of a " + first.text;
    TopDec dec = basdec::named(Kind::Rename, {}, first.span);
    dec.space = space;
    std::set<std::string> names;
    do {
      const Name name = words_.name(what);
      if (!names.insert(name.text).second) bound_twice(name);
      dec.renamings.push_back({name, words_.accept("=") ? words_.name(what) : name});
    } while (words_.accept("and"));
    dec.span = words_.since(first.span);
    return dec;
  }

  [[noreturn]] void bound_twice(const Name& name) const {
    reader_.fail(name.span, "'" + name.text + "' is bound twice in one declaration");
  }

  Basis file(const Word& word, const Basis& visible, Decs& decs) {
    if (word.text == "_prim") {
      reader_.fail(word.span, "MLton's primitive basis is not supported", Status::Limit);
    }
    if (const std::optional<std::string> name = library_file(word)) {
      return library(*name, word.span, decs);
    }
    const Path path = reader_.resolve(word.text, word.span);
    if (ending(path) == ".mlb") return files_.include(path, word.span, decs);
    if (std::ranges::count(source_endings, ending(path)) == 0) {
      reader_.fail(word.span, "expected the name of an .sml, .sig, .fun, .ML or .mlb file");
    }
    ParseContext& context = reader_.context;
    context.extensions = settings_.extensions;
    context.fixities = {};
    context.fixities.declare(visible.fixities);
    const Fixities::Mark before = context.fixities.mark();
    decs.push_back(reader_.source(reader_.read(path, word.span)));
    decs.back().annotations = settings_.annotations;
    return {context.fixities.since(before), {}};
  }

  /// The name of the file, if it is an ML Basis file of `$(SML_LIB)/basis` by whatever path.
  std::optional<std::string> library_file(const Word& word) {
    const std::string folder = "$(" + std::string(library_variable) + ")/basis";
    Path path;
    try {
      path = Path(reader_.variables.expand(word.text, library_variable)).lexically_normal();
    } catch (Error& error) {
      error.place = reader_.place(word.span);
      throw;
    }
    if (ending(path) != ".mlb") return std::nullopt;
    if (path.parent_path() == folder) return path.filename().string();
    if (!reader_.variables.has(library_variable)) return std::nullopt;
    path = reader_.files.identity(reader_.resolve(word.text, word.span));
    if (path.parent_path() != reader_.files.identity(reader_.variables.expand(folder))) {
      return std::nullopt;
    }
    return path.filename().string();
  }

  Basis library(const std::string& name, Span span, Decs& decs) {
    if (name != "infixes.mlb") {
      const std::optional<std::string> unit = unit_of_basis_file(name);
      if (!unit) {
        reader_.fail(span, "the library has nothing that stands for $(SML_LIB)/basis/" + name,
                     Status::Limit);
      }
      decs.push_back(basdec::named(Kind::Import, *unit, span));
    }
    if (std::ranges::count(with_fixities, name) == 0) return {};
    return {standard_fixities().since(0), {}};
  }

  BasisFiles& files_;
  Reader& reader_;
  Words words_;
  Settings settings_;
};

const Basis& BasisFiles::include(Text file, Decs& decs) {
  const Nested nested;
  Unit& unit = units_[reader_.files.identity(file.name)];
  const Span whole = reader_.add_build_file(std::move(file));
  if (unit.basis) {
    decs.push_back(basdec::named(Kind::Import, unit.name, whole));
    return *unit.basis;
  }
  unit.name = reader_.new_unit();
  Decs body;
  unit.basis = Parser(*this, whole).whole_file(body);
  decs.push_back(basdec::named(Kind::Define, unit.name, whole, std::move(body)));
  return *unit.basis;
}

const Basis& BasisFiles::include(const Path& path, Span mention, Decs& decs) {
  const auto known = units_.find(reader_.files.identity(path));
  if (known == units_.end()) return include(reader_.read(path, mention), decs);
  const Unit& unit = known->second;
  if (!unit.basis) {
    reader_.fail(mention,
                 "'" + path.filename().string() + "' lists itself, directly or through others");
  }
  decs.push_back(basdec::named(Kind::Import, unit.name, mention));
  return *unit.basis;
}

}  // namespace typecert::sml
