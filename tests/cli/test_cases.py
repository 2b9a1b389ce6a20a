"""The awkward inputs of tests/inputs/cases.tsv, each with its known answer or complaint."""

import csv
import gzip
import json
import shlex
import subprocess
from collections.abc import Callable
from xml.etree import ElementTree

from harness import INPUTS, CommandTest, essence, require


class Cases(CommandTest):
    def check(self, case: dict[str, str]) -> None:
        if "graphml" in case["command"]:
            require("igraph")
        outcome = self.call(*shlex.split(case["command"]), "--json", status=int(case["exit"]),
                            cwd=INPUTS)
        if case["objective"]:
            expected = float(case["objective"])
            tolerance = 1e-6 if "sa-min" in case["command"] else 1e-11
            self.assertAlmostEqual(json.loads(outcome.stdout)["objective"], expected,
                                   delta=tolerance * expected)
        if case["output matches"]:
            self.assertRegex(outcome.stdout + outcome.stderr, case["output matches"])


def test_of(case: dict[str, str]) -> Callable[[Cases], None]:
    return lambda self: self.check(case)


with open(INPUTS / "cases.tsv", newline="", encoding="utf-8") as table:
    for row in csv.DictReader(table, delimiter="\t"):
        setattr(Cases, "test_" + row["case"].replace("-", "_"), test_of(row))

DRESSES: dict[str, Callable[[str], bytes]] = {
    "mark and CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "no final newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: text.replace("\n", "\n\n").encode(),
}


class EveryReader(CommandTest):
    def check(self, name: str, *words: str) -> None:
        text = (INPUTS / name).read_text(encoding="utf-8")
        dresses = dict(DRESSES)
        if not name.endswith(".graphml"):
            dresses["comment"] = lambda text: f"# Tor\xe9, 2024\n{text}".encode("cp1252")
        if not name.endswith((".graphml", ".csv")):
            dresses["tabs, lower case"] = lambda text: text.replace(" ", "\t").lower().encode()
        expected = essence(self.solve(*words, INPUTS / name, "--steps", 300))
        for dress, put_on in dresses.items():
            with self.subTest(dress), open(self.folder / self.write("f", put_on(text))) as file:
                self.assertEqual(essence(self.solve(*words, "-", "--steps", 300, stdin=file)),
                                 expected)

    def test_tsplib(self) -> None:
        self.check("geo.tsp", "sa-tsp")

    def test_stops(self) -> None:
        self.check("longitude-first.csv", "sa-tsp")

    def test_distances(self) -> None:
        self.check("missing-arcs.csv", "sa-tsp")

    def test_vrplib(self) -> None:
        self.check("depot-not-first.vrp", "sa-vrp")

    def test_qaplib(self) -> None:
        self.check("asymmetric-with-diagonal.dat", "sa-qap")

    def test_edges(self) -> None:
        self.check("numbered-from-one.edges", "sa-graph", "maxcut")

    def test_graphml(self) -> None:
        require("igraph")
        self.check("named-weight.graphml", "sa-graph", "maxcut", "--weight", "strength")


class Settling(CommandTest):
    def test_the_flag_that_a_message_names_settles_it(self) -> None:
        self.write("f", 'x,y\n0,0\n"1,500",0\n')
        self.refused("f:3: .*--decimal", "sa-tsp", "f")
        self.assertEqual(self.solve("sa-tsp", "f", "--decimal", "comma")["objective"], 3)
        self.assertEqual(self.solve("sa-tsp", "f", "--decimal", "point")["objective"], 3000)

    def test_code_pages(self) -> None:
        self.write("f", "name:x:y\nМир:0:0\n".encode("cp1251"))
        words = ("sa-tsp", "f", "--delimiter", ":")
        self.assertIn("--encoding", self.call(*words).stderr)
        self.assertEqual(self.call(*words, "--quiet").stderr, "")
        self.assertEqual(self.solve(*words, "--encoding", "windows-1251")["solution"], ["Мир"])

    def test_a_pipe_longer_than_one_read(self) -> None:
        child = self.start(("sa-tsp", "-", "--quiet"), stdin=subprocess.PIPE)
        text = "x,y\n0,0\n" + "# padding\n" * 30000 + "3,4\n"
        self.assertEqual(child.communicate(text)[0], "10\n")

    def test_names_stay_text(self) -> None:
        names = ["=1+1", "<b>&", 'say "hi"', "007", "\x1b[2J", "a\\b"]
        with open(self.folder / "f", "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("name", "x", "y")] +
                                       [(name, i, i * i) for i, name in enumerate(names)])
        answer = self.solve("sa-tsp", "f", "--output", "o.csv", "--plot", "o.svg")
        self.assertCountEqual(answer["solution"], names)
        self.assertNotRegex(self.read("o.csv"), '(?m)(^|,)"?=')
        self.assertEqual(self.solve("sa-tsp", "f", "--evaluate", "o.csv")["solution"],
                         answer["solution"])
        self.assertIn("<b>&", "".join(ElementTree.fromstring(self.read("o.svg")).itertext()))
        self.assertNotIn("\x1b", self.call("sa-tsp", "f").stdout)
