"""Certified arithmetic on reals and words must agree with the processor's, on seeded operands."""

import ctypes
import math
import operator
import os
import random
import struct
import unittest
from collections.abc import Callable

from library_support import LibraryTest

CASES = int(os.environ.get("TYPECERT_CASES", "60"))
FORMATS = {32: (">f", ">I", 23), 64: (">d", ">Q", 52)}
UNSIGNED = {8: ctypes.c_uint8, 16: ctypes.c_uint16, 32: ctypes.c_uint32, 64: ctypes.c_uint64}
SIGNED = {8: ctypes.c_int8, 16: ctypes.c_int16, 32: ctypes.c_int32, 64: ctypes.c_int64}


def real_of(width: int, bits: int) -> float:
    real, word, _ = FORMATS[width]
    return float(struct.unpack(real, struct.pack(word, bits))[0])


def shown(width: int, x: float) -> str:
    """A double has enough bits that rounding it again gives the right single."""
    real, word, _ = FORMATS[width]
    rounded = ctypes.c_float(x).value if width == 32 else x
    return "nan" if math.isnan(x) else f"{struct.unpack(word, struct.pack(real, rounded))[0]:X}"


def random_real(rng: random.Random, width: int) -> int:
    """Favours zeros, subnormals, infinities, NaN, and numbers close enough to cancel or tie."""
    fraction = FORMATS[width][2]
    top = 2 ** (width - 1 - fraction) - 1
    near_one = top // 2 + rng.randint(-3, 3)
    exponent = rng.choice([0, 1, top - 1, top, rng.randint(0, top), *[near_one] * 5])
    low = rng.choice([0, 1, 2**fraction - 1, *[rng.getrandbits(fraction)] * 4])
    return rng.getrandbits(1) << (width - 1) | exponent << fraction | low


def divide(x: float, y: float) -> float:
    return x / y if y != 0 else x * math.copysign(math.inf, y)


REAL_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "x + y": operator.add,
    "x - y": operator.sub,
    "x * y": operator.mul,
    "x / y": divide,
    "R.Math.sqrt x": lambda x, _: math.nan if x < 0 else math.sqrt(x),
    "if x < y then x else y": lambda x, y: x if x < y else y,
    "R.realMod x": lambda x, _: math.modf(x)[0],
    "R.realRound x": lambda x, _: math.copysign(round(x), x) if math.isfinite(x) else x,
    "R.realFloor x": lambda x, _: math.copysign(math.floor(x), x) if math.isfinite(x) else x,
}


def word_operations(width: int) -> dict[str, Callable[[int, int], int]]:
    return {
        "x + y": operator.add,
        "x - y": operator.sub,
        "x * y": operator.mul,
        "x div W.orb (y, 0w1)": lambda x, y: x // (y | 1),
        "x mod W.orb (y, 0w1)": lambda x, y: x % (y | 1),
        "W.andb (x, y)": operator.and_,
        "W.xorb (x, W.notb y)": lambda x, y: x ^ ~y,
        "W.<< (x, count y)": lambda x, y: x << y % 70,
        "W.>> (x, count y)": lambda x, y: x >> y % 70,
        "W.~>> (x, count y)": lambda x, y: SIGNED[width](x).value >> y % 70,
    }


def table(prelude: str, operations: list[str], operands: list[tuple[int, int]]) -> str:
    """A program that prints a line for each pair, by the prelude's `read` and `show`."""
    pairs = ", ".join(f"(0w{x}, 0w{y})" for x, y in operands)
    return f"""{prelude}
        fun line (x, y) = String.concatWith " " (map show [{", ".join(operations)}])
        val () = app (fn (x, y) => print (line (read x, read y) ^ "\\n")) [{pairs}]"""


class AgainstHardware(LibraryTest):
    def lines(self, program: str) -> list[str]:
        return self.output(self.program(program), "--dialect", "mlton").splitlines()

    def test_reals(self) -> None:
        for width in FORMATS:
            rng = random.Random(width)
            operands = [(random_real(rng, width), random_real(rng, width)) for _ in range(CASES)]
            prelude = f"""structure R = Real{width}
                val read = MLton.Real{width}.castFromWord
                fun show x =
                  if R.isNan x then "nan" else Word{width}.toString (MLton.Real{width}.castToWord x)"""
            expected = [
                " ".join(
                    shown(width, f(real_of(width, x), real_of(width, y)))
                    for f in REAL_OPERATIONS.values()
                )
                for x, y in operands
            ]
            self.assertEqual(self.lines(table(prelude, list(REAL_OPERATIONS), operands)), expected)

    def test_words(self) -> None:
        for width, unsigned in UNSIGNED.items():
            rng = random.Random(width)
            operands = [(rng.getrandbits(width), rng.getrandbits(width)) for _ in range(CASES // 4)]
            operations = word_operations(width)
            prelude = f"""structure W = Word{width}
                fun read (w : W.word) = w
                fun count w = Word.fromLarge (W.toLarge (w mod 0w70))
                val show = W.toString"""
            expected = [
                " ".join(f"{unsigned(f(x, y)).value:X}" for f in operations.values())
                for x, y in operands
            ]
            self.assertEqual(self.lines(table(prelude, list(operations), operands)), expected)

    def test_decimal_text(self) -> None:
        """Python's `repr` has the fewest digits that read back, as `EXACT` must."""
        rng = random.Random(10)
        reals = [abs(real_of(64, random_real(rng, 64))) for _ in range(CASES // 2)]
        reals = [x for x in reals if 0 < x < math.inf]
        texts = ", ".join(f'"{x!r}"' for x in reals)
        lines = self.lines(
            f"""fun line x = String.concatWith " "
                  [Word64.toString (MLton.Real64.castToWord x),
                   Real.fmt (StringCvt.SCI (SOME 8)) x,
                   concat (map Int.toString (#digits (Real.toDecimal x)))]
                val () = app (fn s => print (line (valOf (Real.fromString s)) ^ "\\n")) [{texts}]"""
        )
        expected = []
        for x in reals:
            mantissa, exponent = f"{x:.8e}".split("e")
            digits = repr(x).split("e")[0].replace(".", "").strip("0")
            expected.append(f"{shown(64, x)} {mantissa}E{int(exponent)} {digits}".replace("-", "~"))
        self.assertEqual(lines, expected)


if __name__ == "__main__":
    unittest.main()
