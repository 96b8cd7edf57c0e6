/* Calls a function from the description of its arguments that mixed.h gives. */

#include "mixed.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_OPERANDS = 5, MOST_LIMBS = 220 };

struct mixed_call {
    const char *kinds;
    char returns;
    void *function;
    struct operand operands[MOST_OPERANDS];
    int64_t words[MOST_OPERANDS], result;
    double real;
};

/* All that a program could see of a call. */
struct outcome {
    char text[8 * MOST_TEXT];
    size_t len;
};

size_t read_back(FILE *stream, char text[MOST_TEXT]) {
    const size_t len = ftell(stream);
    rewind(stream);
    EXPECT(len < MOST_TEXT && fread(text, 1, len, stream) == len && !fclose(stream));
    return len;
}

void append_one_of(char *text, const char *choices) {
    size_t count = 1;
    for (const char *at = choices; *at; at++) count += *at == '|';
    for (size_t skipped = below(count); skipped > 0; skipped--) choices = strchr(choices, '|') + 1;
    strncat(text, choices, strcspn(choices, "|"));
}

void append_digits(char *text, int base, size_t most) {
    const char *symbols = base <= 36 && below(2) ? "0123456789abcdefghijklmnopqrstuvwxyz"
                                                 : "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const int run = below(2) ? 0 : base - 1, in_runs = below(3) == 0;
    text += strlen(text);
    for (size_t left = below(30) ? 1 + below(below(2) || most < 3 ? most : 3) : 0; left > 0; left--)
        *text++ = symbols[in_runs && below(12) ? run : (int)below(base)];
    *text = '\0';
}

/* 'z', 'q' or 'f' for a number, and else the kind itself. */
static char type_of(char kind) {
    return kind == 'P' ? 'q' : kind == 'G' ? 'f' : strchr("ZQF", kind) ? (char)tolower(kind) : kind;
}

/* The integers that an argument consists of. */
static int parts(char kind) { return strchr("Zz", kind) ? 1 : strchr("Qq", kind) ? 2 : 0; }

static void draw_rational(mpq_ptr x, mpq_srcptr near) {
    for (size_t i = 0; i < 2; i++) {
        const mpz_ptr part = i ? mpq_denref(x) : mpq_numref(x);
        draw_integer(part, MOST_LIMBS);
        if (near && below(2)) REF(mpz_mul)(part, part, below(2) ? mpq_denref(near) : mpq_numref(near));
    }
    if (mpz_sgn(mpq_denref(x)) == 0) REF(mpz_set_ui)(mpq_denref(x), 1);
    REF(mpq_canonicalize)(x);
    if (near && below(6) == 0) REF(mpq_set)(x, near);
}

/* A float that is near another cancels against it. */
static void draw_float(mpf_ptr x, mpf_srcptr near) {
    const size_t prec = 2 + draw_len(MOST_LIMBS);
    REF(mpf_init2)(x, 64 * (prec - 1));
    const size_t len = below(2) ? prec + below(2) : below(prec + 2);
    draw_limbs(x->_mp_d, len);
    if (len && x->_mp_d[len - 1] == 0) x->_mp_d[len - 1] = 1;
    x->_mp_size = below(2) ? (int)len : -(int)len;
    x->_mp_exp = !len ? 0 : below(4) ? (long)below(7) - 2 : (long)below(2 * len + 40) - 20;
    if (near && below(3) == 0) {
        if (len) x->_mp_exp = near->_mp_exp - below(len + 2);
        REF(mpf_add)(x, near, x);
        if (below(2)) REF(mpf_neg)(x, x);
    }
}

static void draw_operands(struct operand *operands, const char *kinds) {
    for (size_t i = 0; kinds[i]; i++) {
        struct operand *operand = &operands[i], *earlier = i ? &operands[operands[below(i)].variable] : NULL;
        if (earlier && type_of(kinds[earlier - operands]) != type_of(kinds[i])) earlier = NULL;
        if (earlier && strchr("PG", kinds[earlier - operands])) earlier = NULL;
        operand->variable = earlier && strchr("zqf", kinds[i]) && below(4) == 0 ? earlier->variable : i;
        operand->word = operand->text[0] = 0;
        switch (type_of(kinds[i])) {
        case 'z': REF(mpz_init)(&operand->z), draw_integer(&operand->z, MOST_LIMBS); break;
        case 'q': REF(mpq_init)(&operand->q), draw_rational(&operand->q, earlier ? &earlier->q : NULL); break;
        case 'f': draw_float(&operand->f, earlier ? &earlier->f : NULL); break;
        case 'u': operand->word = draw_long(); break;
        case 'w': case 'R': operand->word = draw_limb(); break;
        case 'b': operand->word = 64 * draw_len(MOST_LIMBS) + (below(3) ? below(64) : 0); break;
        case 'e': operand->word = below(40); break;
        case 'B': operand->word = below(2) ? 10 : below(4) ? (long)below(101) - 37 : below(2) ? 0 : 16; break;
        }
    }
}

