/* The flags that the commands share. Scripts rely on these names. */
#include "cli/front/menu.h"

#include <math.h>

static const char *schedule_name(size_t index) {
    const anneal_schedule *law = anneal_schedule_at(index);
    return law ? law->name : NULL;
}

static const char *acceptance_name(size_t index) {
    const anneal_acceptance *rule = anneal_acceptance_at(index);
    return rule ? rule->name : NULL;
}

/* clang-format off */
static const cli_flag budget[] = {
    {.name = "time", .kind = CLI_REAL, .value = "SECONDS",
     .help = "wall-clock time for the whole process, reading and writing included"},
    {.name = "steps", .kind = CLI_INTEGER, .maximum = INFINITY,
     .help = "candidates to try, over all walkers; 0 returns the start"},
    {.name = "target", .kind = CLI_REAL, .value = "VALUE", .minimum = -INFINITY,
     .help = "stop at an objective this good"},
    {0},
};

static const cli_flag seed[] = {
    {.name = "seed", .kind = CLI_TEXT, .value = "N", .help = "any 64-bit value (default: 1)"},
    {.name = "threads", .kind = CLI_INTEGER, .minimum = 1, .maximum = 4096,
     .help = "threads to use (default: the cores allowed to the process)"},
    {0},
};

static const cli_flag walkers[] = {
    {.name = "walkers", .kind = CLI_INTEGER, .minimum = 1, .maximum = 1 << 20,
     .help = "searches that run side by side (default: chosen from size and budget)"},
    {.name = "strategy", .kind = CLI_CHOICE, .choices = "auto|independent|tempering|population",
     .help = "how the walkers cooperate"},
    {0},
};

static const cli_flag files[] = {
    {.name = "start", .kind = CLI_INPUT, .help = "start from this solution"},
    {.name = "evaluate", .kind = CLI_INPUT, .help = "only check and cost this solution"},
    {.name = "output", .kind = CLI_OUTPUT,
     .help = "save the solution in its usual format, or as CSV if the name ends in .csv"},
    {.name = "plot", .kind = CLI_OUTPUT, .value = "FILE.svg", .choices = ".svg",
     .help = "draw the solution"},
    {.name = "trace", .kind = CLI_OUTPUT, .choices = ".csv|.svg",
     .help = "save the course of the run, as .csv or .svg"},
    {0},
};

static const cli_flag reading[] = {
    {.name = "format", .kind = CLI_TEXT, .value = "NAME", .help = "the input's format"},
    {.name = "encoding", .kind = CLI_TEXT, .value = "NAME",
     .help = "the encoding of text that is not Unicode (default: windows-1252)"},
    {.name = "delimiter", .kind = CLI_TEXT, .value = "CHAR",
     .help = "what parts a table's cells: a character, or comma, semicolon, tab or space"},
    {.name = "decimal", .kind = CLI_CHOICE, .value = "MARK", .choices = "point|comma",
     .help = "the decimal mark"},
    {.name = "header", .kind = CLI_CHOICE, .value = "ANSWER", .choices = "auto|yes|no",
     .help = "whether a table's first row names its columns"},
    {0},
};

static const cli_flag long_run[] = {
    {.name = "checkpoint", .kind = CLI_OUTPUT,
     .help = "save the run now and then, on a signal and at its end"},
    {.name = "checkpoint-interval", .kind = CLI_REAL, .value = "SECONDS",
     .help = "time between checkpoints (default: 60)"},
    {.name = "resume", .kind = CLI_TEXT, .value = "FILE",
     .help = "carry on from a checkpoint; give the same input and flags"},
    {.name = "mpi", .help = "spread the walkers over the ranks of mpirun"},
    {0},
};

static const cli_flag scheme[] = {
    {.name = "schedule", .kind = CLI_CHOICE, .value = "LAW", .choice_at = schedule_name,
     .help = "the cooling law"},
    {.name = "accept", .kind = CLI_CHOICE, .value = "RULE", .choice_at = acceptance_name,
     .help = "the acceptance rule"},
    {.name = "moves", .kind = CLI_TEXT, .value = "LIST",
     .help = "the moves to mix, as NAME or NAME:WEIGHT between commas"},
    {.name = "t0", .kind = CLI_TEXT, .value = "T",
     .help = "the first temperature (default: calibrated)"},
    {.name = "t-end", .kind = CLI_TEXT, .value = "T",
     .help = "the final temperature, which may be as low as 1e-4000 (default: calibrated)"},
    {.name = "steps-per-temperature", .kind = CLI_INTEGER, .minimum = 1, .maximum = INFINITY,
     .help = "candidates that each walker tries at one temperature"},
    {.name = "loop", .kind = CLI_TEXT, .value = "LIST",
     .help = "classical (cool only after an accepted candidate) or A (after each; the default), "
             "with B (return the last state) and C (perturb the last candidate)"},
    {.name = "reheats", .kind = CLI_INTEGER, .help = "cool this many more times"},
    {.name = "pace", .kind = CLI_CHOICE, .choices = "auto|stretched|counted",
     .help = "stretch the law over the budget, or count k = 1, 2, 3"},
    {.name = "ratio", .kind = CLI_REAL, .value = "A", .maximum = 1,
     .help = "geometric law: T falls by this factor at each step"},
    {.name = "decay", .kind = CLI_REAL, .value = "C", .help = "very-fast law: the constant c"},
    {.name = "quench", .kind = CLI_REAL, .value = "Q", .help = "very-fast law: the exponent Q"},
    {.name = "growth", .kind = CLI_REAL, .value = "B", .help = "xin-yao law: the constant b"},
    {.name = "law-dimension", .kind = CLI_REAL, .value = "D",
     .help = "cauchy, very-fast and xin-yao laws: the dimension D"},
    {0},
};

static const cli_flag general[] = {
    {.name = "json", .help = "print one JSON object, and nothing else"},
    {.name = "quiet", .help = "print only the result, with no progress or warnings"},
    {.name = "help", .help = "print this help"},
    {.name = "version", .help = "print the version"},
    {.name = "generate", .kind = CLI_CHOICE, .value = "PAGE", .choices = "man|bash|zsh",
     .help = "print the man page, or a shell's completion script"},
    {0},
};
/* clang-format on */

const cli_group cli_shared_groups[] = {
    {CLI_BUDGET, "Budget (with none, a fixed number of steps)", budget},
    {CLI_SEED, "Walkers", seed},
    {CLI_WALKERS, "Walkers", walkers},
    {CLI_FILES, "Solutions and pictures", files},
    {CLI_READING, "Reading (by default, told from the content)", reading},
    {CLI_LONG_RUN, "Long runs", long_run},
    {CLI_SCHEME, "The annealing scheme (by default, tuned to the problem)", scheme},
    {0, "General", general},
    {0},
};

const char cli_exit_statuses[] =
    "Exit status: 0, a feasible answer; 1, none was found; 2, bad usage or input; 3, the system "
    "failed; 128 + N, stopped by signal N, with the best answer so far kept.";
