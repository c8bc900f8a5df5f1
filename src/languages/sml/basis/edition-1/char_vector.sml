signature MONO_VECTOR =
sig
  type vector
  type elem
  val maxLen : int
  val fromList : elem list -> vector
  val tabulate : int * (int -> elem) -> vector
  val length : vector -> int
  val sub : vector * int -> elem
  val update : vector * int * elem -> vector
  val concat : vector list -> vector
  val appi : (int * elem -> unit) -> vector -> unit
  val app : (elem -> unit) -> vector -> unit
  val mapi : (int * elem -> elem) -> vector -> vector
  val map : (elem -> elem) -> vector -> vector
  val foldli : (int * elem * 'a -> 'a) -> 'a -> vector -> 'a
  val foldri : (int * elem * 'a -> 'a) -> 'a -> vector -> 'a
  val foldl : (elem * 'a -> 'a) -> 'a -> vector -> 'a
  val foldr : (elem * 'a -> 'a) -> 'a -> vector -> 'a
  val findi : (int * elem -> bool) -> vector -> (int * elem) option
  val find : (elem -> bool) -> vector -> elem option
  val exists : (elem -> bool) -> vector -> bool
  val all : (elem -> bool) -> vector -> bool
  val collate : (elem * elem -> order) -> vector * vector -> order
end

structure CharVector : MONO_VECTOR =
struct
  type vector = string
  type elem = char
  val maxLen = String.maxSize
  val fromList = implode
  val length = _size
  val sub = _sub
  val concat = concat
  val map = String.map
  val collate = String.collate
  fun tabulate (n, f) =
    if n > maxLen then raise Size else concat (List.tabulate (n, fn i => _str (f i)))
  fun update (s, i, c) =
    (_sub (s, i); _slice (s, 0, i) ^ _str c ^ _slice (s, i + 1, _size s - i - 1))
  fun mapi f s = tabulate (_size s, fn i => f (i, _sub (s, i)))

  fun chars s = _vector (explode s)
  fun appi f s = Vector.appi f (chars s)
  fun foldli f start s = Vector.foldli f start (chars s)
  fun foldri f start s = Vector.foldri f start (chars s)
  fun findi wanted s = Vector.findi wanted (chars s)
  fun app f s = List.app f (explode s)
  fun foldl f start s = List.foldl f start (explode s)
  fun foldr f start s = List.foldr f start (explode s)
  fun find wanted s = List.find wanted (explode s)
  fun exists holds s = List.exists holds (explode s)
  fun all holds s = List.all holds (explode s)
end
