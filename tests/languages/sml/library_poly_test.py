"""Certified runs must print what Poly/ML prints: library tests, examples and generated programs."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import library_generator

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[2] / "examples/sml"
BIN = Path(os.environ["TYPECERT_BUILD"]) / "bin"
SEEDS = range(int(os.environ.get("TYPECERT_SEEDS", "25")))


def run(*command):
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)


class AgainstPoly(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, text):
        source = self.folder / "program.sml"
        source.write_text(text)
        return source

    def certified_output(self, *sources):
        certificate = self.folder / "run.cert"
        made = run(BIN / "typecert", "certify", "--eval", "--json", "-o", certificate, *sources)
        report = json.loads(made.stdout)
        self.assertEqual(made.returncode, 0, report.get("error"))
        self.assertIsNone(report["exception"])
        checked = run(BIN / "typecert-check", certificate)
        self.assertEqual(checked.returncode, 0, checked.stderr)
        return report["output"]

    def poly_output(self, *sources):
        ran = run("poly", "--script", self.write(";\n".join(s.read_text() for s in sources)))
        self.assertEqual(ran.returncode, 0, ran.stdout)
        self.assertTrue(ran.stdout)
        return ran.stdout.decode()

    def test_library(self):
        show = HERE / "library/show.sml"
        for name in ["lists", "numbers", "large", "text", "sequences"]:
            with self.subTest(name):
                sources = [show, HERE / f"library/{name}.sml"]
                self.assertEqual(self.certified_output(*sources), self.poly_output(*sources))

    def test_the_basis_outranks_poly(self):
        """Poly/ML 5.7.1 raises Overflow for these."""
        for call in [
            "List.nth ([1], least)",
            "List.take ([1], least)",
            'String.extract ("a", least, NONE)',
            'Substring.substring ("a", 1, most)',
        ]:
            with self.subTest(call):
                source = self.write(
                    "val (least, most) = (valOf Int.minInt, valOf Int.maxInt)\n"
                    f"val () = ignore ({call}) handle e => print (exnName e)"
                )
                self.assertEqual(self.certified_output(source), "Subscript")

    def test_examples(self):
        sources = sorted(EXAMPLES.glob("*.sml"))
        self.assertTrue(sources)
        for source in sources:
            with self.subTest(source.name):
                self.assertEqual(self.certified_output(source), self.poly_output(source))

    def test_example_of_several_files(self):
        basis = EXAMPLES / "routes/routes.mlb"
        names = [line for line in basis.read_text().split("\n") if line.endswith((".sml", ".sig"))]
        expected = self.poly_output(*(basis.parent / name for name in names))
        self.assertEqual(self.certified_output(basis), expected)

    def test_generated_programs(self):
        for seed in SEEDS:
            with self.subTest(seed=seed):
                source = self.write(library_generator.program(seed))
                _, start, rest = self.poly_output(source).partition("START\n")
                self.assertEqual(self.certified_output(source), start + rest)


if __name__ == "__main__":
    unittest.main()
