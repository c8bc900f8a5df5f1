structure _Unsafe${Elem}Vector : _UNSAFE_MONO_VECTOR =
struct
  type vector = ${Elem}Vector.vector
  type elem = ${Elem}Vector.elem
  val sub = ${Elem}Vector.sub
end

structure _Unsafe${Elem}Array : _UNSAFE_MONO_ARRAY =
struct
  type array = ${Elem}Array.array
  type elem = ${Elem}Array.elem
  val sub = ${Elem}Array.sub
  val update = ${Elem}Array.update
end
