signature STRING =
sig
  eqtype string
  eqtype char
  val maxSize : int
  val size : string -> int
  val sub : string * int -> char
  val extract : string * int * int option -> string
  val substring : string * int * int -> string
  val ^ : string * string -> string
  val concat : string list -> string
  val concatWith : string -> string list -> string
  val str : char -> string
  val implode : char list -> string
  val explode : string -> char list
  val map : (char -> char) -> string -> string
  val translate : (char -> string) -> string -> string
  val tokens : (char -> bool) -> string -> string list
  val fields : (char -> bool) -> string -> string list
  val isPrefix : string -> string -> bool
  val isSubstring : string -> string -> bool
  val isSuffix : string -> string -> bool
  val compare : string * string -> order
  val collate : (char * char -> order) -> string * string -> order
  val < : string * string -> bool
  val <= : string * string -> bool
  val > : string * string -> bool
  val >= : string * string -> bool
  val toString : string -> _string8
  val scan : (_char8, 'a) StringCvt.reader -> (string, 'a) StringCvt.reader
  val fromString : _string8 -> string option
  val toCString : string -> _string8
  val fromCString : _string8 -> string option
end

structure String : STRING =
struct
  type string = string
  type char = char
  val maxSize = ${longest_string}
  val size = _size
  val sub = _sub
  val substring = _slice
  val op ^ = _concat
  val concat = concat
  val str = _str
  val implode = implode
  val explode = explode

  fun extract (s, i, SOME n) = _slice (s, i, n)
    | extract (s, i, NONE) = if i < 0 then raise Subscript else _slice (s, i, _size s - i)
  fun concatWith separator =
    fn [] => "" | first :: rest => concat (first :: map (fn s => _concat (separator, s)) rest)
  fun translate f s = concat (map f (explode s))
  fun map f = translate (fn c => _str (f c))

  fun fields isDelimiter s =
    let
      val n = _size s
      fun go (start, i) =
        if i = n then [_slice (s, start, i - start)]
        else if isDelimiter (_sub (s, i)) then _slice (s, start, i - start) :: go (i + 1, i + 1)
        else go (start, i + 1)
    in
      go (0, 0)
    end
  fun tokens isDelimiter s = List.filter (fn "" => false | _ => true) (fields isDelimiter s)

  fun isPrefix part s = _size part <= _size s andalso _slice (s, 0, _size part) = part
  fun isSuffix part s =
    _size part <= _size s andalso _slice (s, _size s - _size part, _size part) = part
  fun isSubstring part s =
    let
      val n = _size part
      fun go i = i >= 0 andalso (_slice (s, i, n) = part orelse go (i - 1))
    in
      go (_size s - n)
    end

  fun compare (a : string, b) = if a < b then LESS else if a = b then EQUAL else GREATER
  fun collate compare = fn (a, b) => List.collate compare (explode a, explode b)

  fun toString s = translate _Escapes.toML s
  fun toCString s = translate _Escapes.toC s
  val scan = _Escapes.scanStringML
  fun fromString s = StringCvt.scanString scan s
  fun fromCString s = StringCvt.scanString _Escapes.scanStringC s
  val fromCString = fn s => SOME (getOpt (fromCString s, ""))        (* if mlton *)

  val op < : string * string -> bool = op <
  val op <= : string * string -> bool = op <=
  val op > : string * string -> bool = op >
  val op >= : string * string -> bool = op >=
end
