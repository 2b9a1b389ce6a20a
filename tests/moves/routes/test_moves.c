/* Every move on a fleet's routes, under every kind of rule. */
#include "moves/routes/graft.h"
#include "moves/routes/moves.h"
#include "problems/vrp/start.h"
#include "problems/vrp/support/sample_fleet.h"
#include "problems/vrp/vrp.h"

enum {
    STOPS = 36,
    ROOM = 2 * FLEET_MOST_PLACES
};

static const double WEIGHTS[ANNEAL_RULE_COUNT] = {3, 2, 1.5, 40};
static const unsigned RULES[] = {0,
                                 FLEET_CAPACITY | FLEET_VEHICLES,
                                 FLEET_WINDOWS,
                                 FLEET_ONE_WAY | FLEET_CAPACITY,
                                 FLEET_OPEN | FLEET_LENGTH,
                                 FLEET_DURATION | FLEET_WINDOWS,
                                 FLEET_OPEN | FLEET_ONE_WAY | FLEET_WINDOWS,
                                 FLEET_MIXTURES - 1};

typedef struct bench {
    sample_fleet fleet;
    anneal_vrp *vrp;
    anneal_sketch sketch;
    anneal_plan plan;
    anneal_plan fresh; /* is loaded anew for each check */
    anneal_random random;
} bench;

static void scatter(bench *b) {
    int32_t sequence[ROOM];
    REQUIRE(anneal_vrp_complete(&b->plan, &b->random, &(anneal_effort){0}, sequence, 0));
}

static void open_bench(bench *b, unsigned rules) {
    anneal_error error = ANNEAL_ERROR_INIT;
    sample_fleet_draw(&b->fleet, STOPS, rules, rules);
    b->random = anneal_random_stream(1, rules, 0);
    ASSERT_OK(sample_fleet_create(&b->fleet, &b->vrp, &error));
    ASSERT_OK(anneal_sketch_build(&b->vrp->fleet, &(anneal_effort){0}, &b->sketch, &error));
    ck_assert(anneal_plan_init(&b->plan, &b->sketch) && anneal_plan_init(&b->fresh, &b->sketch));
    anneal_plan_weigh(&b->plan, WEIGHTS);
    anneal_plan_weigh(&b->fresh, WEIGHTS);
    scatter(b);
}

static void close_bench(bench *b) {
    anneal_plan_release(&b->plan);
    anneal_plan_release(&b->fresh);
    anneal_sketch_release(&b->sketch);
    anneal_vrp_free(b->vrp);
}

/* The plan's totals and indices are those of its routes, and the judge agrees. */
static void check_plan(bench *b) {
    const anneal_plan *plan = &b->plan;
    int32_t sequence[ROOM];
    const int32_t length = anneal_plan_sequence(plan, sequence);
    REQUIRE(length == STOPS + plan->route_count && plan->route_count <= b->fleet.vehicles);
    REQUIRE(anneal_plan_load(&b->fresh, sequence, length));
    REQUIRE(fabs(anneal_plan_cost(&b->fresh) - anneal_plan_cost(plan)) < 1e-6);
    REQUIRE(memcmp(plan->where, b->fresh.where, (size_t)b->fleet.size * sizeof *plan->where) == 0);
    for (int32_t slot = 0; slot < plan->route_count; slot++)
        REQUIRE(plan->spare[slot] == b->fresh.spare[slot]);
    for (int32_t i = 0; i < b->fleet.size; i++)
        REQUIRE(b->vrp->fleet.places[i].is_depot ? plan->sent[i] <= b->vrp->fleet.places[i].vehicles
                                                 : plan->where[i].slot >= 0);
    REQUIRE(sample_fleet_length(&b->fleet, sequence, length) ==
            (plan->feasible ? plan->total.length : INFINITY));
}

