// Certificates that a careless producer might write. Most are made under rules that lack one check,
// which shows that they are otherwise in order, and that this very check refuses them.
#include <sstream>

#include "checker/format/reader.hpp"
#include "checker/rules/loader.hpp"
#include "src/languages/sml/audit/audit.hpp"
#include "src/languages/sml/run/run.hpp"
#include "src/languages/sml/syntax/terms.hpp"
#include "src/languages/sml/typing.hpp"
#include "src/producer/runner.hpp"
#include "src/writers/writer.hpp"
#include "tests/languages/sml/semantics_bare.hpp"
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
  Text main = read(TYPECERT_ROOT "/schemas/sml-2/main.rules");
  for (const char* sort : {"int", "ty", "tys", "args", "equalities", "facts"}) {
    main.content += std::string("judgment as_") + sort + "(in " + sort + ")\n";
  }
  auto rules = load_rules(main, read);
  REQUIRE(replaced);
  return rules;
}

/// `script` is like "D_Val E_Id<NoArgs>", with each witness in angle brackets.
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

/// Types the program by the real rules, with a new witness for each rule that the script names, at
/// the rule's last use. Then it audits the result.
Audited audit_altered(const std::string& text, const std::string& script) {
  Builder builder(careless_rules("calculus sml", "calculus sml"));
  const Request request = sml_request(text);
  sml::Typed typed = sml::type_program(builder, request);
  std::vector<Choice>& all = typed.inferred.choices;
  for (const Choice& choice : choices(builder, script))
    *std::ranges::find(all.rbegin(), all.rend(), choice.rule, &Choice::rule) = choice;
  builder.claim(Runner(builder).replay("typed", {typed.program}, all));
  std::ostringstream bytes;
  write_binary(builder.finish(), bytes);
  return sml::audit(*check(parse_certificate("altered.cert", bytes.str())), {request});
}

std::string one(const std::string& type) { return "<Args(" + type + ", NoArgs, NoArgs)>"; }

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
  const std::string truth = "Con(Bool, NoTys)";
  const std::string invented = R"(Con(Declared(7, 0, 0, false, "'a"), NoTys))";
  const std::string t = R"(Con(Declared(1, 0, 0, false, "t"), NoTys))";
  const std::string eq_t = R"(Con(Declared(1, 0, 0, true, "t"), NoTys))";
  const auto ref_nil = [](const std::string& element) {
    return "E_App E_Id" + one("applied(List, " + element + ")") + " E_Id" + one(element);
  };
  const Forgery forgery = GENERATE_COPY(values<Forgery>({
      {"a polymorphic reference", "val r = ref nil", "status == Constructor || status == Exception",
       "status != Variable", ref_nil("Free(1, 0, Any)"), "Valbind_More"},
      {"an invented type name", "val r = ref nil", "is_declared(n, used) && arity", "arity",
       ref_nil(invented), "E_Id"},
      {"a generalised variable that is free in the context",
       "val cast = fn x => let val y = x in y end", "1 <= l && l <= level", "1 <= l",
       "E_Fn<Free(2, 0, Any)> E_Let E_Id<NoArgs> E_Id" + one(truth), "P_Var"},
      {"a local datatype that escapes", "val _ = let datatype t = A in A end",
       "e, t)\n  where in_scope(t, ctx)", "e, t)", "D_Val E_Let D_Datatype<[true]><1> E_Id<NoArgs>",
       "E_Let"},
      {"a parameter that takes a datatype declared inside",
       "val _ = fn x => let datatype t = A val A = x in () end", "is_declared(n, used) && arity",
       "arity", "D_Val E_Fn<" + eq_t + "> E_Let D_Datatype<[true]><1> D_Val E_Id<NoArgs> E_Record",
       "P_Var"},
      {"a type name that is not fresh", "datatype t = A datatype t = B",
       "where is_unused(stamps_of(ctx), stamp)", "", "D_Datatype<[true]><1> D_Datatype<[true]><1>",
       "Datbinds"},
      {"equality on functions", "val _ = op =", "admits(Arrow(_, _)) = false",
       "admits(Arrow(_, _)) = true", "E_Id" + one("Arrow(" + truth + ", " + truth + ")"), "E_Id"},
      {"equality on a datatype of exceptions", "datatype t = R of exn", "equality_of(Exn) = Never",
       "equality_of(Exn) = IfArguments", "D_Datatype<[true]><1>", "Conbind_More"},
      {"equality that is not maximised", "datatype t = A",
       "where maximises_equality(datbinds, datatypes)", "", "D_Datatype<[false]><1>", "Datbinds"},
      {"addition of truth values", "val _ = op +", "fits(_, _) = false", "fits(_, _) = true",
       "E_Id" + one(truth), "E_Id"},
      {"a pattern that binds a name twice", "val _ = fn x as x => ()",
       "where distinct(monotypes(vs))", "", "E_Fn<" + truth + "> E_Record", "Arms_Last"},
      {"a rebinding of nil", "exception nil", "where may_construct(x)", "", "", "Conbind_More"},
      {"seeing through an opaque type",
       "structure S :> sig type t end = struct type t = bool end val _ : S.t = true",
       "Opaque(s, sigexp), env, used)", "Opaque(s, sigexp), actual, used)",
       "S_Opaque" + one(truth) + "<2> S_Struct Signature_Packed" + one(t) +
           " Spec_Type<1> E_Id<NoArgs>",
       "S_Opaque"},
      {"a value less general than its specification",
       "structure S : sig val x : 'a end = struct val x = true end",
       "where generalises(s, t)\n  enriches", "enriches",
       "S_Transparent<NoArgs> S_Struct E_Id<NoArgs> Signature_Packed<NoArgs>", "Enrich_Value"},
      {"equality claimed for a type without it",
       "structure S :> sig eqtype t end = struct type t = exn end",
       " && keeps_equality(Declared(stamp, i, k, e, x), f)", "",
       "S_Opaque" + one("Con(Exn, NoTys)") + "<2> S_Struct Signature_Packed" + one(eq_t) +
           " Spec_Eqtype<1>",
       "Match"},
      {"a name that a signature does not bind", "signature S = sig type t end",
       "where realise_env(template, Arguments(ns)) == env", "",
       "Signature_Packed<NoArgs> Spec_Type<1>", "Pack"},
      {"one type from two applications of a functor",
       "functor F (X : sig end) = struct datatype t = T end structure A = F (struct end) structure "
       "B = F (struct end) val _ : A.t = B.T",
       "where is_unused(used, stamp)\n  where fixed", "where fixed",
       "Funbind_More<2>" + one(eq_t) +
           " Signature_Packed<NoArgs> S_Struct D_Datatype<[true]><1> Funbind_None "
           "S_Apply<NoArgs><3> S_Struct S_Apply<NoArgs><3> S_Struct D_Val E_Id<NoArgs>",
       "Unpack"},
  }));
  CAPTURE(forgery.name);
  Builder builder(careless_rules(forgery.check, forgery.instead));
  builder.claim(Runner(builder).replay("typed", {bare_program(builder, forgery.program)},
                                       choices(builder, "Typed<NoFacts> " + forgery.script)));
  CHECK(objection(builder).rule == forgery.rule);
}

