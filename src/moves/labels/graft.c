#include "moves/labels/graft.h"

#include "core/memory.h"

enum {
    MARK_LABEL = 1,
    MARK_DIFFERS = 2,
    MARK_SEEN = 4
};

bool anneal_graft_init(graft_move *move, const quadratic *energy) {
    *move = (graft_move){.energy = energy, .marks = ANNEAL_NEW(uint8_t, energy->count)};
    for (int side = 0; side < 2; side++)
        move->clusters[side] = ANNEAL_NEW(int32_t, energy->count + 1);
    return move->marks && move->clusters[0] && move->clusters[1];
}

void anneal_graft_release(graft_move *move) {
    free(move->marks);
    free(move->clusters[0]);
    free(move->clusters[1]);
    *move = (graft_move){0};
}

/* Lists the root's cluster in `members`, and returns the change if all of it flips. Nothing here
 * branches on a mark, since marks are as good as random. */
static double walk_cluster(const graft_move *move, int32_t root, int32_t *members, int32_t *size) {
    static const double outside_spin[] = {0, 0, -1, 1};
    const quadratic *energy = move->energy;
    const adjacency adjacent = *energy->adjacent;
    uint8_t *marks = move->marks;
    const unsigned side = marks[root] & MARK_DIFFERS;
    double change = 0;
    int32_t count = 1;
    members[0] = root;
    marks[root] |= MARK_SEEN;
    for (int32_t index = 0; index < count; index++) {
        const int32_t vertex = members[index];
        const uint32_t end = adjacent.first[vertex + 1];
        double pull = 0;
        for (uint32_t slot = adjacent.first[vertex]; slot < end; slot++) {
            const int32_t neighbor = adjacent.neighbor[slot];
            const unsigned mark = marks[neighbor];
            const unsigned relative = mark ^ side;
            const bool joins = relative <= MARK_LABEL;
            members[count] = neighbor;
            count += joins;
            marks[neighbor] = (uint8_t)(mark | (unsigned)joins * MARK_SEEN);
            pull += adjacency_weight(&adjacent, slot) *
                    outside_spin[relative & (MARK_DIFFERS | MARK_LABEL)];
        }
        change -= anneal_spin_of(marks[vertex] & MARK_LABEL) *
                  (energy->bias[vertex] + energy->coupling * pull);
    }
    *size = count;
    return change;
}

double anneal_graft_propose(graft_move *move, const int32_t *labels, const int32_t *donor) {
    const int32_t count = move->energy->count;
    uint8_t *marks = move->marks;
    for (int32_t vertex = 0; vertex < count; vertex++)
        marks[vertex] = (uint8_t)(labels[vertex] | (labels[vertex] ^ donor[vertex]) * MARK_DIFFERS);

    double changes[2] = {0, 0};
    int32_t taken[2] = {0, 0};
    for (int32_t root = 0; root < count; root++) {
        if (marks[root] & MARK_SEEN)
            continue;
        const int side = (marks[root] & MARK_DIFFERS) != 0;
        int32_t size = 0;
        const double change = walk_cluster(move, root, move->clusters[side] + taken[side], &size);
        /* Ties are taken: they reshape the clusters that later donors will offer. */
        if (change <= 0) {
            changes[side] += change;
            taken[side] += size;
        }
    }
    const int better = changes[1] <= changes[0];
    move->flips = move->clusters[better];
    move->flip_count = taken[better];
    return changes[better];
}
