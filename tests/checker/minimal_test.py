"""The files of checker/trusted.txt alone make a checker, with the verdicts of typecert-check."""
import json
import random
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import ROOT, Case

TRUSTED = (ROOT / "checker/trusted.txt").read_text().split()


class Minimal(Case):
    def require_same(self, program: str, rules: Path | str, certificate: Path | str) -> int:
        def run(*command: Path | str) -> subprocess.CompletedProcess[bytes]:
            return subprocess.run(command, cwd=self.folder, env=self.environment, capture_output=True)

        small = run(program, rules, certificate)
        report = json.loads(run("typecert-check", certificate, "--rules", rules, "--json").stdout)
        self.assertEqual(small.returncode, report["status"], report)
        lines = [] if report["status"] else [
            f"rules {report['rules_sha256']}", *(f"claim {one}" for one in report["claims_sha256"])]
        self.assertEqual(list(dict.fromkeys(small.stdout.decode().splitlines())), lines)
        return small.returncode

    def samples(self) -> list[tuple[Path, Path]]:
        return [(ROOT / "schemas" / path.parent.name / "main.rules", path)
                for path in sorted(ROOT.glob("tests/frozen/*-[0-9]*/*.cert"))]

    def test_it_has_at_most_2000_lines_of_code(self) -> None:
        lines = [line for name in TRUSTED for line in (ROOT / name).read_text().splitlines()]
        self.assertLessEqual(sum(not re.fullmatch(r"\s*(//.*)?", line) for line in lines), 2000)

    def test_the_listed_files_build_alone(self) -> None:
        for name in TRUSTED:
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, self.folder / name)
        units = " ".join(name for name in TRUSTED if name.endswith(".cpp"))
        self.shell(f"g++ -std=c++20 -I. {units} -lgmpxx -lgmp -lcrypto")
        for rules, certificate in self.samples():
            self.assertEqual(self.require_same("./a.out", rules, certificate), 0)

    def test_the_same_verdicts_on_damaged_certificates(self) -> None:
        chance = random.Random(1)
        statuses = set()
        for rules, certificate in self.samples():
            for _ in range(25):
                data = bytearray(certificate.read_bytes())
                data[chance.randrange(len(data))] ^= 1 << chance.randrange(8)
                self.write("a.cert", bytes(data))
                statuses.add(self.require_same("typecert-minimal", rules, "a.cert"))
        self.assertEqual(statuses, {0, 1})

    def test_the_same_verdicts_on_other_rules(self) -> None:
        certificate = ROOT / "tests/frozen/stlc-1/run.cert"
        shutil.copytree(ROOT / "schemas/stlc-1", self.folder / "rules")
        original = self.read("rules/main.rules").decode()
        for addition, status in (("# no final newline", 0), ('include "../rules/lookup.rules"', 0),
                                 ("function f(): int | f() = f()", 1), ("function f(bool): int | f(true) = 1", 1),
                                 ("sort s = S(s)", 1), ("rule --- R nothing()", 1), ('include "none"', 2)):
            with self.subTest(addition):
                self.write("rules/main.rules", original + addition)
                self.assertEqual(self.require_same("typecert-minimal", "rules/main.rules", certificate), status)
        self.assertEqual(self.require_same("typecert-minimal", ROOT / "schemas/imp-1/main.rules", certificate), 1)


if __name__ == "__main__":
    unittest.main()
