"""sa-min's formulas, constraints, programs and pictures, and sa-study."""

import csv
import json
import math
import shlex
import signal
import sys
from xml.etree import ElementTree

from harness import INPUTS, CommandTest

SQUARE = ("--bounds", "x=-3:3,y=-3:3")
FEW = ("--steps", 1500)


class Formulas(CommandTest):
    def test_they_mean_what_they_do_in_python(self) -> None:
        for text in ("-x**2", "2**-x**2", "2**x**2", "x**2**3", "-(x+1)**2*3", "x**2.5", "x**20",
                     "sin (x)**2", "(x**2)**2", "1/x**2", "x- -x", "3*- -x", "+x", "2**3**2",
                     "(x+1e16)-1e16", "(x-2.9999999999)*1e10", "pi*e", "log(x)+log10(x)",
                     "asinh(-1e10*x)", "max(1,x,2)-min(x,4)", "atan2(1,x)", ".5+5.-1E-2"):
            expected = eval(text, {**vars(math), "x": 3.0})
            for spelling in {text, text.replace("**", "^")}:
                answer = self.solve("sa-min", spelling, "--bounds", "x=3")
                self.assertEqual(answer["objective"], expected, spelling)

    def test_any_name_will_do(self) -> None:
        answer = self.solve("sa-min", "(α-1)^2+(e-2)^2+(v[2]+v[1])^2+(sin-a.b)^2+sin(0)", *FEW,
                            "--bounds", "α=-pi:pi,e=0:9",
                            "--bounds", "v[1]..v[2]=1:2,sin=0:9,a.b=4")
        expected = {"α": 1, "e": 2, "v[1]": 1, "v[2]": 1, "sin": 4, "a.b": 4}
        self.assertEqual({name: round(x, 6) for name, x in answer["solution"].items()}, expected)

    def test_hundreds_of_variables(self) -> None:
        terms = "+".join(f"cos(2*pi*(variable{i}-{i}/7))*(variable{i}-0.5)" for i in range(900))
        answer = self.solve("sa-min", f"1-exp(({terms})/900)", "--steps", 10,
                            "--bounds", "variable0..variable899=0:1")
        total = sum(math.cos(2 * math.pi * (x - i / 7)) * (x - 0.5)
                    for i, x in enumerate(answer["solution"].values()))
        self.assertAlmostEqual(answer["objective"], 1 - math.exp(total / 900), 14)

    def test_mistakes_are_pointed_at(self) -> None:
        for text, cause, place in (
                ("x+*y", "a value should come", 3), ("2x", "operator", 2),
                ("x+(y", "not closed", 3),
                ("x=5", "--root", 2), ("x,y", "unexpected ','", 2),
                ("x+speed", "'speed' has no", 3),
                ("y*sine(x)", "'sine' is not a known", 3), ("sin(x,y)", "too many", 8),
                ("0<x<1", "join comparisons", 4),
                ("x+", "missing", 3), ("1e999*x", "finite", 1), ("x+" * 3000 + "$", "'\\$'", 6001)):
            self.refused(f"{cause}.*character {place}:\n.*\n *\\^", "sa-min", text, *SQUARE)
        for bounds, cause in (("x=2:1", "above"), ("x=0:1,x=0:2", "already"), ("0:1", "name"),
                              ("x=0:inf", "finite"), ("x3..x1=0:1", "range"), (",", "no bounds")):
            self.refused(cause, "sa-min", "x", "--bounds", bounds)
        self.refused("needs <=", "sa-min", "x", *SQUARE, "--subject-to", "x+y")
        self.refused("within the bounds", "sa-min", "x", *SQUARE, "--from", "x=4,y=0")

    def test_constraints(self) -> None:
        for condition, best in (("x+2*y<=2", 0.5), ("0<=x+y<=1", 0.25), ("x^2+y^2=2", 1),
                                ("x<1; y<=2", 2)):
            answer = self.solve("sa-min", "x*y", "--maximize", "--bounds", "x=0:3,y=0:3", *FEW,
                                "--subject-to", condition)
            self.assertAlmostEqual(answer["objective"], best, 8)
        answer = self.solve("sa-min", "x", *SQUARE, *FEW, "--subject-to", "y>=5", status=1)
        self.assertEqual(answer["violations"], ["y>=5 is broken by 2"])

    def test_roots(self) -> None:
        answer = self.solve("sa-min", "--root", "x*y=2; x-y", "--bounds", "x=0:3,y=0:3", *FEW)
        self.assertAlmostEqual(answer["solution"]["x"], math.sqrt(2), 14)
        rootless = self.solve("sa-min", "--root", "x^2+1", *SQUARE, *FEW, status=1)
        self.assertFalse(rootless["feasible"])

    def test_pictures_show_the_walkers(self) -> None:
        for bounds in ("x=-3:3,y=1", "x=-3:3,y=-3:3"):
            self.call("sa-min", "sqrt(x+2)+(y<0)", "--bounds", bounds, "--walkers", 5,
                      "--steps", 100, "--subject-to", "x<=y", "--plot", "f.svg",
                      "--plot-after", "1,20")
            text = "".join(ElementTree.fromstring(self.read("f.svg")).itertext())
            for words in ("sqrt(x+2)+(y<0)", "After 1 step", "After 20 steps"):
                self.assertIn(words, text)


