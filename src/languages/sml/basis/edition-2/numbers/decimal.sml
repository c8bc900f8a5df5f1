(* A ratio n / d, with n >= 0 and d > 0, in decimal notation. Ties round to an even digit. *)
structure _Decimal =
struct
  (* 1 for a negative exponent. *)
  fun ten k = _power (10, k)
  fun scaled ((n, d), k) = (n * ten k, d * ten (~ k))
  fun zeros count = StringCvt.padLeft #"0" count ""
  fun pointAfter (digits, count) =
    if count = _size digits then digits
    else concat [_slice (digits, 0, count), ".", _slice (digits, count, _size digits - count)]

  (* The power of ten of the first digit. *)
  fun exponent (0, _) = 0
    | exponent (ratio as (n, d)) =
        let fun down e = if op < (scaled (ratio, ~ e)) then down (e - 1) else e
        in down ((_log2 n - _log2 d + 1) * 30103 div 100000 + 1) end

  (* So many digits, and the power of ten of the first. *)
  fun significant (ratio, count) =
    let
      val e = exponent ratio
      val digits = _Digits.natural (_nearest (scaled (ratio, count - 1 - e)), 10)
    in
      if _size digits > count then (_slice (digits, 0, count), e + 1)
      else (StringCvt.padLeft #"0" count digits, e)
    end

  fun trimmed digits =
    if _size digits > 1 andalso _sub (digits, _size digits - 1) = #"0"
    then trimmed (_slice (digits, 0, _size digits - 1))
    else digits

  (* The fewest digits that `accept` takes for the ratio, the nearest such, and the power of ten of
     the first. It must take 17 digits. If it takes some number it takes more, so this bisects. *)
  fun shortest (ratio, accept) =
    let
      fun try places =
        case scaled (ratio, places) of
          exact as (n, d) =>
            let
              val near = _nearest exact
              val far = if near * d > n then near - 1 else near + 1
            in
              if accept (scaled ((near, 1), ~ places)) then SOME near
              else if accept (scaled ((far, 1), ~ places)) then SOME far
              else NONE
            end
      fun between (low, high) =
        if low = high then low
        else
          case (low + high) div 2 of
            middle => case try middle of NONE => between (middle + 1, high) | _ => between (low, middle)
      val places = case ~ (exponent ratio) of first => between (first, first + 16)
      val digits = _Digits.natural (valOf (try places), 10)
    in
      (trimmed digits, _size digits - 1 - places)
    end

  (* 0.DIGITS times a power of ten. *)
  fun fraction (digits, 0) = "0." ^ digits
    | fraction (digits, e : int) = "0." ^ digits ^ "E" ^ _Digits.signed (_convert (0, e), 10)

  fun withExponent (digits, e : int) =
    pointAfter (digits, 1) ^ "E" ^ _Digits.signed (_convert (0, e), 10)

  fun scientific places ratio = withExponent (significant (ratio, places + 1))

  fun fixed places ratio =
    case StringCvt.padLeft #"0" (places + 1)
                           (_Digits.natural (_nearest (scaled (ratio, places)), 10)) of
      digits => pointAfter (digits, _size digits - places)

  (* MLton takes the shorter notation, and ends an integer without a point. *)
  fun general count ratio =
    let
      val (all, e) = significant (ratio, count)
      val digits = trimmed all
      val n = _size digits
      val ending = ""                                                 (* if mlton *)
      val point = if n = 1 then 0 else 1                              (* if mlton *)
      val plain = ~2 - point <= e andalso e <= n + 1 + point          (* if mlton *)
      val ending = ".0"                                               (* if polyml smlnj *)
      val plain = ~6 <= e andalso e < count                           (* if polyml smlnj *)
    in
      if not plain then withExponent (digits, e)
      else if e < 0 then "0." ^ zeros (~1 - e) ^ digits
      else if e + 1 < n then pointAfter (digits, e + 1)
      else digits ^ zeros (e + 1 - n) ^ ending
    end
end
