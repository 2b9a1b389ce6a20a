#include "moves/box/quadratic.h"

#include <math.h>
#include <string.h>

#define NEGLIGIBLE_BREACH 1e-11 /* of the step's length */
#define DEPENDENT 1e-13         /* the share of a normal that the active ones leave over */

/* The active rows. An equality enters with the sign that makes it a broken inequality. */
typedef struct active_set {
    int32_t count;
    int32_t rows[ANNEAL_QUADRATIC_MOST_ACTIVE + 1];
    double scales[ANNEAL_QUADRATIC_MOST_ACTIVE + 1]; /* from the row to its unit normal */
} active_set;

void anneal_quadratic_lay_out(anneal_quadratic *program, const anneal_box *box,
                              const anneal_curvature *curvature, double *jacobian,
                              anneal_slab *slab) {
    const int32_t size = box->constraint_count ? box->axis_count : 0;
    const int32_t capacity =
        size < ANNEAL_QUADRATIC_MOST_ACTIVE ? size : ANNEAL_QUADRATIC_MOST_ACTIVE;
    *program = (anneal_quadratic){
        .box = box, .curvature = curvature, .jacobian = jacobian, .capacity = capacity};
    program->constants = anneal_slab_take(slab, 1, box->constraint_count);
    program->multipliers = anneal_slab_take(slab, 1, box->constraint_count);
    program->normals = anneal_slab_take(slab, capacity + 1, size);
    program->images = anneal_slab_take(slab, capacity + 1, size);
    program->factor = anneal_slab_take(slab, capacity + 1, capacity + 1);
    program->duals = anneal_slab_take(slab, 1, capacity + 1);
    program->shifts = anneal_slab_take(slab, 1, capacity + 1);
    program->path = anneal_slab_take(slab, 1, size);
}

static bool is_equality(const anneal_box *box, int32_t row) {
    return row < box->constraint_count && box->constraints[row].equality;
}

static bool is_active(const active_set *active, int32_t row) {
    for (int32_t k = 0; k < active->count; k++)
        if (active->rows[k] == row)
            return true;
    return false;
}

/* How far the step is past a row, and in `scale` what makes the row's normal a unit vector. */
static double breach_of(const anneal_quadratic *program, int32_t row, const double *x,
                        const double *step, double *scale) {
    const anneal_box *box = program->box;
    const int32_t size = box->axis_count;
    if (row >= box->constraint_count) {
        const int32_t i = row - box->constraint_count;
        const double above = step[i] - (box->axes[i].high - x[i]) / box->axes[i].range;
        const double below = (box->axes[i].low - x[i]) / box->axes[i].range - step[i];
        *scale = above > below ? 1 : -1;
        return fmax(above, below);
    }
    const double *normal = anneal_row(program->jacobian, row, size);
    const double value = program->constants[row] + anneal_dot(normal, step, size);
    const double length = sqrt(anneal_dot(normal, normal, size));
    *scale = (is_equality(box, row) && value < 0 ? -1 : 1) / length;
    return length > 0 ? value * *scale : 0;
}

/* Puts the most broken row just past the active ones, and returns its breach, or 0. */
static double choose_row(anneal_quadratic *program, active_set *active, const double *x,
                         const double *step) {
    const anneal_box *box = program->box;
    const int32_t size = box->axis_count;
    const int32_t slot = active->count;
    const double negligible = NEGLIGIBLE_BREACH * sqrt(anneal_dot(step, step, size));
    double worst = 0;
    for (int32_t row = 0; row < box->constraint_count + size; row++) {
        double scale = 0;
        const double breach = breach_of(program, row, x, step, &scale);
        if (breach > worst && breach > negligible && !is_active(active, row)) {
            worst = breach;
            active->rows[slot] = row;
            active->scales[slot] = scale;
        }
    }
    if (worst == 0)
        return 0;
    const int32_t row = active->rows[slot];
    double *normal = anneal_row(program->normals, slot, size);
    double *image = anneal_row(program->images, slot, size);
    anneal_fill(normal, 0, size);
    if (row < box->constraint_count)
        anneal_add_scaled(normal, active->scales[slot], anneal_row(program->jacobian, row, size),
                          size);
    else
        normal[row - box->constraint_count] = active->scales[slot];
    memcpy(image, normal, (size_t)size * sizeof *image);
    anneal_curvature_apply(program->curvature, image);
    program->duals[slot] = 0;
    return worst;
}

