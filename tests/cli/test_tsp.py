"""What only sa-tsp has: ends, bounds, GeoJSON, streets and HCP files."""

import csv
import json
import xml.etree.ElementTree as xml

from harness import INPUTS, PROJECT, CommandTest, require

BLOCK = PROJECT / "tests/fuzz/seeds/streets/block.graphml"
STOPS = "name,lat,lon,note\nDepot,50,10,first\nFar,50.01,10.01,\nNear,50,10.01,ring twice\n"


class Routes(CommandTest):
    def test_shipped_instances_give_their_optima(self) -> None:
        for name, optimum in (("berlin52", 7542), ("k6", 127)):
            answer = self.solve("sa-tsp", PROJECT / f"instances/{name}.tsp")
            self.assertEqual(answer["objective"], optimum)

    def test_ends_go_by_id(self) -> None:
        stops = self.write("stops.csv", STOPS)
        for flags in (("--open",), ()):
            answer = self.solve("sa-tsp", stops, "--first", "Near", "--last", "Far", *flags)
            self.assertEqual(answer["solution"], ["Near", "Depot", "Far"])
        self.refused("Nowhere", "sa-tsp", stops, "--first", "Nowhere")
        self.refused("both first and last", "sa-tsp", stops, "--open", "--first", "Far",
                     "--last", "Far")

    def test_a_bound_is_given_on_request(self) -> None:
        for name, optimum in (("asymmetric.atsp", 239), ("att.tsp", 906)):
            bound = self.solve("sa-tsp", INPUTS / name, "--bound")["lower_bound"]
            self.assertTrue(0.6 * optimum < bound <= optimum, bound)

    def test_geojson_is_refused_before_the_run(self) -> None:
        self.refused("latitude", "sa-tsp", INPUTS / "att.tsp", "--output", "a.geojson",
                     "--time", 1000)

    def test_streets(self) -> None:
        require("igraph")
        words = ("sa-tsp", self.write("stops.csv", STOPS), "--network", BLOCK)
        self.solve(*words, "--output", "a.geojson", "--plot", "a.svg")
        line = json.loads(self.read("a.geojson"))["features"][0]
        self.assertEqual(line["properties"]["length"], 3700)
        self.assertIn([10, 50.01], line["geometry"]["coordinates"])
        xml.fromstring(self.read("a.svg"))

        self.assertEqual(self.solve(*words, "--weight", "travel_time", "--output", "a.csv")
                         ["objective"], 10)
        rows = csv.DictReader(self.read("a.csv").splitlines())
        self.assertEqual([(row["note"], row["cost_to_next"]) for row in rows],
                         [("first", "1"), ("ring twice", "2"), ("", "7")])

        self.write("stops.csv", STOPS + "Quay,50.01,10.02,\n")
        self.assertIn("from Quay the others", str(self.solve(*words, status=1)["violations"]))
        self.write("stops.csv", STOPS + "Moon,51,10,\n")
        self.refused("Moon", *words)
        self.refused("--network", "sa-tsp", "stops.csv", "--weight", "length")

    def test_a_cycle_in_a_sparse_graph(self) -> None:
        graph = self.write("a.hcp", "TYPE : HCP\nDIMENSION : 5\nEDGE_DATA_FORMAT : EDGE_LIST\n"
                           "EDGE_DATA_SECTION\n1 3\n3 5\n5 2\n2 4\n4 1\n1 2\n-1\nEOF\n")
        self.assertIn(self.solve("sa-tsp", graph)["solution"], ([1, 3, 5, 2, 4], [1, 4, 2, 5, 3]))
        self.refused("--open", "sa-tsp", graph, "--open")
