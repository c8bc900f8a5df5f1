#include <catch2/catch.hpp>

#include "checker/rules/loader.hpp"
#include "checker/text/notation.hpp"
#include "src/languages/sml/library/library.hpp"
#include "src/languages/sml/syntax/parser.hpp"
#include "src/languages/sml/syntax/terms.hpp"
#include "src/support/stack.hpp"
#include "tests/support/folder.hpp"

namespace typecert::sml {
namespace {

using Catch::Contains;

Program parsed(const std::vector<std::string>& files, Extensions extensions = {},
               Author author = Author::User) {
  ParseContext context{.fixities = standard_fixities(), .extensions = extensions};
  Program program;
  for (const std::string& file : files) {
    for (TopDec& dec : parse(decode("test.sml", file), 0, context, author)) {
      program.user.push_back(std::move(dec));
    }
  }
  return program;
}

std::shared_ptr<const Calculus> syntax() {
  static const auto calculus =
      load_rules({"main.rules", "calculus syntax version 1\ninclude \"syntax.rules\"\n"},
                 [](const std::string&) {
                   return read_text(test::project_file("schemas/sml-2/syntax.rules"));
                 });
  return calculus;
}

bool same(const std::vector<std::string>& left, const std::string& right,
          Extensions extensions = {}) {
  Builder builder(syntax());
  return to_term(builder, parsed(left, extensions), {}) ==
         to_term(builder, parsed({right}, extensions), {});
}

std::string printed(const std::string& source, Extensions extensions = {},
                    Author author = Author::User) {
  Builder builder(syntax());
  const TermId program = to_term(builder, parsed({source}, extensions, author), {});
  return Printer{builder.calculus(), builder.terms()}.term(builder.argument(program, 3));
}

std::string failure(const std::string& source) {
  try {
    parsed({source});
  } catch (const Error& error) {
    CHECK(error.status == Status::Rejected);
    return std::to_string(error.place.line) + ":" + std::to_string(error.place.column) + " " +
           error.what();
  }
  return "accepted";
}

std::string times(std::size_t count, const std::string& text) {
  std::string all;
  for (; count > 0; --count) all += text;
  return all;
}

TEST_CASE("SML phrases that the Definition makes equivalent parse alike") {
  const auto [written, meant] = GENERATE(table<const char*, const char*>({
      {"1 + 2;", "val it = op + {1 = 1, 2 = 2}"},
      {"a - b - c * d;", "(a - b) - (c * d);"},
      {"a :: b @ c;", "a :: (b @ c);"},
      {"f x y = g z;", "((f x) y) = (g z);"},
      {"[a, b];", "a :: b :: nil;"},
      {"();", "{};"},
      {"(a; b; c);", "case a of _ => case b of _ => c;"},
      {"let in a; b end;", "let ; in (a; b) end;"},
      {"a orelse b andalso c;", "if a then true else if b then c else false;"},
      {"a andalso raise b orelse c;", "a andalso (raise (b orelse c));"},
      {"a orelse b : t handle _ => c;", "(a orelse (b : t)) handle _ => c;"},
      {"if a then b else c handle _ => d;", "if a then b else (c handle _ => d);"},
      {"fn a => case b of c => d | e => f;", "fn a => (case b of c => d | e => f);"},
      {"fun f 0 = a | f n : t = b", "val rec f = fn 0 => a | n => (b : t)"},
      {"fun 'a f x _ (y : t) = z", "val 'a rec f = fn x => fn _ => fn y : t => z"},
      {"fun a + b = c", "fun op + (a, b) = c"},
      {"fun (a :: b) @ c = d", "fun op @ (a :: b, c) = d"},
      {"fun op + @ c = d", "fun op @ (op +, c) = d"},
      {"fun (f o g) x = y", "fun op o (f, g) x = y"},
      {"val a = 1 and rec rec b = c and d = e", "val a = 1 and rec b = c and rec d = e"},
      {"val {a, b : t, c as d, ...} = e", "val {a = a, b = b : t, c = c as d, ...} = e"},
      {"val a : t as b = c", "val (a as b) : t = c"},
      {"val a :: b as c :: d = e", "val a :: (b as (c :: d)) = e"},
      {"val [C a, ()] = b", "val op :: (C a, {} :: nil) = b"},
      {"type t = a * b c -> d -> e", "type t = {1 : a, 2 : (b) c} -> (d -> e)"},
      {"0x1F; ~0xa; 007; ~0; 0wx10; 0w00;", "31; ~10; 7; 0; 0w16; 0w0;"},
      {"0x10000000000000000;", "18446744073709551616;"},
      {"1e; 0wx; 0x; ~0w1; 1.5e~3x;", "1 e; 0 wx; 0 x; 0 w1; (1.5e~3) x;"},
      {R"("\a\b\t\n\v\f\r\"\\";)", R"("\007\008\009\010\011\012\013\034\092";)"},
      {"\"\\^@\\^_\\u00fF\\ \n\t\\a\"; #\"\\ \\b\";", R"("\000\031\255a"; #"b";)"},
      {"(* a (* b *) \" *) (op*); (*)*)", "op *;"},
      {"infix f; a f b + c;", "f (a, b + c);"},
      {"infixr 9 f; a f b f c; nonfix f +; + f;", "f (a, f (b, c)); op + f;"},
      {"let infix f in a f b end f;", "let in f (a, b) end f;"},
      {"local infix f g in infixr g end; f g f;", "local in end; g (f, f);"},
      {"structure S = struct infix f end; f;", "structure S = struct end; f;"},
      {"abstype t = T with infix f end; a f b;", "abstype t = T with end; f (a, b);"},
      {"a List.@ b;", "(a List.@) b;"},
      {"structure A :> S = B : T", "structure A = B : T :> S"},
      {"structure A = F (val x = 1)", "structure A = F (struct val x = 1 end)"},
      {"functor F (X : S) : T = X", "functor F (X : S) = X : T"},
      {"signature S = sig include A B end", "signature S = sig include A; include B end"},
      {"signature S = T where type a = b and type c = d and U = V",
       "signature S = T where type a = b where type c = d and U = V"},
      {"signature S = sig type a = b and c = a end", "signature S = sig type a = b type c = a end"},
      {"#!/usr/bin/poly --script\nval a = 1", "val a = 1"},
      {"", " (* nothing *) ;"},
      {"1.50e3; ~0.1E~2;", "150e1; ~1e~3;"},
      {"fun f 1_ 0b1 = a", "fun f 1 _ 0 b1 = a"},
  }));
  CAPTURE(written, meant);
  CHECK(same({written}, meant));
  CHECK_FALSE(same({written}, "val other = 0"));
}

TEST_CASE("SML's derived forms make up variables that no program can write") {
  const auto [written, part] = GENERATE(table<const char*, const char*>({
      {"#a;", "%0"},
      {"while a do b;", "if a then"},
      {"fun f 0 y = y", "{1 = 0i63, 2 = y} => y"},
      {"fun f x x = x", "%2"},
      {"fun f nil y = y", "%2"},
      {"datatype t = a | b fun f a y = y", "%2"},
      {"functor F (type t) = struct end", "= let open"},
  }));
  CHECK_THAT(printed(written), Contains(part));
}

TEST_CASE("SML fixities carry from one file to the next") {
  CHECK(same({"infix 3 f", "a f b;"}, "f (a, b);"));
}

TEST_CASE("an SML unit ends at a top-level semicolon or with its file") {
  std::vector<bool> ends;
  const Program program = parsed({"val a = 1 val b = 2; val c = 3", "val d = 4"});
  ends.reserve(program.user.size());
  for (const TopDec& dec : program.user) ends.push_back(dec.ends_unit);
  CHECK(ends == std::vector{false, true, true, true});
}

TEST_CASE("SML terms number their sites within each source, and give constants their widths") {
  Program program;
  for (int i = 0; i < 2; ++i) {
    program.user.emplace_back().kind = TopDec::Kind::Source;
    program.user.back().body = parsed({"val a = fn _ => fn _ => 5"}).user;
  }
  const Exp& five = program.user[1].body[0].strdec.core.plain[0].exp.arms[0].exp.arms[0].exp;
  Builder builder(syntax());
  const auto down = [&](TermId term, std::initializer_list<std::size_t> path) {
    for (const std::size_t n : path) term = builder.argument(term, n);
    return term;
  };
  const auto pair = [&](std::string_view constructor, int a, int b) {
    return builder.make(constructor, {builder.integer(a), builder.integer(b)});
  };
  const TermId user = down(to_term(builder, program, {{&five.constant, 8}}), {3});
  const TermId first = down(user, {0, 0, 0, 0, 0, 1, 1}),
               second = down(user, {1, 0, 0, 0, 0, 0, 1, 1});
  CHECK(down(first, {0}) == pair("Site", 1, 0));
  CHECK(down(first, {1, 1, 0}) == pair("Site", 1, 1));
  CHECK(down(second, {0}) == pair("Site", 2, 0));
  CHECK(down(first, {1, 1, 1, 1, 0}) == pair("IntLit", 63, 5));
  CHECK(down(second, {1, 1, 1, 1, 0}) == pair("IntLit", 8, 5));
}

TEST_CASE("an extension of SML has its meaning where it is allowed, and is named elsewhere") {
  using enum Extension;
  const auto [extension, written, meant,
              remedy] = GENERATE(table<Extension, const char*, const char*, const char*>({
      {DoDeclarations, "do a val b = let do c in d end",
       "val () = a val b = let val () = c in d end", "allowDoDecls"},
      {NumericConstants, "0b101; 0wb11; ~0b0_1; 0xb_b; 0_0; 1_0.2_5e1_0;",
       "5; 0w3; ~1; 187; 0; 10.25e10;", "allowExtendedNumConsts"},
      {TextConstants, "\"\xC3\xA9\";", R"("\195\169";)", "allowExtendedTextConsts"},
      {LineComments, "(*) a\n1; (* b (*) *)\n*)", "1;", "allowLineComments"},
      {OptionalBar, "datatype t = | A fun | f A = fn | a => a",
       "datatype t = A fun f A = fn a => a", "allowOptBar"},
      {OptionalSemicolon, "(a;); let in a; b; end;", "a; let in a; b end;", "allowOptSemicolon"},
      {OrPatterns, "fn a as A | B : t | C => b;", "fn ((a as A) | ((B : t) | C)) => b;",
       "allowOrPats"},
      {RecordPuns, "{a, b = c, d : t};", "{a = a, b = c, d = d : t};", "allowRecordPunExps"},
      {WhereStructure, "signature S = sig structure A : T = B end",
       "signature S = sig include sig structure A : T end where A = B end", "--dialect smlnj"},
      {WhereStructure, "signature S = T where A = B and C.D = E and U = sig end",
       "signature S = T where A = B where C.D = E and U = sig end", "--dialect smlnj"},
      {SharingAnd, "signature S = sig sharing A = B and type t = u end",
       "signature S = sig sharing A = B sharing type t = u end", "--dialect smlnj"},
      {WideCharacters, R"("\u0100a";)", R"("\U00000100\097";)", "--dialect mlton"},
      {ForeignFunctions, "_import \"f\" pure public : a -> b; 1;", "(_import \"f\" : a -> b;) 1;",
       "allowFFI"},
  }));
  CAPTURE(written);
  CHECK(same({written}, meant, {extension}));
  CHECK_FALSE(same({written}, "val other = 0", {extension}));
  CHECK_THAT(failure(written), Contains("is an extension of Standard ML") && Contains(remedy));
}

TEST_CASE("the extensions of SML that are no derived forms have terms of their own") {
  using enum Extension;
  const auto [extension, written, part] = GENERATE(table<Extension, const char*, const char*>({
      {VectorExpressions, "#[];", "#[nil]"},
      {VectorPatterns, "val #[] = a", "#[nil]"},
      {SignatureWithtype, "signature S = sig datatype t = A withtype u = t end", "withtype u = t"},
      {LocalModules, "local val a = b in signature S = T end", "_hide val a = b in signature S"},
      {Primitives, "_command_line_const \"n\" : t = 1;;", "_command_line_const n"},
  }));
  CHECK_THAT(printed(written, {extension}), Contains(part));
  CHECK_THAT(failure(written), Contains("is an extension of Standard ML"));
}

TEST_CASE("only the library can write scalar types and external values") {
  const std::string source = "val a = b _external c \"C.c\" : _word8 -> _words";
  CHECK_THAT(printed(source, {}, Author::Library),
             Contains("_external c \"C.c\" : ‹word8› -> _words"));
  CHECK_THAT(failure(source), Contains("found '_'"));
}

TEST_CASE("a beginner's slip in SML gets a hint") {
  const auto [written, hint] = GENERATE(table<const char*, const char*>({
      {"fun sum [] = 0 | sum x::xs = x", "1:23 a pattern with '::' needs parentheses"},
      {"fun f SOME x = 1 | f NONE = 0", "a constructor and its argument need parentheses"},
      {"if a and b then c else d", "'andalso'"},
      {"val a = (b and c)", "'andalso'"},
      {"val a = b > 0 and b < 9", "'andalso'"},
      {"fun f x = p x and q x", "'andalso'"},
      {"fun f x = x > 0 and x = 3", "'andalso'"},
      {"fun f [] = case a of b => c | f (x :: y) = d", "1:31 this clause of 'f' is read as"},
      {"fun f 0 y = a handle E => c | f x y = d", "put that expression in parentheses"},
      {"fun 0 + y = fn a => a | x + y = d", "this clause of '+'"},
  }));
  CHECK_THAT(failure(written), Contains(hint));
  CHECK_THAT(failure("val a = 1 and b = (2"), !Contains("andalso"));
}

TEST_CASE("an SML syntax error gives its place and cause") {
  const auto [written, message] = GENERATE(table<const char*, const char*>({
      {"val a = 1\n(* (* *)", "2:1 this comment is never closed"},
      {"val a = \"b\n\"", "1:9 this string is not closed"},
      {"val a = \"\xC3\xA9\"", "1:10 found '\xC3\xA9' (U+00E9) in a string"},
      {R"("\q")", "1:2 expected an escape"},
      {R"("\25")", "1:2 expected an escape"},
      {R"("\256")", "1:2 this escape is beyond"},
      {R"("\u0100")", "1:2 this escape is beyond"},
      {R"("\ a")", "1:2 this gap"},
      {R"(#"ab")", "1:1 a character constant holds one character, not 2"},
      {"val a =\xC2\xA0 1", "1:8 found a non-breaking space"},
      {"A.val", "1:3 expected a name after '.'"},
      {"_print \"a\"", "1:1 expected a declaration or an expression, found '_'"},
      {"val a = (1,\n 2", "2:3 expected ')', found the end of the file"},
      {"val a = if b then c val", "1:21 expected 'else', found 'val'"},
      {"val a = -1", "1:9 expected an expression (negation is written '~')"},
      {"val a = f fn x => x", "1:11 an expression that starts with 'fn' needs parentheses"},
      {"foldl + 0 :: ::", "1:14 expected an expression (an infix identifier needs 'op' here)"},
      {"infix 5 f; a f b :: c", "1:18 'f' and '::' have the same precedence"},
      {"infix 10 f", "1:7 expected a precedence"},
      {"{01 = a}", "1:2 expected a label"},
      {"val 1.0 = a", "1:5 a real constant cannot be a pattern"},
      {"val (a) as b = c", "1:5 expected a variable before 'as'"},
      {"val {..., a} = b", "1:9 expected '}' after '...'"},
      {"fun f = a", "1:7 expected an argument pattern"},
      {"fun _ f _ = a", "1:5 expected the name of a function"},
      {"fun A.f x = a", "1:5 a function's name cannot be qualified"},
      {"fun f a + b = c", "1:9 a pattern with '+' needs parentheses"},
      {"fun f a = b | g a = b", "1:15 this clause defines 'g'"},
      {"fun f a = b | f a c = b", "1:15 this clause of 'f' has 2 arguments"},
      {"type * = int", "1:6 expected the name of a type"},
      {"type t = (a, b)", "1:16 expected the name of a type"},
      {"datatype 'a t = datatype u", "1:17 expected a name"},
      {"let structure S = T in a end", "1:5 expected 'in', found 'structure'"},
      {"structure + = T", "1:11 expected an alphanumeric name"},
      {"signature S = sig sharing type t end", "1:34 expected '='"},
      {"1 val a = 2", "1:3 expected ';' after a top-level expression"},
      {"structure S = struct end 1", "1:26 expected a declaration or ';'"},
  }));
  CAPTURE(written);
  CHECK_THAT(failure(written), Catch::StartsWith(message));
}

TEST_CASE("long and deep SML phrases parse, up to the nesting limit") {
  const std::string source = GENERATE(
      "[0" + times(100'000, ", 0") + "]", times(10'000, "(") + "0" + times(10'000, ")"),
      times(10'000, "let val a = 0 in ") + "a" + times(10'000, " end"), "0" + times(10'000, " + 0"),
      "f" + times(10'000, " 0"), "(0" + times(10'000, "; 0") + ")",
      "type t = int" + times(10'000, " list"), times(10'000, "local in ") + times(10'000, "end "));
  CAPTURE(source.substr(0, 20));
  CHECK_FALSE(printed(source).empty());
  CHECK_THROWS_WITH(with_deep_stack(5'000, [&] { parsed({source}); }), Contains("--max-nesting"));
}

}  // namespace
}  // namespace typecert::sml
