/* Calls from many threads, and after `fork`. */

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#include "faults.h"

#define CALLERS 8

/* A thread that performs one operation, once and then until `stop`. */
struct caller {
    pthread_t id;
    size_t operation;
    struct job job;
    uint64_t result;
    atomic_size_t calls;
};

static struct caller callers[CALLERS];
static pthread_barrier_t gate;
static atomic_bool stop;

static void *call(void *argument) {
    struct caller *self = argument;
    pthread_barrier_wait(&gate);
    self->result = perform(self->operation, &self->job);
    for (; !stop; self->calls++) CHECK(perform(self->operation, &self->job) == self->result);
    return NULL;
}

/* Starts the callers at one moment, on the operations from `first` on. */
static void start_callers(size_t first, size_t n) {
    stop = false;
    pthread_barrier_init(&gate, NULL, CALLERS);
    for (size_t i = 0; i < CALLERS; i++) {
        callers[i] = (struct caller){.operation = (first + i) % operation_count, .job = job_new(n)};
        CHECK(pthread_create(&callers[i].id, NULL, call, &callers[i]) == 0);
    }
}

/* Stops them, and holds their results against those of a call alone. */
static void stop_callers(void) {
    stop = true;
    for (size_t i = 0; i < CALLERS; i++) pthread_join(callers[i].id, NULL);
    pthread_barrier_destroy(&gate);
    for (size_t i = 0; i < CALLERS; i++) {
        CHECK(perform(callers[i].operation, &callers[i].job) == callers[i].result);
        job_free(callers[i].job);
    }
}

static bool each_has_called(size_t times) {
    for (size_t i = 0; i < CALLERS; i++)
        if (callers[i].calls < times) return false;
    return true;
}

/* Each round is a process in which nothing has called the library yet. */
void test_first_calls(void) {
    for (size_t round = 0; round < 2 * operation_count; round++) {
        if (!in_child()) continue;
        start_callers(round, round % 2 ? 3 : 700);
        stop_callers();
        _exit(0);
    }
}

void test_settings(void) {
    for (size_t first = 0; first < operation_count; first += CALLERS) {
        start_callers(first, 1500);
        for (size_t i = 0; !each_has_called(4); i++) {
            lk_set_backend(backends[i % COUNT(backends)]);
            lk_set_threads(1 + i % 5);
            if (i % 7 == 0) lk_release_cache();
            usleep(20);
        }
        stop_callers();
    }
}

/* The child is cut off from threads that are in the middle of calls, and starts its own. */
void test_fork(void) {
    struct job job = job_new(THREADED_SIZE);
    lk_set_threads(3);
    uint64_t results[COUNT(threaded)];
    for (size_t i = 0; i < COUNT(threaded); i++) results[i] = perform(threaded[i], &job);
    start_callers(0, 3000);
    for (size_t i = 0; i < COUNT(threaded); i++) {
        if (!in_child()) continue;
        CHECK(perform(threaded[i], &job) == results[i]);
        _exit(0);
    }
    stop_callers();
    job_free(job);
}
