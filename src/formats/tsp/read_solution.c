/* Reads an order: a TSPLIB tour, a list of ids, a table of visits, or the JSON of sa-tsp. */
#include "core/memory.h"
#include "formats/tsp/finder.h"
#include "formats/tsp/json.h"
#include "formats/tsp/solution.h"

typedef struct reading {
    const anneal_tsp *tsp;
    anneal_scanner scanner;
    anneal_finder finder;
    int32_t *order;
    bool *seen;
    int32_t count;
    bool by_index; /* the list counts from 0, though the cities' numbers do not */
    bool returned; /* the first city has come again, to close the tour */
} reading;

static anneal_status visit(reading *r, int32_t city, int64_t line, anneal_error *error) {
    if (r->count == r->tsp->metric.size && city == r->order[0] && !r->returned) {
        r->returned = true;
        return ANNEAL_OK;
    }
    if (r->seen[city])
        return anneal_fail_input(error, r->scanner.name, line, "%s is visited twice",
                                 ANNEAL_CITY_ID(r->tsp, city));
    r->seen[city] = true;
    r->order[r->count++] = city;
    return ANNEAL_OK;
}

static int32_t find(const reading *r, anneal_token id) {
    int64_t index;
    if (!r->by_index)
        return anneal_finder_find(&r->finder, id);
    const bool found = anneal_parse_integer(id.text, id.length, &index) && index >= 0 &&
                       index < r->tsp->metric.size;
    return found ? (int32_t)index : -1;
}

static anneal_status visit_id(reading *r, anneal_token id, anneal_error *error) {
    const int32_t city = find(r, id);
    if (city < 0)
        return anneal_scanner_fail(&r->scanner, error, "'%.*s' is not one of the %d cities",
                                   ANNEAL_TOKEN_SHOWN(id), r->tsp->metric.size);
    return visit(r, city, r->scanner.line, error);
}

static anneal_status read_tour_header(reading *r, anneal_error *error) {
    anneal_token key;
    while (anneal_scanner_next_line(&r->scanner) && anneal_scanner_key(&r->scanner, &key)) {
        if (anneal_token_is(key, "TOUR_SECTION"))
            return ANNEAL_OK;
        int64_t dimension = r->tsp->metric.size;
        if (anneal_token_is(key, "DIMENSION"))
            ANNEAL_TRY(
                anneal_scanner_integer(&r->scanner, "DIMENSION", 0, INT32_MAX, &dimension, error));
        if (dimension != r->tsp->metric.size)
            return anneal_scanner_fail(&r->scanner, error,
                                       "DIMENSION is %d, but the problem has %d cities",
                                       (int)dimension, r->tsp->metric.size);
    }
    return anneal_scanner_fail(&r->scanner, error, "there is no TOUR_SECTION");
}

static anneal_status read_tour(reading *r, anneal_error *error) {
    ANNEAL_TRY(read_tour_header(r, error));
    const bool by_id = anneal_tour_lists_ids(&r->tsp->places);
    anneal_token id;
    while (anneal_scanner_more(&r->scanner) && anneal_scanner_token(&r->scanner, &id) &&
           !anneal_token_is(id, "-1|EOF")) {
        const int32_t row =
            by_id ? -1 : anneal_places_find_number(&r->tsp->places, id.text, id.length);
        ANNEAL_TRY(row >= 0 ? visit(r, row, r->scanner.line, error) : visit_id(r, id, error));
    }
    return ANNEAL_OK;
}

/* Concorde writes the number of cities, and then counts them from 0. */
static void note_list_style(reading *r) {
    anneal_scanner ahead = r->scanner;
    int64_t tokens = 0;
    bool has_zero = false;
    for (anneal_token id; anneal_scanner_more(&ahead) && anneal_scanner_token(&ahead, &id);
         tokens++)
        has_zero |= anneal_token_is(id, "0");
    r->by_index = has_zero && !r->tsp->places.ids && r->tsp->places.first_number == 1;
    ahead = r->scanner;
    const int32_t size = r->tsp->metric.size;
    int64_t count;
    if (r->by_index && tokens == size + 1 && anneal_scanner_more(&ahead) &&
        anneal_scanner_integer(&ahead, "", size, size, &count, NULL) == ANNEAL_OK &&
        anneal_scanner_at_line_end(&ahead))
        r->scanner = ahead;
}

/* One id a line, which may hold anything, or else ids between blanks or commas. */
static anneal_status read_list(reading *r, anneal_error *error) {
    r->scanner.separators = ",;";
    note_list_style(r);
    while (anneal_scanner_next_line(&r->scanner)) {
        anneal_scanner line = r->scanner;
        anneal_token id = anneal_scanner_rest(&line);
        if (find(r, id) >= 0) {
            ANNEAL_TRY(visit_id(r, id, error));
            continue;
        }
        while (anneal_scanner_token(&r->scanner, &id)) {
            if (find(r, id) < 0 && anneal_token_is(id, "-1|EOF"))
                return ANNEAL_OK;
            ANNEAL_TRY(visit_id(r, id, error));
        }
    }
    return ANNEAL_OK;
}

