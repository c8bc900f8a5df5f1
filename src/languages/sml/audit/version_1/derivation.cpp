#include "src/languages/sml/audit/version_1/derivation.hpp"

#include <algorithm>

#include "src/languages/sml/audit/version_1/representations.hpp"
#include "src/languages/sml/run/term_view.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml::version_1 {
namespace {

struct Flaw : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The steps on which `root` rests, in order.
std::vector<StepId> steps_under(const Steps& steps, StepId root) {
  std::vector<bool> needed(index(root) + 1);
  needed.back() = true;
  std::vector<StepId> found;
  for (std::uint32_t n = index(root) + 1; n-- > 0;) {
    if (!needed[n]) continue;
    found.push_back(StepId{n});
    for (const StepId premise : steps[StepId{n}].premises) needed[index(premise)] = true;
  }
  std::ranges::reverse(found);
  return found;
}

class Inspection {
 public:
  explicit Inspection(const Certificate& certificate)
      : steps_(certificate.steps),
        builder_(certificate.calculus, certificate.terms.limits),
        view_(builder_.calculus(), builder_.terms()) {
    builder_.terms() = certificate.terms;
  }

  void inspect(StepId claim) {
    const Step step = steps_[claim];
    const bool ran = rule_of(step) == "Preserved";
    const std::vector<StepId> typing = steps_under(steps_, ran ? step.premises[0] : claim);
    for (const StepId id : typing) inspect_typing(id);
    inspect_names(typing, {step.conclusion.begin() + 1, step.conclusion.end()});
    if (!ran) return;

    Representations representations(builder_, steps_, typing);
    inspect_realisation(step.witnesses[0], representations, representations.top_level());
    for (const StepId root : {step.premises[2], step.premises[3]}) {
      for (const StepId id : steps_under(steps_, root)) inspect_closure(id, representations);
    }
    for (const StepId id : steps_under(steps_, step.premises[1]))
      inspect_declaration(steps_[id], step.conclusion[5], representations);
  }

 private:
  [[nodiscard]] std::string_view rule_of(const Step& step) const {
    return builder_.calculus().rules[step.rule].name;
  }

  void inspect_typing(StepId id) {
    const Step step = steps_[id];
    const std::string_view rule = rule_of(step);
    if (rule == "E_Fn" || rule == "Rec")
      own_typings_.emplace(step.conclusion[0], step.conclusion[1], step.conclusion[2]);
    if (rule == "D_Datatype" || rule == "D_Abstype")
      datatypes_[view_.part(step.conclusion[1], 0)] = steps_[step.premises[0]].conclusion[5];
    if (rule == "S_Transparent" || rule == "S_Opaque")
      inspect_domain(step.witnesses[0], steps_[step.premises[1]].conclusion[2]);
    if (rule != "S_Apply") return;
    const TermId key =
        builder_.make("Key", {builder_.make("Functors"), view_.part(step.conclusion[1], 1)});
    inspect_domain(step.witnesses[0],
                   view_.part(builder_.call("find", {step.conclusion[0], key}), 3));
  }

  void inspect_domain(TermId realisation, TermId signature) const {
    if (view_.head(realisation) == "Identity") return;
    const std::vector<TermId> names = view_.find_all({signature}, "TyName");
    const std::unordered_set<TermId> bound(names.begin(), names.end());
    for (const TermId maps : view_.chain(realisation)) {
      if (bound.contains(view_.part(maps, 0))) continue;
      throw Flaw("it realises a type '" + view_.text(view_.part(maps, 0), 3) +
                 "' that the signature does not specify");
    }
  }

  /// A name is declared if it is built in or if, but for its stamp, a declaration or specification
  /// makes it. A type that nothing determines has a negative stamp and a name such as `_a`.
  void inspect_names(const std::vector<StepId>& typing, std::vector<TermId> used) {
    std::vector<TermId> declaring = {builder_.call("given_env", {builder_.call("basis")})};
    for (const StepId id : typing) {
      const Step step = steps_[id];
      const std::string_view rule = rule_of(step);
      used.insert(used.end(), step.witnesses.begin(), step.witnesses.end());
      if (rule == "Datatypes") declaring.push_back(step.conclusion[5]);
      if (rule == "Sig_Specs" || rule == "Spec_Type" || rule == "Spec_Eqtype")
        declaring.push_back(step.conclusion[2]);
      if (rule == "D_Abstype") {
        declaring.push_back(
            builder_.call("abstraction", {view_.part(step.conclusion[1], 1), step.witnesses[0],
                                          step.witnesses[1], step.witnesses[2]}));
      }
    }
    const std::int64_t first_free = Terms::small(builder_.call("first_free_stamp"));
    const auto likeness = [&](TermId name) {
      const bool built_in = view_.terms().integer(view_.part(name, 0)) < first_free;
      return std::array{built_in ? view_.part(name, 0) : TermId::None, view_.part(name, 1),
                        view_.part(name, 2), view_.part(name, 3)};
    };
    std::set<std::array<TermId, 4>> declared;
    for (const TermId name : view_.find_all(declaring, "TyName")) declared.insert(likeness(name));
    for (const TermId name : view_.find_all(std::move(used), "TyName")) {
      if (declared.contains(likeness(name)) || is_undetermined(name)) continue;
      throw Flaw("it uses a type '" + view_.text(name, 3) + "' that nothing declares");
    }
  }

