/* mpz_inits and mpz_clears, which are C because stable Rust cannot define a variadic function. */

#include <stdarg.h>
#include <stddef.h>

struct integer;
void __gmpz_init(struct integer *x);
void __gmpz_clear(struct integer *x);

static void for_each(void (*action)(struct integer *), struct integer *x, va_list rest) {
    for (; x != NULL; x = va_arg(rest, struct integer *)) action(x);
}

void __gmpz_inits(struct integer *first, ...) {
    va_list rest;
    va_start(rest, first);
    for_each(__gmpz_init, first, rest);
    va_end(rest);
}

void __gmpz_clears(struct integer *first, ...) {
    va_list rest;
    va_start(rest, first);
    for_each(__gmpz_clear, first, rest);
    va_end(rest);
}
