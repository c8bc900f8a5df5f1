// Finds the parts of a calculus by their names.
#include "checker/kernel/calculus.hpp"

namespace typecert {
namespace {

using Kind = Calculus::Name::Kind;

std::uint32_t find(const Calculus& calculus, std::string_view wanted, Kind kind, const char* what) {
  const auto found = calculus.names.find(wanted);
  if (found != calculus.names.end() && found->second.kind == kind) return found->second.id;
  malformed(calculus.name + " has no " + what + " '" + std::string(wanted) + "'");
}

}  // namespace

ConstructorId Calculus::constructor(std::string_view wanted) const {
  return ConstructorId{find(*this, wanted, Kind::Constructor, "constructor")};
}

FunctionId Calculus::function(std::string_view wanted) const {
  return FunctionId{find(*this, wanted, Kind::Function, "function")};
}

JudgmentId Calculus::judgment(std::string_view wanted) const {
  return JudgmentId{find(*this, wanted, Kind::Judgment, "judgment")};
}

RuleId Calculus::rule(std::string_view wanted) const {
  return RuleId{find(*this, wanted, Kind::Rule, "rule")};
}

}  // namespace typecert
