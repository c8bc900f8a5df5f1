#include "tests/exporters/hol_light/samples.hpp"

#include "checker/rules/loader.hpp"
#include "src/producer/runner.hpp"
#include "src/search/derive.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

/// A certificate of one of the calculi under examples/.
Certificate example(const std::string& name, const std::string& goal) {
  const std::string folder = project_file("examples/" + name + "/");
  const Rules rules = load_authored_file(folder + name + ".rules");
  return derive(rules, read_text(folder + goal + ".goal")).certificate;
}

struct Maker : Builder {
  Maker() : Builder(load_rule_file(project_file("tests/exporters/hol_light/awkward.rules"))) {}

  void derive(std::string_view judgment, const std::vector<TermId>& inputs) {
    const RunResult result = runner.run(judgment, inputs);
    if (!result) throw std::logic_error("cannot derive " + std::string(judgment));
    claim(result.step);
  }

  void derive_pairs(std::string_view judgment, const std::vector<TermId>& values) {
    for (const TermId a : values) {
      for (const TermId b : values) derive(judgment, {a, b});
    }
  }

  std::vector<TermId> integers(std::initializer_list<const char*> numerals) {
    std::vector<TermId> made;
    for (const char* numeral : numerals) made.push_back(integer(mpz_class(numeral)));
    return made;
  }

  TermId node(int label, const std::vector<TermId>& children) {
    return make("Node", {integer(label), list("forest", children)});
  }

  Runner runner = Runner(*this);
};

Certificate integers() {
  Maker m;
  m.derive_pairs("integers", m.integers({"7", "-2", "0", "1", "-1", "2", "-7", "255", "256", "-256",
                                         "-257", "1073741824", "-1073741825", "4611686018427387904",
                                         "-9223372036854775808", "18446744073709551617"}));
  return m.finish();
}

Certificate strings() {
  Maker m;
  std::string every_byte;
  for (int code = 0; code < 256; ++code) every_byte += static_cast<char>(code);
  std::vector<TermId> texts = {m.string("ab"), m.string(every_byte), m.string({"\0", 1})};
  for (const char* text : {"", "a", "b", "aa", "\x7F", "\x80", "\xFF\xFF\xFF\xFF\xFF"}) {
    texts.push_back(m.string(text));
  }
  m.derive_pairs("strings", texts);
  return m.finish();
}

Certificate parts() {
  Maker m;
  const std::vector<TermId> positions =
      m.integers({"1", "0", "-1", "2", "3", "4", "18446744073709551616", "-18446744073709551616"});
  for (const TermId text : {m.string({"a\0\xFF", 3}), m.string("")}) {
    for (const TermId i : positions) {
      for (const TermId n : positions) m.derive("parts", {text, i, n});
    }
  }
  return m.finish();
}

Certificate truths() {
  Maker m;
  m.derive_pairs("truths", {TermId::True, TermId::False});
  return m.finish();
}

Certificate trees() {
  Maker m;
  const TermId leaf = m.make("Leaf", {m.string("ab")});
  const TermId wide = m.node(2, {leaf, m.node(3, {}), leaf});
  m.derive_pairs("trees", {leaf, m.make("Leaf", {m.string("ac")}), m.node(1, {}), wide,
                           m.node(4, {wide}), m.node(4, {leaf}), m.node(4, {leaf, wide})});
  return m.finish();
}

Certificate names() {
  Maker m;
  for (const char* name : {"T", "F", "NIL", "Let'"}) {
    const TermId next = m.make("SUC", {m.make(name)});
    m.derive("end", {m.make("CONS", {TermId::True, next})});
    m.derive("end", {m.make("CONS", {TermId::False, next})});
    m.derive("end", {m.make("Aλ", {m.make("CONS", {TermId::True, m.make(name)})})});
  }
  return m.finish();
}

/// The step is made by hand because the builder binds no variable inside a sum.
Certificate composite(int n, int a, int b) {
  Certificate made = truths();
  const auto number = [&](int value) { return made.terms.make_integer(std::int64_t{value}); };
  const Draft draft = {made.calculus->rule("Composite"), {}, {number(n)}, {number(a), number(b)}};
  made.claims = {made.steps.add(draft.step())};
  return made;
}

