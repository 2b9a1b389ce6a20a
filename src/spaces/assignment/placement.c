#include "spaces/assignment/placement.h"

#include "core/memory.h"

bool anneal_placement_init(anneal_placement *placement, const anneal_terms *terms,
                           const int32_t *start, anneal_random *random) {
    *placement = (anneal_placement){.terms = terms};
    const size_t count = (size_t)terms->size * terms->stride;
    if (terms->narrow_flow)
        placement->narrow_between = anneal_allocate_aligned(count, sizeof(int16_t));
    else
        placement->between = anneal_allocate_aligned(count, sizeof(double));
    if ((!placement->between && !placement->narrow_between) ||
        (terms->size <= ANNEAL_MOST_WITH_FIELDS &&
         !anneal_fields_init(&placement->fields, terms)) ||
        !anneal_order_init(&placement->order, terms->size, start, random))
        return false;
    anneal_placement_lay_out(placement, false);
    placement->cost = anneal_terms_cost(terms, placement->order.items);
    return true;
}

void anneal_placement_release(anneal_placement *placement) {
    anneal_order_release(&placement->order);
    free(placement->between);
    free(placement->narrow_between);
    anneal_fields_release(&placement->fields);
}

static void fill_between(anneal_placement *placement) {
    const anneal_terms *terms = placement->terms;
    const int32_t *locations = placement->order.items;
    for (int32_t i = 0; i < terms->size; i++)
        for (size_t part = 0; part < terms->stride; part += terms->width) {
            const size_t to = (size_t)i * terms->stride + part;
            const size_t from = (size_t)locations[i] * terms->stride + part;
            for (size_t j = 0; j < (size_t)terms->size; j++) {
                if (placement->between)
                    placement->between[to + j] = terms->distance[from + (size_t)locations[j]];
                else
                    placement->narrow_between[to + j] =
                        terms->narrow_distance[from + (size_t)locations[j]];
            }
        }
}

void anneal_placement_lay_out(anneal_placement *placement, bool by_fields) {
    placement->by_fields = by_fields;
    if (by_fields)
        anneal_fields_build(&placement->fields, placement->terms, placement->order.items);
    else
        fill_between(placement);
}

/* Fields are stored, since a population copies walkers too often to build them each time. */
void anneal_placement_transfer(anneal_placement *placement, anneal_archive *archive) {
    const bool loaded = anneal_order_transfer(&placement->order, archive);
    anneal_archive_double(archive, &placement->cost, 1);
    anneal_archive_bool(archive, &placement->by_fields);
    if (!anneal_archive_require(archive, !placement->by_fields || placement->fields.step))
        return;
    if (placement->by_fields)
        anneal_fields_transfer(&placement->fields, placement->terms, archive);
    else if (loaded)
        fill_between(placement);
}
