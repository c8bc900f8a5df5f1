"""Uses the exported page in headless Chromium, with real keys and clicks."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest

from browser import Browser

ROOT = pathlib.Path(__file__).resolve().parents[3]
TYPECERT = pathlib.Path(os.environ.get("TYPECERT_BUILD", ROOT / "build")) / "bin/typecert"
AWKWARD = ["--rules", ROOT / "tests/show/awkward.rules"]
PROGRAM = "(* é𝔹 *) (λx:Int. x + 1)\n  (2 * 3)\n"
SELECTED = '#tree [aria-selected="true"]'


def setUpModule():
    global browser
    browser = Browser()
    unittest.addModuleCleanup(browser.close)


class PageTest(unittest.TestCase):
    def setUp(self):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))

    def tearDown(self):
        self.assertEqual(browser.faults(), [])
        requests = [each["request"]["url"] for each in browser.seen("Network.requestWillBeSent")]
        self.assertEqual(requests, [self.url])

    def typecert(self, *words, status=0):
        ran = subprocess.run([TYPECERT, *words], cwd=self.folder, capture_output=True, check=False)
        self.assertEqual(ran.returncode, status, ran.stderr)
        return ran.stdout

    def open(self, *rules, fragment="", certificate="c.cert", status=0):
        self.typecert("export", certificate, *rules, "--to", "html", "-o", "page", status=status)
        self.assertEqual(os.listdir(self.folder / "page"), ["index.html"])
        self.url = (self.folder / "page/index.html").as_uri()
        browser.open(self.url + fragment)

    def open_program(self, name, text, *flags, fragment=""):
        (self.folder / name).write_text(text, encoding="utf-8")
        self.typecert("certify", name, "-o", "c.cert", *flags)
        self.open(fragment=fragment)

    def open_goal(self, goal):
        self.typecert("derive", goal, *AWKWARD, "-o", "c.cert")
        self.open(*AWKWARD)

    def search(self, query):
        browser.press("/")
        browser.type(query)
        browser.wait_for('!document.getElementById("matches").textContent.endsWith("…")')
        browser.press("Escape")
        return browser.text("#matches")

    def selected(self):
        return browser.text(f"{SELECTED} .rule-name"), browser.text(f"{SELECTED} .conclusion")

    def marked(self):
        return "".join(browser.texts("#source mark"))

    def point(self, line, offset):
        """Where the character with this UTF-16 offset in a source line begins."""
        return browser.evaluate(f"""{{
            const row = document.querySelector('#source [data-line="{line}"]');
            const texts = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
            let left = {offset};
            while (left >= texts.nextNode().length) left -= texts.currentNode.length;
            const range = new Range();
            range.setStart(texts.currentNode, left);
            range.setEnd(texts.currentNode, left + 1);
            const box = range.getBoundingClientRect();
            [box.left + 1, box.top + box.height / 2] }}""")

    def arrows(self, selector="g"):
        return sorted(map(tuple, browser.evaluate(
            f"[...document.querySelectorAll('#arrows {selector}')]"
            ".map(({dataset}) => [+dataset.from, +dataset.to])")))

    def test_claims_come_first_as_the_checker_prints_them(self):
        for name, text in [("p.stlc", PROGRAM), ("p.mml", "let i = \\x. x in i i"),
                           ("p.imp", "[l = sigma(x) []].l")]:
            self.open_program(name, text, "--eval")
            checked = json.loads(self.typecert("check", "c.cert", "--json"))
            self.assertEqual(browser.texts("#claims .phrase"), checked["claims"])
            self.assertIn(checked["rules_sha256"], browser.text("#summary"))
            self.assertEqual(browser.text("h2"), "Claims")
            self.assertIn("only a label", browser.text("#source-caution"))

    def test_a_program_opens_at_its_own_declarations(self):
        self.open_program("p.sml", "val p = (1 + 2, [()])\nval () = print \"a\"\n")
        rows = browser.texts("#tree .conclusion")
        self.assertEqual(rows[1:3], ["the library",
                                     "… ⊢ val p = (1 + 2, [()]) ⇒ {val p: int * unit list}"])
        self.assertNotIn("Topdecs_More", browser.texts("#tree .rule-name"))
        self.assertEqual(self.search("Topdecs_More").split()[0], "1")
        self.assertEqual(self.selected()[0], "Topdecs_More")
        browser.click("#every-step")
        self.assertGreater(browser.texts("#tree .rule-name").count("Topdecs_More"), 1)

    def test_one_mark_opens_to_all_that_it_stands_for(self):
        (self.folder / "p.sml").write_text("fun f (a, b, c, d, e, g, h, i) = a")
        self.typecert("certify", "p.sml", "-o", "c.xml")
        self.open(certificate="c.xml")
        before, after = browser.evaluate("""{
            const data = JSON.parse(document.getElementById("data").textContent);
            const derivation = new Derivation(data), notation = new Notation(derivation, {});
            let step = 0;
            while (derivation.rule(step).name !== "E_Id") step++;
            const box = element("div", "", notation.nodes(notation.conclusion(step), 40));
            const before = box.textContent;
            for (let more; (more = box.querySelector("button")); ) more.click();
            [before, box.textContent] }""")
        self.assertIn("; …", before)
        self.assertNotIn("; …; …", before)
        self.assertEqual([name for name in "abcdeghi" if f"{name}: '" not in after], [])

    def test_rows_are_those_of_show(self):
        sample = ROOT / "tests/frozen/sml-1/run.cert"
        self.open(certificate=sample)
        for width in 30, 70, 130:
            shown = json.loads(self.typecert("show", sample, "--json", "--width", str(width)))
            rows = {row["step"]: row["conclusion"] for row in shown["derivation"]}
            written = browser.evaluate(f"""{{
                const data = JSON.parse(document.getElementById("data").textContent);
                const notation = new Notation(new Derivation(data), {{}});
                {list(rows)}.map((step) => notation.text(notation.conclusion(step), {width})) }}""")
            self.assertEqual([pair for pair in zip(written, rows.values()) if len(set(pair)) > 1][:5],
                             [])

    def test_claims_and_the_interface_do_not_trust_the_source(self):
        (self.folder / "p.sml").write_text("val v = 1 + 2")
        self.typecert("certify", "p.sml", "-o", "c.xml")
        text = (self.folder / "c.xml").read_text()
        (self.folder / "c.xml").write_text(text.replace("val v = 1 + 2", "val w = 1 ^ 2"))
        self.open(certificate="c.xml")
        self.assertIn("val v = 1 + 2", browser.text("#claims .phrase"))
        self.assertEqual(browser.texts("#interface .phrase"), ["val v: int"])
        self.assertIn("val w = 1 ^ 2", browser.text("#tree"))
        browser.click("#quotes")
        self.assertNotIn("val w", browser.text("#tree"))

    def test_the_interface_leaves_out_what_is_shadowed(self):
        (self.folder / "p.sml").write_text('val v = 1 type v = int val w = v val v = "a"')
        self.typecert("certify", "p.sml", "-o", "c.xml")
        self.open(certificate="c.xml")
        self.assertEqual(browser.texts("#interface .phrase"),
                         ["type v = int", "val w: int", "val v: string"])

    def test_a_project_has_files_an_interface_and_types(self):
        (self.folder / "lib").mkdir()
        (self.folder / "lib/a.sml").write_text("structure A = struct fun pair x = (x, 1) end\n")
        (self.folder / "main.sml").write_text("val (s, n) = A.pair \"a\"\n")
        (self.folder / "p.mlb").write_text("$(SML_LIB)/basis/basis.mlb lib/a.sml main.sml\n")
        self.typecert("certify", "p.mlb", "-o", "c.xml")
        text = (self.folder / "c.xml").read_text()
        (self.folder / "c.xml").write_text(text.replace('name="a.sml"', 'name="lib/a.sml"'))
        self.open(certificate="c.xml")
        self.assertEqual(browser.texts("#files summary"), ["lib"])
        self.assertLessEqual({"a.sml", "main.sml"}, set(browser.texts("#files button")))
        self.assertEqual(browser.texts("#interface > .phrase")[-2:], ["val s: string", "val n: int"])
        self.assertEqual(browser.texts("#interface > details > summary")[-1],
                         "structure A: sig … end")
        browser.click("#interface > details:last-of-type > summary")
        browser.wait_for('!!document.querySelector("#interface details .phrase")')
        self.assertEqual(browser.texts("#interface details .phrase"), ["val pair: 'a -> 'a * int"])
        browser.click('#files button[title$="main.sml"]')
        self.assertEqual(self.selected()[0], "D_Val")
        for offset, tip in [(5, ["s", "string"]), (15, ["A.pair", "string -> string * int"]),
                            (19, ['A.pair "a"', "string * int"])]:
            browser.hover(self.point(1, offset))
            self.assertEqual(browser.texts("#tip div"), tip)
        browser.hover(self.point(1, 0)[:1] + [5])
        self.assertTrue(browser.evaluate('document.getElementById("tip").hidden'))

    def test_a_refused_certificate_opens_at_the_bad_step(self):
        (self.folder / "p.stlc").write_text(PROGRAM, encoding="utf-8")
        self.typecert("certify", "p.stlc", "-o", "c.xml")
        text = (self.folder / "c.xml").read_text("utf-8")
        for premises, failing in [("4 4", ["Γ ⊢ e2 : Int", "∅ ⊢ 2 : Int#4"]), ("4", ["(missing)"]),
                                  ("4 5 5", [])]:
            forged = text.replace('premises="4 5"', f'premises="{premises}"')
            (self.folder / "c.xml").write_text(forged, encoding="utf-8")
            self.open(certificate="c.xml", status=1)
            self.assertFalse(browser.evaluate('document.getElementById("refusal-pane").hidden'))
            self.assertIn("Step #6, rule T_Mult", browser.text("#refusal"))
            self.assertEqual(browser.text("h2"), "Claims that are not proved")
            self.assertEqual((self.selected()[0], self.marked()), ("T_Mult", "2 * 3"))
            self.assertEqual(browser.texts("#tree .faulty .rule-name"), ["T_Mult"])
            self.assertEqual(browser.texts(".fails"), failing)

    def test_keys_walk_and_fold_the_tree(self):
        self.open_program("p.stlc", PROGRAM)
        self.assertEqual(len(browser.texts("#tree .row")), 9)
        browser.press("ArrowDown", "j")
        self.assertEqual(self.selected(), ("T_Lambda", "∅ ⊢ λx:Int. x + 1 : Int → Int"))
        browser.press("ArrowLeft")
        self.assertEqual(len(browser.texts("#tree .row")), 6)
        browser.press("ArrowRight", "ArrowRight")
        self.assertEqual(self.selected()[0], "T_Plus")
        browser.press("End", "h")
        self.assertEqual(self.selected()[0], "T_Mult")
        browser.press("Home", "Enter")
        self.assertEqual(len(browser.texts("#tree .row")), 1)
        browser.click("#tree .twisty")
        self.assertEqual(len(browser.texts("#tree .row")), 9)
        browser.press("?")
        self.assertTrue(browser.evaluate('document.getElementById("help").open'))

    def test_a_step_shows_its_rule_instance_and_source(self):
        self.open_program("p.stlc", PROGRAM, fragment="#2")
        self.assertEqual(browser.texts("#rule .phrase"),
                         ["Γ ⊢ e1 : Int", "Γ ⊢ e2 : Int", "Γ ⊢ e1 + e2 : Int"])
        self.assertEqual(self.marked(), "x + 1")
        self.assertIn("p.stlc:1:19", browser.text("#step-note"))
        browser.click("#instance .link")
        self.assertEqual(browser.texts("#instance .phrase"),
                         ["lookup((∅, x:Int), x) = Found(Int)", "∅, x:Int ⊢ x : Int"])
        self.assertEqual(dict(zip(browser.texts("#values dt"), browser.texts("#values dd"))),
                         {"Γ": "∅, x:Int", "x": "x", "t": "Int"})
        browser.click("#functions summary")
        self.assertIn("lookup(", browser.text("#functions .phrase"))
        browser.click("#notation")
        self.assertEqual(self.selected()[1], 'has_type(Bind("x", Int, Empty), Ident("x"), Int)')

    def test_source_finds_its_step(self):
        self.open_program("p.stlc", PROGRAM, "--eval")
        browser.drag(self.point(1, 23), self.point(1, 23))
        self.assertEqual((self.selected()[0], self.marked()), ("T_NVal", "1"))
        browser.drag(self.point(2, 3), self.point(2, 6))
        self.assertEqual((self.selected()[0], self.marked()), ("T_Mult", "2 * 3"))
        browser.press("n")
        self.assertEqual((self.selected(), self.marked()), (("S_Mult", "2 * 3 ⟶ 6"), "2 * 3"))
        self.assertIn("the same term stands at p.stlc:2:4", browser.text("#step-note"))

    def test_search(self):
        self.open_program("p.stlc", PROGRAM)
        self.assertEqual(self.search("T_NVal"), "1 of 3 steps")
        browser.press("n")
        self.assertEqual(self.selected()[1], "∅ ⊢ 2 : Int")
        browser.press("N", "N")
        self.assertEqual(self.selected()[1], "∅ ⊢ 3 : Int")
        for query, rule in [("int → int", "T_Lambda"), ("#6", "T_Mult"), ("1:19", "T_Ident"),
                            ("p.stlc:2:6", "T_Mult")]:
            self.assertEqual((self.search(query), self.selected()[0]), ("1 of 1 step", rule))
        for query in ["absent", "#9", "(.*"]:
            self.assertEqual(self.search(query), "No step found")

    def test_the_store_has_its_types_pointers_and_cycles(self):
        self.open_goal("store(90)")
        self.assertEqual(browser.text("#store-note"), "1–40 of 90 cells, 3 on cycles")
        self.assertEqual(browser.texts(".cell.cycle .address"), ["1", "2", "3"])
        self.assertEqual(browser.text(".cell .type"), "‹<b>ref›")
        self.assertEqual(self.arrows("g.cycle"), [(0, 1), (1, 0), (2, 2)])
        self.assertEqual(self.arrows("g:not(.cycle)"), [(n, n - 1) for n in range(3, 40)])
        browser.click("#later-cells")
        browser.click(".cell .targets .link")
        self.assertEqual(self.selected(), ("Cell", 'cell(40, Boxed(Pointer(39)), "<b>ref")'))
        self.assertEqual(browser.text(".cell.chosen .address"), "40")
        self.assertEqual(browser.texts("#values dd")[-1], "39")

    def test_an_object_that_points_to_itself(self):
        self.open_program("p.imp", (ROOT / "examples/imp/cycle.imp").read_text("utf-8"), "--eval")
        self.assertEqual(self.arrows("g.cycle"), [(0, 0)])
        self.open_program("p.stlc", "1")
        self.assertTrue(browser.evaluate('document.getElementById("store-pane").hidden'))

    def test_references_that_point_to_each_other(self):
        self.open_program("p.sml", (ROOT / "examples/sml/cyclic_store.sml").read_text(), "--eval")
        self.assertEqual(browser.text("#store-note"), "2 cells, 2 on cycles")
        self.assertEqual(browser.texts(".cell .type"), ["int -> bool"] * 2)
        self.assertIn((0, 1), self.arrows("g.cycle"))

    def test_a_deep_derivation_with_exponential_terms_stays_small(self):
        self.open_goal("grows(100000)")
        self.assertIn("100,001 steps", browser.text("#summary"))
        before = browser.text("#claims .phrase")
        browser.click("#claims .more")
        self.assertGreater(len(browser.text("#claims .phrase")), len(before))
        self.assertEqual(self.search("Seed"), "1 of 1 step")
        self.assertIn("depth 100000", browser.text("#step-note"))
        browser.press("ArrowUp")
        self.assertEqual(browser.text("#step-heading"), "Step #1")
        self.assertLess(browser.evaluate('document.querySelectorAll("*").length'), 2000)

    def test_an_exponential_tree_unfolds_only_as_asked(self):
        self.open_goal("twice(200)")
        browser.press("*", "End")
        self.assertEqual(self.search("twice(0)"), "1 of 1 step")
        self.assertIn("used 2 times", browser.text("#step-note"))

    def test_users_text_stays_text(self):
        self.open_goal(f"@{ROOT}/tests/show/says.goal")
        claim = browser.text("#claims .phrase")
        for text in ["<!--", "</script><img src=x onerror=alert(1)>", "<script>alert(1)",
                     "{{data}}"]:
            self.assertIn(text, claim)
        name = "<img src=x onerror=alert(1)>`'\"&amp;.stlc"
        source = "1 (* </script><script>alert(1)</script> <!-- ${alert(1)} {{script}} \\ *)"
        self.open_program(name, source)
        self.assertEqual(browser.texts("#title, #file-name, #source .row"), [name, name, source])
        self.assertEqual(len(browser.texts("img, script")), 2)


if __name__ == "__main__":
    unittest.main()
