"""What every benchmark shares: finding programs and data, timed runs, and Markdown tables."""

from __future__ import annotations

import argparse
import csv
import json
import os
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

PROJECT = Path(__file__).resolve().parent.parent
Item = TypeVar("Item")
Outcome = TypeVar("Outcome")


def parser(description: str | None, seeds: int = 3) -> argparse.ArgumentParser:
    """The flags that all benchmarks take. Add your own, then call `parse`."""
    flags = argparse.ArgumentParser(description=description)
    flags.add_argument("--data", type=Path, default=os.environ.get("ANNEAL_DATA"),
                       help="the folder of public benchmark files (default: $ANNEAL_DATA)")
    flags.add_argument("--build", type=Path, default=PROJECT / "build",
                       help="the Meson build folder")
    flags.add_argument("--seeds", type=int, default=seeds, help="run seeds 1 to this")
    flags.add_argument("--jobs", type=int, default=1,
                       help="one-thread runs at a time, at most one a core")
    flags.add_argument("--full", action="store_true", help="every instance; may take hours")
    return flags


def parse(flags: argparse.ArgumentParser, needs_data: bool = True) -> argparse.Namespace:
    settings = flags.parse_args()
    if needs_data and not (settings.data and settings.data.is_dir()):
        flags.error("name the folder of benchmark files with --data or ANNEAL_DATA")
    return settings


def program(settings: argparse.Namespace, name: str) -> str:
    """One of our commands or bench drivers, from the build folder."""
    for folder in ("src/cli", "bench"):
        if (settings.build / folder / name).is_file():
            return str((settings.build / folder / name).resolve())
    sys.exit(f"{name} is not in {settings.build}: build the project first")


def peer(name: str) -> str | None:
    """A peer on PATH; if there is none, says so."""
    path = shutil.which(name)
    if not path:
        print(f"{name} is not on PATH, so it is left out", file=sys.stderr)
    return path


def best_known(folder: Path) -> dict[str, float]:
    """Instance name to best known value, from the folder's best.tsv."""
    with open(folder / "best.tsv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return {row["name"]: float(row["best"]) for row in rows if row["best"].strip("-? ")}


@dataclass(frozen=True)
class Run:
    status: int
    output: str
    errors: str
    seconds: float
    megabytes: float  # peak resident memory
    lines: list[tuple[float, str]]  # of the output, each with the second at which it came


def run(command: Sequence[object], limit: float | None = None, folder: Path | None = None) -> Run:
    """Runs a program to its end, or kills it after `limit` seconds."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as errors, tempfile.NamedTemporaryFile("r") as memory:
        # A child of Python would inherit Python's peak memory; a child of `time` does not.
        meter = shutil.which("time")
        metered = [meter, "-q", "-f", "%M", "-o", memory.name, *words] if meter else words
        began = time.perf_counter()
        with subprocess.Popen(metered, stdout=subprocess.PIPE, stderr=errors, text=True,
                              cwd=folder, start_new_session=limit is not None) as child:
            timer = threading.Timer(limit or 0, os.killpg, (child.pid, signal.SIGKILL))
            if limit is not None:
                timer.start()
            lines = [(time.perf_counter() - began, line) for line in child.stdout or ()]
            timer.cancel()
        seconds = time.perf_counter() - began
        errors.seek(0)
        kilobytes = memory.read().strip()
        return Run(child.returncode, "".join(line for _, line in lines), errors.read(), seconds,
                   float(kilobytes) / 1024 if kilobytes.isdigit() else float("nan"), lines)


def solve(command: Sequence[object]) -> tuple[dict[str, Any], Run]:
    """Runs one of our commands with --json. An infeasible answer is returned like any other."""
    outcome = run([*command, "--json"])
    if outcome.status not in (0, 1):
        sys.exit(f"{' '.join(map(str, command))} ended with {outcome.status}: {outcome.errors}")
    return json.loads(outcome.output), outcome


def each(settings: argparse.Namespace, work: Callable[[Item], Outcome],
         items: Iterable[Item]) -> list[Outcome]:
    """`work` on every item, --jobs at a time, in order."""
    with ThreadPoolExecutor(settings.jobs) as pool:
        return list(pool.map(work, items))


def seeds(settings: argparse.Namespace) -> range:
    return range(1, settings.seeds + 1)


def gap(value: float, best: float, maximised: bool = False) -> float:
    """Per cent worse than the best known value."""
    return 100 * (best - value if maximised else value - best) / abs(best)


def mean(values: Iterable[float]) -> float:
    listed = list(values)
    return statistics.fmean(listed) if listed else float("nan")


def cell(value: object) -> str:
    if value is None or value != value:
        return "-"
    return f"{value:.3f}" if isinstance(value, float) else str(value)


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints a Markdown table. Floats get three decimals; None and NaN a dash."""
    print(f"\n{title}\n")
    for row in (header, ["---"] * len(header), *rows):
        print("| " + " | ".join(map(cell, row)) + " |")
    sys.stdout.flush()


def targets(rows: Iterable[tuple[str, str, bool | None]]) -> None:
    """Prints each target, what was measured, and whether it was met (None: no peer to judge by)."""
    verdicts = {True: "met", False: "missed", None: "not judged"}
    table("Targets", ("target", "measured", ""),
          [(target, measured, verdicts[met]) for target, measured, met in rows])