/* Returns whether the candidate was taken. */
static bool check_step(bench *b, anneal_routes_move *move, bool gives_up_only_if_it_must) {
    anneal_plan *plan = &b->plan;
    int32_t before[ROOM];
    int32_t after[ROOM];
    const int32_t length = anneal_plan_sequence(plan, before);
    const double cost = anneal_plan_cost(plan);
    const double limit = anneal_draw_index(&b->random, 60);
    anneal_random replay = b->random;
    const double unlimited = move(plan, &replay, 1e9);
    anneal_drafts_drop(plan);
    REQUIRE(anneal_plan_sequence(plan, after) == length && anneal_plan_cost(plan) == cost);
    REQUIRE(memcmp(before, after, (size_t)length * sizeof *before) == 0);

    const double change = move(plan, &b->random, limit);
    REQUIRE(!gives_up_only_if_it_must || unlimited > limit || change == unlimited);
    if (change <= limit)
        anneal_drafts_commit(plan);
    anneal_drafts_drop(plan);
    REQUIRE(fabs(anneal_plan_cost(plan) - cost - (change <= limit ? change : 0)) < 1e-6);
    check_plan(b);
    return change <= limit;
}

static void check_move(anneal_routes_move *move, unsigned extra_rules,
                       bool gives_up_only_if_it_must) {
    static bench b;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(RULES); i++) {
        int taken = 0;
        open_bench(&b, RULES[i] | extra_rules);
        for (int step = 0; step < 500; step++)
            taken += check_step(&b, move, gives_up_only_if_it_must);
        ck_assert_msg(taken > 0, "no step was taken under rules %#x", RULES[i]);
        close_bench(&b);
    }
}

START_TEST(ruin) {
    check_move(anneal_routes_ruin, 0, false);
    check_move(anneal_routes_ruin, FLEET_DEPOTS, false);
}
END_TEST

START_TEST(swap) {
    check_move(anneal_routes_swap, 0, true);
}
END_TEST

START_TEST(two_opt) {
    check_move(anneal_routes_two_opt, 0, true);
}
END_TEST

START_TEST(insertion) {
    check_move(anneal_routes_insertion, 0, false);
}
END_TEST

START_TEST(depot) {
    check_move(anneal_routes_depot, FLEET_DEPOTS, true);
}
END_TEST

START_TEST(a_graft_loses_only_stops_that_it_names) {
    static bench b;
    int32_t places[3][ROOM];
    int32_t affected[ROOM];
    anneal_sequence host = {places[0], 0};
    anneal_sequence donor = {places[1], 0};
    anneal_sequence child = {places[2], 0};
    open_bench(&b, FLEET_CAPACITY | FLEET_DEPOTS);
    for (int trial = 0; trial < 100; trial++) {
        host.length = anneal_plan_sequence(&b.plan, host.places);
        REQUIRE(anneal_routes_graft(&b.vrp->fleet, &host, &host, &b.random, &child, affected) == 0);
        scatter(&b);
        donor.length = anneal_plan_sequence(&b.plan, donor.places);
        const int32_t count =
            anneal_routes_graft(&b.vrp->fleet, &host, &donor, &b.random, &child, affected);
        int visits[FLEET_MOST_PLACES] = {0};
        bool named[FLEET_MOST_PLACES] = {0};
        REQUIRE(count > 0);
        for (int32_t i = 0; i < count; i++)
            named[affected[i]] = true;
        for (int32_t i = 0; i < child.length; i++)
            visits[child.places[i]]++;
        for (int32_t i = 0; i < b.fleet.size; i++)
            REQUIRE(b.vrp->fleet.places[i].is_depot || visits[i] == 1 ||
                    (visits[i] == 0 && named[i]));
        REQUIRE(anneal_vrp_complete(&b.plan, &b.random, &(anneal_effort){0}, child.places,
                                    child.length));
        check_plan(&b);
    }
    close_bench(&b);
}
END_TEST

TEST_SUITE("route moves", ruin, swap, two_opt, insertion, depot,
           a_graft_loses_only_stops_that_it_names)
