// Shortens a sequence of symbols, by giving new symbols to its most frequent pairs.
#pragma once

#include <cstdint>
#include <vector>

namespace typecert::coq {

using Symbols = std::vector<std::uint16_t>;

struct Compressed {
  Symbols dictionary;  ///< For each new symbol in turn, the two earlier ones that it stands for.
  Symbols text;
};

/// `text` uses the symbols below `basic`, and the result those below `alphabet`.
Compressed compress(Symbols text, std::size_t basic, std::size_t alphabet);

}  // namespace typecert::coq
