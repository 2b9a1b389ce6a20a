/* Reading problems: TSPLIB, tables of stops and tables of distances. */
#include "core/compiler.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

#define EXPLICIT(format)                                                                           \
    "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " format                        \
    "\nEDGE_WEIGHT_SECTION\n"
#define PLANE "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n"

static char warnings[2048];

static void note_warning(const char *message, void *data) {
    (void)data;
    strncat(warnings, message, sizeof warnings - strlen(warnings) - 1);
}

static anneal_status read_text(const char *text, anneal_tsp **tsp, anneal_error *error) {
    anneal_source source = ANNEAL_SOURCE_MEMORY("in", text, strlen(text));
    source.warn = note_warning;
    warnings[0] = '\0';
    return anneal_tsp_read(&source, tsp, error);
}

START_TEST(all_nine_layouts_give_one_table) {
    static const char *const files[] = {
        EXPLICIT("FULL_MATRIX") "0 12 13 14 12 0 23 24\n13 23 0 34 14 24 34 0",
        EXPLICIT("UPPER_ROW") "12 13 14 23 24 34",
        EXPLICIT("LOWER_ROW") "12 13 23 14 24 34",
        EXPLICIT("UPPER_COL") "12 13 23 14 24 34",
        EXPLICIT("LOWER_COL") "12 13 14 23 24 34",
        EXPLICIT("UPPER_DIAG_ROW") "0 12 13 14 0 23 24 0 34 0",
        EXPLICIT("LOWER_DIAG_ROW") "0 12 0 13 23 0 14 24 34 0",
        EXPLICIT("UPPER_DIAG_COL") "0 12 0 13 23 0 14 24 34 0",
        EXPLICIT("LOWER_DIAG_COL") "0 12 13 14 0 23 24 0 34 0",
    };
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(files); i++) {
        anneal_tsp *tsp;
        ASSERT_OK(read_text(files[i], &tsp, &error));
        for (int a = 0; a < 4; a++)
            for (int b = a + 1; b < 4; b++)
                REQUIRE(anneal_tsp_distance(tsp, a, b) == 10 * a + b + 11 &&
                        anneal_tsp_distance(tsp, b, a) == 10 * a + b + 11);
        anneal_tsp_free(tsp);
    }
}
END_TEST

/* Each has a distance from its first place to its second, and an id for the second. */
static const struct {
    const char *text;
    double distance;
    const char *id;
    const char *warning;
} READABLE[] = {
    {PLANE "1 0 0\n2 3 4\n3 9 9\n", 5, "2", NULL},
    {PLANE "3 9 9\n002 3e0 4\n1 0 0\n EOF\nnotes", 5, "2", NULL},
    {PLANE "0 0 0\n1 3 4\n2 9 9\n", 5, "1", NULL},
    {PLANE "70 0 0\n50 3 4\n60 9 9\nFIXED_EDGES :\n70 60\n-1\n", 5, "50", NULL},
    {PLANE "1 0 0\n2 0.3 0.1\n3 0.1 0.2\n", 0, "2", "rounding"},
    {PLANE "1 0 0\n2 0 0\n3 0 0\n", 0, "2", NULL},
    {"NAME: a\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEDGE_WEIGHT_TYPE: MAN_2D\n", 2, "2", NULL},
    {"NAME: a\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0 0\n2 2 3 6\n", 7, "2", "EUC_3D is assumed"},
    {"AUTHOR: me\n" PLANE "1 0 0\n2 3 4\n3 9 9\n", 5, "2", "AUTHOR"},
    {"TYPE: TSP\n" EXPLICIT("FULL_MATRIX") "1e30 inf 1 1 2 0 1 1 1 1 0 1 1 1 1 0", INFINITY, "2",
     "not symmetric"},
    {"TYPE: SOP\n" EXPLICIT("FULL_MATRIX") "4\n0 7 1 1 -1 0 1 1 -1 -1 0 1 -1 -1 -1 0", 7, "2",
     NULL},
    {"TYPE: SOP\n" EXPLICIT("FULL_MATRIX") "0 7 1 1 -1 0 1 1 -1 -1 0 1 -1 -1 -1 0", 7, "2", NULL},

    {"0,0\n1.5,2\n9,9\n", 2.5, "2", NULL},
    {"0 0\n3 4\n", 5, "2", NULL},
    {"10,0,0\n20,3,4\n30,9,9\n", 5, "20", NULL},
    {"0.5,0,0\n2.5,3,6\n1,9,9\n4,4,4\n", 7, "2", NULL},
    {"Ulm,0,0\nNew York,3,4\n", 5, "New York", NULL},
    {"Y,note,Name,X\n0,,a,0\n4,hi,b,3\n", 5, "b", NULL},
    {"name,id,x,y\nshop,k7,0,0\nshop,k9,3,4\n", 5, "k9", NULL},
    {"name,x,y\nshop,0,0\nshop,3,4\n", 5, "2", "repeated"},
    {"lng,Latitude\n5,0\n5,90\n", 6371008.8 * M_PI / 2, "2", NULL},
    {"town,east,north\na,0,0\nb,3,4\n", 5, "b", "taken as x and y"},
    {"52.51,13.40\n52.54,13.44\n52.49,13.39\n", 0.05, "2", "latitude"},

    {"0,4,1\n2,0,1\n1,1,0\n", 4, "2", NULL},
    {"9,4,1,1\n2,9,1,1\n1,1,9,1\n1,1,1,9\n", 4, "2", NULL},
    {"a,b,c\n0,4,1\n2,0,1\n1,1,0\n", 4, "b", NULL},
    {"a,0,4,1\nb,2,0,1\nc,1,1,0\n", 4, "b", NULL},
    {",x,y,z\nx,-,4,1\ny,2,-,1\nz,1,1,-\n", 4, "y", NULL},
    {"km,c,a,b\na,1,0,4\nb,1,2,0\nc,0,1,1\n", 4, "b", NULL},
    {",0,1,2\n0,0,Inf,1\n1,2,0,1\n2,1,1,0\n", INFINITY, "1", NULL},
    {"from,to,distance\na,b,4\nb,a,2\nb,c,1\n", 4, "b", NULL},
    {"from,to,distance\na,c,1\nb,a,2\nb,c,1\n", 1, "c", "both directions"},
};

