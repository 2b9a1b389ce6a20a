/* Tables as spreadsheets save them, and text that is written back. */
#include "formats/text/escape.h"
#include "formats/text/table.h"
#include "support/support.h"

#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static anneal_error error = ANNEAL_ERROR_INIT;

static anneal_status read_table(const anneal_source *source, anneal_table **table,
                                anneal_error *failure) {
    anneal_scanner scanner;
    ANNEAL_TRY(anneal_scanner_open(&scanner, source, failure));
    const anneal_status status = anneal_table_read(&scanner, "id|name|x|y|from|to", table, failure);
    anneal_scanner_close(&scanner);
    return status;
}

static anneal_source source_of(const char *text) {
    return (anneal_source)ANNEAL_SOURCE_MEMORY("t", text, strlen(text));
}

/* "heading heading: cell cell/cell cell/", with numbers as they were understood; or the error. */
static const char *picture(anneal_source source) {
    static char text[1024];
    anneal_table *table = NULL;
    if (read_table(&source, &table, &error) != ANNEAL_OK)
        return error.message;
    FILE *out = fmemopen(text, sizeof text, "w");
    const int32_t columns = anneal_table_columns(table);
    for (int32_t column = 0; anneal_table_has_header(table) && column < columns; column++)
        (void)fprintf(out, "%s%s", anneal_table_heading(table, column),
                      column + 1 < columns ? " " : ": ");
    anneal_status status = ANNEAL_OK;
    for (int32_t row = 0; row < anneal_table_rows(table); row++)
        for (int32_t column = 0; column < columns && status == ANNEAL_OK; column++) {
            double value = 0;
            if (!anneal_table_is_number(table, row, column))
                (void)fputs(anneal_table_cell(table, row, column), out);
            else if (!(status = anneal_table_real(table, row, column, &value, &error)))
                (void)fprintf(out, "%g", value);
            (void)fputc(column + 1 < columns ? ' ' : '/', out);
        }
    (void)fputc('\0', out);
    (void)fclose(out);
    anneal_table_free(table);
    return status == ANNEAL_OK ? text : error.message;
}

START_TEST(every_dress_gives_the_clean_table) {
    static const char *const dresses[] = {
        "name,x,y\na,1.5,2\nb,3,4.25",
        "name;x;y\r\na;1,5;2\r\nb;3;4,25\r\n",
        "name\tx\ty\na\t1,5\t2\nb\t3\t4,25\n",
        "name|x|y\na|1.5|2\nb|3|4.25\n",
        "name  x    y\na     1,5  2\nb     3    4,25 # far\n",
        "\"name\",\"x\",\"y\"\n\"a\",\"1,5\",\"2\"\n\"b\",\"3\",\"4,25\"\n",
        " name , x ,\ty\n a , 1.5 ,\t2\u00a0\n b , 3 ,\t4.25 \n",
        "sep=;\nname;x;y\na;1.5;2\nb;3;4.25\n",
        "Stops, March\n\nname,x,y\n,,\na,1.5,2\n\nb,3,4.25\n,,\n",
        "Name:;Tour 7;\nDate:;2024;\n;;\nname;x;y\na;1,5;2\nb;3;4,25\n",
        "# it's \"odd, really\nname,x,y\n% aside\na,1.5,2\n# c,9,9\nb,3,4.25\n",
        "# made by a script\n# name,x,y\na,1.5,2\nb,3,4.25\n",
        "name,,x,y\na,,1.5,2\nb,,3,4.25\n",
        "name,x,y\n-,km,(km)\na,1.5,2\nb,3,4.25\nTotal:,4.5,6.25\n",
        ",name,x,y,\n,a,1.5,2,\n,b,3,4.25,\n",
        "name,x,y\na,1.5,2\nname,x,y\nb,3,4.25\n",
    };
    for (size_t i = 0; i < sizeof dresses / sizeof *dresses; i++) {
        const char *seen = picture(source_of(dresses[i]));
        ck_assert_msg(!strcmp(seen, "name x y: a 1.5 2/b 3 4.25/"), "%s: %s", dresses[i], seen);
    }
}
END_TEST

