#include "src/authoring/type.hpp"

#include <algorithm>

#include "src/authoring/passage.hpp"

namespace typecert::authoring {
namespace {

bool is_anything(const Type& type) {
  return type.is(Type::Kind::Variable) && type.variable == Type::anything;
}

bool same_head(const Type& left, const Type& right) {
  return left.kind == right.kind && left.name == right.name &&
         left.parts.size() == right.parts.size();
}

}  // namespace

bool Type::operator==(const Type& other) const {
  return same_head(*this, other) && variable == other.variable && parts == other.parts;
}

int Type::variables() const {
  int count = variable + 1;
  for (const Type& part : parts) count = std::max(count, part.variables());
  return count;
}

std::size_t Type::size() const {
  std::size_t count = 1;
  for (const Type& part : parts) count += part.size();
  return count;
}

std::string Type::text() const {
  if (is(Kind::Variable)) return "_";
  if (!has_label()) return name;
  if (!label().empty()) return label();
  std::vector<std::string> texts;
  for (std::size_t at = 0; at + 1 < parts.size(); ++at) texts.push_back(parts[at].text());
  if (is(Kind::Tuple)) return "(" + join(texts) + ")";
  return (is(Kind::List) ? "list " : "option ") + texts[0];
}

bool may_equal(const Type& left, const Type& right) {
  if (left.is(Type::Kind::Variable)) return !right.is(Type::Kind::Statement);
  if (right.is(Type::Kind::Variable)) return !left.is(Type::Kind::Statement);
  return same_head(left, right) && std::ranges::equal(left.parts, right.parts, may_equal);
}

int Unifier::extend(int count) {
  values_.resize(values_.size() + count);
  return static_cast<int>(values_.size()) - count;
}

const Type& Unifier::head(const Type& type) const {
  const Type* found = &type;
  while (found->variable != Type::anything && !is_anything(values_[found->variable])) {
    found = &values_[found->variable];
  }
  return *found;
}

bool Unifier::occurs(int variable, const Type& type) const {
  const Type& found = head(type);
  return found.variable == variable ||
         std::ranges::any_of(found.parts, [&](const Type& part) { return occurs(variable, part); });
}

bool Unifier::unify(const Type& left, const Type& right) {
  const Type& a = head(left);
  const Type& b = head(right);
  if (!a.is(Type::Kind::Variable) && !b.is(Type::Kind::Variable)) {
    return same_head(a, b) &&
           std::ranges::equal(a.parts, b.parts, [&](auto& x, auto& y) { return unify(x, y); });
  }
  if (!may_equal(a, b)) return false;
  if (is_anything(a) || is_anything(b) || a.variable == b.variable) return true;
  const bool binds_left = a.is(Type::Kind::Variable);
  const int variable = binds_left ? a.variable : b.variable;
  if (occurs(variable, binds_left ? b : a)) return false;
  values_[variable] = binds_left ? b : a;
  return true;
}

Type Unifier::resolve(const Type& type) const {
  const Type& found = head(type);
  Type result{found.kind, found.name};
  for (const Type& part : found.parts) result.parts.push_back(resolve(part));
  return result;
}

Type shifted(Type type, int offset) {
  if (type.variable != Type::anything) type.variable += offset;
  for (Type& part : type.parts) part = shifted(std::move(part), offset);
  return type;
}

}  // namespace typecert::authoring
