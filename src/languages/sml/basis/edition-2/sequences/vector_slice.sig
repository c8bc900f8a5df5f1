signature ${MONO}VECTOR_SLICE =
sig
  type elem    (* if mono *)
  type vector  (* if mono *)
  type ${t}
  val concat : ${t} list -> ${a}vector
${sequences/slices_sig.part}
${sequences/maps_sig.part}
${sequences/traversals_sig.part}
end
