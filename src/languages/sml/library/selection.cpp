#include "src/languages/sml/library/selection.hpp"

#include <unordered_set>
#include <utility>

namespace typecert::sml::library {
namespace {

// NOLINTBEGIN(misc-no-recursion): as deep as the library's own modules.
SigExp kept_specs(const Scope& specs, Span span) {
  SigExp signature;
  signature.span = span;
  for (const Part& part : specs.parts) {
    if (!part.kept) continue;
    Spec& spec = signature.specs.emplace_back(*part.spec);
    if (part.specs != nullptr) spec.structures[0].signature = kept_specs(*part.specs, spec.span);
  }
  return signature;
}

/// Inner structures go first, since they may point into the signature of the outer one.
void prune(const Part& part) {
  StrExp* const whole = part.structure();
  if (whole == nullptr) return;
  if (part.members != nullptr) {
    std::vector<StrDec> members;
    for (const Part& member : part.members->parts) {
      if (!member.kept) continue;
      prune(member);
      members.push_back(std::move(*member.dec));
    }
    (part.specs != nullptr ? whole->inner[0] : *whole).decs = std::move(members);
  }
  if (part.specs != nullptr) whole->signature = kept_specs(*part.specs, whole->signature.span);
}
// NOLINTEND(misc-no-recursion)

class Selection {
 public:
  Selection(Modules& modules, bool everything) : modules_(modules), everything_(everything) {}

  Selected run(const std::vector<TopDec>& program) {
    const Mentions found = mentions(program);
    choose_units(found.imports);
    names_.insert(found.names.begin(), found.names.end());
    for (const Mention& mention : found.free) {
      if (is_imported(mention)) resolve(mention, nullptr);
    }
    // Importing the library again would turn a constructor of the program's into a variable.
    for (const std::string_view name : found.constructors) {
      if (modules_.lookup(nullptr, Space::Constructor, name) == nullptr)
        keep(modules_.lookup(nullptr, Space::Value, name));
    }
    if (everything_) keep_everything();
    follow_pending();
    if (registers_actions_) {
      selected_.epilogue = modules_.parsed(modules_.catalogue().epilogue());
      resolve(mentions(selected_.epilogue), nullptr);
      follow_pending();
    }
    collect();
    return std::move(selected_);
  }

 private:
  void choose_units(const std::vector<std::string_view>& imports) {
    const std::unordered_set<std::string_view> imported(imports.begin(), imports.end());
    const Catalogue& catalogue = modules_.catalogue();
    for (std::size_t file = 0; file < catalogue.size(); ++file) {
      if (imported.contains(catalogue.unit(file))) selected_.imports.insert(catalogue.unit(file));
    }
  }

  [[nodiscard]] bool is_imported(const Mention& mention) const {
    const Catalogue& catalogue = modules_.catalogue();
    const auto file = mention.path.empty()
                          ? catalogue.declaring(mention.space, std::string(mention.name))
                          : catalogue.declaring(Space::Structure, mention.path[0]);
    return !file || selected_.imports.contains(catalogue.unit(*file));
  }

  void keep_everything() {
    const Catalogue& catalogue = modules_.catalogue();
    for (std::size_t file = 0; file < catalogue.size(); ++file) {
      if (file != 0 && !selected_.imports.contains(catalogue.unit(file))) continue;
      for (Part* part : modules_.load(file).parts) keep_whole(part);
    }
  }

  void keep(Part* part) {
    if (part == nullptr || part->kept) return;
    part->kept = true;
    pending_.push_back(part);
  }

  /// A replication binds constructors that it does not spell, such as `List.nil`.
  void keep_replications(Scope& scope) {
    for (Part& part : scope.parts) {
      if (part.spec != nullptr && part.spec->kind == Spec::Kind::Replicate) keep(&part);
    }
  }

