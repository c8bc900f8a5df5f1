signature ${MONO}ARRAY_SLICE =
sig
  type elem          (* if mono *)
  type array         (* if mono *)
  type vector        (* if mono *)
  type vector_slice  (* if mono *)
  type ${t}
  val copyVec : {src : 'a VectorSlice.slice, dst : 'a array, di : int} -> unit  (* if poly *)
  val copyVec : {src : vector_slice, dst : array, di : int} -> unit             (* if mono *)
${sequences/slices_sig.part}
${sequences/updates_sig.part}
${sequences/traversals_sig.part}
end
