(* Integers as text. *)
structure _Digits =
struct
  fun base StringCvt.DEC = 10
    | base StringCvt.HEX = 16
    | base StringCvt.OCT = 8
    | base StringCvt.BIN = 2

  fun digit d = _slice ("0123456789ABCDEF", d, 1)

  val natural : _large * _large -> string =
    let
      fun go (n, base) =
        if n < base then _slice ("0123456789ABCDEF", _convert (0, n), 1)
        else
          _concat (go (n div base, base), _slice ("0123456789ABCDEF", _convert (0, n mod base), 1))
    in
      go
    end
  fun signed (n, base) = if n < 0 then _concat ("~", natural (~ n, base)) else natural (n, base)
end
