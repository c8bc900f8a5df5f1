#include "checker/kernel/kernel.hpp"

#include <catch2/catch.hpp>

#include "checker/text/diagnosis.hpp"
#include "checker/text/notation.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

using Catch::Contains;

struct Line {
  std::string rule;
  std::vector<std::uint32_t> premises;
  std::string conclusion;
  std::string witnesses = {};  ///< An assertion whose last argument is the witness.
};

/// A derivation in the toy calculus that claims its last step.
Certificate written(const std::vector<Line>& lines) {
  Certificate certificate(toy_calculus());
  const Calculus& toy = *certificate.calculus;
  for (const Line& line : lines) {
    Draft draft{toy.rule(line.rule), {}, arguments_of(toy, certificate.terms, line.conclusion)};
    for (const std::uint32_t premise : line.premises) draft.premises.push_back(StepId{premise});
    if (!line.witnesses.empty()) {
      draft.witnesses = {arguments_of(toy, certificate.terms, line.witnesses).back()};
    }
    certificate.claims = {certificate.steps.add(draft.step())};
  }
  return certificate;
}

Line one() { return {"T_Num", {}, "has_type(Empty, Num(1), Nat)"}; }
Line typed_one() { return {"Typed", {0}, "typed(Num(1), Nat)"}; }
Line variable() { return {"T_Var", {}, R"(has_type(Bind("x", Nat, Empty), Var("x"), Nat))"}; }
Line identity(const std::string& witnesses) {
  return {"T_Lam", {0}, R"(has_type(Empty, Lam("x", Var("x")), Arrow(Nat, Nat)))", witnesses};
}

TEST_CASE("the kernel accepts derivations") {
  const std::vector<std::vector<Line>> table = {
      {one(), typed_one()},
      {{"Truth", {}, "holds(true)"}},
      {{"Sums", {}, "sums([1, 2, 3], 6)"}},
      {{"Ground", {}, "tower(0, Nat)"}, {"Storey", {0}, "tower(1, Arrow(Nat, Nat))"}},
      {variable(),
       identity("tower(0, Nat)"),
       {"Typed", {1}, R"(typed(Lam("x", Var("x")), Arrow(Nat, Nat)))"}},
      {one(),
       typed_one(),
       {"E_Num", {}, "eval(Num(1), 1)"},
       {"Evaluates", {1, 2}, "evaluates(Num(1), Nat, 1)"}},
  };
  for (const auto& lines : table) CHECK(check(written(lines))->steps.size() == lines.size());
  CHECK(check(sample_certificate())->claims.size() == 4);
}

