/* Every move on a directed cycle predicts its change, and can be taken back. */
#include "moves/path/graft.h"
#include "moves/path/or_opt.h"
#include "support/support.h"

#include <string.h>

enum {
    SIZE = 70,
    MEMBERS = 6,
    PAIRS = 25
};

typedef struct bench {
    double costs[SIZE][SIZE];
    int32_t pairs[PAIRS][2];
    anneal_metric metric;
    anneal_precedence precedence;
    anneal_arcs arcs;
    path_descent descent;
    anneal_random random;
} bench;

static void open_bench(bench *b, int32_t asymmetry, bool ordered) {
    anneal_error error = ANNEAL_ERROR_INIT;
    *b = (bench){.random = anneal_random_stream(1, (uint64_t)asymmetry, ordered)};
    for (int32_t i = 0; i < SIZE; i++)
        for (int32_t j = 0; j < i; j++) {
            const double shared = anneal_draw_index(&b->random, 1000);
            b->costs[i][j] = shared + anneal_draw_index(&b->random, asymmetry);
            b->costs[j][i] = shared + anneal_draw_index(&b->random, asymmetry);
        }
    ASSERT_OK(anneal_metric_from_reals(SIZE, b->costs[0], &b->metric, &error));
    ck_assert(anneal_arcs_open(&b->arcs, &b->metric, SIZE));
    for (int32_t i = 0; i < PAIRS && ordered; i++) {
        b->pairs[i][0] = 1 + anneal_draw_index(&b->random, SIZE - 2);
        b->pairs[i][1] = SIZE - 1 - anneal_draw_index(&b->random, SIZE - 1 - b->pairs[i][0]);
    }
    ck_assert(!ordered || anneal_precedence_build(&b->precedence, SIZE, b->pairs[0], PAIRS));
    b->arcs.precedence = ordered ? &b->precedence : NULL;
    for (int32_t i = 0; i < SIZE; i++)
        b->arcs.entry[i] = b->arcs.exit[i] = i;
    ASSERT_OK(anneal_arcs_prepare(&b->arcs, 1e7, &(anneal_effort){0}, &error));
    ck_assert(anneal_descent_open(&b->descent, &b->arcs));
    for (int32_t i = 0; i < SIZE; i++)
        b->descent.path.order[i] = i;
    anneal_path_index(&b->descent.path);
}

static void close_bench(bench *b) {
    anneal_descent_release(&b->descent);
    anneal_arcs_release(&b->arcs);
    anneal_precedence_release(&b->precedence);
    anneal_metric_release(&b->metric);
}

/* From the test's own table, and only if the path is whole and keeps the precedences. */
static double length_of(const bench *b) {
    const anneal_path *path = &b->descent.path;
    double length = 0;
    for (int32_t i = 0; i < SIZE; i++) {
        const int32_t from = path->order[i];
        const int32_t to = path->order[(i + 1) % SIZE];
        REQUIRE(path->position[from] == i && path->next[from] == to && path->previous[to] == from);
        length += b->costs[from][to];
    }
    for (int32_t i = 0; i < PAIRS && b->arcs.precedence; i++)
        REQUIRE(path->order[0] == 0 &&
                path->position[b->pairs[i][0]] < path->position[b->pairs[i][1]]);
    return length;
}

START_TEST(or_opt) {
    static bench b;
    anneal_path *path = &b.descent.path;
    for (int kind = 0; kind < 4; kind++) {
        int changed = 0;
        open_bench(&b, kind % 2 ? 2000 : 5, kind / 2);
        for (int step = 0; step < 600; step++) {
            int32_t before[SIZE];
            memcpy(before, path->next, sizeof before);
            const double length = length_of(&b);
            const double change = anneal_or_opt_step(&b.descent, &b.random);
            REQUIRE(isinf(change) || fabs(length_of(&b) - length - change) < 1e-6);
            changed += isfinite(change) && change != 0;
            if (isinf(change) || step % 2) {
                anneal_path_undo_to(path, 0);
                REQUIRE(length_of(&b) == length && memcmp(before, path->next, sizeof before) == 0);
            }
            path->change_count = 0;
        }
        ck_assert_int_gt(changed, 30);
        close_bench(&b);
    }
}
END_TEST

static void shuffle(bench *b) {
    anneal_shuffle(&b->random, b->descent.path.order, SIZE);
    anneal_path_index(&b->descent.path);
}

START_TEST(edge_exchange) {
    static bench b;
    anneal_pool pool;
    int32_t marks[SIZE] = {0};
    path_graft graft = {.path = &b.descent.path, .pool = &pool, .entropy_price = 1, .marks = marks};
    int taken = 0;
    open_bench(&b, 2000, false);
    ck_assert(anneal_pool_open(&pool, SIZE, MEMBERS));
    for (int32_t member = 0; member < MEMBERS; member++) {
        shuffle(&b);
        anneal_pool_publish(&pool, member, graft.path);
    }
    for (int step = 0; step < 3000; step++) {
        if (step % 30 == 0) {
            anneal_pool_publish(&pool, step / 30 % MEMBERS, graft.path);
            shuffle(&b);
        }
        const int32_t *donor;
        const double length = length_of(&b);
        const int32_t node = anneal_path_graft_choose(&graft, &b.random, &donor);
        if (node < 0) {
            REQUIRE(memcmp(donor, graft.path->next, sizeof marks) == 0);
            continue;
        }
        const double change = anneal_path_graft_propose(&graft, donor, node);
        const bool takes = isfinite(change) && step % 2;
        (takes ? anneal_path_graft_commit : anneal_path_graft_undo)(&graft);
        REQUIRE(fabs(length_of(&b) - length - (takes ? change : 0)) < 1e-6);
        taken += takes;
    }
    ck_assert_int_gt(taken, 100);
    anneal_pool_release(&pool);
    close_bench(&b);
}
END_TEST

TEST_SUITE("path moves", or_opt, edge_exchange)
