// Each value in an environment is typed once, at a general type, and rule A_Bind specialises that
// to what each closure needs. A closure is typed as its source was: it may use a let-bound name at
// many instances, but a λ-bound name at only one. To let it use every name at many would be sound
// too, but can make types exponentially larger than any in the program.
#include "src/languages/miniml/values.hpp"

#include <map>

#include "src/languages/miniml/derive.hpp"
#include "src/support/stack.hpp"

namespace typecert::miniml {
namespace {

/// A sequence of names in scope. An environment has the same names as some scope of the program.
enum class ScopeId : std::uint32_t { Top };

class Scopes {
 public:
  Scopes(const Builder& builder, TermId program) { walk(builder, program, ScopeId::Top); }

  ScopeId extend(ScopeId outer, TermId name) {
    const auto [found, is_new] = ids_.try_emplace({outer, name}, ScopeId(let_bound_.size()));
    if (is_new) let_bound_.push_back(false);
    return found->second;
  }
  /// Whether, somewhere in the program, a `let` binds the scope's last name.
  [[nodiscard]] bool is_let_bound(ScopeId scope) const { return let_bound_[index(scope)]; }

 private:
  void walk(const Builder& builder, TermId expression, ScopeId scope) {
    const Nested guard;
    const auto part = [&](std::size_t n) { return builder.argument(expression, n); };
    const std::string_view form = builder.head(expression);
    if (form == "Lam") {
      walk(builder, part(1), extend(scope, part(0)));
    } else if (form == "Rec") {
      walk(builder, part(2), extend(extend(scope, part(1)), part(0)));
    } else if (form == "App") {
      walk(builder, part(0), scope);
      walk(builder, part(1), scope);
    } else if (form == "LetIn") {
      const ScopeId inner = extend(scope, part(0));
      let_bound_[index(inner)] = true;
      walk(builder, part(1), scope);
      walk(builder, part(2), inner);
    }
  }

  std::map<std::pair<ScopeId, TermId>, ScopeId> ids_;
  std::vector<bool> let_bound_ = {false};
};

enum class EntryId : std::uint32_t { Empty };

/// An environment, by its latest binding.
struct Entry {
  StepId agreement;  ///< With the context that gives each value its general type.
  TermId positions;  ///< The same names bound to their `EntryId`s, for `env_lookup` to search.
  ScopeId scope = ScopeId::Top;
  EntryId rest = EntryId::Empty;
  TermId name = TermId::None;
  StepId typing = {};
};

/// The one instance at which a closure uses each λ-bound entry. Older entries come first.
using Uses = std::map<EntryId, Instance>;

class ValueTyper {
 public:
  ValueTyper(Builder& builder, TermId program)
      : builder_(builder), retyper_(builder), scopes_(builder, program) {
    const TermId empty = builder.make("EnvEmpty");
    entries_.push_back({builder.apply("A_Empty", {}), empty});
    entry_ids_.emplace(empty, EntryId::Empty);
  }

  /// At the wanted type, or else at the general one.
  StepId type(TermId value, std::optional<TermId> wanted) {
    const auto part = [&](std::size_t n) { return builder_.argument(value, n); };
    const std::string_view form = builder_.head(value);
    if (form == "Num") return builder_.apply("V_Num", {}, {{"n", part(0)}});
    if (form == "Closure") {
      return closure("V_Closure", builder_.make("Lam", {part(0), part(1)}), part(2), wanted);
    }
    const TermId function = builder_.make("Rec", {part(0), part(1), part(2)});
    return closure("V_RecClosure", function, part(3), wanted);
  }

 private:
  StepId closure(std::string_view rule, TermId function, TermId environment,
                 std::optional<TermId> wanted) {
    const EntryId latest = entry(environment);
    Uses uses;
    TypedTree tree = infer_again(builder_, function, [&](TermId name, Types& types) {
      const EntryId id = find(latest, name);
      const TypeId scheme = types.import_scheme(builder_.concluded(entries_[id].typing, 1));
      if (scopes_.is_let_bound(entries_[id].scope)) return scheme;
      return types.instantiate_outermost(scheme, uses[id]);
    });
    if (wanted) tree.types.specialise(tree.nodes.back().type, *wanted);
    std::erase_if(uses, [](const auto& use) { return use.second.empty(); });
    const StepId agreed = agreement(latest, uses, tree.types);
    return builder_.apply(rule, {agreed, retyper_.derive(tree, builder_.concluded(agreed, 1))});
  }

  EntryId entry(TermId environment) {
    const Nested guard;
    if (const auto known = entry_ids_.find(environment); known != entry_ids_.end()) {
      return known->second;
    }
    const TermId name = builder_.argument(environment, 0);
    const EntryId rest = entry(builder_.argument(environment, 2));
    const StepId typing = general_typing(builder_.argument(environment, 1));
    const EntryId id = entries_.next_id();
    const TermId position = builder_.make("Num", {builder_.integer(index(id))});
    const Entry older = entries_[rest];
    entries_.push_back({bind(older.agreement, name, typing, builder_.make("Identity")),
                        builder_.make("EnvBind", {name, position, older.positions}),
                        scopes_.extend(older.scope, name), rest, name, typing});
    return entry_ids_[environment] = id;
  }

  StepId general_typing(TermId value) {
    if (const auto known = typings_.find(value); known != typings_.end()) return known->second;
    const StepId typing = type(value, std::nullopt);
    typings_.emplace(value, typing);
    return typing;
  }

  EntryId find(EntryId latest, TermId name) {
    const TermId found = builder_.call("env_lookup", {entries_[latest].positions, name});
    return static_cast<EntryId>(Terms::small(builder_.argument(builder_.argument(found, 0), 0)));
  }

  /// Derives `agrees` afresh from the oldest of the uses on, and shares the rest.
  StepId agreement(EntryId id, const Uses& uses, Types& types) {
    const Nested guard;
    const Entry& latest = entries_[id];
    if (uses.empty() || id < uses.begin()->first) return latest.agreement;
    const auto use = uses.find(id);
    const TermId instance = types.substitution(use == uses.end() ? Instance() : use->second);
    return bind(agreement(latest.rest, uses, types), latest.name, latest.typing, instance);
  }

  StepId bind(StepId rest, TermId name, StepId typing, TermId instance) {
    return builder_.apply("A_Bind", {rest, typing}, {{"x", name}, {"θ", instance}});
  }

  Builder& builder_;
  Retyper retyper_;
  Scopes scopes_;
  Table<EntryId, Entry> entries_;
  std::unordered_map<TermId, EntryId> entry_ids_;
  std::unordered_map<TermId, StepId> typings_;
};

}  // namespace

StepId type_value(Builder& builder, TermId program, TermId value, TermId type) {
  return ValueTyper(builder, program).type(value, type);
}

}  // namespace typecert::miniml
