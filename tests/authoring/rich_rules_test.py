"""`typecert rules`, and the other commands given a rich rule file."""
import hashlib
import json
import shutil
import unittest

from harness import ROOT, Case

FSUB = ROOT / "examples/fsub"


class RichRules(Case):
    def setUp(self) -> None:
        super().setUp()
        shutil.copytree(FSUB, self.folder, dirs_exist_ok=True)

    def test_a_certificate_checks_under_the_expansion_with_the_same_hash(self) -> None:
        for name, goal in (("fsub", "self-application"), ("fj", "pair")):
            rich = ROOT / f"examples/{name}/{name}.rules"
            self.assertLessEqual(len(rich.read_text().splitlines()), 90)
            self.json(f"typecert derive --rules {rich} @{rich.parent}/{goal}.goal -o a.cert")
            digest = self.json(f"typecert rules {rich} -o plain.rules")["rules_sha256"]
            self.assertEqual(digest, hashlib.sha256(self.read("plain.rules")).hexdigest())
            self.assertEqual(self.shell(f"typecert rules - -o - < {rich}").stdout.encode(),
                             self.read("plain.rules"))
            by_checker = self.json("typecert-check a.cert --rules plain.rules")
            self.assertEqual(by_checker["rules_sha256"], digest)
            self.assertEqual(self.json(f"typecert check a.cert --rules {rich}"), by_checker)
            self.json(f"typecert-check a.cert --rules {rich}", 1)

    def test_every_command_takes_the_rich_form_and_shows_the_authors_words(self) -> None:
        self.json("typecert derive --rules fsub.rules @self-application.goal -o a.cert")
        self.json("typecert convert a.cert -o a.cert.xml --rules fsub.rules")
        shown = self.shell("typecert show a.cert --rules fsub.rules --conditions").stdout
        self.assertIn("T-TApp", shown)
        self.assertIn("⊆", shown)
        for target in ("coq", "hol-light", "latex", "html"):
            self.json(f"typecert export a.cert --rules fsub.rules --to {target} -o {target}")
        self.json("typecert export --rules fsub.rules --to latex -o figures")
        for export in ("latex", "figures", "html"):
            text = "".join(path.read_text() for path in (self.folder / export).iterdir())
            self.assertIn("T-TApp", text.replace("{-}", "-"))
            # The page's data names every function, shown or not.
            if export != "html":
                self.assertNotIn("binder_", text.replace("\\_", "_"))

    def test_rules_checks_a_file_and_tries_a_function(self) -> None:
        report = self.json("typecert rules fsub.rules")
        self.assertEqual((report["calculus"], report["expanded"], report["rules"]),
                         ("fsub", True, 20))
        call = "typecert rules fsub.rules --call"
        self.assertEqual(self.shell(call + r" 'subst_Var(\y:Top. x y, x, y)'").stdout,
                         "λy':Top. y y'\n")
        error = self.error(call + " 'dom(1)'", 1)
        self.assertEqual((error["file"], error["column"]), ("call", 5))
        plain = f"typecert rules {ROOT}/examples/system-f/system-f.rules --call"
        self.assertEqual(self.json(plain + " 'shift(∀. #0 → #1, 0, 2)'")["value"], "∀. #0 → #3")
        self.assertIn("unknowns", self.error(plain + " 'binders(?g)'", 1)["message"])

    def test_a_warning_points_into_the_authors_file(self) -> None:
        self.write("w.rules", "calculus w version 1\nmetavar N: int\nfunction zero(): N | zero() = 0\n"
                              "claim c(in N)\nrule --- C c(zero)\n")
        for command in ("rules w.rules", "derive --rules w.rules 'c(1)'"):
            warning = self.json("typecert " + command)["warnings"][0]
            self.assertEqual((warning["file"], warning["line"], warning["column"]), ("w.rules", 5, 14))

    def test_nothing_is_written_on_failure_nor_over_a_source(self) -> None:
        self.write("main.rules", 'calculus m version 1\nmetavar N: int\ninclude "part.rules"\n')
        self.write("part.rules", "claim c(in N)\n\n--- C\nc(M)\n")
        error = self.error("typecert rules main.rules -o out.rules", 1)
        self.assertEqual((error["file"], error["line"], error["column"]), ("part.rules", 4, 3))
        self.assertNotIn("out.rules", self.files())
        part = self.write("part.rules", "claim c(in N)\n\n--- C\nc(N)\n").read_bytes()
        for source in ("main.rules", "./part.rules"):
            self.json(f"typecert rules main.rules -o {source}", 2)
            self.json(f"typecert derive --rules main.rules 'c(1)' -o {source}", 2)
        self.assertEqual(self.read("part.rules"), part)
        self.json("typecert rules missing.rules", 2)
        self.json(f"typecert rules {ROOT}/schemas/stlc-1/main.rules -o out.rules", 2)

    def test_the_plain_language_is_part_of_the_rich_one(self) -> None:
        """With one rich line added, released rules still accept their frozen certificates."""
        for name in ("stlc-1", "miniml-1", "imp-1", "sml-1"):
            shutil.copytree(ROOT / "schemas" / name, self.folder / name)
            self.write(f"{name}/main.rules", self.read(f"{name}/main.rules") + b"metavar Unused: int\n")
            self.assertTrue(self.json(f"typecert rules {name}/main.rules -o plain.rules")["expanded"])
            for sample in (ROOT / "tests/frozen" / name).glob("*.json"):
                report = self.json(f"typecert-check {sample.with_suffix('.cert.xml')} --rules plain.rules")
                self.assertEqual(report["claims"], json.loads(sample.read_text())["claims"])

    def test_all_answers_a_trace_and_a_doubt_are_reported(self) -> None:
        derive = f"typecert derive --rules {ROOT}/tests/search/order.rules"
        report = self.json(derive + " 'run(2, 2, m)' --all -o all.cert")
        self.assertEqual([each["variables"]["m"] for each in report["answers"]], ["0", "1", "2"])
        checked = self.json(f"typecert-check all.cert --rules {ROOT}/tests/search/order.rules")
        self.assertEqual(len(checked["claims"]), 3)
        self.assertTrue(self.json(derive + " 'le(0, ?n)' --all --fuel 1000", 3)["answers"])
        self.assertIn("    try Step", self.json(derive + " 'star(1)' --trace")["trace"])
        self.assertIn("    try Step\n", self.shell(derive + " 'star(1)' --trace").stderr)
        doubted = self.json(derive + " 'reaches(3, 0)' --fuel 20000")
        self.assertIn("whether Reaches applies", doubted["warnings"][0]["message"])


if __name__ == "__main__":
    unittest.main()
