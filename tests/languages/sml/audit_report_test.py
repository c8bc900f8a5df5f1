"""audit prints what the claims of a Standard ML certificate say, and holds a program to a signature."""
import unittest

from harness import ROOT, Case

TREES = '''
datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
exception Missing of string
signature SET = sig type t eqtype key val empty : t val add : key * t -> t end
functor Count (S : SET) :> sig type n val one : S.key -> n * S.t end =
  struct type n = int fun one k = (1, S.add (k, S.empty)) end
structure Set :> SET where type key = int =
  struct type t = int list type key = int val empty = [] val add = op :: end
structure Same = Set
fun single x = Node (Leaf, x, Leaf)
val t = ref (single 2)
val other = (0w3 : Word8.word, 1.5, {name = "a", at = SOME ()}, fn x => x = x andalso true)
val () = print "one\\nresult: forged\\n"
'''


class Report(Case):
    def audit(self, program, flags="--eval"):
        self.write("a.sml", program)
        self.shell(f"typecert certify a.sml -o a.cert {flags}")
        return self.json("typecert audit a.cert a.sml")

    def test_each_binding_has_a_line_in_the_language(self):
        report = self.audit(TREES.replace(", fn x => x = x andalso true", ""))
        self.assertEqual(report["interface"], [
            "datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree",
            "exception Missing of string",
            "signature SET = sig",
            "  type t", "  eqtype key", "  val empty : t", "  val add : key * t -> t",
            "end",
            "functor Count",
            "  (Argument : sig",
            "    type t", "    eqtype key", "    val empty : t", "    val add : key * t -> t",
            "  end)",
            "  : sig", "    type n", "    val one : Argument.key -> n * Argument.t", "  end",
            "structure Set : sig",
            "  type t", "  type key = int", "  val empty : t = []", "  val add : int * t -> t = ::",
            "end",
            "structure Same : sig",
            "  type t = Set.t", "  type key = int", "  val empty : Set.t = []",
            "  val add : int * Set.t -> Set.t = ::",
            "end",
            "val single : 'a -> 'a tree",
            "val t : int tree ref = ref (Node (Leaf, 2, Leaf))",
            "val other : Word8.word * real * {at: unit option, name: string}"
            ' = (0wx3, 1.5, {at = SOME (), name = "a"})'])
        self.assertEqual((report["dialect"], report["library_edition"], report["files"]),
                         ("polyml", 2, ["a.sml"]))
        self.assertIn(("int tree", "Node (Leaf, 2, Leaf)"),
                      [(cell["type"], cell["value"]) for cell in report["store"]])
        self.assertEqual(report["output"], "one\nresult: forged\n")
        lines = self.shell("typecert audit a.cert a.sml").stdout.splitlines()
        self.assertIn("  val single : 'a -> 'a tree", lines)
        self.assertEqual([line for line in lines if "result:" in line],
                         ["  | result: forged", "result: the program runs to its end"])

    def test_a_name_that_means_another_type_is_marked(self):
        report = self.audit("datatype t = A val x = A val n = 1 val r = ref [] "
                            "datatype t = B type int = string type unit = t val u = ()", "")
        self.assertEqual({one["name"]: one["type"] for one in report["bindings"]},
                         {"x": "?.t", "n": "?.int", "r": "_a list ref", "u": "{}"})
        self.assertNotIn("output", report)

    def test_the_result_says_how_the_run_ended(self):
        report = self.audit('val () = raise Fail "no"')
        self.assertEqual((report["result"], report["exception"]),
                         ('uncaught exception Fail "no"', "Fail"))
        report = self.audit('val () = TextIO.output (TextIO.stdErr, "bad") '
                            "val () = OS.Process.exit OS.Process.failure")
        self.assertEqual((report["result"], report["output"], report["error_output"]),
                         ("exit with status 1", "", "bad"))

    def test_a_large_program_gets_a_summary(self):
        values = " ".join(f"val v{n} = ref {n}" for n in range(100))
        self.assertEqual(self.audit(f"structure S = struct {values} end")["cells"], 100)
        summary = self.shell("typecert audit a.cert a.sml").stdout
        self.assertIn("structure S : sig (* 100 lines *) end", summary)
        self.assertIn("--full", summary)
        self.assertLess(len(summary.splitlines()), 30)
        full = self.shell("typecert audit a.cert a.sml --full").stdout
        self.assertIn("    val v99 : int ref = ref 99\n", full)
        self.assertIn(" : int = 99\n", full)
        self.assertNotIn("--full", full)

    def test_what_a_basis_file_imports_from_the_library_is_not_listed(self):
        self.write("a.sml", "val x = Int.compare (1, 2) structure S = struct end")
        self.write("a.mlb", "$(SML_LIB)/basis/basis.mlb local a.sml in structure T = S end a.sml")
        self.shell("typecert certify a.mlb -o a.cert")
        report = self.json("typecert audit a.cert a.mlb")
        self.assertEqual(report["interface"],
                         ["structure T : sig end", "val x : order", "structure S : sig end"])
        self.assertEqual(report["dialect"], "mlton")

    def test_the_dialect_is_the_claims_unless_one_is_demanded(self):
        self.assertEqual(self.audit("val x = 1", "--dialect mlton")["dialect"], "mlton")
        self.json("typecert audit a.cert a.sml --dialect mlton")
        self.assertIn("mlton", self.error("typecert audit a.cert a.sml --dialect polyml", 1)["message"])

    def test_a_version_1_certificate_is_reported_alike(self):
        frozen = ROOT / "tests/frozen"
        report = self.json(f"typecert audit {frozen}/sml-1/project.cert {frozen}/programs/project/main.mlb")
        self.assertEqual((report["library_edition"], report["output"]), (1, "2\n"))
        self.assertIn("    val ++ : Argument.t * stack -> stack", report["interface"])
        self.assertIn({"name": "later", "type": "(unit -> int) ref", "value": "ref fn"},
                      report["bindings"])


