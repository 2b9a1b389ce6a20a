"""Adds up the test cases in Meson's JSON logs, and prints "N passed, N failed"."""

import json
import re
import sys
from pathlib import Path
from typing import Any


def count(program: dict[str, Any]) -> tuple[int, int]:
    """The cases that passed and failed in one test program. One that lists none is one case."""
    if program["result"] == "SKIP":
        return 0, 0
    output = program.get("stdout", "") + program.get("stderr", "")
    cases, failed = 1, 0
    if check := re.search(r"Checks: (\d+), Failures: (\d+), Errors: (\d+)", output):
        cases, failed = int(check[1]), int(check[2]) + int(check[3])
    elif unittest := re.search(r"^Ran (\d+) tests? in", output, re.MULTILINE):
        skipped = re.search(r"^(?:OK|FAILED) \(.*skipped=(\d+)", output, re.MULTILINE)
        cases = int(unittest[1]) - (int(skipped[1]) if skipped else 0)
        failed = len(re.findall(r"^(?:FAIL|ERROR): ", output, re.MULTILINE))
    if program["result"] != "OK":
        failed = max(failed, 1)
    return max(cases - failed, 0), failed


def main() -> int:
    passed = failed = 0
    for log in map(Path, sys.argv[1:]):
        lines = log.read_text(encoding="utf-8").splitlines() if log.is_file() else []
        counts = [count(json.loads(line)) for line in lines] or [(0, 1)]
        passed += sum(good for good, _ in counts)
        failed += sum(bad for _, bad in counts)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main())
