"""Standard ML projects from their build files: ML Basis files, CM files, `use` and dialects."""
import re
import unittest
from typing import Any

from harness import Case

BASIS = "$(SML_LIB)/basis/basis.mlb "
ILL_TYPED = 'structure Bad = struct val n : int = "no" end'
Files = dict[str, str]


class Project(Case):
    def lay_out(self, files: Files) -> str:
        """Write the files, and return the name of the first."""
        for name, text in files.items():
            self.write(name, text)
        return next(iter(files))

    def accepted(self, files: Files, flags: str = "", run: bool = False) -> Any:
        entry = self.lay_out(files)
        report = self.json(f"typecert certify {flags} {entry} -o out.cert {'--eval' if run else ''}")
        self.json(f"typecert audit out.cert {entry} {flags}")
        return report

    def types(self, files: Files, flags: str = "") -> dict[str, str]:
        return {it["name"]: it["type"] for it in self.accepted(files, flags)["bindings"]}

    def output(self, files: Files, flags: str = "") -> str:
        return str(self.accepted(files, flags, run=True)["output"])

    def refused(self, files: Files, status: int, words: str, flags: str = "") -> Any:
        error = self.error(f"typecert certify {self.lay_out(files)} -o refused.cert {flags}", status)
        self.assertIn(words, error["message"])
        self.assertNotIn("refused.cert", self.files())
        return error


