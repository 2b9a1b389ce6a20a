"""Long runs: the work of two threads and two ranks, the cost of saving, and the ranks' traffic."""

from __future__ import annotations

import argparse
import math
import os
import shutil
import signal
import statistics
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import harness

MPIRUN = ["mpirun", "-n", "2", *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
SAVING_REPEATS = 4  # the quickest counts
Target = tuple[str, str, bool | None]


def jobs(settings: argparse.Namespace) -> dict[str, list[object]]:
    data = settings.data
    return {
        "max-cut, G55": [harness.program(settings, "sa-graph"), "maxcut",
                         next((data / "gset").glob("G55*"))],
        "tour, usa13509": [harness.program(settings, "sa-tsp"),
                           next((data / "tsplib/tsp").glob("usa13509.*"))],
    }


def steps_of(*commands: list[object]) -> int:
    """Of all together, run at the same time."""
    with ThreadPoolExecutor(len(commands)) as pool:
        return sum(answer["steps"] for answer, _ in pool.map(harness.solve, commands))


def gains(timed: list[object]) -> tuple[float, float, float]:
    """Two unrelated processes show what the machine's second core is worth just now."""
    alone = [*timed, "--threads", 1]
    one = steps_of(alone)
    return (steps_of(alone, alone) / one, steps_of([*timed, "--threads", 2]) / one,
            steps_of([*MPIRUN, *alone, "--mpi"]) / one if shutil.which("mpirun") else math.nan)


def scaling(settings: argparse.Namespace) -> list[Target]:
    rows = {}
    for name, job in jobs(settings).items():
        runs = [gains([*job, "--time", settings.seconds, "--seed", seed])
                for seed in harness.seeds(settings)]
        rows[name] = [statistics.median(column) for column in zip(*runs)]
    harness.table(f"Steps in {settings.seconds} s over those of one thread: the median",
                  ("job", "two processes", "two threads", "two ranks"),
                  [(name, *row) for name, row in rows.items()])
    least = [min(column) for column in zip(*rows.values())]
    return [(f"two {kind} do 1.8 times the work", f"at least {gain:.2f}",
             None if math.isnan(gain) else gain >= 1.8)
            for kind, gain in zip(("threads", "ranks"), least[1:])]


def saving(settings: argparse.Namespace, folder: Path) -> list[Target]:
    """The same steps with a save ten times a second and with one only; and then a signal."""
    rows = []
    for name, job in jobs(settings).items():
        path = folder / "run.checkpoint"
        steps = harness.solve([*job, "--time", 2, "--threads", 1])[0]["steps"]
        fixed = [*job, "--steps", steps, "--threads", 1, "--checkpoint", path]
        pairs = [[harness.solve([*fixed, "--checkpoint-interval", interval])[1].seconds
                  for interval in (60, 0.1)] for _ in range(SAVING_REPEATS)]
        rarely, often = (min(pair[side] for pair in pairs) for side in (0, 1))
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
