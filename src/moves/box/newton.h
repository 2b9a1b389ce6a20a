/* A quadratic model of the function around a base point, and the steps that it suggests. With
 * constraints it is that of sequential quadratic programming (Powell, 1978). */
#ifndef ANNEAL_MOVES_BOX_NEWTON_H
#define ANNEAL_MOVES_BOX_NEWTON_H

#include "moves/box/gradient.h"
#include "moves/box/quadratic.h"

/* Lengths are in ranges of each coordinate, and costs in `unit`s, so that no scale matters. */
typedef struct anneal_newton {
    anneal_sample *base;
    anneal_gradient gradient; /* at the base */
    anneal_curvature curvature;
    anneal_quadratic program;
    double *direction;
    double *step;       /* that led to the base; zero at first */
    double *lagrangian; /* its gradient before that step */
    double *penalties;  /* on each constraint's breach */
    double *scratch;
    double unit; /* 0 until the first gradient */
} anneal_newton;

void anneal_newton_lay_out(anneal_newton *model, const anneal_box *box, anneal_slab *slab);
void anneal_newton_transfer(anneal_newton *model, anneal_archive *archive);

void anneal_newton_begin(anneal_newton *model, const anneal_sample *base);

/* Takes in a finished gradient. */
void anneal_newton_update(anneal_newton *model);

/* Forgets the curvature; the next direction is steepest descent, this long. */
void anneal_newton_forget(anneal_newton *model, double length);

/* Sets the direction and returns the merit's slope along it, which is negative if it is any use. */
double anneal_newton_aim(anneal_newton *model);

/* Bends the direction back to the curved constraints that the full step, `trial`, broke. */
bool anneal_newton_correct(anneal_newton *model, const anneal_sample *trial);

/* Aims at the nearest point that is inside every constraint by so many roundings. */
bool anneal_newton_aim_inside(anneal_newton *model, double roundings);

/* Makes `sample` the base, and returns the longest coordinate of that step. */
double anneal_newton_advance(anneal_newton *model, const anneal_sample *sample);

/* The cost with its penalties; infinite if there is none. */
double anneal_newton_merit(const anneal_newton *model, const anneal_sample *sample);

#endif
