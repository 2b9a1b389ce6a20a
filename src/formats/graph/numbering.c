/* Vertices that are named by numbers go in numerical order, as bare lists of labels assume. */
#include "formats/graph/draft.h"

#include "core/memory.h"
#include "core/number.h"

#include <string.h>

typedef struct numbered {
    int64_t number;
    int32_t vertex;
} numbered;

static int compare_numbers(const void *left, const void *right) {
    const int64_t a = ((const numbered *)left)->number;
    const int64_t b = ((const numbered *)right)->number;
    return (a > b) - (a < b);
}

/* "007" and "+7" are names, since they would not come back as they were given. */
static bool parse_plain(const char *name, int64_t *number) {
    const size_t length = strlen(name);
    return length <= 18 && strspn(name, "0123456789") == length &&
           (name[0] != '0' || length == 1) && anneal_parse_integer(name, length, number);
}

static anneal_status rename_in_order(graph_draft *draft, const numbered *sorted,
                                     anneal_error *error) {
    const int32_t count = draft->vertex_count;
    anneal_names old = draft->names;
    anneal_status status = ANNEAL_OK;
    draft->names = (anneal_names){0};
    if (sorted[count - 1].number - sorted[0].number == count - 1)
        draft->first_number = sorted[0].number;
    else
        for (int32_t rank = 0, vertex = 0; status == ANNEAL_OK && rank < count; rank++)
            status = anneal_draft_name(
                draft, anneal_token_of(anneal_names_at(&old, sorted[rank].vertex)), &vertex, error);
    anneal_names_release(&old);
    return status;
}

anneal_status anneal_draft_sort_numbers(graph_draft *draft, anneal_error *error) {
    if (draft->names.count == 0)
        return ANNEAL_OK;
    const int32_t count = draft->vertex_count;
    numbered *sorted = ANNEAL_NEW(numbered, count);
    int32_t *rank_of = ANNEAL_NEW(int32_t, count);
    bool plain = sorted && rank_of;
    anneal_status status = plain ? ANNEAL_OK : anneal_fail_memory(error);
    for (int32_t vertex = 0; plain && vertex < count; vertex++) {
        sorted[vertex].vertex = vertex;
        plain = parse_plain(anneal_names_at(&draft->names, vertex), &sorted[vertex].number);
    }
    if (plain) {
        qsort(sorted, (size_t)count, sizeof *sorted, compare_numbers);
        for (int32_t rank = 0; rank < count; rank++)
            rank_of[sorted[rank].vertex] = rank;
        for (size_t i = 0; i < 2 * draft->edges.count; i++)
            draft->edges.ends[i] = rank_of[draft->edges.ends[i]];
        status = rename_in_order(draft, sorted, error);
    }
    free(sorted);
    free(rank_of);
    return status;
}
