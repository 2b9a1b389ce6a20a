#include "formats/tsp/geojson.h"

#include "core/error.h"
#include "core/number.h"
#include "core/output.h"

#include <string.h>

/* Features are streamed, so that a million stops need no tree in memory. */
typedef struct writer {
    anneal_output *output;
    const anneal_places *places;
    bool has_feature;
    int64_t points; /* of the current line */
    double last[2];
} writer;

static void write_text(writer *w, const char *key, const char *text) {
    anneal_output_format(w->output, ", \"%s\": \"", key);
    for (; *text; text++) {
        if ((unsigned char)*text < ' ' || strchr("\"\\", *text))
            anneal_output_format(w->output, "\\u%04x", (unsigned)*text);
        else
            anneal_output_write(w->output, text, 1);
    }
    anneal_output_text(w->output, "\"");
}

static void write_position(writer *w, const double *point) {
    char latitude[ANNEAL_REAL_TEXT_SIZE];
    char longitude[ANNEAL_REAL_TEXT_SIZE];
    anneal_output_format(w->output, "[%s, %s]",
                         anneal_format_real(longitude, remainder(point[1], 360)),
                         anneal_format_real(latitude, point[0]));
}

static void begin_feature(writer *w, int32_t trip) {
    anneal_output_format(w->output, "%s\n{\"type\": \"Feature\", \"properties\": {\"route\": %d",
                         w->has_feature ? "," : "", trip + 1);
    w->has_feature = true;
}

static void add_point(writer *w, const double *point) {
    anneal_output_text(w->output, w->points++ > 0 ? ", " : "");
    write_position(w, point);
    w->last[0] = point[0];
    w->last[1] = point[1];
}

static void extend_line(const double *points, int32_t count, void *data) {
    writer *w = data;
    for (const double *point = points; point < points + 2 * (size_t)count; point += 2)
        if (w->points == 0 || point[0] != w->last[0] || point[1] != w->last[1])
            add_point(w, point);
}

static anneal_status write_line(writer *w, const anneal_trip *trip, int32_t number,
                                anneal_error *error) {
    char length[ANNEAL_REAL_TEXT_SIZE];
    begin_feature(w, number);
    if (trip->label)
        write_text(w, "name", trip->label);
    anneal_output_format(w->output,
                         ", \"length\": %s}, \"geometry\": {\"type\": \"LineString\", "
                         "\"coordinates\": [",
                         anneal_format_real(length, trip->length));
    w->points = 0;
    ANNEAL_TRY(anneal_trip_follow(trip, w->places, extend_line, w, error));
    while (w->points < 2) /* the fewest that a LineString may have */
        add_point(w, w->places->positions + 2 * (size_t)trip->stops[0]);
    anneal_output_text(w->output, "]}}");
    return ANNEAL_OK;
}

static void write_visits(writer *w, const anneal_trip *trip, int32_t number) {
    for (int32_t i = 0; i < trip->count; i++) {
        const int32_t place = trip->stops[i];
        char buffer[ANNEAL_TEXT_SIZE];
        begin_feature(w, number);
        anneal_output_format(w->output, ", \"visit_order\": %d", i + 1);
        write_text(w, "id", anneal_places_id(w->places, place, buffer));
        if (w->places->names)
            write_text(w, "name", w->places->names[place]);
        anneal_output_text(w->output, "}, \"geometry\": {\"type\": \"Point\", \"coordinates\": ");
        write_position(w, w->places->positions + 2 * (size_t)place);
        anneal_output_text(w->output, "}}");
    }
}

anneal_status anneal_geojson_check(const anneal_places *places, anneal_error *error) {
    if (places->geographic)
        return ANNEAL_OK;
    return anneal_fail_argument(error, "GeoJSON needs stops with latitude and longitude");
}

anneal_status anneal_geojson_write(const anneal_itinerary *itinerary, const char *path,
                                   anneal_error *error) {
    writer w = {.places = itinerary->places};
    ANNEAL_TRY(anneal_geojson_check(w.places, error));
    ANNEAL_TRY(anneal_output_open(path, &w.output, error));
    anneal_output_text(w.output, "{\"type\": \"FeatureCollection\", \"features\": [");
    anneal_status status = ANNEAL_OK;
    for (int32_t i = 0; i < itinerary->trip_count && status == ANNEAL_OK; i++)
        if (itinerary->trips[i].count > 0)
            status = write_line(&w, &itinerary->trips[i], i, error);
    if (status != ANNEAL_OK) {
        anneal_output_discard(w.output);
        return status;
    }
    for (int32_t i = 0; i < itinerary->trip_count; i++)
        write_visits(&w, &itinerary->trips[i], i);
    anneal_output_text(w.output, "\n]}\n");
    return anneal_output_commit(w.output, error);
}
