structure ${Elem}VectorSlice : ${MONO}VECTOR_SLICE =
struct
  structure Whole = ${Elem}Vector
  type elem = ${elem}                                                  (* if mono plain text wide *)
  type vector = Whole.vector                                           (* if mono plain text wide *)
  datatype 'a slice = _Slice of 'a vector * int * int | _NoEquality of exn  (* if poly *)
  datatype slice = _Slice of vector * int * int | _NoEquality of exn    (* if mono plain wide *)
  type slice = substring                                                (* if text *)

${sequences/slices.part}
  val tabulate = Whole.tabulate
  val fromList = Whole.fromList
  fun vector s = tabulate (length s, fn i => sub (s, i))
${sequences/maps.part}
end
