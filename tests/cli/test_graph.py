"""What is sa-graph's own: its flags, its files, and when it loads igraph."""

import os
from xml.etree import ElementTree

from harness import INPUTS, PROJECT, CommandTest, require

INSTANCES = PROJECT / "instances"
PETERSEN = INSTANCES / "petersen.col"
BRIEF = ("--steps", 30000)
TOWNS = """<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="p" for="node" attr.name="people" attr.type="string"/><graph edgedefault="undirected">
<node id="a"><data key="p">2</data></node><node id="&lt;b&gt;"><data key="p">5</data></node>
<node id="c"><data key="p">1</data></node>
<edge source="a" target="&lt;b&gt;"/><edge source="&lt;b&gt;" target="c"/></graph></graphml>"""


class Graphs(CommandTest):
    def objective(self, *words: object) -> object:
        return self.solve("sa-graph", *words, *BRIEF)["objective"]

    def test_known_values(self) -> None:
        for value, *words in ((12, "maxcut"), (3, "color"), (5, "partition", "--imbalance", 0),
                              (4, "independent-set"), (2, "independent-set", "--clique"),
                              (6, "independent-set", "--vertex-cover"), (-9, "qubo", "--ising"),
                              (5, "arrange", "--bandwidth")):
            self.assertEqual(self.objective(*words, PETERSEN), value, words)
        self.assertEqual(self.objective("partition", INSTANCES / "grid.graph"), 6)
        self.assertEqual(self.objective("cycle", INSTANCES / "knight.hcp"), 64)

    def test_none_found_is_not_none_exists(self) -> None:
        self.assertFalse(self.solve("sa-graph", "cycle", PETERSEN, status=1)["impossible"])
        self.write("f", "a b\nb c\na c\n")
        self.assertEqual(self.objective("cycle", "f"), 3)
        self.assertTrue(self.solve("sa-graph", "cycle", "f", "--directed", status=1)["impossible"])

    def test_empty_and_edgeless_graphs(self) -> None:
        for size in (0, 1):
            self.write("f", f"p edge {size} 0\n")
            for problem in ("maxcut", "qubo", "color", "partition", "independent-set", "arrange",
                            "cycle"):
                answer = self.solve("sa-graph", problem, "f", "--output", "o", "--plot", "o.svg")
                self.assertEqual(len(answer["solution"]), size)
                self.call("sa-graph", problem, "f", "--evaluate", "o")

    def test_weights_of_vertices(self) -> None:
        require("igraph")
        self.write("f", TOWNS)
        self.assertEqual(self.objective("independent-set", "f"), 2)
        self.assertEqual(self.objective("independent-set", "f", "--weight", "people"), 5)
        self.assertEqual(self.objective("partition", "f", "--vertex-weight", "people",
                                        "--imbalance", 0.25), 2)
        self.refused("'people'", "sa-graph", "independent-set", "f", "--weight", "size")

    def test_graphml_output_and_plots_are_xml_and_read_back(self) -> None:
        require("igraph")
        self.write("f", TOWNS)
        for problem in ("color", "arrange", "independent-set"):
            answer = self.solve("sa-graph", problem, "f", *BRIEF, "--output", "o.graphml",
                                "--plot", "o.svg")
            self.assertIn("<b>", "".join(ElementTree.fromstring(self.read("o.svg")).itertext()))
            self.assertEqual(self.solve("sa-graph", problem, "f", "--evaluate", "o.graphml")
                             ["solution"], answer["solution"])

    def test_igraph_is_loaded_only_when_needed(self) -> None:
        require("igraph")
        for path, needed in ((PETERSEN, False), (INPUTS / "named-weight.graphml", True)):
            loaded = self.call("sa-graph", "maxcut", path, *BRIEF,
                               env={**os.environ, "LD_DEBUG": "files"}).stderr
            self.assertEqual("libigraph" in loaded, needed)
