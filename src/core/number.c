#include "core/number.h"

#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    EXACT_DIGITS = 15,
    LONGEST_NUMBER = 511
};

/* uselocale affects only the calling thread. The C locale's object needs no allocation. */
static locale_t enter_c_locale(void) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain ? uselocale(plain) : (locale_t)0;
}

static void leave_c_locale(locale_t previous) {
    if (previous)
        freelocale(uselocale(previous));
}

static bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

static size_t sign_length(const char *text, size_t length) {
    return length > 0 && (text[0] == '-' || text[0] == '+');
}

/* Up to 15 digits and their power of ten are both exact, so one division rounds correctly. */
static bool parse_short_decimal(const char *text, size_t length, double *value) {
    int64_t digits = 0;
    int digit_count = 0;
    double divisor = 1;
    bool past_point = false;
    for (size_t i = sign_length(text, length); i < length; i++) {
        if (text[i] == '.' && !past_point) {
            past_point = true;
            continue;
        }
        if (!is_digit(text[i]) || ++digit_count > EXACT_DIGITS)
            return false;
        digits = 10 * digits + (text[i] - '0');
        divisor *= past_point ? 10 : 1;
    }
    if (digit_count == 0)
        return false;
    *value = (text[0] == '-' ? -1 : 1) * ((double)digits / divisor);
    return true;
}

bool anneal_parse_real(const char *text, size_t length, double *value) {
    if (length == 0 || length > LONGEST_NUMBER)
        return false;
    if (parse_short_decimal(text, length, value))
        return true;
    char copy[LONGEST_NUMBER + 1];
    memcpy(copy, text, length);
    copy[length] = '\0';
    if (strspn(copy, "0123456789+-.eE") != length)
        return false;
    char *end = NULL;
    locale_t previous = enter_c_locale();
    const double parsed = strtod(copy, &end);
    leave_c_locale(previous);
    if (end != copy + length || !isfinite(parsed))
        return false;
    *value = parsed;
    return true;
}

bool anneal_parse_integer(const char *text, size_t length, int64_t *value) {
    const size_t first = sign_length(text, length);
    if (first == length)
        return false;
    const int sign = text[0] == '-' ? -1 : 1;
    int64_t total = 0;
    for (size_t i = first; i < length; i++)
        if (!is_digit(text[i]) || __builtin_mul_overflow(total, 10, &total) ||
            __builtin_add_overflow(total, sign * (text[i] - '0'), &total))
            return false;
    *value = total;
    return true;
}

int anneal_format_list(char *buffer, size_t capacity, const char *format, va_list arguments) {
    locale_t previous = enter_c_locale();
    const int length = vsnprintf(buffer, capacity, format, arguments);
    leave_c_locale(previous);
    return length;
}

int anneal_format(char *buffer, size_t capacity, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = anneal_format_list(buffer, capacity, format, arguments);
    va_end(arguments);
    return length;
}

const char *anneal_format_integer(char *buffer, int64_t value) {
    uint64_t digits = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    char *end = buffer + (value < 0) + 1;
    for (uint64_t rest = digits; rest >= 10; rest /= 10)
        end++;
    buffer[0] = '-';
    *end = '\0';
    do
        *--end = (char)('0' + digits % 10);
    while (digits /= 10);
    return buffer;
}

/* The same text as "%.15g", for the numbers with few decimals that fill most files. */
static bool format_short(char *buffer, double value) {
    const double size = fabs(value);
    double power = 1;
    for (int decimals = 0; size >= 1e-4 && size * power < 1e15 - 1 && decimals <= 9; decimals++) {
        int64_t digits = (int64_t)(size * power + 0.5);
        if ((double)digits / power == size) {
            char text[ANNEAL_REAL_TEXT_SIZE];
            char *start = text + sizeof text;
            *--start = '\0';
            for (int place = 0; digits > 0 || place <= decimals; place++, digits /= 10) {
                if (place == decimals && place > 0)
                    *--start = '.';
                *--start = (char)('0' + digits % 10);
            }
            if (value < 0)
                *--start = '-';
            memcpy(buffer, start, (size_t)(text + sizeof text - start));
            return true;
        }
        power *= 10;
    }
    return false;
}

const char *anneal_format_real(char buffer[ANNEAL_REAL_TEXT_SIZE], double value) {
    if (format_short(buffer, value))
        return buffer;
    for (int digits = EXACT_DIGITS; digits <= 17; digits++) {
        const int length = anneal_format(buffer, ANNEAL_REAL_TEXT_SIZE, "%.*g", digits, value);
        double read_back = 0;
        if (anneal_parse_real(buffer, (size_t)length, &read_back) && read_back == value)
            break;
    }
    return buffer;
}
