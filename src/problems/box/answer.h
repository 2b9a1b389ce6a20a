/* From an evaluated point to a result. */
#ifndef ANNEAL_PROBLEMS_BOX_ANSWER_H
#define ANNEAL_PROBLEMS_BOX_ANSWER_H

#include "spaces/box/sample.h"

/* `rounding` is a residual that is too small to tell from a root. */
anneal_status anneal_box_answer(const anneal_box *box, const anneal_sample *sample, double rounding,
                                anneal_result **result, anneal_error *error);

#endif
