signature MONO_ARRAY =
sig
  eqtype array
  type elem
  type vector
  val maxLen : int
  val array : int * elem -> array
  val fromList : elem list -> array
  val tabulate : int * (int -> elem) -> array
  val length : array -> int
  val sub : array * int -> elem
  val update : array * int * elem -> unit
  val vector : array -> vector
  val copy : {src : array, dst : array, di : int} -> unit
  val copyVec : {src : vector, dst : array, di : int} -> unit
  val appi : (int * elem -> unit) -> array -> unit
  val app : (elem -> unit) -> array -> unit
  val modifyi : (int * elem -> elem) -> array -> unit
  val modify : (elem -> elem) -> array -> unit
  val foldli : (int * elem * 'a -> 'a) -> 'a -> array -> 'a
  val foldri : (int * elem * 'a -> 'a) -> 'a -> array -> 'a
  val foldl : (elem * 'a -> 'a) -> 'a -> array -> 'a
  val foldr : (elem * 'a -> 'a) -> 'a -> array -> 'a
  val findi : (int * elem -> bool) -> array -> (int * elem) option
  val find : (elem -> bool) -> array -> elem option
  val exists : (elem -> bool) -> array -> bool
  val all : (elem -> bool) -> array -> bool
  val collate : (elem * elem -> order) -> array * array -> order
end

structure CharArray : MONO_ARRAY =
struct
  type array = char array
  type elem = char
  type vector = string
  val maxLen = Array.maxLen
  val array = Array.array
  val fromList = Array.fromList
  val tabulate = Array.tabulate
  val length = Array.length
  val sub = Array.sub
  val update = Array.update
  fun vector a = CharVector.tabulate (Array.length a, fn i => Array.sub (a, i))
  val copy = Array.copy
  fun copyVec {src, dst, di} = Array.copyVec {src = _vector (explode src), dst = dst, di = di}
  val appi = Array.appi
  val app = Array.app
  val modifyi = Array.modifyi
  val modify = Array.modify
  val foldli = Array.foldli
  val foldri = Array.foldri
  val foldl = Array.foldl
  val foldr = Array.foldr
  val findi = Array.findi
  val find = Array.find
  val exists = Array.exists
  val all = Array.all
  val collate = Array.collate
end
