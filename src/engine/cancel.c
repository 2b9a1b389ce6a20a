#include "core/error.h"
#include "core/memory.h"

#include <anneal/observer.h>

#include <stdatomic.h>

struct anneal_cancel {
    atomic_bool requested;
};

anneal_status anneal_cancel_create(anneal_cancel **cancel, anneal_error *error) {
    if (!cancel)
        return anneal_fail_argument(error, "no place for the flag");
    *cancel = ANNEAL_NEW(anneal_cancel, 1);
    return *cancel ? ANNEAL_OK : anneal_fail_memory(error);
}

void anneal_cancel_free(anneal_cancel *cancel) {
    free(cancel);
}

void anneal_cancel_request(anneal_cancel *cancel) {
    if (cancel)
        atomic_store(&cancel->requested, true);
}

bool anneal_cancel_requested(const anneal_cancel *cancel) {
    return cancel && atomic_load(&cancel->requested);
}
