/* Loading, sniffing and scanning. */
#include "formats/text/names.h"
#include "formats/text/scanner.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define ZLIB_CONST
#include <zlib.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static anneal_error error = ANNEAL_ERROR_INIT;

static void count_warning(const char *message, void *count) {
    ck_assert_ptr_nonnull(strstr(message, "--encoding"));
    ++*(int *)count;
}

static void expect_text(anneal_source source, const char *expected, int expected_warnings) {
    int warnings = 0;
    source.warn = count_warning;
    source.data = &warnings;
    anneal_source *loaded = NULL;
    ASSERT_OK(anneal_source_load(&source, &loaded, &error));
    ck_assert_str_eq(loaded->bytes, expected);
    ck_assert_uint_eq(loaded->length, strlen(expected));
    ck_assert_int_eq(warnings, expected_warnings);
    anneal_source_free(loaded);
}

static void expect_refusal(anneal_source source, const char *words) {
    anneal_source *loaded = NULL;
    ck_assert_int_eq(anneal_source_load(&source, &loaded, &error), ANNEAL_ERROR_INPUT);
    ck_assert_ptr_null(loaded);
    ck_assert_msg(strstr(error.message, words), "'%s' lacks '%s'", error.message, words);
}

static anneal_source in_memory(const void *bytes, size_t length) {
    return (anneal_source)ANNEAL_SOURCE_MEMORY("f", bytes, length);
}

static anneal_scanner scanner_over(const char *text) {
    const anneal_source source = in_memory(text, strlen(text));
    return anneal_scanner_over(&source);
}

START_TEST(every_encoding_and_line_end_gives_the_same_text) {
    const char *clean = "\u00e4 1\n2\n";
    expect_text(in_memory(BYTES("\xef\xbb\xbf\xc3\xa4 1\r\n2\r\n")), clean, 0);
    expect_text(in_memory(BYTES("\xc3\xa4 1\r2\r\r\n\x1a")), clean, 0);
    expect_text(in_memory(BYTES("\xff\xfe\xe4\0 \0\x31\0\r\0\n\0\x32\0\n\0")), clean, 0);
    expect_text(in_memory(BYTES("\xfe\xff\0\xe4\0 \0\x31\0\n\0\x32\0\n")), clean, 0);
    expect_text(in_memory(BYTES("\xe4\0 \0\x31\0\n\0\x32\0\n\0")), clean, 0);
    expect_text(in_memory(BYTES("\xff\xfe\0\0\xe4\0\0\0")), "\u00e4", 0);
    expect_text(in_memory(BYTES("\xe4 1\n2\n")), clean, 1);
    expect_text(in_memory("", 0), "", 0);

    anneal_source cyrillic = in_memory(BYTES("\xcc\xe8\xf0"));
    cyrillic.encoding = "windows-1251";
    expect_text(cyrillic, "\u041c\u0438\u0440", 0);
    expect_text(in_memory(BYTES("<?xml encoding='latin2'?>\xbf")),
                "<?xml                  ?>\u017c", 0);
    cyrillic.encoding = "klingon";
    expect_refusal(cyrillic, "unknown encoding 'klingon'");
}
END_TEST

START_TEST(what_is_not_text_is_named) {
    expect_refusal(in_memory(BYTES("PK\3\4abc")), "save the sheet as CSV");
    expect_refusal(in_memory(BYTES("first line\nsecond\0line")), "f:2: a NUL byte");
    expect_refusal(in_memory(BYTES("a\n\x81")), "f:2: the text is not windows-1252");
    expect_refusal(in_memory("x", (size_t)1 << 31), "2 GiB");
    expect_refusal((anneal_source)ANNEAL_SOURCE_FILE("/no/such"), "/no/such: cannot read");
    expect_refusal((anneal_source)ANNEAL_SOURCE_FILE("/"), "directory");
}
END_TEST

static size_t pack(const char *text, unsigned char *packed, size_t capacity) {
    z_stream stream = {.next_in = (const Bytef *)text, .avail_in = (uInt)strlen(text)};
    stream.next_out = packed;
    stream.avail_out = (uInt)capacity;
    ck_assert_int_eq(deflateInit2(&stream, 9, Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY), Z_OK);
    ck_assert_int_eq(deflate(&stream, Z_FINISH), Z_STREAM_END);
    deflateEnd(&stream);
    return capacity - stream.avail_out;
}

