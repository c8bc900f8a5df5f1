"""The library must have the names that Poly/ML has, at the same types, or say that it lacks them."""

import re
import unittest
from pathlib import Path

from library_support import LibraryTest

HERE = Path(__file__).parent
LACKING = HERE.parents[2] / "src/languages/sml/basis/edition-2/lacking"
# What members.sml itself declares, and the last result.
OWN = re.compile(r"N\..*|text|line|list|it")
# Poly/ML lets these admit equality, and the Basis does not.
ABSTRACT = {"BinIO.outstream", "StringCvt.cs"}
# Poly/ML has these in TTY itself.
MISPLACED = (".TC.getpgrp", ".TC.setpgrp")

# Each signature, with a structure that has it.
PAIRS = """
    ARRAY Array  ARRAY2 Array2  ARRAY_SLICE ArraySlice  BIN_IO BinIO  BIT_FLAGS Posix.IO.O
    BOOL Bool  BYTE Byte  CHAR Char  COMMAND_LINE CommandLine  DATE Date  GENERAL General
    GENERIC_SOCK GenericSock  IEEE_REAL IEEEReal  IMPERATIVE_IO TextIO  INET_SOCK INetSock
    INTEGER Int32  INT_INF IntInf  IO IO  LIST List  LIST_PAIR ListPair  MATH Math
    MONO_ARRAY CharArray  MONO_ARRAY2 Word8Array2  MONO_ARRAY_SLICE Word8ArraySlice
    MONO_VECTOR BoolVector  MONO_VECTOR_SLICE CharVectorSlice  NET_HOST_DB NetHostDB
    NET_PROT_DB NetProtDB  NET_SERV_DB NetServDB  OPTION Option  OS OS  OS_FILE_SYS OS.FileSys
    OS_IO OS.IO  OS_PATH OS.Path  OS_PROCESS OS.Process  PACK_REAL PackRealBig
    PACK_WORD PackWord16Little  POSIX Posix  POSIX_ERROR Posix.Error  POSIX_FILE_SYS Posix.FileSys
    POSIX_IO Posix.IO  POSIX_PROCESS Posix.Process  POSIX_PROC_ENV Posix.ProcEnv
    POSIX_SIGNAL Posix.Signal  POSIX_SYS_DB Posix.SysDB  POSIX_TTY Posix.TTY  PRIM_IO BinPrimIO
    REAL Real  SML90 SML90  SOCKET Socket  STREAM_IO BinIO.StreamIO  STRING String
    STRING_CVT StringCvt  SUBSTRING Substring  TEXT Text  TEXT_IO TextIO
    TEXT_STREAM_IO TextIO.StreamIO  TIME Time  TIMER Timer  UNIX Unix  UNIX_SOCK UnixSock
    VECTOR Vector  VECTOR_SLICE VectorSlice  WORD Word8""".split()
SIGNATURES = dict(zip(PAIRS[::2], PAIRS[1::2]))

FUNCTORS = """
    structure P = PrimIO (structure Vector = CharVector structure VectorSlice = CharVectorSlice
                          structure Array = CharArray structure ArraySlice = CharArraySlice
                          val someElem = #"a" type pos = int val compare = Int.compare)
    structure S = StreamIO (structure PrimIO = P structure Vector = CharVector
                            structure VectorSlice = CharVectorSlice structure Array = CharArray
                            structure ArraySlice = CharArraySlice val someElem = #"a")
    structure I = ImperativeIO (structure StreamIO = S structure Vector = CharVector
                                structure Array = CharArray)
    fun all (text : string) : string =
      I.inputAll (I.mkInstream (S.mkInstream (P.openVector text, "")))
    val () = print "typed"
"""


def lacking() -> list[str]:
    names = []
    for line in LACKING.read_text().split("*)", 1)[1].splitlines():
        text, _, dialects = line.partition("(* if")
        words = text.split() if not dialects or "polyml" in dialects else []
        path = words.pop(0) if words and words[0].endswith(".") else ""
        names += [path + word for word in words]
    return names


def type_variables(text: str) -> list[int]:
    """For each of them, how many primes it has."""
    return sorted(v.count("'") for v in set(re.findall(r"(?<![\w'])'+\w+", text)))


class AgainstPolysSignatures(LibraryTest):
    def names(self, kind: str) -> dict[str, str]:
        """Poly/ML's names of a kind, less those that we say we lack, with their descriptions."""
        absent = tuple(name + "." for name in lacking())
        rows = [r.split("\t") for r in self.poly_output(HERE / "library/members.sml").splitlines()]
        return {
            name: text
            for k, name, text in rows
            if k == kind
            and not (name + ".").startswith(absent)
            and not (kind == "value" and OWN.fullmatch(name))
            and not name.startswith("N.")
        }

    def types(self, program: str) -> dict[str, str]:
        return {b["name"]: b["type"] for b in self.certify(self.program(program))["bindings"]}

    def poly_agrees(self, types: dict[str, str], context: str = "") -> None:
        lines = [f"val _ : {ty} = op {name} ;\n" for name, ty in types.items()]
        self.poly_output(self.program(context + ";" + "".join(lines) + 'print "typed"'))

    def test_values(self) -> None:
        theirs = self.names("value")
        self.assertGreater(len(theirs), 2000)
        found = self.types("".join(f"val x{i} = op {name}\n" for i, name in enumerate(theirs)))
        ours = {name: found[f"x{i}"] for i, name in enumerate(theirs)}
        self.poly_agrees(ours)
        narrower = [n for n in theirs if type_variables(ours[n]) != type_variables(theirs[n])]
        # Poly/ML lets the sender's address be of any family.
        self.assertEqual([n for n in narrower if not n.startswith("Socket.recvVecFrom")], [])

    def test_types(self) -> None:
        program = ""
        for name, text in self.names("type").items():
            heading = text.split("=")[0]
            arguments = ", ".join("unit" for _ in type_variables(heading))
            written = f"({arguments}) {name}" if arguments else name
            equality = "eqtype" in heading and name not in ABSTRACT
            program += f"val _ = fn x : {written} => {'x = x' if equality else 'x'}\n"
        self.assertIn("x = x", program)
        self.certify(self.program(program))

    def test_signatures(self) -> None:
        self.assertEqual(sorted(self.names("signature")), sorted(SIGNATURES))
        program = "".join(f"structure {s}_ : {s} = {SIGNATURES[s]}\n" for s in SIGNATURES)
        specified = {n: ty for n, ty in self.types(program).items() if not n.endswith(MISPLACED)}
        self.assertGreater(len(specified), 1000)
        self.poly_agrees(specified, program)

    def test_functors(self) -> None:
        self.assertEqual(sorted(self.names("functor")), ["ImperativeIO", "PrimIO", "StreamIO"])
        source = self.program(FUNCTORS)
        self.assertEqual(self.output(source), self.poly_output(source))

    def test_what_we_lack_is_no_error_of_the_users(self) -> None:
        for program, dialect, status in [
            ("val x = Windows.execute", "mlton", 3),
            ("val x = PolyML.SaveState.saveState", "polyml", 3),
            ("structure T = Thread", "polyml", 3),
            ("structure T = Thread", "mlton", 1),
            ("val x = List.foldli", "smlnj", 3),
            ("val x = List.foldli", "polyml", 1),
            ("val x = MLton.isMLton", "polyml", 3),
            ("val x = MLton.isMLton", "mlton", 0),
        ]:
            with self.subTest(program=program, dialect=dialect):
                self.certify(self.program(program), "--dialect", dialect, status=status)


if __name__ == "__main__":
    unittest.main()
