val chars = explode "\000\a\r\014\031 !\"'/09:?@AFGZ[\\`afgz{~\127\128\255"
fun same s : string = s
fun members class = implode (List.filter class chars)
val strings = list string
fun scanned show scan s =
  option (pair (show, string o Substring.string)) (scan Substring.getc (Substring.full s));

try "classes" string members
  [Char.isAscii, Char.isAlpha, Char.isAlphaNum, Char.isCntrl, Char.isDigit, Char.isGraph,
   Char.isHexDigit, Char.isLower, Char.isPrint, Char.isSpace, Char.isPunct, Char.isUpper,
   Char.contains "a?", Char.notContains "a?", fn c => Char.< (c, #"0"), fn c => Char.>= (c, #"z")];
try "cases" string (fn f => String.map f (implode chars)) [Char.toLower, Char.toUpper];
try "chr" char Char.chr [~1, 0, Char.maxOrd, 256];
try "succ" char Char.succ [Char.minChar, Char.maxChar];
try "pred" char Char.pred [Char.minChar, Char.maxChar];
try "compare" order Char.compare [(#"a", #"b"), (#"a", #"a"), (#"\200", #"a")];
try "toString" same Char.toString chars;
try "toCString" same String.toCString [implode chars];

val escapes =
  ["", "ab", "\n", "\"", "\\", "\\n", "\\\\", "\\\"", "\\q", "a\\q", "\\^A", "\\^a", "\\065x",
   "\\256", "\\u0041", "\\u0100", "\\u41", "\\ \n\\a", "\\ a", "a\^D", "\\?", "\\'", "\\x41", "\\x",
   "\\65", "\\7", "\\1011", "\\777"];
try "Char.scan" same (scanned char Char.scan) escapes;
(* Poly/ML reads a bare quotation mark, which C does not. *)
val inC = List.filter (fn s => not (String.isPrefix "\"" s)) escapes;
try "Char.fromCString" (option char) Char.fromCString inC;
try "String.fromString" (option string) String.fromString ("a\\ \\\\q" :: escapes);
try "String.fromCString" (option string) String.fromCString inC;

val ranges = [(0, 0), (1, 2), (3, 0), (2, 2), (4, 0), (~1, 1), (1, ~1)]
val texts = ["", ",", "a,,bc,", "abc"]
val parts = ["", "a", "bc", "ac", "abc", "abcd"]
fun comma c = c = #","
fun reverse (a, b) = Char.compare (b, a);

try "sub" char (fn i => String.sub ("abc", i)) [~1, 0, 2, 3];
try "substring" string (fn (i, n) => String.substring ("abc", i, n)) ranges;
try "extract" string (fn (i, _) => String.extract ("abc", i, NONE)) ranges;
try "concat" string String.concat [[], ["a"], parts, tl parts];
try "concatWith" string (String.concatWith "-") [[], ["a"], parts];
try "translate" string (String.translate (fn c => str (trace char c) ^ "!")) texts;
try "tokens" strings (String.tokens comma) texts;
try "fields" strings (String.fields comma) texts;
try "isPrefix" bool (fn s => String.isPrefix s "abc") parts;
try "isSuffix" bool (fn s => String.isSuffix s "abc") parts;
try "isSubstring" bool (fn s => String.isSubstring s "abc") parts;
try "compare" order (fn s => String.compare (s, "abc")) parts;
try "collate" order (fn s => String.collate reverse (s, "abc")) parts;
try "<=" bool (fn s => String.<= (s, "abc")) parts;

structure S = Substring
fun piece part = case S.base part of (s, i, n) => s ^ "@" ^ int i ^ "+" ^ int n
fun inside s = S.substring ("<" ^ s ^ ">", 1, size s)
val abc = inside "abc"
val pieces = map inside texts
val two = pair (piece, piece);

try "substring" piece (fn (i, n) => S.substring ("abc", i, n)) ranges;
try "extract" piece (fn (i, _) => S.extract ("abc", i, NONE)) ranges;
try "slice" piece (fn (i, n) => S.slice (abc, i, SOME n)) ranges;
try "sub" char (fn i => S.sub (abc, i)) [~1, 0, 2, 3];
try "size" (pair (int, bool)) (fn s => (S.size s, S.isEmpty s)) pieces;
try "getc" (option (pair (char, piece))) S.getc pieces;
try "first" (option char) S.first pieces;
try "triml" piece (fn k => S.triml k abc) [~1, 0, 2, 4];
try "trimr" piece (fn k => S.trimr k abc) [~1, 0, 2, 4];
try "splitAt" two (fn k => S.splitAt (abc, k)) [~1, 0, 3, 4];
try "concat" strings (fn ps => [S.concat ps, S.concatWith "-" ps]) [[], pieces];
try "affixes" (list bool) (fn s => [S.isPrefix s abc, S.isSubstring s abc, S.isSuffix s abc]) parts;
try "compare" order (fn s => S.compare (inside s, abc)) parts;
try "collate" order (fn s => S.collate reverse (inside s, abc)) parts;
try "splitl" two (S.splitl Char.isAlpha) pieces;
try "splitr" two (S.splitr Char.isAlpha) pieces;
try "ends" piece (fn f => f Char.isAlpha (inside "a,bc")) [S.takel, S.dropl, S.taker, S.dropr];
try "position" two (fn s => S.position s abc) parts;
try "span" piece S.span [(S.triml 1 abc, abc), (S.triml 3 abc, S.trimr 2 abc), (abc, inside "x")];
try "tokens" (list piece) (S.tokens comma) pieces;
try "fields" (list piece) (S.fields comma) pieces;
try "translate" string (S.translate (fn c => str c ^ "!")) pieces;
try "app" unit (S.app (ignore o trace char)) pieces;
try "folds" implode (fn fold => fold op :: [] abc) [S.foldl, S.foldr];

TextIO.output (TextIO.stdOut, "output");
TextIO.output1 (TextIO.stdOut, #"1");
TextIO.outputSubstr (TextIO.stdOut, abc);
TextIO.flushOut TextIO.stdOut;
TextIO.print "\n";