START_TEST(gzip_is_undone_or_refused) {
    unsigned char packed[1024];
    const size_t first = pack("a long first member\r\n", packed, sizeof packed);
    const size_t both = first + pack("b\n", packed + first, sizeof packed - first);
    expect_text(in_memory(packed, both), "a long first member\nb\n", 0);
    expect_refusal(in_memory(packed, first - 3), "cut short");
    packed[first - 6] ^= 1;
    expect_refusal(in_memory(packed, first), "damaged");

    static char repetitive[200001];
    memset(repetitive, '7', sizeof repetitive - 1);
    expect_text(in_memory(packed, pack(repetitive, packed, sizeof packed)), repetitive, 0);
}
END_TEST

START_TEST(formats_are_told_from_content) {
    static const char *const samples[][2] = {
        {"name : a, b\ncomment: x, y\ndimension:3\n", "tsplib"},
        {"TOUR_SECTION\n1\n", "tsplib"},
        {"Name: March\nname,x,y\na,1,2\n", "csv"},
        {"<?xml version='1.0'?><graphml>", "graphml"},
        {"Creator \"me\"\ngraph\n[\n", "gml"},
        {"graph[ node [", "gml"},
        {"% note\n*Vertices 3\n", "pajek"},
        {"{\"type\": 1}", "json"},
        {"C101\n\nVEHICLE\nNUMBER CAPACITY\n", "solomon"},
        {"Route #1: 2 3\nCost 9\n", "sol"},
        {"c a, b\np edge 3 2\ne 1 2\n", "dimacs"},
        {"p qubo 0 4 4 6\n", "qbsolv"},
        {"p q 3\nq r 4\n", "plain"},
        {"1\t2\n2\t3\n", "plain"},
        {"1 2,5 3,5\n2 4,5 1,5\n", "plain"},
        {"Old Town\t1\t2\nPier\t2\t3\n", "csv"},
        {"1;2,5\n2;3,5\n", "csv"},
        {"", "plain"},
    };
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        const anneal_source source = in_memory(samples[i][0], strlen(samples[i][0]));
        ck_assert_msg(strcmp(anneal_source_format(&source), samples[i][1]) == 0, "%s is not %s",
                      samples[i][0], anneal_source_format(&source));
    }
}
END_TEST

START_TEST(keys_tokens_and_comments) {
    anneal_scanner scanner = scanner_over("# top\n\nName:a #1\n\tKEY = 2\n\"x y\"\u00a0z % no\n");
    anneal_token token;
    ck_assert(anneal_scanner_next_line(&scanner) && anneal_scanner_key(&scanner, &token));
    ck_assert_int_eq(anneal_token_find(token, "type|name"), 1);
    ck_assert_int_eq(scanner.line, 3);
    ck_assert(anneal_token_is(anneal_scanner_rest(&scanner), "a #1"));
    ck_assert(anneal_scanner_more(&scanner) && anneal_scanner_key(&scanner, &token));
    ck_assert(!anneal_scanner_accept(&scanner, "22") && anneal_scanner_accept(&scanner, "2"));
    ck_assert(anneal_scanner_more(&scanner));
    ck_assert_int_eq(anneal_scanner_tokens_left(&scanner), 2);
    ck_assert(anneal_scanner_accept(&scanner, "X Y"));
    ck_assert_int_eq(anneal_scanner_end_line(&scanner, "the name", &error), ANNEAL_ERROR_INPUT);
    ck_assert_str_eq(error.message, "f:5: unexpected 'z' after the name");
    ck_assert(!anneal_scanner_next_line(&scanner));

    anneal_scanner_rewind(&scanner);
    ck_assert(anneal_scanner_next_line_or_blank(&scanner) && scanner.line == 2);
    ASSERT_OK(anneal_scanner_expect_room(&scanner, 5, 2, "n", &error));
    ck_assert_int_eq(anneal_scanner_expect_room(&scanner, INT64_MAX, 3, "n", &error),
                     ANNEAL_ERROR_INPUT);
}
END_TEST

