/* sa-study: compare annealing schemes, or tune one. */
#include "cli/min/statement.h"
#include "cli/study/setup.h"

#include <math.h>

/* clang-format off */
static const cli_flag common_flags[] = {
    {.name = "runs", .kind = CLI_INTEGER, .minimum = 1,
     .help = "runs of each scheme on each problem (default: 20; 100 with --published)"},
    {.name = "steps", .kind = CLI_INTEGER, .minimum = 1, .maximum = INFINITY,
     .help = "evaluations in each run (default: 10000, or 1000 a city)"},
    {.name = "time", .kind = CLI_REAL, .value = "SECONDS",
     .help = "stop the whole study after this long, and report what is done"},
    {.name = "minimum", .kind = CLI_REAL, .value = "VALUE", .minimum = -INFINITY,
     .help = "the optimum of a formula or file (default: the best found; in tuning, none)"},
    MIN_STATEMENT_FLAGS,
    {.name = "parameter", .kind = CLI_TEXT, .value = "LIST",
     .help = "t0, m, n, b, width or separation, for all variables: n=5,m=1"},
    {0},
};

static const cli_flag compare_flags[] = {
    {.name = "schemes", .kind = CLI_TEXT, .value = "LIST",
     .help = "the schemes, or for a tour the cooling laws; each may end in /classical "
             "(default: all)"},
    {.name = "published",
     .help = "use the problems, schemes and parameters of Lopatin's study, where none are given"},
    {.name = "tolerance", .kind = CLI_REAL, .value = "VALUE",
     .help = "count the runs whose residual is this small (default: 1e-6)"},
    {.name = "output", .kind = CLI_OUTPUT, .value = "FILE.csv", .help = "save the residuals"},
    {.name = "plot", .kind = CLI_OUTPUT, .value = "FILE.svg", .choices = ".svg",
     .help = "draw mean residual against evaluations"},
    {0},
};

static const cli_flag tune_flags[] = {
    {.name = "scheme", .kind = CLI_TEXT, .value = "NAME",
     .help = "the scheme, or for a tour the cooling law (default: very-fast; geometric)"},
    {.name = "trials", .kind = CLI_INTEGER, .minimum = 1,
     .help = "steps of the outer annealer, each making all the runs (default: 200)"},
    {.name = "goal", .kind = CLI_CHOICE, .choices = "worst|sum",
     .help = "minimise the worst of the problems' mean residuals, or their sum"},
    {.name = "restarts", .help = "judge each problem by its best run, not by the mean"},
    {0},
};
/* clang-format on */

static const cli_command subcommands[] = {
    {.name = "compare",
     .summary = "tabulate and plot mean residual against evaluations",
     .examples = "sa-study compare corana --schemes very-fast,very-fast/classical,adaptive --plot "
                 "corana.svg\n"
                 "sa-study compare 'x^2+sin(5*x)' --bounds x=-9:9 --output residuals.csv\n"
                 "sa-study compare --published --plot study.svg",
     .flags = compare_flags,
     .run = study_compare},
    {.name = "tune",
     .summary = "anneal a scheme's parameters, and print them as flags",
     .examples = "sa-study tune conics --scheme very-fast --goal sum --runs 4",
     .flags = tune_flags,
     .run = study_tune},
    {0},
};

static const cli_command command = {
    .name = "sa-study",
    .summary = "compare annealing schemes, or tune one",
    .description = "A PROBLEM is a formula (with --bounds, as for sa-min), a TSPLIB file, or one "
                   "of these: polynomial-2, polynomial-10, "
                   "polynomial-100, abs-sum, corana, noisy-quartic, narrow-wells, "
                   "polynomial-root-2, polynomial-root-10, "
                   "polynomial-root-100, conics-1 to conics-9, lab, ripple. The names polynomial, "
                   "polynomial-root and conics stand for their families.\n"
                   "The schemes are those of sa-min. The flags that choose a scheme apply to every "
                   "one that is named.",
    .examples = "sa-study compare --published --plot study.svg\n"
                "sa-study tune conics --scheme very-fast --goal sum --runs 4",
    .operand = "[PROBLEM...]",
    .moves = "uniform, normal, cauchy, cauchy-product, very-fast, xin-yao, binormal; for a tour, "
             "those of sa-tsp",
    .flags = common_flags,
    .shared = CLI_SEED | CLI_SCHEME,
    .subcommands = subcommands,
    .subcommand_word = "ACTION",
};

int main(int argc, char **argv) {
    return cli_main(&command, argc, argv);
}
