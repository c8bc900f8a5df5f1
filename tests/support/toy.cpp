#include "tests/support/toy.hpp"

#include <sstream>

#include "checker/rules/loader.hpp"
#include "src/producer/runner.hpp"
#include "src/writers/writer.hpp"
#include "tests/support/folder.hpp"

namespace typecert::test {

std::shared_ptr<const Calculus> rules_from(const std::string& text) {
  return load_rules(decode("test.rules", text), [](const std::string& path) -> Text {
    throw Error(Status::Unavailable, "there is no such file", {path});
  });
}

std::shared_ptr<const Calculus> toy_calculus() {
  static const auto toy = load_rule_file(project_file("tests/support/toy.rules"));
  return toy;
}

std::vector<TermId> arguments_of(const Calculus& calculus, Terms& terms,
                                 const std::string& assertion) {
  const Text text = decode("goal", assertion);
  Machine machine(calculus, terms);
  const ParsedAssertion parsed = parse_assertion(calculus, terms, text);
  std::vector<TermId> values;
  for (const Expr& argument : parsed.assertion.arguments) {
    if (argument.kind != Expr::Kind::Variable) values.push_back(machine.evaluate(argument, {}));
  }
  return values;
}

Certificate derive(const std::string& goal, const Limits& limits,
                   const std::shared_ptr<const Calculus>& calculus) {
  Builder builder(calculus, limits);
  const std::vector<TermId> inputs = arguments_of(*calculus, builder.terms(), goal);
  const RunResult result = Runner(builder).run(goal.substr(0, goal.find('(')), inputs);
  if (!result) throw std::logic_error("there is no derivation of " + goal);
  builder.claim(result.step);
  return builder.finish();
}

Certificate sample_certificate() {
  Builder builder(toy_calculus());
  builder.add_source(decode("some/folder/identity.toy", "λx. x  (* <&\">\\ *)\n"));
  const TermId x = builder.string("x");
  const TermId nat = builder.make("Nat");
  const TermId context = builder.make("Bind", {x, nat, builder.make("Empty")});
  const StepId body = builder.apply("T_Var", {}, {{"Γ", context}, {"x", x}});
  const StepId identity = builder.apply("T_Lam", {body});
  builder.locate(body, builder.concluded(body, 1), {0, 5, 6});
  builder.locate(identity, builder.concluded(identity, 1), {0, 0, 6});
  builder.claim(builder.apply("Typed", {identity}));

  Runner runner(builder);
  for (const std::string goal :
       {R"(evaluates(Add(Num(123456789012345678901234567890), Length("\x00\xFF\n\\\"<&'"))))",
        "sums([-1, 1073741824, -1073741825])", "holds(true)"}) {
    const auto inputs = arguments_of(builder.calculus(), builder.terms(), goal);
    builder.claim(runner.run(goal.substr(0, goal.find('(')), inputs).step);
  }
  return builder.finish();
}

std::string xml_of(const Certificate& certificate) {
  std::ostringstream out;
  write_xml(certificate, out);
  return out.str();
}

std::string binary_of(const Certificate& certificate) {
  std::ostringstream out;
  write_binary(certificate, out);
  return out.str();
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  const std::size_t at = text.find(from);
  if (at == std::string::npos) throw std::logic_error("there is no " + std::string(from));
  return text.replace(at, from.size(), to);
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

}  // namespace typecert::test
