#include "src/languages/sml/run/constant_printer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace typecert::sml {
namespace {

std::string escaped(std::uint64_t code) {
  if (code > 255) {
    const std::string digits = mpz_class(code).get_str(-16);
    const bool wide = digits.size() > 4;
    return (wide ? "\\U" : "\\u") + std::string((wide ? 8 : 4) - digits.size(), '0') + digits;
  }
  const auto c = static_cast<char>(code);
  const std::size_t at = std::string_view("\a\b\t\n\v\f\r\"\\").find(c);
  if (at != std::string_view::npos) return {'\\', "abtnvfr\"\\"[at]};
  if (code < 32) return {'\\', '^', static_cast<char>(code + 64)};
  return code < 127 ? std::string(1, c) : "\\" + std::to_string(code);
}

template <class Real>
std::string shortest(Real value) {
  if (std::isnan(value)) return "nan";
  if (std::isinf(value)) return value < 0 ? "~inf" : "inf";
  const bool plain = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e16);
  std::array<char, 64> buffer{};
  const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
  std::string text(buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value, format).ptr);
  if (const std::size_t e = text.find('e'); e != std::string::npos) {
    text = text.substr(0, e) + "E" + std::to_string(std::stoi(text.substr(e + 1)));
  } else if (text.find('.') == std::string::npos) {
    text += ".0";
  }
  std::ranges::replace(text, '-', '~');
  return text;
}

}  // namespace

std::string integer_constant(const mpz_class& number) {
  std::string digits = number.get_str();
  std::ranges::replace(digits, '-', '~');
  return digits;
}

std::string word_constant(const mpz_class& number) { return "0wx" + number.get_str(-16); }

std::string real_constant(std::int64_t width, const mpz_class& bits) {
  if (width == 64) return shortest(std::bit_cast<double>(std::uint64_t{bits.get_ui()}));
  if (width == 32) return shortest(std::bit_cast<float>(static_cast<std::uint32_t>(bits.get_ui())));
  return "(the real whose bits are " + word_constant(bits) + ")";
}

std::string real_constant(std::string written) {
  std::ranges::replace(written, '~', '-');
  return shortest(std::strtod(written.c_str(), nullptr));
}

std::string character_constant(std::uint64_t code) { return "#\"" + escaped(code) + '"'; }

std::string quoted_string(std::string_view bytes, std::size_t width) {
  std::string text = "\"";
  for (std::size_t at = 0; at < bytes.size(); at += width / 8) {
    std::uint64_t code = 0;
    for (const char byte : bytes.substr(at, width / 8)) code = code << 8 | (byte & 0xFF);
    text += escaped(code);
  }
  return text + '"';
}

}  // namespace typecert::sml
