// Where a phrase stands in a program.
#pragma once

#include <cstdint>

namespace typecert {

/// Bytes [begin, end) of the source with that number.
struct Span {
  std::uint32_t source = 0;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

}  // namespace typecert
