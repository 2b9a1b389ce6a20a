#include "spaces/tour/numbering.h"

static void add_run(anneal_numbering *numbering, int32_t first, int32_t number, int32_t sign) {
    const int32_t run = numbering->count++;
    numbering->first[run] = first;
    numbering->offset[run] = number - sign * first;
    numbering->sign[run] = sign;
}

void anneal_numbering_survey(anneal_numbering *numbering, const anneal_edit *edit,
                             const anneal_tour *tour) {
    numbering->count = 0;
    if (edit->count == 0) {
        add_run(numbering, 0, 0, 1);
        return;
    }
    int32_t numbers[ANNEAL_MOST_CUTS]; /* by segment: of its first city in the array */
    int32_t signs[ANNEAL_MOST_CUTS];
    int32_t passed = 0;
    int32_t end = 1;
    do {
        const int32_t segment = anneal_edit_segment_of(edit, end);
        const int32_t size = anneal_edit_size(edit, tour, segment);
        numbers[segment] = end & 1 ? passed : passed + size - 1;
        signs[segment] = end & 1 ? 1 : -1;
        passed += size;
        end = anneal_edit_onward(edit, end);
    } while (end != 1);

    /* The segment that wraps round the array's end gives the first run and the last. */
    int32_t segment = anneal_edit_segment_at(edit, 0);
    const int32_t before_end = tour->count - 1 - edit->position[segment];
    /* NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): all segments are set */
    add_run(numbering, 0, numbers[segment] + signs[segment] * before_end, signs[segment]);
    for (int32_t i = 0; i < edit->count; i++) {
        segment = edit->ends[2 * segment + 1].across / 2;
        add_run(numbering, edit->position[segment] + 1, numbers[segment], signs[segment]);
    }
}
