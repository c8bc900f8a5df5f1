// Prints numbers, characters and strings as Standard ML constants.
#pragma once

#include <gmpxx.h>

#include <string>
#include <string_view>

namespace typecert::sml {

std::string integer_constant(const mpz_class& number);
std::string word_constant(const mpz_class& number);
/// For a real of 32 or 64 bits: the fewest digits that give it, or `inf`, `~inf` or `nan`.
std::string real_constant(std::int64_t width, const mpz_class& bits);
/// The same for the real of 64 bits that a constant denotes.
std::string real_constant(std::string written);
std::string character_constant(std::uint64_t code);
/// Each character takes `width` bits of `bytes`, the most significant first.
std::string quoted_string(std::string_view bytes, std::size_t width = 8);

}  // namespace typecert::sml
