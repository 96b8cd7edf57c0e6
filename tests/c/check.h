/* What the C tests share. They are valid C99 and valid C++. */

#include <limbkit.h>
#include <string.h>

#define ONES UINT64_MAX

#define CHECK(condition) ((condition) ? (void)0 : fail(__FILE__, __LINE__, #condition))
#define OK(call) CHECK((call) == LK_OK)

void fail(const char *file, int line, const char *condition);

/*
 * Exactly `n` limbs on the heap, so that valgrind sees any access past either end. They are null if
 * `n` is 0, and last until the next `free_all`.
 */
lk_limb *blank(size_t n);
lk_limb *copy(const lk_limb *a, size_t n);
/* Limbs that carry often, of which the top one is not 0. */
lk_limb *drawn(size_t n);
void free_all(void);

/* Whether the first `n` limbs are equal. */
int same(const lk_limb *a, const lk_limb *b, size_t n);
/* Whether `a` has these decimal digits. */
int spells(const lk_limb *a, size_t n, const char *digits);

void test_kernels(void);
void test_functions(void);
void test_modular(void);
void test_batches(void);
void test_primes(void);
void test_matrices(void);
void test_control(void);
void test_statuses(void);
