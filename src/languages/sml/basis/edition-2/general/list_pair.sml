signature LIST_PAIR =
sig
  exception UnequalLengths
  val zip : 'a list * 'b list -> ('a * 'b) list
  val zipEq : 'a list * 'b list -> ('a * 'b) list
  val unzip : ('a * 'b) list -> 'a list * 'b list
  val app : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  val appEq : ('a * 'b -> unit) -> 'a list * 'b list -> unit
  val map : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val mapEq : ('a * 'b -> 'c) -> 'a list * 'b list -> 'c list
  val foldl : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldr : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldlEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val foldrEq : ('a * 'b * 'c -> 'c) -> 'c -> 'a list * 'b list -> 'c
  val all : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  val exists : ('a * 'b -> bool) -> 'a list * 'b list -> bool
  val allEq : ('a * 'b -> bool) -> 'a list * 'b list -> bool
end

structure ListPair : LIST_PAIR =
struct
  (* What to do with the lists that remain when one has ended. *)
  fun any _ = ()
  fun none ([], []) = ()
    | none _ = raise UnequalLengths

  fun mapping allow f =
    let fun go (x :: xs, y :: ys) = f (x, y) :: go (xs, ys) | go rest = (allow rest; []) in go end
  fun visiting allow (f : 'a * 'b -> unit) =
    let fun go (x :: xs, y :: ys) = (f (x, y); go (xs, ys)) | go rest = allow rest in go end
  fun fromLeft allow f start (xs, ys) =
    let
      fun go (x :: xs, y :: ys, acc) = go (xs, ys, f (x, y, acc))
        | go (xs, ys, acc) = (allow (xs, ys); acc)
    in
      go (xs, ys, start)
    end
  fun fromRight allow f start =
    let fun go (x :: xs, y :: ys) = f (x, y, go (xs, ys)) | go rest = (allow rest; start) in go end

  fun zip (x :: xs, y :: ys) = (x, y) :: zip (xs, ys)
    | zip _ = []
  fun zipEq lists = mapping none (fn pair => pair) lists
  fun unzip [] = ([], [])
    | unzip ((x, y) :: rest) = case unzip rest of (xs, ys) => (x :: xs, y :: ys)
  fun app f = visiting any f
  fun appEq f = visiting none f
  fun map f = mapping any f
  fun mapEq f = mapping none f
  fun foldl f = fromLeft any f
  fun foldlEq f = fromLeft none f
  fun foldr f = fromRight any f
  fun foldrEq f = fromRight none f
  fun all holds =
    let fun go (x :: xs, y :: ys) = holds (x, y) andalso go (xs, ys) | go _ = true in go end
  fun exists holds =
    let fun go (x :: xs, y :: ys) = holds (x, y) orelse go (xs, ys) | go _ = false in go end
  fun allEq holds =
    let
      fun go (x :: xs, y :: ys) = holds (x, y) andalso go (xs, ys)
        | go ([], []) = true
        | go _ = false
    in
      go
    end
end
