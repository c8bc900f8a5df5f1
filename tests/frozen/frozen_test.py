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

    def test_a_false_claim_of_version_1_is_derivable_but_fails_the_audit(self):
        reasons = {
            "closure-context": "types a closure otherwise",
            "forged-name": "that nothing declares",
            "free-realisation": "a representation that the program does not give it",
            "functor-forged-parameter": "",
            "one-scope-type": "is not what inference finds",
            "one-scope-value": "as its ML Basis files scope it",
            "overloading-default": "",
            "sequential-type-specs": "",
            "unread-use": "",
        }
        certificates = sorted((HERE / "forgeries").glob("*.cert*"))
        self.assertEqual([path.name.split(".")[0] for path in certificates], list(reasons))
        for certificate in certificates:
            name = certificate.name.split(".")[0]
            [source] = certificate.parent.glob(f"{name}.[sm][ml][lb]")
            with self.subTest(name):
                self.json(f"typecert-check '{certificate}'")
                error = self.error(f"cd '{source.parent}' && typecert audit {certificate.name} {source.name}", 1)
                self.assertIn(reasons[name], error["message"])
                # Without a reason above, it is the program that is ill typed.
                self.assertEqual("step" in error, reasons[name] != "")


if __name__ == "__main__":
    unittest.main()
