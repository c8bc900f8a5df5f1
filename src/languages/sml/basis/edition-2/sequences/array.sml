(* An array is a vector of cells, with a reference that gives even an empty one its identity. *)
structure ${Elem}Array : ${MONO}ARRAY =
struct
  type array = ${elem} array                                 (* if plain *)
  datatype array = _Array of unit ref * ${elem} ref _vector  (* if mono text wide *)
  type elem = ${elem}                                        (* if mono plain text wide *)
  type vector = ${Elem}Vector.vector                         (* if mono plain text wide *)
  val maxLen = ${longest_vector}

  fun array (n, x) =
    let fun go 0 = [] | go n = ref x :: go (n - 1)
    in if n < 0 orelse n > maxLen then raise Size else _Array (ref (), _vector (go n)) end
  fun fromList xs = _Array (ref (), _vector (map ref xs))
  fun tabulate (n, f) =
    let fun go i = if i < n then ref (f i) :: go (i + 1) else []
    in if n < 0 orelse n > maxLen then raise Size else _Array (ref (), _vector (go 0)) end
  fun length (_Array (_, cells)) = _vector_length cells
  fun sub (_Array (_, cells), i) = case _vector_sub (cells, i) of ref x => x
  fun update (_Array (_, cells), i, x) = _vector_sub (cells, i) := x

${sequences/traversals.part}
${sequences/updates.part}

  fun copyVec {src, dst, di} =
    if di < 0 orelse di > length dst - ${Elem}Vector.length src then raise Subscript
    else ${Elem}Vector.appi (fn (i, x) => update (dst, di + i, x)) src
  (* If they are one array, it fits only onto itself. *)
  fun copy {src, dst, di} =
    if di < 0 orelse di > length dst - length src then raise Subscript
    else appi (fn (i, x) => update (dst, di + i, x)) src
end
