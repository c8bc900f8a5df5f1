"""A small file cannot make the checker take much memory or print much."""
import unittest

from certificates import Writer
from harness import Case

RULES = """calculus t version 1
sort e = Num(int) | Pair(e, e)
claim both(in e, in int)
rule --- Both both(e, n)
"""


class Strangers(Case):
    def check(self, writer: Writer, status: int = 0) -> dict:
        self.write("t.rules", RULES)
        self.write("a.cert", writer.finish())
        return self.json("ulimit -v 400000; typecert-check a.cert --rules t.rules", status)

    def test_a_repeated_claim_is_listed_once(self) -> None:
        writer = Writer()
        one = writer.integer(1)
        term = writer.term("Num", one)
        for _ in range(50):
            term = writer.term("Pair", term, term)
        for _ in range(3):
            writer.claim(writer.step("Both", term, one), 300_000)
        self.assertEqual(len(self.check(writer)["claims"]), 1)

    def test_many_claims_on_one_long_term_are_named_by_their_hashes(self) -> None:
        writer = Writer()
        term = writer.term("Num", writer.integer("7" * 1_000_000))
        for n in range(50_000):
            writer.claim(writer.step("Both", term, writer.integer(n)))
        report = self.check(writer)
        self.assertEqual(len(set(report["claims_sha256"])), 50_000)
        self.assertEqual(report["claims"][5000], f"both(Num({'7' * 396}…, 5000)")
        self.assertEqual((report["claims"][-1], report["claims_shortened"][-1]), ("…", True))

    def test_a_huge_integer_is_refused_unread_behind_a_leading_zero(self) -> None:
        writer = Writer()
        writer.integer("0" + "9" * 120_000_000)
        self.assertIn("--max-integer-bits", self.check(writer, 3)["error"]["message"])


if __name__ == "__main__":
    unittest.main()
