/* The tests that need Linux and glibc: memory that runs out, a malloc that must not be called, and threads. */

#ifdef __linux__
#define _GNU_SOURCE
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "harness.h"

struct product {
    mpz_t a, b, r;
};

static void multiply(void *context) {
    struct product *p = context;
    ON(OURS, mpz_mul)(p->r, p->a, p->b);
}

/* Scratch comes from the kernel. When that fails, the client's allocator is the one to end the call. */
static void no_scratch(void) {
    enum { BITS = 64 << 20 };
    struct product p;
    REF(mpz_inits)(p.a, p.b, NULL), REF(mpz_init2)(p.r, 2 * BITS + 128);
    REF(mpz_setbit)(p.a, BITS), REF(mpz_sub_ui)(p.a, p.a, 1), REF(mpz_sub_ui)(p.b, p.a, 2);

    unsigned long pages = 0;
    FILE *usage = fopen("/proc/self/statm", "r");
    EXPECT(usage && fscanf(usage, "%lu", &pages) == 1 && !fclose(usage));
    struct rlimit old;
    getrlimit(RLIMIT_AS, &old);
    EXPECT(!setrlimit(RLIMIT_AS, &(struct rlimit){pages * sysconf(_SC_PAGESIZE) + (1 << 20), old.rlim_max}));
    const enum ending ending = attempt(multiply, &p);
    setrlimit(RLIMIT_AS, &old);
    EXPECT(ending == REFUSED_MEMORY);

    ON(OURS, mpz_mul_ui)(p.r, p.a, 1);
    EXPECT(same_integer(p.r, p.a));
    REF(mpz_clears)(p.a, p.b, p.r, NULL);
}

void *__libc_malloc(size_t);
static bool is_malloc_banned;

/* GCL's own malloc collects garbage, which moves the operands, and may jump out. */
void *malloc(size_t size) {
    if (is_malloc_banned) is_malloc_banned = false, leave_attempt(REFUSED_MEMORY);
    return __libc_malloc(size);
}

static void no_malloc(void) {
    struct product p;
    const unsigned long bits = 1ul << (10 + below(12));
    REF(mpz_inits)(p.a, p.b, NULL), REF(mpz_init2)(p.r, 2 * bits + 128);
    REF(mpz_setbit)(p.a, bits), REF(mpz_sub_ui)(p.a, p.a, 1), REF(mpz_sub_ui)(p.b, p.a, 2);
    is_malloc_banned = true;
    const enum ending ending = attempt(multiply, &p);
    is_malloc_banned = false;
    EXPECT(ending == RETURNED);
    REF(mpz_clears)(p.a, p.b, p.r, NULL);
}

static void read_integer(void *stream) {
    mpz_t x;
    ON(OURS, mpz_init)(x), ON(OURS, mpz_inp_str)(x, stream, 10), ON(OURS, mpz_clear)(x);
}

static void *if_unlocked(void *stream) { return ftrylockfile(stream) ? NULL : (funlockfile(stream), stream); }

/* A jump out of the allocator leaves the stream free for other threads. */
static void no_lock_left(void) {
    static char digits[100000];
    FILE *stream = fmemopen(memset(digits, '7', sizeof digits), sizeof digits, "r");
    allocations_until_refusal = 1;
    EXPECT(attempt(read_integer, stream) == REFUSED_MEMORY);
    pthread_t other;
    void *found = NULL;
    EXPECT(!pthread_create(&other, NULL, if_unlocked, stream) && !pthread_join(other, &found) && found);
    fclose(stream);
}

FAMILY(memory) {
    start("no_lock_left");
    if (next()) no_lock_left();
    start("no_malloc");
    for (int i = 0; i < 30 && next(); i++) no_malloc();
    start("no_scratch");
    if (next()) no_scratch();
}

enum { LINES = 3000 };

static void *print_lines(void *stream) {
    mpz_t x;
    const mp_limb_t limb = 7;
    REF(mpz_roinit_n)(x, &limb, 1);
    for (int line = 0; line < LINES; line++) ON(OURS, gmp_fprintf)(stream, "<%s %d %Zd>\n", "ab", 5, x);
    return NULL;
}

/* A stream whose writes give up the CPU, so that a line written in pieces is sure to be torn. */
static ssize_t write_slowly(void *copy, const char *bytes, size_t len) {
    sched_yield();
    return fwrite(bytes, 1, len, copy);
}

FAMILY(threads) {
    start("gmp_fprintf_on_threads");
    if (!next()) return;
    char *text;
    size_t len;
    FILE *copy = open_memstream(&text, &len);
    FILE *stream = fopencookie(copy, "w", (cookie_io_functions_t){.write = write_slowly});
    pthread_t other;
    setbuf(stream, NULL);
    EXPECT(!pthread_create(&other, NULL, print_lines, stream));
    print_lines(stream), pthread_join(other, NULL), fclose(stream), fclose(copy);
    static const char line[] = "<ab 5 7>\n";
    EXPECT(len == 2 * LINES * strlen(line));
    for (size_t at = 0; at < len && !has_failed(); at += strlen(line)) EXPECT(!strncmp(text + at, line, strlen(line)));
    free(text);
}
#endif
