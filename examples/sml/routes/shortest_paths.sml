(* Dijkstra's algorithm, for any type of vertex that has a map. *)
functor ShortestPaths (
  type vertex
  structure Map : MAP
  sharing type Map.key = vertex
  val edges : vertex -> (vertex * int) list) =
struct
  type route = {length : int, last : vertex, earlier : vertex list}

  structure Frontier = LeftistHeap (
    type t = route
    fun compare (a : t, b : t) = Int.compare (#length a, #length b))

  fun extend ({length, last, earlier} : route) ((next, distance), frontier) =
    Frontier.insert ({length = length + distance, last = next, earlier = last :: earlier}, frontier)

  fun search (frontier, settled) =
    case Frontier.takeLeast frontier of
      NONE => settled
    | SOME (route as {last, ...}, rest) =>
        if isSome (Map.find (settled, last)) then search (rest, settled)
        else search (foldl (extend route) rest (edges last), Map.insert (settled, last, route))

  fun from start =
    search (Frontier.insert ({length = 0, last = start, earlier = []}, Frontier.empty), Map.empty)
end
