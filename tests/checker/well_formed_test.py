"""The checker accepts no XML that xmllint refuses, on seeded mutations of a certificate."""
import codecs
import os
import random
import unittest

from harness import ROOT, TOY_RULES, Case

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n'
BODY = """<!-- é --><certificate format="1" calculus="toy" version="1" xmlns:s="urn:s">
<source name='é&amp;' sha256="" text="a&#233;"/><term id="0" con="true"></term>
<step id="0" rule="Truth" conclusion="0"/><!-- b --><claim step="0" />
</certificate>
"""
PIECES = [*"<>?/!-=&;#:'\" \t\n\r[]x0\0\x0c\x7f\x85\xa0\u2028\ufeff\ufffe\uffff", "?>", "<?", "<!--", "-->", "]]>",
          "<x?>", "</xml>", "<?xml ", "&#0;", "&#xFFFF;", "&#X41;", " xmlns:s='a'", " xmlns=''", " xmlns:='a'"]
STRAY = [b"\x80", b"\xe9", b"\xc0\xa2", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\xf8\x90\x80\x80", b"\xff"]
ENCODINGS = "UTF-8", "utf-16", "UTF-16LE", "UTF-16BE", "UTF-16x", "US-ASCII", "ASCII", "ISO-8859-1", ""
XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'


def mutated(chance: random.Random) -> bytes:
    data = (chance.choice([DECLARATION, DECLARATION, ""]) + BODY).encode()
    for _ in range(chance.choice([1, 1, 2])):
        marks = [at for at, byte in enumerate(data) if byte in b"<>?/-='\" "]
        at = chance.choice(marks) + chance.randrange(2)
        piece = chance.choice([b"", chance.choice(STRAY), *[chance.choice(PIECES).encode()] * 6])
        data = data[:at] + piece + data[at + chance.choice([0, 0, 1]):]
    return data


def encoded() -> list[bytes]:
    texts = [declaration + body for body in (BODY, BODY.replace("'é", "'e"), BODY.replace("é", "e"))
             for declaration in ["", *(DECLARATION.replace("UTF-8", name) for name in ENCODINGS)]]
    return [mark + text.encode(codec) for text in texts for mark, codec in (
        (b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (b"", "latin-1"), (b"", "utf-16-le"), (b"", "utf-16-be"),
        (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"))]


class WellFormed(Case):
    def accepted(self, files: list[bytes]) -> list[str]:
        for n, data in enumerate(files):
            self.write(f"all/{n}.cert.xml", data)
        report = self.json(f"typecert-check all --rules {TOY_RULES}", 1)
        return [one["file"] for one in report["certificates"] if one["status"] == 0]

    def test_mutations(self) -> None:
        chance = random.Random(1)
        count = int(os.environ.get("TYPECERT_MUTATIONS", 4000))
        accepted = self.accepted([mutated(chance) for _ in range(count)] + encoded())
        self.assertGreater(len(accepted), count // 40)
        self.write("list", "\n".join(accepted))
        self.assertNotIn("parser error", self.shell("xargs xmllint --noout < list").stderr)

    def test_what_pugixml_lets_through(self) -> None:
        hidden = '<?xml version="1.0"><certificate>anything</certificate><x?></xml>'
        texts = [hidden + BODY, BODY.replace('step="0" />', 'step="0"?>'), BODY.replace("é&", "\uffff&"),
                 '<?xml encoding="UTF-8" version="1.0"?>' + BODY, '<?xml version="1.0" standalone="1"?>' + BODY,
                 '<?xml version="1.0"/>' + BODY, '<?XML version="1.0"?>' + BODY]
        self.assertEqual(self.accepted([text.encode() for text in texts] + [BODY.encode("latin-1")]), [])

    def test_a_schema_may_be_named(self) -> None:
        def with_root(attributes: str) -> bytes:
            return BODY.replace('xmlns:s="urn:s"', attributes).encode()

        where = 'xsi:noNamespaceSchemaLocation="certificate.xsd"'
        good = [f"{XSI} {where}", f"{where} {XSI}".replace("xsi", "i"), f'{XSI} xsi:schemaLocation="a b"', 'xmlns=""']
        bad = [where, f'xmlns:xsi="urn:s" {where}', f"{XSI} {where} {where}", f'{XSI} xsi:nil="true"', 'xmlns="urn:s"']
        accepted = self.accepted([with_root(attributes) for attributes in good + bad])
        self.assertEqual(accepted, [f"all/{n}.cert.xml" for n in range(len(good))])
        self.shell(f"xmllint --noout --schema {ROOT}/schemas/certificate.xsd {' '.join(accepted)}")


if __name__ == "__main__":
    unittest.main()
