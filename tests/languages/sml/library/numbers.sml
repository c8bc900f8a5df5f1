val edges = [0, 1, ~1, 9, ~10, 255, ~256, most, least]
val pairs = [(7, 2), (~7, 2), (7, ~2), (~7, ~2), (~1, 2), (6, ~3), (0, 5), (1, 0), (least, 2)]
val radixes = [StringCvt.BIN, StringCvt.OCT, StringCvt.DEC, StringCvt.HEX]
fun scanned show scan s =
  option (pair (show, string o Substring.string)) (scan Substring.getc (Substring.full s))
fun same s : string = s;

try "precision" (option int) (fn () => Int.precision) [()];
try "+" int Int.+ [(1, 2), (most, 1)];
try "-" int Int.- [(1, 2), (least, 1)];
try "*" int Int.* [(3, ~2), (least, ~1)];
try "div" int Int.div ((least, ~1) :: pairs);
try "mod" int Int.mod pairs;
try "quot" int Int.quot ((least, ~1) :: pairs);
try "rem" int Int.rem pairs;
try "compare" order Int.compare ((1, 1) :: pairs);
try "order" (list bool) (fn p => map (fn f => f p) [Int.<, Int.<=, Int.>, Int.>=]) [(1, 1), (1, 2)];
try "~" int Int.~ edges;
try "abs" int Int.abs edges;
try "min" int Int.min pairs;
try "max" int Int.max pairs;
try "sign" int Int.sign edges;
try "sameSign" bool Int.sameSign pairs;
try "toInt" int (Int.toInt o Int.fromInt) [3];
app (fn radix => try "fmt" same (Int.fmt radix) edges) radixes;
try "fromString" (option int) Int.fromString
  ["", " ", "~", "- 1", "+1", "-2", "~3x", " \n\t42 1", "0x1F", "1.5", "4611686018427387903",
   "4611686018427387904", "~4611686018427387904", "~4611686018427387905"];
app (fn radix =>
       try "scan" same (scanned int (Int.scan radix)) ["1012", "78", "0xfFg", "~0X1", "0x", "0xg"])
  radixes;

try "not" bool Bool.not [true, false];
try "fromString" (option bool) Bool.fromString ["true", " FALSE!", "tru", "", "t rue"];
try "scan" same (scanned bool Bool.scan) ["\ntrueish", "falsE"];

try "padLeft" string (fn n => StringCvt.padLeft #"." n "ab") [least, 2, 3, 9, most];
try "padRight" string (fn n => StringCvt.padRight #"." n "ab") [least, 2, 3, 9];
val sources = map explode ["", "12a3", " \t\n\v\f\ra"];
try "splitl" (pair (string, implode)) (StringCvt.splitl Char.isDigit List.getItem) sources;
try "takel" string (StringCvt.takel Char.isDigit List.getItem) sources;
try "dropl" (string o implode) (StringCvt.dropl Char.isDigit List.getItem) sources;
try "skipWS" (string o implode) (StringCvt.skipWS List.getItem) sources;
