structure _MLtonWord${bits} : MLTON_WORD =
struct
  type t = _word${bits}
  fun rol (w : t, count : word) =
    case _convert (0, count mod 0w${bits}) of k => _orb (_shift (w, k), _shift (w, k - ${bits}))
  fun ror (w, count) = rol (w, 0w${bits} - count mod 0w${bits})
  fun bswap (w : t) =
    let
      fun go (0, _, swapped) = swapped
        | go (bytes, w, swapped) =
            go (bytes - 1, _shift (w, ~8), _orb (_shift (swapped, 8), _andb (w, 0wxFF)))
    in
      go (${bits} div 8, w, 0w0)
    end
end
