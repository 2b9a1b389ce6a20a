#include "schedules/law.h"

#include "core/compiler.h"

#include <string.h>

#define ADDRESS_OF_LAW(name) &anneal_law_##name,
static const anneal_law *const laws[] = {ANNEAL_LAWS(ADDRESS_OF_LAW)};

const anneal_schedule *anneal_schedule_at(size_t index) {
    return index < ANNEAL_COUNT_OF(laws) ? &laws[index]->schedule : NULL;
}

const anneal_schedule *anneal_schedule_find(const char *name) {
    for (size_t i = 0; name && i < ANNEAL_COUNT_OF(laws); i++)
        if (strcmp(laws[i]->schedule.name, name) == 0)
            return &laws[i]->schedule;
    return NULL;
}

const anneal_law *anneal_law_of(const anneal_schedule *schedule) {
    for (size_t i = 0; i < ANNEAL_COUNT_OF(laws); i++)
        if (laws[i]->schedule.log_temperature == schedule->log_temperature)
            return laws[i];
    return NULL;
}
