val roads =
  [("Ash", "Birch", 7), ("Ash", "Cedar", 2), ("Cedar", "Birch", 3), ("Birch", "Elm", 4),
   ("Cedar", "Elm", 9)]

structure Towns = TreeMap (type t = string val compare = String.compare)

structure Routes = ShortestPaths (
  type vertex = string
  structure Map = Towns
  fun edges town =
    List.mapPartial
      (fn (a, b, miles) =>
         if a = town then SOME (b, miles) else if b = town then SOME (a, miles) else NONE)
      roads)

fun describe ({length, last, earlier} : Routes.route) =
  String.concatWith " - " (rev (last :: earlier)) ^ ": " ^ Int.toString length ^ "\n"

val routes = map #2 (Towns.toList (Routes.from "Ash"))

val () = app (print o describe) routes
