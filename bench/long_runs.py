"""Long runs: the work of two threads and two ranks, the cost of saving, and the ranks' traffic."""

from __future__ import annotations

import argparse
import os
import signal
import subprocess
import tempfile
import time
from pathlib import Path

import harness

MPIRUN = ["mpirun", "-n", "2", *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
Target = tuple[str, str, bool | None]


def jobs(settings: argparse.Namespace) -> dict[str, list[object]]:
    data = settings.data
    return {
        "max-cut, G55": [harness.program(settings, "sa-graph"), "maxcut",
                         next((data / "gset").glob("G55*"))],
        "tour, usa13509": [harness.program(settings, "sa-tsp"),
                           next((data / "tsplib/tsp").glob("usa13509.*"))],
    }


def scaling(settings: argparse.Namespace) -> list[Target]:
    rows = []
    for name, job in jobs(settings).items():
        timed = [*job, "--time", settings.seconds]
        one = harness.solve([*timed, "--threads", 1])[0]["steps"]
        threads = harness.solve([*timed, "--threads", 2])[0]["steps"] / one
        ranks = None
        if harness.peer("mpirun"):
            ranks = harness.solve([*MPIRUN, *timed, "--threads", 1, "--mpi"])[0]["steps"] / one
        rows.append((name, one, threads, ranks))
    harness.table(f"Steps in {settings.seconds} s, against one thread",
                  ("job", "one thread", "two threads", "two ranks"), rows)
    by_threads = min(row[2] for row in rows)
    by_ranks = min(row[3] or 0 for row in rows)
    return [("two threads do 1.8 times the work", f"at least {by_threads:.2f}", by_threads >= 1.8),
            ("two ranks do 1.8 times the work", f"at least {by_ranks:.2f}",
             by_ranks >= 1.8 if by_ranks else None)]


def saving(settings: argparse.Namespace, folder: Path) -> list[Target]:
    """The same steps with a save ten times a second and with one only; and then a signal."""
    rows = []
    for name, job in jobs(settings).items():
        path = folder / "run.checkpoint"
        steps = harness.solve([*job, "--time", 2, "--threads", 1])[0]["steps"]
        fixed = [*job, "--steps", steps, "--threads", 1, "--checkpoint", path]
        rarely = harness.solve(fixed)[1].seconds
        often = harness.solve([*fixed, "--checkpoint-interval", 0.1])[1].seconds
        each = max(often - rarely, 0) / (often / 0.1)
        words = [str(word) for word in (*job, "--time", 60, "--checkpoint", path)]
        with subprocess.Popen(words, stdout=subprocess.DEVNULL) as child:
            time.sleep(1.5)
            child.send_signal(signal.SIGTERM)
            sent = time.perf_counter()
        rows.append((name, path.stat().st_size // 1000, 1000 * each, time.perf_counter() - sent))
    harness.table("Saving", ("job", "checkpoint, kB", "one save, ms", "SIGTERM to exit, s"), rows)
    share = max(row[2] for row in rows) / 60e3
    delay = max(row[3] for row in rows)
    return [("saving costs under 2%", f"{share:.3%} at one save a minute", share < 0.02),
            ("a signal stops a run within 0.2 s", f"{delay:.3f} s", delay <= 0.2)]


def traffic(settings: argparse.Namespace) -> None:
    instance = next((settings.data / "tsplib/tsp").glob("pr2392.*"))
    rows = []
    for number, strategy in enumerate(("auto", "independent", "tempering", "population")):
        outcome = harness.run([*MPIRUN, harness.program(settings, "traffic"), instance, 3, number])
        gathers, sent, seconds = map(float, outcome.output.split())
        rows.append((strategy, round(gathers / seconds), round(sent / seconds / 1000)))
    harness.table("What one of two ranks sends, on pr2392 in 3 s",
                  ("strategy", "all-gathers a second", "kB a second"), rows)


def main() -> None:
    flags = harness.parser(__doc__)
    flags.add_argument("--seconds", type=float, default=10)
    settings = harness.parse(flags)
    with tempfile.TemporaryDirectory() as folder:
        verdicts = scaling(settings) + saving(settings, Path(folder))
    if harness.peer("mpirun"):
        traffic(settings)
    harness.targets(verdicts)


if __name__ == "__main__":
    main()