static void clear_number(enum side side, char kind, struct operand *operand) {
    if (type_of(kind) == 'z') ON(side, mpz_clear)(&operand->z);
    if (type_of(kind) == 'q') ON(side, mpq_clear)(&operand->q);
    if (type_of(kind) == 'f') ON(side, mpf_clear)(&operand->f);
}

/* Gives `call` its own copy of each operand, and the words to pass. */
static void prepare(struct mixed_call *call, enum side side, const struct operand *operands) {
    for (size_t i = 0; call->kinds[i]; i++) {
        const struct operand *from = &operands[i];
        struct operand *to = &call->operands[i];
        const char kind = call->kinds[i];
        int64_t word = (intptr_t)&call->operands[from->variable].z;
        to->word = 0, strcpy(to->text, from->text);
        switch (kind == 'P' || kind == 'G' ? kind : type_of(kind)) {
        case 'z': case 'q':
            for (int j = 0; j < parts(kind); j++) to->blocks[j] = from->blocks[j], clone_integer(&to->z + j, &from->z + j, &to->blocks[j]);
            break;
        case 'f':
            to->f = from->f;
            to->f._mp_d = memcpy(checked_allocate(8 * from->f._mp_prec + 8), from->f._mp_d, 8 * abs(from->f._mp_size));
            break;
        case 'P': case 'G': memset(&to->q, 0xa5, sizeof to->q); break;
        case 'R':
            if (from->word % 16 == 0) ON(side, gmp_randinit_default)(&to->state);
            else ON(side, gmp_randinit_lc_2exp_size)(&to->state, from->word & 127);
            if (from->word % 16 != 0) ON(side, gmp_randseed_ui)(&to->state, from->word);
            break;
        case 'L': case 'A': word = (intptr_t)&to->word; break;
        case 'o': word = (intptr_t)memset(to->text, '?', 64), to->text[64] = 0; break;
        case 's': word = (intptr_t)to->text; break;
        case 'I': case 'O': word = (intptr_t)temporary_stream(); break;
        case 'u': case 'b': case 'B': word = as_argument(from->word); break;
        default: word = from->word;
        }
        if (kind == 'I') {
            fwrite(from->text, 1, from->word ? (size_t)from->word : strlen(from->text), (FILE *)word);
            rewind((FILE *)word);
        }
        call->words[i] = word;
    }
}

static void invoke(void *context) {
    struct mixed_call *call = context;
    call->result = call_by_kinds(call->function, call->returns, call->kinds, call->words, call->real);
}

__attribute__((format(gnu_printf, 2, 3))) static void note(struct outcome *out, const char *format, ...) {
    va_list rest;
    va_start(rest, format);
    out->len += vsnprintf(out->text + out->len, sizeof out->text - out->len, format, rest);
    va_end(rest);
    if (out->len + MOST_TEXT >= sizeof out->text) abort();
}

static void describe_integer(struct outcome *out, int size, const mp_limb_t *limbs) {
    note(out, size < 0 ? "-" : "+");
    for (int i = abs(size); i-- > 0;) note(out, "%" PRIx64 "_", limbs[i]);
}

static void describe_allocated(struct outcome *out, char *string) {
    note(out, "'%s'", string ? string : "null");
    if (string) checked_free(string, strlen(string) + 1);
}

/* Says all that a program could see of an argument, but for a float's low zero limbs. */
static void describe(struct outcome *out, enum side side, char kind, struct operand *operand, int64_t word) {
    int zeros = 0;
    note(out, " %c:", kind);
    switch (type_of(kind)) {
    case 'q':
        describe_integer(out, operand->q._mp_num._mp_size, operand->q._mp_num._mp_d), note(out, "/");
        describe_integer(out, operand->q._mp_den._mp_size, operand->q._mp_den._mp_d);
        break;
    case 'z': describe_integer(out, operand->z._mp_size, operand->z._mp_d); break;
    case 'f':
        while (zeros < abs(operand->f._mp_size) && operand->f._mp_d[zeros] == 0) zeros++;
        describe_integer(out, operand->f._mp_size - mpf_sgn(&operand->f) * zeros, operand->f._mp_d + zeros);
        note(out, "@%ld(%d)", operand->f._mp_size ? operand->f._mp_exp : 0, operand->f._mp_prec);
        if (side == OURS && operand->f._mp_size == 0) EXPECT(operand->f._mp_exp == 0);
        break;
    case 'R': note(out, "%lx", ON(side, gmp_urandomb_ui)(&operand->state, 64)); break;
    case 'L': note(out, "%" PRId64, operand->word); break;
    case 'A': describe_allocated(out, (char *)operand->word); break;
    case 'I': note(out, "'%s' at %ld", operand->text, ftell((FILE *)word)); break;
    case 'O': out->len += read_back((FILE *)word, out->text + out->len), note(out, "."); break;
    case 'o': case 's': note(out, "'%s'", operand->text); break;
    default: note(out, "%" PRId64, kind == 'w' ? word : (long)word);
    }
}

