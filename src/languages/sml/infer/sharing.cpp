// Sharing specifications and `where` clauses.
#include "src/languages/sml/infer/sharing.hpp"

#include <algorithm>
#include <utility>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// A datatype of the environment that is not a type name, or null.
const Entry* ill_formed(Environments& store, const Env& env, std::unordered_set<const Env*>& seen) {
  const Nested nested;
  if (!seen.insert(&env).second) return nullptr;
  for (const Entry* member : store.type_members(env)) {
    if (member->env == store.empty()) continue;
    const Entry* const entry = store.find(env, member->key);
    if (entry->space == Space::Types && name_of(*entry) == nullptr) return entry;
    if (entry->space != Space::Structures) continue;
    if (const Entry* inner = ill_formed(store, *entry->env, seen)) return inner;
  }
  return nullptr;
}

/// Calls `meet(a, b, path)` on the types that both specify, however deep, the newest first.
template <class Meet>
void common_types(Environments& store, const Env& one, const Env& other, std::string& path,
                  std::set<std::pair<const Env*, const Env*>>& seen, const Meet& meet) {
  const Nested nested;
  if (!seen.emplace(&one, &other).second) return;
  const std::vector<const Entry*>& members = store.type_members(one);
  for (std::size_t i = members.size(); i-- > 0;) {
    const Entry* const member = members[i];
    const Entry* const twin = store.find(other, member->key);
    if (twin == nullptr) continue;
    const Entry& entry = *store.find(one, member->key);
    const std::size_t length = path.size();
    path.append(".").append(entry.name);
    if (entry.space == Space::Types) meet(entry, *twin, path);
    if (entry.space == Space::Structures)
      common_types(store, *entry.env, *twin->env, path, seen, meet);
    path.resize(length);
  }
}

template <class Meet>
void common_types(Environments& store, const Env& one, const Env& other, const Meet& meet) {
  std::string path;
  std::set<std::pair<const Env*, const Env*>> seen;
  common_types(store, one, other, path, seen, meet);
}

}  // namespace

const TypeName* Links::representative(const TypeName* name) {
  const TypeName* root = name;
  for (auto at = shared_.find(root); at != shared_.end(); at = shared_.find(root))
    root = at->second;
  while (name != root) name = std::exchange(shared_[name], root);
  return root;
}

/// The name with equality stays, or else the older.
void Links::share(const TypeName* a, const TypeName* b) {
  a = representative(a);
  b = representative(b);
  if (a == b) return;
  const auto rank = [](const TypeName* name) {
    return std::tuple(name->equality == Equality::Never, name->stamp, name->index);
  };
  if (rank(b) < rank(a)) std::swap(a, b);
  shared_[b] = a;
  gave_equality_ = gave_equality_ || a->equality != b->equality;
}

Types::Realiser Links::realiser(Types& types) {
  return {types, low_, [this](const TypeName* name) {
            if (const auto found = defined_.find(name); found != defined_.end())
              return found->second;
            const TypeName* const kept = representative(name);
            return kept == name ? nullptr : kept->function;
          }};
}

void Elaborator::reject_rigid(const LongId& id, const std::string& path, Type* function) {
  reject(id.span, "the type '" + spell(id) + path + "' is not flexible here: it is already " +
                      show(expanded(function)));
}

/// The types are those at `path` in what `a` and `b` name.
void Elaborator::share(const Entry& one, const Entry& other, const LongId& a, const LongId& b,
                       const std::string& path, Links& links) {
  if (!links.is_flexible(name_of(one))) reject_rigid(a, path, one.type);
  if (!links.is_flexible(name_of(other))) reject_rigid(b, path, other.type);
  if (one.arity != other.arity) {
    reject(b.span, "'" + spell(a) + path + "' and '" + spell(b) + path +
                       "' take different numbers of arguments");
  }
  links.share(name_of(one), name_of(other));
}