START_TEST(headers_are_told_from_data) {
    static const char *const samples[][2] = {
        {"1,2\n3,4\n", "1 2/3 4/"},
        {"My points\n1,2\n3,4\n", "1 2/3 4/"},
        {"x,1,2\ny,3,4\n", "x 1 2/y 3 4/"},
        {"east,north\n1,2\n", "east north: 1 2/"},
        {"ann,bob\nbob,cy\nfrom,to\n", "ann bob/bob cy/from to/"},
        {"from,to\nann,bob\n", "from to: ann bob/"},
        {"ann,bob\nbob,cy,2\n", "ann bob /bob cy 2/"},
        {"id\nStop 1\nStop 2\n", "id: Stop 1/Stop 2/"},
        {"0,5\n5,0\n", "0 5/5 0/"},
        {",5,6\n5,,7\n6,7,\n", " 5 6/5  7/6 7 /"},
        {",7,9\n7,0,5\n9,5,0\n", " 7 9: 7 0 5/9 5 0/"},
        {",a,b\na,,5\nb,5,\n", " a b: a  5/b 5 /"},
        {"a b\na 0 5\nb 5 0\n", " a b: a 0 5/b 5 0/"},
        {"inf,5\n6,inf\n", "inf 5/6 inf/"},
        {"id,x,y\n#1001,1,2\n#1002,3,4\n", "id x y: #1001 1 2/#1002 3 4/"},
        {"#id,x,y\n1,1,2\n#2,9,9\n3,3,4\n", "#id x y: 1 1 2/3 3 4/"},
        {"name,x,y\n\"a\n\nb\",1,2\n5\" pipe,3,4\n", "name x y: a\n\nb 1 2/5\" pipe 3 4/"},
        {"name,x,tags\na,1,p;q\nb,2,r;s\n", "name x tags: a 1 p;q/b 2 r;s/"},
        {"1, 2\n3, 4, 5\n", "1 2 /3 4 5/"},
        {"1 ; 2\n3 ; 4 ; 5\n", "1 2 /3 4 5/"},
        {"Old Town\t1\t2\nPier\t3\t4\tlate\n", "Old Town 1 2 /Pier 3 4 late/"},
        {"#DIV/0!,2\n3,4\n", "#DIV/0! 2/3 4/"},
        {"name,x\na,1\nb,2\nTotal,4\n", "name x: a 1/b 2/Total 4/"},
        {"name,x,y\n", "name x y: "},
        {"", ""},
    };
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++)
        ck_assert_str_eq(picture(source_of(samples[i][0])), samples[i][1]);

    anneal_source source = source_of("left,right\nann,bob\n");
    source.header = ANNEAL_HEADER_PRESENT;
    ck_assert_str_eq(picture(source), "left right: ann bob/");
    source = source_of("x,y\ny,z\n");
    source.header = ANNEAL_HEADER_ABSENT;
    ck_assert_str_eq(picture(source), "x y/y z/");
}
END_TEST

START_TEST(doubt_is_settled_or_reported) {
    ck_assert_str_eq(picture(source_of("x;y\n1,234;5\n")), "x y: 1.234 5/");
    ck_assert_str_eq(picture(source_of("x;y\n1.234;0,5\n")), "x y: 1234 0.5/");
    ck_assert_str_eq(picture(source_of("x,y\n\"1,234\",0.5\n")), "x y: 1234 0.5/");
    anneal_source doubtful = source_of("x,y\n\"1,234\",5\n");
    ck_assert_str_eq(picture(doubtful),
                     "t:2: column 'x': '1,234' could have decimals or thousands; "
                     "give --decimal point or --decimal comma");
    doubtful.decimal_mark = ',';
    ck_assert_str_eq(picture(doubtful), "x y: 1.234 5/");

    ck_assert_ptr_nonnull(strstr(picture(source_of("name,x,y\na,1,2\nb,1,5,2\n")), "t:3: 4 cells"));
    ck_assert_ptr_nonnull(strstr(picture(source_of("name,x\n\"a,1\nb,2\n")), "t:2: a cell opens"));
    ck_assert_ptr_nonnull(
        strstr(picture(source_of("name,x\n\"Jo\" Bar,1\nb,2\n\"c\",3\n")), "t:2: a cell opens"));
}
END_TEST

START_TEST(headings_are_found_loosely) {
    const anneal_source source = source_of("Name,ID,Service time (min), X \na,1,2,3\n");
    anneal_table *table = NULL;
    ASSERT_OK(read_table(&source, &table, &error));
    ck_assert_int_eq(anneal_table_find(table, "id|name"), 1);
    ck_assert_int_eq(anneal_table_find(table, "service_time"), 2);
    ck_assert_int_eq(anneal_table_find(table, "x"), 3);
    ck_assert_int_eq(anneal_table_find(table, "service|y"), -1);
    anneal_table_free(table);
}
END_TEST

