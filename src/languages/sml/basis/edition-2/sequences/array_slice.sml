structure ${Elem}ArraySlice : ${MONO}ARRAY_SLICE =
struct
  structure Whole = ${Elem}Array
  type elem = ${elem}                                                (* if mono plain text wide *)
  type array = Whole.array                                           (* if mono plain text wide *)
  type vector = Whole.vector                                         (* if mono plain text wide *)
  type vector_slice = ${Elem}VectorSlice.slice                       (* if mono plain text wide *)
  datatype slice = _Slice of array * int * int | _NoEquality of exn  (* if mono plain text wide *)
  datatype 'a slice = _Slice of 'a array * int * int | _NoEquality of exn  (* if poly *)

${sequences/slices.part}
  fun update (_Slice (whole, start, n), i, x) =
    if i < 0 orelse i >= n then raise Subscript else Whole.update (whole, start + i, x)
${sequences/updates.part}

  (* By way of a vector, since they may overlap. *)
  fun copy {src, dst, di} = Whole.copyVec {src = vector src, dst = dst, di = di}
  fun copyVec {src, dst, di} =
    Whole.copyVec {src = ${Elem}VectorSlice.vector src, dst = dst, di = di}
end
