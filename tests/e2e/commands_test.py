"""certify, check and convert: their output, exit statuses and JSON."""
import hashlib
import os
import pty
import select
import subprocess
import unittest

from harness import FACTORIAL, ROOT, TOY_RULES, Case


class Certify(Case):
    def test_types_runs_and_checks(self):
        self.write("f.stlc", FACTORIAL)
        made = self.json("typecert certify f.stlc --eval")
        self.assertEqual((made["type"], made["value"], made["reductions"]), ("Int", "5040", 40))
        checked = self.json("typecert-check f.stlc.cert.xml")
        self.assertEqual(checked, self.json("typecert check f.stlc.cert.xml"))
        self.assertEqual((checked["calculus"], checked["steps"]), ("stlc", made["steps"]))
        self.assertIn("40 steps to the value 5040", checked["claims"][-1])
        self.shell(f"xmllint --noout --schema {ROOT}/schemas/certificate.xsd f.stlc.cert.xml")

    def test_text(self):
        self.write("a.stlc", "1 + 2")
        self.assertRegex(self.shell("typecert certify a.stlc --eval -o a.cert").stdout,
                         r"\Atype: Int\nvalue: 3\nreductions: 1\ncertificate: a.cert \(\d+ steps\)\n\Z")
        self.assertEqual(self.shell("typecert certify a.stlc --quiet").stdout, "")
        self.assertRegex(self.shell("typecert-check a.stlc.cert.xml").stdout,
                         r"\Aa.stlc.cert.xml: accepted, 4 steps\n"
                         r"  rules: stlc version 1, SHA-256 [0-9a-f]{64}\n"
                         r"  claim: ⊢ 1 \+ 2 : Int\n    SHA-256 [0-9a-f]{64}\n\Z")

    def test_a_type_error_has_its_place_and_writes_nothing(self):
        self.write("bad.stlc", "(* λ *)\n1 + true")
        error = self.error("typecert certify bad.stlc", 1)
        self.assertEqual((error["file"], error["line"], error["column"]), ("bad.stlc", 2, 5))
        done = self.shell("typecert certify bad.stlc", 1)
        self.assertEqual(done.stdout, "")
        self.assertRegex(done.stderr, r"\Abad.stlc:2:5: error: .*\n  2 \| 1 \+ true\n    \|     \^")
        self.assertEqual(self.files(), ["bad.stlc"])

    def test_spent_fuel_still_gives_a_certificate(self):
        self.write("f.stlc", FACTORIAL)
        self.assertEqual(self.json("typecert certify f.stlc --eval --fuel 40")["value"], "5040")
        stopped = self.json("typecert certify f.stlc --eval --fuel 39", 3)
        self.assertEqual((stopped["type"], stopped["reductions"]), ("Int", 39))
        self.assertIn("39 steps", self.json("typecert-check f.stlc.cert.xml")["claims"][-1])

    def test_a_flag_without_effect_is_a_warning(self):
        self.write("a.stlc", "1")
        self.assertIn("warning: --fuel", self.shell("typecert certify a.stlc --fuel 5").stderr)
        self.assertEqual(len(self.json("typecert certify a.stlc --fuel 5")["warnings"]), 1)

    def test_standard_input_and_output(self):
        done = self.shell("echo 1 | typecert certify - --lang stlc | typecert convert - -o - | typecert-check -")
        self.assertIn("claim: ⊢ 1 : Int", done.stdout)
        self.assertIn("type: Int", done.stderr)
        self.assertEqual(self.files(), [])

    def test_equal_input_gives_identical_bytes_in_any_folder_and_locale(self):
        for source in sorted((ROOT / "examples").glob("*/factorial.*")):
            self.write(f"one/{source.name}", source.read_bytes())
            self.write(f"twö 2/{source.name}", source.read_bytes())
            for ending in "cert", "cert.xml":
                self.shell(f"LC_ALL=C typecert certify --eval $PWD/one/{source.name} -o a.{ending}")
                self.shell(f"cd tw*; LC_ALL=C.UTF-8 LANG=tr_TR.UTF-8 TZ=Asia/Tokyo "
                           f"typecert certify --eval {source.name} -o ../b.{ending}")
                self.assertEqual(self.read(f"a.{ending}"), self.read(f"b.{ending}"))
        self.assertIn("a.cert", self.files())

    def test_progress_shows_on_a_terminal(self):
        self.write("loop.stlc", r"fix (\f:Int -> Int. \x:Int. f (x + 1)) 0")
        terminal, line = pty.openpty()
        command = "ulimit -t 10; exec typecert certify loop.stlc --eval --fuel 999999999"
        with subprocess.Popen(["bash", "-c", command], cwd=self.folder, env=self.environment,
                              stdout=subprocess.DEVNULL, stderr=line) as run:
            os.close(line)
            seen = b""
            while b"steps" not in seen and b"error" not in seen:
                seen += os.read(terminal, 100)
            run.kill()
        os.close(terminal)
        self.assertRegex(seen, rb"\A(\r\x1b\[Kinferring types \(\d+ s\))*\r\x1b\[K\d+ steps")

    def test_progress_shows_while_there_are_no_steps_yet(self):
        self.write("a.sml", 'use "slow.sml";')
        os.mkfifo(self.folder / "slow.sml")
        terminal, line = pty.openpty()
        with subprocess.Popen(["typecert", "certify", "a.sml"], cwd=self.folder,
                              env=self.environment, stdout=subprocess.DEVNULL, stderr=line) as run:
            os.close(line)
            seen = os.read(terminal, 100) if select.select([terminal], [], [], 60)[0] else b""
            run.kill()
        os.close(terminal)
        self.assertRegex(seen, rb"\A\r\x1b\[Kinferring types \(\d+ s\)")


