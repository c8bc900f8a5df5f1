// What is settled only by the text around a phrase: overloading, flexible records, and the types
// that the value restriction leaves open.
#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

bool fits_integer(const std::string& digits, std::uint32_t width, bool is_signed) {
  if (width == 0 || (width >= 32 && digits.size() < 10)) return true;
  const mpz_class n(digits, 10);
  const mpz_class bound = mpz_class(1) << (is_signed ? width - 1 : width);
  return n >= -bound && n < bound;
}

/// Only at 64 bits does a constant that is too large stand for infinity.
bool fits_real(std::string text, std::uint32_t width) {
  if (width == 64) return true;
  std::ranges::replace(text, '~', '-');
  if (width == 32) return std::isfinite(std::strtof(text.c_str(), nullptr));
  const long double value = std::strtold(text.c_str(), nullptr);
  return width == 16 ? std::abs(value) < 65520 : std::isfinite(value);
}

/// Each character has four bytes, the most significant first.
bool fits_characters(const std::string& bytes, std::uint32_t width) {
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (bytes[i] != 0 && i % 4 < 4 - width / 8) return false;
  }
  return true;
}

bool fits(const Constant& constant, std::uint32_t width) {
  switch (constant.kind) {
    case Family::Int: return fits_integer(constant.text, width, true);
    case Family::Word: return fits_integer(constant.text, width, false);
    case Family::Real: return fits_real(constant.text, width);
    default: return !constant.wide || fits_characters(constant.text, width);
  }
}

bool has_unknown(Type* type, std::uint64_t visit) {
  const Nested nested;
  type = expanded(type);
  if (type->settled || type->visit == visit) return false;
  type->visit = visit;
  return type->is_unknown() ||
         std::ranges::any_of(type->parts, [&](Type* part) { return has_unknown(part, visit); });
}

}  // namespace

/// A constant needs no unknown if the library, which comes first, has only one type for it.
Type* Elaborator::constant(const Constant& constant, Span span) {
  const bool one_type = !in_library_ && !types_.has_other_widths(constant.kind);
  Type* const type =
      one_type ? types_.standard(constant.kind) : unknown({false, overload(constant.kind)});
  literals_.push_back({&constant, span, type});
  return type;
}

void Elaborator::resolve() {
  resolve_records();
  resolve_overloading();
}

void Elaborator::resolve_records() {
  const FlexiblePattern* unresolved = nullptr;
  for (const FlexiblePattern& flexible : flexible_patterns_) {
    const Labels* const labels = types_.spine_labels(flexible.spine);
    if (labels == nullptr && unresolved == nullptr) unresolved = &flexible;
    if (labels != nullptr)
      learnt_records_ = known_records_.emplace(flexible.pat, *labels).second || learnt_records_;
  }
  if (unresolved != nullptr) {
    if (types_.generalised_flexible && learnt_records_) throw Again{};
    reject(
        unresolved->pat->span,
        "nothing tells what other fields this record has; add a type constraint\n  known so far: " +
            show(unresolved->type));
  }
  flexible_patterns_.clear();
}

void Elaborator::resolve_overloading() {
  for (; resolved_unknowns_ < types_.recent_unknowns.size(); ++resolved_unknowns_) {
    Type* const type = expanded(types_.recent_unknowns[resolved_unknowns_]);
    if (type->form != Type::Form::Unknown || type->kind.overloads == 0) continue;
    unifier_.unify(type, types_.standard(type->kind.default_family()));
  }
  for (const Literal& literal : literals_) {
    const TypeName* const name = expanded(literal.type)->name;
    if (!fits(*literal.constant, name->index))
      reject(literal.span, "this constant is too large for the type " + name->text);
    if (name != types_.standard(name->family)->name)
      inferred_.scalars[literal.constant] = static_cast<int>(name->index);
  }
  literals_.clear();
}

/// A top-level type may have no free variable, so each unknown left becomes a type of its own.
void Elaborator::freeze_unknowns() {
  for (const Entry* entry : ungeneralised_) {
    if (!has_unknown(entry->type, types_.new_visit())) continue;
    warn(entry->span.value(), [&] {
      return "the value restriction keeps '" + std::string(entry->name) +
             "' from being polymorphic, and nothing determines its type " + show(entry->type);
    });
  }
  for (Type* type : types_.recent_unknowns) {
    if (type->form != Type::Form::Unknown || type->level > 0) continue;
    const std::uint32_t number = undetermined_types_++;
    const TypeName* const name =
        types_.new_name({.form = TypeName::Form::Undetermined,
                         .index = number,
                         .equality = type->kind.equality ? Equality::IfArguments : Equality::Never,
                         .text = undetermined_text(number)});
    unifier_.unify(type, name->function);
  }
  ungeneralised_.clear();
  types_.recent_unknowns.clear();
  resolved_unknowns_ = 0;
}

}  // namespace typecert::sml
