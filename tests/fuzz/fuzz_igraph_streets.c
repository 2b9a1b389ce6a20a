/* Street networks: their coordinates, weights and shapes. */
#include "fuzz/fuzz.h"

#include <anneal/streets.h>

#include <math.h>

const char fuzz_seeds[] = "tests/fuzz/seeds/streets/*";

static void check_line(const double *points, int32_t count, void *data) {
    (void)data;
    FUZZ_REQUIRE(count > 0 && isfinite(points[0]) && isfinite(points[2 * count - 1]));
}

void fuzz_one(const anneal_source *source) {
    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_streets *streets;
    if (!fuzz_ok(anneal_streets_read(source, NULL, &streets, &error), &error))
        return;
    const anneal_network *network = anneal_streets_network(streets);
    const double stops[] = {50, 10, 50.01, 10.02};
    double costs[4];
    if (fuzz_ok(
            network->measure(2, stops, (const char *[]){"a", "b"}, costs, network->data, &error),
            &error))
        FUZZ_REQUIRE(costs[1] >= 0 && costs[2] >= 0);
    FUZZ_REQUIRE(network->follow(stops, stops + 2, check_line, NULL, network->data, &error) ==
                 ANNEAL_OK);
    network->outline(check_line, NULL, network->data);
    anneal_streets_free(streets);
}
