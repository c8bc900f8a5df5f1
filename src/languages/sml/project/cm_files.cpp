#include "src/languages/sml/project/cm_files.hpp"

#include <algorithm>
#include <utility>

#include "src/languages/sml/library/library.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Each symbol with a place that names it.
using SymbolSet = std::map<Symbol, Span>;
using Options = std::vector<CmOption>;

const CmToken* value_of(const Options& options, std::string_view name) {
  for (const CmOption& option : options) {
    if (option.name.text == name && option.parts.size() == 1) return &option.parts[0].name;
  }
  return nullptr;
}

bool asks_for_successor_ml(const Options& options) {
  const auto sets_it = [](const CmOption& it) { return it.name.text == "parser.succ-ml=true"; };
  return std::ranges::any_of(options, [&](const CmOption& option) {
    return option.name.text == "with" && std::ranges::any_of(option.parts, sets_it);
  });
}

std::vector<std::string> basis_names(Dialect dialect, TopDec::Space space) {
  constexpr std::array kinds = {NameKind::Structure, NameKind::Signature, NameKind::Functor};
  return library_names(dialect, kinds.at(static_cast<std::size_t>(space)));
}

void add_all(SymbolSet& set, const CmSymbols& symbols, Span span) {
  for (const auto& [symbol, node] : symbols) set.emplace(symbol, span);
}

}  // namespace

/// Reads one file: first its members, and then its export list, which may ask about them.
class CmFiles::Description {
 public:
  Description(CmFiles& files, CmGroup& group, Span whole, const Anchors& anchors, bool installed)
      : files_(files),
        reader_(files.reader_),
        group_(group),
        anchors_(anchors),
        installed_(installed),
        tokens_(reader_, whole, [this](const Symbol& it) { return provider(it) != nullptr; }) {}

  void read() {
    heading();
    const std::size_t export_list = tokens_.position();
    while (!at_is()) {
      if (tokens_.peek().kind == CmToken::Kind::End) tokens_.expected("'is'");
      if (!tokens_.symbol()) tokens_.take();
    }
    tokens_.take();
    tokens_.guarded([&] { return member(); });
    if (tokens_.peek().kind != CmToken::Kind::End) tokens_.expected("a member");

    tokens_.go_to(export_list);
    SymbolSet exported;
    if (at_is()) {
      add_all(exported, of_sources_, {});
      add_all(exported, of_groups_, {});
    }
    exported.merge(exports());
    if (!at_is()) tokens_.expected("an export or 'is'");
    for (const auto& [symbol, span] : exported) {
      CmNode* const node = provider(symbol);
      if (node == nullptr)
        reader_.fail(span, spell(symbol) + " is exported, but no member defines it");
      group_.exported[symbol] = node;
    }
  }

 private:
  [[nodiscard]] bool at_is() const { return tokens_.at("is"); }

  /// Privileges, the keyword, and an owner or a version: none of them bears on types.
  void heading() {
    while (!tokens_.at("group") && !tokens_.at("library")) {
      if (at_is() || (!tokens_.at_path() && !tokens_.at("(") && !tokens_.at(")"))) {
        tokens_.expected("'Library' or 'Group'");
      }
      tokens_.take();
    }
    group_.is_library = tokens_.at("library");
    tokens_.take();
    if (tokens_.at("(") && tokens_.at(")", 2)) tokens_.go_to(tokens_.position() + 3);
  }

  CmNode* provider(const Symbol& symbol) {
    for (const CmSymbols* symbols : {&group_.own, &group_.imported}) {
      if (const auto found = symbols->find(symbol); found != symbols->end()) return found->second;
    }
    const bool standard =
        group_.sees_basis &&
        std::ranges::count(basis_names(reader_.dialect, symbol.space), symbol.name) != 0;
    return standard ? &files_.graph_.basis() : nullptr;
  }

  bool member() {
    if (!tokens_.at_path()) return false;
    const CmToken& written = tokens_.take();
    std::string member_class = tokens_.accept(":") ? tokens_.path().text : "";
    for (char& c : member_class) c = static_cast<char>(std::tolower(c & 0xFF));
    const Options options = tokens_.options();
    if (member_class == "suffix") {
      const CmToken* given = value_of(options, "class");
      if (options.size() != 1) reader_.fail(written.span, "a suffix takes one option, its class");
      suffixes_[ending("." + written.text)] = (given != nullptr ? *given : options[0].name).text;
      return true;
    }
    const CmPath located = locate(reader_, written, anchors_);
    if (located.kind == CmPath::Kind::Basis) {
      group_.sees_basis = true;
    } else if (located.kind == CmPath::Kind::Installed) {
      import(description(located, options, written.span), written.span);
    } else if (located.kind == CmPath::Kind::File) {
      file(located.path, member_class, options, written.span);
    }
    return true;
  }

