type all = int * string * real * bool
datatype 'a t = N | C of 'a * u and u = U of int t | R of string
val same = fn (x : u) => x = x
abstype h = H of int with val h = H 1 val inside = h = h end
structure S :> sig eqtype e type p val e : e val p : p end =
  struct type e = int type p = real val e = 1 val p = 1.5 end
val test = S.e = S.e
