fun same s : string = s
val large = IntInf.toString
val radixes = [StringCvt.BIN, StringCvt.OCT, StringCvt.DEC, StringCvt.HEX]
fun scanned show scan s =
  option (pair (show, string o Substring.string)) (scan Substring.getc (Substring.full s));

functor Words (W : WORD) =
struct
  val word = W.toString
  val top = W.<< (W.fromInt 1, Word.fromInt (W.wordSize - 1))
  val edges = [W.fromInt 0, W.fromInt 77, top, W.fromInt ~1]
  val pairs = [(top, top), (W.fromInt ~3, W.fromInt 10), (W.fromInt 5, W.fromInt 0)]
  val shifts = map (fn k => (W.fromInt ~77, k)) [0w0, 0w3, Word.fromInt W.wordSize, 0wxFFFFFFFFFF]
  val () = app (fn f => try "binary" word f pairs)
             [W.+, W.-, W.*, W.div, W.mod, W.andb, W.orb, W.xorb, W.min, W.max]
  val () = try "compare" order W.compare pairs
  val () = app (fn f => try "shift" word f ((W.fromInt 77, 0w2) :: shifts)) [W.<<, W.>>, W.~>>]
  val () = app (fn f => try "unary" word f edges) [W.~, W.notb, W.fromLarge o W.toLargeX]
  val () = try "toLarge" LargeWord.toString W.toLarge edges
  val () = app (fn f => try "toLargeInt" large f edges) [W.toLargeInt, W.toLargeIntX]
  val () = try "toIntX" int W.toIntX [W.fromInt 77, W.fromInt ~1]
  val () = try "fromLargeInt" word W.fromLargeInt [~1, 0x123456789ABCDEF0123]
  val () = app (fn radix => try "fmt" same (W.fmt radix) [W.fromInt 0, W.fromInt 77]) radixes
  val () = try "fromString" (option word) W.fromString ["", " 0wxfF", "0X1g", "~1", "g"]
end;
structure A = Words (Word8)
structure B = Words (Word32)
structure C = Words (Word);

try "overflow" (option Word8.toString) Word8.fromString ["FF", "100"];
try "toInt" int Word.toInt [0wx3FFFFFFFFFFFFFFF, 0wx4000000000000000];
try "scan" same (scanned Word.toString (Word.scan StringCvt.DEC)) ["0w12x", "12"];
try "Int32.+" Int32.toString Int32.+ [(1, 2), (2147483647, 1)];
try "Int32.quot" Int32.toString Int32.quot [(~7, 2), (1, 0)];
try "Int32.fromInt" Int32.toString Int32.fromInt [~2147483648, 2147483648];
try "Int32 bounds" (option Int32.toString) (fn x => x) [Int32.minInt, Int32.maxInt];
try "IntInf.<<" large IntInf.<< [(1, 0w70), (~3, 0w2)];
try "IntInf.~>>" large IntInf.~>> [(1024, 0w3), (~7, 0w1), (~7, 0w200)];

val bytes = Word8Vector.tabulate (9, fn i => Word8.fromInt (0xF0 + i))
val hex = Word8Vector.foldr (fn (byte, rest) => Word8.toString byte ^ " " ^ rest) "";
app (fn f => try "subVec" LargeWord.toString (fn i => f (bytes, i)) [0, 1, 4, ~1])
  [PackWord16Big.subVec, PackWord16Little.subVecX, PackWord32Big.subVecX, PackWord32Little.subVec];
try "update" hex
  (fn i => let val a = Word8Array.array (8, 0w0)
           in PackWord32Little.update (a, i, 0wx11223344); Word8Array.vector a end) [1, 2];
try "toBytes" hex (fn f => f ~1.5) [PackRealBig.toBytes, PackRealLittle.toBytes];
try "bytes" string (Byte.bytesToString o Byte.stringToBytes) ["", "a\000\255"];
try "unpack" string Byte.unpackStringVec [Word8VectorSlice.slice (bytes, 7, NONE)];
try "packString" string
  (fn i => let val a = Word8Array.array (3, 0w46)
           in Byte.packString (a, i, Substring.extract ("abc", 1, NONE));
              Byte.unpackString (Word8ArraySlice.full a) end) [0, 1, 2];
