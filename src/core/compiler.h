/* What we ask of the compiler beyond C11. */
#ifndef ANNEAL_CORE_COMPILER_H
#define ANNEAL_CORE_COMPILER_H

#include <stdint.h> /* brings __GLIBC__ */

#define ANNEAL_INLINE static inline __attribute__((always_inline))
#define ANNEAL_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define ANNEAL_PRINTF(text, first) __attribute__((format(printf, text, first)))
#define ANNEAL_COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Compiles a static function for several instruction sets and picks one at load time. All give
 * the same bits, because the build forbids fused multiply-add. The resolver would run before
 * ThreadSanitizer is ready, and under AddressSanitizer the clones only slow the build. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12 &&          \
    !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
#define ANNEAL_VECTORISED                                                                          \
    __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define ANNEAL_VECTORISED
#endif

#endif
