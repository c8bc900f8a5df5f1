// Looking identifiers up, and what to say of one that is not bound.
#include <algorithm>
#include <cctype>
#include <numeric>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/project/project.hpp"

namespace typecert::sml {
namespace {

/// Changing, adding or dropping a character, or swapping two neighbours, counts 2. A change of case
/// counts 1.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      cost[i][j] = 2 * (i + j);
      if (i == 0 || j == 0) continue;
      const std::size_t change = a[i - 1] == b[j - 1]                 ? 0
                                 : lower(a[i - 1]) == lower(b[j - 1]) ? 1
                                                                      : 2;
      cost[i][j] = std::min({cost[i - 1][j] + 2, cost[i][j - 1] + 2, cost[i - 1][j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 2);
    }
  }
  return cost.back().back();
}

/// Of candidates that are equally near, the first is taken.
std::string suggestion(const std::vector<std::string>& candidates, const std::string& name) {
  if (name.size() > 100) return "";
  std::size_t least = std::clamp<std::size_t>(name.size() / 3 * 2, 1, 4) + 1;
  std::string best;
  for (const std::string& candidate : candidates) {
    if (candidate == name || candidate[0] == '_' || candidate[0] == '%') continue;
    if (candidate.size() > name.size() + 2) continue;
    const std::size_t distance = edit_distance(name, candidate);
    if (distance < least) best = candidate;
    least = std::min(least, distance);
  }
  return best.empty() ? "" : "; did you mean '" + best + "'?";
}

std::optional<NameKind> kind_of(Space space) {
  switch (space) {
    case Space::Values: return NameKind::Value;
    case Space::Types: return NameKind::Type;
    case Space::Structures: return NameKind::Structure;
    case Space::Signatures: return NameKind::Signature;
    case Space::Functors: return NameKind::Functor;
    default: return {};
  }
}

bool binds(const Pat& pat, const std::string& name) {
  const Pat* inner = &pat;
  while (inner->kind == Pat::Kind::Typed) inner = inner->parts.data();
  return inner->kind == Pat::Kind::Id && inner->id.name == name;
}

}  // namespace

/// Looks in the context, or else `within` a signature.
const Entry& Elaborator::lookup(Space space, const LongId& id, const Env* within) {
  const Env* env = within;
  for (std::size_t depth = 0;; ++depth) {
    const bool last = depth == id.path.size();
    const Space where = last ? space : Space::Structures;
    const std::string& name = last ? id.name : id.path[depth];
    const Entry* const entry =
        env != nullptr ? store_.find(*env, where, name) : context_.find(where, name);
    if (entry == nullptr) reject_unbound(space, id, depth, env, within != nullptr);
    if (last) return *entry;
    env = entry->env;
  }
}

/// The part of `id` at `depth` is not in `env`, or if that is null in the context.
void Elaborator::reject_unbound(Space space, const LongId& id, std::size_t depth, const Env* env,
                                bool in_signature) {
  if (space == Space::TypeVariables)
    reject(id.span, "the type variable " + id.name + " is not in scope");
  const bool last = depth == id.path.size();
  const Space where = last ? space : Space::Structures;
  const std::string& name = last ? id.name : id.path[depth];
  if (where == Space::Values && name == "use") {
    throw Error(Status::Limit,
                "this 'use' is not followed, so what it reads cannot be certified: only 'use' of a "
                "constant name, at the top level of a file outside any build file, is",
                place(id.span));
  }

  std::vector<std::string> candidates;
  for (const Entry* entry : env != nullptr ? store_.members(*env) : context_.visible(where)) {
    if (entry->space == where) candidates.emplace_back(entry->name);
  }
  std::ranges::sort(candidates);
  // The program holds only the parts of the library that it names rightly.
  const bool of_library =
      !in_signature && kind_of(space) &&
      (depth == 0 || !is_users(context_.find(Space::Structures, id.path[0])->span.value()));
  bool standard = false;
  if (of_library) {
    if (const auto lack = lacking_from_library(program_.dialect, kind_of(space).value(), spell(id)))
      throw Error(Status::Limit, *lack, place(id.span));
    const std::vector<std::string> path(id.path.begin(),
                                        id.path.begin() + static_cast<long>(depth));
    for (std::string& known : library_names(program_.dialect, kind_of(where).value(), path)) {
      standard = standard || known == name;
      candidates.push_back(std::move(known));
    }
  }

  std::string hint = suggestion(candidates, name);
  if (standard && depth == 0)
    hint = "\n  the library has one, but the build file does not bring it into scope here";
  const auto declares_it = [&](const Arm* binding) { return binds(binding->pat, name); };
  if (where == Space::Values && depth == 0 && std::ranges::any_of(open_bindings_, declares_it))
    hint = "\n  a 'val' cannot refer to itself; for a recursive function, write 'fun' or 'val rec'";

  const std::string what =
      (where == Space::Values ? "value or constructor" : noun(where)) + " '" + name + "'";
  const std::string message = depth > 0 ? "the structure " + id.path[depth - 1] + " has no " + what
                              : in_signature ? "there is no " + what + " in this signature"
                                             : "there is no " + what;
  if (in_signature) reject(id.span, message + hint);
  throw Unbound(Error(Status::Rejected, message + hint, place(id.span)));
}

}  // namespace typecert::sml
