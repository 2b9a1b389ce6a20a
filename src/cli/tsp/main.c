/* sa-tsp: the shortest tour or path. */
#include "cli/tsp/hcp.h"
#include "cli/tsp/network.h"
#include "cli/tsp/route.h"

static const cli_flag FLAGS[] = {
    {.name = "open", .kind = CLI_SWITCH, .help = "find a path that does not return to its start"},
    {.name = "first", .kind = CLI_TEXT, .value = "ID", .help = "begin at this city"},
    {.name = "last", .kind = CLI_TEXT, .value = "ID", .help = "visit this city last"},
    {.name = "bound", .kind = CLI_SWITCH, .help = "also prove a lower bound on the length"},
    CLI_NETWORK_FLAGS,
    {0},
};

static const cli_command COMMAND = {
    .name = "sa-tsp",
    .summary = "find a short tour or path through every city",
    .description =
        "FILE is a TSPLIB file (TSP, ATSP, SOP or HCP), a table of stops with columns x and y or "
        "latitude and longitude, or a table of distances, in which an empty or inf cell forbids "
        "that arc.\n"
        "--output writes CSV with the input's own columns for a name that ends in .csv, GeoJSON "
        "for .geojson, and else a TSPLIB tour. --start and --evaluate read all three.",
    .examples = "sa-tsp instances/berlin52.tsp\n"
                "sa-tsp cities.tsp --time 10 --output best.tour --plot best.svg\n"
                "sa-tsp stops.csv --open --first Depot --output order.csv\n"
                "sa-tsp stops.csv --network streets.graphml --output route.geojson",
    .operand = "FILE",
    .formats = "tsplib|csv|stops|matrix|hcp",
    .moves = "k-opt, edge-exchange, or-opt, swap, 2-opt, insertion",
    .flags = FLAGS,
    .solver = &cli_route_solver,
    .data = &cli_hcp_problem,
};

int main(int argc, char **argv) {
    return cli_main(&COMMAND, argc, argv);
}
