#include "src/languages/sml/audit/comparison.hpp"

#include "src/languages/sml/audit/version_1/translation.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Each function takes the claimed term, then the inferred one.
class Comparison {
 public:
  Comparison(EnvironmentTerms& environments, bool same_edition)
      : environments_(environments),
        builder_(environments.builder()),
        view_(environments.view()),
        same_edition_(same_edition) {}

  /// In a signature, and for a functor's parameter, only the very same type will do.
  bool same_env(TermId claimed, TermId inferred, bool exactly) {
    const Nested nested;
    if (!compared_.emplace(claimed, inferred, exactly).second) return true;
    for (const Member& member : environments_.members(claimed)) {
      const TermId entry = builder_.call("get", {inferred, member.key});
      if (view_.head(entry) == "Unbound" ? same_edition_
                                         : !same_entry(member.entry, entry, exactly))
        return differs_at(member);
    }
    for (const Member& member : environments_.members(inferred)) {
      if (same_edition_ && view_.head(builder_.call("get", {claimed, member.key})) == "Unbound")
        return differs_at(member);
    }
    return true;
  }

  std::string place;

 private:
  using Images = std::unordered_map<TermId, TermId>;

  bool differs_at(const Member& member) {
    place = member.name + (place.empty() ? "" : ".") + place;
    return false;
  }

  bool same_entry(TermId claimed, TermId inferred, bool exactly) {
    const std::string_view form = view_.head(claimed);
    if (form != view_.head(inferred)) return false;
    const auto part = [&](TermId entry, std::size_t n) { return view_.part(entry, n); };
    if (form == "Val") {
      return part(claimed, 0) == part(inferred, 0) &&
             is_instance(part(claimed, 1), part(inferred, 1),
                         exactly || view_.head(part(claimed, 0)) != "Variable");
    }
    if (form == "Type") {
      return part(claimed, 0) == part(inferred, 0) &&
             is_instance(part(claimed, 1), part(inferred, 1), true) &&
             same_env(part(claimed, 2), part(inferred, 2), true);
    }
    if (form == "Str" || form == "Basis")
      return same_env(part(claimed, 0), part(inferred, 0), exactly);
    const TermId stamp = environments_.new_stamp();
    if (form == "SigEntry") {
      return same_env(environments_.open_signature(claimed, stamp),
                      environments_.open_signature(inferred, stamp), true);
    }
    const TermId inner = environments_.new_stamp();
    const auto [parameter, result] = environments_.open_functor(claimed, stamp, inner);
    const auto [true_parameter, true_result] = environments_.open_functor(inferred, stamp, inner);
    return same_env(parameter, true_parameter, true) && same_env(result, true_result, exactly);
  }

  bool is_instance(TermId claimed, TermId inferred, bool exactly) {
    Images images;
    return matches(claimed, inferred, exactly, images);
  }

  /// `images` gives what each part of the inferred scheme has been matched with so far.
  bool matches(TermId claimed, TermId inferred, bool exactly, Images& images) {
    const Nested nested;
    if (view_.terms().arguments(inferred).empty()) return claimed == inferred;
    const auto [image, is_new] = images.try_emplace(inferred, claimed);
    if (!is_new) return image->second == claimed;
    const std::string_view form = view_.head(inferred);
    if (form == "Bound") {
      return claimed == inferred ||
             (!exactly && builder_.call("fits", {claimed, view_.last(inferred)}) == TermId::True);
    }
    if (form == "Undetermined") {
      return undetermined_.try_emplace(inferred, claimed).first->second == claimed &&
             builder_.call("instance", {claimed, builder_.make("NoArgs")}) == claimed &&
             (view_.last(inferred) == TermId::False ||
              builder_.call("admits", {claimed}) == TermId::True);
    }
    if (form != view_.head(claimed)) return false;
    if (form == "Con" && !same_edition_ && version_1::has_become(builder_, claimed, inferred))
      return true;
    if (form == "Declared") return corresponds(claimed, inferred);
    for (std::size_t i = 0; i < view_.terms().arguments(inferred).size(); ++i) {
      if (!matches(view_.part(claimed, i), view_.part(inferred, i), exactly, images)) return false;
    }
    return true;
  }

  /// Of two names that share, the stamps decide whose text stays, so texts are not compared.
  bool corresponds(TermId claimed, TermId inferred) {
    const auto same = [&](std::size_t n) {
      return view_.part(claimed, n) == view_.part(inferred, n);
    };
    const bool bound = environments_.is_new(view_.part(claimed, 0)) ||
                       environments_.is_new(view_.part(inferred, 0));
    return (!bound || same(0)) && same(2) && same(3) &&
           forwards_.try_emplace(claimed, inferred).first->second == inferred &&
           backwards_.try_emplace(inferred, claimed).first->second == claimed;
  }

  EnvironmentTerms& environments_;
  Builder& builder_;
  TermView view_;
  bool same_edition_;
  std::set<std::tuple<TermId, TermId, bool>> compared_;
  Images forwards_, backwards_, undetermined_;
};

}  // namespace

std::optional<std::string> first_difference(EnvironmentTerms& environments, TermId claimed,
                                            TermId inferred, bool same_edition) {
  Comparison comparison(environments, same_edition);
  if (claimed == inferred || comparison.same_env(claimed, inferred, false)) return std::nullopt;
  return comparison.place;
}

}  // namespace typecert::sml
