/* A way out of a valley: a kick, or a fresh start anywhere, and then very fast steps in one
 * coordinate at a time for the loop to judge. The kicks learn how far the next valley is. */
#ifndef ANNEAL_MOVES_BOX_HOP_H
#define ANNEAL_MOVES_BOX_HOP_H

#include "core/random.h"
#include "spaces/box/sample.h"

typedef struct anneal_hop {
    const anneal_box *box;
    int32_t steps_left;
    bool leaving; /* the next candidate is the kick or the fresh start */
    bool restarts;
    double log_stride; /* of the usual kick, as a share of the range */
    double stride;     /* of this one */
} anneal_hop;

anneal_hop anneal_hop_create(const anneal_box *box);
void anneal_hop_transfer(anneal_hop *hop, anneal_archive *archive);

void anneal_hop_begin(anneal_hop *hop, anneal_random *random);
void anneal_hop_draw(const anneal_hop *hop, const anneal_sample *current, anneal_sample *candidate,
                     anneal_random *random);

/* After each candidate; returns whether the hop goes on. */
bool anneal_hop_count(anneal_hop *hop);

/* After the descent that followed: whether it came back to the valley that was left. */
void anneal_hop_learn(anneal_hop *hop, bool fell_back);

#endif
