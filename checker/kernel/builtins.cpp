#include "checker/kernel/builtins.hpp"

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

std::size_t clamp(const mpz_class& n, std::size_t most) {
  return n < 0 ? 0 : n > most ? most : n.get_ui();
}

TermId on_string(Builtin builtin, TermSpan arguments, Terms& terms, std::uint64_t& work) {
  const std::string_view s = terms.string(arguments[0]);
  if (builtin == Builtin::Size) return terms.make_integer(std::ssize(s));
  if (builtin == Builtin::Byte) {
    const mpz_class i = terms.integer(arguments[1]);
    return terms.make_integer(i < 0 || i >= s.size() ? -1 : s[i.get_ui()] & 0xFF);
  }
  if (builtin == Builtin::Slice) {
    const std::string_view part = s.substr(clamp(terms.integer(arguments[1]), s.size()),
                                           clamp(terms.integer(arguments[2]), s.size()));
    work += part.size() / 8;
    return terms.make_string(part);
  }
  work += s.size() / 8;
  if (builtin == Builtin::Hash) {
    std::int64_t hash = 0;
    for (const char byte : s) hash = (hash * 31 + (byte & 0xFF)) % 65521;
    return terms.make_integer(hash);
  }
  const std::string_view t = terms.string(arguments[1]);
  work += t.size() / 8;
  if (builtin == Builtin::Precedes) return truth(s < t);
  return terms.make_string(std::string(s).append(t));
}

}  // namespace

TermId apply_builtin(Builtin builtin, TermSpan arguments, Terms& terms, std::uint64_t& work) {
  const TermId a = arguments.front();
  const TermId b = arguments.back();
  if (builtin == Builtin::Equal) return truth(a == b);
  if (builtin == Builtin::Not) return truth(a == TermId::False);
  if (builtin == Builtin::And) return a == TermId::True ? b : a;
  if (builtin == Builtin::Or) return a == TermId::True ? a : b;
  if (builtin == Builtin::Chr) {
    const auto byte = static_cast<char>(mpz_fdiv_ui(terms.integer(a).get_mpz_t(), 256));
    return terms.make_string({&byte, 1});
  }
  if (builtin >= Builtin::Concat) return on_string(builtin, arguments, terms, work);
  if (Terms::is_small(a) && Terms::is_small(b)) {
    return arithmetic(builtin, Terms::small(a), Terms::small(b), terms);
  }
  const mpz_class x = terms.integer(a);
  const mpz_class y = terms.integer(b);
  work += 8 * (mpz_size(x.get_mpz_t()) + mpz_size(y.get_mpz_t()));
  return arithmetic(builtin, x, y, terms);
}

}  // namespace typecert
