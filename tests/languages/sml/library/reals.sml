fun same s : string = s
val exact = Real.fmt StringCvt.EXACT
val nan = 0.0 / 0.0
val finite = [0.0, ~0.0, 0.5, ~1.5, 2.5, 999.9, 1E~7, 0.000015, 123456789012.0, 1E12]
val all = finite @ [Real.posInf, Real.negInf, nan]
val pairs = [(1.0, 2.0), (~0.0, 0.0), (nan, 1.0), (Real.posInf, ~3.0)];

let open StringCvt
in app (fn f => try "fmt" same (Real.fmt f) all) [GEN NONE, GEN (SOME 3), SCI NONE, FIX (SOME 0), EXACT]
end;
try "bad format" same (fn f => Real.fmt f 1.0) [StringCvt.FIX (SOME ~1), StringCvt.GEN (SOME 0)];
try "limits" exact (fn x => x) [Real.maxFinite, Real.minPos, Real.minNormalPos, Math.pi, Math.e];
try "fromString" (option exact) Real.fromString
  ["", "1.", ".5x", " -1.25e+2", "1e", "~0", "1E400", "1e~400", "0.1"];
app (fn f => try "to int" int f (1E30 :: all)) [floor, ceil, round, trunc];
app (fn f => try "to whole" exact f [0.5, ~1.25, 2.75, 1E20, Real.negInf])
  [Real.realFloor, Real.realCeil, Real.realTrunc, Real.realRound];
try "realMod" exact Real.realMod [2.75, ~1.25];
try "toLargeInt" IntInf.toString (Real.toLargeInt IEEEReal.TO_NEGINF) [1E15, ~2.5];
try "real" exact real [0, ~3, most];
try "sign" int Real.sign [~2.0, 0.0, 3.0];
try "signBit" bool Real.signBit finite;
try "isNormal" bool Real.isNormal (Real.minPos :: all);
try "checkFloat" exact Real.checkFloat [1.0, Real.posInf, nan];
try "compare" order Real.compare pairs;
app (fn f => try "test" bool f pairs) [Real.==, Real.!=, Real.?=, Real.unordered, Real.<=];
app (fn f => try "choose" exact f [(1.0, ~2.0), (nan, 1.0), (1.0, nan)]) [Real.min, Real.max];
try "rem" exact Real.rem [(7.5, 2.0), (~7.5, 2.0), (1.0, 0.0), (1E30, 123.0), (5.5, 0.1),
                          (~4.0, 2.0), (1E308, 1E~300), (1.0, Real.negInf)];
try "nextAfter" exact Real.nextAfter [(1.0, 2.0), (1.0, 0.0), (~1.0, 0.0), (3.0, 3.0)];
try "toManExp" (fn {man, exp} => exact man ^ " " ^ int exp) Real.toManExp [0.0, 1.0, ~6.0, 1E~310];
try "fromManExp" exact Real.fromManExp [{man = 0.75, exp = 3}, {man = ~1.0, exp = 2000}];
try "sqrt" exact Math.sqrt [2.0, ~0.0, ~1.0];
try "pow" exact Math.pow [(nan, 0.0), (0.5, Real.negInf), (~0.0, ~3.0), (~2.0, 0.5), (0.0, 2.0)];
try "exact pow" exact Math.pow [(2.0, 10.0), (~3.0, 3.0), (~2.0, ~3.0), (1.5, 2.0), (10.0, 22.0)];
try "ln" exact Math.ln [0.0, ~1.0];
