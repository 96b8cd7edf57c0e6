/* Fails each allocation in turn. The linker's `--wrap` sends the library's calls here. */

#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "faults.h"

void *__real_calloc(size_t count, size_t bytes);
void *__real_realloc(void *block, size_t bytes);
int __real_posix_memalign(void **block, size_t alignment, size_t bytes);
int __real_pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);

/* Requests are counted from 0. Those from `first_refused` to `last_refused` fail. */
static atomic_size_t requests, live, threads_asked;
static size_t first_refused = SIZE_MAX, last_refused;
static bool threads_refused;

static bool granted(void) {
    size_t number = requests++;
    return number < first_refused || number > last_refused;
}

static void *counted(void *block) {
    live += block != NULL;
    return block;
}

void *__wrap_malloc(size_t bytes) { return granted() ? counted(__real_malloc(bytes)) : NULL; }

void *__wrap_calloc(size_t count, size_t bytes) {
    return granted() ? counted(__real_calloc(count, bytes)) : NULL;
}

void *__wrap_realloc(void *block, size_t bytes) {
    if (block == NULL) return __wrap_malloc(bytes);
    return granted() ? __real_realloc(block, bytes) : NULL;
}

int __wrap_posix_memalign(void **block, size_t alignment, size_t bytes) {
    int error = granted() ? __real_posix_memalign(block, alignment, bytes) : ENOMEM;
    live += error == 0;
    return error;
}

void __wrap_free(void *block) {
    live -= block != NULL;
    __real_free(block);
}

int __wrap_pthread_create(pthread_t *id, const pthread_attr_t *how, void *(*start)(void *), void *with) {
    threads_asked++;
    return threads_refused ? EAGAIN : __real_pthread_create(id, how, start, with);
}

/* Returns the number of allocations that the operation makes. */
static size_t fail_each(size_t operation, struct job *job) {
    lk_release_cache();
    size_t live_before = live;
    requests = 0;
    uint64_t inputs = hash_of_inputs(job), result = perform(operation, job);
    size_t count = requests;
    lk_release_cache();

    /* Each fails alone, and then with all that follow it. */
    for (size_t i = 0; i < 2 * count; i++) {
        requests = 0;
        first_refused = i / 2;
        last_refused = i % 2 ? SIZE_MAX : i / 2;
        lk_status status = attempt(operation, job);
        first_refused = SIZE_MAX;
        /* A call may also find a way that does without the memory. */
        CHECK(status == LK_ERR_NO_MEMORY || (status == LK_OK && hash_of_result(job) == result));
        CHECK(hash_of_inputs(job) == inputs);
        if (i % 2) CHECK(perform(operation, job) == result);
        lk_release_cache();
        CHECK(live == live_before);
    }
    return count;
}

void test_memory(void) {
    static const size_t sizes[] = {1, 40, 300, 2000};
    size_t failures = 0;
    for (size_t operation = 0; operation < operation_count; operation++) {
        size_t count = 0;
        for (size_t i = 0; i < COUNT(sizes); i++) {
            struct job job = job_new(sizes[i]);
            count += fail_each(operation, &job);
            job_free(job);
        }
        if (describe(operation)->kind != MAY_ALLOCATE) CHECK((count > 0) == (describe(operation)->kind != NO_HEAP));
        failures += count;
    }

    /* Threads may find no memory too. Where they cannot be started, the work goes on. */
    struct job job = job_new(THREADED_SIZE);
    lk_set_threads(3);
    for (size_t i = 0; i < COUNT(threaded); i++) {
        uint64_t result = perform(threaded[i], &job);
        failures += fail_each(threaded[i], &job);
        threads_asked = 0;
        threads_refused = true;
        CHECK(perform(threaded[i], &job) == result && threads_asked > 0);
        threads_refused = false;
    }
    job_free(job);
    printf("%zu allocations failed in turn\n", failures);
}

/* The first call reads its settings from the environment, and needs no memory for that. */
void test_environment(void) {
    CHECK(setenv("LIMBKIT_BACKEND", "portable", 1) == 0 && setenv("LIMBKIT_THREADS", "5", 1) == 0);
    first_refused = 0, last_refused = SIZE_MAX;
    CHECK(strcmp(lk_backend(), "portable") == 0 && lk_threads() == 5);
}
