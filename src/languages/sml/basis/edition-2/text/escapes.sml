(* Characters as Standard ML and C write them, for Char and String. *)
structure _Escapes =
struct
  fun printable c = c >= #" " andalso c <= #"~"

  (* The characters from \a to \r. *)
  fun isNamed c = c >= #"\a" andalso c <= #"\r"
  fun name c = "\\" ^ _slice ("abtnvfr", ord c - 7, 1)
  fun named #"a" = SOME #"\a"
    | named #"b" = SOME #"\b"
    | named #"t" = SOME #"\t"
    | named #"n" = SOME #"\n"
    | named #"v" = SOME #"\v"
    | named #"f" = SOME #"\f"
    | named #"r" = SOME #"\r"
    | named #"\\" = SOME #"\\"
    | named #"\"" = SOME #"\""
    | named _ = NONE

  fun numeric (c, base) =
    concat ("\\" :: map (fn unit => _Digits.digit (ord c div unit mod base)) [base * base, base, 1])

  fun toML c =
    if printable c then (if c = #"\\" orelse c = #"\"" then "\\" ^ str c else str c)
    else if isNamed c then name c
    else if c < #" " then "\\^" ^ str (chr (ord c + 64))
    else numeric (c, 10)

  fun toC #"?" = "\\?"
    | toC #"'" = "\\'"
    | toC c = if printable c orelse isNamed c then toML c else numeric (c, 8)

  (* A character code of at least `least` and at most `most` digits. *)
  fun code (base, least, most, getc, source) =
    let
      fun go (count, sum, source) =
        if sum > 255 then NONE
        else
          case if count = most then NONE else _Scan.digit (base, getc) source of
            SOME (d, rest) => go (count + 1, sum * base + d, rest)
          | NONE => if count < least then NONE else SOME (chr sum, source)
    in
      go (0, 0, source)
    end

  fun control (SOME (c, rest)) =
        if c >= #"@" andalso c <= #"_" then SOME (chr (ord c - 64), rest) else NONE
    | control NONE = NONE

  (* What follows a backslash. *)
  fun escapeML (getc, source) =
    case getc source of
      NONE => NONE
    | SOME (#"^", rest) => control (getc rest)
    | SOME (#"u", rest) => code (16, 4, 4, getc, rest)
    | SOME (c, rest) =>
        case named c of SOME meant => SOME (meant, rest) | NONE => code (10, 3, 3, getc, source)

  fun escapeC (getc, source) =
    case getc source of
      NONE => NONE
    | SOME (#"^", rest) => control (getc rest)
    | SOME (#"x", rest) => code (16, 1, ~1, getc, rest)
    | SOME (c, rest) =>
        case if c = #"?" orelse c = #"'" then SOME c else named c of
          SOME meant => SOME (meant, rest)
        | NONE => code (8, 1, 3, getc, source)

  fun character (escape, getc) =
    fn source =>
      case getc source of
        SOME (#"\\", rest) => escape (getc, rest)
      | SOME (#"\"", _) => NONE  (* if mlton *)
      | SOME (c, rest) => if printable c then SOME (c, rest) else NONE
      | NONE => NONE

  (* White space between two backslashes. *)
  fun gap (getc, source) =
    case getc source of
      SOME (#"\\", inside) =>
        (case (getc inside, getc (StringCvt.skipWS getc inside)) of
           (SOME (#"\\", _), _) => NONE
         | (_, SOME (#"\\", rest)) => SOME rest
         | _ => NONE)
    | _ => NONE
  fun afterGaps (getc, source) =
    case gap (getc, source) of SOME rest => afterGaps (getc, rest) | NONE => source

  fun scanML getc source =
    case character (escapeML, getc) (afterGaps (getc, source)) of
      SOME (c, rest) => SOME (c, afterGaps (getc, rest))
    | NONE => NONE
  fun scanC getc source =
    case getc source of SOME (#"\"", _) => NONE | _ => character (escapeC, getc) source

  (* As many characters as `next` reads. Reading none is a failure unless the source has ended. *)
  fun many (next, getc, source) =
    let
      fun go (chars, source) =
        case next source of
          SOME (c, rest) => go (c :: chars, rest)
        | NONE =>
            if null chars andalso isSome (getc source) then NONE
            else SOME (implode (rev chars), source)
    in
      go ([], source)
    end
  fun scanStringML getc source =
    case (many (scanML getc, getc, source), gap (getc, source)) of
      (NONE, SOME rest) => SOME ("", afterGaps (getc, rest))
    | (result, _) => result
  fun scanStringC getc source = many (scanC getc, getc, source)
end
