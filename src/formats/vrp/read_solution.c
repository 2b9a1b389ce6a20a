/* Reads routes: a .sol, a table of visits, or JSON. */
#include "formats/vrp/solution.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/finder.h"
#include "formats/tsp/json.h"

#include <string.h>

enum {
    UNSTATED_DEPOT = -1,
    MOST_ENTRIES = 8 * ANNEAL_VRP_MOST_PLACES
};

typedef struct reading {
    const anneal_vrp *vrp;
    anneal_scanner scanner;
    anneal_finder finder;
    int32_t *sequence; /* a route may begin with UNSTATED_DEPOT */
    size_t length;
    size_t capacity;
    size_t route_start;
} reading;

static bool begins_route(const reading *r, size_t index) {
    return r->sequence[index] == UNSTATED_DEPOT ||
           r->vrp->fleet.places[r->sequence[index]].is_depot;
}

static anneal_status append(reading *r, int32_t place, anneal_error *error) {
    if (r->length == MOST_ENTRIES)
        return anneal_scanner_fail(&r->scanner, error, "there are more than %d visits",
                                   MOST_ENTRIES);
    if (!anneal_reserve(&r->sequence, &r->capacity, r->length + 1, sizeof place))
        return anneal_fail_memory(error);
    r->sequence[r->length++] = place;
    return ANNEAL_OK;
}

static anneal_status begin_route(reading *r, anneal_error *error) {
    r->route_start = r->length;
    return append(r, UNSTATED_DEPOT, error);
}

/* A depot before a route's stops is its own. One after them ends it, and may begin another. */
static anneal_status visit(reading *r, int32_t place, anneal_error *error) {
    if (!r->vrp->fleet.places[place].is_depot)
        return append(r, place, error);
    if (r->sequence[r->route_start] == UNSTATED_DEPOT)
        r->sequence[r->route_start] = place;
    r->route_start = r->length;
    return append(r, place, error);
}

static anneal_status read_index(reading *r, const char *what, int32_t *place, anneal_error *error) {
    int64_t index;
    ANNEAL_TRY(anneal_scanner_integer(&r->scanner, what, 0, r->vrp->fleet.size - 1, &index, error));
    *place = (int32_t)index;
    return ANNEAL_OK;
}

/* Gives the next route from *cursor on its depot. */
static anneal_status state_depot(reading *r, size_t *cursor, int32_t depot, anneal_error *error) {
    if (!r->vrp->fleet.places[depot].is_depot)
        return anneal_scanner_fail(&r->scanner, error, "%s is not a depot",
                                   ANNEAL_VRP_ID(r->vrp, depot));
    while (*cursor < r->length && r->sequence[*cursor] != UNSTATED_DEPOT)
        ++*cursor;
    if (*cursor == r->length)
        return anneal_scanner_fail(&r->scanner, error, "there are more depots than routes");
    r->sequence[*cursor] = depot;
    return ANNEAL_OK;
}

/* Takes "Route #3:" or "Route 3 :"; a title such as "Routes found" is no route. */
static bool take_route_label(anneal_scanner *scanner) {
    anneal_scanner ahead = *scanner;
    const anneal_token line = anneal_scanner_rest(&ahead);
    const char *colon = memchr(line.text, ':', line.length);
    if (!colon || line.length < 6 || !anneal_token_is((anneal_token){line.text, 5}, "route") ||
        line.text + 5 + strspn(line.text + 5, " \t#0123456789") != colon)
        return false;
    scanner->at = colon + 1;
    return true;
}

