// Evaluation, and the typing of what it leaves.
#include "checker/rules/loader.hpp"
#include "src/languages/sml/audit/audit.hpp"
#include "src/producer/runner.hpp"
#include "tests/languages/sml/semantics_bare.hpp"
#include "tests/languages/sml/semantics_support.hpp"

namespace typecert::test {

using Catch::Contains;

TEST_CASE("runs give their values, and the kernel accepts their store typing") {
  const auto [program, value] = GENERATE(table<std::string, std::string>({
      {"val x = (7 div ~2, 7 mod ~2, abs ~3, ~4 * 2, 1 <= 1, \"a\" < \"ab\", #\"b\" > #\"a\")",
       "(~4, ~1, 3, ~8, true, true, true)"},
      {"val x = [4611686018427387903 + 1 handle Overflow => 1, 1 div 0 handle Div => 2, ~ "
       "~4611686018427387904 handle Overflow => 3]",
       "[1, 2, 3]"},
      {"val x : IntInf.int = 4611686018427387903 + 1", "4611686018427387904"},
      {"val x = (1.5, 0w255 : Word8.word, #\"\\n\", \"\\^A\\200\")",
       "(1.5, 0wxFF, #\"\\n\", \"\\^A\\200\")"},
      {"val x = (~0.0, 1.0 / 0.0, 0.0 / 0.0, 0.1 + 0.2, 1E100, 5E~324, 0.1 : Real32.real, 3.0)",
       "(~0.0, inf, nan, 0.30000000000000004, 1E100, 5E~324, 0.1, 3.0)"},
      {"val x = (~128 : Int8.int, 0w0 - 0w1 : Word64.word, 0w2 * 0w3)",
       "(~128, 0wxFFFFFFFFFFFFFFFF, 0wx6)"},
      // Overloaded primitives in cells whose types nothing else in the heap determines.
      {"val x = (ref op +; ref op /; ref op div; ref [op +, op /]; ref op =; ())", "()"},
      {"val log = ref [] fun note n = log := n :: !log val x = ({b = note 1, a = note 2}; !log)",
       "[2, 1]"},
      {"fun even 0 = true | even n = odd (n - 1) and odd 0 = false | odd n = even (n - 1) val x = "
       "even 9",
       "false"},
      {"val r = ref 1 val x = (r = r, r = ref 1, [r] = [r], vector [1] = vector [1])",
       "(true, false, true, true)"},
      {"val a = Array.array (2, 0) val x = (Array.update (a, 1, 5); a)", "fromList[0, 5]"},
      {"fun new () = let exception E in (E, fn E => true | _ => false) end "
       "val (e, is) = new () val (f, _) = new () val x = (is e, is f)",
       "(true, false)"},
      {"datatype t = N | C of t ref val r = ref N val x = (r := C r; r)", "ref (C (ref ...))"},
      // A cell made inside a polymorphic function, at two types and at none.
      {"fun cell x = ref x val x = (cell [1], cell \"\", (cell []; ()))",
       "(ref [1], ref \"\", ())"},
      // Closures that capture polymorphic values, cells and primitives.
      {"fun pair x = let fun id y = y val r = ref x in fn () => (id (!r), id true) end "
       "val f = pair 1 val g = pair [\"\"] val x = f ()",
       "(1, true)"},
      {"val add = op + : real * real -> real fun keep f () = f val k = keep add val x = keep ref "
       "() 1",
       "ref 1"},
      {"fun wrap (x : 'a) = let datatype t = T of 'a exception E of t in E (T x) end val x = [wrap "
       "1, wrap true]",
       "[E (T 1), E (T true)]"},
      {"abstype t = T of int with val t = T 1 fun get (T n) = n end val r = ref t fun f () = get "
       "(!r) val x = f ()",
       "1"},
      {"functor Box (type 'a t val make : 'a -> 'a t) :> sig type b val b : b ref val again : unit "
       "-> b end = "
       "struct type b = int t val b = ref (make 1) fun again () = make 2 end "
       "functor Two () = struct structure L = Box (type 'a t = 'a list fun make x = [x]) "
       "structure O = Box (type 'a t = 'a option val make = SOME) end "
       "structure A = Two () structure B = Two () val x = (A.L.again (), !B.O.b)",
       "([2], SOME 1)"},
      {"structure S : sig type t val A : t end = struct datatype t = A | B end open S val x = (fn "
       "A => A) 3",
       "3"},
      {"val y = 1 structure S : sig end = struct val y = 2 end local open S in val x = y end", "1"},
      // The cyclic store of VanInwegen's section 8.1, and the sound programs of section 8.5.
      {"val f = ref (fn x : int => 5) val g = ref (fn x => if x = 1 then 6 else (!f) (x - 1)) "
       "val () = f := (fn x => if x = 1 then 5 else (!g) (x - 1)) val x = !f 4",
       "6"},
      {"val x = let exception hold_int of int in hold_int 0 end", "hold_int 0"},
      {"val x = let datatype foo1 = D exception my_ex of foo1 in my_ex D end", "my_ex D"},
      {"val x = let exception hold_int of int in fn x => if x > 0 then x - 1 else raise hold_int x "
       "end",
       "fn"},
      {"datatype foo1 = A | B val x = A datatype foo2 = A | B val y = x", "A"},
  }));
  CAPTURE(program);
  const Outcome outcome = certified(sml_request(program, true));
  CHECK((outcome.stopped ? outcome.stopped->what() : outcome.value.value()) == value);
  CHECK(outcome.certificate.claims.size() == 2);
}

TEST_CASE("long chains of local declarations keep their shadowing") {
  std::string program = "fun f n = let val first = n val x = 0\n";
  for (int i = 0; i < 100; ++i) program += "val x = x + first datatype t = T of int\n";
  CHECK(
      certified(sml_request(program + "in fn () => T x = T 200 end val y = f 2 ()", true)).value ==
      "true");
}

TEST_CASE("a structure keeps its shadowing at the size where it is searched by table") {
  const int size = GENERATE(96, 97, 98, 99, 300);
  std::string program = "structure S = struct val first = 1 val x = 2 ";
  for (int i = 0; i < size; ++i) program += "val v" + std::to_string(i) + " = () ";
  program += "val x = \"new\" val first = [first] end ";
  const std::string cut = "structure T : sig val x : string val v0 : unit end = S ";
  const Outcome outcome = certified(sml_request(program + cut + "val y = (S.first, T.x)", true));
  CHECK(outcome.value == "([1], \"new\")");
  const std::string misuse = GENERATE("val y : int = S.x", "val y = S.absent");
  const Error error = rejection([&] { sml_language().certify(sml_request(program + misuse)); });
  CHECK(error.place.column > program.size());
}

TEST_CASE("each of many abstract types has its own representation") {
  std::string program = "signature S = sig type t val x : t end ";
  for (int i = 0; i < 40; ++i) {
    program += "structure A" + std::to_string(i) + " :> S = struct type t = ";
    program += i % 3 == 0 ? "int val x = 1 end " : "bool list val x = [true] end ";
  }
  const Outcome outcome = certified(sml_request(program + "val y = (A0.x, A38.x, A39.x)", true));
  CHECK(outcome.certificate.claims.size() == 2);
  CHECK(outcome.bindings.value().back().type == "A0.t * A38.t * A39.t");
}

TEST_CASE("the unsound programs of section 8.5 are rejected") {
  const std::string program = GENERATE(
      "val x = let datatype A = C of bool -> int in fn (C x) => x true end let datatype B = C of "
      "int in C 5 end",
      "fun f g = let datatype t = C of int in g (C 5); f (fn C n => ()) end");
  const Error error = rejection([&] { sml_language().certify(sml_request(program, true)); });
  CHECK_THAT(error.what(), Contains("local to this 'let'") || Contains("outside its scope"));
}

TEST_CASE("an uncaught exception is a result, wherever it is raised") {
  const auto [program, exception] = GENERATE(table<std::string, std::string>({
      {"val x = (fn 0 => 0) 1", "Match"},
      {"val 0 = 1", "Bind"},
      {"val x = (raise Div, 1) handle Match => (0, 0)", "Div"},
      {"val x = (1, 2, raise Div)", "Div"},
      {"val x = (raise Div) 1", "Div"},
      {"val x = not (raise raise Div)", "Div"},
      {"val x = case (if raise Div then 1 else 2) of n => n", "Div"},
      {"val x = let local val y = chr 256 in end in 1 end", "Chr"},
      {"functor F () = struct end structure S = F (let val x = String.sub (\"\", 0) in struct end "
       "end)",
       "Subscript"},
      {"exception Mine of int list structure S : sig end = struct val x : int = raise Mine [1] end",
       "Mine"},
  }));
  CAPTURE(program);
  const Outcome outcome =
      certified(sml_request("val _ = print \"a\" " + program + " val _ = print \"b\"", true));
  CHECK(outcome.effects.value().exception == exception);
  CHECK(outcome.effects.value().output == "a");
}

TEST_CASE("a run that cannot be finished keeps its typing") {
  const auto [program, reason] = GENERATE(table<std::string, std::string>({
      {"fun up n = up (n + 1) val x : unit = up 0", "fuel of 5000"},
      {"fun spin () = spin () val x : unit = spin ()", "does not end"},
      {"val x = Math.sin 2.0 handle _ => 0.0", "Math.sin"},
      {"val x = OS.FileSys.getDir ()", "OS.FileSys.getDir"},
  }));
  Request request = sml_request("val _ = print \"so\" val _ = print \" far\" " + program, true);
  request.fuel = 5000;
  const Outcome outcome = certified(request);
  CHECK(outcome.stopped.value().status == Status::Limit);
  CHECK_THAT(outcome.stopped.value().what(), Contains(reason));
  CHECK(outcome.certificate.claims.size() == 1);
  CHECK(outcome.effects.value().output == "so far");
  CHECK_FALSE(outcome.effects.value().certified);
}

TEST_CASE("exit is a result that no handler catches, and each stream has its own output") {
  const Outcome outcome = certified(sml_request(
      "val r = ref [1] val _ = print \"a\" val _ = TextIO.output (TextIO.stdErr, \"b\") "
      "val _ = OS.Process.exit OS.Process.failure handle _ => print \"c\" val _ = print \"d\"",
      true));
  const Effects& effects = outcome.effects.value();
  CHECK(std::tie(effects.output, effects.error_output) == std::tuple("a", "b"));
  CHECK(effects.exit_status == 1);
  CHECK(effects.certified);
  CHECK(outcome.certificate.claims.size() == 2);
}

TEST_CASE("the rules give a run without a result a derivation, which the kernel accepts") {
  // No claim has these results, so no certificate applies their rules.
  const auto [text, rule] = GENERATE(table<std::string, std::string>({
      {"fun spin () = spin () val x : unit = spin ()", "A_OutOfCalls"},
      {"_external x \"X.x\" : bool val y = x", "V_External"},
      {"val y = raise Div", "V_LibraryFails"},
  }));
  Builder builder(builtin_calculus("sml", 2));
  const TermId bare = bare_program(builder, text, sml::Author::Library);
  const auto part = [&](std::size_t n) { return builder.argument(bare, n); };
  const TermId as_library = builder.make("Program", {part(0), part(1), part(3), part(2)});
  const TermId budget = builder.make("OneMore", {builder.make("Spent")});
  const RunResult result = Runner(builder).run("program_runs", {as_library, budget});
  REQUIRE(result);
  Certificate certificate(builtin_calculus("sml", 2));
  certificate.terms = builder.terms();
  certificate.steps = builder.steps();
  CHECK(steps_of(certificate, rule).size() == 1);
  StepChecker checker(certificate);
  for (std::uint32_t n = 0; n < certificate.steps.size(); ++n) checker.check(StepId{n});
}

TEST_CASE("an external value has the type that is written") {
  Builder builder(builtin_calculus("sml", 2));
  const TermId program = bare_program(builder, "_external x \"X.x\" : bool", sml::Author::Library);
  const StepId typed = Runner(builder).replay(
      "typed", {program}, {{builder.calculus().rule("Typed"), {builder.make("NoFacts")}}});
  const TermId key = builder.make("Key", {builder.make("Values"), builder.string("x")});
  const TermId entry = builder.call("get", {builder.concluded(typed, 1), key});
  CHECK(builder.head(builder.argument(builder.argument(entry, 1), 0)) == "Bool");
  builder.claim(typed);
  CHECK(steps_of(*check(builder.finish()), "D_External").size() == 1);
}

TEST_CASE("an audit tells one program from another") {
  const auto is_about = [](const std::string& certified_text, const std::string& source) {
    const Certificate certificate = certified(sml_request(certified_text)).certificate;
    try {
      sml::audit(certificate, {sml_request(source)});
      return true;
    } catch (const Error& error) {
      CHECK_THAT(error.what(), Contains("another program"));
      return false;
    }
  };
  CHECK(is_about("val x = length [1]", "val  x = (* the same *) length (1 :: nil)"));
  CHECK(is_about("val x : IntInf.int = 1", "val x : IntInf.int = 1"));
  CHECK_FALSE(is_about("val x = 1", "val x = 2"));
  CHECK_FALSE(is_about("val x = \"a\"", "val y = \"a\""));
}

}  // namespace typecert::test
