/* Finding facilities that are interchangeable, such as the empty ones that pad an instance. A swap
 * between them changes nothing, so it need never be tried. */
#include "core/memory.h"
#include "core/random.h"
#include "spaces/assignment/terms.h"

#include <string.h>

static uint64_t digest(double value) {
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    return anneal_scramble(bits);
}

static bool are_twins(const anneal_assignment *given, size_t one, size_t other) {
    const size_t size = (size_t)given->size;
    const double *flow = given->flow;
    for (size_t k = 0; k < size; k++) {
        const size_t image = k == one || k == other ? one + other - k : k;
        if (flow[one * size + k] != flow[other * size + image] ||
            flow[k * size + one] != flow[image * size + other])
            return false;
    }
    return true;
}

bool anneal_terms_group_twins(anneal_terms *terms, const anneal_assignment *given) {
    terms->facilities = ANNEAL_NEW(int32_t, terms->size);
    terms->past_twins = ANNEAL_NEW(int32_t, terms->size);
    uint64_t *digests = ANNEAL_NEW(uint64_t, given->size); /* of each row, in any order */
    int32_t *facilities = terms->facilities;
    const bool allocated = facilities && terms->past_twins && digests;
    int32_t count = 0;
    for (size_t i = 0; allocated && i < (size_t)given->size; i++) {
        if (given->pins[i] < 0)
            facilities[count++] = (int32_t)i;
        for (size_t k = 0; k < (size_t)given->size; k++)
            digests[i] += digest(given->flow[i * (size_t)given->size + k]);
    }
    for (int32_t first = 0; first < count;) {
        const int32_t leader = facilities[first];
        int32_t past = first + 1;
        for (int32_t i = past; i < count; i++) {
            const int32_t facility = facilities[i];
            if (digests[facility] == digests[leader] &&
                are_twins(given, (size_t)leader, (size_t)facility)) {
                facilities[i] = facilities[past];
                facilities[past++] = facility;
            }
        }
        while (first < past)
            terms->past_twins[first++] = past;
    }
    free(digests);
    return allocated;
}
