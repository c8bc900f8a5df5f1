val see = trace char
fun seeAt (i, c) = (trace int i; see c)
fun late c = see c > #"a"
fun next c = Char.succ (see c)
val texts = ["", "a", "abc"]

(* What vectors and arrays of characters have in common. *)
functor Reading (
  type t
  val tabulate : int * (int -> char) -> t
  val fromList : char list -> t
  val length : t -> int
  val sub : t * int -> char
  val app : (char -> unit) -> t -> unit
  val appi : (int * char -> unit) -> t -> unit
  val foldl : (char * 'a -> 'a) -> 'a -> t -> 'a
  val foldr : (char * 'a -> 'a) -> 'a -> t -> 'a
  val foldli : (int * char * 'a -> 'a) -> 'a -> t -> 'a
  val foldri : (int * char * 'a -> 'a) -> 'a -> t -> 'a
  val find : (char -> bool) -> t -> char option
  val findi : (int * char -> bool) -> t -> (int * char) option
  val exists : (char -> bool) -> t -> bool
  val all : (char -> bool) -> t -> bool
  val collate : (char * char -> order) -> t * t -> order) =
struct
  val make = fromList o explode
  val show = string o implode o foldr op :: []
  fun each name result f = try name result (f o make) texts
  fun gather (i, c, cs) = seeAt (i, c) :: cs
  val () =
    (try "tabulate" show (fn n => tabulate (n, fn i => see (chr (97 + i)))) [~1, 0, 2, most];
     try "sub" char (fn i => sub (make "abc", i)) [~1, 0, 2, 3];
     each "length" int length;
     each "app" unit (app (ignore o see));
     each "appi" unit (appi (ignore o seeAt));
     each "foldl" implode (foldl op :: []);
     each "foldli" implode (foldli gather []);
     each "foldri" implode (foldri gather []);
     each "find" (option char) (find late);
     each "findi" (option (pair (int, char))) (findi (late o #2));
     each "exists" bool (exists late);
     each "all" bool (all late);
     each "collate" order (fn s => collate Char.compare (s, make "a")))
end

structure V = Reading (open Vector type t = char vector)
structure A = Reading (open Array type t = char array)
structure C = Reading (open CharVector type t = string)
structure M = Reading (open CharArray type t = array);

V.each "map" V.show (Vector.map next);
V.each "mapi" V.show (Vector.mapi seeAt);
V.each "update" V.show (fn v => Vector.update (v, 1, #"x"));
V.each "concat" V.show (fn v => Vector.concat [v, vector [#"-"], v]);
V.each "=" bool (fn v => v = V.make "a");
C.each "map" C.show (CharVector.map next);
C.each "mapi" C.show (CharVector.mapi seeAt);
C.each "update" C.show (fn v => CharVector.update (v, 1, #"x"));
C.each "concat" C.show (fn v => CharVector.concat [v, "-", v]);

fun after change a = (change a; a);
try "array" A.show (fn n => Array.array (n, #"x")) [~1, 0, 2, most];
A.each "update" A.show (after (fn a => Array.update (a, 1, #"x")));
A.each "modify" A.show (after (Array.modify next));
A.each "modifyi" A.show (after (Array.modifyi (Char.succ o seeAt)));
A.each "vector" V.show Array.vector;
A.each "=" (pair (bool, bool)) (fn a => (a = a, a = A.make "a"));
try "copy" A.show
  (fn di => after (fn a => Array.copy {src = A.make "xy", dst = a, di = di}) (A.make "abc"))
  [~1, 0, 1, 2];
try "copyVec" A.show
  (fn di => after (fn a => Array.copyVec {src = V.make "x", dst = a, di = di}) (A.make "ab"))
  [~1, 1, 2];
M.each "copyVec" string
  (CharArray.vector o after (fn a => CharArray.copyVec {src = "x", dst = a, di = 0}));
