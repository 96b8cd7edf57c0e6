/* Calls an mpz function from a description of its arguments, with every way that they may share a variable. */

#include <string.h>

#include "harness.h"

struct call {
    const char *kinds;
    char result_kind;
    void *function;
    __mpz_struct variables[MOST_ARGUMENTS];
    int64_t arguments[MOST_ARGUMENTS], result;
    struct block blocks[MOST_ARGUMENTS];
    double real;
};

static bool is_written(char kind) { return kind == 'Z' || kind == 'N'; }
static bool is_integer(char kind) { return kind == 'z' || is_written(kind); }

struct block draw_block(mpz_srcptr x) {
    const int len = __GMP_ABS(x->_mp_size);
    return (struct block){len + (below(2) ? below(3) : below(below(4) ? 8 : 2 * len + 40)), below(4) > 0, NULL};
}

void clone_integer(mpz_ptr copy, mpz_srcptr x, struct block *block) {
    /* The first limb of a zero may hold anything. */
    static const mp_limb_t no_block = 0xdead;
    const int len = __GMP_ABS(x->_mp_size), alloc = block->alloc;
    *copy = (__mpz_struct){alloc, x->_mp_size, block->limbs = alloc ? checked_allocate(8 * alloc) : (void *)&no_block};
    if (alloc && block->is_zeroed) memset(copy->_mp_d, 0, 8 * alloc);
    if (len) memcpy(copy->_mp_d, x->_mp_d, 8 * len);
}

struct neatness neatness(mpz_srcptr x, const struct block *before) {
    const bool is_in_place = before->alloc > 0 && x->_mp_d == before->limbs && x->_mp_alloc == before->alloc;
    int reach = __GMP_ABS(x->_mp_size);
    while (reach < x->_mp_alloc && x->_mp_d[reach] == 0) reach++;
    if (is_in_place) return (struct neatness){true, reach, before->is_zeroed && reach == x->_mp_alloc};
    /* Only in these does a client know how far GMP grows a block. */
    const bool is_known = is_testing("mpz_urandomb") || is_testing("mpz_urandomm") || is_testing("mpz_import") ||
                          is_testing("mpz_mul");
    return (struct neatness){false, reach, is_known && !before->is_zeroed && x->_mp_size != 0};
}

void expect_neatness(const struct neatness found[2]) {
    if (found[OURS].is_in_place < found[REFERENCE].is_in_place) fail("a result was moved, where GMP has room");
    else if (found[REFERENCE].is_meant && found[OURS].reach < found[REFERENCE].reach)
        fail("a limb above a result is not 0, as GMP's is");
}

bool same_integer(mpz_srcptr a, mpz_srcptr b) {
    return a->_mp_size == b->_mp_size && !memcmp(a->_mp_d, b->_mp_d, 8 * __GMP_ABS(a->_mp_size));
}

/* The variadic type serves for printf, and on Linux and Windows for every other function too. Linux passes a double
   apart from the words, and Windows in the place of one. */
int64_t call_by_kinds(void *function, char result, const char *kinds, const int64_t *words, double real) {
#define CALL(type) \
    (kinds[0] && kinds[1] == 'd' \
         ? ((type (*)(int64_t, double))function)(words[0], real) \
         : ((type (*)(int64_t, ...))function)(words[0], words[1], words[2], words[3], words[4], real))
    int64_t value;
    if (result == 'd') memcpy(&value, &(double){CALL(double)}, sizeof value);
    else value = CALL(int64_t);
    switch (result) {
    case 'v': return 0;
    case 'l': return (long)value;
    case 'i': return (int)value;
    case 't': return (int)value != 0;
    case 'c': return ((int)value > 0) - ((int)value < 0);
    default: return value;
    }
}

static void run(void *context) {
    struct call *call = context;
    call->result = call_by_kinds(call->function, call->result_kind, call->kinds, call->arguments, call->real);
}

/* Draws the arguments. An integer that is read may be any earlier one, or close to one. */
static void draw_arguments(struct arguments *out, const char *kinds, mpz_t *values, size_t most_limbs) {
    for (size_t i = 0; kinds[i]; i++) {
        const mpz_ptr earlier = i ? out->z[below(i)] : NULL;
        switch (kinds[i]) {
        case 'u': out->u[i] = earlier && below(8) == 0 ? REF(mpz_get_ui)(earlier) : draw_long(); continue;
        case 'b': out->u[i] = 64 * draw_len(most_limbs) + (below(3) ? below(64) : 0); continue;
        case 'e': out->u[i] = below(12); continue;
        case 'n': out->u[i] = below(below(2) ? 100 : 700); continue;
        case 'd': continue;
        }
        if (kinds[i] == 'N' && below(4) == 0) continue;
        draw_integer(out->z[i] = values[i], most_limbs);
        if (kinds[i] != 'z' || !earlier) continue;
        if (below(4) == 0) out->z[i] = earlier;
        else if (below(6) == 0) (below(2) ? REF(mpz_ui_sub)(values[i], below(2), earlier)
                                          : REF(mpz_add_ui)(values[i], earlier, below(2)));
        else if (below(6) == 0) draw_near(values[i], earlier);
    }
}