/* Extends the factor to this slot. Returns the squared pivot, or 0 for a dependent normal. */
static double factorise_slot(anneal_quadratic *program, int32_t slot) {
    const int32_t size = program->box->axis_count;
    const double *image = anneal_row(program->images, slot, size);
    double *row = anneal_row(program->factor, slot, program->capacity + 1);
    for (int32_t k = 0; k < slot; k++) {
        const double *earlier = anneal_row(program->factor, k, program->capacity + 1);
        const double product = anneal_dot(anneal_row(program->normals, k, size), image, size);
        row[k] = (product - anneal_dot(row, earlier, k)) / earlier[k];
    }
    const double whole = anneal_dot(anneal_row(program->normals, slot, size), image, size);
    const double pivot = whole - anneal_dot(row, row, slot);
    row[slot] = sqrt(fmax(pivot, DEPENDENT * whole));
    return pivot > DEPENDENT * whole && slot < size ? pivot : 0;
}

/* How the duals and the step fall as the joining row's dual rises, with the active rows held. */
static void find_path(anneal_quadratic *program, int32_t slot) {
    const int32_t size = program->box->axis_count;
    const int32_t width = program->capacity + 1;
    double *shifts = program->shifts;
    memcpy(shifts, anneal_row(program->factor, slot, width), (size_t)slot * sizeof *shifts);
    memcpy(program->path, anneal_row(program->images, slot, size), (size_t)size * sizeof(double));
    for (int32_t k = slot - 1; k >= 0; k--) {
        const double *row = anneal_row(program->factor, k, width);
        shifts[k] /= row[k];
        anneal_add_scaled(shifts, -shifts[k], row, k);
        anneal_add_scaled(program->path, -shifts[k], anneal_row(program->images, k, size), size);
    }
}

static void drop(anneal_quadratic *program, active_set *active, int32_t slot) {
    const int32_t size = program->box->axis_count;
    const size_t bytes = (size_t)(active->count - slot) * (size_t)size * sizeof(double);
    memmove(anneal_row(program->normals, slot, size), anneal_row(program->normals, slot + 1, size),
            bytes);
    memmove(anneal_row(program->images, slot, size), anneal_row(program->images, slot + 1, size),
            bytes);
    for (int32_t k = slot; k < active->count; k++) {
        active->rows[k] = active->rows[k + 1];
        active->scales[k] = active->scales[k + 1];
        program->duals[k] = program->duals[k + 1];
    }
    active->count--;
    for (int32_t k = slot; k < active->count; k++)
        factorise_slot(program, k);
}

/* Moves the step onto the chosen row, dropping those that no longer hold it back. */
static bool enforce(anneal_quadratic *program, active_set *active, double breach, double *step) {
    for (;;) {
        const int32_t slot = active->count;
        const double pivot = factorise_slot(program, slot);
        find_path(program, slot);
        double length = pivot > 0 ? breach / pivot : (double)INFINITY;
        int32_t blocking = -1;
        for (int32_t k = 0; k < slot; k++)
            if (!is_equality(program->box, active->rows[k]) && program->shifts[k] > 0 &&
                program->duals[k] / program->shifts[k] < length) {
                length = program->duals[k] / program->shifts[k];
                blocking = k;
            }
        if (!isfinite(length))
            return false;
        anneal_add_scaled(program->duals, -length, program->shifts, slot);
        program->duals[slot] += length;
        if (pivot > 0)
            anneal_add_scaled(step, -length, program->path, program->box->axis_count);
        if (blocking < 0)
            return true;
        breach -= length * pivot;
        drop(program, active, blocking);
    }
}

bool anneal_quadratic_solve(anneal_quadratic *program, const double *x, double *step) {
    const anneal_box *box = program->box;
    anneal_curvature_apply(program->curvature, step);
    for (int32_t i = 0; i < box->axis_count; i++)
        step[i] = -step[i];
    active_set active = {0};
    for (int32_t round = 0; round < 3 * program->capacity + 20; round++) {
        const double breach = choose_row(program, &active, x, step);
        if (breach == 0)
            break;
        if (!enforce(program, &active, breach, step))
            return false;
        if (active.count == program->capacity)
            break;
        active.count++;
    }
    anneal_fill(program->multipliers, 0, box->constraint_count);
    for (int32_t k = 0; k < active.count; k++)
        if (active.rows[k] < box->constraint_count)
            program->multipliers[active.rows[k]] = program->duals[k] * active.scales[k];
    return true;
}
