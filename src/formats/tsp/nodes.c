#include "formats/tsp/nodes.h"

#include "core/memory.h"
#include "core/number.h"
#include "formats/tsp/finder.h"

#include <inttypes.h>
#include <string.h>

bool anneal_next_line_of_numbers(anneal_scanner *scanner) {
    anneal_scanner ahead = *scanner;
    anneal_token token;
    if (!anneal_scanner_next_line(&ahead) || !anneal_scanner_peek(&ahead, &token) ||
        token.length == 0 || !strchr("0123456789+-.", token.text[0]))
        return false;
    *scanner = ahead;
    return true;
}

static anneal_status read_node(anneal_scanner *scanner, anneal_nodes *nodes, int64_t *numbers,
                               anneal_error *error) {
    static const char *const names[] = {"the x coordinate", "the y coordinate", "the z coordinate"};
    ANNEAL_TRY(anneal_scanner_integer(scanner, "the node's number", 0, INT64_MAX,
                                      &numbers[nodes->count], error));
    double *point = nodes->coordinates + (size_t)nodes->count++ * (size_t)nodes->width;
    for (int32_t axis = 0; axis < nodes->width && axis < 3; axis++)
        ANNEAL_TRY(anneal_scanner_real(scanner, names[axis], &point[axis], error));
    return anneal_scanner_end_line(scanner, names[nodes->width - 1], error);
}

static anneal_status read_lines(anneal_scanner *scanner, int32_t promised, anneal_nodes *nodes,
                                int64_t *numbers, anneal_error *error) {
    while (anneal_next_line_of_numbers(scanner)) {
        if (nodes->count == promised)
            return anneal_scanner_fail(scanner, error, "there are more nodes than DIMENSION, %d",
                                       promised);
        ANNEAL_TRY(read_node(scanner, nodes, numbers, error));
    }
    if (nodes->count == promised)
        return ANNEAL_OK;
    anneal_scanner_next_line(scanner);
    return anneal_scanner_fail(scanner, error, "the nodes end after %d, but DIMENSION is %d",
                               nodes->count, promised);
}

static anneal_status fail_repeated(anneal_scanner section, int32_t index, int64_t number,
                                   anneal_error *error) {
    for (int32_t i = 0; i <= index; i++)
        anneal_scanner_next_line(&section);
    return anneal_scanner_fail(&section, error, "node %" PRId64 " is listed twice", number);
}

static anneal_status sort_by_number(const anneal_scanner *section, anneal_nodes *nodes,
                                    const int64_t *numbers, anneal_error *error) {
    const size_t width = (size_t)nodes->width;
    double *sorted = ANNEAL_NEW(double, width *(size_t)nodes->count);
    bool *seen = ANNEAL_NEW(bool, nodes->count);
    anneal_status status = ANNEAL_OK;
    if (!sorted || !seen)
        status = anneal_fail_memory(error);
    for (int32_t i = 0; i < nodes->count && status == ANNEAL_OK; i++) {
        const size_t place = (size_t)(numbers[i] - nodes->first_number);
        if (seen[place])
            status = fail_repeated(*section, i, numbers[i], error);
        seen[place] = true;
        memcpy(sorted + place * width, nodes->coordinates + (size_t)i * width,
               width * sizeof *sorted);
    }
    free(nodes->coordinates);
    nodes->coordinates = sorted;
    free(seen);
    return status;
}

static anneal_status keep_as_ids(const anneal_scanner *section, anneal_nodes *nodes,
                                 const int64_t *numbers, anneal_error *error) {
    anneal_names names = {0};
    anneal_status status = ANNEAL_OK;
    for (int32_t i = 0, index; i < nodes->count && status == ANNEAL_OK; i++) {
        char text[ANNEAL_TEXT_SIZE];
        anneal_format(text, sizeof text, "%" PRId64, numbers[i]);
        status = anneal_names_add(&names, anneal_token_of(text), &index, error);
        if (status == ANNEAL_OK && index != i)
            status = fail_repeated(*section, i, numbers[i], error);
    }
    if (status == ANNEAL_OK)
        status = anneal_names_pack(&names, &nodes->ids, error);
    anneal_names_release(&names);
    return status;
}

static anneal_status settle_numbers(const anneal_scanner *section, anneal_nodes *nodes,
                                    const int64_t *numbers, anneal_error *error) {
    int64_t lowest = numbers[0];
    int64_t highest = numbers[0];
    bool in_order = true;
    for (int32_t i = 1; i < nodes->count; i++) {
        lowest = numbers[i] < lowest ? numbers[i] : lowest;
        highest = numbers[i] > highest ? numbers[i] : highest;
        in_order &= numbers[i] > numbers[i - 1];
    }
    nodes->first_number = lowest != 0;
    if (highest - nodes->first_number >= nodes->count)
        return keep_as_ids(section, nodes, numbers, error);
    return in_order ? ANNEAL_OK : sort_by_number(section, nodes, numbers, error);
}

anneal_status anneal_nodes_read(anneal_scanner *scanner, int32_t promised, anneal_nodes *nodes,
                                anneal_error *error) {
    const anneal_scanner section = *scanner;
    anneal_scanner ahead = section;
    if (!anneal_next_line_of_numbers(&ahead))
        return anneal_scanner_fail(scanner, error, "no nodes follow");
    *nodes =
        (anneal_nodes){.width = anneal_scanner_tokens_left(&ahead) > 3 ? 3 : 2, .line = ahead.line};
    if (promised > 0) {
        ANNEAL_TRY(anneal_scanner_expect_room(scanner, promised, 3, "DIMENSION", error));
    } else {
        for (promised = 1; anneal_next_line_of_numbers(&ahead); promised++)
            if (promised == ANNEAL_MOST_POINTS)
                return anneal_scanner_fail(&ahead, error, "there may be at most %d nodes",
                                           ANNEAL_MOST_POINTS);
    }
    int64_t *numbers = ANNEAL_NEW(int64_t, promised);
    nodes->coordinates = ANNEAL_NEW(double, (size_t)promised *(size_t)nodes->width);
    anneal_status status = ANNEAL_OK;
    if (!numbers || !nodes->coordinates)
        status = anneal_fail_memory(error);
    if (status == ANNEAL_OK)
        status = read_lines(scanner, promised, nodes, numbers, error);
    if (status == ANNEAL_OK)
        status = settle_numbers(&section, nodes, numbers, error);
    free(numbers);
    return status;
}

void anneal_nodes_release(anneal_nodes *nodes) {
    free(nodes->coordinates);
    free(nodes->ids);
    *nodes = (anneal_nodes){0};
}
