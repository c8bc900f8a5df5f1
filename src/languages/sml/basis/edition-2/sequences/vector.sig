signature ${MONO}VECTOR =
sig
  eqtype 'a vector  (* if poly *)
  type vector       (* if mono *)
  type elem         (* if mono *)
  val maxLen : int
  val fromList : ${elem} list -> ${t}
  val tabulate : int * (int -> ${elem}) -> ${t}
  val length : ${t} -> int
  val sub : ${t} * int -> ${elem}
  val update : ${t} * int * ${elem} -> ${t}
  val concat : ${t} list -> ${t}
${sequences/maps_sig.part}
${sequences/traversals_sig.part}
end
