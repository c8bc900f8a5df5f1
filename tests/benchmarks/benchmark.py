"""Measures typecert beside its yardsticks, and prints the tables of docs/performance.md."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import programs

Command = list[str | Path]


@dataclass
class Cost:
    seconds: float  # User and system time, of the command and its children.
    peak_bytes: int
    elapsed: float

    def __add__(self, other: "Cost") -> "Cost":
        peak = max(self.peak_bytes, other.peak_bytes)
        return Cost(self.seconds + other.seconds, peak, self.elapsed + other.elapsed)


def measure_once(command: Command) -> Cost:
    quiet = subprocess.DEVNULL
    start = time.perf_counter()
    with subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet) as process:
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        sys.exit(f"status {process.returncode} from {' '.join(map(str, command))}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024, time.perf_counter() - start)


class Bench:
    def __init__(self, programs_folder: Path, scratch: Path, repeats: int, only: str = "") -> None:
        self.typecert = programs_folder / "typecert"
        self.checker = programs_folder / "typecert-check"
        self.xml_parser = programs_folder / "benchmark-parse-xml"
        self.scratch = scratch
        self.cert = scratch / "out.cert"
        self.repeats = repeats
        self.only = only

    def measure(self, *command: str | Path) -> Cost:
        """The quickest of several runs. No new one starts after a minute."""
        costs = [measure_once(list(command))]
        while len(costs) < self.repeats and sum(cost.seconds for cost in costs) < 60:
            costs.append(measure_once(list(command)))
        return min(costs, key=lambda cost: cost.seconds)

    def source(self, text: str, ending: str) -> Path:
        path = self.scratch / f"program.{ending}"
        path.write_text(text, encoding="utf-8")
        return path

    def certify(self, source: Path, *flags: str) -> Cost:
        return self.measure(self.typecert, "certify", source, "-o", self.cert, *flags)

    def check(self) -> Cost:
        return self.measure(self.checker, self.cert)

    def steps(self) -> int:
        done = subprocess.run([self.checker, self.cert, "--json"], capture_output=True, check=True)
        return int(json.loads(done.stdout)["steps"])


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def against_poly(bench: Bench) -> None:
    header("`certify` and `check` of", "Time", "typecert", "`poly`", "`poly` / typecert")
    texts = {"6,000 lines": programs.sml_declarations(6000), "One line": "val x = 1 + 2\n"}
    for name, text in texts.items():
        source = bench.source(text, "sml")
        ours = bench.certify(source) + bench.check()
        theirs = bench.measure("poly", "--script", source)
        times = {"CPU": (ours.seconds, theirs.seconds), "Elapsed": (ours.elapsed, theirs.elapsed)}
        for clock, (a, b) in times.items():
            row(name, clock, f"{a * 1000:,.0f} ms", f"{b * 1000:,.0f} ms", f"{b / a:.1f}")


def long_run(bench: Bench) -> None:
    producing = bench.certify(bench.source(programs.sml_run(400), "sml"), "--eval")
    checking, steps = bench.check(), bench.steps()
    xml = bench.scratch / "out.cert.xml"
    measure_once([bench.typecert, "convert", bench.cert, "-o", xml])
    xml_ratio = bench.measure(bench.checker, xml).seconds / bench.measure(bench.xml_parser, xml).seconds
    header(f"A run of {steps:,} steps", "Measured")
    row("Producing", f"{steps / producing.seconds / 1e6:.2f} M steps/s")
    row("Checking, binary", f"{steps / checking.seconds / 1e6:.2f} M steps/s")
    row("The checker's peak memory, binary", f"{checking.peak_bytes / steps:.0f} bytes a step")
    row("Binary size", f"{bench.cert.stat().st_size / steps:.1f} bytes a step")
    row("XML size", f"{xml.stat().st_size / steps:.0f} bytes a step")
    row("Checking XML / a bare pugixml parse", f"{xml_ratio:.1f}")


def provers(bench: Bench) -> None:
    """A prover's rate leaves out its time on a certificate of a few steps."""
    header("Certificate", "Steps", "Prover", "First start", "Later starts", "Steps/s", "Checker / prover")
    cases = [
        ("Typing of 1,020 lines", programs.sml_declarations(1020), []),
        ("Typing of 10,200 lines", programs.sml_declarations(10200), []),
        ("A run", programs.sml_run(10), ["--eval"]),
    ]
    os.environ["XDG_CACHE_HOME"] = str(bench.scratch / "cache")
    for prover in ["coq", "hol-light"]:
        validate: Command = [bench.typecert, "validate", bench.cert, "--with", prover]
        bench.certify(bench.source("val x = ()\n", "sml"))
        first = measure_once(validate).seconds
        for name, text, flags in cases:
            bench.certify(bench.source("val x = ()\n", "sml"), *flags)
            fixed, checker_fixed = bench.measure(*validate).seconds, bench.check().seconds
            bench.certify(bench.source(text, "sml"), *flags)
            seconds, steps = bench.measure(*validate).seconds - fixed, bench.steps()
            ratio = seconds / (bench.check().seconds - checker_fixed)
            starts = [f"{first:.0f} s", f"{fixed:.1f} s"]
            row(name, f"{steps:,}", prover, *starts, f"{steps / seconds:,.0f}", f"{ratio:,.0f}")


