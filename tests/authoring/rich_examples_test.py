"""Coq proves what F-sub and Featherweight Java certify. HOL Light's own test has them too."""
import unittest

from harness import ROOT, Case


class RichExamples(Case):
    def test_coq_accepts_both(self) -> None:
        for name, goal in (("fsub", "self-application"), ("fj", "pair")):
            folder = ROOT / "examples" / name
            rules = f"--rules {folder}/{name}.rules"
            self.json(f"typecert derive {rules} @{folder}/{goal}.goal -o a.cert")
            self.assertEqual(self.json(f"typecert validate {rules} a.cert --with coq")["calculus"], name)


if __name__ == "__main__":
    unittest.main()
