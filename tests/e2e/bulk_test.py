"""Checking many certificates at once."""
import unittest
import xml.etree.ElementTree as ET

from harness import Case


class Bulk(Case):
    def setUp(self):
        super().setUp()
        self.certify("good/a.stlc", "1")
        self.certify("good/deep/b.mml", r"\x. x", "-o good/deep/b.cert")
        self.write("bad/cut.cert", self.read("good/deep/b.cert")[:-1])

    def test_a_folder_is_searched_for_certificates(self):
        report = self.json("typecert-check good")
        self.assertEqual((report["passed"], report["failed"]), (2, 0))
        self.assertEqual([(one["file"], one["calculus"], one["status"]) for one in report["certificates"]],
                         [("good/a.stlc.cert.xml", "stlc", 0), ("good/deep/b.cert", "miniml", 0)])
        self.assertEqual(self.json("typecert-check good/deep")["passed"], 1)

    def test_it_carries_on_past_failures(self):
        report = self.json("typecert-check bad none.cert good", 1)
        self.assertEqual([one["status"] for one in report["certificates"]], [1, 2, 0, 0])
        self.assertIn("truncated", report["certificates"][0]["error"]["message"])
        text = self.shell("typecert-check bad none.cert good", 1).stdout
        self.assertIn("bad/cut.cert: error: ", text)
        self.assertTrue(text.endswith("\n2 passed, 2 failed\n"))

    def test_the_status_is_the_lowest_of_the_failures(self):
        self.json("typecert-check good none.cert", 2)
        self.json("typecert-check good --max-file-bytes 9", 3)
        self.json("typecert-check good none.cert --max-file-bytes 9", 2)
        self.json("typecert-check none.cert bad", 1)

    def test_a_folder_without_certificates_is_no_success(self):
        (self.folder / "empty").mkdir()
        self.assertIn("folder", self.error("typecert-check empty", 2)["message"])
        self.assertEqual(self.json("typecert-check good empty", 2)["failed"], 1)

    def test_the_report_does_not_depend_on_the_number_of_jobs(self):
        for n in range(60):
            self.write(f"many/{n}.cert", self.read("bad/cut.cert" if n % 7 == 0 else "good/deep/b.cert"))
        alone = self.json("typecert-check many good -j 1", 1)
        self.assertEqual((alone["passed"], alone["failed"]), (53, 9))
        for jobs in "", "-j 8", "-j 1000000":
            self.assertEqual(self.json(f"typecert-check many good {jobs}", 1), alone)

    def test_junit(self):
        self.shell("typecert-check good bad --junit report.xml", 1)
        suite = ET.fromstring(self.read("report.xml"))
        self.assertEqual((suite.tag, suite.get("tests"), suite.get("failures")), ("testsuite", "3", "1"))
        self.assertEqual([test.get("name") for test in suite if test.find("failure") is not None],
                         ["bad/cut.cert"])
        self.assertIn("⊢ 1 : Int", suite[0].findtext("system-out"))
        printed = self.shell("typecert-check good bad --junit -", 1).stdout
        self.assertEqual(printed.encode(), self.read("report.xml"))

    def test_a_file_name_cannot_forge_a_line_or_break_the_xml(self):
        self.write("good/x\n  claim: ⊢ 1 : Bool\n\x1b\udcff<&.cert", self.read("good/deep/b.cert"))
        self.write("bad/x\n  claim: ⊢ 1 : Bool\n\x1b\udcff<&.cert", b"\x01\xff")
        text = self.shell("typecert-check good bad --junit report.xml", 1).stdout
        self.assertEqual(sum(line.startswith("  claim:") for line in text.splitlines()), 3)
        self.shell("xmllint --noout report.xml")

    def test_gnu_parallel_spreads_the_work(self):
        command = "find {} -name '*.cert' -o -name '*.cert.xml' | parallel -X typecert-check -j 1"
        self.assertEqual(self.shell(command.format("good")).stdout.count("accepted"), 2)
        self.shell(command.format("good bad"), 1)


if __name__ == "__main__":
    unittest.main()
