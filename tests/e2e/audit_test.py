"""audit binds claims to sources by parsing them, and believes no label."""
import re
import unittest

from harness import ROOT, Case

# For each language, two programs of the same type.
PAIRS = {
    "stlc": ("1 + 2", "1 + 3"),
    "mml": (r"(\x. x) 1", r"(\y. y) 1"),
    "imp": ("[l = sigma(x) []].l", "[m = sigma(x) []].m"),
    "sml": ("val x = 1 + 2", "val x = 1 + 3"),
}
SOURCE_LABEL = re.compile(rb"<source .*?/>")


class Audit(Case):
    def test_another_source_is_refused_even_with_its_label(self):
        for ending, (one, other) in PAIRS.items():
            for flags in "", "--eval":
                with self.subTest(ending=ending, flags=flags):
                    first = self.certify(f"one/a.{ending}", one, flags)
                    second = self.certify(f"other/a.{ending}", other, flags)
                    report = self.json(f"typecert audit {first} one/a.{ending}")
                    self.assertEqual(report["claims"], self.json(f"typecert-check {first}")["claims"])
                    self.assertNotIn("warnings", report)

                    label = SOURCE_LABEL.search(self.read(second))[0]
                    self.write("edited.cert.xml", SOURCE_LABEL.sub(lambda _: label, self.read(first)))
                    self.json("typecert-check edited.cert.xml")
                    refused = self.json(f"typecert audit edited.cert.xml other/a.{ending}", 1)
                    self.assertIn("another program", refused["error"]["message"])
                    self.assertNotIn("claims", refused)

    def test_layout_and_comments_do_not_matter(self):
        certificate = self.certify("a.stlc", "1 + 2")
        self.write("b.stlc", "(* the same *) (1)\n+2")
        report = self.json(f"typecert audit {certificate} b.stlc")
        self.assertIn("another text", report["warnings"][0]["message"])

    def test_one_good_claim_does_not_vouch_for_another(self):
        self.write("a.stlc", "1")
        self.write("two.cert.xml", """<certificate format="1" calculus="stlc" version="1">
            <term id="0" con="Empty"/><term id="1" con="Int"/>
            <int id="2" value="1"/><term id="3" con="NVal" args="2"/>
            <int id="4" value="2"/><term id="5" con="NVal" args="4"/>
            <step id="0" rule="T_NVal" conclusion="0 3 1"/>
            <step id="1" rule="Typed" premises="0" conclusion="3 1"/>
            <step id="2" rule="T_NVal" conclusion="0 5 1"/>
            <step id="3" rule="Typed" premises="2" conclusion="5 1"/>
            <claim step="1"/><claim step="3"/></certificate>""")
        self.json("typecert-check two.cert.xml")
        self.assertEqual(self.error("typecert audit two.cert.xml a.stlc", 1)["step"], 3)

    def test_the_certificate_is_checked_first(self):
        genuine = self.read(self.certify("a.stlc", "1"))
        self.write("forged.cert.xml", genuine.replace(b'con="Int"', b'con="Bool"'))
        self.assertEqual(self.error("typecert audit forged.cert.xml a.stlc", 1)["rule"], "T_NVal")

    def test_the_files_of_a_program_count_in_order(self):
        self.write("a.sml", "val x = 1")
        self.write("b.sml", "val y = 2")
        self.assertEqual(self.json("typecert certify a.sml b.sml")["certificate"], "b.sml.cert.xml")
        self.json("typecert audit b.sml.cert.xml a.sml b.sml")
        for sources in "b.sml a.sml", "a.sml", "b.sml", "a.sml b.sml b.sml":
            self.json(f"typecert audit b.sml.cert.xml {sources}", 1)

    def test_a_basis_file_stands_for_the_files_that_it_lists(self):
        self.write("a.sml", "val x = 1")
        self.write("b.sml", "val y = 2")
        certificate = self.certify("all.mlb", "a.sml b.sml")
        for sources in "all.mlb", "a.sml b.sml":
            self.assertNotIn("warnings", self.json(f"typecert audit {certificate} {sources}"))
        self.write("b.sml", "val y = (2)")
        self.assertIn("warnings", self.json(f"typecert audit {certificate} all.mlb"))
        self.write("b.sml", "val y = 3")
        self.json(f"typecert audit {certificate} all.mlb", 1)

    def test_a_certificate_is_not_about_a_file_of_another_language(self):
        certificate = self.certify("a.stlc", "1")
        self.write("a.mml", "1")
        self.assertIn("stlc", self.error(f"typecert audit {certificate} a.mml", 1)["message"])

    def test_a_source_that_does_not_parse_is_refused(self):
        certificate = self.certify("a.stlc", "1")
        self.write("b.stlc", "1 +")
        self.assertEqual(self.error(f"typecert audit {certificate} b.stlc", 1)["file"], "b.stlc")

    def test_rules_cannot_be_swapped(self):
        certificate = self.certify("a.stlc", "1")
        self.json(f"typecert audit {certificate} a.stlc --rules {ROOT}/schemas/stlc-1/main.rules", 2)


if __name__ == "__main__":
    unittest.main()
