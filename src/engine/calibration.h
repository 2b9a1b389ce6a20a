/* Temperatures from a sample of the changes in cost that the moves propose. */
#ifndef ANNEAL_ENGINE_CALIBRATION_H
#define ANNEAL_ENGINE_CALIBRATION_H

#include "engine/walker.h"

/* Whether neither the user nor the problem has said enough. */
bool anneal_needs_calibration(const anneal_run *run);

/* Sets the run's range of temperatures. Every sample is undone, and counts as a step. */
void anneal_calibrate(anneal_run *run, anneal_walker *walker);

#endif
