(* An array holds its rows, and how many columns it has even if it has no rows. *)
structure ${Elem}Array2 : ${MONO}ARRAY2 =
struct
  type 'a array = 'a _array2                                  (* if poly *)
  type array = ${elem} _array2                                (* if plain *)
  datatype array = _Array2 of (${elem} Array.array _vector * _large) ref  (* if mono text wide *)
  type elem = ${elem}                                         (* if mono plain text wide *)
  type vector = ${Elem}Vector.vector                          (* if mono plain text wide *)
  val rowMajor = RowMajor                                     (* if poly *)
  val rowMajor = Array2.RowMajor                              (* if mono plain text wide *)

  fun ofRows (rows, columns : int) = _Array2 (ref (_vector rows, _convert (0, columns)))
  fun checkSize (rows, columns) =
    if rows < 0 orelse columns < 0 orelse (rows > 0 andalso columns > Array.maxLen div rows)
    then raise Size
    else ()
  fun array (rows, columns, x) =
    (checkSize (rows, columns);
     ofRows (List.tabulate (rows, fn _ => Array.array (columns, x)), columns))
  fun fromList [] = ofRows ([], 0)
    | fromList (rows as first :: _) =
        if List.all (fn row => length row = length first) rows
        then ofRows (map Array.fromList rows, length first)
        else raise Size

  fun nRows (_Array2 (ref (rows, _))) = _vector_length rows
  fun nCols (_Array2 (ref (_, columns))) = _convert (0, columns)
  fun dimensions a = (nRows a, nCols a)
  fun sub (_Array2 (ref (rows, _)), i, j) = Array.sub (_vector_sub (rows, i), j)
  fun update (_Array2 (ref (rows, _)), i, j, x) = Array.update (_vector_sub (rows, i), j, x)
  fun row (a, i) =
    if i < 0 orelse i >= nRows a then raise Subscript
    else ${Elem}Vector.tabulate (nCols a, fn j => sub (a, i, j))
  fun column (a, j) =
    if j < 0 orelse j >= nCols a then raise Subscript
    else ${Elem}Vector.tabulate (nRows a, fn i => sub (a, i, j))

  fun tabulate order (rows, columns, f) =
    let
      val () = checkSize (rows, columns)
      fun make f = ofRows (List.tabulate (rows, fn i => Array.tabulate (columns, fn j => f (i, j))),
                           columns)
    in
      if order = rowMajor then make f
      else
        case Vector.tabulate (columns, fn j => Vector.tabulate (rows, fn i => f (i, j))) of
          made => make (fn (i, j) => _vector_sub (_vector_sub (made, j), i))
    end

  (* The first index, and the one after the last. *)
  fun range (start, count, size) =
    if start < 0 orelse start > size then raise Subscript
    else
      case count of
        NONE => (start, size)
      | SOME n => if n < 0 orelse n > size - start then raise Subscript else (start, start + n)
  fun across ((first, stop), f, start) =
    let fun go (i, acc) = if i < stop then go (i + 1, f (i, acc)) else acc in go (first, start) end
  fun whole a = {base = a, row = 0, col = 0, nrows = NONE, ncols = NONE}

  fun foldi order f start {base, row, col, nrows, ncols} =
    let
      val rows = range (row, nrows, nRows base)
      val columns = range (col, ncols, nCols base)
    in
      if order = rowMajor then
        across (rows, fn (i, acc) =>
          across (columns, fn (j, acc) => f (i, j, sub (base, i, j), acc), acc), start)
      else
        across (columns, fn (j, acc) =>
          across (rows, fn (i, acc) => f (i, j, sub (base, i, j), acc), acc), start)
    end
  fun fold order f start a = foldi order (fn (_, _, x, acc) => f (x, acc)) start (whole a)
  fun appi order f = foldi order (fn (i, j, x, ()) => f (i, j, x)) ()
  fun app order f = fold order (fn (x, ()) => f x) ()
  fun modifyi order f (region as {base, ...}) =
    appi order (fn (i, j, x) => update (base, i, j, f (i, j, x))) region
  fun modify order f a = modifyi order (fn (_, _, x) => f x) (whole a)

  (* All is read before anything is written, since they may overlap. *)
  fun copy {src as {base, row, col, nrows, ncols}, dst, dst_row, dst_col} =
    let
      fun fits ((first, stop), start, size) = range (start, SOME (stop - first), size)
      val _ = fits (range (row, nrows, nRows base), dst_row, nRows dst)
      val _ = fits (range (col, ncols, nCols base), dst_col, nCols dst)
      fun moved (i, j, x, rest) = (dst, i - row + dst_row, j - col + dst_col, x) :: rest
    in
      List.app update (foldi rowMajor moved [] src)
    end
end
