// Types and values as the commands report them.
#pragma once

#include "src/producer/builder.hpp"

namespace typecert {

/// Enough for a type in an error message.
constexpr std::size_t message_width = 400;

/// Enough for a result, unless sharing has made it far larger than its program.
std::size_t result_width(const Text& source);

/// The term in its rule file's notation, with `->` for `→`, cut off after `width` bytes.
std::string print(const Builder& builder, TermId term, std::size_t width = message_width);

/// The same, but a term that only wraps an integer is that integer, however long.
std::string print_value(const Builder& builder, TermId value, std::size_t width);

}  // namespace typecert
