"""Certified runs must print what Poly/ML prints: library tests, examples and generated programs."""

import os
import unittest
from pathlib import Path

import library_generator
from library_support import LibraryTest

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[2] / "examples/sml"
SEEDS = range(int(os.environ.get("TYPECERT_SEEDS", "25")))
TOPICS = "lists numbers large words reals text sequences slices system".split()


class AgainstPoly(LibraryTest):
    def test_library(self) -> None:
        show = HERE / "library/show.sml"
        for name in TOPICS:
            with self.subTest(name):
                sources = [show, HERE / f"library/{name}.sml"]
                self.assertEqual(self.output(*sources), self.poly_output(*sources))

    def test_the_basis_outranks_poly(self) -> None:
        """Poly/ML 5.7.1 raises Overflow for these."""
        for call in [
            "List.nth ([1], least)",
            "List.take ([1], least)",
            'String.extract ("a", least, NONE)',
            'Substring.substring ("a", 1, most)',
        ]:
            with self.subTest(call):
                source = self.program(
                    "val (least, most) = (valOf Int.minInt, valOf Int.maxInt)\n"
                    f"val () = ignore ({call}) handle e => print (exnName e)"
                )
                self.assertEqual(self.output(source), "Subscript")

    def test_examples(self) -> None:
        sources = sorted(EXAMPLES.glob("*.sml"))
        self.assertTrue(sources)
        for source in sources:
            with self.subTest(source.name):
                self.assertEqual(self.output(source), self.poly_output(source))

    def test_example_of_several_files(self) -> None:
        basis = EXAMPLES / "routes/routes.mlb"
        names = [line for line in basis.read_text().split("\n") if line.endswith((".sml", ".sig"))]
        expected = self.poly_output(*(basis.parent / name for name in names))
        self.assertEqual(self.output(basis), expected)

    def test_generated_programs(self) -> None:
        for seed in SEEDS:
            with self.subTest(seed=seed):
                source = self.program(library_generator.program(seed))
                _, start, rest = self.poly_output(source).partition("START\n")
                self.assertEqual(self.output(source), start + rest)


if __name__ == "__main__":
    unittest.main()
