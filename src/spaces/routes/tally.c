#include "spaces/routes/tally.h"

/* The day of a vehicle that leaves as soon as its depot opens. */
typedef struct day {
    double clock;
    double late;
    double waited;
    double slack; /* how much later it could have left */
} day;

static double beyond(double amount, double limit) {
    return anneal_fleet_exceeds(amount, limit) ? amount - limit : 0;
}

ANNEAL_INLINE void visit(day *today, const anneal_place *place, double travel) {
    double clock = today->clock + travel;
    if (clock < place->ready) {
        today->waited += place->ready - clock;
        clock = place->ready;
    }
    const double late = beyond(clock, place->due);
    clock -= late;
    today->late += late;
    const double slack = today->waited + (place->due - clock);
    today->slack = slack < today->slack ? slack : today->slack;
    today->clock = clock + (place->is_depot ? 0 : place->service);
}

ANNEAL_INLINE double drive(const anneal_sketch *sketch, int32_t from, int32_t to,
                           anneal_tally *tally) {
    double arc = anneal_metric_distance(&sketch->fleet->metric, from, to);
    if (ANNEAL_UNLIKELY(arc > sketch->fleet->metric.longest) &&
        sketch->fleet->metric.has_forbidden) {
        arc = sketch->barrier;
        tally->excess[ANNEAL_RULE_ARCS]++;
    }
    tally->length += arc;
    return arc;
}

anneal_tally anneal_tally_route(const anneal_sketch *sketch, int32_t depot, const int32_t *stops,
                                int32_t count) {
    const anneal_fleet *fleet = sketch->fleet;
    const anneal_place *home = &fleet->places[depot];
    const bool clocked = sketch->timed || isfinite(fleet->max_duration);
    anneal_tally tally = {0};
    if (count == 0)
        return tally;
    day today = {.clock = home->ready, .slack = home->due - home->ready};
    double load = 0;
    for (int32_t i = 0; i < count; i++) {
        const anneal_place *place = &fleet->places[stops[i]];
        const double arc = drive(sketch, i > 0 ? stops[i - 1] : depot, stops[i], &tally);
        load += place->demand;
        if (clocked)
            visit(&today, place, arc / fleet->speed);
    }
    if (!fleet->open)
        visit(&today, home, drive(sketch, stops[count - 1], depot, &tally) / fleet->speed);
    const double overload = beyond(load, fleet->capacity);
    tally.excess[ANNEAL_RULE_LOAD] = overload * (1 + sketch->bend * overload);
    tally.excess[ANNEAL_RULE_LENGTH] = beyond(tally.length, fleet->max_length);
    if (clocked) {
        const double start = home->ready + fmin(today.waited, today.slack);
        const double overtime = beyond(today.clock + today.late, start + fleet->max_duration);
        tally.excess[ANNEAL_RULE_TIME] = (today.late + overtime) * fleet->speed;
    }
    return tally;
}