static void warn_if_sorted_anew(const reading *r, const anneal_table *table) {
    const int32_t column = anneal_table_find(table, ANNEAL_VISIT_HEADING);
    for (int32_t row = 0; column >= 0 && row < anneal_table_rows(table); row++) {
        int64_t number;
        if (anneal_table_integer(table, row, column, row + 1, row + 1, &number, NULL) !=
            ANNEAL_OK) {
            anneal_source_warn(&r->scanner.source, anneal_table_line(table, row),
                               "the rows are not sorted by %s; they are taken as they stand",
                               ANNEAL_VISIT_HEADING);
            return;
        }
    }
}

static anneal_status read_visits(reading *r, anneal_error *error) {
    const anneal_visit_columns columns = anneal_tsp_columns(r->tsp);
    anneal_table *table = NULL;
    int32_t *visited = NULL;
    anneal_status status = anneal_visits_read(&columns, &r->scanner, &table, &visited, error);
    for (int32_t row = 0; status == ANNEAL_OK && row < anneal_table_rows(table); row++)
        status = visit(r, visited[row], anneal_table_line(table, row), error);
    if (status == ANNEAL_OK)
        warn_if_sorted_anew(r, table);
    anneal_table_free(table);
    free(visited);
    return status;
}

static anneal_status visit_json(reading *r, const json_t *id, anneal_error *error) {
    char number[ANNEAL_REAL_TEXT_SIZE];
    return visit_id(r, anneal_json_id(id, number), error);
}

/* A list, an object with a "solution", or GeoJSON whose points have ids. */
static anneal_status visit_document(reading *r, const json_t *root, anneal_error *error) {
    const json_t *features = json_object_get(root, "features");
    const json_t *list = json_is_array(root) ? root : json_object_get(root, "solution");
    if (!json_is_array(list) && !json_is_array(features))
        return anneal_scanner_fail(&r->scanner, error, "there is no list named \"solution\"");
    for (size_t i = 0; i < json_array_size(list); i++)
        ANNEAL_TRY(visit_json(r, json_array_get(list, i), error));
    for (size_t i = 0; i < json_array_size(features); i++) {
        const json_t *properties = json_object_get(json_array_get(features, i), "properties");
        if (json_object_get(properties, "id"))
            ANNEAL_TRY(visit_json(r, json_object_get(properties, "id"), error));
    }
    return ANNEAL_OK;
}

static anneal_status read_json(reading *r, anneal_error *error) {
    json_t *root;
    ANNEAL_TRY(anneal_json_read(&r->scanner, &root, error));
    const anneal_status status = visit_document(r, root, error);
    json_decref(root);
    return status;
}

/* A list begins with an id and has no more tokens than cities; a table has many more. */
static bool is_list(const reading *r) {
    anneal_scanner ahead = r->scanner;
    ahead.separators = ",;";
    anneal_token first;
    if (!anneal_scanner_next_line(&ahead) || !anneal_scanner_peek(&ahead, &first))
        return true;
    anneal_scanner line = ahead;
    if (anneal_finder_find(&r->finder, anneal_scanner_rest(&line)) >= 0)
        return true;
    int64_t tokens = anneal_scanner_tokens_left(&ahead);
    while (anneal_scanner_next_line(&ahead))
        tokens += anneal_scanner_tokens_left(&ahead);
    const int32_t size = r->tsp->metric.size;
    return (find(r, first) >= 0 || anneal_token_is(first, "0")) &&
           tokens <= size + (size > 2 ? 2 : 1);
}

static anneal_status read_order(reading *r, anneal_error *error) {
    for (int32_t city = 0; r->tsp->places.ids && city < r->tsp->metric.size; city++)
        if (strchr("#%", r->tsp->places.ids[city][0]))
            r->scanner.comments = "";
    const char *looks = anneal_scanner_guess_format(&r->scanner);
    if (strcmp(looks, "tsplib") == 0)
        ANNEAL_TRY(read_tour(r, error));
    else if (strcmp(looks, "json") == 0)
        ANNEAL_TRY(read_json(r, error));
    else
        ANNEAL_TRY(is_list(r) ? read_list(r, error) : read_visits(r, error));
    for (int32_t city = 0; city < r->tsp->metric.size; city++)
        if (!r->seen[city])
            return anneal_fail_input(error, r->scanner.name, 0,
                                     "only %d of the %d cities are visited; %s is not", r->count,
                                     r->tsp->metric.size, ANNEAL_CITY_ID(r->tsp, city));
    return ANNEAL_OK;
}

anneal_status anneal_tsp_read_solution(const anneal_tsp *tsp, const anneal_source *source,
                                       anneal_result **result, anneal_error *error) {
    *result = NULL;
    if (!tsp)
        return anneal_fail_argument(error, "no problem was given");
    reading r = {.tsp = tsp,
                 .order = ANNEAL_NEW(int32_t, tsp->metric.size),
                 .seen = ANNEAL_NEW(bool, tsp->metric.size)};
    anneal_status status = anneal_scanner_open(&r.scanner, source, error);
    if (status == ANNEAL_OK && (!r.order || !r.seen))
        status = anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        status = anneal_finder_open(&r.finder, &tsp->places, error);
    if (status == ANNEAL_OK)
        status = read_order(&r, error);
    if (status == ANNEAL_OK)
        status = anneal_tsp_evaluate(tsp, r.order, result, error);
    anneal_finder_close(&r.finder);
    anneal_scanner_close(&r.scanner);
    free(r.order);
    free(r.seen);
    return status;
}
