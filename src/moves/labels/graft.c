#include "moves/labels/graft.h"

#include "core/memory.h"

enum {
    MARK_LABEL = 1,
    MARK_DIFFERS = 2,
    MARK_WAITING = 4 /* differs, and is in no cluster yet */
};

bool anneal_graft_init(graft_move *move, const quadratic *energy) {
    *move = (graft_move){.energy = energy, .marks = ANNEAL_NEW(uint8_t, energy->count)};
    move->flips = ANNEAL_NEW(int32_t, energy->count + 1);
    return move->marks && move->flips;
}

void anneal_graft_release(graft_move *move) {
    free(move->marks);
    free(move->flips);
    *move = (graft_move){0};
}

/* Lists the root's cluster in `members`, and returns the change if all of it flips. Nothing here
 * branches on a mark, since marks are as good as random. */
static double walk_cluster(const graft_move *move, int32_t root, int32_t *members, int32_t *size) {
    static const double outside_spin[] = {-1, 1, 0, 0};
    const quadratic *energy = move->energy;
    const adjacency adjacent = *energy->adjacent;
    uint8_t *marks = move->marks;
    double change = 0;
    int32_t count = 1;
    members[0] = root;
    marks[root] %= MARK_WAITING;
    for (int32_t index = 0; index < count; index++) {
        const int32_t vertex = members[index];
        const uint32_t end = adjacent.first[vertex + 1];
        double pull = 0;
        for (uint32_t slot = adjacent.first[vertex]; slot < end; slot++) {
            const int32_t neighbor = adjacent.neighbor[slot];
            const unsigned mark = marks[neighbor];
            members[count] = neighbor;
            count += (int32_t)(mark / MARK_WAITING);
            marks[neighbor] = (uint8_t)(mark % MARK_WAITING);
            pull += adjacency_weight(&adjacent, slot) * outside_spin[mark % MARK_WAITING];
        }
        change -= anneal_spin_of(marks[vertex] & MARK_LABEL) *
                  (energy->bias[vertex] + energy->coupling * pull);
    }
    *size = count;
    return change;
}

static void mark_differences(graft_move *move, const int32_t *labels, const int32_t *donor) {
    const int32_t count = move->energy->count;
    uint8_t *marks = move->marks;
    int32_t differences = 0;
    for (int32_t vertex = 0; vertex < count; vertex++)
        differences += labels[vertex] ^ donor[vertex];
    const int32_t mirror = !move->energy->biased && differences > count / 2;
    for (int32_t vertex = 0; vertex < count; vertex++)
        marks[vertex] = (uint8_t)(labels[vertex] | (labels[vertex] ^ donor[vertex] ^ mirror) *
                                                       (MARK_DIFFERS | MARK_WAITING));
}

double anneal_graft_propose(graft_move *move, const int32_t *labels, const int32_t *donor) {
    mark_differences(move, labels, donor);
    double total = 0;
    move->flip_count = 0;
    for (int32_t root = 0; root < move->energy->count; root++) {
        if (!(move->marks[root] & MARK_WAITING))
            continue;
        int32_t size = 0;
        const double change = walk_cluster(move, root, move->flips + move->flip_count, &size);
        /* Ties are taken: they reshape the clusters that later donors will offer. */
        if (change <= 0) {
            total += change;
            move->flip_count += size;
        }
    }
    return total;
}
