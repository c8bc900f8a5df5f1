#include "src/languages/sml/audit/version_1/selection.hpp"

#include <deque>
#include <map>

#include "src/languages/sml/audit/version_1/mentions.hpp"

namespace typecert::sml::version_1 {
namespace {

struct Sequence;
struct Module;

/// A declaration or specification, which is kept or dropped as one.
struct Part {
  Mentions mentions;
  Sequence* sequence = nullptr;
  std::size_t position = 0;
  TopDec* dec = nullptr;       ///< At top level.
  const Spec* spec = nullptr;  ///< In a signature.
  Module* module = nullptr;    ///< If it declares a structure whose members are parts in turn.
  bool kept = false;
};

/// Parts, of which each sees the names that those before it bind.
struct Sequence {
  std::deque<Part> parts;
  std::unordered_multimap<std::string_view, std::pair<Space, Part*>> binders;
  Sequence* implementation = nullptr;  ///< For specifications: the members that meet them.

  Part& add(Mentions found) {
    parts.push_back({std::move(found), this, parts.size()});
    Part& part = parts.back();
    for (const BoundName& bound : part.mentions.bound) {
      binders.emplace(bound.name, std::pair(bound.space, &part));
    }
    return part;
  }

  /// The latest binder of the name before a position.
  [[nodiscard]] Part* find(Space space, std::string_view name,
                           std::size_t before = SIZE_MAX) const {
    Part* latest = nullptr;
    for (auto [entry, end] = binders.equal_range(name); entry != end; ++entry) {
      const auto [binds, part] = entry->second;
      const bool fits = binds == space || (binds == Space::Constructor && space == Space::Value);
      const bool later = latest == nullptr || part->position > latest->position;
      if (fits && later && part->position < before) latest = part;
    }
    return latest;
  }
};

/// `structure S = struct ... end`, with or without a signature.
struct Module {
  StrExp* body = nullptr;
  SigExp* signature = nullptr;
  Sequence members, specs;
  bool used_whole = false;

  [[nodiscard]] const Sequence& exports() const { return signature != nullptr ? specs : members; }
};

class Selection {
 public:
  explicit Selection(LibraryFiles& files) : files_(files) { load(0); }

  std::vector<TopDec> run(const std::vector<TopDec>& program) {
    follow(Part{mentions(program)});
    while (!pending_.empty()) {
      const Part& part = *pending_.back();
      pending_.pop_back();
      follow(part);
    }
    for (Module& module : modules_) prune(module);
    std::vector<TopDec> selected;
    for (const auto& [file, parts] : loaded_) {
      for (const Part* part : parts) {
        if (part->kept) selected.push_back(std::move(*part->dec));
      }
    }
    return selected;
  }

 private:
  void load(std::size_t file) {
    const auto [entry, is_new] = loaded_.try_emplace(file);
    if (!is_new) return;
    for (TopDec& dec : files_.declarations(file)) {
      Module* const module = as_module(dec);
      Mentions found;
      if (module != nullptr) found.bound = {{Space::Structure, dec.strdec.structures[0].name.text}};
      Part& part = top_.add(module != nullptr ? std::move(found) : mentions(dec));
      part.dec = &dec;
      part.module = module;
      entry->second.push_back(&part);
    }
  }

  Module* as_module(TopDec& dec) {
    if (dec.strdec.structures.size() != 1) return nullptr;
    StrExp& whole = dec.strdec.structures[0].structure;
    const bool ascribed = whole.kind == StrExp::Kind::Transparent;
    StrExp& body = ascribed ? whole.inner[0] : whole;
    if (body.kind != StrExp::Kind::Struct) return nullptr;
    Module& module = modules_.emplace_back();
    module.body = &body;
    module.specs.implementation = &module.members;
    for (const StrDec& member : body.decs) module.members.add(mentions(member));
    if (ascribed) add_specs(module, *(module.signature = &whole.signature));
    return &module;
  }

