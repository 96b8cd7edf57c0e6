/* The mpz functions whose arguments are integers, words and doubles. */

#include <string.h>

#include "harness.h"

/* The most limbs in an operand. The first is past every buffer on the stack. */
enum { LONG = 450, MEDIUM = 40, SHORT = 4 };

/* The position of the last integer. */
static size_t last(const struct arguments *a) {
    size_t i = MOST_ARGUMENTS - 1;
    while (!a->z[i]) i--;
    return i;
}

/* Makes the dividend a multiple of the divisor, which is the last argument. */
static bool exact(struct arguments *a) {
    const size_t i = last(a);
    REF(mpz_mul)(a->z[i - 1], a->z[i - 1], a->z[i]);
    return mpz_sgn(a->z[i]) != 0;
}

static bool exact_ui(struct arguments *a) {
    REF(mpz_mul_ui)(a->z[last(a)], a->z[last(a)], a->u[last(a) + 1]);
    return true;
}

static bool often_exact(struct arguments *a) { return below(3) || (exact(a), true); }
static bool often_exact_ui(struct arguments *a) { return below(3) || exact_ui(a); }

static bool often_congruent(struct arguments *a) {
    if (below(2)) return true;
    if (a->z[2]) REF(mpz_mul)(a->z[0], a->z[0], a->z[2]);
    else if (a->z[1]) REF(mpz_mul_2exp)(a->z[0], a->z[0], a->u[2]);
    else REF(mpz_mul_ui)(a->z[0], a->z[0], a->u[2]);
    if (a->z[1]) REF(mpz_add)(a->z[0], a->z[0], a->z[1]);
    else REF(mpz_add_ui)(a->z[0], a->z[0], a->u[1]);
    return true;
}

/* Often leaves just one bit that differs. Modulo a long power of two, both operands are then long, of any signs. */
static bool nearly_congruent(struct arguments *a) {
    if (a->z[2] && below(3) == 0) REF(mpz_mul_2exp)(a->z[2], a->z[2], below(200));
    if (!a->z[2] && below(2)) a->u[2] = draw_place(a->z[1]) + below(2) * below(130);
    often_congruent(a);
    if (below(2)) REF(mpz_combit)(a->z[0], below(1 + (a->z[2] ? draw_place(a->z[2]) : a->u[2] + below(2))));
    if (below(2)) REF(mpz_swap)(a->z[0], a->z[1]);
    return true;
}

/* Puts the count of bits where the last integer's ones start or end. */
static bool at_an_end(struct arguments *a) { return a->u[last(a) + 1] = draw_place(a->z[last(a)]), true; }

/* A short exponent, and a modulus that is often a power of two, or about as long as the plain power. */
static bool short_exponent(struct arguments *a) {
    const unsigned long exponent = below(2) ? below(5) : below(2 << below(13));
    if (below(2)) REF(mpz_set_si)(a->z[1], (int64_t)draw_limb() >> below(64));
    const mp_bitcnt_t bits = REF(mpz_sizeinbase)(a->z[1], 2) * exponent % 2000;
    if (below(2)) {
        REF(mpz_set_si)(a->z[3], below(2) ? 1 - 2 * (long)below(2) : (long)below(15) - 7);
        REF(mpz_mul_2exp)(a->z[3], a->z[3], bits - below(bits < 3 ? 1 : 3));
        REF(mpz_add_ui)(a->z[3], a->z[3], below(2) * below(3));
    }
    if (a->z[2]) REF(mpz_set_ui)(a->z[2], exponent);
    else a->u[2] = exponent;
    return true;
}

/* The result has about two limbs, which is the most that is found without asking for its length. */
static bool binomial_of_two_limbs(struct arguments *a) {
    const unsigned long n = below(2) ? 64 + below(8) : draw_long() | 64;
    const unsigned long k = n < 72 ? below(n) : 128 / (64 - __builtin_clzll(n)) + below(3) - 1;
    return a->u[1] = n, a->u[2] = below(2) ? k : n - k, true;
}

/* Often makes the last integer a power, by the degree after it if there is one, or next to a power. */
static bool often_power(struct arguments *a) {
    const mpz_ptr x = a->z[last(a)];
    const unsigned long degree = a->u[last(a) + 1];
    if (below(2)) REF(mpz_pow_ui)(x, x, degree ? degree : 2 + below(2) * below(6));
    if (below(4) == 0) REF(mpz_sub_ui)(x, x, 1);
    return true;
}

static bool often_common_factor(struct arguments *a) {
    const size_t i = last(a);
    const mp_limb_t factor = below(2) ? 1 : draw_limb();
    REF(mpz_mul_ui)(a->z[i], a->z[i], factor), REF(mpz_mul_ui)(a->z[i - 1], a->z[i - 1], factor);
    return often_exact(a);
}

