/* Test programs are linked with --wrap, so that the library's allocations come through here. */
#include "support/support.h"

#include <stdatomic.h>

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker dictates these names */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__real_aligned_alloc(size_t alignment, size_t size);

static atomic_long countdown;

static bool must_fail(void) {
    return countdown > 0 && atomic_fetch_sub(&countdown, 1) == 1;
}

void *__wrap_malloc(size_t size) {
    return must_fail() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    return must_fail() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    return must_fail() ? NULL : __real_realloc(block, size);
}

void *__wrap_aligned_alloc(size_t alignment, size_t size) {
    return must_fail() ? NULL : __real_aligned_alloc(alignment, size);
}
/* NOLINTEND(bugprone-reserved-identifier) */

/* LeakSanitizer finds what a failure leaves behind. */
void test_each_allocation_failing(anneal_status (*job)(void *data, anneal_error *error),
                                  void *data) {
    for (long failing = 1;; failing++) {
        anneal_error error = ANNEAL_ERROR_INIT;
        countdown = failing;
        const anneal_status status = job(data, &error);
        const bool has_failed = atomic_exchange(&countdown, 0) <= 0;
        if (!has_failed) {
            ck_assert_msg(status == ANNEAL_OK, "with enough memory: %s", error.message);
            ck_assert_msg(failing > 1, "the job allocates nothing");
            return;
        }
        if (status != ANNEAL_ERROR_MEMORY)
            ck_abort_msg("allocation %ld failed, yet the status is %d: %s", failing, status,
                         error.message);
    }
}