@dataclass
class Family:
    name: str
    ending: str
    program: Callable[[int], str]
    size: int
    flags: tuple[str, ...] = ("--eval",)


LONG = ("--eval", "--fuel", "10000000")
FAMILIES = [
    Family("SML, lines of declarations", "sml", programs.sml_declarations, 3000),
    Family("SML, opaque structures", "sml", programs.sml_structures, 2000),
    Family("SML, values in one signature", "sml", programs.sml_signature, 2000),
    Family("SML, depth of `let`", "sml", programs.sml_lets, 3000),
    Family("SML, rounds of a run", "sml", programs.sml_run, 40),
    Family("SML, cells", "sml", programs.sml_store, 6000),
    Family("SML, substructures that share", "sml", programs.sml_sharing, 400, ()),
    Family("SML, `where type` clauses", "sml", programs.sml_refinements, 1000, ()),
    Family("SML, `open`s of as many members", "sml", programs.sml_opens, 1000, ()),
    Family("SML, components of a tuple", "sml", programs.sml_tuple, 2000, ()),
    Family("SML, functors over one signature", "sml", programs.sml_passes, 100, ()),
    Family("Simply typed, depth", "stlc", programs.stlc_lets, 5000, ()),
    Family("Simply typed, calls", "stlc", programs.stlc_run, 10000, LONG),
    Family("Mini-ML, depth of `let`", "mml", programs.miniml_lets, 3000),
    Family("Mini-ML, calls", "mml", programs.miniml_run, 10000),
    Family("impς, depth of `let`", "imp", programs.imp_lets, 2000),
    Family("impς, calls and cells", "imp", programs.imp_run, 10000),
    Family("SML, functions in one `and` group", "sml", programs.sml_group, 100),
    Family("Simply typed, pending calls", "stlc", programs.stlc_pending, 100, LONG),
]


def growth(name: str, size: int, small: Cost, large: Cost, steps: float) -> None:
    ratios = [steps, large.seconds / small.seconds, large.peak_bytes / small.peak_bytes]
    row(name, f"{size:,}", *[f"{ratio:.1f}" for ratio in ratios])


def scaling(bench: Bench) -> None:
    header("Ten times the input", "From", "Steps", "Time", "Memory")
    for family in FAMILIES:
        if bench.only not in family.name:
            continue
        costs, steps = [], []
        for size in (family.size, family.size * 10):
            costs.append(bench.certify(bench.source(family.program(size), family.ending), *family.flags) + bench.check())
            steps.append(bench.steps())
        growth(family.name, family.size, costs[0], costs[1], steps[1] / steps[0])


def exporters(bench: Bench) -> None:
    header("Ten times the lines, exported to", "From", "Steps", "Time", "Memory")
    for target in ["coq", "hol-light", "latex", "html"]:
        costs, steps = [], []
        for size in (3000, 30000):
            bench.certify(bench.source(programs.sml_declarations(size), "sml"))
            costs.append(bench.measure(bench.typecert, "export", bench.cert, "--to", target, "-o", bench.scratch / target))
            steps.append(bench.steps())
        growth(target, 3000, costs[0], costs[1], steps[1] / steps[0])


WORKLOADS = [
    Family("One line", "sml", lambda _: "val x = 1 + 2\n", 1, ()),
    Family("Lines of declarations", "sml", programs.sml_declarations, 6000, ()),
    Family("Substructures that share", "sml", programs.sml_sharing, 100, ()),
    Family("`where type` clauses", "sml", programs.sml_refinements, 1000, ()),
    Family("`open`s of as many members", "sml", programs.sml_opens, 1000, ()),
    Family("Components of a tuple", "sml", programs.sml_tuple, 2000, ()),
    Family("Functors over one signature", "sml", programs.sml_passes, 100, ()),
    Family("Rounds of a run", "sml", programs.sml_run, 400),
]


def against_build(bench: Bench, baseline: Bench) -> None:
    """Each figure is the baseline's cost over this build's, so more than 1 is better."""
    header("Baseline / this build", "Size", "Time to certify", "Time to check", "Memory to certify")
    for work in WORKLOADS:
        source = bench.source(work.program(work.size), work.ending)
        producing, checking = bench.certify(source, *work.flags), bench.check()
        before, checking_before = baseline.certify(source, *work.flags), baseline.check()
        ratios = [
            before.seconds / producing.seconds,
            checking_before.seconds / checking.seconds,
            before.peak_bytes / producing.peak_bytes,
        ]
        row(work.name, f"{work.size:,}", *[f"{ratio:.1f}" for ratio in ratios])


def main() -> None:
    tables = {table.__name__: table for table in [against_poly, long_run, scaling, exporters, provers]}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", help=f"some of {', '.join(tables)} (default: all, or none with --baseline)")
    parser.add_argument("--bin", type=Path, default=Path("build/bin"))
    parser.add_argument("--baseline", type=Path, help="compare with the programs in this folder, such as a release's")
    parser.add_argument("--only", default="", help="of the growth table, only the rows whose names hold this text")
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()
    if unknown := set(arguments.tables) - set(tables):
        parser.error(f"no such table: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.bin, Path(scratch), arguments.repeats, arguments.only)
        if arguments.baseline:
            against_build(bench, Bench(arguments.baseline, Path(scratch), arguments.repeats))
        for name in arguments.tables or ([] if arguments.baseline else tables):
            tables[name](bench)


if __name__ == "__main__":
    main()
