/* Fingerprints that are the same on every machine. They detect accidents, not forgery.
 * Checkpoints store them, so they must never change. */
#ifndef ANNEAL_CORE_HASH_H
#define ANNEAL_CORE_HASH_H

#include <stddef.h>
#include <stdint.h>

/* Each folds more into `hash`; begin with 0. */
uint64_t anneal_hash_integer(uint64_t hash, int64_t value);
uint64_t anneal_hash_real(uint64_t hash, double value);
uint64_t anneal_hash_text(uint64_t hash, const char *text);
uint64_t anneal_hash_bytes(uint64_t hash, const void *bytes, size_t count);

/* A NULL array counts as empty. */
uint64_t anneal_hash_int32(uint64_t hash, const int32_t *values, size_t count);
uint64_t anneal_hash_int64(uint64_t hash, const int64_t *values, size_t count);
uint64_t anneal_hash_double(uint64_t hash, const double *values, size_t count);

#endif
