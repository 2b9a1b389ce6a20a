/* A solution as a TSPLIB tour, as CSV or as GeoJSON. */
#include "core/number.h"
#include "core/result.h"
#include "formats/tsp/geojson.h"
#include "formats/tsp/solution.h"

#include <string.h>

static void write_csv(const anneal_tsp *tsp, const anneal_result *result, anneal_output *output,
                      const char *path) {
    const anneal_visit_columns columns = anneal_tsp_columns(tsp);
    anneal_csv csv = anneal_visits_csv(&columns, output, path);
    anneal_csv_text(&csv, ANNEAL_VISIT_HEADING);
    anneal_visits_write_headings(&columns, &csv);
    anneal_csv_text(&csv, ANNEAL_TOTAL_HEADING);
    anneal_csv_text(&csv, ANNEAL_LEG_HEADING);
    anneal_csv_end_row(&csv);

    double total = 0;
    for (int32_t i = 0; i < result->size; i++) {
        const int32_t city = result->indices[i];
        const double leg =
            anneal_metric_reference(&tsp->metric, city, result->indices[(i + 1) % result->size]);
        const bool is_travelled = isfinite(leg) && (!tsp->open || i + 1 < result->size);
        anneal_csv_integer(&csv, i + 1);
        anneal_visits_write_place(&columns, &csv, city);
        anneal_csv_real(&csv, total);
        anneal_csv_real(&csv, is_travelled ? leg : (double)NAN);
        anneal_csv_end_row(&csv);
        total += is_travelled ? leg : 0;
    }
}

static void write_tour(const anneal_tsp *tsp, const anneal_result *result, anneal_output *output) {
    const char *name = anneal_tsp_name(tsp)[0] ? anneal_tsp_name(tsp) : "route";
    char length[ANNEAL_REAL_TEXT_SIZE];
    anneal_output_format(output,
                         "NAME : %.*s.tour\nCOMMENT : Length = %s%s\nTYPE : TOUR\nDIMENSION : %d\n"
                         "TOUR_SECTION\n",
                         (int)strcspn(name, "\r\n"), name,
                         anneal_format_real(length, result->objective),
                         tsp->open ? ", as an open path" : "", result->size);
    const bool by_id = anneal_tour_lists_ids(&tsp->places);
    for (int32_t i = 0; i < result->size; i++) {
        const int32_t city = result->indices[i];
        char number[ANNEAL_TEXT_SIZE];
        anneal_output_text(output,
                           by_id ? tsp->places.ids[city]
                                 : anneal_format_integer(number, tsp->places.first_number + city));
        anneal_output_write(output, "\n", 1);
    }
    anneal_output_text(output, "-1\nEOF\n");
}

anneal_status anneal_tsp_write_solution(const anneal_tsp *tsp, const anneal_result *result,
                                        const char *path, anneal_error *error) {
    if (!tsp || !path)
        return anneal_fail_argument(error, "no %s was given", tsp ? "path" : "problem");
    const bool is_geojson = anneal_path_ends_in(path, ".geojson");
    if (is_geojson)
        ANNEAL_TRY(anneal_geojson_check(&tsp->places, error));
    if (!result)
        return anneal_output_check(path, error);
    ANNEAL_TRY(anneal_result_expect(result, ANNEAL_TSP_KIND, tsp->metric.size, error));
    if (is_geojson) {
        const anneal_trip trip = {result->indices, result->size, !tsp->open, result->objective,
                                  tsp->name};
        return anneal_geojson_write(&(anneal_itinerary){&tsp->places, &trip, 1, NULL, 0}, path,
                                    error);
    }
    anneal_output *output;
    ANNEAL_TRY(anneal_output_open(path, &output, error));
    if (anneal_path_ends_in(path, ".csv") || anneal_path_ends_in(path, ".tsv"))
        write_csv(tsp, result, output, path);
    else
        write_tour(tsp, result, output);
    return anneal_output_commit(output, error);
}
