(* Exceptions for errors, for early exit and for backtracking. *)

exception Overdrawn of {balance : int, wanted : int}

fun withdraw (balance, wanted) =
  if wanted > balance then raise Overdrawn {balance = balance, wanted = wanted}
  else balance - wanted

val shortfall =
  (foldl (fn (wanted, balance) => withdraw (balance, wanted)) 100 [30, 50, 45]; 0)
  handle Overdrawn {balance, wanted} => wanted - balance

(* Each call makes a new exception, so nested searches cannot catch each other's. *)
fun firstSuch (wanted : 'a -> bool) items =
  let exception Found of 'a
  in (app (fn x => if wanted x then raise Found x else ()) items; NONE) handle Found x => SOME x end

val row = firstSuch (isSome o firstSuch (fn n => n < 0)) [[1, 2], [3, ~4], [~5]]

exception Stuck

fun change (_, 0) = []
  | change ([], _) = raise Stuck
  | change (coin :: coins, amount) =
      if coin > amount then change (coins, amount)
      else coin :: change (coin :: coins, amount - coin) handle Stuck => change (coins, amount)

fun factorial 0 = 1
  | factorial n = n * factorial (n - 1)

val tooLarge = Int.toString (factorial 21) handle Overflow => "21! overflows"

val () = print (String.concatWith " + " (map Int.toString (change ([5, 2], 16))) ^ " = 16\n")
val () = print (tooLarge ^ "\n")
