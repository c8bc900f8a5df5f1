signature S = sig type t datatype d = D of t val x : t end
functor G (structure A : S and B : S sharing type A.t = B.t) :> sig type u val f : A.t -> u end =
  struct datatype u = U of B.t val f = fn x => U x end
structure I = struct type t = int datatype d = D of t val x = 1 end
structure J :> S where type t = int = I
structure X = G (structure A = I and B = J)
structure Y = G (structure A = J and B = I)
val x : X.u = X.f J.x
val y : Y.u ref = ref (Y.f 1)
signature MORE =
sig
  type 'a u
  eqtype e
  type pair = e * e
  datatype truth = datatype bool
  sharing type e = e
  type p
  sharing type p = e
  val apply : ('a -> 'b) -> {from : 'a} -> 'b u
end
structure Again :> S = J
structure Once : S = Again
functor Twice (X : S) : S = X
structure T = Twice (Twice (I))
datatype copy = datatype I.d
signature PLAIN = sig type t end
structure Opening : sig val x : int include PLAIN end = I
