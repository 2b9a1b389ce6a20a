/* The test functions of functions.py, which loads this as a library. Every solver calls the same
 * code, and that code counts the calls and notes the first to come within the tolerance. */
#include <anneal/box.h>

#include <math.h>
#include <stdlib.h>
#include <string.h>
#ifdef HAVE_NLOPT
#include <nlopt.h>
#endif

enum {
    MOST = 100
};
#define TOLERANCE 1e-6

/* Each has its minimum, 0, at z = 0. */
static double rastrigin(const double *z, int n) {
    double sum = 10.0 * n;
    for (int i = 0; i < n; i++)
        sum += z[i] * z[i] - 10 * cos(2 * M_PI * z[i]);
    return sum;
}

static double sphere(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += z[i] * z[i];
    return sum;
}

static double ackley(const double *z, int n) {
    double waves = 0;
    for (int i = 0; i < n; i++)
        waves += cos(2 * M_PI * z[i]);
    return 20 + M_E - 20 * exp(-0.2 * sqrt(sphere(z, n) / n)) - exp(waves / n);
}

static double rosenbrock(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i + 1 < n; i++) {
        const double valley = z[i + 1] + 1 - (z[i] + 1) * (z[i] + 1);
        sum += 100 * valley * valley + z[i] * z[i];
    }
    return sum;
}

static double schwefel(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
        const double x = z[i] + 420.96874635998202;
        sum += 418.98288727243371 - x * sin(sqrt(fabs(x)));
    }
    return sum;
}

static double griewank(const double *z, int n) {
    double product = 1;
    for (int i = 0; i < n; i++)
        product *= cos(z[i] / sqrt(i + 1));
    return 1 + sphere(z, n) / 4000 - product;
}

static double levy(const double *z, int n) {
    double sum = pow(sin(M_PI * z[0] / 4), 2);
    for (int i = 0; i < n; i++) {
        const double w = z[i] / 4;
        sum +=
            w * w * (1 + (i + 1 < n ? 10 * pow(sin(M_PI * w + 1), 2) : pow(sin(2 * M_PI * w), 2)));
    }
    return sum;
}

static double alpine(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += fabs(z[i] * sin(z[i]) + 0.1 * z[i]);
    return sum;
}

static double ellipsoid(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += pow(1e6, i / fmax(1, n - 1)) * z[i] * z[i];
    return sum;
}

static double absolute_sum(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += (i + 1) * fabs(z[i]);
    return sum;
}

static double absolute_maximum(const double *z, int n) {
    double most = 0;
    for (int i = 0; i < n; i++)
        most = fmax(most, fabs(z[i]));
    return most;
}

static double sharp_ridge(const double *z, int n) {
    return z[0] * z[0] + 100 * sqrt(sphere(z + 1, n - 1));
}

static double terraces(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += (i + 1) * round(4 * z[i]) * round(4 * z[i]);
    return sum;
}

/* Half of its coordinates are pressed against the box, which begins at z = 0 for them. */
static double slope(const double *z, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++)
        sum += (i % 2 ? 0 : z[i]) + pow(10, i % 4) * pow(z[i] - 0.7 * z[(i + 1) % n], 2);
    return sum;
}

typedef struct function {
    const char *name;
    double (*value)(const double *z, int n);
    double low; /* the box in z, before it is shifted */
    double high;
    double shift; /* the most that the box moves, against the minimum */
    bool rotated;
    double noise; /* the standard deviation of what is added */
} function;

static const function functions[] = {
    {"rastrigin", rastrigin, -5.12, 5.12, 2, false, 0},
    {"ackley", ackley, -32.768, 32.768, 13, false, 0},
    {"rosenbrock", rosenbrock, -6, 9, 2, false, 0},
    {"schwefel", schwefel, -920.97, 79.03, 20, false, 0},
    {"griewank", griewank, -600, 600, 240, false, 0},
    {"levy", levy, -11, 9, 4, false, 0},
    {"alpine", alpine, -10, 10, 4, false, 0},
    {"quadratic", ellipsoid, -5, 5, 2, true, 0},
    {"rotated-rastrigin", rastrigin, -5.12, 5.12, 2, true, 0},
    {"rotated-ackley", ackley, -32.768, 32.768, 13, true, 0},
    {"rotated-rosenbrock", rosenbrock, -5, 5, 2, true, 0},
    {"rotated-levy", levy, -10, 10, 4, true, 0},
    {"rotated-abs-sum", absolute_sum, -5, 5, 2, true, 0},
    {"abs-max", absolute_maximum, -5, 5, 2, false, 0},
    {"sharp-ridge", sharp_ridge, -5, 5, 2, true, 0},
    {"terraces", terraces, -5, 5, 2, true, 0},
    {"edge", slope, -5, 5, 2, false, 0},
    {"sphere", sphere, -5, 5, 2, false, 0},
    {"noisy-sphere", sphere, -5, 5, 2, false, 1},
    {"noisy-rosenbrock", rosenbrock, -6, 9, 2, false, 0.1},
};