class BasisFiles(Project):
    SIBLINGS = {
        "all.mlb": "a.mlb b.mlb", "lib.mlb": BASIS + "lib.sml", "a.mlb": "lib.mlb a.sml",
        "b.mlb": "lib.mlb b.sml", "lib.sml": 'val x = 1 val () = print "once"', "a.sml": 'val x = "a"',
        "b.sml": "val y = x"}

    def test_a_file_sees_only_what_it_names_and_runs_once(self) -> None:
        self.assertEqual(self.types(self.SIBLINGS)["y"], "int")
        self.assertEqual(self.output(self.SIBLINGS), "once")
        self.refused({**self.SIBLINGS, "b.sml": "val y : string = x"}, 1, "string")

    def test_every_form_scopes_names(self) -> None:
        sources = {"one.sml": "val x = 1 structure A = struct val n = 1 end",
                   "two.sml": 'val x = "2" structure B = struct val n = "2" end', "y.sml": "val y = x",
                   "n.sml": "val y = A.n", "a b.sml": "val x = ()"}
        for text, wanted in [
                ("one.sml local two.sml in end y.sml", "int"),
                ("one.sml local two.sml in y.sml end", "string"),
                ("basis P = bas one.sml end two.sml; open P y.sml", "int"),
                ("basis P = bas one.sml end basis P = bas two.sml end and Q = P open Q y.sml", "int"),
                ("basis P = bas two.sml end basis Q = bas basis P = bas one.sml end end open Q P y.sml",
                 "string"),
                ("basis P = let two.sml in bas y.sml end end open P", "string"),
                ("one.sml two.sml structure B = A and A = B n.sml", "string"),
                ('(* a (* b *) *) "a\\032b.sml" y.sml', "unit")]:
            with self.subTest(text):
                self.assertEqual(self.types({"p.mlb": BASIS + text, **sources})["y"], wanted)
        self.refused({"p.mlb": BASIS + "local one.sml in structure A end y.sml"}, 1, "x")

    def test_signatures_and_functors_are_filtered_and_renamed(self) -> None:
        files = {"p.mlb": BASIS + "local m.sml in signature T = S functor G = F end u.sml",
                 "m.sml": "signature S = sig val n : int end functor F () = struct val n = 1 end",
                 "u.sml": "structure A : T = G ()"}
        self.assertEqual(self.types(files)["A.n"], "int")
        self.refused({**files, "u.sml": "structure A = F ()"}, 1, "F")
        error = self.refused({**files, "p.mlb": BASIS + "local m.sml in\n functor H end"}, 1, "H")
        self.assertEqual((error["file"], error["line"]), ("p.mlb", 2))

    def test_fixity_is_scoped(self) -> None:
        sources = {"f.sml": "fun f (a, b) = a + b + 0", "i.sml": "infix f", "i.mlb": "i.sml",
                   "infixed.sml": "val y = 1 f 2", "prefixed.sml": "val y = f (1, 2)",
                   "inner.mlb": "local " + BASIS + "in f.sml prefixed.sml end"}
        for text in ["local in i.mlb end infixed.sml", "local i.sml in end prefixed.sml",
                     "basis I = bas i.sml end prefixed.sml open I infixed.sml",
                     "local i.sml in inner.mlb end"]:
            with self.subTest(text):
                self.assertEqual(self.types({"p.mlb": BASIS + "f.sml " + text, **sources})["y"], "int")

    def test_a_list_that_mlton_would_refuse_works_with_a_warning(self) -> None:
        for files in [{"p.mlb": "a.sml", "a.sml": "fun f (x :: _) = x + 1 | f [] = 0"},
                      {"p.mlb": "a.mlb b.mlb", "a.mlb": BASIS + "a.sml", "b.mlb": BASIS + "b.sml",
                       "a.sml": "val x = 1", "b.sml": "val y = x"}]:
            with self.subTest(files["p.mlb"]):
                self.assertIn("one scope", self.accepted(files)["warnings"][0]["message"])
        error = self.refused({"p.mlb": "a.sml", "a.sml": 'val x = 1 + 1\nval y : int = "no"'}, 1, "string")
        self.assertEqual(error["line"], 2)
        self.refused({"p.mlb": "local in a.sml end", "a.sml": "val x = size"}, 1, "size")

    def test_annotations(self) -> None:
        files = {"p.mlb": BASIS + 'ann "allowSuccessorML true" "mlkit: x" in a.sml end',
                 "a.sml": 'do case 0b10 of | 1 | 2 => (print "yes";) | _ => () (*) a remark'}
        self.assertEqual(self.output(files), "yes")
        self.write("q.mlb", BASIS + "b.sml")
        self.write("b.sml", "do ()")
        for text in ['ann "allowDoDecls true" in end b.sml', 'ann "allowDoDecls true" in q.mlb end',
                     'ann "allowSuccessorML true" "allowDoDecls false" in b.sml end']:
            with self.subTest(text):
                self.refused({"p.mlb": text}, 1, 'ann "allowDoDecls true"')
        self.refused({"p.mlb": 'ann "nonexhaustiveMatch error" in b.sml end', "b.sml": "val f = fn 0 => 1"}, 1, "match")
        self.assertIn("annotation", self.accepted({"p.mlb": 'ann "nonsense" in end'})["warnings"][0]["message"])

    def test_a_foreign_function_is_typed_and_stops_a_run_when_called(self) -> None:
        files = {"p.mlb": BASIS + 'ann "allowFFI true" in a.sml end',
                 "a.sml": 'val f = _import "abs" pure : int -> int; val () = print "made"'}
        self.assertEqual(self.types(files)["f"], "int -> int")
        self.assertEqual(self.output(files), "made")
        self.write("a.sml", files["a.sml"] + " val n = f 1")
        self.assertIn("_import abs", self.error("typecert certify p.mlb --eval", 3)["message"])

    def test_path_variables(self) -> None:
        files = {"app/p.mlb": "$(ROOT)/basis/basis.mlb $(LIB)/$(TARGET_OS).sml",
                 "lib/linux.sml": "val x = 1 + 1", "map": "LIB wrong\n\nROOT $(SML_LIB)\n"}
        for flags in ["--path-map map --path-var LIB=../lib", "--path-var LIB=lib --path-map map",
                      f"--path-map map --path-var 'LIB=$(TOP)/lib' --path-var TOP={self.folder}"]:
            with self.subTest(flags):
                self.assertEqual(self.types(files, flags)["x"], "int")
        self.refused(files, 2, "--path-var ROOT=")
        self.refused(files, 2, "itself", "--path-var 'ROOT=a$(ROOT)'")
        self.refused(files, 2, "NAME=VALUE", "--path-var ROOT")
        self.refused({**files, "map": "ROOT"}, 2, "two words", "--path-map map")

    def test_the_basis_folder_is_always_ours(self) -> None:
        files = {"p.mlb": "$(SML_LIB)/other/other.mlb", "lib/other/other.mlb": "../basis/basis.mlb a.sml",
                 "lib/other/a.sml": "val x = size", "lib/basis/basis.mlb": "_prim"}
        self.assertEqual(self.types(files, "--path-var SML_LIB=lib")["x"], "string -> int")

    def test_faults(self) -> None:
        for text, status, words in [
                ("local a.sml end", 1, "expected 'in'"), ("end", 1, "expected a file"),
                ("open B", 1, "'B' is not declared"), ("basis B = bas end and B = bas end", 1, "twice"),
                ("local basis B = bas end in end open B", 1, "not declared"), ("a.txt", 1, "expected the name"),
                ("p.mlb", 1, "lists itself"), ("(*", 1, "never closed"), ('"a.sml', 1, "not closed"),
                ('"a.sml\\000.sml"', 1, "cannot hold"), ("absent.sml", 2, "cannot read"),
                ("$(SML_LIB)/basis/unheard-of.mlb", 3, "unheard-of")]:
            with self.subTest(text):
                self.refused({"p.mlb": text, "a.sml": ""}, status, words)


