signature IMPERATIVE_IO =
sig
  structure StreamIO : STREAM_IO
${io/imperative_sig.part}
end

functor PrimIO (X : sig
  structure Vector : MONO_VECTOR
  structure VectorSlice : MONO_VECTOR_SLICE
  structure Array : MONO_ARRAY
  structure ArraySlice : MONO_ARRAY_SLICE
  sharing type Vector.elem = VectorSlice.elem = Array.elem = ArraySlice.elem
  sharing type Vector.vector = VectorSlice.vector = Array.vector = ArraySlice.vector
  sharing type VectorSlice.slice = ArraySlice.vector_slice
  sharing type Array.array = ArraySlice.array
  val someElem : Vector.elem
  eqtype pos
  val compare : pos * pos -> order
end) : PRIM_IO =
struct
  type elem = X.Vector.elem
  type vector = X.Vector.vector
  type vector_slice = X.VectorSlice.slice
  type array = X.Array.array
  type array_slice = X.ArraySlice.slice
  type pos = X.pos
end

functor StreamIO (X : sig
  structure PrimIO : PRIM_IO
  structure Vector : MONO_VECTOR
  structure Array : MONO_ARRAY
  sharing type PrimIO.elem = Vector.elem = Array.elem
  sharing type PrimIO.vector = Vector.vector = Array.vector
  sharing type PrimIO.array = Array.array
  val someElem : PrimIO.elem
end) : STREAM_IO =
struct
  type elem = X.PrimIO.elem
  type vector = X.PrimIO.vector
  type reader = X.PrimIO.reader
  type writer = X.PrimIO.writer
  type pos = X.PrimIO.pos
end

functor ImperativeIO (X : sig
  structure StreamIO : STREAM_IO
  structure Vector : MONO_VECTOR
  structure Array : MONO_ARRAY
  sharing type StreamIO.elem = Vector.elem = Array.elem
  sharing type StreamIO.vector = Vector.vector = Array.vector
end) : IMPERATIVE_IO =
struct
  structure StreamIO = X.StreamIO
end
