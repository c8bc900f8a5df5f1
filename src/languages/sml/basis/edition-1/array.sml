signature ARRAY =
sig
  type 'a array = 'a array
  type 'a vector = 'a _vector
  val maxLen : int
  val array : int * 'a -> 'a array
  val fromList : 'a list -> 'a array
  val tabulate : int * (int -> 'a) -> 'a array
  val length : 'a array -> int
  val sub : 'a array * int -> 'a
  val update : 'a array * int * 'a -> unit
  val vector : 'a array -> 'a vector
  val copy : {src : 'a array, dst : 'a array, di : int} -> unit
  val copyVec : {src : 'a vector, dst : 'a array, di : int} -> unit
  val appi : (int * 'a -> unit) -> 'a array -> unit
  val app : ('a -> unit) -> 'a array -> unit
  val modifyi : (int * 'a -> 'a) -> 'a array -> unit
  val modify : ('a -> 'a) -> 'a array -> unit
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a array -> 'b
  val findi : (int * 'a -> bool) -> 'a array -> (int * 'a) option
  val find : ('a -> bool) -> 'a array -> 'a option
  val exists : ('a -> bool) -> 'a array -> bool
  val all : ('a -> bool) -> 'a array -> bool
  val collate : ('a * 'a -> order) -> 'a array * 'a array -> order
end

(* An array is a vector of cells, with a reference that gives even an empty one its identity. *)
structure Array : ARRAY =
struct
  type 'a array = 'a array
  type 'a vector = 'a vector
  val maxLen = 72057594037927935

  fun array (n, x) =
    let fun go 0 = [] | go n = ref x :: go (n - 1)
    in if n < 0 orelse n > maxLen then raise Size else _Array (ref (), _vector (go n)) end
  fun fromList xs = _Array (ref (), _vector (map ref xs))
  fun tabulate (n, f) = _Array (ref (), Vector.tabulate (n, fn i => ref (f i)))
  fun cells (_Array (_, cells)) = cells
  fun length (_Array (_, cells)) = _vector_length cells
  fun sub (_Array (_, cells), i) = case _vector_sub (cells, i) of ref x => x
  fun update (_Array (_, cells), i, x) = _vector_sub (cells, i) := x
  fun vector a = Vector.map ! (cells a)

  fun copyVec {src, dst, di} =
    if di < 0 orelse di > length dst - _vector_length src then raise Subscript
    else Vector.appi (fn (i, x) => update (dst, di + i, x)) src
  fun copy {src, dst, di} = copyVec {src = vector src, dst = dst, di = di}

  fun foldli f start a = Vector.foldli (fn (i, ref x, acc) => f (i, x, acc)) start (cells a)
  fun foldri f start a = Vector.foldri (fn (i, ref x, acc) => f (i, x, acc)) start (cells a)
  fun foldl f start a = Vector.foldli (fn (_, ref x, acc) => f (x, acc)) start (cells a)
  fun foldr f start a = Vector.foldri (fn (_, ref x, acc) => f (x, acc)) start (cells a)
  fun appi f a = Vector.foldli (fn (i, ref x, ()) => f (i, x)) () (cells a)
  fun app f a = Vector.foldli (fn (_, ref x, ()) => f x) () (cells a)
  fun modifyi f a = Vector.foldli (fn (i, cell as ref x, ()) => cell := f (i, x)) () (cells a)
  fun modify f a = Vector.foldli (fn (_, cell as ref x, ()) => cell := f x) () (cells a)

  fun findi wanted a =
    let
      fun go i =
        if i = length a then NONE
        else case (i, sub (a, i)) of item => if wanted item then SOME item else go (i + 1)
    in
      go 0
    end
  fun find wanted a =
    case findi (fn (_, x) => wanted x) a of SOME (_, x) => SOME x | NONE => NONE
  fun exists holds a = isSome (find holds a)
  fun all holds a = not (exists (not o holds) a)
  fun collate compare =
    fn (a, b) => Vector.collate (fn (ref x, ref y) => compare (x, y)) (cells a, cells b)
end
