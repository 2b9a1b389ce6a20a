/* Writing solutions and pictures, and reading solutions back. */
#include "core/compiler.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

static const char SHEET[] = "Name;Lat;Lon;total\n=Ulm & <Co>;48,4;10;7\n\"B;\"\"b\";48,5;10;8\n"
                            "#3 Süd;48,5;10,1;9\nZ;48,4;10,1;x\n";

static const char *const PROBLEMS[] = {
    SHEET,
    "0,0\n3,0\n3,4\n0,4\n",
    "name,x,y\nshop,0,0\nshop,3,0\n,3,4\nbar,0,4\n",
    "4,0,0\n5,3,0\n6,3,4\n70,0,4\n",
    "id,x,y\n4,0,0\n3,3,0\n007,3,4\n1,0,4\n",
    ",a,b,c,d\na,0,1,,3\nb,4,0,5,6\nc,7,8,0,9\nd,1,2,3,0\n",
    "DIMENSION: 4\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n0 0 179\n1 3 -179\n2 3 4\n3 0 4\n",
};

static const int32_t ORDER[] = {2, 0, 3, 1};

static anneal_status open_problem(const char *text, anneal_tsp **tsp, anneal_result **result,
                                  anneal_error *error) {
    const anneal_source source = ANNEAL_SOURCE_MEMORY("in", text, strlen(text));
    const anneal_status status = anneal_tsp_read(&source, tsp, error);
    return status == ANNEAL_OK ? anneal_tsp_evaluate(*tsp, ORDER, result, error) : status;
}

typedef struct job {
    const char *text;
    const char *path;
    anneal_tsp *tsp;
    anneal_result *result;
} job;

static anneal_status read_problem(void *data, anneal_error *error) {
    anneal_tsp *tsp = NULL;
    anneal_result *result = NULL;
    const anneal_status status = open_problem(((job *)data)->text, &tsp, &result, error);
    anneal_result_free(result);
    anneal_tsp_free(tsp);
    return status;
}

static anneal_status write_order(void *data, anneal_error *error) {
    const job *j = data;
    return strstr(j->path, ".svg") ? anneal_tsp_plot(j->tsp, j->result, j->path, error)
                                   : anneal_tsp_write_solution(j->tsp, j->result, j->path, error);
}

static anneal_status read_same_order(void *data, anneal_error *error) {
    const job *j = data;
    const anneal_source source = ANNEAL_SOURCE_FILE(j->path);
    anneal_result *again;
    const anneal_status status = anneal_tsp_read_solution(j->tsp, &source, &again, error);
    REQUIRE(!again || memcmp(anneal_result_indices(again), ORDER, sizeof ORDER) == 0);
    anneal_result_free(again);
    return status;
}

static void write_everything(const char *text) {
    static const char *const names[] = {"out.tour", "out.csv", "out.tsv", "out.svg", "out.geojson"};
    anneal_error error = ANNEAL_ERROR_INIT;
    job j = {.text = text};
    test_each_allocation_failing(read_problem, &j);
    ASSERT_OK(open_problem(j.text, &j.tsp, &j.result, &error));
    for (size_t k = 0; k < ANNEAL_COUNT_OF(names) - !anneal_tsp_unit(j.tsp)[0]; k++) {
        j.path = test_scratch_path(names[k]);
        test_each_allocation_failing(write_order, &j);
        if (!strstr(names[k], ".svg"))
            test_each_allocation_failing(read_same_order, &j);
    }
    anneal_result_free(j.result);
    anneal_tsp_free(j.tsp);
}

START_TEST(every_format_reads_back) {
    for (size_t i = 0; i < ANNEAL_COUNT_OF(PROBLEMS); i++)
        write_everything(PROBLEMS[i]);
}
END_TEST

static void assert_holds(const char *name, const char *part) {
    char *text = test_read_file(test_scratch_path(name));
    ck_assert_msg(strstr(text, part), "no '%s' in %s", part, text);
    free(text);
}

START_TEST(users_text_stays_text) {
    write_everything(SHEET);
    assert_holds("out.csv", "visit_order;Name;Lat;Lon;total;cost_so_far;cost_to_next\n");
    assert_holds("out.csv", "\n2;'=Ulm & <Co>;48,4;10;7;");
    assert_holds("out.svg", "=Ulm &amp; &lt;Co&gt;");
    assert_holds(
        "out.geojson",
        "\"coordinates\": [[10.1, 48.5], [10, 48.4], [10.1, 48.4], [10, 48.5], [10.1, 48.5]]");
}
END_TEST

START_TEST(orders_are_read_as_people_write_them) {
    static const struct {
        size_t problem;
        const char *text;
        const char *complaint;
    } cases[] = {
        {1, "3 1 4 2", NULL},
        {1, "3,1,4,2,3\n", NULL},
        {1, "3\n1\n4\n2\n-1\nEOF\n", NULL},
        {1, "4\n2 0 3 1\n", NULL},
        {1, "TOUR_SECTION\n3 1 4 2 -1\n", NULL},
        {1, "id\n3\n1\n4\n2\n", NULL},
        {1, "{\"seed\": 18446744073709551615, \"solution\": [3, 1, 4, 2]}", NULL},
        {1, "3,4\n0,0\n0,4\n3,0\n", NULL},
        {1, "y,x\n4,3\n0,0\n4,0\n0,3\n", NULL},
        {0, "#3 Süd\n=Ulm & <Co>\nZ\nB;\"b\n", NULL},
        {5, "c a d b", NULL},
        {5, "[\"c\", \"a\", \"d\", \"b\"]", NULL},
        {1, "3\n1\n3\n2\n", "order:3: 3 is visited twice"},
        {1, "3\n1\n5\n2\n", "order:3: '5' is not one of the 4 cities"},
        {1, "3 1 2", "only 3 of the 4 cities are visited; 4 is not"},
        {1, "TYPE: TOUR\nDIMENSION: 5\nTOUR_SECTION\n", "order:2: DIMENSION is 5"},
        {1, "{\"objective\": 3}", "no list named"},
    };
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_tsp *tsp;
        anneal_result *result = NULL;
        ASSERT_OK(open_problem(PROBLEMS[cases[i].problem], &tsp, &result, &error));
        anneal_result_free(result);
        const anneal_source source =
            ANNEAL_SOURCE_MEMORY("order", cases[i].text, strlen(cases[i].text));
        const anneal_status status = anneal_tsp_read_solution(tsp, &source, &result, &error);
        ck_assert_msg(cases[i].complaint
                          ? status == ANNEAL_ERROR_INPUT &&
                                strstr(error.message, cases[i].complaint)
                          : status == ANNEAL_OK &&
                                !memcmp(anneal_result_indices(result), ORDER, sizeof ORDER),
                      "%s: '%s'", cases[i].text, error.message);
        anneal_result_free(result);
        anneal_tsp_free(tsp);
    }
}
END_TEST

TEST_SUITE("tsp solutions", every_format_reads_back, users_text_stays_text,
           orders_are_read_as_people_write_them)
