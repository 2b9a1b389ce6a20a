#include "formats/tsp/finder.h"

#include "core/error.h"

anneal_status anneal_finder_open(anneal_finder *finder, const anneal_places *places,
                                 anneal_error *error) {
    *finder = (anneal_finder){.places = places};
    for (int32_t place = 0, index; places->ids && place < places->count; place++)
        ANNEAL_TRY(
            anneal_names_add(&finder->ids, anneal_token_of(places->ids[place]), &index, error));
    return ANNEAL_OK;
}

void anneal_finder_close(anneal_finder *finder) {
    anneal_names_release(&finder->ids);
}

int32_t anneal_finder_find(const anneal_finder *finder, anneal_token id) {
    if (finder->places->ids)
        return anneal_names_find(&finder->ids, id);
    return anneal_places_find_number(finder->places, id.text, id.length);
}

static const char *name_at(const void *names, int32_t index) {
    return anneal_names_at(names, index);
}

anneal_status anneal_names_pack(const anneal_names *names, char ***ids, anneal_error *error) {
    *ids = anneal_texts_pack(names->count, name_at, names);
    if (!*ids)
        return anneal_fail_memory(error);
    return ANNEAL_OK;
}
