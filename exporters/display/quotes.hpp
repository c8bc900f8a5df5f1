// The text that a certificate's sources have for a term.
#pragma once

#include <unordered_map>

#include "exporters/display/guide.hpp"

namespace typecert {

class Quotes {
 public:
  Quotes(const Certificate& certificate, const Guide& guide);

  /// The first phrase that the term stands for, on one line and without comments, cut off after
  /// about `longest` bytes. Nothing if the term is no whole phrase of a source.
  /// Unless the phrase `is_atomic`, parentheses around it only group it, and are left out.
  [[nodiscard]] std::optional<std::string> find(TermId term, std::size_t longest,
                                                bool is_atomic) const;

 private:
  struct Stretch {
    std::uint32_t source, begin, end;
    auto operator<=>(const Stretch&) const = default;
  };
  /// A source with one space for each run of white space and comments.
  struct Squeezed {
    std::string text;
    std::vector<std::uint32_t> offsets;  ///< In `text`, for each byte of the source and its end.
    std::vector<int> depths = {0};       ///< The brackets open before each byte of `text`.
    std::unordered_map<std::uint32_t, std::uint32_t> ends;  ///< Of what each "(" opens.

    [[nodiscard]] bool is_balanced(std::size_t begin, std::size_t end) const;
  };

  static Squeezed squeeze(std::string_view source, const Guide& guide);
  [[nodiscard]] Stretch without_parentheses(Stretch stretch) const;

  std::vector<Squeezed> sources_;
  std::unordered_map<TermId, Stretch> stretches_;
};

/// At most `count` characters of the text, up to the end of a word if one is near, and then "…".
std::string cut_short(std::string_view text, std::size_t count);

}  // namespace typecert
