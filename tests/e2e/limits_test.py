"""Large, deep and exponential input; stated limits; and a machine that runs short."""
import unittest

from harness import FACTORIAL, TOY_RULES, Case

DEEP = 10_000
NESTED = {
    "parentheses.stlc": "(" * DEEP + "1" + ")" * DEEP,
    "parentheses.mml": "(" * DEEP + "1" + ")" * DEEP,
    "parentheses.imp": "(" * DEEP + "[]" + ")" * DEEP,
    "parentheses.sml": "val x = " + "(" * DEEP + "1" + ")" * DEEP,
    "lets.mml": "let x = 1 in " * DEEP + "x",
    "lets.imp": "let x = [] in " * DEEP + "x",
    "lets.sml": "val x = " + "let val x = 1 in " * DEEP + "x" + " end" * DEEP,
    "list.sml": "val x = [" + ", ".join(map(str, range(100_000))) + "]",
}
COUNT_UP = r"fix (\f:Int -> Int. \x:Int. f (x + 1)) 0"


def tower(height, lie=False):
    """A certificate of the toy calculus, `height` steps deep, of a type with 2^height leaves."""
    records = ['<int id="0" value="0"/><term id="1" con="Nat"/><step id="0" rule="Ground" conclusion="0 1"/>']
    for n in range(1, height + 1):
        right = 1 if lie and n == height else 2 * n - 1
        records.append(f'<int id="{2 * n}" value="{n}"/>'
                       f'<term id="{2 * n + 1}" con="Arrow" args="{2 * n - 1} {right}"/>'
                       f'<step id="{n}" rule="Storey" premises="{n - 1}" conclusion="{2 * n} {2 * n + 1}"/>')
    return ('<certificate format="1" calculus="toy" version="1">' + "\n".join(records)
            + f'<claim step="{height}"/></certificate>')


class BelowTheLimits(Case):
    def test_deep_and_long_programs(self):
        for name, program in NESTED.items():
            with self.subTest(name):
                self.certify(name, program, "--eval -o a.cert")
                self.json("ulimit -s 1024; typecert-check a.cert")
                self.json(f"typecert audit a.cert {name}")

    def test_a_derivation_a_million_steps_deep(self):
        self.write("a.cert.xml", tower(1_000_000))
        self.json(f"typecert convert a.cert.xml -o a.cert --rules {TOY_RULES}")
        for name in "a.cert.xml", "a.cert":
            report = self.json(f"ulimit -s 1024; typecert-check {name} --rules {TOY_RULES}")
            self.assertEqual(report["steps"], 1_000_001)

    def test_terms_that_unfold_exponentially(self):
        rules = f"--rules {TOY_RULES}"
        self.write("a.cert.xml", tower(200))
        self.write("lie.cert.xml", tower(200, lie=True))
        self.assertLess(len(self.shell(f"typecert-check a.cert.xml {rules}").stdout), 1000)
        self.assertLess(len(self.shell(f"typecert-check lie.cert.xml {rules}", 1).stderr), 2000)
        self.shell(f"typecert show a.cert.xml {rules}")
        for target in "coq", "hol-light", "latex", "html":
            with self.subTest(target):
                self.json(f"typecert export a.cert.xml {rules} --to {target} -o {target}")

    def test_the_let_chain_whose_type_doubles(self):
        links = range(1, 61)
        programs = {
            "a.mml": r"let d = \x. \f. f x x in let x0 = 1 in \y. " + "d (" * 60 + "x0" + ")" * 60,
            "b.sml": "val x0 = 1\n" + "".join(f"val x{n} = (x{n - 1}, x{n - 1})\n" for n in links),
            "c.sml": "fun f0 x = (x, x)\n" + "".join(f"fun f{n} x = f{n - 1} (f{n - 1} x)\n" for n in range(1, 8)),
        }
        for name, program in programs.items():
            with self.subTest(name):
                self.certify(name, program, "-o a.cert")
                self.json("typecert-check a.cert")
        self.write("b.sml", programs["b.sml"] + "val bad = x60 + 1")
        self.assertLess(len(self.shell("typecert certify b.sml", 1).stderr), 20_000)


class PastTheLimits(Case):
    def test_each_flag(self):
        self.certify("f.stlc", FACTORIAL + " * 99999999999999999999", "--eval -o f.cert")
        for flag, value in ("file-bytes", 50), ("term-bytes", 1000), ("integer-bits", 70), ("work", 10):
            for command in "typecert-check f.cert", "typecert certify f.stlc --eval":
                with self.subTest(flag=flag, command=command):
                    error = self.error(f"{command} --max-{flag} {value}", 3)
                    self.assertIn(f"--max-{flag} {value}", error["message"])

    def test_nesting(self):
        for name, program in NESTED.items():
            if name != "list.sml":
                with self.subTest(name):
                    self.write(name, program)
                    error = self.error(f"typecert certify {name} --max-nesting 1000", 3)
                    self.assertIn("--max-nesting", error["message"])

    def test_endless_input(self):
        self.json("typecert-check /dev/zero --max-file-bytes 1000000", 3)
        self.json("ulimit -v 200000; typecert-check /dev/zero", 3)

    def test_a_huge_file_is_refused_unread(self):
        error = self.error("truncate -s 5G a.cert; ulimit -v 100000; typecert-check a.cert", 3)
        self.assertIn("--max-file-bytes", error["message"])

    def test_an_integer_that_squares_for_ever(self):
        self.write("a.stlc", r"fix (\f:Int -> Int. \x:Int. f (x * x)) 2")
        error = self.error("ulimit -v 1000000; typecert certify a.stlc --eval", 3)
        self.assertIn("--max-integer-bits", error["message"])


class ShortOfResources(Case):
    def test_memory(self):
        self.write("a.cert.xml", tower(200_000))
        self.write("a.stlc", COUNT_UP)
        self.write("b.stlc", r"fix (\f:Int -> Int. \x:Int. f (x * x)) 2")
        huge = "9" * 15
        for command in (f"typecert-check a.cert.xml --rules {TOY_RULES}",
                        f"typecert-check a.cert.xml a.cert.xml -j 2 --rules {TOY_RULES}",
                        f"typecert certify a.stlc --eval --fuel {huge}",
                        f"typecert certify b.stlc --eval --max-integer-bits {huge} --max-work {huge}"):
            with self.subTest(command):
                self.json(f"ulimit -v 80000; {command}", 3)

    def test_stack(self):
        for ending in "stlc", "mml", "imp", "sml":
            with self.subTest(ending):
                self.write(f"a.{ending}", "(" * 900_000 + "x" + ")" * 900_000)
                self.json(f"ulimit -v 200000; typecert certify a.{ending}", 3)

    def test_a_small_job_needs_little_memory(self):
        self.write("f.stlc", FACTORIAL)
        self.json("ulimit -v 80000; typecert certify f.stlc --eval -o f.cert")
        self.json("ulimit -v 80000; typecert-check f.cert f.cert f.cert -j 50")

    def test_a_full_disk_leaves_the_previous_certificate(self):
        self.certify("f.stlc", FACTORIAL, "-o f.cert.xml")
        previous = self.read("f.cert.xml")
        error = self.error("ulimit -f 8; typecert certify f.stlc --eval -o f.cert.xml", 2)
        self.assertIn("cannot write", error["message"])
        self.assertEqual(self.read("f.cert.xml"), previous)
        self.assertEqual(self.files(), ["f.cert.xml", "f.stlc"])
        done = self.shell("typecert certify f.stlc -o - >/dev/full", 2)
        self.assertIn("No space left", done.stderr)


if __name__ == "__main__":
    unittest.main()
