(* Numerals, for the integer structures and for escapes. *)
structure _Digits =
struct
  fun base StringCvt.DEC = 10
    | base StringCvt.HEX = 16
    | base StringCvt.OCT = 8
    | base StringCvt.BIN = 2

  fun show d = _slice ("0123456789ABCDEF", d, 1)

  (* 16 for a character that is no digit. *)
  fun value c =
    if c <= #"9" then (if c >= #"0" then ord c - 48 else 16)
    else if c >= #"a" then (if c <= #"f" then ord c - 87 else 16)
    else if c >= #"A" andalso c <= #"F" then ord c - 55
    else 16

  fun digit (base, getc) =
    fn source =>
      case getc source of
        SOME (c, rest) => (case value c of d => if d < base then SOME (d, rest) else NONE)
      | NONE => NONE

  (* White space, a sign and a numeral: whether it is negative, and its digits folded by `add`. *)
  fun scan (base, add, zero) = fn getc => fn source =>
    let
      val next = digit (base, getc)
      fun skip (a, b, source) =
        case getc source of
          SOME (c, rest) => if c = a orelse c = b then SOME rest else NONE
        | NONE => NONE
      fun afterPrefix source =
        case skip (#"0", #"0", source) of
          NONE => source
        | SOME rest =>
            case skip (#"x", #"X", rest) of
              NONE => source
            | SOME rest => if isSome (next rest) then rest else source
      val start = StringCvt.skipWS getc source
      val (negative, unsigned) =
        case skip (#"~", #"-", start) of
          SOME rest => (true, rest)
        | NONE => (false, getOpt (skip (#"+", #"+", start), start))
      fun go (sum, source) =
        case next source of
          SOME (d, rest) => go (add (sum, d), rest)
        | NONE => SOME (negative, sum, source)
    in
      case next (if base = 16 then afterPrefix unsigned else unsigned) of
        SOME (d, rest) => go (add (zero, d), rest)
      | NONE => NONE
    end
end