TEST_CASE("forged runs are refused") {
  const Forgery forgery = GENERATE(values<Forgery>({
      {"a wrong result", "val x = 2 + 2", "(Add, m, n) = m + n", "(Add, m, n) = m + n + 1", "",
       "V_Immediate"},
      {"a missed overflow", "val y = 4611686018427387903 + 1 - 1",
       "if fits_integer(w, n) then Gives", "if true then Gives", "", "V_Immediate"},
      {"a lost write", "val r = ref 1 val () = r := 2", "State(n, put(cells, a, Cell(v), a), ",
       "State(n, cells, ", "", "A_Assign"},
      {"a reused address", "val r = ref 1 val s = ref 2", "State(n + 1, put(", "State(n, put(", "",
       "A_Ref"},
      {"lost output", "val () = print \"a\"", "Printed(printed, to, text)", "printed", "",
       "A_Print"},
      {"a handled exit", "val () = OS.Process.exit OS.Process.failure handle _ => ()",
       "Aborts(Exits(n))", "Aborts(Thrown(failure(\"Div\")))", "", "A_Primitive"},
  }));
  CAPTURE(forgery.name);
  Builder builder(careless_rules(forgery.check, forgery.instead));
  const Request request = sml_request(forgery.program, true);
  sml::Typed typed = sml::type_program(builder, request);
  REQUIRE_FALSE(
      sml::run(builder, typed.step, typed.inferred.choices, request, typed.inferred.bindings)
          .stopped);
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

TEST_CASE("an audit refuses overloading that does not take its default") {
  // The rules know nothing of where a semicolon stands, so both texts are one program to them.
  const Certificate certificate =
      certified(sml_request("fun double x = x + x val y = double 1.5")).certificate;
  const Request ended = sml_request("fun double x = x + x; val y = double 1.5");
  CHECK(rejection([&] { sml::audit(certificate, {ended}); }).place.file == "test.sml");

  const Error error = rejection([] {
    audit_altered("structure S = struct val add = op + end",
                  "E_Id" + one("scalar_type(RealType(64))"));
  });
  CHECK_THAT(error.what(), Catch::Contains("'S.add' is not what inference finds"));
}

TEST_CASE("an audit refuses a constant that was resolved against the default") {
  // The rules allow either type, but adding 1 overflows only at the default, `int`.
  const Request request = sml_request("val x = 4611686018427387903");
  const sml::Program program = sml::load_project(request.sources).program;
  const sml::TopDec* dec = &program.user.back();
  while (!dec->body.empty()) dec = &dec->body.back();
  Builder builder(builtin_calculus("sml", 2));
  const std::vector<Choice> honest = sml::type_program(builder, request).inferred.choices;
  const TermId term =
      sml::to_term(builder, program, {{&dec->strdec.core.plain[0].exp.constant, 0}});
  builder.claim(Runner(builder).replay("typed", {term}, honest));
  const Checked checked = check(builder.finish());
  CHECK_THAT(rejection([&] { sml::audit(*checked, {request}); }).what(),
             Catch::Contains("another program"));
}

TEST_CASE("an audit passes a less general type, and stamps of the producer's own") {
  const auto [program, script, type] = GENERATE(table<std::string, std::string, std::string>({
      {"val id = fn x => x", "E_Fn<Con(Bool, NoTys)>", "bool -> bool"},
      {"val r = (fn _ => raise Div) ()", "E_Raise<Con(Exn, NoTys)>", "exn"},
      {"datatype t = A val a = A", "D_Datatype<[true]><-12345678901234567890123>", "t"},
  }));
  CHECK(audit_altered(program, script).bindings.back().type == type);
}

}  // namespace typecert::test
