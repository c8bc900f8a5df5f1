"""What the checker says about the claims that it accepts, and about their rules."""
import hashlib
import unittest

from harness import FACTORIAL, ROOT, Case

RULES = """calculus t version 1
sort e = Num(int) "{0}" | Long(int) "{0}" | Word(string) "{0}" | All(es) "<{0}>"
sort es = list e "; "
claim any(in e, in bool) "{0} is {1}"
rule --- Any any(e, b)
"""


def sha256(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()


def node(name: str, *parts: bytes) -> bytes:
    return sha256(name.encode() + b"\0" + b"".join(parts))


class Claims(Case):
    def claim(self, term: str, flags: str = "", ending: str = "cert") -> dict:
        self.write("t.rules", RULES)
        self.write("goal", f"any({term}, true)")
        self.json(f"typecert derive --rules t.rules @goal -o a.{ending}")
        return self.json(f"typecert-check a.{ending} --rules t.rules {flags}")

    def test_the_hash_is_the_specified_one_in_both_encodings(self) -> None:
        items = [node("Num", sha256(b"#-1a")), node("Num", sha256(b"#10000000000")),
                 node("Word", sha256(b'"a\0b'))]
        rest = node("es_nil")
        for item in reversed(items):
            rest = node("es_cons", item, rest)
        expected = node("any", node("All", rest), node("true")).hex()
        for ending in "cert", "cert.xml":
            report = self.claim(rf'All([Num(-26), Num({2**40}), Word("a\x00b")])', ending=ending)
            self.assertEqual(report["claims_sha256"], [expected])
        self.assertIn(expected, self.shell("typecert-check a.cert --rules t.rules").stdout)

    def test_claims_that_print_alike_differ_in_hash_and_in_plain(self) -> None:
        short, long = self.claim("Num(1)"), self.claim("Long(1)")
        self.assertEqual(short["claims"], long["claims"])
        self.assertNotEqual(short["claims_sha256"], long["claims_sha256"])
        self.assertEqual(self.claim("Long(1)", "--plain")["claims"], ["any(Long(1), true)"])

    def test_plain_is_the_syntax_of_a_rule(self) -> None:
        term = r'All([All([]), Word("x\n"), Num(-2)])'
        self.assertEqual(self.claim(term, "--plain")["claims"], [f"any({term}, true)"])

    def test_it_says_when_it_has_shortened_a_claim(self) -> None:
        self.certify("f.stlc", FACTORIAL, "-o f.cert")
        whole, cut = self.json("typecert-check f.cert"), self.json("typecert-check f.cert --width 9")
        self.assertEqual((whole["claims_shortened"], cut["claims_shortened"]), ([False], [True]))
        self.assertEqual(whole["claims_sha256"], cut["claims_sha256"])
        self.assertNotIn("shortened", self.shell("typecert-check f.cert").stdout)
        self.assertIn("shortened", self.shell("typecert-check f.cert --width 9").stdout)


class Rules(Case):
    def test_a_warning_about_the_rule_file_is_shown(self) -> None:
        self.write("t.rules", "calculus t version 1\nfunction limit(): int | limit() = 10\n"
                              "claim is_limit(in int)\nrule --- R is_limit(limit)\n")
        self.shell("typecert derive --rules t.rules 'is_limit(99)' -o a.cert")
        for files in "a.cert", "a.cert a.cert":
            [warning] = self.json(f"typecert-check {files} --rules t.rules")["warnings"]
            self.assertEqual((warning["file"], warning["line"], warning["column"]), ("t.rules", 4, 21))
        self.assertIn("write 'limit()'", self.shell("typecert-check a.cert --rules t.rules").stderr)

    def test_rules_are_superseded_just_if_a_later_version_is_built_in(self) -> None:
        for folder in sorted(path.parent for path in ROOT.glob("schemas/*/main.rules")):
            name, version = folder.name.rsplit("-", 1)
            sample = min(ROOT.glob(f"tests/frozen/{folder.name}/*.cert"))
            for command in f"typecert-check {sample}", f"typecert-check {sample} --rules {folder}/main.rules":
                with self.subTest(command):
                    if not (folder.parent / f"{name}-{int(version) + 1}").exists():
                        self.assertNotIn("warnings", self.json(f"{command} --refuse-superseded"))
                        continue
                    [warning] = self.json(command)["warnings"]
                    self.assertIn(" ".join((folder / "superseded.txt").read_text().split()), warning["message"])
                    self.assertIn("Certify the program again", self.shell(command).stderr)
                    self.assertEqual(self.error(f"{command} --refuse-superseded", 1)["message"], warning["message"])


if __name__ == "__main__":
    unittest.main()
