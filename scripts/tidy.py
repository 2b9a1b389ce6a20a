"""Runs clang-tidy once on each C file of a Meson build, on all cores."""

import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def flags_by_source(build: Path) -> dict[Path, list[str]]:
    """Only what parsing needs; the rest may be peculiar to the compiler."""
    found: dict[Path, list[str]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        source = (build / entry["file"]).resolve()
        wanted = ("-I", "-isystem", "-D", "-std=", "-fopenmp")
        if source.suffix == ".c" and build not in source.parents:
            words = shlex.split(entry["command"])
            found[source] = [word for word in words if word.startswith(wanted)]
    return found


def main() -> int:
    build = Path(sys.argv[1]).resolve()

    def is_clean(item: tuple[Path, list[str]]) -> bool:
        source, flags = item
        outcome = subprocess.run(["clang-tidy", "--quiet", str(source), "--", *flags], cwd=build,
                                 capture_output=True, text=True, check=False)
        if outcome.returncode != 0:
            print(outcome.stdout or outcome.stderr, flush=True)
        return outcome.returncode == 0

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(is_clean, flags_by_source(build).items()))
    print(f"clang-tidy: {verdicts.count(True)} of {len(verdicts)} files are clean")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
