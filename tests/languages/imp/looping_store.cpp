#include "tests/languages/imp/looping_store.hpp"

#include "checker/rules/loader.hpp"
#include "src/languages/imp/parser.hpp"
#include "src/languages/imp/typing.hpp"
#include "src/support/stack.hpp"
#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

void derive(Builder& builder) {
  const Text text = read_text(project_file("examples/imp/cycle.imp"));
  builder.add_source(text);
  const imp::Program program = imp::parse(text);
  Runner runner(builder);
  imp::Typing typing(builder, runner, program, text);
  const StepId typed = typing.program_typed();
  const StepId run =
      runner.run("evaluates", {builder.make("NaturalDeduction"), builder.concluded(typed, 0)}).step;

  // s = {0 ↦ λx.bind([l = 0], λy.ground(y))}, v = [l = 0] and A = [l : []].
  const TermId s = builder.concluded(run, 3);
  const TermId v = builder.concluded(run, 2);
  const TermId a = builder.concluded(typed, 1);
  const TermId top = typing.component(a, "l");
  const TermId y = builder.string("y");
  const TermId assumed = builder.list("hypotheses", std::array{builder.make("Assumed", {v, a})});
  const TermId with_x = typing.declare(builder.make("NoTypes"), "x", a);

  const StepId variable = builder.apply("Val_Var", {typing.well_formed(a)},
                                        {{"e", typing.declare(with_x, "y", a)}, {"x", y}});
  // Inference never needs transitivity, so it gets its use here.
  const StepId widen = builder.apply("Sub_Trans", {typing.subtype(a, a), typing.subtype(a, top)});
  const StepId ground = builder.apply("T_Coground", {builder.apply("Val_Sub", {variable, widen})},
                                      {{"hs", assumed}, {"σ", s}});
  const StepId hypothesis =
      builder.apply("Co_Hypothesis", {}, {{"hs", assumed}, {"σ", s}, {"v", v}, {"α", a}});
  const StepId bind = builder.apply("T_Cobind", {hypothesis, ground}, {{"e", with_x}, {"y", y}});
  const StepId cell =
      builder.apply("Co_Cell_Wrapped", {bind}, {{"ι", builder.integer(0)}, {"α", a}});
  const StepId none = builder.apply("Co_Slots_Nil", {}, {{"hs", assumed}, {"σ", s}, {"α", a}});
  const StepId slots = builder.apply("Co_Slots_Cons", {cell, none}, {{"l", builder.string("l")}});
  const StepId cores = builder.apply("T_Cores", {typing.well_formed(a), slots});
  builder.claim(builder.apply("Cotyped_Run", {typed, run, cores, typing.subtype(a, a)}));
}

}  // namespace

Certificate looping_store() {
  Builder builder(builtin_calculus("imp", 1));
  with_deep_stack(100, [&] { derive(builder); });
  return builder.finish();
}

}  // namespace typecert::test
