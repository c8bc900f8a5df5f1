signature ${MONO}ARRAY =
sig
  type 'a array = 'a array     (* if poly *)
  type 'a vector = 'a _vector  (* if poly *)
  eqtype array                 (* if mono *)
  type elem                    (* if mono *)
  type vector                  (* if mono *)
  val maxLen : int
  val array : int * ${elem} -> ${t}
  val fromList : ${elem} list -> ${t}
  val tabulate : int * (int -> ${elem}) -> ${t}
  val length : ${t} -> int
  val sub : ${t} * int -> ${elem}
  val vector : ${t} -> ${a}vector
  val copyVec : {src : ${a}vector, dst : ${t}, di : int} -> unit
${sequences/updates_sig.part}
${sequences/traversals_sig.part}
end
