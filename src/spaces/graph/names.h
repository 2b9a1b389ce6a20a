/* Distinct names, numbered in the order that they came. */
#ifndef ANNEAL_SPACES_GRAPH_NAMES_H
#define ANNEAL_SPACES_GRAPH_NAMES_H

#include <stddef.h>
#include <stdint.h>

/* Zeroed, it is empty. */
typedef struct name_table {
    int32_t count;
    char *pool; /* the names, each with its terminator */
    size_t pool_size;
    size_t pool_capacity;
    size_t *offset;
    size_t offset_capacity;
    int32_t *buckets; /* a name's number plus 1, or 0; their count is a power of 2 */
    size_t bucket_count;
} name_table;

/* The number of the name, which is added if it is new; -1 if memory ran out. */
int32_t anneal_name_table_add(name_table *table, const char *text, size_t length);

/* The number of the name, or -1. */
int32_t anneal_name_table_find(const name_table *table, const char *text, size_t length);

static inline const char *name_table_text(const name_table *table, int32_t number) {
    return table->pool + table->offset[number];
}

/* Frees the table too; NULL is fine. */
void anneal_name_table_free(name_table *table);

#endif
