#!/usr/bin/env python3
"""Freeze certificates of each built-in calculus that has none yet, with what they prove.

With --replace, write them all anew. That is only for rules that have not been released.
"""
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
BIN = HERE.parents[1] / "build/bin"
KEPT = "calculus", "calculus_version", "rules_sha256", "steps", "claims"

# A sample's name, its program in programs/, and the flags that certify it.
SAMPLES = [
    ("run", "sample.stlc", "--eval"),
    ("big-step", "sample.mml", "--eval"),
    ("small-step", "sample.mml", "--eval --semantics small --system declarative"),
    ("store-types", "sample.imp", "--eval"),
    ("coinductive", "functional.imp",
     "--eval --semantics natural-deduction --store-typing coinductive"),
    ("run", "sample.sml", "--eval"),
    ("library", "library.sml", "--eval"),
    ("project", "project/main.mlb", "--eval"),
    ("editions", "editions.sml", ""),
    ("exit", "exit.sml", "--eval --dialect mlton"),
]


def typecert(*arguments: object) -> dict[str, object]:
    command = [str(BIN / "typecert"), *map(str, arguments), "--json"]
    done = subprocess.run(command, capture_output=True, check=False)
    if done.returncode != 0:
        sys.exit(done.stdout.decode())
    report: dict[str, object] = json.loads(done.stdout)
    return report


def freeze(name: str, program: Path, flags: str, scratch: Path) -> None:
    binary = scratch / f"{name}.cert"
    typecert("certify", program, "-o", binary, *flags.split())
    report = typecert("check", binary)
    stem = HERE / f"{report['calculus']}-{report['calculus_version']}" / name
    if stem.with_suffix(".json").exists() and "--replace" not in sys.argv:
        return
    stem.parent.mkdir(exist_ok=True)
    shutil.copy(binary, stem.parent)
    typecert("convert", binary, "-o", stem.with_suffix(".cert.xml"))
    source = str(program.relative_to(HERE / "programs"))
    expected = {"program": source} | {key: report[key] for key in KEPT}
    text = json.dumps(expected, indent=2, ensure_ascii=False) + "\n"
    stem.with_suffix(".json").write_text(text, encoding="utf-8")
    print(f"froze {stem.relative_to(HERE)}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for sample, source, options in SAMPLES:
            freeze(sample, HERE / "programs" / source, options, Path(folder))
