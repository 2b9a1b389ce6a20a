/* What users call the places of a routing problem, and where those are drawn. */
#ifndef ANNEAL_SPACES_METRIC_PLACES_H
#define ANNEAL_SPACES_METRIC_PLACES_H

#include "spaces/metric/metric.h"

/* Start one as `{.count = count, .first_number = 1}`. It owns its arrays. */
typedef struct anneal_places {
    int32_t count;
    int64_t first_number; /* without `ids`, place i is called first_number + i */
    char **ids;           /* all different; from anneal_texts_pack */
    char **names;         /* likewise packed: further words to show, which may repeat; or NULL */
    double *positions;    /* x, y or latitude, longitude (in degrees) of each place; or NULL */
    bool geographic;
    const anneal_network *network; /* borrowed: the roads that the costs follow, or NULL */
} anneal_places;

void anneal_places_release(anneal_places *places);

/* Copies `count` texts into one block, for a single free(); NULL if memory runs out. */
char **anneal_texts_pack(int32_t count, const char *(*text_at)(const void *data, int32_t index),
                         const void *data);

/* Copies the ids; refuses a missing, empty or repeated one. */
anneal_status anneal_places_set_ids(anneal_places *places, const char *const *ids,
                                    anneal_error *error);

/* Takes the positions from a metric's coordinates, if it has any. */
anneal_status anneal_places_locate(anneal_places *places, const anneal_metric *metric,
                                   anneal_error *error);

/* Replaces *metric with the network's costs between the places, and notes the network. Refuses
 * places that are not geographic. A failure changes nothing. */
anneal_status anneal_places_use_network(anneal_places *places, const anneal_network *network,
                                        anneal_metric *metric, anneal_error *error);

const char *anneal_places_id(const anneal_places *places, int32_t place,
                             char buffer[ANNEAL_TEXT_SIZE]);

/* Among places without `ids`: the one with this number, or -1. */
int32_t anneal_places_find_number(const anneal_places *places, const char *text, size_t length);

/* The place with this id, or else the only one with this name, or -1. Takes linear time if there
 * are `ids`: see formats/tsp/finder.h for many. */
int32_t anneal_places_find(const anneal_places *places, const char *id);

/* One vehicle's places in order, its depot included. */
typedef struct anneal_trip {
    const int32_t *stops;
    int32_t count;
    bool closed; /* it goes on from the last stop to the first */
    double length;
    const char *label; /* for a legend or a feature's name; may be NULL */
} anneal_trip;

/* An answer as pictures and GeoJSON see it. Everything is borrowed. */
typedef struct anneal_itinerary {
    const anneal_places *places;
    const anneal_trip *trips;
    int32_t trip_count;
    const int32_t *depots; /* marked as where trips begin */
    int32_t depot_count;
} anneal_itinerary;

/* Gives `line` the positions along each leg of a trip in turn, by road if there is a network. */
anneal_status anneal_trip_follow(const anneal_trip *trip, const anneal_places *places,
                                 anneal_line_function *line, void *data, anneal_error *error);

#endif
