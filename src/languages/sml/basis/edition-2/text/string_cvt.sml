signature STRING_CVT =
sig
  datatype radix = BIN | OCT | DEC | HEX
  datatype realfmt = SCI of int option | FIX of int option | GEN of int option | EXACT
  type ('a, 'b) reader = 'b -> ('a * 'b) option
  val padLeft : char -> int -> string -> string
  val padRight : char -> int -> string -> string
  val splitl : (char -> bool) -> (char, 'a) reader -> 'a -> string * 'a
  val takel : (char -> bool) -> (char, 'a) reader -> 'a -> string
  val dropl : (char -> bool) -> (char, 'a) reader -> 'a -> 'a
  val skipWS : (char, 'a) reader -> 'a -> 'a
  type cs
  val scanString : ((char, cs) reader -> ('a, cs) reader) -> string -> 'a option
end

structure StringCvt : STRING_CVT =
struct
  datatype cs = Position of int

  fun repeat (_, 0) = ""
    | repeat (s, 1) = s
    | repeat (s, n) = if n mod 2 = 0 then repeat (s ^ s, n div 2) else s ^ repeat (s, n - 1)
  fun padding (c, width, s) =
    if width <= size s then ""
    else if width > ${longest_string} then raise Size
    else repeat (str c, width - size s)
  fun padLeft c width s = padding (c, width, s) ^ s
  fun padRight c width s = s ^ padding (c, width, s)

  fun splitl wanted getc source =
    let
      fun go (source, chars) =
        case getc source of
          SOME (c, rest) => if wanted c then go (rest, c :: chars) else (chars, source)
        | NONE => (chars, source)
      val (chars, rest) = go (source, [])
    in
      (implode (rev chars), rest)
    end
  fun takel wanted getc source = case splitl wanted getc source of (taken, _) => taken
  fun dropl unwanted getc =
    let
      fun go source =
        case getc source of
          SOME (c, rest) => if unwanted c then go rest else source
        | NONE => source
    in
      go
    end
  fun isSpace c = c <= #" " andalso (c = #" " orelse c >= #"\t" andalso c <= #"\r")
  fun skipWS getc = dropl isSpace getc

  fun scanString scan s =
    let
      fun getc (Position i) = if i < size s then SOME (_sub (s, i), Position (i + 1)) else NONE
    in
      case scan getc (Position 0) of SOME (value, _) => SOME value | NONE => NONE
    end
end
