val large = IntInf.toString
val pairs : (IntInf.int * IntInf.int) list = [(7, 2), (~7, 2), (7, ~2), (~12, ~5), (1, 0)];

try "toLarge" large Int.toLarge [0, ~1, 6, least];
try "fromLarge" int Int.fromLarge [~5, 4611686018427387903, 4611686018427387904];
try "divMod" (pair (large, large)) IntInf.divMod pairs;
try "quotRem" (pair (large, large)) IntInf.quotRem pairs;
try "compare" order IntInf.compare pairs;
try "pow" large IntInf.pow [(2, 70), (~3, 3), (0, 0), (0, ~1), (~1, ~3), (2, ~1)];
try "log2" int IntInf.log2 [0, 1, 65535, 65536, 1180591620717411303424];
try "andb" large IntInf.andb pairs;
try "orb" large IntInf.orb pairs;
try "xorb" large IntInf.xorb pairs;
try "notb" large IntInf.notb [0, ~8];
try "fmt" string (IntInf.fmt StringCvt.HEX) [0, ~255];
try "fromString" (option large) LargeInt.fromString ["", "~12345678901234567890x"];