  [[nodiscard]] bool is_undetermined(TermId name) const {
    const std::int64_t n = -1 - view_.number(name, 0);
    if (n < 0 || view_.text(name, 1) != "0" || view_.head(view_.part(name, 2)) == "Always")
      return false;
    return view_.text(name, 3) == "_" + std::string(1, static_cast<char>('a' + n % 26)) +
                                      (n < 26 ? "" : std::to_string(n / 26));
  }

  void inspect_realisation(TermId realisation, Representations& representations, TermId instance) {
    for (const TermId entry : view_.chain(realisation)) {
      if (view_.head(entry) != "Maps") continue;
      const TermId name = view_.part(entry, 0);
      if (representations.of(name, instance) == view_.part(entry, 1)) continue;
      throw Flaw("it gives the type '" + view_.text(name, 3) +
                 "' a representation that the program does not give it");
    }
  }

  void inspect_closure(StepId id, Representations& representations) {
    const Step step = steps_[id];
    if (rule_of(step) != "T_Closure" && rule_of(step) != "T_Recursive") return;
    const TermSpan code = steps_[step.premises[0]].conclusion;
    if (!own_typings_.contains({code[0], code[1], code[2]}))
      throw Flaw("it types a closure otherwise than the program types its code");
    inspect_realisation(step.witnesses[0], representations,
                        representations.instance_of(view_.last(step.conclusion[1])));
  }

  /// The steps of the run tell which declaration made each name of the store.
  void inspect_declaration(const Step& step, TermId sigma, Representations& representations) {
    const auto type_of = [&](TermId number) {
      return view_.part(builder_.call("described_at", {sigma, number, number}), 0);
    };
    if (rule_of(step) == "V_ExbindNew") {
      const TermId type = type_of(view_.part(step.conclusion[1], 0));
      const TermId result = view_.head(type) == "Arrow" ? view_.part(type, 1) : type;
      if (view_.part(result, 0) != builder_.call("exn_name"))
        throw Flaw("it gives an exception the type of a datatype's constructor");
    }
    if (rule_of(step) != "V_Datatype") return;
    const TermId declared = datatypes_.at(view_.part(step.conclusion[2], 0));
    const TermId instance = representations.instance_of(step.conclusion[0]);
    TermId env = builder_.call("realise_env",
                               {declared, representations.realisation_for(declared, instance)});
    std::unordered_map<TermId, TermId> images;
    for (TermId scope = view_.part(step.conclusion[3], 0); view_.head(scope) == "Local";
         scope = view_.last(scope), env = view_.last(env)) {
      if (view_.head(view_.part(scope, 1)) != "Value") continue;
      const TermId tag = view_.part(view_.part(view_.part(scope, 1), 1), 0);
      if (matches(view_.part(view_.part(env, 1), 1), type_of(view_.part(tag, 0)), images)) continue;
      throw Flaw("it gives the constructor '" + view_.text(tag, 1) +
                 "' another type than its declaration does");
    }
  }

  /// Whether some types for the free variables make the pattern the term.
  bool matches(TermId pattern, TermId term, std::unordered_map<TermId, TermId>& images) const {
    const Nested nested;
    const TermSpan parts = view_.terms().arguments(pattern);
    if (parts.empty()) return pattern == term;
    const auto [image, is_new] = images.try_emplace(pattern, term);
    if (!is_new || view_.head(pattern) == "Free") return image->second == term;
    if (view_.terms().head(pattern) != view_.terms().head(term)) return false;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (!matches(parts[i], view_.part(term, i), images)) return false;
    }
    return true;
  }

  const Steps& steps_;
  Builder builder_;
  TermView view_;
  std::set<std::tuple<TermId, TermId, TermId>> own_typings_;  ///< Of `fn` and `rec`.
  std::unordered_map<TermId, TermId> datatypes_;              ///< What each site binds.
};

}  // namespace

std::optional<std::string> flaw_in(const Certificate& certificate, StepId claim) {
  try {
    Inspection(certificate).inspect(claim);
    return std::nullopt;
  } catch (const Flaw& flaw) {
    return flaw.what();
  }
}

}  // namespace typecert::sml::version_1