class Usage(Case):
    def test_wrong_usage_is_status_2_with_its_cause(self):
        self.certify("a.stlc", "1", "-o a.cert")
        self.write("b.mml", "1")
        self.write("c.txt", "1")
        for command, cause in [
            ("typecert", "a command is needed"),
            ("typecert prove a.stlc", "'prove' is no command"),
            ("typecert certify", "SOURCE"),
            ("typecert certify a.stlc --fast", "--fast"),
            ("typecert certify a.stlc --fuel -1", "--fuel"),
            ("typecert certify a.stlc --fuel 1e3", "--fuel"),
            ("typecert certify a.stlc --fuel 18446744073709551616", "--fuel"),
            ("typecert certify a.stlc --lang cobol", "cobol"),
            ("typecert certify a.stlc --system declarative", "for stlc"),
            ("typecert certify b.mml --eval --semantics medium", "'medium'"),
            ("typecert certify a.stlc a.stlc", "single file"),
            ("typecert certify a.stlc b.mml", "not in stlc"),
            ("typecert certify c.txt", "--lang"),
            ("typecert certify -", "--lang"),
            ("typecert certify none.stlc", "No such file"),
            ("typecert certify .", "folder"),
            ("typecert certify a.stlc -o ./a.stlc", "overwrite"),
            ("typecert certify a.stlc -o none/a.cert", "cannot write"),
            ("typecert certify a.stlc -o -", "standard output"),
            ("typecert convert a.cert", "--output"),
            ("typecert audit a.cert", "SOURCE"),
            ("typecert-check", "CERT"),
            ("typecert-check none.cert", "No such file"),
            ("typecert-check a.cert --rules none.rules", "No such file"),
            ("typecert-check a.cert --junit none/a.xml", "cannot write"),
            ("typecert-check a.cert --junit -", "needs a file"),
            ("typecert-check a.cert -j many", "--jobs"),
        ]:
            with self.subTest(command):
                self.assertIn(cause, self.error(command, 2)["message"])
        self.assertEqual(self.read("a.stlc"), b"1")

    def test_help_and_version(self):
        self.assertIn("certify", self.shell("typecert --help").stdout)
        self.assertEqual(self.shell("typecert help certify").stdout,
                         self.shell("typecert certify --help").stdout)
        self.assertIn("--junit", self.json("typecert-check --help")["help"])
        version = self.shell("typecert --version").stdout
        self.assertRegex(version, r"\Atypecert \d+\.\d+\.\d+\n\Z")
        self.assertEqual(version, self.shell("typecert-check --version").stdout)

    def test_json_survives_names_that_are_not_utf8(self):
        self.assertEqual(self.error(r"typecert certify $'caf\xe9.stlc'", 2)["file"], "caf\ufffd.stlc")

    def test_lost_output_is_a_failure(self):
        self.certify("a.stlc", "1", "-o a.cert")
        for flags in "", "--json":
            done = self.shell(f"typecert-check a.cert {flags} >/dev/full", 2)
            self.assertIn("standard output", done.stderr)