void Elaborator::share_types(const Env& env, const std::vector<LongId>& ids, Links& links) {
  const Entry& first = lookup(Space::Types, ids[0], &env);
  for (std::size_t i = 1; i < ids.size(); ++i)
    share(first, lookup(Space::Types, ids[i], &env), ids[0], ids[i], "", links);
}

/// Every two of the structures share. If all have one signature, it is enough that the first does.
void Elaborator::share_structures(const Env& env, const std::vector<LongId>& ids, Links& links) {
  std::vector<const Env*> structures;
  structures.reserve(ids.size());
  for (const LongId& id : ids) structures.push_back(lookup(Space::Structures, id, &env).env);
  const bool alike = std::ranges::all_of(structures, [&](const Env* each) {
    return each->pattern() != nullptr && each->pattern() == structures[0]->pattern();
  });
  for (std::size_t i = 0; i < (alike ? 1 : ids.size()); ++i) {
    for (std::size_t j = i + 1; j < ids.size(); ++j) {
      common_types(store_, *structures[i], *structures[j],
                   [&](const Entry& one, const Entry& other, const std::string& path) {
                     share(one, other, ids[i], ids[j], path, links);
                   });
    }
  }
}

/// Links the type at `path` in what the clause names to a function of this arity.
void Elaborator::define_type(const Entry& entry, Type* function, std::size_t arity,
                             const Refinement& clause, const std::string& path, Links& links) {
  Type* const old = links.realiser(types_)(entry.type);
  const TypeName* const name = name_of(old, entry.arity);
  if (!links.is_flexible(name)) {
    if (clause.structure) return;
    reject_rigid(clause.id, path, old);
  }
  const auto subject = [&] { return "the type '" + spell(clause.id) + path + "'"; };
  if (name->arity != arity)
    reject(clause.id.span, subject() + " takes " + std::to_string(name->arity) + " argument(s)");
  if (name->equality != Equality::Never && !admits_equality(types_, function, true)) {
    reject(clause.structure ? clause.structure->span : clause.definition.span,
           subject() + " must admit equality, but " + show(function) + " does not");
  }
  links.define(name, function);
}

const Env* Elaborator::refined_signature(const SigExp& sig) {
  script_.add("Sig_Where", sig.span);
  Links links(position_.next);
  const Env* const before = signature(sig.inner[0]);
  const Refinement* not_a_name = nullptr;
  for (const Refinement& clause : sig.refinements) {
    const auto define = [&](const Entry& entry, Type* function, std::size_t arity,
                            const std::string& path) {
      define_type(entry, function, arity, clause, path, links);
      if (name_of(function, arity) == nullptr) not_a_name = &clause;
    };
    if (clause.structure) {
      const Env& specified = *lookup(Space::Structures, clause.id, before).env;
      common_types(store_, specified, *lookup(Space::Structures, *clause.structure).env,
                   [&](const Entry& entry, const Entry& given, const std::string& path) {
                     define(entry, given.type, given.arity, path);
                   });
    } else {
      Type* const function = type_function(clause.parameters, clause.definition);
      define(lookup(Space::Types, clause.id, before), function, clause.parameters.size(), "");
    }
  }
  const Env* const env = store_.realise(before, links.realiser(types_));
  std::unordered_set<const Env*> seen;
  if (const Entry* datatype = not_a_name != nullptr ? ill_formed(store_, *env, seen) : nullptr) {
    const auto names_it = [&](const Refinement& clause) {
      return clause.id.name == datatype->name;
    };
    const auto named = std::ranges::find_if(sig.refinements, names_it);
    const Refinement& clause = named != sig.refinements.end() ? *named : *not_a_name;
    reject(clause.structure ? clause.structure->span : clause.definition.span,
           "'" + std::string(datatype->name) +
               "' is specified as a datatype, so it can only be given another type's name");
  }
  return env;
}

}  // namespace typecert::sml
