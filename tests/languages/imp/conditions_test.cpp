// One forged step for each side condition of imp-1, right in all but that condition.
#include <catch2/catch.hpp>
#include <set>

#include "checker/kernel/kernel.hpp"
#include "checker/rules/loader.hpp"
#include "src/producer/builder.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/forge.hpp"

namespace typecert::test {
namespace {

struct Forgery {
  std::string rule;
  std::size_t condition;
  std::vector<std::string> premises;  ///< In the rule language, with the shorthands below.
  std::string conclusion;
};

// A shorthand may use those below it.
// clang-format off
const std::vector<std::pair<std::string, std::string>>& shorthands() {
  static const std::vector<std::pair<std::string, std::string>> all = {
    {"$full", R"(Store(0, Cells(0, $k, NoCells, NoCells)))"},  // Its next location is taken.
    {"$σ",    R"(Store(1, Cells(0, $k, NoCells, NoCells)))"},
    {"$ω",    R"(Store(1, Cells(0, $w, NoCells, NoCells)))"},
    {"$∅",    R"(Store(0, NoCells))"},
    {"$Σ",    R"(MethodTypes(0, Method($L, $T), NoMethodTypes, NoMethodTypes))"},
    {"$k",    R"(Closure("x", $x, NoResults))"},
    {"$w",    R"(Wrapped("x", Ground($x)))"},
    {"$m",    R"(Sigma("x", Unannotated, $x))"},
    {"$x",    R"(Var("x"))"},
    {"$s",    R"(push(NoResults, "x", $v))"},
    {"$v",    R"(Result([Slot("l", 0)]))"},
    {"$e",    R"(declare(NoTypes, "x", $L))"},
    {"$L",    R"(Object([$l]))"},
    {"$l",    R"(Component("l", $T))"},
    {"$T",    R"(Object([]))"},
  };
  return all;
}

const std::vector<Forgery>& forgeries() {
  static const std::vector<Forgery> all = {
    {"Type_Obj", 0, {"well_formed($T)", "well_formed($L)"}, "well_formed(Object([$l, $l]))"},
    {"Sub_Obj", 0, {"well_formed($T)", "well_formed($L)"}, "subtype($T, $L)"},
    {"Sub_Obj", 0, {R"(well_formed(Object([Component("l", $L)])))", "well_formed($L)"},
     R"(subtype(Object([Component("l", $L)]), $L))"},
    {"Val_Var", 0, {"well_formed($L)"}, R"(has_type(declare($e, "x", $T), $x, $L))"},
    {"Val_Select", 0, {"has_type($e, $x, $L)"}, R"(has_type($e, Select($x, "m"), $T))"},
    {"Val_Update", 0, {"has_type($e, $x, $L)", "method_typed($e, $L, $m, $L)"},
     R"(has_type($e, Update($x, "l", $m), $L))"},
    {"Val_Method", 0, {"has_type($e, $x, $L)"},
     R"(method_typed(NoTypes, $L, Sigma("x", Annotated($T), $x), $L))"},

    {"Red_Var", 0, {}, "reduces($σ, $s, $x, Result([]), $σ)"},
    {"Red_Select", 0, {"reduces($σ, $s, $x, $v, $σ)", "reduces($σ, $s, $x, $v, $σ)"},
     R"(reduces($σ, $s, Select($x, "m"), $v, $σ))"},
    {"Red_Select", 1, {"reduces($σ, $s, $x, $v, $σ)", "reduces($σ, $s, Clone($x), $v, $σ)"},
     R"(reduces($σ, $s, Select($x, "l"), $v, $σ))"},
    {"Red_Update", 0, {"reduces($σ, NoResults, $x, $v, $σ)"},
     R"(reduces($σ, NoResults, Update($x, "m", $m), $v, $σ))"},
    {"Red_Update", 1, {"reduces($∅, NoResults, $x, $v, $∅)"},
     R"(reduces($∅, NoResults, Update($x, "l", $m), $v, $full))"},
    {"Allocate_Cons", 0, {"allocates($σ, NoResults, [], [], $σ)"},
     R"(allocates($full, NoResults, [Define("l", $m)], [Slot("l", 0)], $σ))"},
    {"Copy_Cons", 0, {"copies($σ, [], [], $σ)"}, R"(copies($∅, [Slot("l", 0)], [Slot("l", 0)], $σ))"},
    {"Copy_Cons", 1, {"copies($σ, [], [], $σ)"},
     R"(copies($full, [Slot("l", 0)], [Slot("l", 0)], $σ))"},

    {"E_Var", 0, {}, "eval($s, $ω, $x, $ω, Result([]))"},
    {"E_Call", 0, {"eval($s, $ω, $x, $ω, $v)", "eval_body($s, $ω, Ground($x), $ω, $v)"},
     R"(eval($s, $ω, Select($x, "m"), $ω, $v))"},
    {"E_Call", 1, {"eval($s, $ω, $x, $ω, $v)", "eval_body($s, $ω, Ground(Clone($x)), $ω, $v)"},
     R"(eval($s, $ω, Select($x, "l"), $ω, $v))"},
    {"E_Over", 0, {"eval($s, $ω, $x, $ω, $v)", "wrap_method($s, $m, $w)"},
     R"(eval($s, $ω, Update($x, "m", $m), $ω, $v))"},
    {"E_Over", 1, {"eval($s, $∅, $x, $∅, $v)", "wrap_method($s, $m, $w)"},
     R"(eval($s, $∅, Update($x, "l", $m), write($∅, 0, $w), $v))"},
    {"E_Methods_Cons", 0, {"wrap_method($s, $m, $w)", "eval_methods($s, $ω, [], $ω, [])"},
     R"(eval_methods($s, $full, [Define("l", $m)], $ω, [Slot("l", 0)]))"},
    {"W_Bind", 0, {R"(wrap($s, add_name(NoNames, "x"), [], $x, Ground($x)))"},
     R"(wrap($s, add_name(NoNames, "x"), ["x"], $x, Bind($v, "x", Ground($x))))"},
    {"W_Bind", 1, {R"(wrap($s, add_name(NoNames, "x"), [], $x, Ground($x)))"},
     R"(wrap($s, NoNames, ["x"], $x, Bind(Result([]), "x", Ground($x))))"},
    {"C_Var", 0, {}, R"(closed(add_name(NoNames, "y"), $x))"},

    {"Res_Slots_Cons", 0, {"slots_typed($Σ, $L, [], [])"},
     R"(slots_typed($Σ, $L, [Slot("l", 0)], [Component("l", $L)]))"},
    {"Res_Slots_Cons", 1, {R"(slots_typed($Σ, $L, [Slot("l", 0)], [$l]))"},
     R"(slots_typed($Σ, $L, [Slot("k", 0), Slot("l", 0)], [Component("k", $T), $l]))"},
    {"Cell_Typing", 0, {"well_formed($L)", "closure_typed($Σ, $k, Method($L, $L))"},
     "cell_typed($Σ, 0, $k, Method($L, $L))"},

    {"Co_Hypothesis", 0, {}, "cores([], $ω, $v, $L)"},
    {"Co_Hypothesis", 0, {}, "cores([Assumed($v, $T)], $ω, $v, $L)"},
    {"Co_Slots_Cons", 0,
     {"cocell([], $ω, 0, $w, Method($L, $T))", R"(coslots([], $ω, $L, [Slot("l", 0)], [$l]))"},
     R"(coslots([], $ω, $L, [Slot("k", 0), Slot("l", 0)], [Component("k", $T), $l]))"},
    {"Co_Cell_Wrapped", 0, {"cotype_body([], $e, $σ, Ground($x), $T)"},
     "cocell([], $σ, 0, $w, Method($L, $T))"},
    {"Co_Cell_Stack", 0, {"costack([], $ω, NoResults, NoTypes)", "has_type($e, $x, $T)"},
     "cocell([], $ω, 0, $k, Method($L, $T))"},
  };
  return all;
}
// clang-format on

std::string expanded(std::string text) {
  for (const auto& [name, meaning] : shorthands()) {
    for (auto at = text.find(name); at != std::string::npos; at = text.find(name)) {
      text.replace(at, name.size(), meaning);
    }
  }
  return text;
}

/// imp-1 with the forgery's premises and conclusion as axioms, which serve to spell their terms.
std::shared_ptr<const Calculus> with_axioms(const Forgery& forgery) {
  Text text = read_text(project_file("schemas/imp-1/main.rules"));
  for (std::size_t i = 0; i < forgery.premises.size(); ++i) {
    text.content +=
        "rule --- Given" + std::to_string(i) + " " + expanded(forgery.premises[i]) + "\n";
  }
  text.content += "rule --- Forged " + expanded(forgery.conclusion) + "\n";
  return load_rules(text, [](const std::string& path) { return read_text(path); });
}

TEST_CASE("imp: each side condition refuses a forged step") {
  for (const Forgery& forgery : forgeries()) {
    CAPTURE(forgery.rule, forgery.conclusion);
    Builder builder(with_axioms(forgery));
    const RuleId rule = builder.calculus().rule(forgery.rule);
    Draft draft = Draft::of(builder.steps()[builder.apply("Forged", {})]);
    draft.rule = rule;
    for (std::size_t i = 0; i < forgery.premises.size(); ++i) {
      draft.premises.push_back(builder.apply("Given" + std::to_string(i), {}));
    }
    draft.witnesses.assign(builder.calculus().rules[rule].witnesses, builder.string("l"));
    builder.claim(builder.steps().add(draft.step()));
    Certificate certificate = builder.finish();
    const Error error = rejection([&] { StepChecker(certificate).check(certificate.claims[0]); });
    CHECK_THAT(error.what(),
               Catch::Contains("side condition " + std::to_string(forgery.condition + 1)));
  }
}

TEST_CASE("imp: no side condition lacks a forgery") {
  std::set<std::pair<std::string, std::size_t>> forged;
  for (const Forgery& forgery : forgeries()) forged.emplace(forgery.rule, forgery.condition);
  for (const Rule& rule : builtin_calculus("imp", 1)->rules) {
    for (std::size_t i = 0; i < rule.conditions.size(); ++i) {
      CAPTURE(rule.name, i);
      CHECK(forged.contains({rule.name, i}));
    }
  }
}

}  // namespace
}  // namespace typecert::test
