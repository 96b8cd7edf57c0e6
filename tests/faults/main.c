/* Runs the tests that the arguments name, or else all, each in a process of its own. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "faults.h"

bool in_child(void) {
    fflush(stdout);
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(1200); /* A deadlock must not hang the run. */
        return true;
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child);
    if (WIFSIGNALED(status)) psignal(WTERMSIG(status), "the test ended");
    if (status != 0) _Exit(1);
    return false;
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } tests[] = {
        {"lengths", test_lengths},
        {"memory", test_memory},
        {"environment", test_environment},
        {"first-calls", test_first_calls},
        {"settings", test_settings},
        {"fork", test_fork},
        {"stack", test_stack},
        {"small-thread", test_small_thread},
        {"floating-point", test_floating_point},
        {"dispatch", test_dispatch},
    };
    int passed = 0;
    for (size_t i = 0; i < COUNT(tests); i++) {
        bool wanted = argc == 1;
        for (int k = 1; k < argc; k++) wanted |= strcmp(argv[k], tests[i].name) == 0;
        if (!wanted) continue;
        if (in_child()) {
            tests[i].run();
            exit(0);
        }
        printf("ok: %s\n", tests[i].name);
        passed++;
    }
    CHECK(passed >= argc - 1);
    return 0;
}