static anneal_status read_sol(reading *r, anneal_error *error) {
    anneal_scanner *scanner = &r->scanner;
    size_t cursor = 0;
    int32_t place;
    while (anneal_scanner_next_line(scanner)) {
        anneal_token key = anneal_token_of("");
        if (take_route_label(scanner)) {
            ANNEAL_TRY(begin_route(r, error));
            while (!anneal_scanner_at_line_end(scanner)) {
                ANNEAL_TRY(read_index(r, "the customer's number", &place, error));
                ANNEAL_TRY(visit(r, place, error));
            }
        } else if (anneal_scanner_key(scanner, &key) && anneal_token_is(key, "Depots")) {
            while (!anneal_scanner_at_line_end(scanner)) {
                ANNEAL_TRY(read_index(r, "the depot's number", &place, error));
                ANNEAL_TRY(state_depot(r, &cursor, place, error));
            }
        } else if (anneal_token_is_number(key) || anneal_token_is(key, "route")) {
            return anneal_scanner_fail(scanner, error, "a route must begin as in 'Route #1:'");
        }
    }
    return ANNEAL_OK;
}

/* A row of a table of visits. */
typedef struct row_key {
    int32_t route;
    int32_t row;
    double order;
} row_key;

static int by_route_and_order(const void *left, const void *right) {
    const row_key *a = left;
    const row_key *b = right;
    if (a->route != b->route)
        return a->route - b->route;
    return a->order != b->order ? (a->order > b->order ? 1 : -1) : a->row - b->row;
}

/* The rows may have been sorted by anything since they were written. */
static anneal_status sort_rows(const anneal_table *table, row_key *keys, anneal_error *error) {
    const int32_t route = anneal_table_find(table, ANNEAL_ROUTE_HEADING "|vehicle");
    const int32_t order = anneal_table_find(table, ANNEAL_ORDER_HEADING);
    anneal_names routes = {0};
    anneal_status status = ANNEAL_OK;
    if (!keys)
        return anneal_fail_memory(error);
    if (route < 0)
        return anneal_table_fail(table, 0, error,
                                 "this is not a .sol, and no column is named route");
    for (int32_t row = 0; row < anneal_table_rows(table) && status == ANNEAL_OK; row++) {
        keys[row].row = row;
        status = anneal_names_add(&routes, anneal_token_of(anneal_table_cell(table, row, route)),
                                  &keys[row].route, error);
        if (status == ANNEAL_OK && order >= 0)
            status = anneal_table_real(table, row, order, &keys[row].order, error);
    }
    anneal_names_release(&routes);
    qsort(keys, (size_t)anneal_table_rows(table), sizeof *keys, by_route_and_order);
    return status;
}

static anneal_status read_visits(reading *r, anneal_error *error) {
    const anneal_visit_columns columns = anneal_vrp_columns(r->vrp);
    anneal_table *table = NULL;
    int32_t *visited = NULL;
    row_key *keys = NULL;
    anneal_status status = anneal_visits_read(&columns, &r->scanner, &table, &visited, error);
    if (status == ANNEAL_OK) {
        keys = ANNEAL_NEW(row_key, anneal_table_rows(table));
        status = sort_rows(table, keys, error);
    }
    for (int32_t i = 0; status == ANNEAL_OK && i < anneal_table_rows(table); i++) {
        if (i == 0 || keys[i].route != keys[i - 1].route)
            status = begin_route(r, error);
        if (status == ANNEAL_OK)
            status = visit(r, visited[keys[i].row], error);
    }
    anneal_table_free(table);
    free(visited);
    free(keys);
    return status;
}

static anneal_status visit_json(reading *r, const json_t *id, anneal_error *error) {
    char buffer[ANNEAL_REAL_TEXT_SIZE];
    const anneal_token text = anneal_json_id(id, buffer);
    const int32_t place = anneal_finder_find(&r->finder, text);
    if (place < 0)
        return anneal_scanner_fail(&r->scanner, error, "'%.*s' is not one of the places",
                                   ANNEAL_TOKEN_SHOWN(text));
    return visit(r, place, error);
}