  [[nodiscard]] std::string default_class(const Path& path) const {
    if (const auto found = suffixes_.find(ending(path)); found != suffixes_.end())
      return found->second;
    return reader_.files.entries(path) ? "dir" : class_of(path);
  }

  void file(const Path& path, std::string member_class, const Options& options, Span span) {
    const Nested nested;
    if (member_class.empty()) member_class = default_class(path);
    if (member_class == "sml") return source(path, options, span);
    if (member_class == "cm") return import(description({.path = path}, options, span), span);
    if (member_class == "dir") return folder(path, span);
    if (member_class == "shell" || member_class == "make") return made_file(path, options, span);
    const std::vector<Path> generated = generated_sources(reader_, path, member_class, span);
    for (const Path& one : generated) {
      source(one, {}, span);
      members_[reader_.files.identity(path)].merge(
          CmSymbols(members_[reader_.files.identity(one)]));
    }
    if (!generated.empty()) return;
    if (member_class.empty()) {
      reader_.fail(
          span,
          "the ending of this member does not tell its class; write ': sml' or ': cm' after it");
    }
    reader_.fail(span, "members of the class '" + member_class + "' are not supported",
                 Status::Limit);
  }

  void folder(const Path& path, Span span) {
    const std::optional<std::vector<Path>> entries = reader_.files.entries(path);
    if (!entries)
      reader_.fail(span, "cannot list the folder " + path.string(), Status::Unavailable);
    for (const Path& entry : *entries) {
      const std::string member_class = default_class(entry);
      const bool hidden = entry.filename().string().starts_with('.');
      const bool generated = !class_of(entry.stem()).empty() && class_of(entry.stem()) != "sml";
      if (!hidden && !generated && !member_class.empty() && member_class != "cm") {
        file(entry, member_class, {}, span);
      }
    }
  }

  /// The result of a shell command or of make, which must be there already.
  void made_file(const Path& member, const Options& options, Span span) {
    const CmToken *target = value_of(options, "target"), *given = value_of(options, "class");
    const Path path = target != nullptr ? locate(reader_, *target, anchors_).path : member;
    if (!reader_.files.has_file(path)) {
      reader_.fail(span, path.string() + " has not been generated; run this member's command",
                   Status::Unavailable);
    }
    file(path, given != nullptr ? given->text : "", {}, span);
  }

  void source(const Path& path, const Options& options, Span span) {
    const Path identity = reader_.files.identity(path);
    if (!files_.sources_.insert(identity).second) {
      reader_.fail(span, "'" + path.filename().string() +
                             "' is a member twice; list it in one group or library");
    }
    Extensions extensions = extensions_of(reader_.dialect);
    if (asks_for_successor_ml(options)) {
      extensions.set(extensions_annotated("allowSuccessorML").value_or(Extensions{}), true);
    }
    CmNode& node = files_.graph_.add_source(reader_.read(path, span), group_, extensions);
    if (!installed_) files_.required_.push_back(&node);
    const bool local =
        std::ranges::any_of(options, [](const CmOption& it) { return it.name.text == "local"; });
    CmSymbols& declared = members_[identity];
    for (const auto& [symbol, where] : declared_symbols(node.decs)) {
      const CmNode* const first = group_.own.emplace(symbol, &node).first->second;
      if (first != &node) {
        throw Error(Status::Rejected, spell(symbol) + " is also defined in " + first->text.name,
                    node.text.place(where.begin, where.end));
      }
      declared[symbol] = &node;
      if (!local) of_sources_[symbol] = &node;
    }
  }

  const CmGroup& description(const CmPath& located, const Options& options, Span span) {
    const Path identity = reader_.files.identity(located.path);
    if (const auto known = files_.groups_.find(identity); known != files_.groups_.end()) {
      if (known->second.is_complete) return known->second;
      reader_.fail(span, "'" + located.path.filename().string() +
                             "' lists itself, directly or through others");
    }
    const bool installed = located.kind == CmPath::Kind::Installed;
    if (installed && ending(located.path) == ".mlb") return basis_file(located.path, span);
    Anchors anchors = anchors_;
    for (const CmOption& option : options) {
      if (option.name.text != "bind") continue;
      const CmToken *anchor = value_of(option.parts, "anchor"),
                    *value = value_of(option.parts, "value");
      if (anchor == nullptr || value == nullptr) {
        reader_.fail(option.name.span, "expected bind:(anchor:NAME value:PATH)");
      }
      anchors[anchor->text] = locate(reader_, *value, anchors_).path;
    }
    return files_.describe(reader_.read(located.path, span), anchors, installed || installed_);
  }