class DescriptionFiles(Project):
    def test_sources_are_ordered_by_what_they_mention(self) -> None:
        self.assertEqual(self.output({
            "p.cm": "Group is c.sml b.fun a.sml s.sig $/basis.cm",
            "c.sml": "structure C = F (A) val () = print (Int.toString C.n)",
            "b.fun": 'functor F (X : S) = struct val n = X.n + 1 end val () = print "b"',
            "a.sml": "structure A = struct structure C = struct val n = 1 end open C end",
            "s.sig": "signature S = sig val n : int end"}), "b2")

    def test_an_opened_structure_hides_a_member_of_the_same_name(self) -> None:
        self.assertEqual(self.types({
            "p.cm": "Group is inner.sml user.sml outer.sml path.sml $/basis.cm",
            "outer.sml": "structure Outer = struct structure Inner = struct val n = 1 end end",
            "user.sml": "structure User = struct open Outer OS val n = Inner.n val f = Path.file end",
            "inner.sml": "structure Inner = struct val n = [User.n] end",
            "path.sml": "structure Path = User"})["Inner.n"], "int list")

    def test_a_source_of_the_same_group_brings_its_fixities(self) -> None:
        files = {"p.cm": "Group is u.sml a.sml", "g.cm": "Group is a.sml",
                 "a.sml": "infix @@ structure A = struct datatype t = @@ of int * int end",
                 "u.sml": "structure U = struct open A fun (_ @@ n) + (all as _ @@ _) = n fun f (a @@ b) = a end"}
        self.assertEqual(self.types(files)["U.f"].split(" -> ")[1], "int")
        self.refused({**files, "p.cm": "Group is u.sml g.cm"}, 1, "expected")

    def test_a_source_may_extend_what_it_imports(self) -> None:
        self.assertEqual(self.types({
            "p.cm": "Library structure U is u.sml list.sml $/basis.cm",
            "list.sml": "structure List = struct open List val one = 1 end",
            "u.sml": "structure U = struct val n = List.length [List.one] end"}), {"U.n": "int"})

    def test_export_lists(self) -> None:
        files = {f"{name}.sml": f"structure {name} = struct val n = 1 end" for name in "ABGL"}
        files |= {"g.cm": "Group (p.cm) is G.sml", "l.cm": "Library (1.2) structure L is L.sml"}
        for exports, wanted in [
                ("structure A structure L", "AL"), ("source(-)", "A"), ("group(-) source(B.sml)", "BG"),
                ("(source(-) library(l.cm)) - structure A", "L"), ("group(g.cm) - source(-) * group(-)", "G"),
                ("\n#if defined(structure G)\nstructure G\n#else\nstructure A\n#endif\n", "G")]:
            with self.subTest(exports):
                text = f"Library {exports} is A.sml B.sml (local) g.cm l.cm"
                self.assertEqual(sorted(self.types({"p.cm": text, **files})), [f"{name}.n" for name in wanted])
        self.assertEqual(sorted(self.types({"p.cm": "Group is A.sml g.cm l.cm"})), ["A.n", "G.n"])
        self.refused({"p.cm": "Group is u.sml l.cm", "l.cm": "Library structure L is L.sml A.sml",
                      "u.sml": "structure U = A"}, 1, "A")

    def test_conditions(self) -> None:
        for condition, holds in [
                ("defined(SMLNJ_VERSION) && !defined(OTHER)", True), ("OTHER > 0 orelse 1 + 2 * 3 = 9", False),
                ("~7 div 2 = ~4 andalso ~7 mod 2 = 1 (* floor *)", True), ("not SMLNJ_VERSION < 110", True),
                ("defined(structure List)", True), ("defined(structure Later)", False)]:
            with self.subTest(condition):
                self.assertEqual(self.output({
                    "p.cm": f"Group is $/basis.cm\n#if 1 = 0\n#if 1 = 1\n#error no\n#endif\n#elif {condition}\n"
                            "yes.sml\n# else\n#endif\nlater.sml",
                    "yes.sml": 'val () = print "yes"', "later.sml": "structure Later = struct end"}),
                    "yes" if holds else "")

    def test_libraries_anchors_and_generated_files(self) -> None:
        files = {
            "p.cm": "Group is $/smlnj-lib.cm $/ml-yacc-lib.cm x.grm x.lex $top/q.cm (bind:(anchor:a value:d))",
            "x.grm.sig": "signature X = sig val n : int end", "x.lex.sml": "structure Lex = Util",
            "x.grm.sml": "structure X : X = struct val n = Lex.n + Yacc.n + Q.n end",
            "sub/q.cm": "Group is $a/q.txt : sml", "d/q.txt": "structure Q = struct val n = 1 end",
            "lib/smlnj-lib/Util/smlnj-lib.cm": "Library structure Util structure Bad is u.sml bad.sml",
            "lib/smlnj-lib/Util/u.sml": "structure Util = struct val n = 1 end",
            "lib/smlnj-lib/Util/bad.sml": ILL_TYPED, "lib/mlyacc-lib/mlyacc-lib.mlb": "y.sml",
            "lib/mlyacc-lib/y.sml": "structure Yacc = struct val n = 1 end"}
        self.assertEqual(self.types(files, "--path-var SML_LIB=lib --path-var top=sub")["X.n"], "int")
        self.refused(files, 2, "--path-var SML_LIB=")

    def test_faults(self) -> None:
        sources = {"a.sml": "structure A = B", "b.sml": "structure B = A", "c.sml": "structure A = List",
                   "bad.sml": ILL_TYPED, "e.sml": "structure E = struct end", "f.sml": "structure E = struct end",
                   "e.cm": "Group is e.sml", "f.cm": "Group is f.sml"}
        for text, status, words in [
                ("Group is a.sml b.sml", 1, "cycle"), ("Group is a.sml c.sml", 1, "also defined"),
                ("Group is c.sml", 1, "List"), ("Library structure Z is", 1, "no member defines"),
                ("Library structure E is e.sml bad.sml", 1, "string"), ("Group is e.sml e.cm", 1, "twice"),
                ("Group is e.cm f.cm", 1, "another structure E"), ("Group is p.cm", 1, "lists itself"),
                ("Group is\n#error too old", 1, "too old"), ("Group is\n#if 1 = 1\n", 1, "no #endif"),
                ("Group is\n#endif", 1, "expected a member"), ("Group is\n#if 1 div 0\n#endif", 1, "zero"),
                ("a.sml", 1, "'Library' or 'Group'"), ("Group is y.grm", 2, "run ml-yacc y.grm"),
                ("Group is $smlnj/cm.cm", 3, "not supported"), ("Library funsig F is", 3, "not supported")]:
            with self.subTest(text):
                self.refused({"p.cm": text, **sources}, status, words)


