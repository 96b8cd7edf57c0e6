/* The files of this folder call each function of the library on a job. `run` fails if one is left out.
 *
 * A file lists its operations as `X(name, kind, longest, length, call)`, where `kind` and `longest`
 * are those of `struct operation`. The result has `length` limbs, unless the call sets `*rn`. A call
 * may use the job's fields by their names, and `answer` for a result that is an `int`. */

#include <string.h>

#include "../faults.h"

#define ANY SIZE_MAX

/* Returns from the function if the call fails. */
#define TRY(call)                                                     \
    do {                                                              \
        lk_status failure = (call);                                   \
        if (failure != LK_OK) return failure;                         \
    } while (0)

#define FUNCTION(name, kind, longest, length, call)                   \
    static lk_status run_##name(struct job *job) {                    \
        size_t n = job->n, cap = job->cap, *rn = &job->rn;            \
        lk_limb *r = job->r;                                          \
        const lk_limb *a = job->a, *b = job->b;                       \
        int value = 0, *answer = &value;                              \
        (void)n, (void)cap, (void)a, (void)b, (void)answer;           \
        *rn = length, *r = 0;                                         \
        TRY(call);                                                    \
        *r += value;                                                  \
        return LK_OK;                                                 \
    }

#define ENTRY(name, kind, longest, length, call) {#name, kind, longest, run_##name},

#define FAMILY(family_name)                                           \
    OPERATIONS(FUNCTION)                                              \
    static const struct operation operations[] = {OPERATIONS(ENTRY)}; \
    const struct family family_name = {operations, COUNT(operations)};
