"""Checks that includes point one way, as docs/architecture.md describes."""

import re
import sys
from pathlib import Path

MAY_INCLUDE = {
    "core": set[str](),
    "schedules": {"core"},
    "engine": {"core", "schedules"},
    "spaces": {"core"},
    "moves": {"core", "spaces"},
    "problems": {"core", "engine", "spaces", "moves"},
    "formats": {"core", "spaces", "problems"},
    "plots": {"core", "spaces", "problems", "formats"},
    "igraph": {"core", "spaces", "formats"},
    "mpi": {"core"},
    "cli": {"core"},
}


def main() -> int:
    faults = 0
    for path in sorted(Path("src").rglob("*.[ch]")):
        layer = path.parts[1]
        for other in re.findall(r'^#include "(\w+)/', path.read_text(encoding="utf-8"), re.M):
            if other != layer and other not in MAY_INCLUDE[layer]:
                print(f"{path}: {layer} may not include from {other}")
                faults += 1
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