class Programs(CommandTest):
    def script(self, body: str) -> str:
        self.write("my objective", f"#!/bin/sh\n{body}\n")
        (self.folder / "my objective").chmod(0o755)
        return "./my objective"

    def test_each_step_is_one_run(self) -> None:
        program = self.script('echo "$@" >> calls; echo working;'
                              ' case $2 in -*) exit 3;; esac; echo $1')
        outcome = self.call("sa-min", "--command", program, *SQUARE, "--steps", 60, "--json",
                            "--from", "x=0.1,y=2")
        answer, calls = json.loads(outcome.stdout), self.read("calls").splitlines()
        self.assertEqual((answer["objective"], answer["steps"], len(calls), calls[0]),
                         (-3, 60, 60, "0.1 2"))
        self.assertGreaterEqual(answer["solution"]["y"], 0)
        self.assertIn("status 3", outcome.stderr)

    def test_there_is_no_shell(self) -> None:
        command = f"{sys.executable} -S -c 'import sys; print(len(sys.argv[1]))' '$HOME; *'"
        self.assertEqual(self.solve("sa-min", "--command", command, "--bounds", "x=1")["objective"],
                         8)

    def test_a_broken_program_is_named(self) -> None:
        self.refused("cannot be run", "sa-min", "--command", "./absent", *SQUARE)
        self.refused("not a number: 1,5", "sa-min", "--command", self.script("echo 1,5"), *SQUARE,
                     "--steps", 3)

    def test_a_signal_ends_a_run_that_hangs(self) -> None:
        program = self.script("[ -e once ] && touch twice && exec sleep 1000; touch once; echo 7")
        child = self.start(("sa-min", "--command", program, *SQUARE, "--json"))
        self.assertTrue(self.wait_for(child, lambda: "twice" in self.files()))
        child.send_signal(signal.SIGTERM)
        self.assertEqual(json.loads(self.finish(child, 143).stdout)["objective"], 7)


class Studies(CommandTest):
    def test_the_table_the_csv_and_the_json_agree(self) -> None:
        words = ("sa-study", "compare", "3+x^2+y^2", *SQUARE, "--minimum", 3, "--runs", 3,
                 "--steps", 200, "--schemes", "auto,cauchy/classical")
        table = self.call(*words, "--output", "r.csv", "--plot", "r.svg").stdout
        means = [result["mean"][-1] for result in self.solve(*words)["results"]]
        rows = list(csv.DictReader(self.read("r.csv").splitlines()))
        self.assertEqual([float(row["mean"]) for row in rows if row["evaluations"] == "200"], means)
        self.assertTrue(means[0] < 1e-12 < means[1])
        self.assertRegex(table, f"cauchy/classical .* {means[1]:.3g} ")
        self.assertIn("cauchy/classical", ElementTree.fromstring(self.read("r.svg")).itertext())

    def test_tuned_flags_can_be_pasted(self) -> None:
        small = ("--runs", 2, "--steps", 300, "--trials", 40, "--quiet")
        flags = self.call("sa-study", "tune", "x^2+y^2", *SQUARE, *small, "--minimum", 0,
                          "--scheme", "binormal/classical").stdout
        self.assertIn("separation=", flags)
        self.assertLess(self.solve("sa-min", "x^2+y^2", *SQUARE, *shlex.split(flags),
                                   "--steps", 300)["objective"], 0.1)
        tour = INPUTS / "colon-after-section.tsp"
        flags = self.call("sa-study", "tune", tour, *small).stdout
        self.assertRegex(flags, "^--schedule geometric --moves 2-opt --t0 .* --ratio ")
        self.assertTrue(self.solve("sa-tsp", tour, *shlex.split(flags), "--steps", 300)["feasible"])

    def test_mistakes(self) -> None:
        self.refused("neither", "sa-study", "compare", "korana")
        self.refused("unknown scheme", "sa-study", "compare", "corana", "--schemes", "fast")
        self.refused("auto", "sa-study", "tune", "corana", "--scheme", "auto")
