/* The options that shape a run's answer, as text, so that a mismatch can be named. */
#ifndef ANNEAL_ENGINE_SETTINGS_H
#define ANNEAL_ENGINE_SETTINGS_H

#include "engine/options.h"

enum {
    ANNEAL_SETTINGS_SIZE = 2048
};

/* One "name=value" line for each option that is not at its default. */
void anneal_settings_describe(const anneal_options *options, char text[ANNEAL_SETTINGS_SIZE]);

/* An input error about the checkpoint at `path`, unless the two descriptions agree. */
anneal_status anneal_settings_compare(const char *saved, const char *given, const char *path,
                                      anneal_error *error);

#endif
