signature SUBSTRING =
sig
  type substring
  eqtype char
  eqtype string
  val sub : substring * int -> char
  val size : substring -> int
  val base : substring -> string * int * int
  val extract : string * int * int option -> substring
  val substring : string * int * int -> substring
  val full : string -> substring
  val string : substring -> string
  val isEmpty : substring -> bool
  val getc : substring -> (char * substring) option
  val first : substring -> char option
  val triml : int -> substring -> substring
  val trimr : int -> substring -> substring
  val slice : substring * int * int option -> substring
  val concat : substring list -> string
  val concatWith : string -> substring list -> string
  val explode : substring -> char list
  val isPrefix : string -> substring -> bool
  val isSubstring : string -> substring -> bool
  val isSuffix : string -> substring -> bool
  val compare : substring * substring -> order
  val collate : (char * char -> order) -> substring * substring -> order
  val splitl : (char -> bool) -> substring -> substring * substring
  val splitr : (char -> bool) -> substring -> substring * substring
  val splitAt : substring * int -> substring * substring
  val dropl : (char -> bool) -> substring -> substring
  val dropr : (char -> bool) -> substring -> substring
  val takel : (char -> bool) -> substring -> substring
  val taker : (char -> bool) -> substring -> substring
  val position : string -> substring -> substring * substring
  val span : substring * substring -> substring
  val translate : (char -> string) -> substring -> string
  val tokens : (char -> bool) -> substring -> substring list
  val fields : (char -> bool) -> substring -> substring list
  val app : (char -> unit) -> substring -> unit
  val foldl : (char * 'a -> 'a) -> 'a -> substring -> 'a
  val foldr : (char * 'a -> 'a) -> 'a -> substring -> 'a
end

structure Substring : SUBSTRING =
struct
  type substring = substring
  type char = char
  type string = string

  fun base (_Slice parts) = parts
  fun size (_Slice (_, _, n)) = n
  fun isEmpty (_Slice (_, _, n)) = n = 0
  fun full s = _Slice (s, 0, _size s)
  fun string (_Slice parts) = _slice parts
  fun sub (_Slice (s, i, n), k) =
    if k < 0 orelse k >= n then raise Subscript else _sub (s, i + k)

  fun slice (_Slice (s, i, n), k, length) =
    if k < 0 orelse k > n then raise Subscript
    else
      case length of
        NONE => _Slice (s, i + k, n - k)
      | SOME m => if m < 0 orelse m > n - k then raise Subscript else _Slice (s, i + k, m)
  fun extract (s, i, length) = slice (full s, i, length)
  fun substring (s, i, n) = slice (full s, i, SOME n)

  fun getc (_Slice (_, _, 0)) = NONE
    | getc (_Slice (s, i, n)) = SOME (_sub (s, i), _Slice (s, i + 1, n - 1))
  fun first (_Slice (_, _, 0)) = NONE
    | first (_Slice (s, i, _)) = SOME (_sub (s, i))

  fun splitAt (_Slice (s, i, n), k) =
    if k < 0 orelse k > n then raise Subscript
    else (_Slice (s, i, k), _Slice (s, i + k, n - k))
  fun left (part : substring, _ : substring) = part
  fun right (_ : substring, part : substring) = part
  fun triml k =
    if k < 0 then raise Subscript else fn part => right (splitAt (part, Int.min (k, size part)))
  fun trimr k =
    if k < 0 then raise Subscript else fn part => left (splitAt (part, Int.max (size part - k, 0)))

  fun concat parts = String.concat (map string parts)
  fun concatWith separator parts = String.concatWith separator (map string parts)
  fun explode part = String.explode (string part)
  fun isPrefix s =
    fn _Slice (whole, i, n) => _size s <= n andalso _slice (whole, i, _size s) = s
  fun isSuffix s part = String.isSuffix s (string part)
  fun isSubstring s part = String.isSubstring s (string part)
  fun compare (a, b) = String.compare (string a, string b)
  fun collate compare = fn (a, b) => String.collate compare (string a, string b)

  fun splitl wanted =
    fn part as _Slice (s, i, n) =>
      let fun go k = if k < n andalso wanted (_sub (s, i + k)) then go (k + 1) else k
      in splitAt (part, go 0) end
  fun splitr wanted =
    fn part as _Slice (s, i, n) =>
      let fun go k = if k > 0 andalso wanted (_sub (s, i + k - 1)) then go (k - 1) else k
      in splitAt (part, go n) end
  fun takel wanted part = left (splitl wanted part)
  fun dropl unwanted part = right (splitl unwanted part)
  fun taker wanted part = right (splitr wanted part)
  fun dropr unwanted part = left (splitr unwanted part)

  fun position wanted =
    fn part as _Slice (s, i, n) =>
      let
        val m = _size wanted
        fun go k = if k + m > n then n else if _slice (s, i + k, m) = wanted then k else go (k + 1)
      in
        splitAt (part, go 0)
      end
  fun span (_Slice (s, i, _), _Slice (t, j, n)) =
    if s = t andalso i <= j + n then _Slice (s, i, j + n - i) else raise Span

  fun fields isDelimiter =
    let
      fun go part =
        case splitl (fn c => not (isDelimiter c)) part of
          (field, _Slice (_, _, 0)) => [field]
        | (field, _Slice (s, i, n)) => field :: go (_Slice (s, i + 1, n - 1))
    in
      go
    end
  fun tokens isDelimiter part = List.filter (fn field => size field > 0) (fields isDelimiter part)

  fun translate f part = String.translate f (string part)
  fun app f part = List.app f (explode part)
  fun foldl f start part = List.foldl f start (explode part)
  fun foldr f start part = List.foldr f start (explode part)
end
