// Finds what to show in place of a term: its text in the source, or a form of the display file.
//
// What it gives is a node of the same arena, whose head comes after the calculus's constructors:
// one for each form, with the holes as arguments, and a last one for a quotation, with its text and
// level. So a display treats it like any term, but the kernel must have finished with the arena.
#pragma once

#include "checker/kernel/machine.hpp"
#include "exporters/display/quotes.hpp"

namespace typecert {

class Sugar {
 public:
  /// Quotations are cut off after `longest_quote` characters. With 0 there are none.
  Sugar(Certificate& certificate, const Guide& guide, std::size_t longest_quote);

  /// The term itself if no form applies. Only its outermost level is replaced.
  TermId formed(TermId term);
  /// The quotation, or else the same.
  TermId shown(TermId term);

  TermId quotation(std::string_view text, int level = Notation::atomic);
  [[nodiscard]] ConstructorId quote_head() const { return head_of(guide_.forms.size()); }
  /// Whether `shown` has given a quotation.
  [[nodiscard]] bool has_quoted() const { return !quoted_.empty(); }

 private:
  struct Goal {
    TermId term;
    Guide::Way way;
    [[nodiscard]] std::uint64_t key() const {
      return std::uint64_t{index(way)} << 32 | index(term);
    }
  };

  [[nodiscard]] ConstructorId head_of(std::size_t form) const {
    return static_cast<ConstructorId>(calculus_.constructors.size() + form);
  }
  void find_constants();
  [[nodiscard]] bool has_forms(TermId term) const;
  bool matches(const Guide::Form& form, TermId term);
  /// The node, or `TermId::None` if no form applies. Nothing if a new goal must be settled first.
  std::optional<TermId> attempt(Goal goal, std::vector<Goal>& waiting);

  const Calculus& calculus_;
  Terms& terms_;
  const Guide& guide_;
  Machine machine_;
  std::size_t longest_quote_;
  std::optional<Quotes> quotes_;
  Table<ConstructorId, std::vector<std::size_t>> forms_by_head_;
  std::vector<TermId> constants_, bindings_;
  std::unordered_map<std::uint64_t, TermId> settled_;
  std::unordered_map<TermId, TermId> quoted_;
};

}  // namespace typecert
