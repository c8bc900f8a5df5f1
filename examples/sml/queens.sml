(* The first placement of six queens, by backtracking with a failure continuation. *)

fun safe (column, placed) =
  let
    fun clear (_, []) = true
      | clear (distance, other :: rest) =
          other <> column andalso abs (other - column) <> distance
          andalso clear (distance + 1, rest)
  in
    clear (1, placed)
  end

fun queens n =
  let
    fun place (row, column, placed, retry) =
      if row = n then SOME (rev placed)
      else if column = n then retry ()
      else
        let fun next () = place (row, column + 1, placed, retry)
        in if safe (column, placed) then place (row + 1, 0, column :: placed, next) else next () end
  in
    place (0, 0, [], fn () => NONE)
  end

fun draw n column = CharVector.tabulate (n, fn i => if i = column then #"Q" else #".") ^ "\n"

val solution = queens 6

val () = Option.app (app (print o draw 6)) solution