/* Gives `call` variables of its own. One that is only read may be read-only, as from mpz_roinit_n. */
static void set_up(struct call *call, const struct arguments *arguments, mpz_t *values) {
    for (size_t i = 0; call->kinds[i]; i++) {
        const mpz_ptr z = arguments->z[i];
        call->arguments[i] = z ? (intptr_t)&call->variables[z - values[0]] : 0;
        if (!is_integer(call->kinds[i])) call->arguments[i] = as_argument(arguments->u[i]);
        if (z != values[i]) continue;
        if (call->blocks[i].alloc < 0) call->variables[i] = (__mpz_struct){0, z->_mp_size, z->_mp_d};
        else clone_integer(&call->variables[i], z, &call->blocks[i]);
    }
}

static void tear_down(struct call *call, enum side side) {
    for (size_t i = 0; call->kinds[i]; i++) ON(side, mpz_clear)(&call->variables[i]);
}

static void show(const char *label, const struct call *call) {
    fprintf(stderr, "  %s:", label);
    for (size_t i = 0; call->kinds[i]; i++) {
        const mpz_srcptr z = (mpz_srcptr)call->arguments[i];
        if (is_integer(call->kinds[i]) && z) {
            fprintf(stderr, " %c=", (char)('a' + (z - call->variables)));
            REF(mpz_out_str)(stderr, 16, z), fprintf(stderr, " in %d", z->_mp_alloc);
        } else if (call->kinds[i] == 'd') fprintf(stderr, " %a", call->real);
        else fprintf(stderr, " %" PRIx64, call->arguments[i]);
    }
    fprintf(stderr, " -> %" PRIx64 "\n", call->result);
}

static void compare_once(struct call blank, void *const functions[2], const struct arguments *arguments, mpz_t *values) {
    struct call before = blank, calls[2] = {blank, blank};
    enum ending endings[2];
    set_up(&before, arguments, values);
    for (enum side side = REFERENCE; side <= OURS; side++) {
        const long blocks = live_blocks;
        calls[side].function = functions[side];
        set_up(&calls[side], arguments, values);
        endings[side] = attempt(run, &calls[side]);
        long held = 0;
        for (size_t i = 0; blank.kinds[i]; i++) held += calls[side].variables[i]._mp_alloc > 0;
        if (side == OURS && endings[side] == RETURNED) EXPECT(live_blocks == blocks + held);
    }
    EXPECT(endings[OURS] == endings[REFERENCE]);
    for (size_t i = 0; endings[REFERENCE] == RETURNED && blank.kinds[i]; i++) {
        if (arguments->z[i]) EXPECT(same_integer(&calls[OURS].variables[i], &calls[REFERENCE].variables[i]));
        if (arguments->z[i] == values[i] && is_written(blank.kinds[i]))
            expect_neatness((struct neatness[]){neatness(&calls[REFERENCE].variables[i], &calls[REFERENCE].blocks[i]),
                                              neatness(&calls[OURS].variables[i], &calls[OURS].blocks[i])});
        if (arguments->z[i] == values[i] && blank.kinds[i] == 'z')
            EXPECT(same_integer(&calls[OURS].variables[i], &before.variables[i]));
    }
    EXPECT(calls[OURS].result == calls[REFERENCE].result);
    if (has_failed()) show("before", &before), show("GMP", &calls[REFERENCE]), show("ours", &calls[OURS]);
    tear_down(&before, REFERENCE), tear_down(&calls[REFERENCE], REFERENCE), tear_down(&calls[OURS], OURS);
}

/* After the allocator's longjmp, each variable can still be cleared. */
static void refuse_memory(struct call blank, void *function, const struct arguments *arguments, mpz_t *values) {
    enum ending ending = REFUSED_MEMORY;
    for (long allocation = 1; ending == REFUSED_MEMORY; allocation++) {
        struct call call = blank;
        call.function = function;
        set_up(&call, arguments, values);
        allocations_until_refusal = allocation;
        ending = attempt(run, &call);
        allocations_until_refusal = 0;
        tear_down(&call, OURS);
    }
}

void compare_integers(const char *name, const char *signature, size_t most_limbs, bool (*adjust)(struct arguments *)) {
    char full_name[64];
    snprintf(full_name, sizeof full_name, "__gmpz_%s", name);
    mpz_t values[MOST_ARGUMENTS];
    for (size_t i = 0; i < MOST_ARGUMENTS; i++) REF(mpz_init)(values[i]);
    for (start(full_name); next();) {
        void *const functions[] = {symbol(REFERENCE, full_name), symbol(OURS, full_name)};
        struct call blank = {.result_kind = signature[0], .kinds = signature + 2, .real = draw_double()};
        struct arguments arguments = {0};
        draw_arguments(&arguments, blank.kinds, values, most_limbs);
        if (blank.kinds[0] == 'z' && below(3) == 0) blank.real = REF(mpz_get_d)(values[0]);
        if (adjust && !adjust(&arguments)) continue;
        for (size_t i = 0; blank.kinds[i]; i++) {
            if (arguments.z[i] != values[i]) continue;
            bool is_operand = false;
            for (size_t j = i + 1; blank.kinds[j]; j++) is_operand |= arguments.z[j] == values[i];
            /* A result is often a fresh block, and an operand often read-only. */
            blank.blocks[i] = draw_block(values[i]);
            if (is_written(blank.kinds[i]) && !is_operand && below(2)) values[i]->_mp_size = 0;
            if (blank.kinds[i] == 'z' && below(4) == 0) blank.blocks[i].alloc = -1;
        }
        compare_once(blank, functions, &arguments, values);
        if (below(8) == 0) refuse_memory(blank, functions[OURS], &arguments, values);
    }
    for (size_t i = 0; i < MOST_ARGUMENTS; i++) REF(mpz_clear)(values[i]);
}
