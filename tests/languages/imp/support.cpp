#include "tests/languages/imp/support.hpp"

#include "checker/kernel/kernel.hpp"
#include "src/support/stack.hpp"
#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

Outcome certify(const Request& request) {
  std::optional<Outcome> outcome;
  with_deep_stack(request.limits.nesting, [&] { outcome = imp_language().certify(request); });
  if (!outcome) throw std::logic_error("certifying gave nothing");
  check(outcome->certificate);
  return std::move(*outcome);
}

}  // namespace

Outcome type_imp(const std::string& source, const Limits& limits) {
  return certify({.sources = {{"test.imp", source}}, .limits = limits});
}

Outcome run_imp(const std::string& source, Mode mode, std::uint64_t fuel) {
  return certify({.sources = {{"test.imp", source}},
                  .evaluate = true,
                  .fuel = fuel,
                  .semantics = mode.semantics,
                  .store_typing = mode.store_typing});
}

std::string imp_example(const std::string& name) {
  return read_text(project_file("examples/imp/" + name + ".imp")).content;
}

// Each draw has a statement of its own, since compilers order the operands of `+` as they like.
std::string RandomImp::term(unsigned size, unsigned scope) {
  if (size <= 1) return scope == 0 || below(6) == 0 ? "[]" : "x" + std::to_string(below(scope));
  const unsigned first = 1 + below(size - 1);
  const unsigned second = size - first;
  std::string text;
  switch (below(10)) {
    case 0: return "clone(" + term(size - 1, scope) + ")";
    case 1: text = "[" + label(); return text + " = " + method(size - 1, scope) + "]";
    case 2:
    case 3:
      text = "[b = " + method(first, scope);
      return text + ", a = " + method(second, scope) + "]";
    case 4:
    case 5: text = term(size - 1, scope); return text + "." + label();
    case 6:
    case 7:
      text = "(" + term(first, scope);
      text += "." + label();
      return text + " <- " + method(second, scope) + ")";
    default:
      // Now and then the variable hides an outer one.
      const unsigned variable = below(5) == 0 ? below(scope + 1) : scope;
      text = "(let x" + std::to_string(variable) + " = " + term(first, scope);
      return text + " in " + term(second, std::max(scope, variable + 1)) + ")";
  }
}

std::string RandomImp::type(unsigned depth) {
  std::string components;
  for (const std::string label : {"a", "b"}) {
    if (depth == 0 || below(3) == 0) continue;
    components += (components.empty() ? "" : ", ") + label + " : " + type(below(depth));
  }
  return "[" + components + "]";
}

std::string RandomImp::method(unsigned size, unsigned scope) {
  const unsigned self = below(5) == 0 ? below(scope + 1) : scope;
  const std::string annotation = below(10) == 0 ? " : " + type(2) : "";
  return "sigma(x" + std::to_string(self) + annotation + ") " +
         term(size, std::max(scope, self + 1));
}

}  // namespace typecert::test
