val ints = list int
val v = Vector.tabulate (5, fn i => i * i)
fun ofVector v = ints (Vector.foldr op :: [] v)
fun ofArray a = ints (Array.foldr op :: [] a)
val ofSlice = ofVector o VectorSlice.vector
val middle = VectorSlice.slice (v, 1, SOME 3)
val ranges = [(0, NONE), (3, NONE), (4, NONE), (~1, NONE), (1, SOME 2), (1, SOME 3), (1, SOME ~1)];

try "subslice" ofSlice (fn (i, n) => VectorSlice.subslice (middle, i, n)) ranges;
try "sub" int (fn i => VectorSlice.sub (middle, i)) [~1, 0, 2, 3];
try "base" (fn (_, i, n) => int i ^ " " ^ int n) VectorSlice.base [middle];
try "getItem" (option (pair (int, ofSlice))) VectorSlice.getItem
  [middle, VectorSlice.slice (v, 5, NONE)];
try "mapi" ofVector (VectorSlice.mapi (fn (i, x) => 10 * i + trace int x)) [middle];
try "foldri" ints (VectorSlice.foldri (fn (i, x, rest) => i :: trace int x :: rest) []) [middle];
try "findi" (option (pair (int, int))) (VectorSlice.findi (fn (_, x) => x > 1)) [middle];
try "concat" ofVector VectorSlice.concat [[], [middle, VectorSlice.full v]];
try "collate" order (VectorSlice.collate Int.compare)
  [(middle, VectorSlice.full v), (middle, middle), (middle, VectorSlice.slice (v, 1, NONE))];
try "text" string (CharVectorSlice.map Char.toUpper) [Substring.extract ("hello", 2, NONE)];

fun changed change x = let val a = Array.tabulate (5, fn i => i) in change (a, x); a end;
try "copy" ofArray
  (changed (fn (a, di) => ArraySlice.copy {src = ArraySlice.slice (a, 1, SOME 3), dst = a, di = di}))
  [~1, 0, 2, 3];
try "copyVec" ofArray (changed (fn (a, di) => ArraySlice.copyVec {src = middle, dst = a, di = di}))
  [2, 3];
try "modifyi" ofArray
  (changed (fn (a, ()) => ArraySlice.modifyi (fn (i, _) => ~i) (ArraySlice.slice (a, 2, NONE)))) [()];
try "update" ofArray
  (changed (fn (a, i) => ArraySlice.update (ArraySlice.slice (a, 1, SOME 2), i, 9))) [1, 2];
try "identity" bool (fn f => f (Word8Array.array (0, 0w0)))
  [fn a => a = a, fn a => a = Word8Array.fromList [0w1]];

fun rows a = list ofVector (List.tabulate (Array2.nRows a, fn i => Array2.row (a, i)))
fun grid () = Array2.fromList [[1, 2, 3], [4, 5, 6]]
fun corner a = {base = a, row = 0, col = 1, nrows = NONE, ncols = SOME 2}
val orders = [Array2.RowMajor, Array2.ColMajor];
try "tabulate" rows (fn way => Array2.tabulate way (2, 2, fn (i, j) => trace int (2 * i + j))) orders;
try "fromList" rows Array2.fromList [[], [[1], [2, 3]]];
try "array" rows Array2.array [(1, 2, 7), (~1, 0, 0)];
try "sub" int (fn (i, j) => Array2.sub (grid (), i, j)) [(1, 2), (2, 0), (0, 3), (0, ~1)];
try "column" ofVector (fn j => Array2.column (grid (), j)) [2, 3];
try "fold" ints (fn way => Array2.fold way op :: [] (grid ())) orders;
try "foldi" ints
  (fn way => Array2.foldi way (fn (i, j, x, rest) => i :: j :: x :: rest) [] (corner (grid ())))
  orders;
try "modify" rows (fn way => let val a = grid () in Array2.modify way (trace int o ~) a; a end) orders;
try "copy" rows
  (fn j => let val a = grid ()
           in Array2.copy {src = corner a, dst = a, dst_row = 0, dst_col = j}; a end) [0, 2];
