/* Where the walkers stood, for the picture. */
#ifndef CLI_MIN_FOOTPRINTS_H
#define CLI_MIN_FOOTPRINTS_H

#include <anneal/box.h>

enum {
    MIN_MOST_PANELS = 12
};

typedef struct min_footprints {
    int32_t dimension;
    int32_t capacity; /* of a panel */
    int32_t panel_count;
    bool is_trail;  /* one panel follows the first walker; otherwise each shows them all */
    int64_t stride; /* steps between the points of a trail */
    int64_t moments[MIN_MOST_PANELS];
    char titles[MIN_MOST_PANELS][48];
    double *points;
    anneal_box_panel panels[MIN_MOST_PANELS];
} min_footprints;

/* `moments` lists counts of a walker's steps, or is NULL. `walkers` is 0 if it is not known. Free
 * `points` afterwards. */
anneal_status min_footprints_follow(min_footprints *prints, anneal_box *box, int32_t dimension,
                                    int32_t walkers, const char *moments, anneal_error *error);

#endif
