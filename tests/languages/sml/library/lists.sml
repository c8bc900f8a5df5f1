val lists = [[], [1], [3, 1, 2, 4]]
val ints = list int
val see = trace int
fun even n = see n mod 2 = 0
fun half n = if even n then SOME (n div 2) else NONE
val places = [([], 0), ([1], 1), ([1, 2], 1), ([1], 2), ([1], ~1), ([1], most)];

try "null" bool List.null lists;
try "length" int List.length lists;
try "@" ints (fn xs => List.@ (xs, [9])) lists;
try "hd" int List.hd lists;
try "tl" ints List.tl lists;
try "last" int List.last lists;
try "getItem" (option (pair (int, ints))) List.getItem lists;
try "nth" int List.nth places;
try "take" ints List.take places;
try "drop" ints List.drop places;
try "rev" ints List.rev lists;
try "concat" ints List.concat [[], [[1]], lists];
try "revAppend" ints (fn xs => List.revAppend (xs, [9])) lists;
try "app" unit (List.app (ignore o see)) lists;
try "map" ints (List.map (~ o see)) lists;
try "mapPartial" ints (List.mapPartial half) lists;
try "find" (option int) (List.find even) lists;
try "filter" ints (List.filter even) lists;
try "partition" (pair (ints, ints)) (List.partition even) lists;
try "foldl" int (List.foldl (fn (x, sum) => see x - sum) 0) lists;
try "foldr" int (List.foldr (fn (x, sum) => see x - sum) 0) lists;
try "exists" bool (List.exists even) lists;
try "all" bool (List.all (not o even)) lists;
try "tabulate" ints (fn n => List.tabulate (n, see)) [~1, 0, 3];
try "collate" order (fn xs => List.collate Int.compare (xs, [1])) ([0, 5] :: [1, 0] :: lists);
try "constructors" int (fn List.nil => 0 | List.:: (x, _) => x) lists;

val both = [([], []), ([1, 2], [3, 4]), ([1, 2], [3]), ([1], [3, 4])]
val even_lengths = List.take (both, 2)
val pairs = list (pair (int, int))
fun sum (a, b) = see (a + b)
fun fold (a, b, acc) = sum (a, b) - acc;

try "zip" pairs ListPair.zip both;
try "zipEq" pairs ListPair.zipEq both;
try "unzip" (pair (ints, ints)) (ListPair.unzip o ListPair.zip) both;
try "app" unit (ListPair.app (ignore o sum)) both;
try "appEq" unit (ListPair.appEq (ignore o sum)) both;
try "map" ints (ListPair.map sum) both;
try "mapEq" ints (ListPair.mapEq sum) even_lengths;
try "mapEq" ints (ListPair.mapEq op +) both;
try "foldl" int (ListPair.foldl fold 0) both;
try "foldr" int (ListPair.foldr fold 0) both;
try "foldlEq" int (ListPair.foldlEq fold 0) both;
try "foldrEq" int (ListPair.foldrEq fold 0) both;
try "all" bool (ListPair.all (even o op +)) both;
try "exists" bool (ListPair.exists (fn p => sum p > 4)) both;
try "allEq" bool (ListPair.allEq op <) both;

val options = [NONE, SOME 1, SOME 2];
try "getOpt" int (fn x => Option.getOpt (x, 9)) options;
try "isSome" bool Option.isSome options;
try "valOf" int Option.valOf options;
try "filter" (option int) (Option.filter even) [1, 2];
try "join" (option int) Option.join (NONE :: map SOME options);
try "app" unit (Option.app (ignore o see)) options;
try "map" (option int) (Option.map ~) options;
try "mapPartial" (option int) (Option.mapPartial half) options;
try "compose" (option int) (Option.compose (~, half)) [1, 2];
try "composePartial" (option int) (Option.composePartial (half, half)) [1, 2, 4];

try "before" int (fn r => General.! r before General.:= (r, 2)) [ref 1];
try "exnMessage" string General.exnMessage [Fail "why", Div, General.Span, List.Empty, Domain];
try "aliases" bool (fn General.Subscript => true | List.Empty => true | _ => false)
  [Subscript, Empty, Size];

val seventy = List.tabulate (70, fn i => i);
try "long nth" int (fn i => List.nth (seventy, i)) [3, 4, 31, 32, 33, 64, 69, 70, 96];
try "long drop" int (fn i => length (List.drop (seventy, i))) [0, 5, 64, 70, 71];
