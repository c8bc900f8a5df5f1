"""What Poly/ML cannot witness: other dialects, the end of a run, and selection under build files."""

import unittest

from library_support import LibraryTest


class Runs(LibraryTest):
    def test_results(self) -> None:
        for dialect, expression, expected in [
            ("mlton", "Int.toString (valOf Int.maxInt)", "2147483647"),
            ("mlton", "Word32.toString (Word.notb 0w0)", "FFFFFFFF"),
            ("mlton", "Int1.toString (valOf Int1.minInt)", "~1"),
            ("mlton", "Word5.toString (Word5.~>> (0wx10, 0w2))", "1C"),
            ("mlton", 'concat (map Real.toString [1.0, 100.0, 1E3, 0.01, 1E~3])', "11001E30.011E~3"),
            ("mlton", "Real.toString ~0.0 ^ Real.fmt StringCvt.EXACT ~0.0", "0~0.0"),
            ("mlton", "Real32.fmt StringCvt.EXACT (Real32.rem (Real32.maxFinite, 1230.0))",
             "0.2028241E32"),
            ("mlton", "Real.toString (Real.*- (0.1, 10.0, 1.0))", "5.55111512313E~17"),
            ("mlton", "Real.toString (Real.*+ (1E308, 10.0, Real.negInf))", "~inf"),
            ("smlnj", "Real.toString (Real.*- (0.1, 10.0, 1.0))", "0.0"),
            ("smlnj", "Real.toString (Real.rem (~7.5, 2.0))", "~1.5"),
            ("mlton", 'IEEEReal.toString (valOf (IEEEReal.fromString "1E12345678901"))', "inf"),
            ("mlton", r'Bool.toString (String.fromCString "\\X" = SOME "")', "true"),
            ("mlton", "Real32.fmt StringCvt.EXACT 0.1", "0.1"),
            ("mlton", "Real.toString (Real32.toLarge (Real32.fromLarge IEEEReal.TO_ZERO 0.1))",
             "0.0999999940395"),
            ("mlton", "Word32.toString (MLton.Word32.ror (MLton.Word32.bswap 0wx12345678, 0w4))",
             "27856341"),
            ("mlton", "Time.fmt 9 (Time.fromNanoseconds 1999)", "0.000001999"),
            ("polyml", "Word64.toString (Word8.toLargeX 0wx80)", "FFFFFFFFFFFFFF80"),
            ("polyml", "Word64.toString (Word64.fromInt ~2)", "FFFFFFFFFFFFFFFE"),
            ("polyml", 'Bool.toString (isSome (Real.fromString "."))', "false"),
            ("polyml", 'Real.toString (valOf (Real.fromString "-Infinity"))', "~inf"),
            ("polyml", 'OS.Path.getParent "a/.."', "a/../.."),
            ("mlton", r'valOf (String.fromString "a\"b")', "a"),
            ("mlton", 'exnMessage (Fail "x")', "Fail: x"),
            ("smlnj", "Int.toString OS.Process.failure", "1"),
            ("smlnj", 'str (Unsafe.CharVector.sub ("ab", 1))', "b"),
            ("polyml", "PolyML.makestring [1]", "?"),
            ("polyml", r'valOf (String.fromCString "a\"b")', "a"),
            ("polyml", r'Bool.toString (isSome (Char.fromCString "\""))', "false"),
            ("polyml", "IntInf.toString (Time.toSeconds (Time.fromMilliseconds ~1500))", "~1"),
        ]:  # fmt: skip
            with self.subTest(expression):
                source = self.program(f"val () = print ({expression})")
                self.assertEqual(self.output(source, "--dialect", dialect), expected)

    def test_ends(self) -> None:
        register = 'app (fn s => OS.Process.atExit (fn () => (print s; raise Div))) ["1", "2"];'
        for ending, output, status in [
            ('print "a"', "a21", None),
            ('(OS.Process.exit OS.Process.failure : unit) handle _ => print "caught"', "21", 1),
            ("OS.Process.terminate OS.Process.success : unit", "", 0),
            ("Posix.Process.exit 0w7 : unit", "", 7),
        ]:
            with self.subTest(ending):
                report = self.certify("--eval", self.program(register + ending))
                self.assertEqual((report["output"], report["exit_status"]), (output, status))

    def test_types_that_the_first_edition_confused_are_kept_with_a_warning(self) -> None:
        for text in [
            "val w : word = Word8.toLarge 0w1",
            "val n : int = Position.fromInt 2",
            'val a : char array = CharArray.array (1, #"a")',
        ]:
            with self.subTest(text):
                report = self.certify("--eval", self.program(text))
                self.assertIn("a compiler would refuse this", report["warnings"][0]["message"])
                self.json("typecert audit program.cert program.sml")
                self.certify("--dialect", "polyml", self.program(text), status=1)
                self.certify(self.program(text + " val newer = Word32.fromInt 1"), status=1)

    def test_standard_error(self) -> None:
        report = self.certify("--eval", self.program('TextIO.output (TextIO.stdErr, "e"); print "o"'))
        self.assertEqual((report["output"], report["error_output"]), ("o", "e"))

    def test_a_run_stops_where_there_is_no_code(self) -> None:
        for expression, name in [
            ("Math.sin 1.0", "Math.sin"),
            ("Math.pow (2.0, 0.5)", "Math.pow"),
            ("Math.pow (10.0, ~1.0)", "Math.pow"),
            ("Time.now ()", "Time.now"),
            ('OS.FileSys.isDir "."', "OS.FileSys.isDir"),
            ("Posix.FileSys.S.irwxu", "Posix.FileSys.S.irwxu"),
            ("TextIO.inputLine TextIO.stdIn", "TextIO.stdIn"),
            ("IEEEReal.setRoundingMode IEEEReal.TO_ZERO", "IEEEReal.setRoundingMode"),
        ]:
            with self.subTest(expression):
                report = self.certify("--eval", self.program(f"val _ = {expression}"), status=3)
                self.assertIn(name, report["error"]["message"])

    def test_selection_follows_the_scopes_of_build_files(self) -> None:
        basis = "$(SML_LIB)/basis/basis.mlb"
        (self.folder / "own.sml").write_text(
            "datatype t = size structure List = struct val null = 1 end"
        )
        for members, expression, expected in [
            (f"{basis} own.sml", "List.null", "int"),
            (f"{basis} own.sml {basis}", "List.null", "'a list -> bool"),
            (f"{basis} local own.sml in end", "List.null", "'a list -> bool"),
            (f"{basis} own.sml $(SML_LIB)/basis/pervasive.mlb", "List.null", "int"),
            (f"{basis} own.sml {basis}", "fn size => ()", "'a -> unit"),
            (f"{basis} structure L = Option", "L.isSome", "'a option -> bool"),
        ]:
            with self.subTest(members=members, expression=expression):
                self.program(f"val x = {expression}")
                build = self.folder / "build.mlb"
                build.write_text(f"{members} program.sml")
                report = self.certify(build, "--dialect", "mlton")
                self.assertEqual({b["name"]: b["type"] for b in report["bindings"]}["x"], expected)


if __name__ == "__main__":
    unittest.main()
