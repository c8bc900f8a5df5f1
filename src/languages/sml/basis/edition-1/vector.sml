signature VECTOR =
sig
  eqtype 'a vector
  val maxLen : int
  val fromList : 'a list -> 'a vector
  val tabulate : int * (int -> 'a) -> 'a vector
  val length : 'a vector -> int
  val sub : 'a vector * int -> 'a
  val update : 'a vector * int * 'a -> 'a vector
  val concat : 'a vector list -> 'a vector
  val appi : (int * 'a -> unit) -> 'a vector -> unit
  val app : ('a -> unit) -> 'a vector -> unit
  val mapi : (int * 'a -> 'b) -> 'a vector -> 'b vector
  val map : ('a -> 'b) -> 'a vector -> 'b vector
  val foldli : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  val foldri : (int * 'a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a vector -> 'b
  val findi : (int * 'a -> bool) -> 'a vector -> (int * 'a) option
  val find : ('a -> bool) -> 'a vector -> 'a option
  val exists : ('a -> bool) -> 'a vector -> bool
  val all : ('a -> bool) -> 'a vector -> bool
  val collate : ('a * 'a -> order) -> 'a vector * 'a vector -> order
end

structure Vector : VECTOR =
struct
  type 'a vector = 'a vector
  val maxLen = 72057594037927935
  val fromList = _vector
  val length = _vector_length
  val sub = _vector_sub
  fun tabulate (n, f) = if n > maxLen then raise Size else _vector (List.tabulate (n, f))

  fun foldli f start v =
    let
      val n = _vector_length v
      fun go (i, acc) = if i < n then go (i + 1, f (i, _vector_sub (v, i), acc)) else acc
    in
      go (0, start)
    end
  fun foldri f start v =
    let
      fun go (~1, acc) = acc
        | go (i, acc) = go (i - 1, f (i, _vector_sub (v, i), acc))
    in
      go (_vector_length v - 1, start)
    end
  fun foldl f = foldli (fn (_, x, acc) => f (x, acc))
  fun foldr f = foldri (fn (_, x, acc) => f (x, acc))
  fun appi f = foldli (fn (i, x, ()) => f (i, x)) ()
  fun app f = foldli (fn (_, x, ()) => f x) ()
  fun mapi f v = tabulate (_vector_length v, fn i => f (i, _vector_sub (v, i)))
  fun map f v = tabulate (_vector_length v, fn i => f (_vector_sub (v, i)))

  fun prepend (v, rest) = foldri (fn (_, x, rest) => x :: rest) rest v
  fun concat vectors = _vector (List.foldr prepend [] vectors)
  fun update (v, i, new) = (_vector_sub (v, i); mapi (fn (j, old) => if i = j then new else old) v)
  fun collate compare = fn (a, b) => List.collate compare (prepend (a, []), prepend (b, []))

  fun findi wanted v =
    let
      fun go i =
        if i = _vector_length v then NONE
        else case (i, _vector_sub (v, i)) of item => if wanted item then SOME item else go (i + 1)
    in
      go 0
    end
  fun find wanted v =
    case findi (fn (_, x) => wanted x) v of SOME (_, x) => SOME x | NONE => NONE
  fun exists holds v = isSome (find holds v)
  fun all holds v = not (exists (not o holds) v)
end
