"""Certifies and runs programs, with typecert and with Poly/ML."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

BIN = Path(os.environ["TYPECERT_BUILD"]) / "bin"


def run(*command: str | Path) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)


class LibraryTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, text: str) -> Path:
        source = self.folder / "program.sml"
        source.write_text(text)
        return source

    def certify(self, *arguments: str | Path, status: int = 0) -> dict[str, Any]:
        certificate = self.folder / "program.cert"
        made = run(BIN / "typecert", "certify", "--json", "-o", certificate, *arguments)
        report: dict[str, Any] = json.loads(made.stdout)
        self.assertEqual(made.returncode, status, report.get("error"))
        if status == 0:
            checked = run(BIN / "typecert-check", certificate)
            self.assertEqual(checked.returncode, 0, checked.stderr)
        return report

    def output(self, *arguments: str | Path) -> str:
        report = self.certify("--eval", *arguments)
        self.assertIsNone(report["exception"])
        return str(report["output"])

    def poly_output(self, *sources: Path) -> str:
        ran = run("poly", "--script", self.write(";\n".join(s.read_text() for s in sources)))
        self.assertEqual(ran.returncode, 0, ran.stdout.decode()[-3000:])
        self.assertTrue(ran.stdout)
        return ran.stdout.decode()
