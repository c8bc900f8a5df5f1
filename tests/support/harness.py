"""What the end-to-end tests share. ctest names the build folder in TYPECERT_BUILD."""
import json
import os
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("TYPECERT_BUILD", ROOT / "build"))
TOY_RULES = ROOT / "tests/support/toy.rules"

FACTORIAL = r"fix (\f:Int -> Int. \x:Int. if x > 1 then x * f (x - 1) else 1) 7"


class Case(unittest.TestCase):
    """Each test runs in a new folder, with the programs under test first on the PATH."""

    programs = BUILD / "bin"

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="typecert-test-")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.environment = {**os.environ, "PATH": f"{self.programs}:{os.environ['PATH']}"}

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def read(self, name):
        return (self.folder / name).read_bytes()

    def files(self):
        return sorted(path.name for path in self.folder.iterdir())

    def shell(self, command, status=0):
        """Run a Bash command and require its exit status. The time limit only ends a hang."""
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command], cwd=self.folder, env=self.environment,
            stdin=subprocess.DEVNULL, capture_output=True, timeout=900,
            encoding="utf-8", errors="surrogateescape")
        self.assertEqual(done.returncode, status,
                         f"{command}\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
        return done

    def json(self, command, status=0):
        """Run a command with --json, and require what every report has."""
        done = self.shell(command + " --json", status)
        report = json.loads(done.stdout.encode())
        self.assertEqual(done.stderr, "")
        self.assertEqual(report["status"], status)
        self.assertEqual("error" in report, status != 0)
        if status != 0:
            self.assertTrue(report["error"]["message"])
        return report

    def error(self, command, status):
        return self.json(command, status)["error"]

    def certify(self, name, program, flags=""):
        """Write and certify a program, and return its certificate's name."""
        self.write(name, program)
        return self.json(f"typecert certify {shlex.quote(name)} {flags}")["certificate"]
