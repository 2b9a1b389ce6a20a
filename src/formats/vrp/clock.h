/* Times of day as spreadsheets write them. */
#ifndef ANNEAL_FORMATS_VRP_CLOCK_H
#define ANNEAL_FORMATS_VRP_CLOCK_H

#include "formats/text/token.h"

/* Reads "8:30", "08:30:15", "8:30 PM" or "8am" as minutes. Hours may run past 24. */
bool anneal_parse_clock(anneal_token text, double *minutes);

#endif
