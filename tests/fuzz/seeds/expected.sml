structure S = struct datatype t = A | B of int fun f x = (x, A) end
val n = 0w1
sig structure S : sig eqtype t val f : int -> int * t end val n : word end
