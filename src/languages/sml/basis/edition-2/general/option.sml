signature OPTION =
sig
  datatype 'a option = NONE | SOME of 'a
  exception Option
  val getOpt : 'a option * 'a -> 'a
  val isSome : 'a option -> bool
  val valOf : 'a option -> 'a
  val filter : ('a -> bool) -> 'a -> 'a option
  val join : 'a option option -> 'a option
  val app : ('a -> unit) -> 'a option -> unit
  val map : ('a -> 'b) -> 'a option -> 'b option
  val mapPartial : ('a -> 'b option) -> 'a option -> 'b option
  val compose : ('a -> 'b) * ('c -> 'a option) -> 'c -> 'b option
  val composePartial : ('a -> 'b option) * ('c -> 'a option) -> 'c -> 'b option
end

structure Option : OPTION =
struct
  datatype option = datatype option
  exception Option = Option
  val getOpt = getOpt
  val isSome = isSome
  val valOf = valOf
  fun filter keep x = if keep x then SOME x else NONE
  fun join (SOME inner) = inner
    | join NONE = NONE
  fun app f = fn SOME x => f x | NONE => ()
  fun map f = fn SOME x => SOME (f x) | NONE => NONE
  fun mapPartial f = fn SOME x => f x | NONE => NONE
  fun compose (f, g) = fn x => map f (g x)
  fun composePartial (f, g) = fn x => mapPartial f (g x)
end
