// The inferencer: the types that it finds, its errors and its warnings.
#include "tests/languages/sml/semantics_support.hpp"

namespace typecert::test {

using Catch::Contains;

TEST_CASE("well-typed programs get their principal types") {
  const auto [program, types] = GENERATE(table<std::string, std::string>({
      {"fun compose f g x = f (g x)", "compose : ('a -> 'b) -> ('c -> 'a) -> 'c -> 'b"},
      {"val x = (1, 0w1, 1.0, #\"a\", \"s\", ())", "x : int * word * real * char * string * unit"},
      {"val r = {b = 1, 10 = 2, a = 3, 2 = 4} val s = {1 = true}",
       "r : {2: int, 10: int, a: int, b: int}; s : {1: bool}"},
      {"fun same (x, y) = x = y", "same : ''a * ''a -> bool"},
      {"fun same (r : (int -> int) ref) = r = r", "same : (int -> int) ref -> bool"},
      {"datatype 'a t = A | B of 'a t * 'a fun f x = x = B (A, 1)", "f : int t -> bool"},
      {"fun double x = x + x", "double : int -> int"},
      {"fun double x = x + x val y = double 2.0", "double : real -> real; y : real"},
      {"val big : IntInf.int = 4611686018427387904", "big : IntInf.int"},
      {"val f = (fn x => x) (fn x => x) structure A = struct end val y = f 7",
       "f : int -> int; y : int"},
      {"val r = ref []", "r : _a list ref"},
      {"val x = SOME (fn y => y) :: nil", "x : ('a -> 'a) option list"},
      {"val (a as (b, _)) = ([], 1)", "a : 'a list * int; b : 'a list"},
      {"val 'a rec f = fn x : 'a => f x", "f : 'a -> 'b"},
      {"val x = 1 and rec f as g = fn n => n and _ = fn () => ()",
       "x : int; f : 'a -> 'a; g : 'a -> 'a"},
      {"val rec NONE = fn () => 1 val y = NONE ()", "NONE : unit -> int; y : int"},
      {"fun f (x : 'a) = let exception E of 'a in raise E x end", "f : 'a -> 'b"},
      {"val y = let fun get r = #a r in (get {a = 1, b = 2}, get {a = \"\", b = ()}) end",
       "y : int * string"},
      {"fun f (r as {a, ...}) = (#b r; a) val y = f {a = 1, b = 2, c = 3}",
       "f : {a: 'a, b: 'b, c: 'c} -> 'a; y : int"},
      {"type point = int * int val p : point = (1, 2)", "p : point"},
      {"type 'a phantom = int val p : bool phantom = 1", "p : int"},
      {"datatype t = A of u withtype u = t list val a = A []", "a : t"},
      {"datatype t = A val a = A datatype t = B", "a : ?.t"},
      {"datatype t = datatype bool val x : t = true", "x : bool"},
      {"abstype t = T with val t = T fun same (a : t) = a = a end", "t : t; same : t -> bool"},
      {"val x = let local val a = 1 in val b = a end open Bool in (b, not true) end",
       "x : int * bool"},
      {"exception A exception B = A val x = (raise B) handle A => 1", "x : int"},
      {"structure S :> sig type t val x : t end = struct type t = int val x = 1 end", "S.x : S.t"},
      {"structure S : sig type t val x : t end = struct type t = int val x = 1 end val y = S.x + 1",
       "S.x : S.t; y : S.t"},
      {"structure S : sig val f : ''a -> ''a end = struct fun f x = x end", "S.f : ''a -> ''a"},
      {"signature A = sig eqtype t exception E of t end signature B = sig include A val x : t end "
       "structure S :> B where type t = int = struct type t = int exception E of t val x = 1 end",
       "S.x : int"},
      {"functor F (structure A : sig type t val x : t end structure B : sig eqtype t end sharing A "
       "= B) = "
       "struct val same = A.x = A.x end "
       "structure R = F (structure A = struct type t = int val x = 1 end structure B = A)",
       "R.same : bool"},
      {"functor F (type a type b sharing type a = b val x : a) = let val y : b = x in struct val z "
       "= y end end "
       "structure R = F (type a = int type b = a val x = 1)",
       "R.z : int"},
      {"structure S : sig datatype t = datatype bool datatype u = U of t type v = u list end = "
       "struct datatype t = datatype bool datatype u = U of t type v = u list end val u = S.U "
       "S.true",
       "u : S.u"},
      {"val x : Int32.int = ~2147483648 + 1 val y = 0wxFF : Word8.word val z : Real32.real = 1.0",
       "x : Int32.int; y : Word8.word; z : Real32.real"},
      {"structure S : sig type item = int and pair = item * item val p : pair end = "
       "struct type item = int type pair = int * int val p = (1, 2) end",
       "S.p : S.pair"},
      {"datatype t = T; functor F () = struct val r = ref [] end "
       "functor G () = struct structure A = F () end structure B = G () val () = B.A.r := [T]",
       "B.A.r : t list ref"},
      {"functor F (type a eqtype b sharing type a = b datatype d = D of a) = "
       "struct fun same (x : d) = x = x end",
       ""},
      {"signature A = sig type t val x : t end signature B = sig structure P : A structure Q : A "
       "structure R : A sharing P = Q sharing R = Q end "
       "functor F (X : B) = struct val all = [X.P.x, X.Q.x, X.R.x] end "
       "structure I :> A = struct type t = int val x = 1 end "
       "structure L = F (structure P = I structure Q = I structure R = I)",
       "I.x : I.t; L.all : I.t list"},
      {"signature S = sig type 'a p type s type u = s p end where type 'a p = 'a where type u = "
       "int "
       "functor F (X : S) = struct val n : X.s = 1 end",
       ""},
      {"functor F (X : sig type t val x : t end) = struct val y = let val r = #a in "
       "fn () => r {a = X.x, b = ()} end fun get r = #a r val z = get {a = X.x} end "
       "structure A = F (type t = int val x = 1)",
       "A.y : unit -> int; A.get : {a: 'a} -> 'a; A.z : int"},
  }));
  CAPTURE(program);
  CHECK(summary(certified(sml_request(program))) == types);
}

TEST_CASE("ill-typed programs are rejected at the phrase at fault") {
  // The program is split where the caret should point.
  const auto [before, after, message] = GENERATE(table<std::string, std::string, std::string>({
      {"val length' = 1 val x = ", "lengt'", "did you mean 'length''"},
      {"structure S = struct end val x = ", "S.y", "the structure S has no value"},
      {"fun f (a, b) = a ^ b val x = f ", "(\"\", true)", "string clashes with bool"},
      {"val x = ", "[1] @ [true]", "bool clashes with int"},
      {"val x = ", "[()] @ [true]", "unit clashes with bool"},
      {"val x = ", "1 + 2.0", "real clashes with int"},
      {"val x = ", "1 = 0w1", "word clashes with int"},
      {"val x = ", "() + ()", "unit clashes with int, word or real"},
      {"val x = ", "1 2", "not a function"},
      {"val x = [", "true, ()]", "elements of this list"},
      {"val x = if ", "() then 1 else 2", "a condition must be"},
      {"val x = if true then () else ", "true", "branches"},
      {"val x = true andalso ", "()", "operands of 'andalso'"},
      {"val x = raise ", "()", "only an exception"},
      {"val x = () handle _ => ", "true", "this handler"},
      {"fun f x = ", "x x", "would have to contain itself"},
      {"fun f (r as {a, ...}) (s as {b, ...}) = (if true then a else s; if true then r else ", "s)",
       "contain itself"},
      {"val b = ", "(fn x => x) = (fn x => x)", "does not admit equality"},
      {"val b = ", "1.0 = 1.0", "real does not admit equality"},
      {"datatype t = A of u and u = B of unit -> unit fun f (x : t) = ", "x = x",
       "t does not admit equality"},
      {"abstype t = T with val t = T end val b = ", "t = t", "does not admit equality"},
      {"val x = ", "\"a\" + \"b\"", "string clashes with int, word or real"},
      {"fun double x = x + x; val y = double ", "2.0", "found:    real"},
      {"val x = ", "4611686018427387904", "too large for the type int"},
      {"val x : Word8.word = ", "0w256", "too large"},
      {"val r = ref [] val _ = r := [()] val _ = ", "r := [true]", "unit clashes with bool"},
      {"val r : 'a list ref = ", "ref []", "value restriction"},
      {"fun f (x : 'a) = not ", "x", "explicit type variable"},
      {"val f = fn x => let val y : 'a = ", "x in y end", "outside its scope"},
      {"val f = fn x => let val g = fn () => let exception E of 'a in E ", "x end in () end",
       "outside its scope"},
      {"val 'a f = fn x : 'a => let val ", "'a y = x in y end", "already in scope"},
      {"exception E of ", "'a", "not in scope"},
      {"val x = let datatype t = A in ", "A end", "local to this 'let'"},
      {"val f = fn x => let datatype t = A in ", "x = A end", "outside its scope"},
      {"val r = ref [] datatype t = A val _ = ", "r := [A]", "before its declaration"},
      {"val f = fn ", "{a, ...} => a", "what other fields"},
      {"val x = #c ", "{a = 1}", "has no field c"},
      {"val x = let fun get r = #a r in (get {a = 1}, get ", "{a = 1, b = 2}) end", "does not fit"},
      {"val (x, ", "x) = (1, 2)", "binds 'x' twice"},
      {"val x = {a = 1, ", "a = 2}", "occurs twice"},
      {"fun f () = () and ", "f () = ()", "occurs twice"},
      {"datatype t = A and u = ", "A", "occurs twice"},
      {"type ('a, ", "'a) t = int", "occurs twice"},
      {"datatype t = ", "nil", "cannot be bound again"},
      {"exception ", "it", "cannot be a constructor"},
      {"val x = 1 exception E = ", "x", "not an exception"},
      {"val rec f = ", "(fn x => x) (fn x => x)", "needs a 'fn'"},
      {"val ", "SOME = NONE", "needs an argument"},
      {"val x : ", "(int, int) list = []", "takes 1 argument"},
      {"structure S :> sig type t val x : t end = struct type t = bool val x = true end val y = "
       "not ",
       "S.x", "found:    S.t"},
      {"functor F () = struct datatype t = T end structure A = F () structure B = F () val x : A.t "
       "= ",
       "B.T", "B.t"},
      {"structure S : ", "sig val x : int end = struct end", "it has no value 'x'"},
      {"structure S : ", "sig eqtype t end = struct type t = real end", "must admit equality"},
      {"structure S : ", "sig type 'a t end = struct type t = int end", "takes 0 argument"},
      {"structure S : ", "sig type t = int end = struct type t = bool end", "not as specified"},
      {"structure S : ", "sig exception E end = struct val E = Match end", "not an exception"},
      {"structure S : ", "sig datatype t = A end = struct datatype t = A | B end",
       "'B', which is not specified"},
      {"structure S : ", "sig val r : 'a list ref end = struct val r = ref [] end",
       "value restriction"},
      {"signature S = sig type t = int end where type ", "t = bool", "not flexible"},
      {"signature S = sig eqtype t end where type t = ", "real", "must admit equality"},
      {"signature S = sig datatype t = T end where type t = ", "int * int",
       "specified as a datatype"},
      {"signature S = sig type t type 'a u sharing type t = ", "u end", "numbers of arguments"},
      {"signature S = sig val x : int val ", "x : int end", "occurs twice"},
      {"signature S = sig val x : int end signature T = sig include S val ", "x : int end",
       "occurs twice"},
      {"signature S = sig type t end where type t = int where type ", "t = int", "not flexible"},
      {"signature S = sig datatype t = A end where type t = ", "real", "must admit equality"},
      {"signature S = sig type t = int end signature T = sig structure A : S structure B : S "
       "sharing ",
       "A = B end", "'A.t' is not flexible"},
      {"type first = int functor F (X : sig type first = string and second = first end) = "
       "struct val n : X.second = ",
       "1 end", "found:   int"},
      {"signature S = sig type t end signature E = sig structure A : S eqtype u sharing type u = "
       "A.t "
       "end structure R :> S = struct type t = int end structure X : ",
       "E = struct structure A = R type u = R.t end", "must admit equality"},
      {"val x : Int32.int = ", "2147483648", "too large for the type Int32.int"},
      {"val x : Real32.real = ", "1e39", "too large for the type Real32.real"},
      {"val x = ", "(1 : Int32.int) + (1 : Int64.int)", "Int32.int clashes with Int64.int"},
      {"val n = ", "lenght []", "did you mean 'length'"},
      {"val s = ", "Int.tostring 1", "did you mean 'toString'"},
      {"val m = ", "Lisst.map", "did you mean 'List'"},
      {"val pile = ref []; val () = ", "pile := [true];", "the value restriction left"},
      {"fun add x y = x + y val n = add ", "(1, 2)", "'add' is curried"},
      {"fun add (x, y) = x + y val n = add ", "1 2", "'add' takes a tuple"},
      {"val f = fn n => ", "f (n - 1)", "write 'fun' or 'val rec'"},
  }));
  CAPTURE(before, after);
  const Error error =
      rejection([program = before + after] { sml_language().certify(sml_request(program)); });
  CHECK_THAT(error.what(), Contains(message));
  CHECK(error.place.column == before.size() + 1);
}

TEST_CASE("a signature mismatch gives both places and both types") {
  const Error error = rejection([] {
    sml_language().certify(
        sml_request("signature S = sig\n  val f : 'a -> 'a\nend\n"
                    "structure A : S = struct\n  fun f x = x + 1\nend"));
  });
  CHECK_THAT(error.what(), Contains("specified: 'a -> 'a") && Contains("declared:  int -> int"));
  REQUIRE(error.notes.size() == 2);
  CHECK(error.notes[0].place.line == 2);
  CHECK(error.notes[1].place.line == 5);
}

TEST_CASE("a match that takes the next rule of an outer one is pointed out") {
  const auto notes = [](const std::string& program) {
    return rejection([&] { sml_language().certify(sml_request(program)); }).notes;
  };
  const std::vector<Note> swallowed =
      notes("fun f a b = case a of NONE =>\n case b of [] => 0 | _ :: _ => 1\n | SOME x => x");
  REQUIRE(swallowed.size() == 1);
  CHECK_THAT(swallowed[0].message, Contains("parentheses"));
  CHECK(swallowed[0].place.line == 2);
  CHECK(notes("fun f b = case b of [] => 0 | SOME x => x").empty());
}

TEST_CASE("the extensions of SML/NJ are typed") {
  const auto request = [](const std::string& program) {
    Request result = sml_request(program);
    result.source_options.dialect = "smlnj";
    return result;
  };
  CHECK(summary(certified(request("fun f ((x, 0) | (0, x)) = x | f _ = 1"))) ==
        "f : int * int -> int");
  CHECK(summary(certified(request("val e = #[] fun f #[a, _] = #[a] | f v = v"))) ==
        "e : 'a vector; f : 'a vector -> 'a vector");
  CHECK(summary(certified(
            request("structure T = struct type t = int end "
                    "structure S :> sig structure A : sig type t end val x : A.t end where A = T = "
                    "struct structure A = T val x = 1 end"))) == "S.x : T.t");
  CHECK(
      summary(certified(request("functor F (X : sig datatype t = A of u withtype u = t list end) = "
                                "struct val a = X.A [] end"))) == "");
  const auto [program, message] = GENERATE(table<std::string, std::string>({
      {"fun f ((x, 0) | (0, _)) = x", "'x' is bound in only one"},
      {"fun f ((_, 0) | (0, y)) = 1", "'y' is bound in only one"},
      {"fun f ((x, \"\") | (0, x)) = 1", "another type in an earlier alternative"},
      {"fun f (x, (SOME x | SOME x)) = 1", "binds 'x' twice"},
      {"val v = #[1, true]", "different types"},
  }));
  CHECK_THAT(rejection([&, text = program] { sml_language().certify(request(text)); }).what(),
             Contains(message));
}

TEST_CASE("the dialect gives constants their default width") {
  Request request = sml_request("val x = 2147483648");
  CHECK(summary(certified(request)) == "x : int");
  request.source_options.dialect = "mlton";
  CHECK_THAT(rejection([&] { sml_language().certify(request); }).what(), Contains("too large"));
}

TEST_CASE("a large structure that is opened hides older names, and newer ones hide it") {
  std::string members;
  for (int i = 0; i < 40; ++i) members += " val x" + std::to_string(i) + " = ()";
  const std::string program = "local structure A = struct" + members +
                              " end val x1 = 1 val a = x1 in local open A in val b = x1 "
                              "val c = let val x1 = true in (x1, let open A in x1 end) end end "
                              "val d = (a, x1) end";
  CHECK(summary(certified(sml_request(program))) == "b : unit; c : bool * unit; d : int * int");
}

TEST_CASE("warnings") {
  const auto [program, warning] = GENERATE(table<std::string, std::string>({
      {"fun f NONE = 0", "not exhaustive: nothing matches SOME _"},
      {"val x = case 1 of _ => 1 | 2 => 2", "redundant"},
      {"val x = let val y :: _ = [1] in y end", "not exhaustive"},
      {"val r = ref []", "value restriction"},
      {"fun f [] = 0 | f (_ :: _) = 1 handle Div => 0", ""},
  }));
  CAPTURE(program);
  const std::vector<Note> warnings = certified(sml_request(program)).warnings;
  REQUIRE(warnings.size() == (warning.empty() ? 0 : 1));
  if (!warning.empty()) CHECK_THAT(warnings[0].message, Contains(warning));
}

TEST_CASE("types that double at each step stay shared") {
  std::string program = "val x0 = ref 1\n";
  for (int i = 0; i < 80; ++i) {
    program += "val x" + std::to_string(i + 1) + " = let val x = x" + std::to_string(i) +
               " in (x, x) end\n";
  }
  const Outcome outcome = certified(sml_request(program + "val same = x80 = x80", true));
  CHECK(outcome.value == "true");
  CHECK_THAT(
      rejection([&] { sml_language().certify(sml_request(program + "val y = not x80")); }).what(),
      Contains("…"));
}

TEST_CASE("types that double and cannot be shared reach a limit") {
  std::string program = "fun f x = (x, x)\n";
  for (int i = 0; i < 40; ++i) program += "val f = fn x => f (f x)\n";
  Request request = sml_request(program);
  request.limits.term_bytes = 10'000'000;
  CHECK_THAT(failure(Status::Limit, [&] { sml_language().certify(request); }).what(),
             Contains("term-bytes"));
}

}  // namespace typecert::test