class Use(Project):
    def test_a_used_file_is_read(self) -> None:
        for text in ['use "bad.sml";', 'val () = use "bad"', 'val _ = List.app use ["ok.sml", "bad.sml"]',
                     '(use "ok.sml"; use "bad.sml");', 'map use ["bad.sml"];', 'val a = 1 val b = use "bad.sml"']:
            with self.subTest(text):
                error = self.refused({"m.sml": text, "ok.sml": "", "bad.sml": ILL_TYPED}, 1, "string")
                self.assertEqual(error["file"], "bad.sml")

    def test_audit_reads_a_used_file(self) -> None:
        self.accepted({"m.sml": 'use "a.sml";', "a.sml": "val x = 1"})
        self.write("a.sml", "val x = 2")
        self.json("typecert audit out.cert m.sml", 1)

    def test_files_and_names_are_found_as_poly_ml_finds_them(self) -> None:
        files = {
            "d/m.sml": 'fun show n = print (Int.toString n); val x = 1; use "d/a"; show (1 plus 2);\n'
                       'val x = 2 val () = show 7 val () = use "p.sml" val y = x; show x; show y; show z;',
            "d/a.ML": 'use "b"; infix plus', "d/a.sml": ILL_TYPED, "d/b.sml": ILL_TYPED,
            "b.sml": "fun plus (a, b) = a + b + 0", "p.sml": "val () = show x val x = 3 val z = 4"}
        self.assertEqual(self.output(files), "371224")
        self.assertEqual(self.shell("poly --script d/m.sml").stdout, "371224")

    def test_any_other_use_is_outside_what_is_certified(self) -> None:
        self.write("a.sml", "")
        for text in ['val f = use', 'PolyML.use "a.sml";', 'val n = "a.sml"; use n;', 'fun f () = use "a.sml"',
                     'structure P = PolyML val () = P.use "a.sml"', 'open PolyML; val f = use',
                     'local val () = use "a.sml" in end', '(use "a.sml"; print "a");',
                     'fun app _ _ = (); app use ["a.sml"];', 'if true then use "a.sml" else ();']:
            with self.subTest(text):
                self.refused({"m.sml": text}, 3, "use")
        self.refused({"p.mlb": BASIS + "m.sml", "m.sml": 'use "a.sml";'}, 3, "use")

    def test_a_program_may_bind_use_itself(self) -> None:
        for text in ["fun use s = print s", "structure S = struct val use = print end open S"]:
            with self.subTest(text):
                self.assertEqual(self.output({"m.sml": text + '; use "absent";'}), "absent")
        self.assertEqual(self.types({"m.sml": 'datatype t = use of string; val x = use "absent"'}), {"x": "t"})

    def test_faults(self) -> None:
        self.refused({"m.sml": 'use "m";'}, 1, "uses itself")
        self.refused({"d/m.sml": 'use "a.sml";', "d/a.sml": ""}, 2, "run typecert in d")


