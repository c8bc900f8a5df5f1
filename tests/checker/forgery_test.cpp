// Alters valid certificates at random. Whatever the checker still accepts must be true.
#include <catch2/catch.hpp>
#include <random>

#include "checker/format/reader.hpp"
#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "src/producer/runner.hpp"
#include "tests/checker/stlc_oracle.hpp"
#include "tests/support/forge.hpp"
#include "tests/support/toy.hpp"

namespace typecert::test {
namespace {

/// The typing and the whole run of a program, each as a claim.
Certificate certify(const std::shared_ptr<const Calculus>& stlc, const std::string& program) {
  Builder builder(stlc);
  Runner runner(builder);
  const auto inputs = arguments_of(*stlc, builder.terms(), "typed(" + program + ")");
  const StepId typed = runner.run("typed", inputs).step;
  StepId run = builder.apply("R_Start", {typed});
  while (const RunResult step = runner.run("step", {builder.concluded(run, 3)})) {
    const TermId next = builder.concluded(step.step, 1);
    const StepId retyped = runner.run("has_type", {builder.make("Empty"), next}).step;
    run = builder.apply("R_Next", {run, step.step, retyped});
  }
  builder.claim(typed);
  builder.claim(builder.apply("Normalises", {run}));
  return builder.finish();
}

std::vector<Certificate> originals(const std::shared_ptr<const Calculus>& stlc) {
  std::vector<Certificate> made;
  for (const char* program : {
           R"(Lambda("x", Int, Lambda("y", Bool, Ite(Ident("y"), Ident("x"), NVal(70)))))",
           R"(App(App(Lambda("x", Bool, Lambda("x", Int, Ident("x"))), BVal(true)), NVal(20)))",
           "Equal(Mult(NVal(2), Plus(NVal(3), NVal(4))), Minus(NVal(1), NVal(5)))",
           R"(App(Lambda("y", Int, BVal(false)), Minus(Plus(NVal(7), NVal(1)), NVal(2))))",
           R"(App(Fix(Lambda("f", Arrow(Int, Int), Lambda("n", Int,
                Ite(Greater(Ident("n"), NVal(0)), App(Ident("f"), NVal(0)), Ident("n"))))), NVal(1)))",
       }) {
    made.push_back(certify(stlc, program));
  }
  return made;
}

class Forger {
 public:
  explicit Forger(unsigned seed) : random_(seed) {}

  /// One to three changes, made in memory or in either encoding.
  Certificate altered(Certificate certificate) {
    const std::size_t way = below(8);
    if (way == 0) return reread(certificate, alter_digit(xml_of(certificate)));
    if (way == 1) return reread(certificate, alter_byte(binary_of(certificate)));
    if (way <= 4) return alter_everywhere(certificate);
    for (std::size_t n = 1 + below(2) * below(3); n > 0; --n) certificate = alter_step(certificate);
    if (below(8) == 0) certificate.claims[0] = some_step(certificate);
    return certificate;
  }

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  StepId some_step(const Certificate& certificate) {
    return static_cast<StepId>(below(certificate.steps.size()));
  }

  TermId some_term(const Certificate& certificate) {
    const TermSpan conclusion = certificate.steps[some_step(certificate)].conclusion;
    TermId term = conclusion[below(conclusion.size())];
    while (!certificate.terms.arguments(term).empty() && below(3) != 0) {
      term = certificate.terms.argument(term, below(certificate.terms.arguments(term).size()));
    }
    return term;
  }

  /// Mostly of the same sort, so that the forgery gets past the sort check.
  TermId other_than(const Certificate& certificate, Terms& terms, TermId term) {
    const SortId sort = certificate.calculus->sort_of(terms, term);
    if (sort == SortId::Int) return terms.make_integer(static_cast<std::int64_t>(below(9)) - 2);
    TermId other = term;
    for (int tries = 0; tries < 20; ++tries) {
      other = some_term(certificate);
      if (other != term && certificate.calculus->sort_of(terms, other) == sort) break;
    }
    return other;
  }

