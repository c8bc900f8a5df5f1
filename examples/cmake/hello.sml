fun main () = print (greeting "world")
