signature _UNSAFE_MONO_VECTOR =
sig
  type vector
  type elem
  val sub : vector * int -> elem
  val create : int -> vector               (* if smlnj *)
  val update : vector * int * elem -> unit (* if smlnj *)
end

signature _UNSAFE_MONO_ARRAY =
sig
  type array
  type elem
  val create : int -> array
  val sub : array * int -> elem
  val update : array * int * elem -> unit
end