class Dialects(Project):
    def test_the_default_follows_the_build_file(self) -> None:
        self.write("a.sml", "val () = print (Int.toString (valOf Int.precision))")
        self.write("w.sml", "val w = Word32.fromInt 1")
        for entry, text, flags, dialect, bits in [
                ("m.sml", 'use "a.sml";', "", "polyml", "63"), ("m.sml", 'use "a.sml";', "--dialect mlton", "mlton", "32"),
                ("p.mlb", BASIS + "a.sml", "", "polyml", "63"), ("p.mlb", BASIS + "a.sml w.sml", "", "mlton", "32"),
                ("p.mlb", f"local {BASIS} in a.sml end", "", "mlton", "32"),
                ("p.cm", "Group is $/basis.cm a.sml", "", "smlnj", "63")]:
            with self.subTest(text=text, flags=flags):
                report = self.accepted({entry: text}, flags, run=True)
                self.assertEqual((report["dialect"], report["output"]), (dialect, bits))

    def test_the_extensions_of_sml_nj(self) -> None:
        files = {"a.sml": """
            structure T = struct type t = int end
            local type u = int in signature S = sig structure A : sig type t end = T val x : A.t * u end end
            functor F (X : S) = struct val n = #1 X.x + 1 end
            fun f (#[x] | #[_, x]) = x | f _ = "none"
            val () = print (f #["a", "b"])"""}
        self.assertEqual(self.output(files, "--dialect smlnj"), "b")
        self.refused(files, 1, "--dialect smlnj")
        self.refused({"a.sml": "structure S = struct functor F () = struct end end"}, 3, "higher-order", "--dialect smlnj")

    def test_line_comments_and_successor_ml_in_sml_nj(self) -> None:
        for text, printed in [('(*) a\nval () = print "a"', "a"), ('(*)\nval () = print "a" *)', "")]:
            self.assertEqual(self.output({"a.sml": text}, "--dialect smlnj"), printed)
        files = {"p.cm": "Group is a.sml (with:parser.succ-ml=true)", "a.sml": 'do print "b"'}
        self.assertEqual(self.output(files), "b")
        self.refused({**files, "p.cm": "Group is a.sml"}, 1, "'do' declaration")

    def test_other_languages_take_none_of_these_flags(self) -> None:
        for flag in "--dialect mlton", "--path-var A=b", "--poly-loader a.load":
            self.refused({"a.stlc": "1"}, 2, "is not for stlc", flag)


