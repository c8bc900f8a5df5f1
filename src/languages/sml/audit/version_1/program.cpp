#include "src/languages/sml/audit/version_1/program.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include "src/languages/sml/audit/version_1/regroup.hpp"
#include "src/languages/sml/audit/version_1/selection.hpp"
#include "src/languages/sml/audit/version_1/terms.hpp"

namespace typecert::sml::version_1 {
namespace {

/// The offsets of the constants in edition 1 whose type is `IntInf.int`. Its text never changes,
/// and only version 1's rules can type it.
constexpr std::array<std::uint32_t, 12> large_in_int = {1033, 1054, 1075, 1120, 1127, 1144,
                                                        1173, 1216, 1231, 1235, 1294, 1326};
constexpr std::array<std::uint32_t, 29> large_in_int_inf = {
    676,  697,  708,  1064, 1086, 1170, 1352, 1389, 1424, 1461, 1498, 1526, 1549, 1583, 1751,
    1755, 1764, 1768, 1776, 1783, 1805, 1825, 1847, 1861, 1870, 2083, 2253, 2496, 2685};

bool is_large_in_library(std::string_view name, std::uint32_t offset) {
  name.remove_prefix(library_prefix.size());
  return (name == "int.sml" && std::ranges::binary_search(large_in_int, offset)) ||
         (name == "int_inf.sml" && std::ranges::binary_search(large_in_int_inf, offset));
}

}  // namespace

TermId program_term(Builder& builder, std::vector<Text> sources, const std::vector<bool>& large) {
  const std::size_t user_files = sources.size();
  LibraryFiles files(sources);
  ParseContext context;
  context.fixities = files.fixities();
  Program program;
  for (std::uint32_t i = 0; i < user_files; ++i)
    std::ranges::move(parse(sources[i], i, context), std::back_inserter(program.user));
  regroup(program.user);
  program.library = select_library(files, program.user);
  std::size_t next = 0;
  return to_term(builder, program, [&](Span span) {
    if (span.source >= user_files)
      return is_large_in_library(sources[span.source].name, span.begin);
    return next < large.size() && large[next++];
  });
}

}  // namespace typecert::sml::version_1
