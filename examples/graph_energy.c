/* An energy of your own over a graph's vertex labels: cleans a noisy picture with a Potts model.
 *
 *     cc graph_energy.c $(pkg-config --cflags --libs anneal) */
#include <anneal/anneal.h>

#include <stdio.h>

enum {
    WIDTH = 16,
    PIXELS = 6 * WIDTH
};
static const char SHADES[] = ".o#";
static const char NOISY[] = "...#....oooooooo"
                            "........oo.ooo#o"
                            "..o.....oooooooo"
                            "######.####ooooo"
                            "##o########oo.oo"
                            "###########ooooo";

static double differs_from_picture(int32_t pixel, int32_t shade, void *data) {
    (void)data;
    return SHADES[shade] != NOISY[pixel];
}

static double neighbors_differ(size_t edge, double weight, int32_t one, int32_t other, void *data) {
    (void)edge, (void)data;
    return one != other ? 0.6 * weight : 0;
}

int main(void) {
    int32_t ends[4 * PIXELS];
    size_t count = 0;
    for (int32_t pixel = 0; pixel < PIXELS; pixel++) {
        if (pixel % WIDTH > 0)
            ends[count++] = pixel, ends[count++] = pixel - 1;
        if (pixel >= WIDTH)
            ends[count++] = pixel, ends[count++] = pixel - WIDTH;
    }
    const anneal_energy energy = {.size = sizeof energy,
                                  .label_count = 3,
                                  .vertex = differs_from_picture,
                                  .edge = neighbors_differ};

    anneal_error error = ANNEAL_ERROR_INIT;
    anneal_graph *grid = NULL;
    anneal_result *result = NULL;
    anneal_status status =
        anneal_graph_create(PIXELS, count / 2, ends, NULL, ANNEAL_GRAPH_UNDIRECTED, &grid, &error);
    if (status == ANNEAL_OK)
        status = anneal_energy_solve(grid, &energy, NULL, &result, &error);
    if (status != ANNEAL_OK)
        fprintf(stderr, "%s\n", error.message);
    for (int32_t pixel = 0; result && pixel < PIXELS; pixel++)
        printf("%c%s", SHADES[anneal_result_indices(result)[pixel]],
               (pixel + 1) % WIDTH ? "" : "\n");
    anneal_result_free(result);
    anneal_graph_free(grid);
    return status != ANNEAL_OK;
}