class FilesReadAndWritten(Project):
    def test_ordinary_files(self) -> None:
        for files in [{"a.sml": ""}, {"a.sml": " \n"}, {"a.ML": "#!/usr/bin/poly --script\n"}, {"p.mlb": ""},
                      {"P.MLB": BASIS + "e.sml", "e.sml": ""}, {"P.CM": "GROUP IS e.sml"}]:
            with self.subTest(files):
                self.assertEqual(self.types(files), {})

    def test_type_specifications_are_sequential(self) -> None:
        self.accepted({"a.sml": "signature S = sig type item = int and pair = item * item end"})
        self.refused({"a.sml": "type first = int functor F (X : sig type first = string and second = first end) ="
                               " struct val n : X.second = 1 end"}, 1, "X.second")

    def test_a_certificate_records_relative_paths_and_does_not_depend_on_the_folder(self) -> None:
        for top in "one", "two/deeper":
            self.lay_out({f"{top}/app/p.mlb": "a/x.sml b/x.sml ../x.sml $(LIB)/x.sml", f"{top}/x.sml": "",
                          f"{top}/app/a/x.sml": "", f"{top}/app/b/x.sml": "", f"{top}-lib/x.sml": ""})
            self.json(f"typecert certify {top}/app/p.mlb --path-var LIB={self.folder}/{top}-lib")
        text = self.read("one/app/p.mlb.cert.xml")
        self.assertEqual(text, self.read("two/deeper/app/p.mlb.cert.xml"))
        self.assertEqual(re.findall(r'<source [^>]*name="([^"]*)"', text.decode()),
                         ["a/x.sml", "b/x.sml", "../x.sml", "$(LIB)/x.sml"])

    def test_the_depfile_lists_every_file_read(self) -> None:
        self.lay_out({"p.mlb": 'q.mlb "a $b#.sml" q.mlb', "q.mlb": "", "a $b#.sml": "", "m.sml": 'use "u";',
                      "u.sml": "", "map": ""})
        self.json("typecert certify p.mlb m.sml --path-map map -o p.cert --depfile p.d")
        rule = self.read("p.d").decode().replace(" \\\n ", "").split("\n")[0]
        self.assertEqual(rule, r"p.cert: p.mlb m.sml q.mlb a\ $$b\#.sml u.sml map")

    def test_no_file_that_was_read_is_overwritten(self) -> None:
        self.lay_out({"p.mlb": "a.sml", "a.sml": "val x = 1"})
        for flags in "-o a.sml", "--depfile a.sml", "--poly-loader p.mlb", "-o x --depfile ./x":
            self.error(f"typecert certify p.mlb {flags}", 2)
        self.assertEqual(self.read("a.sml"), b"val x = 1")

    def test_poly_ml_compiles_a_project_from_its_loader(self) -> None:
        self.lay_out({
            "p.mlb": BASIS + "basis B = bas a.sml end local b.sml in structure C = A end open B c.sml",
            "a.sml": 'structure A = struct val s = "a" end infix f fun a f b = a ^ b',
            "b.sml": 'structure A = struct val s = "b" end', "c.sml": "val s = A.s f C.s",
            "p.cm": "Library structure E is e.sml d.sml", "d.sml": 'structure A = struct val s = "d" end',
            "e.sml": "structure E = A", "m.sml": "print (s ^ E.s ^ A.s);"})
        report = self.json("typecert certify p.mlb p.cm m.sml --dialect polyml --eval --poly-loader p.load")
        self.assertEqual(report["output"], "abda")
        self.assertEqual(self.shell("cd / && poly --script $OLDPWD/p.load").stdout, "abda")


if __name__ == "__main__":
    unittest.main()
