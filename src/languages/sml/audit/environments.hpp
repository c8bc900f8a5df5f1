// Reads the static environments of schemas/sml-2: what is visible in one, and what a package binds.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "src/languages/sml/run/term_view.hpp"
#include "src/producer/builder.hpp"

namespace typecert::sml {

struct Member {
  std::string_view space;  ///< "Values", "Types", "Structures" and so on.
  std::string name;
  TermId key, entry;
  bool imported;  ///< Whether it is there because a unit of the library was imported.
};

class EnvironmentTerms {
 public:
  /// No stamp in `all` is one that `open` will make. `library` holds its units' environments.
  EnvironmentTerms(Builder& builder, std::vector<TermId> all, std::vector<TermId> library);

  /// The bindings that no later one hides, oldest first.
  const std::vector<Member>& members(TermId env);
  /// `Unbound` if there is none.
  TermId find(TermId env, std::string_view space, std::string_view name);

  /// A stamp that nothing has yet.
  TermId new_stamp();
  [[nodiscard]] bool is_new(TermId stamp) const {
    return view().terms().integer(stamp) > last_old_;
  }
  /// A signature's environment, with its bound names under the stamp.
  TermId open_signature(TermId entry, TermId stamp);
  /// The environments of a functor's parameter and of its result.
  std::pair<TermId, TermId> open_functor(TermId entry, TermId parameter_stamp, TermId result_stamp);

  [[nodiscard]] const std::vector<TermId>& library() const { return library_; }
  [[nodiscard]] Builder& builder() const { return builder_; }
  [[nodiscard]] TermView view() const { return {builder_.calculus(), builder_.terms()}; }

 private:
  TermId open(TermId package, TermId slots, TermId stamp);

  Builder& builder_;
  std::vector<TermId> library_;
  mpz_class last_old_ = 0;
  std::int64_t new_stamps_ = 0;
  std::unordered_map<TermId, std::vector<Member>> members_;
};

}  // namespace typecert::sml