class Expectation(Case):
    def expect(self, signature, status=0):
        self.write("wanted.sig", signature)
        return self.json("typecert audit a.sml.cert.xml a.sml --expect wanted.sig", status)

    def test_a_program_is_held_to_a_signature(self):
        self.certify("a.sml", TREES)
        for signature in [
                "sig type 'a tree val single : int -> int tree end",
                "(* specifications *) val t : int tree ref exception Missing of string",
                "datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree",
                "signature S = sig type t val empty : t end\n"
                "signature ALL = sig structure Set : S and Same : S sharing Set = Same end"]:
            with self.subTest(signature):
                self.assertEqual(self.expect(signature)["expected"], "wanted.sig")
        for signature, name in [
                ("val absent : int", "absent"),
                ("val t : 'a tree ref", "t"),
                ("structure Set : sig eqtype t end", "t"),
                ("structure Set : sig type t = int list end", "t"),
                ("exception single", "single"),
                ("datatype 'a tree = Leaf", "tree")]:
            with self.subTest(signature):
                error = self.expect(signature, 1)["error"]
                self.assertIn("does not provide", error["message"])
                self.assertIn(name, error["message"])
                self.assertEqual(error["file"], "wanted.sig")

    def test_the_library_is_not_the_programs_to_provide_or_to_redefine(self):
        self.certify("a.sml", 'type int = string val n : int = "" val m = length []')
        self.expect("val n : string val m : int")
        self.expect("val n : int", 1)
        self.expect("val length : 'a list -> int", 1)

    def test_a_bad_expectation_is_reported_at_its_place(self):
        self.certify("a.sml", "val x = 1")
        error = self.expect("sig\n  val x : ->\nend", 1)["error"]
        self.assertEqual((error["file"], error["line"], error["column"]), ("wanted.sig", 2, 11))
        self.expect("(* nothing *)", 2)
        self.expect("signature S = sig end val x = 2", 2)
        self.json("typecert audit a.sml.cert.xml a.sml --expect absent.sig", 2)
        self.json(f"typecert audit {self.certify('a.stlc', '1')} a.stlc --expect wanted.sig", 2)


if __name__ == "__main__":
    unittest.main()
