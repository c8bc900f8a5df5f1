fun triangle 0 = 0
  | triangle n = n + triangle (n - 1)

fun main () = print (Int.toString (triangle 100) ^ "\n")
