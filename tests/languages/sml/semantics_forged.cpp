// Certificates that a careless producer might write. Most are made under rules that lack one check,
// which shows that they are otherwise in order, and that this very check refuses them.
#include <sstream>

#include "checker/format/reader.hpp"
#include "checker/rules/loader.hpp"
#include "src/languages/sml/infer/infer.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/run/run.hpp"
#include "src/languages/sml/syntax/terms.hpp"
#include "src/producer/runner.hpp"
#include "src/writers/writer.hpp"
#include "tests/languages/sml/semantics_support.hpp"

namespace typecert::test {
namespace {

/// The rules with one text replaced throughout, and a judgment `as_SORT` for writing witnesses.
std::shared_ptr<const Calculus> careless_rules(const std::string& check,
                                               const std::string& instead) {
  bool replaced = false;
  const Includer read = [&](const std::string& path) {
    Text text = read_text(path);
    for (auto at = text.content.find(check); at != std::string::npos;
         at = text.content.find(check, at + instead.size())) {
      text.content.replace(at, check.size(), instead);
      replaced = true;
    }
    return text;
  };
  Text main = read(TYPECERT_ROOT "/schemas/sml-1/main.rules");
  for (const char* sort : {"int", "ty", "tys", "equalities", "realisation"}) {
    main.content += std::string("judgment as_") + sort + "(in " + sort + ")\n";
  }
  auto rules = load_rules(main, read);
  REQUIRE(replaced);
  return rules;
}

/// `script` is like "D_Val E_Id<NoTys> P_Var", with each witness in angle brackets.
std::vector<Choice> choices(Builder& builder, std::string_view script) {
  std::vector<Choice> result;
  while (!script.empty()) {
    const std::size_t end =
        std::min(script.find_first_of(script[0] == '<' ? ">" : " <"), script.size());
    if (script[0] == '<') {
      Choice& choice = result.back();
      const SortId sort =
          builder.calculus().rules[choice.rule].variables.at(choice.witnesses.size()).sort;
      const Text text = decode("witness", "as_" + builder.calculus().sorts[sort].name + "(" +
                                              std::string(script.substr(1, end - 1)) + ")");
      const Expr witness =
          parse_assertion(builder.calculus(), builder.terms(), text).assertion.arguments[0];
      choice.witnesses.push_back(builder.machine().evaluate(witness, {}));
    } else if (end > 0) {
      result.push_back({builder.calculus().rule(script.substr(0, end))});
    }
    script.remove_prefix(script[0] == '<' || end == 0 ? end + 1 : end);
  }
  return result;
}

/// Passes under the rules that it was made with; gives the real kernel's objection.
Error objection(Builder& builder) {
  std::ostringstream bytes;
  write_binary(*check(builder.finish()), bytes);
  return rejection(parse_certificate("forged.cert", bytes.str()));
}

struct Forgery {
  std::string name, program, check, instead, script, rule;
};

/// Replaces a term wherever it is an argument of a conclusion.
Certificate replacing(const Certificate& original,
                      const std::function<TermId(TermId, Terms&)>& change) {
  Certificate copy = original;
  copy.steps = {};
  for (std::uint32_t n = 0; n < original.steps.size(); ++n) {
    Draft draft = Draft::of(original.steps[StepId{n}]);
    for (TermId& term : draft.conclusion) term = change(term, copy.terms);
    copy.steps.add(draft.step());
  }
  return copy;
}

}  // namespace

TEST_CASE("forged typings are refused") {
  const std::string list = "Tys(applied(list_name(), Free(1, 0, Any)), NoTys)";
  const std::string integer = "basic(int_name())";
  const std::string one = "Strdec_Core<100> D_Val E_Const<" + integer + "> P_Var Rec_None ";
  const std::string t = "TyName(100, 0, Never, \"t\")";
  const Forgery forgery = GENERATE_COPY(values<Forgery>({
      {"a polymorphic reference", "val r = ref nil", " && last_name(id) != \"ref\"", "",
       "Strdec_Core<100> D_Val E_App E_Id<" + list +
           "> E_Id<Tys(Free(1, 0, Any), NoTys)> P_Var Rec_None",
       "Valbind_More"},
      {"a generalised variable that is free in the context",
       "val cast = fn x => let val y = x in y end", "= Unbound\n  where in_scope(t, ctx)",
       "= Unbound",
       "Strdec_Core<100> D_Val E_Fn<Free(2, 0, Any)> P_Var E_Let D_Val E_Id<NoTys> P_Var Rec_None "
       "E_Id<Tys(" +
           integer + ", NoTys)> P_Var Rec_None",
       "P_Var"},
      {"a local datatype that escapes", "val _ = let datatype t = A in A end",
       "(inner, e, t)\n  where in_scope(t, ctx)", "(inner, e, t)",
       "Strdec_Core<101> D_Val E_Let D_Datatype<[Never]><100> E_Id<NoTys> P_Wild Rec_None",
       "E_Let"},
      {"a parameter that takes a datatype declared inside",
       "val _ = fn x => let datatype t = A val A = x in () end", "stamp(n) < next && ", "",
       "Strdec_Core<101> D_Val E_Fn<basic(" + t +
           ")> P_Var E_Let D_Datatype<[Never]><100> D_Val E_Id<NoTys> P_Nullary<NoTys> Rec_None "
           "E_Record P_Wild Rec_None",
       "P_Var"},
      {"a type name that is not fresh", "datatype t = A datatype t = B",
       "where next_of(ctx) <= first", "",
       "Strdec_Core<101> D_Datatype<[Never]><100> Strdec_Core<101> D_Datatype<[Never]><100>",
       "Datatypes"},
      {"equality on functions", "val _ = op =", "admits(Arrow(_, _)) = false",
       "admits(Arrow(_, _)) = true",
       "Strdec_Core<100> D_Val E_Id<Tys(Arrow(" + integer + ", " + integer +
           "), NoTys)> P_Wild Rec_None",
       "E_Id"},
      {"equality on a datatype of reals", "datatype t = R of real",
       "where constructors_keep(cons, e)", "", "Strdec_Core<101> D_Datatype<[IfArguments]><100>",
       "Datbind_More"},
      {"addition of truth values", "val _ = op +", "fits(t, Num) = ", "fits(t, Num) = true || ",
       "Strdec_Core<100> D_Val E_Id<Tys(basic(bool_name()), NoTys)> P_Wild Rec_None", "E_Id"},
      {"a pattern that binds a name twice", "val _ = fn x as x => ()",
       "where get(env, Key(Values, x)) = Unbound", "",
       "Strdec_Core<100> D_Val E_Fn<" + integer +
           "> P_Layered P_Var P_Var E_Record P_Wild Rec_None",
       "P_Var"},
      {"a rebinding of nil", "exception nil", "where may_construct(x)", "",
       "Strdec_Core<100> D_Exception", "Exbind_New"},
      {"seeing through an opaque type",
       "structure S :> sig type t end = struct type t = int end val _ : S.t = 1",
       "Opaque(s, sigexp), env, next)", "Opaque(s, sigexp), realise_env(env, phi), next)",
       "Strdec_Structure S_Opaque<Maps(" + t + ", " + integer +
           ", Identity)> S_Struct Strdec_Core<100> D_Type Sig_Specs Spec_Type "
           "Strdec_Core<101> D_Val E_Const<" +
           integer + "> P_Typed P_Wild Rec_None",
       "S_Opaque"},
      {"a value less general than its specification",
       "structure S : sig val x : 'a end = struct val x = 1 end", "generalises(s, instance(s, ts))",
       "generalises(s, t)",
       "Strdec_Structure S_Transparent<Identity> S_Struct " + one +
           "Sig_Specs Spec_Val Generalises<NoTys>",
       "Generalises"},
      {"equality claimed for a type without it",
       "structure S :> sig eqtype t end = struct type t = real end",
       " && keeps_equality(equality_of(n), f)\n      && scheme_within", " && scheme_within",
       "Strdec_Structure S_Opaque<Maps(TyName(100, 0, IfArguments, \"t\"), basic(real_name()), "
       "Identity)> S_Struct Strdec_Core<100> D_Type Sig_Specs Spec_Eqtype",
       "S_Opaque"},
      {"one type from two applications of a functor",
       "functor F (X : sig end) = struct datatype t = T end structure A = F (struct end) structure "
       "B = F (struct end) val _ : A.t = B.T",
       "Shifts(middle, high, n - middle, phi)", "phi",
       "Sig_Specs S_Struct Strdec_Core<101> D_Datatype<[Never]><100> Strdec_Structure "
       "S_Apply<Identity> S_Struct "
       "Strdec_Structure S_Apply<Identity> S_Struct Strdec_Core<103> D_Val E_Id<NoTys> P_Typed "
       "P_Wild Rec_None",
       "S_Apply"},
  }));
  CAPTURE(forgery.name);
  Builder builder(careless_rules(forgery.check, forgery.instead));
  std::vector<Text> sources = sml_request(forgery.program).sources;
  const TermId program = sml::to_term(builder, sml::load_program(sources), {});
  builder.claim(Runner(builder).replay("typed", {program}, choices(builder, forgery.script)));
  CHECK(objection(builder).rule == forgery.rule);
}

TEST_CASE("forged runs are refused") {
  const Forgery forgery = GENERATE(values<Forgery>({
      {"a wrong result", "val x = 2 + 2", "gives_int(m + n)", "gives_int(m + n + 1)", "",
       "A_Primitive"},
      {"a missed overflow", "val y = 4611686018427387903 + 1 - 1",
       "if is_int63(n) then Gives(Returns(VInt(n)))", "if true then Gives(Returns(VInt(n)))", "",
       "A_Primitive"},
      {"a lost write", "val r = ref 1 val () = r := 2",
       "State(n, put(store, a, Cell(v), a), output)", "State(n, store, output)", "", "A_Assign"},
      {"a reused address", "val r = ref 1 val s = ref 2", "State(n + 1, put(", "State(n, put(", "",
       "A_Ref"},
      {"lost output", "val () = print \"a\"", "Printed(output, text))", "output)", "", "A_Print"},
  }));
  CAPTURE(forgery.name);
  Builder builder(careless_rules(forgery.check, forgery.instead));
  const Request request = sml_request(forgery.program, true);
  std::vector<Text> sources = request.sources;
  const sml::Program program = sml::load_program(sources);
  sml::Inferred inferred = sml::infer(builder, program, sources, {});
  const StepId typed =
      Runner(builder).replay("typed", {sml::to_term(builder, program, {})}, inferred.choices);
  REQUIRE_FALSE(sml::run(builder, typed, request, inferred.bindings).stopped);
  CHECK(objection(builder).rule == forgery.rule);
}

TEST_CASE("forged store typings are refused") {
  // Nothing refers to the cell, so only the typing of the store itself can notice.
  const Certificate honest = certified(sml_request("val _ = ref 1", true)).certificate;
  const TermId sigma = honest.steps[honest.claims.back()].conclusion[5];
  const Calculus& rules = *honest.calculus;
  const bool omit = GENERATE(true, false);
  const Certificate forged = replacing(honest, [&](TermId term, Terms& terms) {
    const TermId none = terms.make(rules.constructor("NoTyping"), {});
    if (term != sigma || omit) return term == sigma ? none : term;
    const TermId unit = terms.make(rules.constructor("Record"),
                                   std::array{terms.make(rules.constructor("NoRow"), {})});
    const TermId as_unit = terms.make(rules.constructor("CellType"), std::array{unit});
    return terms.make(rules.constructor("Typing"),
                      std::array{sigma, terms.make_integer(0), as_unit, none});
  });
  const Error error = rejection(forged);
  CHECK(error.rule == "Store_Cell");
}

TEST_CASE("an audit refuses a constant that was resolved against the default") {
  // The rules allow either type, but adding 1 overflows only at the default, `int`.
  std::vector<Text> sources = sml_request("val x = 4611686018427387903").sources;
  const std::vector<Text> files = sources;
  const sml::Program program = sml::load_program(sources);
  Builder builder(careless_rules("calculus sml", "calculus sml"));  // The real rules.
  const TermId term =
      sml::to_term(builder, program, {&program.user[0].strdec.core.plain[0].exp.constant});
  builder.claim(Runner(builder).replay(
      "typed", {term},
      choices(builder, "Strdec_Core<100> D_Val E_Const<basic(large_name())> P_Var Rec_None")));
  CHECK_FALSE(sml_language().is_program(*check(builder.finish()), term, files));
}

}  // namespace typecert::test
