/* What a program on Windows needs of either library: the variables, streams, threads and the ways that a call ends. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#define EXPECT(condition) ((condition) ? (void)0 : (printf("line %d: %s\n", __LINE__, #condition), exit(1)))

/* The static library has functions of these names for its own use. */
int put, text_init, rust_eh_personality;

static void variables(void) {
    gmp_randstate_t state;
    EXPECT(!strcmp(gmp_version, "6.3.0") && mp_bits_per_limb == 64 && gmp_errno == 0);
    gmp_randinit(state, GMP_RAND_ALG_LC, 129ul);
    EXPECT(gmp_errno == GMP_ERROR_INVALID_ARGUMENT);
}

/* The program's own stream, in text mode, turns the line's end into two bytes. The counts do not show that. */
static void text_stream(mpz_ptr x) {
    char bytes[8] = "";
    FILE *file = fopen("text", "w");
    EXPECT(gmp_fprintf(file, "\n%Zd", x) == 3 && !fclose(file));
    EXPECT(fread(bytes, 1, 7, file = fopen("text", "rb")) == 4 && !strcmp(bytes, "\r\n42") && !fclose(file));
    mpz_set_ui(x, 0);
    EXPECT(mpz_inp_str(x, file = fopen("text", "r"), 10) == 3 && mpz_cmp_ui(x, 42) == 0 && !fclose(file));
}

/* This takes scratch from the system, and threads if LIMBKIT_THREADS allows. */
static void long_square(mpz_ptr x) {
    enum { BITS = 1 << 26 };
    mpz_set_ui(x, 0), mpz_setbit(x, BITS), mpz_fdiv_q_ui(x, x, 7);
    const unsigned long long rest = mpz_fdiv_ui(x, 4294967291);
    mpz_mul(x, x, x);
    EXPECT(mpz_fdiv_ui(x, 4294967291) == rest * rest % 4294967291);
}

int main(int argc, char **argv) {
    mpz_t x;
    mpz_init_set_ui(x, 42);
    if (argc > 1 && !strcmp(argv[1], "divide")) return mpz_tdiv_q_ui(x, x, 0), 0;
    if (argc > 1) {
        void *(*allocate)(size_t);
        mp_get_memory_functions(&allocate, NULL, NULL);
        return allocate((size_t)1 << 62), 0;
    }
    variables(), text_stream(x), long_square(x);
    mpz_clear(x);
}
