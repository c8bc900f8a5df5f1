#include "src/languages/sml/audit/environments.hpp"

#include <algorithm>

namespace typecert::sml {

EnvironmentTerms::EnvironmentTerms(Builder& builder, std::vector<TermId> all,
                                   std::vector<TermId> library)
    : builder_(builder), library_(std::move(library)) {
  all.insert(all.end(), library_.begin(), library_.end());
  for (const TermId name : view().find_all(std::move(all), "Declared"))
    last_old_ = std::max(last_old_, builder.terms().integer(builder.argument(name, 0)));
}

const std::vector<Member>& EnvironmentTerms::members(TermId env) {
  const auto [at, is_new] = members_.try_emplace(env);
  std::vector<Member>& found = at->second;
  if (!is_new) return found;
  const TermView view = this->view();
  std::unordered_set<TermId> seen;  // Keys, and environments.
  for (std::vector<std::pair<TermId, bool>> pending = {{env, false}}; !pending.empty();) {
    auto [rest, imported] = pending.back();
    pending.pop_back();
    const std::string_view form = view.head(rest);
    if (form == "Empty" || !seen.insert(rest).second) continue;
    if (form == "Instance") {
      const TermId arguments = builder_.make("Arguments", {view.part(rest, 1)});
      pending.emplace_back(builder_.call("realise_env", {view.part(rest, 0), arguments}), imported);
      continue;
    }
    pending.emplace_back(view.last(rest), imported);
    const TermId first = view.part(rest, 0);
    if (form == "Opened") {
      pending.emplace_back(first, imported || std::ranges::count(library_, first) != 0);
    } else if (seen.insert(first).second) {
      found.push_back({view.head(view.part(first, 0)), view.text(first, 1), first,
                       view.part(rest, 1), imported});
    }
  }
  std::ranges::reverse(found);
  return found;
}

TermId EnvironmentTerms::find(TermId env, std::string_view space, std::string_view name) {
  return builder_.call("get",
                       {env, builder_.make("Key", {builder_.make(space), builder_.string(name)})});
}

TermId EnvironmentTerms::new_stamp() {
  return builder_.integer(mpz_class(last_old_ + ++new_stamps_));
}

TermId EnvironmentTerms::open(TermId package, TermId slots, TermId stamp) {
  return builder_.call("instance_of",
                       {builder_.argument(package, 0), builder_.call("generated", {slots, stamp})});
}

TermId EnvironmentTerms::open_signature(TermId entry, TermId stamp) {
  const TermId package = builder_.argument(entry, 0);
  return open(package, builder_.argument(package, 1), stamp);
}

std::pair<TermId, TermId> EnvironmentTerms::open_functor(TermId entry, TermId parameter_stamp,
                                                         TermId result_stamp) {
  const TermId formal = builder_.call(
      "generated", {builder_.argument(builder_.argument(entry, 0), 1), parameter_stamp});
  const TermId result = builder_.argument(entry, 1);
  return {
      open_signature(entry, parameter_stamp),
      open(result, builder_.call("passed", {builder_.argument(result, 1), formal}), result_stamp)};
}

}  // namespace typecert::sml
