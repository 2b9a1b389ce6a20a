/* The one scanner under every reader: lines, tokens and numbers, with errors that name the line.
 *
 *     anneal_scanner scanner;
 *     ANNEAL_TRY(anneal_scanner_open(&scanner, source, error));
 *     while (status == ANNEAL_OK && anneal_scanner_next_line(&scanner))
 *         status = anneal_scanner_real(&scanner, "the x coordinate", &x, error);
 *     anneal_scanner_close(&scanner);
 *
 * To look ahead or to come back, copy the struct; close only one of the copies. */
#ifndef ANNEAL_FORMATS_TEXT_SCANNER_H
#define ANNEAL_FORMATS_TEXT_SCANNER_H

#include "core/error.h"
#include "formats/text/token.h"

#include <anneal/source.h>

typedef struct anneal_scanner {
    anneal_source source; /* the settings; `bytes` and `length` are the whole clean text */
    const char *name;     /* for messages */
    int64_t line;         /* the current one, from 1; 0 before the first */

    /* A reader may change these at any time. */
    const char *comments;   /* a token that begins with one of these ends its line: "#%" at first */
    const char *separators; /* these part tokens as blanks do: none at first */

    const char *at;
    const char *line_end;
    const char *next_line;
    char *owned;
    char found_mark; /* the decimal mark that the text shows, once a number has raised the doubt */
} anneal_scanner;

/* Starts before the first line. An empty text is no error. After a failure, closing is harmless. */
anneal_status anneal_scanner_open(anneal_scanner *scanner, const anneal_source *source,
                                  anneal_error *error);
void anneal_scanner_close(anneal_scanner *scanner);
void anneal_scanner_rewind(anneal_scanner *scanner);

/* A scanner that borrows text which is clean already, and needs no closing. */
anneal_scanner anneal_scanner_over(const anneal_source *loaded);

/* Which of `names` ("tsplib|csv") the user asked for, from 0; -1 if they asked for none; an error
 * that lists them if they asked for another. */
anneal_status anneal_scanner_chosen_format(const anneal_scanner *scanner, const char *names,
                                           int *choice, anneal_error *error);

/* What the content looks like, in the words of anneal_source_format. */
const char *anneal_scanner_guess_format(const anneal_scanner *scanner);

/* ---- Lines. Each returns false at the end of the text. ---- */

/* Drops the rest of this line, and moves to the next one that holds a token. */
bool anneal_scanner_next_line(anneal_scanner *scanner);

/* The same, but stops at blank lines too (not at comments), for formats where they count. */
bool anneal_scanner_next_line_or_blank(anneal_scanner *scanner);

/* The same, but stops at every line. */
bool anneal_scanner_next_raw_line(anneal_scanner *scanner);

/* Moves to the next token, on this line or a later one: for numbers that flow over lines. */
bool anneal_scanner_more(anneal_scanner *scanner);

/* ---- Tokens of the current line. One in double quotes may hold blanks, and loses the quotes. */

bool anneal_scanner_token(anneal_scanner *scanner, anneal_token *token);
bool anneal_scanner_peek(const anneal_scanner *scanner, anneal_token *token);
bool anneal_scanner_at_line_end(const anneal_scanner *scanner);
int64_t anneal_scanner_tokens_left(const anneal_scanner *scanner);

/* Takes the next token if it is one of `keywords` ("eof|end"), in any case. */
bool anneal_scanner_accept(anneal_scanner *scanner, const char *keywords);

/* Takes KEY and any ':' or '=' after it, from "KEY: value", "KEY :value", "KEY value" or "KEY". */
bool anneal_scanner_key(anneal_scanner *scanner, anneal_token *key);

/* Takes the rest of the line, trimmed, comment marks and all. */
anneal_token anneal_scanner_rest(anneal_scanner *scanner);

/* An error if the line has another token; `what` names the last thing that belongs on it. */
anneal_status anneal_scanner_end_line(anneal_scanner *scanner, const char *what,
                                      anneal_error *error);

/* ---- Numbers of the current line. `what` ("the demand") names a missing or bad one. Reals are
 * finite and may have a decimal comma; an integer may be written 12.0 or 1e3. ---- */

anneal_status anneal_scanner_real(anneal_scanner *scanner, const char *what, double *value,
                                  anneal_error *error);
anneal_status anneal_scanner_integer(anneal_scanner *scanner, const char *what, int64_t minimum,
                                     int64_t maximum, int64_t *value, anneal_error *error);

/* The same for a token that is already taken. */
anneal_status anneal_scanner_to_real(anneal_scanner *scanner, anneal_token token, const char *what,
                                     double *value, anneal_error *error);
anneal_status anneal_scanner_to_integer(anneal_scanner *scanner, anneal_token token,
                                        const char *what, int64_t minimum, int64_t maximum,
                                        int64_t *value, anneal_error *error);

/* Call before allocating on a header's word: an error that names `promise` ("DIMENSION") if the
 * rest of the text is too short for `count` items of `tokens_each` tokens. */
anneal_status anneal_scanner_expect_room(const anneal_scanner *scanner, int64_t count,
                                         int64_t tokens_each, const char *promise,
                                         anneal_error *error);

/* ---- Messages ---- */

/* "file:line: ..." for the current line; evaluates to ANNEAL_ERROR_INPUT. */
#define anneal_scanner_fail(scanner, error, ...)                                                   \
    anneal_fail_input(error, (scanner)->name, (scanner)->line, __VA_ARGS__)

/* Line 0 blames the file as a whole. */
void anneal_source_warn(const anneal_source *source, int64_t line, const char *format, ...)
    ANNEAL_PRINTF(3, 4);

/* The file's name without folder and endings, for an instance that states none. */
anneal_token anneal_source_stem(const anneal_source *source);

#endif
