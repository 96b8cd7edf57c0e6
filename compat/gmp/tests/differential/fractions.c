/* The arithmetic of mpq and mpf. A float must match GMP's in every limb, and not only to its precision. */

#include "mixed.h"

static void spoil_terms(struct operand *operands) {
    const mpq_ptr x = &operands[0].q;
    const long factor = below(50) ? (long)draw_limb() : 0;
    REF(mpz_mul_si)(mpq_numref(x), mpq_numref(x), factor), REF(mpz_mul_si)(mpq_denref(x), mpq_denref(x), factor);
}

static void sometimes_equal(struct operand *operands) {
    /* With a denominator of 0, GMP may answer from the signs alone. */
    if (operands[2].word == 0) operands[1].word = 1, REF(mpq_set_ui)(&operands[0].q, 1, 1);
    if (below(3) || operands[2].word == 0) return;
    REF(mpq_set_ui)(&operands[0].q, operands[1].word, operands[2].word), REF(mpq_canonicalize)(&operands[0].q);
}

/* Moves the first operand so near the second that the top bits of the cross products may not tell them apart. */
static void near_rational(struct operand *operands) {
    const mpq_ptr x = &operands[0].q, other = &operands[1].q;
    const mp_limb_t factor = below(2) ? 1 : draw_limb() | 1;
    REF(mpz_mul_ui)(mpq_numref(x), mpq_numref(other), factor);
    REF(mpz_mul_ui)(mpq_denref(x), mpq_denref(other), factor);
    const mpz_ptr part = below(2) ? mpq_numref(x) : mpq_denref(x);
    draw_near(part, part);
    if (mpz_sgn(mpq_denref(x)) == 0) REF(mpz_set_ui)(mpq_denref(x), 1);
    REF(mpq_canonicalize)(x);
}

static void near_floor(struct operand *operands) {
    const mpq_ptr x = &operands[0].q;
    (below(2) ? REF(mpz_fdiv_q) : REF(mpz_cdiv_q))(&operands[1].z, mpq_numref(x), mpq_denref(x));
}

/* Gives the last two operands one denominator, unless it cancels. It is often 1. */
static void same_denominator(struct operand *operands) {
    const mpq_ptr x = &operands[operands[1].variable].q, y = &operands[operands[2].variable].q;
    if (below(3) == 0) REF(mpz_set_ui)(mpq_denref(x), 1);
    REF(mpz_set)(mpq_denref(y), mpq_denref(x)), REF(mpq_canonicalize)(y);
}

FAMILY(rationals) {
    COMPARE_EACH(NULL, "v:P", "mpq_init");
    COMPARE_EACH(NULL, "v:PP0", "mpq_inits");
    COMPARE_EACH(spoil_terms, "v:Q", "mpq_canonicalize");
    COMPARE_EACH(NULL, "v:Qq", "mpq_set", "mpq_neg", "mpq_abs", "mpq_inv", "mpq_swap");
    COMPARE_EACH(NULL, "v:Qz", "mpq_set_z", "mpq_set_num", "mpq_set_den");
    COMPARE_EACH(NULL, "v:Zq", "mpq_get_num", "mpq_get_den", "mpz_set_q");
    COMPARE_EACH(NULL, "v:Quu", "mpq_set_ui", "mpq_set_si");
    COMPARE_EACH(NULL, "v:Qd", "mpq_set_d");
    COMPARE_EACH(NULL, "v:Qf", "mpq_set_f");
    COMPARE_EACH(NULL, "d:q", "mpq_get_d");
    COMPARE_EACH(NULL, "v:Qqq", "mpq_add", "mpq_sub", "mpq_mul", "mpq_div");
    COMPARE_EACH(same_denominator, "v:Qqq", "mpq_add", "mpq_sub");
    COMPARE_EACH(NULL, "v:Qqb", "mpq_mul_2exp", "mpq_div_2exp");
    COMPARE_EACH(NULL, "c:qq", "mpq_cmp", "mpq_equal");
    COMPARE_EACH(near_rational, "c:qq", "mpq_cmp");
    COMPARE_EACH(NULL, "c:qz", "mpq_cmp_z");
    COMPARE_EACH(near_floor, "c:qz", "mpq_cmp_z");
    COMPARE_EACH(sometimes_equal, "c:quu", "mpq_cmp_ui", "mpq_cmp_si");
}

static void near_limb(struct operand *operands) {
    if (below(2)) operands[1].word = REF(mpf_get_si)(&operands[0].f);
}

static void near_integer(struct operand *operands) {
    if (below(2)) REF(mpz_set_f)(&operands[1].z, &operands[0].f);
}

/* Asked to compare no bits, GMP may still compare a limb. */
static void some_bits(struct operand *operands) { operands[2].word++; }

/* Moves a float so far that a product's exponent may wrap around. */
static void move_far(struct operand *operand) {
    if (mpf_sgn(&operand->f)) operand->f._mp_exp = (long)draw() >> below(8);
}

static void far_exponent(struct operand *operands) { move_far(&operands[1]); }
static void far_exponents(struct operand *operands) { move_far(&operands[1]), move_far(&operands[2]); }

