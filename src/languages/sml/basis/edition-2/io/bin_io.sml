signature BIN_IO =
sig
  structure StreamIO : STREAM_IO
    where type vector = Word8Vector.vector
    where type elem = _word8
    where type reader = BinPrimIO.reader
    where type writer = BinPrimIO.writer
    where type pos = _position
${io/imperative_sig.part}
  val openIn : string -> instream
  val openOut : string -> outstream
  val openAppend : string -> outstream
end

structure BinIO : BIN_IO = struct end
