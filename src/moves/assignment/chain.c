#include "moves/assignment/chain.h"

#include "core/memory.h"

#include <math.h>
#include <string.h>

/* Tuned on uniform random instances of 40 to 100 facilities. */
static const double LENGTH = 2;         /* swaps a facility */
static const double LONGEST_BAR = 0.15; /* likewise */
static const double SHORTEST_BAR = 0.1; /* of the longest */
static const double MOST_WORK = 5e7;    /* entries of the table: a few milliseconds */
enum {
    LIFE = 30,        /* of a table, in swaps a facility; its errors stay under 1% of a change */
    TABLE_DOUBT = 50, /* in units */
    RECORD_MARGIN = 8 /* in units: anything closer is likely the record itself */
};

/* The swaps that may not be made, and for how long. */
typedef struct bars {
    anneal_pair *pairs;
    int32_t ends[ANNEAL_CHAIN_MOST_BARRED];
    int32_t count;
    int32_t shortest;
    int32_t choices;
} bars;

bool anneal_swap_chain_init(anneal_swap_chain *chain, const anneal_miniature *miniature) {
    *chain = (anneal_swap_chain){0};
    if (!anneal_gains_init(&chain->gains, miniature))
        return false;
    chain->origin = anneal_allocate_aligned(chain->gains.half_count, sizeof(int16_t));
    return chain->origin != NULL;
}

void anneal_swap_chain_release(anneal_swap_chain *chain) {
    anneal_gains_release(&chain->gains);
    free(chain->origin);
}

static void go_to_origin(anneal_swap_chain *chain, const int32_t *locations) {
    anneal_gains *gains = &chain->gains;
    const int32_t size = gains->miniature->terms->size;
    const size_t bytes = gains->half_count * sizeof(int16_t);
    if (chain->life <= 0) {
        anneal_gains_build(gains, locations);
        chain->life = LIFE * size;
        chain->at_origin = true;
    }
    if (chain->at_origin)
        memcpy(chain->origin, gains->halves, bytes);
    else
        memcpy(gains->halves, chain->origin, bytes);
    memcpy(gains->locations, locations, (size_t)size * sizeof *locations);
    chain->at_origin = false;
}

/* The bars that led here hold for new lengths of time, so that no two chains are alike. */
static bars renew_bars(anneal_swap_chain *chain, anneal_random *random) {
    const double size = chain->gains.miniature->terms->size;
    const double longest = fmin(3 + LONGEST_BAR * size, ANNEAL_CHAIN_MOST_BARRED - 1);
    bars list = {.pairs = chain->next, .count = chain->barred_count};
    list.shortest = (int32_t)(1 + SHORTEST_BAR * longest);
    list.choices = (int32_t)longest - list.shortest + 1;
    for (int32_t k = 0; k < list.count; k++) {
        list.pairs[k] = chain->barred[k];
        list.ends[k] = anneal_draw_index(random, (int32_t)longest);
    }
    return list;
}

static void bar(bars *list, anneal_pair pair, int32_t now, anneal_random *random) {
    int32_t kept = 0;
    for (int32_t k = 0; k < list->count; k++) {
        const anneal_pair old = list->pairs[k];
        const int32_t end = list->ends[k];
        list->pairs[kept] = old;
        list->ends[kept] = end;
        kept += (end > now) & ((old.low != pair.low) | (old.high != pair.high));
    }
    kept -= kept == ANNEAL_CHAIN_MOST_BARRED;
    list->pairs[kept] = pair;
    list->ends[kept] = now + list->shortest + anneal_draw_index(random, list->choices);
    list->count = kept + 1;
}

/* A barred swap is allowed after all if it would set a record. */
static anneal_pair choose(anneal_gains *gains, const bars *list, double to_record,
                          int32_t *change) {
    anneal_pair pair = anneal_gains_best(gains, list->pairs, list->count, change);
    for (int32_t k = 0; k < list->count; k++) {
        const int32_t barred_change = anneal_gains_change(gains, list->pairs[k]);
        if (barred_change + TABLE_DOUBT < to_record && barred_change < *change) {
            *change = barred_change;
            pair = list->pairs[k];
        }
    }
    return pair;
}

double anneal_swap_chain_propose(anneal_swap_chain *chain, const int32_t *locations, double record,
                                 anneal_random *random) {
    anneal_gains *gains = &chain->gains;
    go_to_origin(chain, locations);
    bars list = renew_bars(chain, random);
    const double size = gains->miniature->terms->size;
    const int32_t length = (int32_t)fmin(4 + LENGTH * size, MOST_WORK / (size * size));
    const double goal = record / gains->miniature->unit - RECORD_MARGIN;
    double total = 0;
    bool fell = false;
    int32_t swaps = 0;
    for (;; swaps++) {
        int32_t change = 0;
        const anneal_pair pair = choose(gains, &list, goal - total, &change);
        const bool at_minimum = fell && change >= 0;
        if ((at_minimum && (swaps >= length || total < goal)) || swaps >= 2 * length)
            break;
        total += anneal_gains_swap(gains, pair);
        bar(&list, pair, swaps, random);
        fell = change < 0;
    }
    chain->swaps = swaps;
    chain->next_count = list.count;
    chain->life -= swaps < chain->life ? swaps : chain->life;
    return total * gains->miniature->unit;
}

void anneal_swap_chain_commit(anneal_swap_chain *chain) {
    chain->at_origin = true;
    chain->barred_count = chain->next_count;
    memcpy(chain->barred, chain->next, (size_t)chain->next_count * sizeof *chain->next);
}

void anneal_swap_chain_transfer(anneal_swap_chain *chain, anneal_archive *archive) {
    const int32_t size = chain->gains.miniature->terms->size;
    anneal_archive_int16(archive, chain->at_origin ? chain->gains.halves : chain->origin,
                         chain->gains.half_count);
    anneal_archive_range(archive, &chain->life, 1, 0, LIFE * size);
    if (!anneal_archive_range(archive, &chain->barred_count, 1, 0, ANNEAL_CHAIN_MOST_BARRED))
        return;
    for (int32_t k = 0; k < chain->barred_count; k++) {
        anneal_pair *pair = &chain->barred[k];
        if (anneal_archive_range(archive, &pair->low, 1, 0, size - 2))
            anneal_archive_range(archive, &pair->high, 1, pair->low + 1, size - 1);
    }
}
