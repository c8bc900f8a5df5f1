"""Files as editors and tools save them give the same results as clean ones."""
import codecs
import unittest
import xml.etree.ElementTree as ET

from harness import FACTORIAL, TOY_RULES, Case

SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16 LE": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-le"),
    "Notepad": lambda text: text.rstrip().replace("\n", "\r\n").encode("utf-16"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "tabs": lambda text: text.replace("\n ", "\n\t").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "Latin-1 in a comment": lambda text: text.encode().replace("é".encode(), b"\xe9"),
}

# For each language a program, and a line to follow the comment with an error at column 2.
PROGRAMS = {
    "stlc": ("(* café *)\n (\\x:Int.\n x + 1) 2\n", " nope"),
    "mml": ("(* café *)\n let id = \\x. x\n in id id 1\n", " nope"),
    "imp": ("(* café *)\n [l = sigma(x)\n []].l\n", " nope"),
    "sml": ('(* café *)\n fun f x = x ^ "a\\\n \\b"\n val y = f "c"\n', " nope;"),
}


class Sources(Case):
    def test_the_same_result(self):
        for ending, (program, _) in PROGRAMS.items():
            self.write(f"clean.{ending}", program)
            clean = self.json(f"typecert certify clean.{ending} --eval -o a.cert")
            for how, save in SAVED.items():
                with self.subTest(ending=ending, how=how):
                    self.write(f"a.{ending}", save(program))
                    self.assertEqual(self.json(f"typecert certify a.{ending} --eval -o a.cert"), clean)
                    self.json(f"typecert audit a.cert clean.{ending}")

    def test_endings_in_capitals(self):
        for ending, (program, _) in PROGRAMS.items():
            self.certify(f"A.{ending.upper()}", program, f"-o {ending}.CERT.XML")
        self.assertEqual(self.json("typecert-check .")["passed"], len(PROGRAMS))

    def test_the_same_places(self):
        for ending, (_, fault) in PROGRAMS.items():
            for how, save in SAVED.items():
                for text, place in (f"(* café *)\n\n{fault}\n", (3, 2)), (f"(* é *){fault}\n", (1, 9)):
                    with self.subTest(ending=ending, how=how, text=text):
                        self.write(f"a.{ending}", save(text))
                        error = self.error(f"typecert certify a.{ending}", 1)
                        self.assertEqual((error["line"], error["column"]), place)

    def test_a_stray_character_is_named(self):
        for ending in PROGRAMS:
            for character, cause in ("“", "curly quote"), ("’", "curly quote"), ("\u00a0", "non-breaking"):
                with self.subTest(ending=ending, cause=cause):
                    self.write(f"a.{ending}", f"(x {character}y)")
                    error = self.error(f"typecert certify a.{ending}", 1)
                    self.assertIn(cause, error["message"])
                    self.assertEqual(error["column"], 4)

    def test_an_empty_file_or_a_folder_is_named(self):
        for ending in PROGRAMS:
            with self.subTest(ending):
                (self.folder / f"folder.{ending}").mkdir()
                self.assertIn("folder", self.error(f"typecert certify folder.{ending}", 2)["message"])
                self.write(f"a.{ending}", "")
                if ending == "sml":  # Where it is a program.
                    self.assertEqual(self.json("typecert certify a.sml")["bindings"], [])
                else:
                    self.assertIn("empty", self.error(f"typecert certify a.{ending}", 1)["message"])


class RuleFiles(Case):
    def setUp(self):
        super().setUp()
        self.write("a.cert.xml", '<certificate format="1" calculus="toy" version="1">'
                   '<term id="0" con="true"/><step id="0" rule="Truth" conclusion="0"/>'
                   '<claim step="0"/></certificate>')

    def test_the_same_result(self):
        rules = "# café\n" + TOY_RULES.read_text(encoding="utf-8")
        self.write("clean.rules", rules)
        clean = self.json("typecert-check a.cert.xml --rules clean.rules")
        for how, save in SAVED.items():
            with self.subTest(how):
                self.write("a.rules", save(rules))
                report = self.json("typecert-check a.cert.xml --rules a.rules")
                self.assertEqual(report["claims"], clean["claims"])
                self.assertEqual(report["rules_sha256"] == clean["rules_sha256"], how != "tabs")
                self.write("a.rules", save("calculus t version 1 # café\n\n oops\n"))
                error = self.error("typecert-check a.cert.xml --rules a.rules", 1)
                self.assertEqual((error["line"], error["column"]), (3, 2))

    def test_an_empty_file_or_a_folder_is_named(self):
        self.write("a.rules", "")
        self.assertIn("empty", self.error("typecert-check a.cert.xml --rules a.rules", 1)["message"])
        self.assertIn("folder", self.error("typecert-check a.cert.xml --rules .", 2)["message"])


class Certificates(Case):
    def setUp(self):
        super().setUp()
        self.certify("f.stlc", "(* <é> & \"λ\" *)\t" + FACTORIAL, "--eval -o clean.cert.xml")

    def require_same(self):
        self.json("typecert convert a.cert.xml -o b.cert.xml")
        self.assertEqual(self.read("b.cert.xml"), self.read("clean.cert.xml"))

    def test_saved_by_an_editor(self):
        text = self.read("clean.cert.xml").decode().replace("\n<step", "\n <!-- café -->\n <step")
        for how, save in SAVED.items():
            with self.subTest(how):
                self.write("a.cert.xml", save(text))
                if how == "Latin-1 in a comment":
                    self.assertIn("not valid UTF-8", self.error("typecert-check a.cert.xml", 1)["message"])
                else:
                    self.require_same()
        self.write("a.cert.xml", text.replace("UTF-8", "ISO-8859-1", 1).encode("latin-1"))
        self.require_same()

    def test_rewritten_by_an_xml_tool(self):
        for flags in ("--format", "--noblanks", "--pretty 2", "--c14n", "--encode UTF-16",
                      "--encode ISO-8859-1", "--encode US-ASCII"):
            with self.subTest(flags):
                self.shell(f"xmllint {flags} clean.cert.xml > a.cert.xml")
                self.require_same()

    def test_attributes_reordered(self):
        root = ET.fromstring(self.read("clean.cert.xml"))
        for element in root.iter():
            element.attrib = dict(reversed(element.attrib.items()))
        self.write("a.cert.xml", ET.tostring(root))
        self.require_same()

    def test_a_wrong_file_is_named(self):
        self.write("empty.cert", "")
        self.assertIn("empty", self.error("typecert-check empty.cert", 1)["message"])
        self.assertIn("not a certificate", self.error("typecert-check f.stlc", 1)["message"])
        self.assertIn("folder", self.error("typecert convert . -o a.cert", 2)["message"])
        self.json("typecert convert clean.cert.xml -o a.cert")
        self.write("a.cert", self.read("a.cert").replace(b"\r\n", b"\n"))
        self.assertIn("line ends", self.error("typecert-check a.cert", 1)["message"])


if __name__ == "__main__":
    unittest.main()