TEST_CASE("the kernel names the step, the rule and the fault") {
  struct Forgery {
    std::string what;
    std::vector<Line> lines;  ///< The last is at fault.
    std::string message;
  };
  const Line add = {"T_Add", {0, 0}, "has_type(Empty, Add(Num(1), Num(1)), Nat)"};
  const std::vector<Forgery> table = {
      {"no premise", {{"Typed", {}, "typed(Num(1), Nat)"}}, "premises: expected 1, found 0"},
      {"too few premises", {one(), {"T_Add", {0}, add.conclusion}}, "expected 2, found 1"},
      {"too many premises", {one(), {"T_Add", {0, 0, 0}, add.conclusion}}, "expected 2, found 3"},
      {"a premise for an axiom", {one(), {"Truth", {0}, "holds(true)"}}, "expected 0, found 1"},
      {"a rule without variables", {{"Truth", {}, "holds(false)"}}, "expected true, found false"},
      {"a literal in the rule", {{"Ground", {}, "tower(1, Nat)"}}, "expected 0, found 1"},
      {"a step as its own premise", {{"Spin", {0}, "spins(0)"}}, "not an earlier step"},
      {"a premise beyond the end", {{"Spin", {4'000'000'000}, "spins(0)"}}, "not an earlier step"},
      {"a premise of another judgment with the same arguments",
       {{"Ground", {}, "tower(0, Nat)"},
        {"Counts", {0}, "counts(0, 1)"},
        {"Spin", {1}, "spins(0)"}},
       "expected the judgment spins, found counts"},
      {"a result under assumptions as the claim", {variable()}, "has_type, which is not a claim"},
      {"a closed result of a judgment that is no claim", {one()}, "which is not a claim"},
      {"assumptions dropped on the way to a claim",
       {variable(), {"Typed", {0}, R"(typed(Var("x"), Nat))"}},
       "premise 1, argument 1: expected ∅, found ∅, x:nat"},
      {"a conclusion about another program",
       {one(), {"Typed", {0}, "typed(Num(2), Nat)"}},
       "premise 1, argument 2: expected 2, found 1"},
      {"a conclusion with another type",
       {one(), {"Typed", {0}, "typed(Num(1), Arrow(Nat, Nat))"}},
       "expected nat → nat, found nat"},
      {"the typing of one program with the run of another",
       {one(),
        typed_one(),
        {"E_Num", {}, "eval(Num(2), 2)"},
        {"Evaluates", {1, 2}, "evaluates(Num(1), Nat, 2)"}},
       "premise 2, argument 1"},
      {"the wrong constructor", {{"T_Length", {}, one().conclusion}}, "the conclusion, argument 2"},
      {"a false side condition",
       {{"T_Num", {}, "has_type(Empty, Num(-1), Nat)"}},
       "side condition 1"},
      {"a side condition whose pattern fails",
       {{"T_Var", {}, R"(has_type(Empty, Var("x"), Nat))"}},
       "found Missing"},
      {"a shadowed binding",
       {{"T_Var",
         {},
         R"(has_type(Bind("x", Arrow(Nat, Nat), Bind("x", Nat, Empty)), Var("x"), Nat))"}},
       "side condition 1"},
      {"a wrong computation in the conclusion",
       {{"Sums", {}, "sums([1, 2, 3], 7)"}},
       "the conclusion, argument 2: expected 6, found 7"},
      {"a wrong computation in a premise",
       {{"Ground", {}, "tower(0, Nat)"}, {"Storey", {0}, "tower(2, Arrow(Nat, Nat))"}},
       "premise 1, argument 1: expected 1, found 0"},
      {"a variable with two values",
       {{"E_Num", {}, "eval(Num(1), 2)"}},
       "the conclusion, argument 2: expected 1, found 2"},
      {"too few arguments", {{"Ground", {}, "spins(0)"}}, "conclusion: expected 2, found 1"},
      {"too many arguments", {{"Truth", {}, "tower(0, Nat)"}}, "conclusion: expected 1, found 2"},
      {"an ill-sorted input of a side condition",
       {{"Sums", {}, "counts(5, 5)"}},
       "expected a term of sort numbers, found one of sort int"},
      {"no witness", {variable(), identity("")}, "witnesses: expected 1, found 0"},
      {"a spare witness", {{"Truth", {}, "holds(true)", "spins(0)"}}, "witnesses: expected 0"},
      {"an ill-sorted witness", {variable(), identity("spins(0)")}, "a term of sort ty"},
      {"a wrong witness", {variable(), identity("tower(0, Arrow(Nat, Nat))")}, "argument 3"},
  };
  for (const Forgery& forgery : table) {
    INFO(forgery.what);
    const Error error = rejection(written(forgery.lines));
    CHECK_THAT(error.what(), Contains(forgery.message));
    CHECK(error.step == forgery.lines.size() - 1);
    CHECK(error.rule == forgery.lines.back().rule);
  }
}

TEST_CASE("a fault comes as data too") {
  using Kind = KernelFault::Kind;
  using Part = Diagnosis::Part;
  struct Row {
    std::vector<Line> lines;
    Kind kind;
    Part part;
    std::size_t number, argument;
  };
  const std::vector<Row> table = {
      {{one(), {"Typed", {0}, "typed(Num(2), Nat)"}}, Kind::Mismatch, Part::Premise, 1, 2},
      {{{"Sums", {}, "sums([1, 2], 7)"}}, Kind::Mismatch, Part::Conclusion, 0, 2},
      {{{"T_Num", {}, "has_type(Empty, Num(-1), Nat)"}}, Kind::Mismatch, Part::Condition, 1, 0},
      {{{"Sums", {}, "counts(5, 5)"}}, Kind::Conclusion, Part::Conclusion, 0, 1},
      {{variable(), identity("spins(0)")}, Kind::Witnesses, Part::Witnesses, 0, 1},
      {{{"Spin", {0}, "spins(0)"}}, Kind::PremiseOrder, Part::Premise, 1, 0},
      {{one()}, Kind::NotAClaim, Part::Claim, 1, 0},
  };
  for (const Row& row : table) {
    INFO(row.lines.back().conclusion);
    Certificate certificate = written(row.lines);
    const Diagnosis found = diagnose(certificate).value();
    CHECK(found.fault.kind == row.kind);
    CHECK(found.fault.step == certificate.claims[0]);
    CHECK(found.part == row.part);
    CHECK(found.number == row.number);
    CHECK(found.argument == row.argument);
  }
  Certificate valid = written({one(), typed_one()});
  CHECK(!diagnose(valid));
  Certificate negative = written({{"T_Num", {}, "has_type(Empty, Num(-1), Nat)"}});
  CHECK(diagnose(negative, StepId{0}).value().bindings.at(1) == negative.terms.make_integer(-1));
}

TEST_CASE("two steps cannot rest on each other") {
  CHECK(rejection(written({{"Spin", {1}, "spins(0)"}, {"Spin", {0}, "spins(0)"}})).step == 0U);
}

TEST_CASE("a step that no claim needs is checked too") {
  CHECK(rejection(written({{"Truth", {}, "holds(false)"}, {"Truth", {}, "holds(true)"}})).step ==
        0U);
}

TEST_CASE("there must be a claim, and every claim must be good") {
  Certificate certificate = written({one(), typed_one()});
  certificate.claims = {};
  CHECK_THAT(rejection(certificate).what(), Contains("no claim"));
  certificate.claims = {StepId{1}, StepId{0}};
  CHECK_THAT(rejection(certificate).what(), Contains("not a claim"));
  certificate.claims = {StepId{1}, StepId{2}};
  CHECK_THAT(rejection(certificate).what(), Contains("missing"));
  CHECK_THAT(rejection(Certificate(toy_calculus())).what(), Contains("no claim"));
}

TEST_CASE("every term is sort-checked, however deep it lies") {
  const auto with_number = [](const std::vector<TermId>& arguments) {
    Certificate certificate(toy_calculus());
    const Calculus& toy = *certificate.calculus;
    const TermId bad = certificate.terms.make(toy.constructor("numbers_cons"), arguments);
    const TermId zero = certificate.terms.make_integer(0);
    const TermId list =
        certificate.terms.make(toy.constructor("numbers_cons"), std::array{zero, bad});
    certificate.claims = {
        certificate.steps.add({toy.rule("Sums"), {}, std::array{list, zero}, {}})};
    return std::string(rejection(certificate).what());
  };
  CHECK_THAT(with_number({TermId::True, TermId::True}), Contains("expected a term of sort int"));
  CHECK_THAT(with_number({}), Contains("expected 2, found 0"));
}

TEST_CASE("labels play no part") {
  Certificate certificate = sample_certificate();
  certificate.sources[0] = {"other", "not a hash", "other text"};
  CHECK(check(certificate)->claims.size() == 4);
}

TEST_CASE("terms that unfold exponentially hang neither checking nor a message") {
  const Certificate valid = derive("tower(200)");
  const Checked checked = check(valid);
  const Printer printer{*valid.calculus, checked->terms, 100};
  CHECK(printer.conclusion(checked->steps[valid.claims[0]]).size() < 120);

  const Error error = rejection(forge(valid, valid.claims[0], [](Draft& draft, Terms& terms) {
    draft.conclusion[1] = terms.argument(draft.conclusion[1], 0);
  }));
  CHECK(error.step == 200U);
  CHECK(std::string(error.what()).size() < 2000);
}

TEST_CASE("side-condition work is limited over the whole certificate") {
  Certificate certificate = derive("tower(10)");
  certificate.terms.limits.work = 20;
  CHECK(check(certificate)->steps.size() == 11);
  certificate.terms.limits.work = 19;
  CHECK(failure(Status::Limit, [&] { check(certificate); }).step == 10U);
}

}  // namespace
}  // namespace typecert::test
