type all = int * string * real * bool
signature S = sig type t datatype d = D of t val x : t end
functor G (structure A : S and B : S sharing type A.t = B.t) :> sig type u val f : A.t -> u end =
  struct datatype u = U of B.t val f = fn x => U x end
structure I = struct type t = int datatype d = D of t val x = 1 end
structure J :> S where type t = int = I
structure X = G (structure A = I and B = J)
structure Y = G (structure A = J and B = I)
val x : X.u = X.f J.x
val y : Y.u ref = ref (Y.f 1)
