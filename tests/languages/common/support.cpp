#include "tests/languages/common/support.hpp"

#include <catch2/catch.hpp>
#include <set>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "src/support/stack.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

/// The calculus, with a judgment `a_SORT` for each sort so that a lone term can be parsed.
std::shared_ptr<const Calculus> load_for_forging(const std::string& schema) {
  const std::string folder = project_file("schemas/" + schema + "/");
  Text text = read_text(folder + "main.rules");
  const auto plain = load_rule_file(text.name);
  for (const Sort& sort : plain->sorts) {
    text.content += "judgment a_" + sort.name + "(in " + sort.name + ")\n";
  }
  return load_rules(text, [&](const std::string& path) {
    return read_text(folder + std::filesystem::path(path).filename().string());
  });
}

class Forger {
 public:
  Forger(const std::shared_ptr<const Calculus>& calculus, std::string filling)
      : calculus_(*calculus), certificate_(calculus), filling_(std::move(filling)) {}

  void check(const Forgery& forgery) {
    Draft draft{calculus_.rule(forgery.rule)};
    const Rule& rule = calculus_.rules[draft.rule];
    for (std::size_t i = 0; i < forgery.premises.size(); ++i) {
      const Draft premise{some_rule(rule.premises.at(i).judgment), {}, terms(forgery.premises[i])};
      draft.premises.push_back(certificate_.steps.add(premise.step()));
    }
    draft.conclusion = terms(forgery.conclusion);
    for (std::size_t i = 0; i < forgery.witnesses.size(); ++i) {
      const std::string& sort = calculus_.sorts[rule.variables[i].sort].name;
      draft.witnesses.push_back(terms("a_" + sort + "(" + forgery.witnesses[i] + ")")[0]);
    }
    const StepId step = certificate_.steps.add(draft.step());
    StepChecker(certificate_).check(step);
  }

 private:
  [[nodiscard]] RuleId some_rule(JudgmentId judgment) const {
    const auto found = std::ranges::find_if(
        calculus_.rules, [&](const Rule& rule) { return rule.conclusion.judgment == judgment; });
    return calculus_.rule(found->name);
  }

  std::vector<TermId> terms(const std::string& pattern) {
    std::string text;
    for (const char c : pattern) text += c == '@' ? filling_ : std::string(1, c);
    const auto parsed = parse_assertion(calculus_, certificate_.terms, decode("forgery", text));
    Machine machine(calculus_, certificate_.terms);
    std::vector<TermId> values;
    for (const Expr& each : parsed.assertion.arguments)
      values.push_back(machine.evaluate(each, {}));
    return values;
  }

  const Calculus& calculus_;
  Certificate certificate_;
  std::string filling_;
};

}  // namespace

Outcome certified(const Language& language, const std::string& program, Request request) {
  request.sources = {decode("program", program)};
  std::optional<Outcome> outcome;
  with_deep_stack(request.limits.nesting, [&] { outcome = language.certify(request); });
  if (!outcome) throw std::logic_error("nothing was certified");
  check(outcome->certificate);
  return std::move(*outcome);
}

std::string complaint(const Language& language, const std::string& program) {
  const Error error = rejection([&] { certified(language, program); });
  return std::to_string(error.place.line) + ":" + std::to_string(error.place.column) + ": " +
         error.what();
}

std::vector<std::string> claims_of(const Outcome& outcome) {
  const Certificate& certificate = outcome.certificate;
  const Printer printer{*certificate.calculus, certificate.terms};
  std::vector<std::string> claims;
  claims.reserve(certificate.claims.size());
  for (const StepId claim : certificate.claims) {
    claims.push_back(printer.conclusion(certificate.steps[claim]));
  }
  return claims;
}

std::vector<std::string> unused_rules(const std::vector<Outcome>& outcomes) {
  std::vector<std::string> unused;
  for (const Rule& rule : outcomes.at(0).certificate.calculus->rules) {
    const auto uses = [&](const Outcome& each) {
      return !steps_of(each.certificate, rule.name).empty();
    };
    if (std::ranges::none_of(outcomes, uses)) unused.push_back(rule.name);
  }
  return unused;
}

std::string times(std::size_t count, const std::string& text) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += text;
  return all;
}

void check_forgeries(const std::string& schema, const std::vector<Forgery>& forgeries) {
  const auto calculus = load_for_forging(schema);
  std::map<std::string, std::string> refusals;
  for (const Forgery& forgery : forgeries) {
    CAPTURE(forgery.rule, forgery.conclusion, forgery.wrong);
    CHECK_NOTHROW(Forger(calculus, forgery.right).check(forgery));
    const Error error = rejection([&] { Forger(calculus, forgery.wrong).check(forgery); });
    CHECK(error.rule == forgery.rule);
    refusals[forgery.rule] += error.what();
  }
  for (const Rule& rule : calculus->rules) {
    for (std::size_t n = 1; n <= rule.conditions.size(); ++n) {
      CAPTURE(rule.name);
      CHECK_THAT(refusals[rule.name], Catch::Contains("side condition " + std::to_string(n)));
    }
  }
}

}  // namespace typecert::test
