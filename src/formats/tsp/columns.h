/* Which columns of a table of stops hold what. */
#ifndef ANNEAL_FORMATS_TSP_COLUMNS_H
#define ANNEAL_FORMATS_TSP_COLUMNS_H

#include "formats/tsp/stops.h"

#define ANNEAL_ID_HEADINGS "id|stop_id|node_id|customer_id|location_id"
#define ANNEAL_NAME_HEADINGS "name|stop_name|label"
#define ANNEAL_LATITUDE_HEADINGS "lat|latitude|stop_lat"
#define ANNEAL_LONGITUDE_HEADINGS "lon|lng|longitude|long|stop_lon"
#define ANNEAL_X_HEADINGS "x|xcoord|xcoord.|x_coordinate|easting"
#define ANNEAL_Y_HEADINGS "y|ycoord|ycoord.|y_coordinate|northing"
#define ANNEAL_Z_HEADINGS "z|zcoord|z_coordinate"

typedef struct anneal_stop_columns {
    int32_t id; /* each is -1 if there is none */
    int32_t name;
    int32_t point[3];
    bool geographic;
} anneal_stop_columns;

/* By their headings alone. False if those give no point. */
bool anneal_columns_find(const anneal_table *table, anneal_stop_columns *columns);

/* For what that leaves: by which columns hold numbers. Fails if it is in doubt. */
anneal_status anneal_columns_guess(const anneal_scanner *scanner, const anneal_table *table,
                                   anneal_stop_columns *columns, anneal_error *error);

#endif