  static TermId replace(Terms& terms, TermId term, TermId from, TermId to) {
    if (term == from) return to;
    std::vector<TermId> parts(terms.arguments(term).begin(), terms.arguments(term).end());
    for (TermId& part : parts) part = replace(terms, part, from, to);
    return parts.empty() ? term : terms.make(terms.head(term), parts);
  }

  /// A consistent lie: one term for another, from some step to the end.
  Certificate alter_everywhere(const Certificate& original) {
    Certificate forged = original;
    const TermId from = some_term(original);
    const TermId to = other_than(original, forged.terms, from);
    const std::size_t first = below(2) * below(original.steps.size());
    forged.steps = {};
    for (std::uint32_t n = 0; n < original.steps.size(); ++n) {
      Draft draft = Draft::of(original.steps[StepId{n}]);
      for (TermId& term : draft.conclusion) {
        if (n >= first) term = replace(forged.terms, term, from, to);
      }
      forged.steps.add(draft.step());
    }
    return forged;
  }

  Certificate alter_step(const Certificate& certificate) {
    return forge(certificate, some_step(certificate), [&](Draft& draft, Terms& terms) {
      const std::size_t way = below(draft.premises.empty() ? 3 : 6);
      TermId& term = draft.conclusion[below(draft.conclusion.size())];
      if (way == 0) draft.rule = static_cast<RuleId>(below(certificate.calculus->rules.size()));
      if (way == 1) term = other_than(certificate, terms, term);
      if (way == 2) draft.premises.push_back(some_step(certificate));
      if (way == 3) draft.premises.pop_back();
      if (way == 4) draft.premises[below(draft.premises.size())] = some_step(certificate);
      if (way == 5) std::swap(draft.premises.front(), draft.premises.back());
    });
  }

  std::string alter_digit(std::string xml) {
    const std::size_t at = xml.find_first_of("0123456789", below(xml.rfind("<claim")));
    xml[at] = static_cast<char>('0' + below(10));
    return xml;
  }

  std::string alter_byte(std::string bytes) {
    char& byte = bytes[below(bytes.size())];
    byte = static_cast<char>(byte ^ 1 << below(8));
    return bytes;
  }

  static Certificate reread(const Certificate& original, const std::string& bytes) {
    return parse_certificate("forged", bytes, {original.calculus, {}});
  }

  std::mt19937 random_;
};

struct Tally {
  std::size_t refused = 0, accepted = 0, false_accepted = 0;
};

/// Judges every step of what is accepted, and not only the claims.
Tally attack(const std::shared_ptr<const Calculus>& rules) {
  constexpr std::size_t rounds = 6000;
  std::vector<Certificate> valid = originals(builtin_calculus("stlc", 1));
  for (Certificate& certificate : valid) certificate.calculus = rules;
  Forger forger(2024);
  Tally tally;
  for (std::size_t round = 0; round < rounds && tally.false_accepted == 0; ++round) {
    try {
      const Checked checked = check(forger.altered(valid[round % valid.size()]));
      bool all_true = true;
      for (std::uint32_t n = 0; n < checked->steps.size(); ++n) {
        all_true = all_true && is_true(*checked, StepId{n});
      }
      ++(all_true ? tally.accepted : tally.false_accepted);
    } catch (const Error&) {
      ++tally.refused;
    }
  }
  return tally;
}

TEST_CASE("no random alteration gets a false claim accepted") {
  const Tally tally = attack(builtin_calculus("stlc", 1));
  CHECK(tally.false_accepted == 0);
  // Both outcomes must be common, or the alterations prove little.
  CHECK(tally.refused > 3000);
  CHECK(tally.accepted > 200);
}

TEST_CASE("the same alterations expose a rule file that lacks a side condition") {
  for (const char* rule : {"T_Ident", "T_NVal"}) {
    INFO(rule);
    const auto real = builtin_calculus("stlc", 1);
    const auto weakened = std::make_shared<Calculus>(*real);
    weakened->rules[real->rule(rule)].conditions.clear();
    CHECK(attack(weakened).false_accepted > 0);
  }
}

}  // namespace
}  // namespace typecert::test
