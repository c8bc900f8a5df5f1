functor Stack (type t) :> STACK where type item = t =
struct
  type item = t
  datatype stack = Stack of item list
  type depth = int
  type name = string
  val empty = Stack []
  fun x ++ (Stack xs) = Stack (x :: xs)
  fun depth (Stack xs) = length xs
end
