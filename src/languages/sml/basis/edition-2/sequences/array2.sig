signature ${MONO}ARRAY2 =
sig
  eqtype ${t}
  type elem                                       (* if mono *)
  type vector                                     (* if mono *)
  type ${a}region = {base : ${t}, row : int, col : int, nrows : int option, ncols : int option}
  datatype traversal = RowMajor | ColMajor        (* if poly *)
  datatype traversal = datatype Array2.traversal  (* if mono *)
  val array : int * int * ${elem} -> ${t}
  val fromList : ${elem} list list -> ${t}
  val tabulate : traversal -> int * int * (int * int -> ${elem}) -> ${t}
  val sub : ${t} * int * int -> ${elem}
  val update : ${t} * int * int * ${elem} -> unit
  val dimensions : ${t} -> int * int
  val nCols : ${t} -> int
  val nRows : ${t} -> int
  val row : ${t} * int -> ${a}vector
  val column : ${t} * int -> ${a}vector
  val copy : {src : ${a}region, dst : ${t}, dst_row : int, dst_col : int} -> unit
  val appi : traversal -> (int * int * ${elem} -> unit) -> ${a}region -> unit
  val app : traversal -> (${elem} -> unit) -> ${t} -> unit
  val foldi : traversal -> (int * int * ${elem} * 'b -> 'b) -> 'b -> ${a}region -> 'b
  val fold : traversal -> (${elem} * 'b -> 'b) -> 'b -> ${t} -> 'b
  val modifyi : traversal -> (int * int * ${elem} -> ${elem}) -> ${a}region -> unit
  val modify : traversal -> (${elem} -> ${elem}) -> ${t} -> unit
end
