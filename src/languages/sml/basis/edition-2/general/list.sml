signature LIST =
sig
  datatype list = datatype list
  exception Empty
  val null : 'a list -> bool
  val length : 'a list -> int
  val @ : 'a list * 'a list -> 'a list
  val hd : 'a list -> 'a
  val tl : 'a list -> 'a list
  val last : 'a list -> 'a
  val getItem : 'a list -> ('a * 'a list) option
  val nth : 'a list * int -> 'a
  val take : 'a list * int -> 'a list
  val drop : 'a list * int -> 'a list
  val rev : 'a list -> 'a list
  val concat : 'a list list -> 'a list
  val revAppend : 'a list * 'a list -> 'a list
  val app : ('a -> unit) -> 'a list -> unit
  val map : ('a -> 'b) -> 'a list -> 'b list
  val mapPartial : ('a -> 'b option) -> 'a list -> 'b list
  val find : ('a -> bool) -> 'a list -> 'a option
  val filter : ('a -> bool) -> 'a list -> 'a list
  val partition : ('a -> bool) -> 'a list -> 'a list * 'a list
  val foldl : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val foldr : ('a * 'b -> 'b) -> 'b -> 'a list -> 'b
  val exists : ('a -> bool) -> 'a list -> bool
  val all : ('a -> bool) -> 'a list -> bool
  val tabulate : int * (int -> 'a) -> 'a list
  val collate : ('a * 'a -> order) -> 'a list * 'a list -> order
end

structure List : LIST =
struct
  exception Empty = Empty
  val null = null
  val length = length
  val op @ = op @
  val hd = hd
  val tl = tl
  val rev = rev
  val revAppend = _revAppend
  val app = app
  val map = map
  val foldl = foldl
  val foldr = foldr

  fun last [x] = x
    | last (_ :: xs) = last xs
    | last [] = raise Empty
  fun getItem (x :: xs) = SOME (x, xs)
    | getItem [] = NONE

  fun front (_, 0) = []
    | front (x :: xs, n) = x :: front (xs, n - 1)
    | front _ = raise Subscript
  (* A pattern takes no steps of a run, however long it is. *)
  fun near (xs, 0) = xs
    | near (_ :: xs, 1) = xs
    | near (_ :: _ :: xs, 2) = xs
    | near (_ :: _ :: _ :: xs, 3) = xs
    | near (_ :: _ :: _ :: _ :: xs, n) = near (xs, n - 4)
    | near _ = raise Subscript
  fun far (xs, 0) = xs
    | far (_ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ ::
           _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: _ :: xs, n) =
        far (xs, n - 1)
    | far _ = raise Subscript
  fun back (place as (xs, n)) = if n < 32 then near place else near (far (xs, n div 32), n mod 32)
  fun take (xs, n) = if n < 0 then raise Subscript else front (xs, n)
  fun drop (xs, n) = if n < 0 then raise Subscript else back (xs, n)
  fun nth place = case drop place of x :: _ => x | [] => raise Subscript

  fun concat [] = []
    | concat [xs] = xs
    | concat (xs :: rest) = xs @ concat rest

  fun mapPartial f =
    let
      fun go (x :: xs) = (case f x of SOME y => y :: go xs | NONE => go xs)
        | go _ = []
    in
      go
    end
  fun find wanted =
    let fun go (x :: xs) = if wanted x then SOME x else go xs | go _ = NONE in go end
  fun filter keep =
    let fun go (x :: xs) = if keep x then x :: go xs else go xs | go _ = [] in go end
  fun partition keep xs =
    let
      fun go (x :: xs, yes, no) = if keep x then go (xs, x :: yes, no) else go (xs, yes, x :: no)
        | go (_, yes, no) = (rev yes, rev no)
    in
      go (xs, [], [])
    end
  fun exists holds =
    let fun go (x :: xs) = holds x orelse go xs | go _ = false in go end
  fun all holds =
    let fun go (x :: xs) = holds x andalso go xs | go _ = true in go end
  fun tabulate (n, f) =
    let fun go i = if i < n then f i :: go (i + 1) else []
    in if n < 0 then raise Size else go 0 end
  fun collate compare =
    let
      fun go (x :: xs, y :: ys) = (case compare (x, y) of EQUAL => go (xs, ys) | other => other)
        | go ([], []) = EQUAL
        | go ([], _) = LESS
        | go _ = GREATER
    in
      go
    end
end
