/* Stopping a call, and following its progress. */

#include <signal.h>

#include "check.h"

enum { N = 3000 };

static lk_control *control;

struct division {
    lk_limb *q, *r, *a, *d;
    int reports, stop_at;
    double progress;
};

static lk_status divide(void *context) {
    struct division *job = (struct division *)context;
    return lk_divrem(job->q, job->r, job->a, 3 * N, job->d, N);
}

static void on_signal(int number) {
    (void)number;
    lk_control_stop(control);
}

static void watch(void *context) {
    struct division *job = (struct division *)context;
    CHECK(lk_control_progress(control) >= job->progress);
    job->progress = lk_control_progress(control);
    if (job->reports++ == job->stop_at) {
        signal(SIGTERM, on_signal);
        raise(SIGTERM);
        signal(SIGTERM, SIG_DFL);
    }
}

static lk_status run(struct division *job, int stop_at) {
    job->reports = 0, job->stop_at = stop_at, job->progress = 0;
    lk_control_reset(control);
    return lk_control_run(control, divide, watch, job);
}

void test_control(void) {
    struct division job = {blank(2 * N + 1), blank(N), drawn(3 * N), drawn(N), 0, 0, 0};
    const lk_limb *a = copy(job.a, 3 * N), *d = copy(job.d, N);
    OK(lk_control_new(&control));
    OK(run(&job, -1));
    CHECK(job.progress > 0 && lk_control_progress(control) == 1 && !lk_control_is_stopped(control));
    const lk_limb *r = copy(job.r, N);

    CHECK(run(&job, job.reports / 2) == LK_ERR_STOPPED && lk_control_is_stopped(control));
    CHECK(same(job.a, a, 3 * N) && same(job.d, d, N) && lk_control_progress(control) < 1);
    CHECK(lk_control_run(control, divide, NULL, &job) == LK_ERR_STOPPED);
    OK(divide(&job));
    CHECK(same(job.r, r, N));

    CHECK(lk_control_new(NULL) == LK_ERR_ARGUMENT);
    CHECK(lk_control_run(NULL, divide, NULL, &job) == LK_ERR_ARGUMENT);
    CHECK(lk_control_run(control, NULL, NULL, &job) == LK_ERR_ARGUMENT);
    lk_control_stop(NULL);
    lk_control_reset(NULL);
    CHECK(!lk_control_is_stopped(NULL) && lk_control_progress(NULL) == 0);
    lk_control_free(NULL);
    lk_control_free(control);
    free_all();
}
