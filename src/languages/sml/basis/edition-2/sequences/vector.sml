structure ${Elem}Vector : ${MONO}VECTOR =
struct
  type 'a vector = 'a vector                            (* if poly *)
  type vector = ${elem} vector                          (* if plain *)
  val fromList = _vector                                (* if poly plain *)
  val length = _vector_length                           (* if poly plain *)
  val sub = _vector_sub                                 (* if poly plain *)

  datatype vector = _Vector of ${elem} _vector          (* if mono *)
  fun fromList xs = _Vector (_vector xs)                (* if mono *)
  fun length (_Vector v) = _vector_length v             (* if mono *)
  fun sub (_Vector v, i) = _vector_sub (v, i)           (* if mono *)

  type vector = string                                  (* if text *)
  val fromList = implode                                (* if text *)
  val length = _size                                    (* if text *)
  val sub = _sub                                        (* if text *)

  type vector = WideString.string                       (* if wide *)
  val fromList = WideString.implode                     (* if wide *)
  val length = WideString.size                          (* if wide *)
  val sub = WideString.sub                              (* if wide *)

  type elem = ${elem}                                   (* if mono plain text wide *)
  val maxLen = ${longest_vector}                        (* if poly mono plain wide *)
  val maxLen = ${longest_string}                        (* if text *)
  fun tabulate (n, f) = if n > maxLen then raise Size else fromList (List.tabulate (n, f))

${sequences/traversals.part}
${sequences/maps.part}
  fun update (v, i, new) = (sub (v, i); mapi (fn (j, old) => if i = j then new else old) v)
end
