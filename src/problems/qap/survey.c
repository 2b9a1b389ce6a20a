#include "problems/qap/survey.h"

#include "core/memory.h"
#include "moves/assignment/swap.h"

/* At the final temperature a facility leaves a local minimum in this share of the rounds. */
static const double ESCAPES = 0.1;
enum {
    SAMPLES = 2048,
    DESCENT_ROUNDS = 12,
    MOST_DESCENT_WORK = 30000000 /* entries of rows: a few milliseconds */
};

ANNEAL_VECTORISED static double change_of(const anneal_placement *placement, anneal_pair pair) {
    return anneal_placement_swap_change(placement, pair);
}

static double count_pairs(const anneal_terms *terms) {
    double pairs = 0;
    for (int32_t i = 0; i < terms->size; i++)
        pairs += terms->size - terms->past_twins[i];
    return pairs;
}

/* Among those that are not twins. */
static anneal_pair draw_pair(const anneal_terms *terms, anneal_random *random) {
    const int32_t one = anneal_draw_index(random, terms->size);
    const int32_t past = terms->past_twins[one];
    int32_t first = one;
    while (first > 0 && terms->past_twins[first - 1] == past)
        first--;
    int32_t other = anneal_draw_index(random, terms->size - (past - first));
    other += other < first ? 0 : past - first;
    return one < other ? (anneal_pair){one, other} : (anneal_pair){other, one};
}

/* The root mean square. */
static double usual_change(anneal_placement *placement, int32_t count, anneal_random *random) {
    double squares = 0;
    for (int32_t i = 0; i < count; i++) {
        const anneal_pair pair = draw_pair(placement->terms, random);
        const double change = change_of(placement, pair);
        if (i % 4 == 0)
            anneal_placement_swap(placement, pair, change);
        squares += change * change;
    }
    return sqrt(squares / count);
}

static void descend(const anneal_run *run, anneal_placement *placement, double pairs) {
    const anneal_terms *terms = placement->terms;
    const int64_t steps =
        (int64_t)fmin(DESCENT_ROUNDS * pairs, MOST_DESCENT_WORK / (double)terms->stride);
    anneal_pair pair = {0, terms->past_twins[0] - 1};
    for (int64_t step = 0; step < steps; step++) {
        if (step % SAMPLES == 0 && anneal_run_must_stop(run))
            return;
        pair = anneal_next_pair(terms, pair);
        const double change = change_of(placement, pair);
        if (change < 0)
            anneal_placement_swap(placement, pair, change);
    }
}

/* The temperature at which this share of the rises would be taken. */
static double temperature_for(const double *rises, int32_t count, double share, double highest) {
    double low = 1e-7 * highest;
    double high = highest;
    for (int round = 0; round < 12; round++) {
        const double middle = sqrt(low) * sqrt(high);
        double taken = 0;
        for (int32_t i = 0; i < count; i++)
            taken += rises[i] < 20 * middle ? exp(-rises[i] / middle) : 0;
        *(taken > share * count ? &high : &low) = middle;
    }
    return high;
}

bool anneal_qap_take_survey(const anneal_run *run, const anneal_terms *terms,
                            anneal_qap_survey *survey) {
    *survey = (anneal_qap_survey){0};
    anneal_random random = anneal_run_random(run, 0);
    anneal_placement placement;
    const bool allocated = anneal_placement_init(&placement, terms, NULL, &random);
    if (allocated) {
        const double pairs = count_pairs(terms);
        const int32_t samples = (int32_t)fmin(SAMPLES, 8 * pairs);
        survey->usual_change = usual_change(&placement, samples, &random);
        descend(run, &placement, pairs);
        double rises[SAMPLES];
        int32_t count = 0;
        for (int32_t i = 0; i < samples; i++) {
            rises[count] = change_of(&placement, draw_pair(terms, &random));
            count += rises[count] > 1e-9 * survey->usual_change;
        }
        survey->freezing =
            temperature_for(rises, count, ESCAPES / terms->size, survey->usual_change);
        survey->pairs = pairs;
    }
    anneal_placement_release(&placement);
    return allocated;
}
