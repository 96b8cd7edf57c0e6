/* What differs between Linux and Windows. */

#include <signal.h>
#include <stdlib.h>

#include "harness.h"

#ifdef _WIN32
#include <windows.h>

void *open_library(const char *path) { return LoadLibraryA(path); }
void *find_symbol(void *library, const char *name) { return (void *)GetProcAddress(library, name); }

/* Windows' tmpfile writes in the root of the drive. */
FILE *temporary_file(void) {
    char *const name = _tempnam(NULL, "differential");
    FILE *const file = fopen(name, "w+bTD");
    free(name);
    return file;
}

FILE *temporary_stream(void) { return temporary_file(); }

static void (*wanted)(int);

/* Windows forgets a handler when it calls it. */
static void on_signal(int number) { signal(number, on_signal), wanted(number); }

void catch_signals(void (*handler)(int)) {
    wanted = handler;
    signal(SIGFPE, on_signal), signal(SIGSEGV, on_signal), signal(SIGABRT, on_signal);
}
#else
#include <dlfcn.h>

void *open_library(const char *path) { return dlopen(path, RTLD_NOW | RTLD_LOCAL); }
void *find_symbol(void *library, const char *name) { return dlsym(library, name); }
FILE *temporary_file(void) { return tmpfile(); }
FILE *temporary_stream(void) { return fmemopen(NULL, MOST_TEXT, "w+"); }

void catch_signals(void (*handler)(int)) {
    const struct sigaction action = {.sa_handler = handler, .sa_flags = SA_NODEFER};
    sigaction(SIGFPE, &action, NULL), sigaction(SIGSEGV, &action, NULL), sigaction(SIGABRT, &action, NULL);
}
#endif
