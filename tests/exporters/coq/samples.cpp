#include "tests/exporters/coq/samples.hpp"

#include "checker/rules/loader.hpp"
#include "src/producer/runner.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

using TermList = std::vector<TermId>;

struct Maker : Builder {
  Maker() : Builder(load_rule_file(project_file("tests/exporters/coq/awkward.rules"))) {}

  void derive(std::string_view judgment, const TermList& inputs) {
    const RunResult result = runner.run(judgment, inputs);
    if (!result) throw std::logic_error("cannot derive " + std::string(judgment));
    claim(result.step);
  }

  TermId integers(const std::vector<mpz_class>& values) {
    TermList made;
    for (const mpz_class& value : values) made.push_back(integer(value));
    return list("ints", made);
  }

  TermId strings(const std::vector<std::string>& values) {
    TermList made;
    for (const std::string& value : values) made.push_back(string(value));
    return list("texts", made);
  }

  TermId node(int label, const TermList& children) {
    return make("Node", {integer(label), list("forest", children)});
  }

  Runner runner = Runner(*this);
};

mpz_class power(unsigned exponent) { return mpz_class(1) << exponent; }

Certificate computing(const std::vector<mpz_class>& integers,
                      const std::vector<std::string>& strings,
                      const std::vector<mpz_class>& positions) {
  Maker m;
  m.derive("computes", {m.integers(integers), m.strings(strings), m.integers(positions)});
  return m.finish();
}

Certificate edge_values() {
  std::string every_byte;
  for (int code = 0; code < 256; ++code) every_byte += static_cast<char>(code);
  return computing(
      {0, 1, -1, 2, -2, 7, -7, 191, 192, 255, 256, -257, power(30), -power(30) - 1, power(62),
       -power(63), power(64) + 1},
      {"", "a", "b", "aa", "ab", {'\0'}, "\x7F", "\x80", "\xFF\xFF\xFF\xFF", every_byte},
      {-power(70), -1, 0, 1, 2, 3, 4, power(70)});
}

Certificate trees() {
  Maker m;
  const TermId leaf = m.make("Leaf", {m.string("four")});
  const TermId bare = m.node(1, {});
  const TermList all = {leaf, bare, m.node(2, {m.node(3, {leaf, bare, leaf})}),
                        m.node(2, {m.node(3, {leaf, bare, bare})}),
                        m.node(-5, {m.make("Leaf", {m.string("")})})};
  for (const TermId a : all) {
    for (const TermId b : all) m.derive("trees", {a, b});
  }
  return m.finish();
}

Certificate names() {
  Maker m;
  m.derive("claim_1", {m.make("Aλ", {m.make("S", {m.make("Some", {m.make("Z")})})})});
  m.derive("claim_2", {});
  return m.finish();
}

Certificate with_argument(const Certificate& certificate, std::string_view rule,
                          std::size_t position,
                          const std::function<TermId(const Draft&, Terms&)>& value) {
  return forge(certificate, rule, [&](Draft& step, Terms& terms) {
    step.conclusion.at(position) = value(step, terms);
  });
}

}  // namespace

Certificate hostile_strings() {
  Maker m;
  m.add_source(decode(std::string(hostile_text), std::string(hostile_text)));
  const TermId leaf = m.make("Leaf", {m.string(hostile_text)});
  m.derive("trees", {m.node(0, {}), m.node(1, {leaf, m.make("Leaf", {m.string("*)")})})});
  return m.finish();
}

Certificate weighing(int doublings, int depth) {
  Maker m;
  TermId shape = m.make("Dot");
  for (int i = 0; i < doublings; ++i) shape = m.make("Twice", {shape, shape});
  for (int i = 0; i < depth; ++i) shape = m.make("Over", {shape});
  m.derive("weighs", {shape});
  return m.finish();
}

Certificate composite(int n, int a, int b) {
  Maker m;
  const TermList pair = {m.integer(a + 1), m.integer(a)};
  const std::vector<StepId> premises = {
      m.steps().add({m.calculus().rule("Successor"), {}, pair, {}})};
  const TermList conclusion = {m.integer(n)};
  const TermList witnesses = {m.integer(a), m.integer(b)};
  m.claim(m.steps().add({m.calculus().rule("Composite"), premises, conclusion, witnesses}));
  return m.finish();
}

std::vector<Sample> true_samples() {
  return {{"each built-in at its edge values", edge_values()},
          {"long literals", computing({power(2000) - 1, -3}, {std::string(3000, '"')}, {})},
          {"overlapping and mutual functions, in many claims", trees()},
          {"awkward names", names()},
          {"hostile text", hostile_strings()},
          {"witnesses", composite(91, 7, 13)},
          {"a term that unfolds exponentially", weighing(200, 0)},
          {"a deep term and derivation", weighing(1, 20'000)}};
}

std::vector<Sample> forged_samples() {
  const Certificate shape = weighing(100, 3);
  const auto one = [](const Draft&, Terms& terms) { return terms.make_integer(1); };
  const auto first = [](const Draft& step, Terms&) { return step.conclusion[0]; };
  const auto opposite = [](const Draft& step, Terms&) {
    return truth(step.conclusion[4] == TermId::False);
  };
  const RuleId over = shape.calculus->rule("SolidOver");
  return {{"a false side condition", composite(7, 1, 7)},
          {"a wrong witness", composite(97, 7, 13)},
          {"a wrong integer", with_argument(shape, "Weighs", 1, one)},
          {"a wrong shared term", with_argument(shape, "Weighs", 2, first)},
          {"a wrong equality test", with_argument(hostile_strings(), "Trees", 4, opposite)},
          {"a wrong premise",
           forge(shape, "Weighs", [](Draft& step, Terms&) { step.premises[0] = StepId{0}; })},
          {"a wrong rule", forge(shape, "SolidTwice", [&](Draft& step, Terms&) {
             step.rule = over;
             step.premises.pop_back();
           })}};
}

}  // namespace typecert::test
