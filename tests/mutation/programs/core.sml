(* The less common phrases of the Core. *)
abstype counter = Count of int
with
  val zero = Count 0
  fun read (Count n) = n
end
local val hidden = (1 : int) in val shown = hidden + read zero end
exception First of int
exception Second = First
val whole as (left, _) = (1, 2)
val {b = picked, ...} = {a = 1, b = "two"}
val rec _ = fn () => ()
val rec (typed : int -> int) = fn n => n
val rec alias as same = fn () => 0
structure S = struct val inside = 3 end
open S
val sum = let open S in inside + left end
val inner = let local val x = 1 in val y = x end in y end
val primitives = (size, op ^, op :=, !, ord)
