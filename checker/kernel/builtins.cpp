#include "checker/kernel/builtins.hpp"

#include <algorithm>

namespace typecert {
namespace {

/// For both `std::int64_t`, which holds any result of two small integers, and `mpz_class`.
template <class Integer>
TermId arithmetic(Builtin builtin, const Integer& a, const Integer& b, Terms& terms) {
  switch (builtin) {
    case Builtin::Less: return truth(a < b);
    case Builtin::LessEqual: return truth(a <= b);
    case Builtin::Add: return terms.make_integer(Integer(a + b));
    case Builtin::Subtract: return terms.make_integer(Integer(a - b));
    case Builtin::Multiply: return terms.make_integer(Integer(a * b));
    default: break;
  }
  // C++ rounds towards zero; we round down.
  Integer quotient = b == 0 ? Integer(0) : Integer(a / b);
  if (b != 0 && quotient * b != a && (a < 0) != (b < 0)) quotient -= 1;
  return terms.make_integer(builtin == Builtin::Divide ? quotient : Integer(a - quotient * b));
}

/// An integer as a position in a string: -1 if it is negative, and at most `size`.
std::int64_t position(const Terms& terms, TermId integer, std::int64_t size) {
  if (Terms::is_small(integer)) return std::clamp<std::int64_t>(Terms::small(integer), -1, size);
  const mpz_class n = terms.integer(integer);
  return n < 0 ? -1 : n > size ? size : n.get_si();
}

TermId on_string(Builtin builtin, TermSpan arguments, Terms& terms, std::uint64_t& work) {
  const std::string_view s = terms.string(arguments[0]);
  const auto at = [&](std::size_t n) { return position(terms, arguments[n], std::ssize(s)); };
  if (builtin == Builtin::Size) return terms.make_integer(std::ssize(s));
  if (builtin == Builtin::Byte) {
    const std::int64_t i = at(1);
    return terms.make_integer(i < 0 || i == std::ssize(s) ? -1 : s[i] & 0xFF);
  }
  if (builtin == Builtin::Slice) {
    const std::string_view part = s.substr(std::max(at(1), 0L), std::max(at(2), 0L));
    work += part.size() / 8;
    return terms.make_string(part);
  }
  if (builtin == Builtin::Hash) {
    work += s.size() / 4;
    std::int64_t hash = 0;
    for (const char byte : s) hash = (hash * 31 + (byte & 0xFF)) % 65521;
    return terms.make_integer(hash);
  }
  const std::string_view t = terms.string(arguments[1]);
  work += (s.size() + t.size()) / 8;
  if (builtin == Builtin::Precedes) return truth(s < t);
  return terms.make_string(std::string(s).append(t));
}

}  // namespace

TermId apply_builtin(Builtin builtin, TermSpan arguments, Terms& terms, std::uint64_t& work) {
  const TermId a = arguments.front();
  const TermId b = arguments.back();
  if (builtin == Builtin::Equal) return truth(a == b);
  if (builtin == Builtin::Not) return truth(a == TermId::False);
  if (builtin <= Builtin::And) return a == truth(builtin == Builtin::Or) ? a : b;
  if (builtin < Builtin::Concat && Terms::is_small(a) && Terms::is_small(b))
    return arithmetic(builtin, Terms::small(a), Terms::small(b), terms);
  for (const TermId term : arguments) {
    if (!Terms::is_small(term) && terms.head(term) == ConstructorId::Integer)
      work += 8 + terms.string(term).size() / 2;
  }
  if (builtin < Builtin::Concat)
    return arithmetic(builtin, terms.integer(a), terms.integer(b), terms);
  if (builtin != Builtin::Chr) return on_string(builtin, arguments, terms, work);
  const auto byte = static_cast<char>(mpz_fdiv_ui(terms.integer(a).get_mpz_t(), 256));
  return terms.make_string({&byte, 1});
}

}  // namespace typecert