/* GMP may write the result even where there is no inverse. */
static bool invertible(struct arguments *a) {
    mpz_t inverse;
    REF(mpz_init)(inverse);
    const bool exists = REF(mpz_invert)(inverse, a->z[1], a->z[2]);
    EXPECT(exists || !ON(OURS, mpz_invert)(inverse, a->z[1], a->z[2]));
    REF(mpz_clear)(inverse);
    return exists;
}

/* GMP 6.3 finds a factor that is not there in a few numbers, such as 2^128 - 1 in 2^129 - 1. So our result must also
   multiply back, and is compared with GMP's only where that does. */
static bool often_repeated_factor(struct arguments *a) {
    for (int i = below(6); i > 0; i--) exact(a);
    if (below(50) == 0) {
        REF(mpz_set_str)(a->z[1], "1ffffffffffffffffffffffffffffffff", 16);
        REF(mpz_tdiv_q_2exp)(a->z[2], a->z[1], 1);
    }
    if (mpz_sgn(a->z[2]) == 0) return true;
    bool multiplies_back[2];
    mpz_t rest, power;
    REF(mpz_init)(rest), REF(mpz_init)(power);
    for (enum side side = REFERENCE; side <= OURS; side++) {
        REF(mpz_pow_ui)(power, a->z[2], ON(side, mpz_remove)(rest, a->z[1], a->z[2]));
        REF(mpz_mul)(rest, rest, power);
        multiplies_back[side] = same_integer(rest, a->z[1]);
    }
    REF(mpz_clear)(rest), REF(mpz_clear)(power);
    EXPECT(multiplies_back[OURS]);
    return multiplies_back[REFERENCE];
}

static bool mostly_odd_modulus(struct arguments *a) {
    if (below(8)) REF(mpz_abs)(a->z[2], a->z[2]), REF(mpz_setbit)(a->z[3], 0);
    return true;
}

static bool often_prime(struct arguments *a) {
    if (below(2)) REF(mpz_nextprime)(a->z[0], a->z[0]);
    a->u[1] = 15 + below(15);
    return true;
}

static bool odd_and_often_prime(struct arguments *a) {
    REF(mpz_abs)(a->z[0], a->z[0]), REF(mpz_setbit)(a->z[0], 0);
    return REF(mpz_cmp_ui)(a->z[0], 7) > 0 && often_prime(a);
}

static bool any_base(struct arguments *a) { return a->u[1] = 2 + below(61), true; }
static bool step_above_0(struct arguments *a) { return a->u[2] > 0; }
static bool small_base(struct arguments *a) { return REF(mpz_set_si)(a->z[1], below(3) - 1), true; }

