#include "cli/min/variables.h"

#include "cli/min/formula.h"
#include "core/error.h"
#include "core/memory.h"
#include "core/number.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

void min_variables_release(min_variables *variables) {
    for (int32_t i = 0; i < variables->count; i++)
        free(variables->names[i]);
}

int32_t min_variables_find(const min_variables *variables, const char *begin, const char *end) {
    const size_t length = (size_t)(end - begin);
    for (int32_t i = 0; variables && i < variables->count; i++)
        if (strncmp(variables->names[i], begin, length) == 0 && !variables->names[i][length])
            return i;
    return -1;
}

/* One name, or those from x1 to x30, which differ in their last number. */
typedef struct name_range {
    min_passage first;
    const char *digits; /* within `first`; NULL for one name */
    const char *after_digits;
    int64_t from;
    int64_t to;
} name_range;

static bool split_at_number(name_range *range, min_passage name, int64_t *number) {
    range->after_digits = name.end - (name.end > name.begin && name.end[-1] == ']');
    for (range->digits = range->after_digits;
         range->digits > name.begin && isdigit((unsigned char)range->digits[-1]);)
        range->digits--;
    return anneal_parse_integer(range->digits, (size_t)(range->after_digits - range->digits),
                                number);
}

static anneal_status read_names(min_passage text, name_range *range, anneal_error *error) {
    *range = (name_range){.first = {text.whole, text.begin, min_name_end(text.begin, text.end)}};
    const char *end = range->first.end;
    if (end == text.end && end > text.begin)
        return ANNEAL_OK;
    if (end == text.begin || strncmp(end, "..", 2) != 0)
        return min_fail_at(text, end, error, "expected a name and '=', as in x=-5:5");
    const min_passage last = {text.whole, end + 2, text.end};
    name_range other = {0};
    if (!split_at_number(range, range->first, &range->from) ||
        !split_at_number(&other, last, &range->to) || range->to < range->from ||
        other.digits - last.begin != range->digits - text.begin ||
        strncmp(text.begin, last.begin, (size_t)(range->digits - text.begin)) != 0)
        return min_fail_at(text, text.begin, error,
                           "a range of names rises in its last number, as in x1..x30");
    return ANNEAL_OK;
}

/* The caller frees it. */
static char *name_in_range(const name_range *range, int64_t number) {
    const min_passage first = range->first;
    const size_t capacity = (size_t)(first.end - first.begin) + 24;
    char *name = ANNEAL_NEW(char, capacity);
    if (name && range->digits)
        anneal_format(name, capacity, "%.*s%0*lld%.*s", (int)(range->digits - first.begin),
                      first.begin, (int)(range->after_digits - range->digits), (long long)number,
                      MIN_SHOWN(range->after_digits, first.end));
    else if (name)
        memcpy(name, first.begin, (size_t)(first.end - first.begin));
    return name;
}

static anneal_status read_item(min_passage item, name_range *range, double bounds[2],
                               anneal_error *error) {
    const char *start = item.begin;
    const min_passage names = min_passage_take(&item, "=");
    if (!item.begin)
        return min_fail_at(item, start, error, "expected a name and '=', as in x=-5:5");
    ANNEAL_TRY(read_names(names, range, error));
    ANNEAL_TRY(min_constant(min_passage_take(&item, ":"), &bounds[0], error));
    bounds[1] = bounds[0];
    if (item.begin)
        ANNEAL_TRY(min_constant(item, &bounds[1], error));
    if (bounds[0] > bounds[1])
        return min_fail_at(item, start, error, "the lower bound of %.*s is above the upper",
                           MIN_SHOWN(names.begin, names.end));
    return ANNEAL_OK;
}

anneal_status min_variables_add(min_variables *variables, const char *bounds, anneal_error *error) {
    for (min_passage rest = min_passage_of(bounds); rest.begin;) {
        const min_passage item = min_passage_take(&rest, ",;");
        name_range range;
        double limits[2];
        if (item.begin == item.end)
            continue;
        ANNEAL_TRY(read_item(item, &range, limits, error));
        if (range.to - range.from >= MIN_MOST_VARIABLES - variables->count)
            return min_fail_at(item, item.begin, error, "there are more than %d variables",
                               MIN_MOST_VARIABLES);
        for (int64_t offset = 0; offset <= range.to - range.from; offset++) {
            char *name = name_in_range(&range, range.from + offset);
            if (!name)
                return anneal_fail_memory(error);
            const int32_t i = variables->count++;
            variables->names[i] = name;
            variables->lower[i] = limits[0];
            variables->upper[i] = limits[1];
            if (min_variables_find(variables, name, name + strlen(name)) != i)
                return min_fail_at(item, item.begin, error, "%.60s has bounds already", name);
        }
    }
    return ANNEAL_OK;
}

static anneal_status assign(const min_variables *variables, min_passage item, double *point,
                            anneal_error *error) {
    name_range range;
    double value[2];
    ANNEAL_TRY(read_item(item, &range, value, error));
    for (int64_t offset = 0; offset <= range.to - range.from; offset++) {
        char *name = name_in_range(&range, range.from + offset);
        if (!name)
            return anneal_fail_memory(error);
        const int32_t i = min_variables_find(variables, name, name + strlen(name));
        free(name);
        if (i < 0 || value[0] != value[1] || value[0] < variables->lower[i] ||
            value[0] > variables->upper[i])
            return min_fail_at(item, item.begin, error, "%s",
                               i < 0 ? "no variable has this name"
                                     : "expected one value within the bounds");
        point[i] = value[0];
    }
    return ANNEAL_OK;
}

anneal_status min_variables_read_point(const min_variables *variables, const char *text,
                                       double *point, anneal_error *error) {
    for (int32_t i = 0; i < variables->count; i++)
        point[i] = variables->lower[i] == variables->upper[i] ? variables->lower[i] : (double)NAN;
    for (min_passage rest = min_passage_of(text); rest.begin;)
        ANNEAL_TRY(assign(variables, min_passage_take(&rest, ",;"), point, error));
    for (int32_t i = 0; i < variables->count; i++)
        if (isnan(point[i]))
            return anneal_fail_argument(error, "the start has no value for %.60s",
                                        variables->names[i]);
    return ANNEAL_OK;
}
