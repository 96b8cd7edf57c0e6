/* What a caller may bring: a small stack, another rounding mode, an older CPU. */

#include <fenv.h>
#include <inttypes.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "faults.h"

#define PAINT 0x5c

static _Alignas(4096) unsigned char stack[128 << 10];
static size_t deepest;

struct call {
    size_t operation;
    struct job job;
};

static void *measure(void *argument) {
    struct call *self = argument;
    perform(self->operation, &self->job);
    const unsigned char *lowest = stack;
    while (*lowest == PAINT) lowest++;
    size_t used = (const unsigned char *)&self - lowest;
    CHECK(used < 64 << 10);
    if (used > deepest) deepest = used;
    return NULL;
}

static void run_on_small_stack(size_t operation, size_t n) {
    struct call call = {operation, job_new(n)};
    pthread_t id;
    pthread_attr_t how;
    memset(stack, PAINT, sizeof stack);
    pthread_attr_init(&how);
    CHECK(pthread_attr_setstack(&how, stack, sizeof stack) == 0);
    CHECK(pthread_create(&id, &how, measure, &call) == 0);
    pthread_join(id, NULL);
    pthread_attr_destroy(&how);
    job_free(call.job);
}

/* On a thread with 128 KiB, a call takes under half. */
void test_stack(void) {
    static const size_t sizes[] = {1, 5, 20, 70, 250, 900, 3500};
    for (size_t backend = 0; backend < COUNT(backends); backend++) {
        if (lk_set_backend(backends[backend]) != LK_OK) continue;
        for (size_t operation = 0; operation < operation_count; operation++)
            for (size_t i = 0; i < COUNT(sizes); i++) run_on_small_stack(operation, sizes[i]);
    }
    lk_set_threads(3);
    for (size_t operation = 0; operation < operation_count; operation++)
        run_on_small_stack(operation, THREADED_SIZE);
    printf("the deepest call took %zu bytes of stack\n", deepest);
}

/* Some backends compute on doubles, whatever mode their caller has set. */
void test_rounding(void) {
    static const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    struct job job = job_new(1200);
    for (size_t operation = 0; operation < operation_count; operation++) {
        uint64_t result = perform(operation, &job);
        for (size_t i = 0; i < COUNT(modes); i++) {
            CHECK(fesetround(modes[i]) == 0);
            CHECK(perform(operation, &job) == result && fegetround() == modes[i]);
        }
        fesetround(FE_TONEAREST);
    }
    job_free(job);
}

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