static anneal_status first_real(const char *text, char mark, double *value) {
    anneal_scanner scanner = scanner_over(text);
    scanner.source.decimal_mark = mark;
    anneal_scanner_next_line(&scanner);
    return anneal_scanner_real(&scanner, "x", value, &error);
}

START_TEST(numbers_as_people_write_them) {
    static const struct {
        const char *text;
        char mark;
        double value;
    } good[] = {
        {"+1.5e2", 0, 150},     {"1,5", 0, 1.5},         {"\u22122", 0, -2},
        {"1.234", 0, 1.234},    {"1,234 0,5", 0, 1.234}, {"1,234 0.5", 0, 1234},
        {"1.234,5", 0, 1234.5}, {"1,234.5", 0, 1234.5},  {"1'234", 0, 1234},
        {"1,234", ',', 1.234},  {"1,234", '.', 1234},    {"1.234", ',', 1234},
    };
    double value = 0;
    for (size_t i = 0; i < sizeof good / sizeof *good; i++) {
        ASSERT_OK(first_real(good[i].text, good[i].mark, &value));
        ck_assert_double_eq(value, good[i].value);
    }
    static const char *const bad[][2] = {
        {"1,234 5", "--decimal"}, {"nan", "not a number"},   {"1e999", "not a number"},
        {"0x10", "not a number"}, {"1,2,3", "not a number"}, {"", "x is missing"},
    };
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        ck_assert_int_eq(first_real(bad[i][0], 0, &value), ANNEAL_ERROR_INPUT);
        ck_assert_msg(strstr(error.message, bad[i][1]), "%s", error.message);
    }

    anneal_scanner scanner = scanner_over("12.0 1.5 99999999999999999999 21");
    anneal_scanner_next_line(&scanner);
    int64_t whole = 0;
    ASSERT_OK(anneal_scanner_integer(&scanner, "n", 0, 20, &whole, &error));
    ck_assert_int_eq(whole, 12);
    static const char *const complaints[] = {"not a whole number", "too large", "at most 20"};
    for (size_t i = 0; i < 3; i++) {
        ck_assert_int_ne(anneal_scanner_integer(&scanner, "n", 0, 20, &whole, &error), ANNEAL_OK);
        ck_assert_msg(strstr(error.message, complaints[i]), "%s", error.message);
    }
}
END_TEST

static anneal_status number_names(void *data, anneal_error *failure) {
    (void)data;
    anneal_names names = {0};
    anneal_status status = ANNEAL_OK;
    for (int32_t i = 0; i < 600 && status == ANNEAL_OK; i++) {
        char name[16];
        (void)snprintf(name, sizeof name, "vert %d", i % 300);
        int32_t index = -1;
        REQUIRE(anneal_names_find(&names, anneal_token_of(name)) == (i < 300 ? -1 : i % 300));
        status = anneal_names_add(&names, anneal_token_of(name), &index, failure);
        REQUIRE(status || (index == i % 300 && !strcmp(anneal_names_at(&names, index), name)));
    }
    anneal_names_release(&names);
    return status;
}

static anneal_status load(void *relative, anneal_error *failure) {
    const anneal_source source = ANNEAL_SOURCE_FILE(test_project_path(relative));
    anneal_source *loaded = NULL;
    const anneal_status status = anneal_source_load(&source, &loaded, failure);
    anneal_source_free(loaded);
    return status;
}

START_TEST(every_allocation_may_fail) {
    test_each_allocation_failing(number_names, NULL);
    test_each_allocation_failing(load, (char[]){"tests/fuzz/seeds/text/packed.csv.gz"});
    test_each_allocation_failing(load, (char[]){"tests/fuzz/seeds/text/wide.csv"});
}
END_TEST

TEST_SUITE("source", every_encoding_and_line_end_gives_the_same_text, what_is_not_text_is_named,
           gzip_is_undone_or_refused, formats_are_told_from_content, keys_tokens_and_comments,
           numbers_as_people_write_them, every_allocation_may_fail)