/* A list of routes, an object with a "solution", or GeoJSON whose points have ids. */
static anneal_status visit_document(reading *r, const json_t *root, anneal_error *error) {
    const json_t *features = json_object_get(root, "features");
    const json_t *routes = json_is_array(root) ? root : json_object_get(root, "solution");
    if (!json_is_array(routes) && !json_is_array(features))
        return anneal_scanner_fail(&r->scanner, error, "there is no list named \"solution\"");
    ANNEAL_TRY(begin_route(r, error));
    for (size_t k = 0; k < json_array_size(routes); k++) {
        const json_t *stops = json_array_get(routes, k);
        const json_t *depot =
            json_object_get(json_array_get(json_object_get(root, "routes"), k), "depot");
        if (!json_is_array(stops))
            return anneal_scanner_fail(&r->scanner, error, "a route is not a list of ids");
        ANNEAL_TRY(begin_route(r, error));
        if (depot)
            ANNEAL_TRY(visit_json(r, depot, error));
        for (size_t i = 0; i < json_array_size(stops); i++)
            ANNEAL_TRY(visit_json(r, json_array_get(stops, i), error));
    }
    for (size_t i = 0; i < json_array_size(features); i++) {
        const json_t *id =
            json_object_get(json_object_get(json_array_get(features, i), "properties"), "id");
        if (id)
            ANNEAL_TRY(visit_json(r, id, error));
    }
    return ANNEAL_OK;
}

static anneal_status read_json(reading *r, anneal_error *error) {
    json_t *root = NULL;
    ANNEAL_TRY(anneal_json_read(&r->scanner, &root, error));
    const anneal_status status = visit_document(r, root, error);
    json_decref(root);
    return status;
}

/* A route that names no depot gets the nearest. */
static void choose_depots(reading *r) {
    const anneal_fleet *fleet = &r->vrp->fleet;
    for (size_t first = 0, end = 1; first < r->length; first = end++) {
        while (end < r->length && !begins_route(r, end))
            end++;
        if (r->sequence[first] != UNSTATED_DEPOT)
            continue;
        double least = INFINITY;
        r->sequence[first] = fleet->depots[0];
        for (int32_t i = 0; i < fleet->depot_count && end > first + 1; i++) {
            const int32_t depot = fleet->depots[i];
            const double cost =
                anneal_vrp_distance(r->vrp, depot, r->sequence[first + 1]) +
                (fleet->open ? 0 : anneal_vrp_distance(r->vrp, r->sequence[end - 1], depot));
            r->sequence[first] = cost < least ? depot : r->sequence[first];
            least = fmin(cost, least);
        }
    }
}

static bool is_sol(anneal_scanner scanner) {
    while (anneal_scanner_next_line(&scanner))
        if (take_route_label(&scanner) ||
            (scanner.line == 1 && anneal_scanner_accept(&scanner, "Cost")))
            return true;
    return false;
}

static anneal_status read_routes(reading *r, anneal_result **result, anneal_error *error) {
    ANNEAL_TRY(anneal_finder_open(&r->finder, &r->vrp->places, error));
    if (strcmp(anneal_scanner_guess_format(&r->scanner), "json") == 0)
        ANNEAL_TRY(read_json(r, error));
    else
        ANNEAL_TRY(is_sol(r->scanner) ? read_sol(r, error) : read_visits(r, error));
    choose_depots(r);
    return anneal_vrp_evaluate(r->vrp, (int32_t)r->length, r->sequence, result, error);
}

anneal_status anneal_vrp_read_solution(const anneal_vrp *vrp, const anneal_source *source,
                                       anneal_result **result, anneal_error *error) {
    if (result)
        *result = NULL;
    if (!vrp || !result)
        return anneal_fail_argument(error, "the problem or the place for its result is missing");
    reading r = {.vrp = vrp};
    anneal_status status = anneal_scanner_open(&r.scanner, source, error);
    if (status == ANNEAL_OK)
        status = read_routes(&r, result, error);
    anneal_finder_close(&r.finder);
    anneal_scanner_close(&r.scanner);
    free(r.sequence);
    return status;
}
