/* These come from libm: some of muparser's own lose digits, round oddly or hide a NaN. */
#include "cli/min/functions.h"

#include "core/compiler.h"

#include <math.h>
#include <muParserDLL.h>
#include <string.h>

static double square(double x) {
    return x * x;
}

static double sign(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
}

static double floored_remainder(double x, double y) {
    const double rest = fmod(x, y);
    return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
}

static double extreme(const double *values, int count, double direction) {
    double found = values[0];
    for (int i = 1; i < count; i++)
        found = isnan(values[i]) || direction * values[i] > direction * found ? values[i] : found;
    return found;
}

static double least(const double *values, int count) {
    return extreme(values, count, -1);
}

static double greatest(const double *values, int count) {
    return extreme(values, count, 1);
}

static double sum(const double *values, int count) {
    double total = 0;
    for (int i = 0; i < count; i++)
        total += values[i];
    return total;
}

static double uniform(void *data) {
    anneal_random *random = *(anneal_random **)data;
    return random ? anneal_random_uniform(random) : 0;
}

static double normal(void *data) {
    anneal_random *random = *(anneal_random **)data;
    return random ? anneal_random_normal(random) : 0;
}

static const struct {
    const char *name;
    muFun1_t of_one;
    muFun2_t of_two;
    muMultFun_t of_many;
    muFunUserData0_t of_chance;
} functions[] = {
    {"sin", .of_one = sin},         {"cos", .of_one = cos},
    {"tan", .of_one = tan},         {"asin", .of_one = asin},
    {"acos", .of_one = acos},       {"atan", .of_one = atan},
    {"sinh", .of_one = sinh},       {"cosh", .of_one = cosh},
    {"tanh", .of_one = tanh},       {"asinh", .of_one = asinh},
    {"acosh", .of_one = acosh},     {"atanh", .of_one = atanh},
    {"exp", .of_one = exp},         {"expm1", .of_one = expm1},
    {"log", .of_one = log},         {"ln", .of_one = log},
    {"log2", .of_one = log2},       {"log10", .of_one = log10},
    {"log1p", .of_one = log1p},     {"sqrt", .of_one = sqrt},
    {"cbrt", .of_one = cbrt},       {"abs", .of_one = fabs},
    {"sign", .of_one = sign},       {"sgn", .of_one = sign},
    {"floor", .of_one = floor},     {"ceil", .of_one = ceil},
    {"round", .of_one = round},     {"erf", .of_one = erf},
    {"erfc", .of_one = erfc},       {"gamma", .of_one = tgamma},
    {"atan2", .of_two = atan2},     {"pow", .of_two = pow},
    {"hypot", .of_two = hypot},     {"mod", .of_two = floored_remainder},
    {"min", .of_many = least},      {"max", .of_many = greatest},
    {"sum", .of_many = sum},        {"rand", .of_chance = uniform},
    {"randn", .of_chance = normal},
};

min_function_kind min_function_find(const char *begin, const char *end) {
    const size_t length = (size_t)(end - begin);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(functions); i++)
        if (strlen(functions[i].name) == length && memcmp(functions[i].name, begin, length) == 0)
            return functions[i].of_chance ? MIN_RANDOM_FUNCTION : MIN_PURE_FUNCTION;
    return MIN_NO_FUNCTION;
}

void min_functions_define(void *parser, anneal_random **random) {
    mupClearFun(parser);
    mupClearConst(parser);
    mupDefinePostfixOprt(parser, MIN_SQUARE, square, false);
    for (size_t i = 0; i < ANNEAL_COUNT_OF(functions); i++) {
        if (functions[i].of_one)
            mupDefineFun1(parser, functions[i].name, functions[i].of_one, false);
        else if (functions[i].of_two)
            mupDefineFun2(parser, functions[i].name, functions[i].of_two, false);
        else if (functions[i].of_many)
            mupDefineMultFun(parser, functions[i].name, functions[i].of_many, false);
        else
            mupDefineFunUserData0(parser, functions[i].name, functions[i].of_chance, random, false);
    }
}
