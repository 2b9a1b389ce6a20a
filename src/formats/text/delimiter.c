#include "formats/text/delimiter.h"

#include "formats/text/letters.h"

#include <string.h>

/* In order of preference. */
enum {
    TAB,
    SEMICOLON,
    BAR,
    COMMA,
    CANDIDATE_COUNT
};
static const char candidates[] = "\t;|,";

enum {
    SAMPLE_LINES = 100,
    SAMPLE_WORDS = 64
};

typedef struct line_sample {
    int32_t counts[CANDIDATE_COUNT];
    bool spaced_numbers;
} line_sample;

char anneal_delimiter_stated(const anneal_scanner *scanner) {
    const char *text = scanner->source.bytes;
    size_t length = scanner->source.length;
    if (length > 0 && text[0] == '"') {
        text++;
        length--;
    }
    if (length < 5 || !anneal_token_is((anneal_token){text, 4}, "sep=") || text[4] == '"' ||
        !strchr("\t;|,: ", text[4]))
        return 0;
    return text[4];
}

/* Whether the line is like "1 2.5 3" or "depot 1,5 2,5", and unlike "stop 1,5". */
static bool has_spaced_numbers(anneal_scanner line) {
    int numbers = 0;
    anneal_token word;
    for (int i = 0; i < SAMPLE_WORDS && anneal_scanner_token(&line, &word); i++)
        if (anneal_token_is_number(word))
            numbers++;
        else if (memchr(word.text, ',', word.length) && word.text + word.length == line.at)
            return false;
    return numbers >= 2;
}

/* Counts delimiters outside quotes, and moves on to the last line of a quoted cell. */
static line_sample sample_line(anneal_scanner *scanner) {
    line_sample sample = {.spaced_numbers = has_spaced_numbers(*scanner)};
    const char *start = scanner->at;
    bool quoted = false;
    bool cell_starts = true;
    bool inner_tab = false;
    bool decimal_commas = true;
    for (const char *at = start; at < scanner->line_end; at++) {
        const char before = (char)(at > start ? at[-1] : '\t');
        const char after = (char)(at + 1 < scanner->line_end ? at[1] : '\t');
        const char *candidate = quoted ? NULL : strchr(candidates, *at);
        if (*at == '"' && (quoted || cell_starts || before == '"'))
            quoted = !quoted;
        cell_starts = candidate || (cell_starts && *at == ' ');
        if (candidate)
            sample.counts[candidate - candidates]++;
        if (candidate && *at == ',')
            decimal_commas &= anneal_is_digit(before) && anneal_is_digit(after);
        if (candidate && *at == '\t')
            inner_tab |=
                !strchr(candidates, before) && !strchr(";|,", after) && at + 1 < scanner->line_end;
        while (quoted && at + 1 >= scanner->line_end && anneal_scanner_next_raw_line(scanner))
            at = scanner->at - 1;
    }
    /* Tabs may only indent or align, and commas may only be in numbers. */
    if (!inner_tab)
        sample.counts[TAB] = 0;
    if (sample.counts[TAB] || sample.counts[SEMICOLON] || sample.counts[BAR])
        sample.spaced_numbers = false;
    if (decimal_commas && (sample.counts[TAB] || sample.counts[SEMICOLON] || sample.counts[BAR] ||
                           sample.spaced_numbers))
        sample.counts[COMMA] = 0;
    return sample;
}

/* Two votes for each line that agrees on the commonest count, and one for any other count. */
static int votes_for(const line_sample *samples, int count, int candidate) {
    int present = 0;
    int most_alike = 0;
    for (int i = 0; i < count; i++) {
        if (samples[i].counts[candidate] == 0)
            continue;
        present++;
        int alike = 0;
        for (int j = i; j < count; j++)
            alike += samples[j].counts[candidate] == samples[i].counts[candidate];
        most_alike = alike > most_alike ? alike : most_alike;
    }
    return present + most_alike;
}

static char likeliest(anneal_scanner scanner, const char *comments) {
    anneal_scanner_rewind(&scanner);
    scanner.comments = comments;
    scanner.separators = "";
    line_sample samples[SAMPLE_LINES];
    int count = 0;
    int spaced = 0;
    for (; count < SAMPLE_LINES && anneal_scanner_next_line(&scanner); count++) {
        samples[count] = sample_line(&scanner);
        spaced += samples[count].spaced_numbers;
    }
    int best = 0;
    int best_votes = 0;
    for (int candidate = 0; candidate < CANDIDATE_COUNT; candidate++) {
        const int votes = votes_for(samples, count, candidate);
        if (votes > best_votes) {
            best = candidate;
            best_votes = votes;
        }
    }
    if (2 * spaced > best_votes && 3 * spaced >= count)
        return ' ';
    return (char)(2 * best_votes >= count && best_votes > 0 ? candidates[best] : 0);
}

char anneal_delimiter_find(const anneal_scanner *scanner) {
    if (scanner->source.delimiter)
        return scanner->source.delimiter;
    const char stated = anneal_delimiter_stated(scanner);
    if (stated)
        return stated;
    /* Every row may begin with an order number such as #1001. */
    anneal_scanner ahead = *scanner;
    anneal_scanner_rewind(&ahead);
    ahead.comments = "#%";
    return likeliest(*scanner, anneal_scanner_next_line(&ahead) ? "#%" : "");
}