static const struct {
    const char *names, *signature;
    size_t most_limbs;
    bool (*adjust)(struct arguments *);
} table[] = {
    {"set neg abs com", "v:Zz", LONG, NULL},
    {"set_ui set_si", "v:Zu", SHORT, NULL},
    {"set_d", "v:Zd", SHORT, NULL},
    {"swap", "v:ZZ", SHORT, NULL},
    {"realloc2", "v:Zb", MEDIUM, NULL},
    {"realloc", "v:Ze", MEDIUM, NULL},
    {"get_ui get_si popcount", "l:z", MEDIUM, NULL},
    {"size", "w:z", MEDIUM, NULL},
    {"get_d", "d:z", MEDIUM, NULL},
    {"getlimbn", "w:zu", MEDIUM, NULL},
    {"sizeinbase", "w:zu", LONG, any_base},
    {"fits_ulong_p fits_uint_p fits_ushort_p fits_slong_p fits_sint_p fits_sshort_p", "t:z", 2, NULL},
    {"cmp cmpabs", "c:zz", MEDIUM, NULL},
    {"cmp_ui cmp_si cmpabs_ui", "c:zu", 2, NULL},
    {"cmp_d cmpabs_d", "c:zd", MEDIUM, NULL},
    {"add sub mul addmul submul and ior xor", "v:Zzz", LONG, NULL},
    {"add_ui sub_ui mul_ui mul_si addmul_ui submul_ui lcm_ui", "v:Zzu", LONG, NULL},
    {"ui_sub", "v:Zuz", MEDIUM, NULL},
    {"mul_2exp cdiv_q_2exp fdiv_q_2exp tdiv_q_2exp cdiv_r_2exp fdiv_r_2exp tdiv_r_2exp", "v:Zzb", MEDIUM, NULL},
    {"cdiv_q_2exp fdiv_q_2exp tdiv_q_2exp cdiv_r_2exp fdiv_r_2exp tdiv_r_2exp", "v:Zzb", MEDIUM, at_an_end},
    {"cdiv_q fdiv_q tdiv_q cdiv_r fdiv_r tdiv_r mod", "v:Zzz", LONG, often_exact},
    {"cdiv_qr fdiv_qr tdiv_qr", "v:ZZzz", LONG, often_exact},
    {"cdiv_q_ui fdiv_q_ui tdiv_q_ui cdiv_r_ui fdiv_r_ui tdiv_r_ui", "l:Zzu", LONG, often_exact_ui},
    {"cdiv_qr_ui fdiv_qr_ui tdiv_qr_ui", "l:ZZzu", LONG, often_exact_ui},
    {"cdiv_ui fdiv_ui tdiv_ui", "l:zu", LONG, often_exact_ui},
    {"divexact", "v:Zzz", LONG, exact},
    {"divexact_ui", "v:Zzu", LONG, exact_ui},
    {"divisible_p", "t:zz", LONG, often_exact},
    {"divisible_ui_p", "t:zu", LONG, often_exact_ui},
    {"divisible_2exp_p", "t:zb", MEDIUM, NULL},
    {"divisible_2exp_p", "t:zb", MEDIUM, at_an_end},
    {"congruent_p", "t:zzz", MEDIUM, nearly_congruent},
    {"congruent_p", "t:zzz", LONG, often_congruent},
    {"congruent_ui_p", "t:zuu", MEDIUM, often_congruent},
    {"congruent_2exp_p", "t:zzb", LONG, often_congruent},
    {"congruent_2exp_p", "t:zzb", LONG, nearly_congruent},
    {"setbit clrbit combit", "v:Zb", MEDIUM, NULL},
    {"setbit clrbit combit", "v:Zb", MEDIUM, at_an_end},
    {"tstbit", "i:zb", MEDIUM, at_an_end},
    {"tstbit", "i:zb", MEDIUM, NULL},
    {"scan0 scan1", "l:zb", MEDIUM, NULL},
    {"scan0 scan1", "l:zb", MEDIUM, at_an_end},
    {"scan0 scan1", "l:zu", SHORT, NULL},
    {"tstbit divisible_2exp_p", "t:zu", SHORT, NULL},
    {"cdiv_q_2exp fdiv_q_2exp tdiv_q_2exp tdiv_r_2exp", "v:Zzu", SHORT, NULL},
    {"hamdist", "l:zz", LONG, NULL},
    {"pow_ui", "v:Zze", MEDIUM, NULL},
    {"pow_ui", "v:Zzu", SHORT, small_base},
    {"ui_pow_ui", "v:Zun", SHORT, NULL},
    {"powm", "v:Zzzz", 12, NULL},
    {"powm_ui", "v:Zzuz", MEDIUM, NULL},
    {"powm", "v:Zzzz", 12, short_exponent},
    {"powm_ui", "v:Zzuz", 12, short_exponent},
    {"powm_sec", "v:Zzzz", 12, mostly_odd_modulus},
    {"sqrt", "v:Zz", LONG, often_power},
    {"sqrtrem", "v:ZZz", LONG, often_power},
    {"root", "t:Nze", MEDIUM, often_power},
    {"root", "t:Nzu", MEDIUM, NULL},
    {"rootrem", "v:NZze", MEDIUM, often_power},
    {"perfect_square_p perfect_power_p", "t:z", MEDIUM, often_power},
    {"gcd lcm", "v:Zzz", LONG, often_common_factor},
    {"gcd_ui", "l:Nzu", MEDIUM, often_exact_ui},
    {"gcdext", "v:NZNzz", LONG, often_common_factor},
    {"invert", "t:Zzz", LONG, invertible},
    {"jacobi legendre", "i:zz", LONG, NULL},
    {"kronecker_si kronecker_ui", "i:zu", MEDIUM, NULL},
    {"si_kronecker ui_kronecker", "i:uz", MEDIUM, NULL},
    {"remove", "l:Zzz", 12, often_repeated_factor},
    {"probab_prime_p", "t:zu", 3, often_prime},
    {"millerrabin", "t:zu", 3, odd_and_often_prime},
    {"nextprime", "v:Zz", 3, NULL},
    {"fac_ui 2fac_ui primorial_ui fib_ui lucnum_ui", "v:Zn", SHORT, NULL},
    {"fib2_ui lucnum2_ui", "v:ZZn", SHORT, NULL},
    {"mfac_uiui", "v:Zne", SHORT, step_above_0},
    {"bin_uiui", "v:Znn", SHORT, NULL},
    {"bin_uiui", "v:Zue", SHORT, NULL},
    {"bin_uiui", "v:Zuu", SHORT, binomial_of_two_limbs},
    {"bin_ui", "v:Zze", SHORT, NULL},
};

FAMILY(integers) {
    for (size_t i = 0; i < COUNT(table); i++) {
        char name[32];
        int len;
        for (const char *rest = table[i].names; sscanf(rest, "%31s%n", name, &len) == 1; rest += len)
            compare_integers(name, table[i].signature, table[i].most_limbs, table[i].adjust);
    }
    if (can_compare("__gmpz_prevprime")) compare_integers("prevprime", "t:Zz", 3, NULL);
}
