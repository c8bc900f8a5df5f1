fun main () = print "Hello, world!\n"
