"""Certifies and runs programs, with typecert and with Poly/ML."""

import json
import subprocess
from pathlib import Path
from typing import Any

from harness import BUILD, Case

BIN = BUILD / "bin"


def run(*command: str | Path) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)


class LibraryTest(Case):
    def program(self, text: str) -> Path:
        return Path(self.write("program.sml", text))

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
        ran = run("poly", "--script", self.program(";\n".join(s.read_text() for s in sources)))
        self.assertEqual(ran.returncode, 0, ran.stdout.decode()[-3000:])
        self.assertTrue(ran.stdout)
        return ran.stdout.decode()
