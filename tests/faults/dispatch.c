/* The choice of backend, on whatever CPU this runs. */

#include <inttypes.h>
#include <stdio.h>

#include "faults.h"

static uint64_t hash_of_all_results(void) {
    uint64_t sum = 0;
    for (size_t n = 1; n < 500; n = 3 * n + 1) {
        struct job job = job_new(n);
        for (size_t operation = 0; operation < operation_count; operation++)
            sum += perform(operation, &job);
        job_free(job);
    }
    return sum;
}

/* The backend chosen at first use runs, and so does each other that is not refused. */
void test_dispatch(void) {
    uint64_t results = hash_of_all_results();
    printf("first %s, results %016" PRIx64 "\n", lk_backend(), results);
    for (size_t backend = 0; backend < COUNT(backends); backend++)
        if (lk_set_backend(backends[backend]) == LK_OK) CHECK(hash_of_all_results() == results);
}