START_TEST(ordinary_files_are_read) {
    anneal_error error = ANNEAL_ERROR_INIT;
    for (size_t i = 0; i < ANNEAL_COUNT_OF(READABLE); i++) {
        anneal_tsp *tsp;
        char buffer[ANNEAL_TEXT_SIZE];
        ck_assert_msg(read_text(READABLE[i].text, &tsp, &error) == ANNEAL_OK, "%s: %s",
                      READABLE[i].text, error.message);
        const double distance = anneal_tsp_distance(tsp, 0, 1);
        ck_assert_msg(distance == READABLE[i].distance ||
                          fabs(distance - READABLE[i].distance) < 1e-7,
                      "%s: %g", READABLE[i].text, distance);
        ck_assert_str_eq(anneal_tsp_id(tsp, 1, buffer), READABLE[i].id);
        ck_assert_msg(READABLE[i].warning ? strstr(warnings, READABLE[i].warning) != NULL
                                          : !warnings[0],
                      "%s: '%s'", READABLE[i].text, warnings);
        anneal_tsp_free(tsp);
    }
}
END_TEST

START_TEST(faults_are_named_with_their_line) {
    static const char *const cases[][2] = {
        {"", "in: there are no stops"},
        {PLANE "1 0 0\n2 3 4\n3 9 9\n4 1 1\n", "in:8: there are more nodes than DIMENSION"},
        {PLANE "1 0 0\n2 3 4\n2 9 9\n", "in:7: node 2 is listed twice"},
        {PLANE "10 0 0\n10 3 4\n2 9 9\n", "in:6: node 10 is listed twice"},
        {PLANE "1 0 0\n2 3000\n3 9 9\n", "in:6: the y coordinate"},
        {PLANE "1 0 0 0\n2 3 4 0\n3 9 9 0\n", "in:5: a node has 3 coordinates"},
        {PLANE "1 0 0\n2 3e17 4\n3 9 9\n", "overflow"},
        {PLANE "1 0 0\n2 3 4\n3 9 9\nFIXED_EDGES_SECTION\n1 4\n", "in:9: a fixed edge ends at 4"},
        {PLANE "1 0 0\n2 3 4\n3 9 9\nDEMAND_SECTION\n1 4\n", "in:8: 'DEMAND_SECTION'"},
        {"TYPE: CVRP\nDIMENSION: 3\n", "sa-vrp"},
        {"TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n", "no NODE_COORD_SECTION"},
        {"TYPE: TSP\nDIMENSION: 40000000\nNODE_COORD_SECTION\n1 0 0\n", "DIMENSION"},
        {EXPLICIT("UPPER_ROW") "10 20 30 40 50\nEOF", "in:6: EDGE_WEIGHT_SECTION ends after 5"},
        {EXPLICIT("UPPER_ROW") "1 2 3 4 5 6\n7", "in:6: EDGE_WEIGHT_SECTION has more"},
        {EXPLICIT("UPPER_ROW") "1 2 3 4 5 9223372036854775807", "overflow"},
        {EXPLICIT("SPIRAL"), "in:3: EDGE_WEIGHT_FORMAT 'SPIRAL'"},
        {"name,lat,height\na,1,2\nb,3,4\nc,5,6\nd,7,8\n",
         "in:1: there is a column 'lat', but none named longitude"},
        {"lat,lon\n1,2\n95,3\n", "in:3: the latitude 95"},
        {"x,y\n1,2\n3,\n4,5\n", "in:3: "},
        {"5,1,2\n3,3,4\n9,5,6\n4,7,8\n", "id,x,y or x,y,z"},
        {"1,1,2,7,1\n2,3,4,7,1\n", "add a header"},
        {",a,b,c\na,0,1,1\nb,1,0,x\nc,1,1,0\n", "in:3: "},
        {",a,b,d\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "in:4: no column is headed 'c'"},
        {"from,to,cost\na,b,1\na,b,2\n", "in:3: the arc from a to b is listed twice"},
    };
    for (size_t i = 0; i < ANNEAL_COUNT_OF(cases); i++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        anneal_tsp *tsp;
        ck_assert_msg(read_text(cases[i][0], &tsp, &error) == ANNEAL_ERROR_INPUT && !tsp &&
                          strstr(error.message, cases[i][1]),
                      "%s: '%s'", cases[i][0], error.message);
    }
}
END_TEST

static anneal_status read_case(void *index, anneal_error *error) {
    anneal_tsp *tsp;
    const anneal_status status = read_text(READABLE[*(size_t *)index].text, &tsp, error);
    anneal_tsp_free(tsp);
    return status;
}

START_TEST(survives_each_allocation_failing) {
    for (size_t i = 0; i < ANNEAL_COUNT_OF(READABLE); i++)
        test_each_allocation_failing(read_case, &i);
}
END_TEST

TEST_SUITE("tsp files", all_nine_layouts_give_one_table, ordinary_files_are_read,
           faults_are_named_with_their_line, survives_each_allocation_failing)