/* Makes the call on one side, with `refused` as allocations_until_refusal, and describes the outcome to `out`. */
static enum ending try_side(struct mixed_call *call, enum side side, const struct operand *operands, long refused,
                            struct outcome *out) {
    const long blocks = live_blocks;
    prepare(call, side, operands);
    allocations_until_refusal = refused;
    const enum ending ending = call->function ? attempt(invoke, call) : RETURNED;
    allocations_until_refusal = 0;
    const bool called = call->function && ending == RETURNED;
    if (called && call->returns == 's') describe_allocated(out, (char *)call->result);
    else note(out, "ending %d, result %" PRIx64, ending, called ? call->result : 0);
    for (size_t i = 0; call->kinds[i]; i++) {
        const char kind = call->kinds[i];
        if (strchr("PG", kind) && !called) continue;
        if (ending == RETURNED && operands[i].variable == i)
            describe(out, side, kind, &call->operands[i], call->words[i]);
        for (int j = 0; j < parts(kind); j++)
            call->operands[i].neatness[j][side] = called ? neatness(&call->operands[i].z + j, &call->operands[i].blocks[j]) : (struct neatness){0};
        if (kind == 'R') ON(side, gmp_randclear)(&call->operands[i].state);
        if (kind == 'I' || (kind == 'O' && ending != RETURNED)) fclose((FILE *)call->words[i]);
        clear_number(side, kind, &call->operands[i]);
    }
    if (side == OURS && called) EXPECT(live_blocks == blocks);
    return ending;
}

void compare_mixed(const char *name, const char *signature, void (*adjust)(struct operand *)) {
    static struct operand operands[MOST_OPERANDS];
    static struct mixed_call call;
    char full_name[64];
    snprintf(full_name, sizeof full_name, "__g%s", name + (name[0] == 'g'));
    call.returns = signature[0], call.kinds = signature + 2;
    for (start(name); next();) {
        draw_operands(operands, call.kinds);
        call.real = below(3) == 0 && call.kinds[0] == 'f' ? REF(mpf_get_d)(&operands[0].f) : draw_double();
        if (adjust) adjust(operands);
        for (size_t i = 0; call.kinds[i]; i++)
            for (int j = 0; j < parts(call.kinds[i]); j++) operands[i].blocks[j] = draw_block(&operands[i].z + j);

        /* The outcomes on GMP and on ours, then the operands with no call, then the calls that are refused memory. */
        static struct outcome outcomes[4];
        for (size_t pass = 0; pass < COUNT(outcomes); pass++) {
            const enum side side = pass % 2 ? OURS : REFERENCE;
            struct outcome *const out = &outcomes[pass];
            out->len = 0;
            call.function = pass == 2 ? NULL : symbol(side, full_name);
            if (pass < 2 || (pass == 2 && has_failed())) try_side(&call, side, operands, 0, out);
            if (pass == 3 && below(8) == 0)
                for (long refused = 1; try_side(&call, side, operands, refused, out) == REFUSED_MEMORY;)
                    refused++, out->len = 0;
            if (pass == 1) EXPECT(out->len == outcomes[0].len && !memcmp(outcomes[0].text, out->text, out->len));
            for (size_t i = 0; pass == 1 && call.kinds[i]; i++)
                for (int j = 0; j < parts(call.kinds[i]); j++) expect_neatness(call.operands[i].neatness[j]);
        }
        if (has_failed())
            fprintf(stderr, "  before: %s %a\n  GMP: %s\n  ours: %s\n", outcomes[2].text, call.real, outcomes[0].text,
                    outcomes[1].text);
        for (size_t i = 0; call.kinds[i]; i++) clear_number(REFERENCE, call.kinds[i], &operands[i]);
    }
}
