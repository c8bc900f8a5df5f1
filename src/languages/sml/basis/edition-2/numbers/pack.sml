signature PACK_WORD =
sig
  val bytesPerElem : int
  val isBigEndian : bool
  val subVec : Word8Vector.vector * int -> _large_word
  val subVecX : Word8Vector.vector * int -> _large_word
  val subArr : Word8Array.array * int -> _large_word
  val subArrX : Word8Array.array * int -> _large_word
  val update : Word8Array.array * int * _large_word -> unit
end

signature PACK_REAL =
sig
  type real
  val bytesPerElem : int
  val isBigEndian : bool
  val toBytes : real -> Word8Vector.vector
  val fromBytes : Word8Vector.vector -> real
  val subVec : Word8Vector.vector * int -> real
  val subArr : Word8Array.array * int -> real
  val update : Word8Array.array * int * real -> unit
end

(* Natural numbers in bytes. A layout is how many there are, and whether the highest is first. *)
structure _Pack =
struct
  fun start (bytes, length, i) =
    if i < 0 orelse i >= length div bytes then raise Subscript else i * bytes
  fun weight ((bytes, big), k) = 8 * (if big then bytes - 1 - k else k)

  fun read (layout as (bytes, _), first, sub : int -> _word8) =
    let
      fun go k : _large =
        if k = bytes then 0
        else _shift (_convert (0, sub (first + k)), weight (layout, k)) + go (k + 1)
    in
      go 0
    end
  fun subVec (layout as (bytes, _), v, i) =
    read (layout, start (bytes, Word8Vector.length v, i), fn k => Word8Vector.sub (v, k))
  fun subArr (layout as (bytes, _), a, i) =
    read (layout, start (bytes, Word8Array.length a, i), fn k => Word8Array.sub (a, k))

  fun toBytes (layout as (bytes, _), n : _large) =
    Word8Vector.tabulate (bytes, fn k => _convert (0w0, _shift (n, ~ (weight (layout, k)))))
  fun update (layout as (bytes, _), a, i, n) =
    Word8Array.copyVec
      {src = toBytes (layout, n), dst = a, di = start (bytes, Word8Array.length a, i)}
end
