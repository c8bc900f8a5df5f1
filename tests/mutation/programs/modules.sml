(* Each phrase of Modules. *)
signature ITEM = sig type t val item : t exception Missing end
signature BOTH =
sig
  include ITEM
  type u
  sharing type t = u
  structure A : ITEM and B : ITEM
  sharing A = B
end
structure Item = struct type t = int val item = 1 exception Missing end
functor Pair (X : ITEM) : BOTH where type t = X.t =
struct
  open X
  type u = t
  structure A = X and B = X
end
structure P = let structure Copy = Item in Pair (Copy) end
local structure Hidden = P.A in structure Shown :> ITEM = Hidden end
val item = Shown.item