  void add_specs(Module& module, const SigExp& signature) {
    if (signature.kind == SigExp::Kind::Id) {
      const Part* const named = top_level(Space::Signature, signature.id.name);
      if (named == nullptr) throw std::logic_error("the library lacks " + signature.id.name);
      return add_specs(module, named->dec->signatures[0].signature);
    }
    for (const Spec& spec : signature.specs) {
      if (spec.kind == Spec::Kind::Include) {
        add_specs(module, spec.structures[0].signature);
        continue;
      }
      Part& part = module.specs.add(mentions(spec));
      part.spec = &spec;
      // A replication binds constructors that it does not spell, such as `List.nil`.
      if (spec.kind == Spec::Kind::Replicate) keep(&part);
    }
  }

  Part* top_level(Space space, std::string_view name) {
    if (space == Space::Structure || space == Space::Signature) {
      const auto file =
          files_.declaring(space == Space::Structure ? "structure" : "signature", name);
      if (file) load(*file);
    }
    return top_.find(space, name);
  }

  void keep(Part* part) {
    if (part == nullptr || part->kept) return;
    part->kept = true;
    pending_.push_back(part);
  }

  void keep_named(const Module& module, std::string_view name) {
    for (const Space space : {Space::Value, Space::Type, Space::Structure}) {
      keep(module.exports().find(space, name));
    }
  }

  /// Keeps what a kept part needs.
  void follow(const Part& part) {
    for (const Mention& mention : part.mentions.free) resolve(mention, part);
    for (const std::string_view name : part.mentions.names) {
      if (!names_.insert(name).second) continue;
      for (const Module* module : used_whole_) keep_named(*module, name);
    }
    if (part.spec == nullptr) return;
    for (const BoundName& bound : part.mentions.bound) {
      keep(part.sequence->implementation->find(bound.space, bound.name));
    }
  }

  void resolve(const Mention& mention, const Part& from) {
    const LongId& id = *mention.id;
    const auto component = [&](std::size_t n) {
      return n < id.path.size() ? BoundName{Space::Structure, id.path[n]}
                                : BoundName{mention.space, id.name};
    };
    const BoundName head = component(0);
    Part* binder = nullptr;
    if (from.sequence != nullptr)
      binder = from.sequence->find(head.space, head.name, from.position);
    if (binder == nullptr) binder = top_level(head.space, head.name);
    keep(binder);
    if (binder == nullptr || binder->module == nullptr) return;
    if (id.path.empty()) return use_whole(*binder->module);
    keep(binder->module->exports().find(component(1).space, component(1).name));
  }

  /// Wherever a structure goes, a member is reached only by spelling its name.
  void use_whole(Module& module) {
    if (module.used_whole) return;
    module.used_whole = true;
    used_whole_.push_back(&module);
    for (const auto& [name, binder] : module.exports().binders) {
      if (names_.contains(name)) keep_named(module, name);
    }
  }

  static void prune(Module& module) {
    std::vector<StrDec> members;
    for (const Part& part : module.members.parts) {
      if (part.kept) members.push_back(std::move(module.body->decs[part.position]));
    }
    module.body->decs = std::move(members);
    if (module.signature == nullptr) return;
    SigExp signature;
    signature.span = module.signature->span;
    for (const Part& part : module.specs.parts) {
      if (part.kept) signature.specs.push_back(*part.spec);
    }
    *module.signature = std::move(signature);
  }

  LibraryFiles& files_;
  std::map<std::size_t, std::vector<Part*>> loaded_;
  Sequence top_;  ///< In the order of loading, which is harmless: no name is bound twice.
  std::deque<Module> modules_;
  std::vector<const Module*> used_whole_;
  std::unordered_set<std::string_view> names_;  ///< Those in the program and the kept parts.
  std::vector<const Part*> pending_;
};

}  // namespace

std::vector<TopDec> select_library(LibraryFiles& files, const std::vector<TopDec>& program) {
  return Selection(files).run(program);
}

}  // namespace typecert::sml::version_1