  /// An installed library, from its ML Basis file.
  const CmGroup& basis_file(const Path& path, Span span) {
    basdec::Decs decs;
    files_.basis_files_.include(path, span, decs);
    CmNode& node = files_.graph_.add_unit(std::move(decs[0]));
    CmGroup& group = files_.groups_[reader_.files.identity(path)];
    group.is_library = group.is_complete = true;
    for (const auto& [symbol, shape] : node.shapes) {
      if (!is_basis(symbol)) group.exported[symbol] = &node;
    }
    return group;
  }

  void import(const CmGroup& other, Span span) {
    const CmNode* const basis = &files_.graph_.basis();
    for (const auto& [symbol, node] : other.exported) {
      CmNode*& known = group_.imported[symbol];
      if (known == nullptr || known == basis) known = node;
      // Two ML Basis files may well export one module, and where it came from is not known.
      if (known != node && node != basis && (known->group != nullptr || node->group != nullptr)) {
        reader_.fail(span,
                     "this member exports another " + spell(symbol) + " than an earlier one does");
      }
      if (!other.is_library) of_groups_[symbol] = node;
    }
  }

  SymbolSet exports() {
    SymbolSet all;
    tokens_.guarded([&] {
      const bool more = tokens_.at("(") || (tokens_.peek().kind == CmToken::Kind::Word && !at_is());
      if (more) all.merge(difference());
      return more;
    });
    return all;
  }

  SymbolSet difference() {
    SymbolSet set = intersection();
    while (tokens_.accept("-")) {
      for (const auto& [symbol, span] : intersection()) set.erase(symbol);
    }
    return set;
  }

  SymbolSet intersection() {
    SymbolSet set = atomic_set();
    while (tokens_.accept("*")) {
      const SymbolSet other = atomic_set();
      std::erase_if(set, [&](const auto& entry) { return !other.contains(entry.first); });
    }
    return set;
  }

  SymbolSet atomic_set() {
    const Nested nested;
    const Span span = tokens_.peek().span;
    if (const std::optional<Symbol> symbol = tokens_.symbol())
      return {{*symbol, tokens_.last().span}};
    SymbolSet set;
    if (tokens_.accept("(")) {
      set = exports();
    } else {
      const bool sources = tokens_.at("source"), library = tokens_.at("library");
      if (!sources && !library && !tokens_.at("group")) tokens_.expected("an export or 'is'");
      tokens_.take();
      tokens_.expect("(");
      if (!library && tokens_.accept("-")) {
        add_all(set, sources ? of_sources_ : of_groups_, span);
      } else {
        set = sources ? symbols_of_source(tokens_.path()) : symbols_of_description(tokens_.path());
      }
    }
    tokens_.expect(")");
    return set;
  }

  SymbolSet symbols_of_source(const CmToken& written) {
    const auto found =
        members_.find(reader_.files.identity(locate(reader_, written, anchors_).path));
    if (found == members_.end()) reader_.fail(written.span, "this source is not a member");
    SymbolSet set;
    add_all(set, found->second, written.span);
    return set;
  }

  SymbolSet symbols_of_description(const CmToken& written) {
    const Options options = tokens_.options();
    const CmPath located = locate(reader_, written, anchors_);
    SymbolSet set;
    if (located.kind == CmPath::Kind::Basis) {
      using enum TopDec::Space;
      for (const TopDec::Space space : {Structures, Signatures, Functors}) {
        for (std::string& name : basis_names(reader_.dialect, space)) {
          set.emplace(Symbol{space, std::move(name)}, written.span);
        }
      }
    } else if (located.kind != CmPath::Kind::Plugin) {
      add_all(set, description(located, options, written.span).exported, written.span);
    }
    return set;
  }

  CmFiles& files_;
  Reader& reader_;
  CmGroup& group_;
  const Anchors& anchors_;
  bool installed_;
  CmTokens tokens_;
  std::map<std::string, std::string> suffixes_;
  std::map<Path, CmSymbols> members_;  ///< What each source declares.
  CmSymbols of_sources_, of_groups_;   ///< `source(-)` and `group(-)`.
};

const CmGroup& CmFiles::describe(Text file, const Anchors& anchors, bool installed) {
  const Nested nested;
  CmGroup& group = groups_[reader_.files.identity(file.name)];
  if (group.is_complete) return group;
  Description(*this, group, reader_.add_build_file(std::move(file)), anchors, installed).read();
  group.is_complete = true;
  return group;
}

void CmFiles::include(Text file, basdec::Decs& decs) {
  graph_.learn(decs);
  const Span whole = reader_.add_build_file(file);
  const CmGroup& group = describe(std::move(file), {}, false);
  for (CmNode* node : std::exchange(required_, {})) graph_.place(*node);
  decs.push_back(graph_.finish(group.exported, {whole.source, 0, 0}));
}

}  // namespace typecert::sml
