"""Certificates of earlier releases still prove what they proved. freeze.py writes the samples."""
import json
import unittest

from harness import ROOT, Case

HERE = ROOT / "tests/frozen"


class Frozen(Case):
    def test_each_calculus_has_samples(self):
        self.assertEqual({path.parent.name for path in HERE.glob("*/*.json")},
                         {path.parent.name for path in ROOT.glob("schemas/*/main.rules")})

    def test_each_sample_is_accepted_with_the_same_claims(self):
        for record in sorted(HERE.glob("*/*.json")):
            expected = json.loads(record.read_bytes())
            program = HERE / "programs" / expected.pop("program")
            for certificate in record.with_suffix(".cert"), record.with_suffix(".cert.xml"):
                with self.subTest(certificate):
                    report = self.json(f"typecert-check '{certificate}'")
                    self.assertEqual({key: report[key] for key in expected}, expected)
                    self.json(f"typecert audit '{certificate}' '{program}'")


if __name__ == "__main__":
    unittest.main()