START_TEST(names_never_become_formulas_and_read_back) {
    static const char *const names[] = {"=1+1", "+cmd", "-2+3", "@sum", "'=x",   "'quoted'", "-5",
                                        "a,b",  "a;=b", "#1",   "# 1",  "\"q\"", "l\nm",     "1 2"};
    const int32_t count = sizeof names / sizeof *names;
    const char *path = test_scratch_path("names.csv");
    anneal_csv csv = {0};
    ASSERT_OK(anneal_output_open(path, &csv.output, &error));
    anneal_output_text(csv.output, "name,x\n");
    for (int32_t i = 0; i < count; i++) {
        anneal_csv_text(&csv, names[i]);
        anneal_csv_real(&csv, -0.5);
        anneal_csv_end_row(&csv);
    }
    ASSERT_OK(anneal_output_commit(csv.output, &error));
    char *written = test_read_file(path);
    ck_assert_ptr_nonnull(strstr(written, "\n'=1+1,-0.5\n'+cmd,-0.5\n'-2+3,-0.5\n'@sum,-0.5\n"));
    ck_assert_ptr_nonnull(strstr(written, "\n-5,-0.5\n\"a,b\",-0.5\n\"a;=b\","));

    const anneal_source source = source_of(written);
    anneal_table *table = NULL;
    ASSERT_OK(read_table(&source, &table, &error));
    ck_assert_int_eq(anneal_table_rows(table), count);
    for (int32_t i = 0; i < count; i++)
        ck_assert_str_eq(anneal_table_cell(table, i, 0), names[i]);
    anneal_table_free(table);
    free(written);
}
END_TEST

START_TEST(names_stay_text_in_xml) {
    const char *path = test_scratch_path("names.xml");
    anneal_output *output = NULL;
    ASSERT_OK(anneal_output_open(path, &output, &error));
    anneal_xml_text(output, "<a b=\"'\">&\n\u00e4\1\xff\xef\xbf\xbf.");
    ASSERT_OK(anneal_output_commit(output, &error));
    char *written = test_read_file(path);
    ck_assert_str_eq(written, "&lt;a b=&quot;&#39;&quot;&gt;&amp;&#10;\u00e4\ufffd\ufffd\ufffd.");
    free(written);
}
END_TEST

/* Few machines have a locale with a decimal comma installed, so we compile one. */
static bool enter_comma_locale(void) {
    const char *definition = test_write_file(
        "comma.def", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\n"
                     "END LC_NUMERIC\n");
    char command[3 * PATH_MAX];
    (void)snprintf(command, sizeof command, "localedef -c -i '%s' '%s' 2>/dev/null", definition,
                   test_scratch_path("comma"));
    return system(command) != -1 && setenv("LOCPATH", test_scratch_path(""), 1) == 0 &&
           setlocale(LC_NUMERIC, "comma");
}

START_TEST(the_callers_locale_changes_nothing) {
    if (!enter_comma_locale()) {
        (void)puts("localedef is missing, so only the C locale is tried");
    } else {
        ck_assert_str_eq(localeconv()->decimal_point, ",");
    }
    const char *path = test_scratch_path("numbers.csv");
    const double values[] = {0.1 + 0.2, -1234.5, 2.5e-300};
    anneal_csv csv = {0};
    ASSERT_OK(anneal_output_open(path, &csv.output, &error));
    for (int32_t i = 0; i < 3; i++)
        anneal_csv_real(&csv, values[i]);
    ASSERT_OK(anneal_output_commit(csv.output, &error));
    char *written = test_read_file(path);
    ck_assert_str_eq(written, "0.30000000000000004,-1234.5,2.5e-300");

    const anneal_source source = source_of(written);
    anneal_table *table = NULL;
    ASSERT_OK(read_table(&source, &table, &error));
    for (int32_t i = 0; i < 3; i++) {
        double value = 0;
        ASSERT_OK(anneal_table_real(table, 0, i, &value, &error));
        ck_assert_double_eq(value, values[i]);
    }
    anneal_table_free(table);
    free(written);
    (void)setlocale(LC_NUMERIC, "C");
}
END_TEST

static anneal_status read_awkward_table(void *data, anneal_error *failure) {
    (void)data;
    const anneal_source source = source_of("Title\r\nname;x\r\n\"a\r\nb\";1,5\r\nc;2\r\n");
    anneal_table *table = NULL;
    const anneal_status status = read_table(&source, &table, failure);
    REQUIRE(status != ANNEAL_OK || anneal_table_rows(table) == 2);
    anneal_table_free(table);
    return status;
}

START_TEST(every_allocation_may_fail) {
    test_each_allocation_failing(read_awkward_table, NULL);
}
END_TEST

TEST_SUITE("table", every_dress_gives_the_clean_table, headers_are_told_from_data,
           doubt_is_settled_or_reported, headings_are_found_loosely,
           names_never_become_formulas_and_read_back, names_stay_text_in_xml,
           the_callers_locale_changes_nothing, every_allocation_may_fail)
