"""What only sa-vrp has: a dispatcher's sheet, the fleet's flags and streets."""

import csv
import json
import xml.etree.ElementTree as xml

from harness import PROJECT, CommandTest, require

SHEET = PROJECT / "instances/deliveries.csv"
BLOCK = PROJECT / "tests/fuzz/seeds/streets/block.graphml"
CORNERS = "id,x,y,demand\nA,0,0,1\nB,3,0,4\nC,3,4,5\nD,0,4,6\n"
STOPS = "name,lat,lon,demand,service\nDepot,50,10,,\nFar,50.01,10.01,1,2\nNear,50,10.01,1,2\n"
QUICK = ("--steps", 3000)


class Fleets(CommandTest):
    def test_the_sheet_keeps_its_columns_and_its_windows(self) -> None:
        answer = self.solve("sa-vrp", SHEET, *QUICK, "--output", "a.csv", "--plot", "a.svg")
        rows = list(csv.DictReader(self.read("a.csv").splitlines()))
        visits = [row for row in rows if row["name"] != "Bakery"]
        self.assertEqual([row["name"] for row in visits], sum(answer["solution"], []))
        self.assertIn("ring twice, then wait", [row["note"] for row in visits])
        for row in visits:
            self.assertTrue(row["ready"] <= row["service_start"] <= row["due"], row)
            self.assertLessEqual(float(row["load_so_far"]), 40)
        colours = {part.get("stroke") for part in xml.fromstring(self.read("a.svg")).iter()}
        self.assertGreater(len(colours), len(answer["routes"]))

    def test_every_output_reads_back(self) -> None:
        for name in ("a.csv", "a.sol", "a.geojson"):
            answer = self.solve("sa-vrp", SHEET, *QUICK, "--output", name)
            for flags in (("--evaluate", name), ("--start", name, "--steps", 0),
                          ("--evaluate", self.write("a.json", json.dumps(answer)))):
                self.assertEqual(self.solve("sa-vrp", SHEET, *flags)["routes"], answer["routes"])

    def test_each_flag_changes_the_optimum(self) -> None:
        words = ("sa-vrp", self.write("corners.csv", CORNERS), *QUICK)
        self.assertIn("--capacity", self.call(*words).stderr)
        for flags, optimum in (("", 14), ("--capacity 9", 20), ("--capacity 6", 24),
                               ("--open", 10), ("--max-length 12", 18),
                               ("--max-duration 6 --speed 2", 18), ("--depot A --depot D", 12),
                               ("--depot C --capacity 6", 18)):
            self.assertEqual(self.solve(*words, *flags.split())["objective"], optimum, flags)
        answer = self.solve(*words, "--capacity", 7, "--vehicles", 2, status=1)
        self.assertIn("total demand", answer["violations"][0])
        self.refused("Nowhere", *words, "--depot", "Nowhere")

    def test_rounding(self) -> None:
        words = ("sa-vrp", self.write("two.csv", "x,y\n0,0\n2,2\n"), "--round")
        for rule, length in (("nearest", 6), ("tenths", 5.6), ("none", 32 ** 0.5)):
            self.assertAlmostEqual(self.solve(*words, rule)["objective"], length)

    def test_streets(self) -> None:
        require("igraph")
        words = ("sa-vrp", self.write("stops.csv", STOPS), "--network", BLOCK, *QUICK)
        answer = self.solve(*words, "--capacity", 2, "--output", "a.geojson", "--plot", "a.svg")
        self.assertEqual((answer["objective"], answer["routes"][0]["finish"]), (3700, 11.4))
        line = json.loads(self.read("a.geojson"))["features"][0]
        self.assertIn([10, 50.01], line["geometry"]["coordinates"])
        xml.fromstring(self.read("a.svg"))

        self.refused("--speed", *words, "--weight", "travel_time")
        answer = self.solve(*words, "--weight", "travel_time", "--speed", 1)
        self.assertEqual((answer["objective"], answer["routes"][0]["finish"]), (10, 14))

        self.write("stops.csv", STOPS + "Quay,50.01,10.02,1,2\n")
        self.assertIn("Quay", self.solve(*words, status=1)["violations"][0])
        self.write("stops.csv", STOPS + "Moon,51,10,1,2\n")
        self.refused("Moon", *words)
