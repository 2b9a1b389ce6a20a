#include "formats/qap/numbers.h"

#include <string.h>

bool anneal_qap_find_numbers(anneal_scanner *scanner) {
    scanner->separators = ",;";
    anneal_token token;
    while (anneal_scanner_next_line(scanner))
        if (anneal_scanner_peek(scanner, &token) && anneal_token_is_number(token))
            return true;
    return false;
}

static anneal_qap_census count_tokens(anneal_scanner scanner) {
    anneal_qap_census census = {.first_line = anneal_scanner_tokens_left(&scanner)};
    census.count = census.first_line;
    bool ends = false;
    while (anneal_scanner_next_line(&scanner)) {
        const int64_t tokens = anneal_scanner_tokens_left(&scanner);
        census.second_line = census.second_line ? census.second_line : tokens;
        census.count += tokens;
        ends = tokens == 1 && anneal_scanner_accept(&scanner, "eof");
    }
    census.count -= ends;
    return census;
}

static bool has_only_decimal_commas(anneal_scanner scanner, int64_t count) {
    anneal_token token;
    for (int64_t i = 0;
         i < count && anneal_scanner_more(&scanner) && anneal_scanner_token(&scanner, &token); i++)
        if (memchr(token.text, ',', token.length) && !anneal_token_is_number(token))
            return false;
    return true;
}

anneal_qap_census anneal_qap_count_numbers(anneal_scanner *scanner, int64_t expected) {
    scanner->separators = ";";
    const anneal_qap_census census = count_tokens(*scanner);
    if (scanner->source.decimal_mark == ',' ||
        (census.count >= expected && has_only_decimal_commas(*scanner, census.count)))
        return census;
    scanner->separators = ",;";
    return count_tokens(*scanner);
}