/* functions.py mirrors the members up to `upper`. */
typedef struct problem {
    int64_t calls;
    int64_t first_hit; /* 0 until the tolerance is met */
    double answer;     /* the value, free of noise, at the point that the solver returned */
    double lower[MOST];
    double upper[MOST];
    const function *function;
    int size;
    double minimum[MOST];
    double rotation[MOST][MOST];
    unsigned short random[3];
} problem;

problem *problem_create(const char *name, int size, int seed);
void problem_free(problem *task);
double problem_value(const double *x, void *data);
void problem_judge(problem *task, const double *x);
int solve_with_anneal(problem *task, int seed, int64_t budget, double target);
int solve_with_nlopt(problem *task, const char *method, int seed, int64_t budget, double target);

static double gaussian(problem *task) {
    const double radius = sqrt(-2 * log(1 - erand48(task->random)));
    return radius * cos(2 * M_PI * erand48(task->random));
}

static void draw_rotation(problem *task) {
    for (int i = 0; i < task->size; i++) {
        double *row = task->rotation[i];
        for (int k = 0; k < task->size; k++)
            row[k] = gaussian(task);
        for (int j = 0; j < i; j++) {
            double overlap = 0;
            for (int k = 0; k < task->size; k++)
                overlap += row[k] * task->rotation[j][k];
            for (int k = 0; k < task->size; k++)
                row[k] -= overlap * task->rotation[j][k];
        }
        const double length = sqrt(sphere(row, task->size));
        for (int k = 0; k < task->size; k++)
            row[k] /= length;
    }
}

problem *problem_create(const char *name, int size, int seed) {
    const function *found = NULL;
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        found = strcmp(name, functions[i].name) == 0 ? &functions[i] : found;
    problem *task = found && size >= 1 && size <= MOST ? calloc(1, sizeof *task) : NULL;
    if (!task)
        return NULL;
    task->function = found;
    task->size = size;
    task->random[1] = (unsigned short)seed;
    task->random[2] = (unsigned short)size;
    draw_rotation(task);
    for (int i = 0; i < size; i++) {
        const double middle = (found->low + found->high) / 2;
        task->minimum[i] = found->shift * (2 * erand48(task->random) - 1) - middle;
        task->lower[i] =
            found->value == slope && i % 2 == 0 ? task->minimum[i] : found->low - middle;
        task->upper[i] = found->high - middle;
    }
    return task;
}

void problem_free(problem *task) {
    free(task);
}

static double clean_value(const problem *task, const double *x) {
    double z[MOST];
    for (int i = 0; i < task->size; i++) {
        z[i] = task->function->rotated ? 0 : x[i] - task->minimum[i];
        for (int k = 0; task->function->rotated && k < task->size; k++)
            z[i] += task->rotation[i][k] * (x[k] - task->minimum[k]);
    }
    return task->function->value(z, task->size);
}

double problem_value(const double *x, void *data) {
    problem *task = data;
    const double value = clean_value(task, x);
    task->calls++;
    if (value <= TOLERANCE && !task->first_hit)
        task->first_hit = task->calls;
    return task->function->noise > 0 ? value + task->function->noise * gaussian(task) : value;
}

void problem_judge(problem *task, const double *x) {
    task->answer = clean_value(task, x);
}

int solve_with_anneal(problem *task, int seed, int64_t budget, double target) {
    anneal_box *box = NULL;
    anneal_options *options = NULL;
    anneal_result *result = NULL;
    if (!anneal_box_create(task->size, task->lower, task->upper, problem_value, task, &box, NULL) &&
        !anneal_options_create(&options, NULL)) {
        anneal_options_set_seed(options, (uint64_t)seed);
        anneal_options_set_steps(options, budget);
        anneal_options_set_target(options, target);
        anneal_box_solve(box, options, &result, NULL);
    }
    const bool solved = result != NULL;
    if (solved)
        problem_judge(task, anneal_result_values(result));
    anneal_result_free(result);
    anneal_options_free(options);
    anneal_box_free(box);
    return solved;
}

#ifdef HAVE_NLOPT
static double nlopt_value(unsigned size, const double *x, double *gradient, void *data) {
    (void)size;
    (void)gradient;
    return problem_value(x, data);
}

int solve_with_nlopt(problem *task, const char *method, int seed, int64_t budget, double target) {
    nlopt_opt global = nlopt_create(nlopt_algorithm_from_string(method), (unsigned)task->size);
    if (!global)
        return false;
    double x[MOST];
    for (int i = 0; i < task->size; i++)
        x[i] = task->lower[i] + erand48(task->random) * (task->upper[i] - task->lower[i]);
    nlopt_srand((unsigned long)seed);
    nlopt_set_lower_bounds(global, task->lower);
    nlopt_set_upper_bounds(global, task->upper);
    nlopt_set_min_objective(global, nlopt_value, task);
    nlopt_set_maxeval(global, (int)budget);
    nlopt_set_stopval(global, target);
    double value = 0;
    nlopt_optimize(global, x, &value);
    problem_judge(task, x);
    nlopt_destroy(global);
    return true;
}
#endif