  // NOLINTBEGIN(misc-no-recursion): as deep as the library's own modules.
  /// Wherever a structure goes, a member is reached only by spelling its name: in the program, or
  /// in a signature of the library that the program names.
  void keep_whole(Part* part) {
    keep(part);
    if (part == nullptr || !part->is_module()) return;
    Scope& scope = modules_.exports(*part);
    if (std::exchange(scope.used_whole, true)) return;
    used_whole_.push_back(&scope);
    keep_replications(scope);
    for (const Part& member : scope.parts) {
      for (const BoundName& bound : member.bound) {
        if (everything_ || names_.contains(bound.name)) keep_named(scope, bound.name);
      }
    }
  }

  void keep_named(const Scope& scope, std::string_view name) {
    for (const Space space : {Space::Value, Space::Type, Space::Structure})
      keep_whole(scope.find(space, name));
  }
  // NOLINTEND(misc-no-recursion)

  /// Keeps the parts along a long name, and gives the last.
  Part* keep_path(const Mention& mention, const Part* from) {
    const auto component = [&](std::size_t n) {
      return n < mention.path.size() ? BoundName{Space::Structure, mention.path[n]}
                                     : BoundName{mention.space, mention.name};
    };
    Part* part = modules_.lookup(from, component(0).space, component(0).name);
    for (std::size_t n = 1; part != nullptr && n <= mention.path.size(); ++n) {
      keep(part);
      Scope& scope = modules_.exports(*part);
      part = scope.find(component(n).space, component(n).name);
      if (part == nullptr) keep_replications(scope);
    }
    keep(part);
    return part;
  }

  void resolve(const Mention& mention, const Part* from) { keep_whole(keep_path(mention, from)); }
  void resolve(const Mentions& found, const Part* from) {
    for (const Mention& mention : found.free) resolve(mention, from);
  }

  void follow_signature(const SigExp& signature) {
    const Mentions found = mentions(signature);
    resolve(found, nullptr);
    for (const std::string_view name : found.names) {
      if (!names_.insert(name).second) continue;
      // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
      for (std::size_t i = 0; i < used_whole_.size(); ++i) keep_named(*used_whole_[i], name);
    }
  }

  /// Keeps what a kept part needs.
  void follow(Part& part) {
    if (part.is_module()) modules_.exports(part);
    if (part.spec != nullptr) {
      if (!part.is_module()) resolve(mentions(*part.spec), &part);
      for (const BoundName& bound : part.bound)
        keep(part.scope->implementation->find(bound.space, bound.name));
    } else if (const StrExp* const whole = part.structure()) {
      const StrExp& body = part.specs != nullptr ? whole->inner[0] : *whole;
      if (part.members == nullptr) keep_path({Space::Structure, body.id.path, body.id.name}, &part);
      if (part.dec == nullptr) follow_signature(part.top->functors[0].signature);
    } else if (part.dec != nullptr) {
      resolve(mentions(*part.dec), &part);
      registers_actions_ |= part.scope->name == "_Exit" && part.bound[0].name == "register";
    } else {
      follow_signature(part.top->signatures[0].signature);
    }
  }

  void follow_pending() {
    while (!pending_.empty()) {
      Part& part = *pending_.back();
      pending_.pop_back();
      follow(part);
    }
  }

  /// Nothing moves until all is pruned, since structures point into signatures.
  void collect() {
    for (const bool pruned : {false, true}) {
      for (const auto& [number, file] : modules_.loaded()) {
        for (const Part* part : file.parts) {
          if (!part->kept) continue;
          if (pruned) {
            selected_.units[modules_.catalogue().unit(number)].push_back(std::move(*part->top));
          } else {
            prune(*part);
          }
        }
      }
    }
  }

  Modules& modules_;
  bool everything_;
  bool registers_actions_ = false;
  Selected selected_;
  std::vector<const Scope*> used_whole_;
  std::unordered_set<std::string_view> names_;
  std::vector<Part*> pending_;
};

}  // namespace

Selected select(Modules& modules, const std::vector<TopDec>& program, bool everything) {
  return Selection(modules, everything).run(program);
}

}  // namespace typecert::sml::library
