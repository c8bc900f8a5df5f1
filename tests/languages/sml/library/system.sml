fun same s : string = s
structure P = OS.Path
val paths = ["", "/", "a", "/a", "a/", "a/b.c", "/a/../b/./c//", "..", "../a", ".d", "a.b/c."];

try "arcs" (list string) (#arcs o P.fromString) paths;
app (fn f => try "path" string f paths)
  [P.toString o P.fromString, P.getParent, P.dir, P.file, P.base, P.mkCanonical];
try "ext" (option string) P.ext paths;
try "concat" string P.concat [("a", "b"), ("a/", "b"), ("", "b"), ("/", "b"), ("a", "/b")];
try "joinDirFile" string P.joinDirFile [{dir = "/", file = "b"}, {dir = "a", file = "b/c"}];
app (fn f => try "relative" string (fn (p, r) => f {path = p, relativeTo = r})
               [("/a/b/", "/a/c"), ("/", "/a"), ("/a", "/a"), ("../x", "/a/b")])
  [P.mkRelative, P.mkAbsolute];

val times = map Time.fromMicroseconds [0, 1500000, 123456789, ~2250000];
app (fn n => try "fmt" same (Time.fmt n) times) [2, 7];
try "toMilliseconds" IntInf.toString Time.toMilliseconds times;
try "toReal" Real.toString Time.toReal times;
try "fromReal" Time.toString Time.fromReal [10.25, ~0.5];
try "fromString" (option Time.toString) Time.fromString ["", ".5", " ~12.25s", "+3", "x"];
try "arithmetic" Time.toString (fn f => f (Time.fromSeconds 2, Time.fromMilliseconds 2500))
  [Time.+, Time.-];

fun utc (year, month, day, second) =
  Date.date {year = year, month = month, day = day, hour = 0, minute = 0, second = second,
             offset = SOME Time.zeroTime}
val dates = map utc [(2000, Date.Jan, 1, ~5), (2024, Date.Feb, 30, 50000), (1971, Date.Mar, 0, 0)];
try "fmt" same (Date.fmt "%a %A %b %B %d %H %I %j %m %M %p %S %U %w %W %x %X %y %Y %%") dates;
try "toTime" Time.toString Date.toTime dates;
try "fromTimeUniv" Date.toString (Date.fromTimeUniv o Time.fromSeconds) [0, 951782400, 2000000000];
try "compare" order (fn d => Date.compare (d, hd dates)) dates;
try "fromString" (option Date.toString) Date.fromString ["Fri Jul 05 14:25:16 1996", "Fri Jul"];

fun reading read = read (TextIO.openString "12 ab\ncd");
try "inputLine" (list (option string)) reading
  [fn s => [TextIO.inputLine s, TextIO.inputLine s, TextIO.inputLine s]];
try "inputN" (list string) reading
  [fn s => [TextIO.inputN (s, 2), TextIO.inputAll s, TextIO.input s],
   fn s => [TextIO.inputN (s, ~1)], fn s => (TextIO.closeIn s; [TextIO.inputAll s])];
try "input1" (list (option char)) reading
  [fn s => [TextIO.lookahead s, TextIO.input1 s, TextIO.input1 s]];
try "scanStream" (pair (option int, bool)) reading
  [fn s => (TextIO.scanStream (Int.scan StringCvt.DEC) s, TextIO.endOfStream s)];
