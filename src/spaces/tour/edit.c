#include "spaces/tour/edit.h"

#include <string.h>

void anneal_edit_copy(anneal_edit *to, const anneal_edit *from) {
    to->count = from->count;
    memcpy(to->position, from->position, (size_t)from->count * sizeof *to->position);
    memcpy(to->ends, from->ends, 2 * (size_t)from->count * sizeof *to->ends);
}

static void join(anneal_edit *edit, int32_t a, int32_t b) {
    edit->ends[a].mate = (int16_t)b;
    edit->ends[b].mate = (int16_t)a;
}

static void span(anneal_edit *edit, int32_t a, int32_t b) {
    edit->ends[a].across = (int16_t)b;
    edit->ends[b].across = (int16_t)a;
}

/* The end at `a` of the edited tour's edge from a to b, which is cut if it was not yet. */
ANNEAL_INLINE int32_t end_of_edge(anneal_edit *edit, const anneal_tour *tour, int32_t a,
                                  int32_t b) {
    const int32_t steps = anneal_tour_steps(tour, tour->position[a], tour->position[b]);
    const bool backward = steps != 1;
    if ((steps == 1) | (steps == tour->count - 1)) {
        const int32_t position = tour->position[backward ? b : a];
        const int32_t cut = edit->count;
        const int32_t previous = cut ? anneal_edit_segment_at(edit, position + 1) : 0;
        if (cut == 0 || edit->position[previous] != position) {
            edit->count++;
            edit->position[cut] = position;
            edit->ends[2 * cut + backward].city = a;
            edit->ends[2 * cut + !backward].city = b;
            join(edit, 2 * cut, 2 * cut + 1);
            span(edit, 2 * cut + 1, cut ? edit->ends[2 * previous + 1].across : 0);
            span(edit, 2 * previous + 1, 2 * cut);
            return 2 * cut + backward;
        }
    }
    int32_t end = 2 * edit->count - 1;
    while (edit->ends[end].city != a || edit->ends[edit->ends[end].mate].city != b)
        end--;
    return end;
}

void anneal_edit_exchange(anneal_edit *edit, const anneal_tour *tour, const int32_t *t,
                          int32_t edges) {
    int16_t ends[2 * ANNEAL_MOST_CUTS];
    for (int32_t i = 0; i < 2 * edges; i += 2) {
        ends[i] = (int16_t)end_of_edge(edit, tour, t[i], t[i + 1]);
        ends[i + 1] = edit->ends[ends[i]].mate;
    }
    for (int32_t i = 0, previous = 2 * edges - 1; i < 2 * edges; previous = i + 1, i += 2)
        join(edit, ends[previous], ends[i]);
}

/* Copies `size` cities from a position on, round the array's end if need be. */
static void read_run(const anneal_tour *tour, int32_t first, int32_t size, int32_t *cities) {
    const int32_t part = size < tour->count - first ? size : tour->count - first;
    memcpy(cities, tour->order + first, (size_t)part * sizeof *cities);
    memcpy(cities + part, tour->order, (size_t)(size - part) * sizeof *cities);
}

/* Writes cities[0], cities[stride] ... from a position on. */
ANNEAL_INLINE void write_run(anneal_tour *tour, int32_t first, int32_t size, const int32_t *cities,
                             ptrdiff_t stride) {
    int32_t *restrict order = tour->order;
    int32_t *restrict position = tour->position;
    for (; size > 0; first = 0) {
        const int32_t part = size < tour->count - first ? size : tour->count - first;
        for (int32_t i = 0; i < part; i++)
            order[first + i] = cities[i * stride];
#pragma GCC unroll 4
        for (int32_t i = first; i < first + part; i++)
            position[order[i]] = i;
        size -= part;
        cities += size > 0 ? part * stride : 0;
    }
}

static int32_t longest_segment(const anneal_edit *edit, const anneal_tour *tour) {
    int32_t longest = 0;
    for (int32_t segment = 1, most = anneal_edit_size(edit, tour, 0); segment < edit->count;
         segment++) {
        const int32_t size = anneal_edit_size(edit, tour, segment);
        longest = size > most ? segment : longest;
        most = size > most ? size : most;
    }
    return longest;
}

/* The longest segment stays where it is, and so does any other that happens to. */
void anneal_edit_apply(const anneal_edit *edit, anneal_tour *tour) {
    if (edit->count == 0)
        return;
    struct run {
        int32_t target;
        int32_t size;
        bool forward;
    } runs[ANNEAL_MOST_CUTS];
    int32_t run_count = 0;
    const int32_t anchor = 2 * longest_segment(edit, tour) + 1;
    int32_t target = anneal_tour_after(tour, anneal_edit_last(edit, anchor / 2));
    int32_t *saved = tour->spare;
    for (int32_t end = anneal_edit_onward(edit, anchor); end != anchor;
         end = anneal_edit_onward(edit, end)) {
        const int32_t segment = anneal_edit_segment_of(edit, end);
        const int32_t first = anneal_edit_first(edit, tour, segment);
        const struct run run = {target, anneal_edit_size(edit, tour, segment), end & 1};
        if (!run.forward || first != target) {
            read_run(tour, first, run.size, saved);
            saved += run.size;
            runs[run_count++] = run;
        }
        target += run.size - (target + run.size >= tour->count ? tour->count : 0);
    }
    while (run_count > 0) {
        const struct run run = runs[--run_count];
        saved -= run.size;
        if (run.forward)
            write_run(tour, run.target, run.size, saved, 1);
        else
            write_run(tour, run.target, run.size, saved + run.size - 1, -1);
    }
}