class Check(Case):
    def test_a_forgery_is_named_by_step_and_rule(self):
        genuine = self.read(self.certify("a.stlc", "1 + 2"))
        self.write("forged.cert.xml", genuine.replace(b'con="Int"', b'con="Bool"'))
        report = self.json("typecert-check forged.cert.xml", 1)
        self.assertNotIn("claims", report)
        error = report["error"]
        self.assertEqual((error["file"], error["step"], error["rule"]), ("forged.cert.xml", 0, "T_NVal"))
        done = self.shell("typecert-check forged.cert.xml", 1)
        self.assertEqual(done.stdout, "")
        self.assertRegex(done.stderr, "step 0, rule T_NVal: .*expected Int, found Bool")
        self.json("typecert convert forged.cert.xml -o forged.cert", 1)
        self.assertNotIn("forged.cert", self.files())

    def test_the_hash_is_that_of_the_rules_used(self):
        self.write("a.cert.xml", '<certificate format="1" calculus="toy" version="1">'
                   '<term id="0" con="true"/><step id="0" rule="Truth" conclusion="0"/>'
                   '<claim step="0"/></certificate>')
        report = self.json(f"typecert-check a.cert.xml --rules {TOY_RULES}")
        self.assertEqual(report["rules_sha256"], hashlib.sha256(TOY_RULES.read_bytes()).hexdigest())
        self.assertEqual(report["claims"], ["holds(true)"])
        self.assertIn("--rules", self.error("typecert-check a.cert.xml", 1)["message"])
        self.json(f"typecert convert a.cert.xml -o a.cert --rules {TOY_RULES}")
        self.json(f"typecert-check a.cert --rules {TOY_RULES}")

    def test_a_bad_rule_file_is_named_with_its_place(self):
        self.write("bad.rules", "calculus t version 1\nsort a = A(b)")
        error = self.error("typecert-check any.cert --rules bad.rules", 1)
        self.assertEqual((error["file"], error["line"], error["column"]), ("bad.rules", 2, 12))

    def test_claims_are_cut_unless_widened(self):
        program = " + ".join(["1"] * 500)
        self.certify("a.stlc", program, "-o a.cert")
        self.assertRegex(self.json("typecert-check a.cert")["claims"][0], r"^⊢ [1 +]{400}… : Int$")
        self.assertEqual(self.json("typecert-check a.cert --width 2000")["claims"], [f"⊢ {program} : Int"])

    def test_converting_there_and_back_gives_the_same_bytes(self):
        self.certify("f.stlc", FACTORIAL, "--eval -o first.cert.xml")
        self.json("typecert certify f.stlc --eval -o first.cert")
        self.json("typecert convert first.cert.xml -o second.cert")
        self.json("typecert convert second.cert -o second.cert.xml")
        self.assertTrue(self.read("second.cert").startswith(b"\x89TCERT"))
        self.assertEqual(self.read("second.cert"), self.read("first.cert"))
        self.assertEqual(self.read("second.cert.xml"), self.read("first.cert.xml"))


class PythonProducer(Case):
    script = ROOT / "examples/python-checker/certify.py"

    def test_its_certificate_is_valid_and_about_the_same_program(self):
        self.shell(f"{self.script} '(App (Fix (Lambda f (Arrow Int Int) (Lambda x Int "
                   "(Ite (Greater x 1) (Mult x (App f (Minus x 1))) 1)))) 7)' > a.cert.xml")
        self.shell(f"xmllint --noout --schema {ROOT}/schemas/certificate.xsd a.cert.xml")
        self.write("f.stlc", FACTORIAL)
        self.assertRegex(self.json("typecert audit a.cert.xml f.stlc")["claims"][0], ": Int$")
        self.shell(f"{self.script} '(Ite true (Equal 1 (Plus 1 1)) false)' | typecert-check -")

    def test_it_refuses_bad_programs(self):
        for program in "(Plus 1 true)", "x", "(Plus 1", "1 2":
            done = self.shell(f"{self.script} '{program}'", 1)
            self.assertEqual(done.stdout, "")
            self.assertNotIn("Traceback", done.stderr)


if __name__ == "__main__":
    unittest.main()