static void default_precision(struct operand *operands) {
    const mp_bitcnt_t bits = below(400);
    (void)operands;
    REF(mpf_set_default_prec)(bits), ON(OURS, mpf_set_default_prec)(bits);
}

FAMILY(floats) {
    COMPARE_EACH(default_precision, "l:", "mpf_get_default_prec");
    COMPARE_EACH(default_precision, "v:G", "mpf_init");
    COMPARE_EACH(default_precision, "v:GG0", "mpf_inits");
    COMPARE_EACH(default_precision, "v:Gf", "mpf_init_set");
    COMPARE_EACH(default_precision, "v:Gu", "mpf_init_set_ui", "mpf_init_set_si");
    COMPARE_EACH(default_precision, "v:Gd", "mpf_init_set_d");
    COMPARE_EACH(NULL, "v:Gb", "mpf_init2");
    COMPARE_EACH(NULL, "v:Fb", "mpf_set_prec");
    COMPARE_EACH(NULL, "v:Ff", "mpf_set", "mpf_swap", "mpf_neg", "mpf_abs", "mpf_sqrt");
    COMPARE_EACH(NULL, "v:Ff", "mpf_ceil", "mpf_floor", "mpf_trunc");
    COMPARE_EACH(NULL, "v:Fu", "mpf_set_ui", "mpf_set_si", "mpf_sqrt_ui");
    COMPARE_EACH(NULL, "v:Fd", "mpf_set_d");
    COMPARE_EACH(NULL, "v:Fz", "mpf_set_z");
    COMPARE_EACH(NULL, "v:Fq", "mpf_set_q");
    COMPARE_EACH(NULL, "v:Zf", "mpz_set_f");
    COMPARE_EACH(NULL, "d:f", "mpf_get_d");
    COMPARE_EACH(NULL, "d:Lf", "mpf_get_d_2exp");
    COMPARE_EACH(NULL, "l:f", "mpf_get_prec", "mpf_get_si", "mpf_get_ui");
    COMPARE_EACH(NULL, "w:f", "mpf_size");
    COMPARE_EACH(NULL, "t:f", "mpf_integer_p", "mpf_fits_ulong_p", "mpf_fits_slong_p", "mpf_fits_uint_p",
                 "mpf_fits_sint_p", "mpf_fits_ushort_p", "mpf_fits_sshort_p");
    COMPARE_EACH(NULL, "v:Fff", "mpf_add", "mpf_sub", "mpf_mul", "mpf_div", "mpf_reldiff");
    COMPARE_EACH(NULL, "v:Ffu", "mpf_add_ui", "mpf_sub_ui", "mpf_mul_ui", "mpf_div_ui");
    COMPARE_EACH(NULL, "v:Fuf", "mpf_ui_sub", "mpf_ui_div");
    COMPARE_EACH(NULL, "v:Ffe", "mpf_pow_ui");
    COMPARE_EACH(NULL, "v:Ffb", "mpf_mul_2exp", "mpf_div_2exp");
    COMPARE_EACH(far_exponent, "v:Ffu", "mpf_mul_2exp", "mpf_div_2exp");
    COMPARE_EACH(far_exponent, "d:Lf", "mpf_get_d_2exp");
    COMPARE_EACH(far_exponents, "v:Fff", "mpf_mul", "mpf_div");
    COMPARE_EACH(far_exponent, "v:Ff", "mpf_sqrt");
    COMPARE_EACH(NULL, "c:ff", "mpf_cmp");
    COMPARE_EACH(NULL, "c:fd", "mpf_cmp_d");
    COMPARE_EACH(near_integer, "c:fz", "mpf_cmp_z");
    COMPARE_EACH(near_limb, "c:fu", "mpf_cmp_ui", "mpf_cmp_si");
    COMPARE_EACH(some_bits, "t:ffb", "mpf_eq");

    /* A float whose precision is lowered keeps its limbs, and may then be its own operand. */
    static const char *const in_place[] = {"__gmpf_add", "__gmpf_sub", "__gmpf_mul", "__gmpf_div"};
    for (start("mpf_set_prec_raw"); next();) {
        mpf_t x[2], y;
        const mp_bitcnt_t bits = below(600), operation = below(COUNT(in_place)), numbers[] = {draw(), draw() | 1};
        REF(mpf_init2)(y, 600), REF(mpf_sqrt_ui)(y, numbers[1]);
        for (enum side side = REFERENCE; side <= OURS; side++) {
            ON(side, mpf_init2)(x[side], 600), ON(side, mpf_sqrt_ui)(x[side], numbers[0]);
            ON(side, mpf_set_prec_raw)(x[side], bits), ON(side, mpf_neg)(x[side], x[side]);
            ((__typeof__(&mpf_add))symbol(side, in_place[operation]))(x[side], x[side], y);
            ON(side, mpf_set_prec_raw)(x[side], 600);
        }
        EXPECT(REF(mpf_cmp)(x[REFERENCE], x[OURS]) == 0);
        const long blocks = live_blocks;
        ON(OURS, mpf_clears)(x[REFERENCE], x[OURS], y, NULL);
        EXPECT(live_blocks == blocks - 3);
    }
}