TermId another(TermId term, Terms& terms) {
  switch (terms.head(term)) {
    case ConstructorId::Integer: return terms.make_integer(mpz_class(terms.integer(term) + 1));
    case ConstructorId::String: return terms.make_string(std::string(terms.string(term)) + "x");
    default: return truth(term == TermId::False);
  }
}

std::string kernel_refuses(const std::string& rule, const std::string& cause) {
  return "(rule " + rule + ") does not hold: " + cause;
}

/// One forgery for each result that the rule's last argument holds.
void forge_results(std::vector<Sample>& samples, const Certificate& honest, const char* rule) {
  const TermId results = honest.steps[steps_of(honest, rule).at(0)].conclusion.back();
  for (std::size_t n = 0; n < honest.terms.arguments(results).size(); ++n) {
    const auto alter = [&](Draft& draft, Terms& terms) {
      const TermSpan old = terms.arguments(results);
      std::vector<TermId> fields(old.begin(), old.end());
      fields[n] = another(fields[n], terms);
      draft.conclusion.back() = terms.make(terms.head(results), fields);
    };
    samples.push_back({"result " + std::to_string(n) + " of " + rule, forge(honest, rule, alter),
                       kernel_refuses(rule, "TRANS")});
  }
}

}  // namespace

Certificate hostile_strings() {
  Maker m;
  m.add_source({std::string(hostile_text), std::string(hostile_text)});
  m.derive("strings", {m.string(hostile_text), m.string("\nConfirmed")});
  return m.finish();
}

Certificate weighing(int doublings, int depth) {
  Maker m;
  TermId shape = m.make("Dot");
  for (int n = 0; n < doublings; ++n) shape = m.make("Both", {shape, shape});
  for (int n = 0; n < depth; ++n) shape = m.make("Over", {shape});
  m.derive("weighs", {shape});
  return m.finish();
}

std::vector<Sample> true_samples() {
  return {{"integers", integers()},
          {"strings", strings()},
          {"parts of strings", parts()},
          {"truth values", truths()},
          {"mutual recursion and overlapping patterns", trees()},
          {"awkward names", names()},
          {"hostile text", hostile_strings()},
          {"witnesses", composite(6, 2, 3)},
          {"a term of 2^200 nodes", weighing(200, 0)},
          {"a depth of 100,000", weighing(0, 100'000)},
          {"F-sub", example("fsub", "self-application")},
          {"Featherweight Java", example("fj", "pair")}};
}

std::vector<Sample> forged_samples() {
  std::vector<Sample> samples = {
      {"a false side condition", composite(7, 1, 7), kernel_refuses("Composite", "TRANS")},
      {"a wrong witness", composite(7, 2, 3), kernel_refuses("Composite", "TRANS")}};
  forge_results(samples, integers(), "Integers");
  forge_results(samples, strings(), "Strings");
  forge_results(samples, parts(), "Parts");
  forge_results(samples, truths(), "Truths");

  const Certificate honest = weighing(200, 2);
  const auto add = [&](const char* name, const char* cause,
                       const std::function<void(Draft&, Terms&)>& alter) {
    samples.push_back({name, forge(honest, "Weighs", alter), kernel_refuses("Weighs", cause)});
  };
  add("a wrong result", "TRANS",
      [](Draft& d, Terms& t) { d.conclusion[1] = another(d.conclusion[1], t); });
  add("a wrong premise", "MP", [](Draft& d, Terms&) { d.premises = {StepId{150}}; });
  add("no premise", "the wrong number", [](Draft& d, Terms&) { d.premises.clear(); });
  add("a premise too many", "the wrong number",
      [](Draft& d, Terms&) { d.premises.push_back(StepId{0}); });
  add("its own premise", "nothing earlier", [&](Draft& d, Terms&) { d.premises = honest.claims; });
  add("a term of the wrong sort", "mk_comb",
      [](Draft& d, Terms&) { d.conclusion[1] = TermId::True; });
  add("an argument too few", "the wrong number", [](Draft& d, Terms&) { d.conclusion.pop_back(); });
  samples.push_back({"a judgment that is no claim", honest, "solid is not a claim"});
  samples.back().certificate.claims = {StepId{0}};
  samples.push_back({"no claim", honest, "there is no claim"});
  samples.back().certificate.claims.clear();
  return samples;
}

}  // namespace typecert::test
