(* The pieces that `scan` functions are made of. Each gives what is left of the source. *)
structure _Scan =
struct
  fun spelling same (text, getc, source) =
    let
      fun go (i, source) =
        if i = _size text then SOME source
        else
          case getc source of
            SOME (c, rest) => if same (c, _sub (text, i)) then go (i + 1, rest) else NONE
          | NONE => NONE
    in
      go (0, source)
    end
  fun literal query = spelling (op =) query
  (* Lower-case letters, in either case. *)
  fun word query = spelling (fn (c, letter) => c = letter orelse _ord c + 32 = _ord letter) query

  (* Whether a minus sign comes next. *)
  fun sign (getc, source) =
    case getc source of
      SOME (#"~", rest) => (true, rest)
    | SOME (#"-", rest) => (true, rest)
    | SOME (#"+", rest) => (false, rest)
    | _ => (false, source)

  (* 16 for a character that is no digit. *)
  fun value c =
    if c <= #"9" then (if c >= #"0" then _ord c - 48 else 16)
    else if c >= #"a" then (if c <= #"f" then _ord c - 87 else 16)
    else if c >= #"A" andalso c <= #"F" then _ord c - 55
    else 16

  fun digit (base, getc) =
    fn source =>
      case getc source of
        SOME (c, rest) => (case value c of d => if d < base then SOME (d, rest) else NONE)
      | NONE => NONE

  fun digits (base, getc, source) =
    let
      val next = digit (base, getc)
      fun go (found, source) =
        case next source of SOME (d, rest) => go (d :: found, rest) | NONE => (rev found, source)
    in
      go ([], source)
    end

  fun number (base, digits) =
    let
      val base : _large = _convert (0, base)
      fun go (sum, d :: rest) = go (sum * base + _convert (base, d : int), rest)
        | go (sum, _) = sum
    in
      go (0, digits)
    end

  (* Digits, after the first of the prefixes that digits follow, if there is one. *)
  fun natural (base, [], getc, source) =
        (case digits (base, getc, source) of
           ([], _) => NONE
         | (found, rest) => SOME (number (base, found), rest))
    | natural (base, prefix :: others, getc, source) =
        case Option.mapPartial (fn rest => natural (base, [], getc, rest))
                               (literal (prefix, getc, source)) of
          NONE => natural (base, others, getc, source)
        | found => found

  fun signed (base, getc, source) =
    let val (negative, rest) = sign (getc, source)
    in
      case natural (base, if base = 16 then ["0x", "0X"] else [], getc, rest) of
        SOME (n, rest) => SOME (if negative then ~ n else n, rest)
      | NONE => NONE
    end

  (* The digits before and after a decimal point. The point belongs only if a digit follows. *)
  fun decimal (getc, source) =
    let
      val (whole, rest) = digits (10, getc, source)
      val (fraction, last) =
        case getc rest of SOME (#".", next) => digits (10, getc, next) | _ => ([], rest)
    in
      if not (null fraction) then SOME (whole, fraction, last)
      else if null whole then NONE
      else SOME (whole, [], rest)
    end
end
