"""The command line itself, and the pages that are made from the option table."""

import csv
import io
import json
import math
import os
import pty
import re
import subprocess

import problems
from harness import COMMANDS, FOR_EVER, PROJECT, CommandTest, essence


class Usage(problems.ProblemTest):
    def test_slips_are_explained(self) -> None:
        for pattern, flags in {
            "did you mean --time": "--tme 1", "did you mean --seed": "-seed 1",
            "--time needs a value": "--time", "--output needs a value": "--output --json",
            "--json takes no value": "--json=1", "not a number": "--time 1,5",
            "'nan' is not a number": "--time nan", "at least 0": "--steps -1",
            "not a whole number": "--steps 1.5", "too large": "--steps 1e30",
            "at least 1": "--threads 0", "64 bits": f"--seed {2**64}",
            "geometric, linear": "--schedule fast", "positive": "--t0 0",
            "above the first": "--t0 1 --t-end 2", "classical, A, B, C": "--loop D",
            "not both": "--loop classical,A", "end in .svg": "--plot a.png",
            "tsplib": "--format xlsx", "one character": "--delimiter ab",
            "unexpected 'more'": "more", "no --start": "--evaluate a --start b",
            "needs --checkpoint": "--checkpoint-interval 5",
            "gone: cannot read": "--start gone", "to itself": "--json --output -",
            "would overwrite 'input'": "--output ./input",
            "also given to": "--output a.csv --trace a.csv",
        }.items():
            with self.subTest(flags):
                self.refused(pattern, *self.words, *flags.split())
        self.refused("no FILE", "sa-tsp")
        self.refused("standard input", "sa-tsp", "-", "--start", "-")
        self.refused("maxcut, qubo", "sa-graph", "input")
        self.refused("unknown flag --colors", "sa-graph", "maxcut", "input", "--colors", 3)
        self.assertEqual(self.files(), {"input"})

    def test_flags_may_stand_anywhere(self) -> None:
        self.write("-g", problems.PROBLEMS["maxcut"].text)
        usual = self.solve("sa-graph", "maxcut", "./-g", "--steps", 1000, "--seed", 2**64 - 1)
        odd = self.call("sa-graph", "--json", "--steps=1e3", "maxcut", "--seed", -1, "--", "-g")
        self.assertEqual(essence(json.loads(odd.stdout)), essence(usual))

    def test_a_formula_may_begin_with_a_minus(self) -> None:
        self.assertAlmostEqual(self.solve("sa-min", "-x^2", "--bounds", "x=-1:2")["objective"], -4)

    def test_the_seed_matters(self) -> None:
        tours = [self.run_solver("--moves", "swap", "--steps", 3000, "--t0", 500, "--t-end", 400,
                                 "--loop", "B", "--seed", seed)["solution"] for seed in (0, 1, 1)]
        self.assertTrue(tours[0] != tours[1] == tours[2])

    def test_the_law_and_its_constants_reach_the_engine(self) -> None:
        for flags, law in {
            "--ratio 0.9": lambda k: 0.9 ** (k - 1),
            "--schedule cauchy --pace counted --law-dimension 2": lambda k: k ** -0.5,
            "--schedule very-fast --decay 0.1 --quench 2 --law-dimension 4":
                lambda k: math.exp(-0.1 * k ** 0.5),
            "--schedule xin-yao --growth 0.01 --law-dimension 1":
                lambda k: math.exp(-math.exp(0.01 * k)),
        }.items():
            self.run_solver("--moves", "2-opt", "--walkers", 1, "--steps", 30, "--t0", 100,
                            "--t-end", 1e-9, "--trace", "t.csv", *flags.split())
            last = list(csv.DictReader(io.StringIO(self.read("t.csv"))))[-1]
            self.assertAlmostEqual(float(last["temperature"]), 100 * law(30), 4, flags)

    def test_a_solution_can_be_piped(self) -> None:
        self.run_solver("--steps", 0, "--output", "file")
        self.assertEqual(self.call(*self.words, "--steps", 0, "--output", "-").stdout,
                         self.read("file"))

    def test_progress_shows_on_a_terminal_and_is_wiped(self) -> None:
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        child = self.start((*self.words, *FOR_EVER, "--threads", 1, "--moves", "2-opt"),
                           stderr=theirs, env={**os.environ, "TERM": "xterm"})
        os.close(theirs)
        self.assertRegex(os.read(ours, 4096), rb"^\r\[.*% .* best \d")
        child.terminate()
        self.assertNotIn("\r", self.finish(child, 143).stdout)
        self.assertRegex(os.read(ours, 1 << 16), rb"\r\x1b\[K$")


class Pages(CommandTest):
    def check(self, command: str) -> None:
        self.assertRegex(self.call(command, "--version").stdout, rf"^{command} \(anneal\) \d+\.")
        usage = self.call(command, "--help").stdout
        flags = re.findall(r"(?m)^  (--[a-z0-9-]+)", usage)
        self.assertIn("--json", flags)
        pages = {page: self.call(command, "--generate", page).stdout for page in ("man", "zsh")}
        for flag in flags:
            self.assertIn(flag.replace("-", "\\-"), pages["man"])
            self.assertIn(f"'*{flag}", pages["zsh"])
        subprocess.run(["bash", "-n"], input=pages["zsh"], text=True, check=True)
        self.assertEqual(self.complete(command, "--"), flags)
        self.assertEqual(self.complete(command, "--generate", "b"), ["bash"])

    def complete(self, command: str, *words: str) -> list[str]:
        script = self.call(command, "--generate", "bash").stdout
        script += f'COMP_WORDS=("$0" "$@"); COMP_CWORD=$#; _{command}; echo "${{COMPREPLY[@]}}"'
        return subprocess.check_output(["bash", "-c", script, command, *words], text=True).split()

    def test_subcommands(self) -> None:
        self.assertEqual(self.complete("sa-graph", "c"), ["color", "cycle"])
        self.assertIn("--colors", self.call("sa-graph", "color", "-h").stdout)
        self.assertNotIn("--colors", self.call("sa-graph", "maxcut", "-h").stdout)

    def test_the_manual_lists_every_shared_flag(self) -> None:
        table = (PROJECT / "src/cli/front/shared_flags.c").read_text(encoding="utf-8")
        manual = (PROJECT / "docs/commands.md").read_text(encoding="utf-8")
        for flag in re.findall(r'\.name = "(.*?)"', table):
            self.assertRegex(manual, f"`--{flag}[ `]")


for name in COMMANDS:
    setattr(Pages, f"test_{name[3:]}", lambda self, command=name: self.check(command))
