/* A call takes stack in proportion to its operands, and never much. */

#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "faults.h"

#define PAINT 0x5c

/* The bounds of docs/targets.md, by the length of the longest operand, which is 2n in a job. A
 * forced transform has the last bound at any length. */
static struct bound {
    size_t limbs;
    bool is_arithmetic;
    size_t kib, deepest;
    const char *name;
} bounds[] = {
    {8, true, 6, 0, ""},    {8, false, 12, 0, ""},        {64, true, 12, 0, ""},
    {64, false, 24, 0, ""}, {SIZE_MAX, false, 48, 0, ""},
};

static struct bound *bound_of(size_t operation, size_t n) {
    size_t limbs = describe(operation)->kind == FORCED ? SIZE_MAX : 2 * n;
    struct bound *bound = bounds;
    while (bound->limbs < limbs || (bound->is_arithmetic && operation >= arithmetic.count)) bound++;
    return bound;
}

static _Alignas(4096) unsigned char stack[128 << 10];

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
    struct bound *bound = bound_of(self->operation, self->job.n);
    if (used > bound->kib << 10) fprintf(stderr, "the call took %zu bytes of stack\n", used);
    CHECK(used <= bound->kib << 10);
    if (used > bound->deepest) bound->deepest = used, bound->name = describe(self->operation)->name;
    return NULL;
}

static void run_thread(const pthread_attr_t *how, void *start(void *), void *argument) {
    pthread_t id;
    CHECK(pthread_create(&id, how, start, argument) == 0 && pthread_join(id, NULL) == 0);
}

static void measure_all(size_t n) {
    pthread_attr_t how;
    CHECK(pthread_attr_init(&how) == 0 && pthread_attr_setstack(&how, stack, sizeof stack) == 0);
    struct call call = {0, job_new(n)};
    for (; call.operation < operation_count; call.operation++) {
        if (n > describe(call.operation)->longest) continue;
        memset(stack, PAINT, sizeof stack);
        run_thread(&how, measure, &call);
    }
    job_free(call.job);
    pthread_attr_destroy(&how);
}

/* Each halving of the threads takes a frame, so this is a long square on many. */
static void *measure_many_threads(void *unused) {
    const size_t n = 3000000;
    lk_limb *a = malloc(3 * n * sizeof *a);
    CHECK(a);
    memset(a, 0xa7, n * sizeof *a);
    lk_set_threads(256);
    CHECK(lk_sqr(a + n, a, n) == LK_OK);
    const unsigned char *lowest = stack;
    while (*lowest == PAINT) lowest++;
    size_t used = (const unsigned char *)&a - lowest;
    printf("a square on 256 threads took %zu bytes\n", used);
    CHECK(used <= bounds[COUNT(bounds) - 1].kib << 10);
    free(a);
    return unused;
}

void test_stack(void) {
    for (size_t backend = 0; backend < COUNT(backends); backend++) {
        if (lk_set_backend(backends[backend]) != LK_OK) continue;
        for (size_t n = 1; n < 5000; n += n < 40 ? 1 : n / 2) measure_all(n);
    }
    lk_set_threads(3);
    measure_all(THREADED_SIZE);
    pthread_attr_t how;
    CHECK(pthread_attr_init(&how) == 0 && pthread_attr_setstack(&how, stack, sizeof stack) == 0);
    memset(stack, PAINT, sizeof stack);
    run_thread(&how, measure_many_threads, NULL);
    pthread_attr_destroy(&how);
    for (size_t row = 0; row < COUNT(bounds); row++)
        printf("of %zu KiB, %s took %zu bytes\n", bounds[row].kib, bounds[row].name, bounds[row].deepest);
}

/* Takes the gcd, the product, the square and the digits of numbers of up to 64 limbs. */
static void *compute(void *argument) {
    struct job *job = argument;
    for (size_t an = 1; an <= 64; an++) {
        for (size_t bn = 1; bn <= an; bn++) {
            CHECK(lk_gcd(job->r, job->cap, &job->rn, job->a, an, job->b, bn) == LK_OK);
            CHECK(lk_mul(job->r, job->a, an, job->b, bn) == LK_OK);
        }
        CHECK(lk_sqr(job->r, job->a, an) == LK_OK);
        for (unsigned base = 2; base <= 36; base++)
            CHECK(lk_to_str((char *)job->r, 8 * job->cap, &job->rn, job->a, an, base) == LK_OK);
    }
    return NULL;
}

/* The system takes its own share out of such a thread's 16 KiB. */
void test_small_thread(void) {
    pthread_attr_t how;
    CHECK(pthread_attr_init(&how) == 0);
    if (pthread_attr_setstacksize(&how, 16 << 10) == EINVAL) {
        puts("NOT RUN: a thread of 16 KiB, since this system has none");
        return;
    }
    struct job job = job_new(128);
    for (size_t backend = 0; backend < COUNT(backends); backend++)
        if (lk_set_backend(backends[backend]) == LK_OK) run_thread(&how, compute, &job);
    job_free(job);
}
