#include "spaces/graph/names.h"

#include "core/error.h"
#include "core/hash.h"
#include "core/memory.h"
#include "core/number.h"
#include "spaces/graph/graph.h"

#include <inttypes.h>
#include <string.h>

static size_t length_of(const name_table *table, int32_t number) {
    const size_t end = number + 1 < table->count ? table->offset[number + 1] : table->pool_size;
    return end - table->offset[number] - 1;
}

/* The bucket that holds the name, or the empty one where it belongs. */
static int32_t *bucket_of(const name_table *table, const char *text, size_t length) {
    for (size_t probe = (size_t)anneal_hash_bytes(0, text, length);; probe++) {
        int32_t *bucket = &table->buckets[probe & (table->bucket_count - 1)];
        if (*bucket == 0 || (length_of(table, *bucket - 1) == length &&
                             memcmp(name_table_text(table, *bucket - 1), text, length) == 0))
            return bucket;
    }
}

static bool grow_buckets(name_table *table) {
    const size_t count = table->bucket_count ? 2 * table->bucket_count : 64;
    int32_t *buckets = ANNEAL_NEW(int32_t, count);
    if (!buckets)
        return false;
    free(table->buckets);
    table->buckets = buckets;
    table->bucket_count = count;
    for (int32_t number = 0; number < table->count; number++)
        *bucket_of(table, name_table_text(table, number), length_of(table, number)) = number + 1;
    return true;
}

int32_t anneal_name_table_add(name_table *table, const char *text, size_t length) {
    const size_t count = (size_t)table->count;
    if (2 * count >= table->bucket_count && !grow_buckets(table))
        return -1;
    int32_t *bucket = bucket_of(table, text, length);
    if (*bucket)
        return *bucket - 1;
    if (!anneal_reserve(&table->pool, &table->pool_capacity, table->pool_size + length + 1, 1) ||
        !anneal_reserve(&table->offset, &table->offset_capacity, count + 1, sizeof(size_t)))
        return -1;
    table->offset[count] = table->pool_size;
    memcpy(table->pool + table->pool_size, text, length);
    table->pool[table->pool_size + length] = '\0';
    table->pool_size += length + 1;
    *bucket = ++table->count;
    return *bucket - 1;
}

int32_t anneal_name_table_find(const name_table *table, const char *text, size_t length) {
    return table->count ? *bucket_of(table, text, length) - 1 : -1;
}

void anneal_name_table_free(name_table *table) {
    if (!table)
        return;
    free(table->pool);
    free(table->offset);
    free(table->buckets);
    free(table);
}

static anneal_status add_names(name_table *table, const char *const *names, int32_t count,
                               anneal_error *error) {
    for (int32_t vertex = 0; vertex < count; vertex++) {
        if (!names[vertex])
            return anneal_fail_argument(error, "vertex %d has no name", vertex);
        const int32_t number = anneal_name_table_add(table, names[vertex], strlen(names[vertex]));
        if (number < 0)
            return anneal_fail_memory(error);
        if (number != vertex)
            return anneal_fail_argument(error, "two vertices are called '%.200s'", names[vertex]);
    }
    return ANNEAL_OK;
}

anneal_status anneal_graph_set_names(anneal_graph *graph, const char *const *names,
                                     anneal_error *error) {
    if (!graph || !names)
        return anneal_fail_argument(error, "the graph and the names must not be NULL");
    name_table *table = ANNEAL_NEW(name_table, 1);
    if (!table)
        return anneal_fail_memory(error);
    const anneal_status status = add_names(table, names, graph->vertex_count, error);
    anneal_name_table_free(status == ANNEAL_OK ? graph->names : table);
    if (status == ANNEAL_OK)
        graph->names = table;
    return status;
}

const char *anneal_graph_vertex_name(const anneal_graph *graph, int32_t vertex,
                                     char buffer[ANNEAL_VERTEX_NUMBER_SIZE]) {
    if (graph->names && vertex >= 0 && vertex < graph->vertex_count)
        return name_table_text(graph->names, vertex);
    anneal_format(buffer, ANNEAL_VERTEX_NUMBER_SIZE, "%" PRId64, graph->first_number + vertex);
    return buffer;
}

int32_t anneal_graph_find_span(const anneal_graph *graph, const char *name, size_t length) {
    if (graph->names)
        return anneal_name_table_find(graph->names, name, length);
    int64_t number = 0;
    if (!anneal_parse_integer(name, length, &number) || number < graph->first_number ||
        number >= graph->first_number + graph->vertex_count)
        return -1;
    return (int32_t)(number - graph->first_number);
}

int32_t anneal_graph_find_vertex(const anneal_graph *graph, const char *name) {
    return anneal_graph_find_span(graph, name, strlen(name));
}
