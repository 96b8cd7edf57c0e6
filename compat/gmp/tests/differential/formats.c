/* Rationals and floats as text, the stream functions, and the printf and scanf families. */

#ifdef __linux__
#include <obstack.h>
#endif
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "mixed.h"

/* Text that is nearly always a number of the type 'Z', 'Q' or 'F', and that sometimes goes on after it. */
static void append_number(char *text, char type, long base) {
    const int radix = labs(base) >= 2 && labs(base) <= 62 ? labs(base) : 10;
    append_one_of(text, "||||| |\t\n");
    for (int part = 0; part < (type == 'Q' ? 2 : 1); part++) {
        if (part && below(4) == 0) break;
        if (part) append_one_of(text, "/|/|/|/|/|/ | /");
        append_one_of(text, part ? "||||||||-|+" : "|||||-|-|-|+|- ");
        append_one_of(text, base == 0 ? "||0|0x|0X|0b" : "|||||||||0|0x");
        /* Digits are scanned in blocks of 64. */
        append_digits(text, radix, below(4) ? 90 : 300);
    }
    if (type == 'F' && below(3)) append_one_of(text, ".|.|.|.|.|.|. |.."), append_digits(text, radix, 90);
    if (type == 'F' && below(2)) {
        append_one_of(text, radix > 10 ? "@|@|p" : "e|e|E|@|p"), append_one_of(text, "||-|-|+");
        append_digits(text, base < 0 ? 10 : radix, below(8) ? 3 : sizeof(long) == 8 ? 7 : 4);
    }
    append_one_of(text, "||||||| |\n|x|,| 1|/");
}

static void integer_text(struct operand *operands) {
    operands[2].word = llabs(operands[2].word);
    append_number(operands[1].text, 'Z', operands[2].word);
}

static void rational_text(struct operand *operands) {
    operands[2].word = llabs(operands[2].word);
    append_number(operands[1].text, 'Q', operands[2].word);
}

/* GMP takes zeros in base 1, which the manual does not allow. */
static void float_text(struct operand *operands) {
    if (llabs(operands[2].word) == 1) operands[2].word = 63;
    append_number(operands[1].text, 'F', operands[2].word);
}

/* A count, its bytes with some high zeros, and sometimes too few of them. */
static void raw_bytes(struct operand *operands) {
    const int len = below(below(2) ? 20 : 900), size = below(2) ? len : -len;
    char *bytes = operands[1].text;
    for (int i = 0; i < len + 8; i++) bytes[i] = i < 4 ? size >> (24 - 8 * i) : (int)draw_limb();
    operands[1].word = below(8) ? 4 + len + below(3) : 1 + below(4 + len);
    /* A read that fails changes GMP's limbs, and leaves its size. */
    if (operands[1].word < 4 + len) operands[0].z._mp_size = 0;
}

/* With a base that is out of range, GMP prints part of a rational or a float. */
static void in_range(struct operand *operands) {
    if (llabs(operands[1].word) < 2 || operands[1].word < -36 || operands[1].word > 62) operands[1].word = 10;
}

/* Half the floats have a few decimal digits, as most that programs print do. */
static void shorten(mpf_ptr x) {
    char text[64] = "0";
    if (below(2)) return;
    append_digits(text, 10, 3), strcat(text, "."), append_digits(text, 10, 4);
    append_one_of(text, "|5|5|495|4997|49997|e-3|e6");
    REF(mpf_set_str)(x, text, 10);
}

/* With a negative base, GMP's count of all the digits is arbitrary. */
static void short_float(struct operand *operands) {
    in_range(operands);
    operands[2].word += operands[1].word < 0;
    shorten(&operands[3].f);
}

static void for_get_str(struct operand *operands) {
    if (below(2)) operands[3].word = below(300);
    shorten(&operands[4].f);
    if (below(8) == 0 && mpf_sgn(&operands[4].f))
        operands[4].f._mp_exp = (long)draw() >> (sizeof(long) == 8 ? 24 + below(32) : 5 + below(20));
}

/* A conversion of `type`, between others that are the C library's. */
static void append_conversion(char *format, const char *type, const char *letters) {
    append_one_of(format, "%|%|x=%|%%%");
    for (int flags = below(4); flags > 0; flags--) append_one_of(format, "-|+| |#|0");
    append_one_of(format, "||1|7|30|300"), append_one_of(format, "||.|.0|.1|.2|.3|.12|.40|.300");
    strcat(format, type), append_one_of(format, letters);
}

static char printed_type;

static void set_format(char *format, struct operand *number) {
    const char type[] = {printed_type, '\0'};
    append_conversion(format, type, printed_type == 'F' ? "f|f|e|E|g|G|a|A" : "d|i|o|x|X");
    if (printed_type == 'F') shorten(&number->f);
    append_one_of(format, "|| %ld| %#lx| %.3f| %hhd.|%c");
    number[1].word = 'A' + (draw() << 8);
}

static void for_snprintf(struct operand *operands) {
    operands[1].word = below(2) ? (long)below(40) : MOST_TEXT - 1;
    set_format(operands[2].text, &operands[3]);
}

static void for_printf(struct operand *operands) { set_format(operands[1].text, &operands[2]); }

static void for_scanf(struct operand *operands) {
    static const char *const letters[] = {"d", "u", "i", "o", "x", "X", "f", "e", "G"};
    static const long bases[] = {10, 10, 0, 8, 16, 16, 0, 0, 10};
    const size_t choice = below(COUNT(letters));
    char *format = operands[1].text;
    /* Where a width cuts a number short at an "e" or a slash, GMP reports a match and stores none. */
    const bool limited = below(4) == 0;
    append_one_of(operands[0].text, "|||||a|7 ");
    if (limited) append_one_of(operands[0].text, "|-"), append_digits(operands[0].text, 10, below(2) ? 30 : 200);
    else append_number(operands[0].text, printed_type, printed_type == 'F' && bases[choice] == 16 ? 14 : bases[choice]);
    append_one_of(format, "%|%|%|%| %|a%|%*d%|%*[^0-9]%|%*c%|%*Zd %|%Z*2d%");
    const bool is_type_first = below(2);
    if (is_type_first) sprintf(format + strlen(format), "%c", printed_type);
    if (limited) append_one_of(format, "1|2|3|5|20|1'3|63|64|65|128");
    if (!is_type_first) sprintf(format + strlen(format), "%c", printed_type);
    strcat(format, letters[choice]);
    append_one_of(format, "|%ln|%ln| %ln|%ld|,%ln|%%");
}

FAMILY(formats) {
    COMPARE_EACH(rational_text, "i:QsB", "mpq_set_str");
    COMPARE_EACH(float_text, "i:FsB", "mpf_set_str");
    COMPARE_EACH(float_text, "i:GsB", "mpf_init_set_str");
    /* GMP lets an exponent wrap around that no long holds, and we refuse it. */
    start("mpf_set_str_past_long");
    if (next()) {
        char text[32];
        mpf_t x;
        REF(mpf_init)(x);
        sprintf(text, "1e%lu", LONG_MAX + 0ul), EXPECT(ON(OURS, mpf_set_str)(x, text, 10) == 0);
        sprintf(text, "1e%lu", LONG_MAX + 1ul), EXPECT(ON(OURS, mpf_set_str)(x, text, 10) == -1);
        REF(mpf_clear)(x);
    }
    COMPARE_EACH(NULL, "s:0Bq", "mpq_get_str");
    COMPARE_EACH(for_get_str, "s:0LBef", "mpf_get_str");

    COMPARE_EACH(integer_text, "w:ZIB", "mpz_inp_str");
    COMPARE_EACH(rational_text, "w:QIB", "mpq_inp_str");
    COMPARE_EACH(float_text, "w:FIB", "mpf_inp_str");
    COMPARE_EACH(raw_bytes, "w:ZI", "mpz_inp_raw");
    COMPARE_EACH(NULL, "w:OBz", "mpz_out_str");
    COMPARE_EACH(in_range, "w:OBq", "mpq_out_str");
    COMPARE_EACH(short_float, "w:OBef", "mpf_out_str");
    COMPARE_EACH(NULL, "w:Oz", "mpz_out_raw");

    for (const char *type = "ZQF"; *type; type++) {
        char signature[16];
        const char read = *type | 0x20;
        printed_type = *type;
#define WITH_TYPE(pattern, kind) (sprintf(signature, pattern, kind), signature)
        compare_mixed("gmp_snprintf", WITH_TYPE("i:ows%cw", read), for_snprintf);
        compare_mixed("gmp_asprintf", WITH_TYPE("i:As%cw", read), for_printf);
        compare_mixed("gmp_fprintf", WITH_TYPE("i:Os%cw", read), for_printf);
        compare_mixed("gmp_sscanf", WITH_TYPE("i:ss%cL", *type), for_scanf);
        compare_mixed("gmp_fscanf", WITH_TYPE("i:Is%cL", *type), for_scanf);
    }
}

/* The entry points that compare_mixed cannot call, and the conversions that take several arguments. */
static void print_every_way(enum side side, const char *format, ...) {
    char buffer[2000], *allocated;
    va_list rest;
#define WITH_REST(call) (va_start(rest, format), printf("%d ", call), va_end(rest))
    WITH_REST(ON(side, gmp_vfprintf)(stdout, format, rest));
    WITH_REST(ON(side, gmp_vprintf)(format, rest));
    WITH_REST(ON(side, gmp_vsprintf)(buffer, format, rest)), puts(buffer);
    WITH_REST(ON(side, gmp_vsnprintf)(buffer, 30, format, rest)), puts(buffer);
    WITH_REST(ON(side, gmp_vasprintf)(&allocated, format, rest)), puts(allocated);
#ifdef __linux__
    struct obstack stack;
    obstack_specify_allocation(&stack, 0, 0, malloc, free);
    WITH_REST(ON(side, gmp_obstack_vprintf)(&stack, format, rest));
    printf("%d ", ON(side, gmp_obstack_printf)(&stack, "%s%c", allocated, 0));
    puts(obstack_finish(&stack)), obstack_free(&stack, NULL);
#endif
    printf("%d ", ON(side, gmp_sprintf)(buffer, "%s.", allocated)), ON(side, gmp_printf)("%s", buffer);
    checked_free(allocated, strlen(allocated) + 1);
}

/* Puts a new, empty file behind a standard stream. */
static void redirect(FILE *standard) {
    FILE *const file = temporary_file();
    fflush(standard), dup2(fileno(file), fileno(standard)), fclose(file), rewind(standard);
}

/* Scans `text` three times: from a string, from a stream, and from the standard input. */
static void scan_every_way(enum side side, char *text, const char *format, ...) {
    va_list rest;
    WITH_REST(ON(side, gmp_vsscanf)(text, format, rest));
    redirect(stdin);
    EXPECT(write(STDIN_FILENO, text, strlen(text)) > 0), rewind(stdin);
    WITH_REST(ON(side, gmp_vfscanf)(stdin, format, rest)), rewind(stdin);
    WITH_REST(ON(side, gmp_vscanf)(format, rest));
    printf("%d ", ON(side, gmp_scanf)(" %*Zd")), printf("%ld", ftell(stdin));
}

FAMILY(entry_points) {
    const int output = dup(STDOUT_FILENO);
    mpz_t x, y;
    REF(mpz_inits)(x, y, NULL);
    for (start("gmp_printf"); next();) {
        const int width = (int)below(81) - 40, precision = (int)below(30) - 3;
        const mp_limb_t word = draw_limb();
        static char logs[2][MOST_TEXT];
        char text[600], name[8] = "";
        draw_integer(x, 8);
        for (enum side side = REFERENCE; side <= OURS; side++) {
            short count = 0;
            /* Each store has its type's width, so the rest of these stays. */
            int64_t counts[4] = {-1, -1, -1, -1};
            redirect(stdout);
            print_every_way(side, "%*.*Zd %Lg %Nx%hn %Mu %.*s %zu %Z#9o%Zn %p", width, precision, x, 0.1L * word,
                            x->_mp_d, (long)x->_mp_size, &count, word, precision, "text", word, x, y, (void *)word);
            print_every_way(side, "%ld%ln %lld%lln %jx%jn %Mx %Zd%zn", (long)word, counts, word, counts + 1, word,
                            counts + 2, word, x, counts + 3);
#ifdef _WIN32
            /* GMP misreads Windows' own types, so it gets the standard ones. MinGW's printf has no positions. */
            print_every_way(side, side == OURS ? "%I64d %Zd %I32x %Iu" : "%lld %Zd %x %zu", word, x, (int)word, word);
            int64_t scanned = 0;
            ON(side, gmp_sscanf)("-12345678901", side == OURS ? "%I64d" : "%lld", &scanned), printf("%" PRId64, scanned);
#else
            print_every_way(side, "%Zd %3$s %1$*2$ld %3$.2s", x, word, width, "text");
            print_every_way(side, "%*2$d%%", precision, width);
#endif
            ON(side, mpz_dump)(y), printf("%d", count);
            for (size_t i = 0; i < COUNT(counts); i++) printf(" %" PRIx64, counts[i]);
            REF(gmp_sprintf)(text, "%hd [ab]c %#Zx %Zd", (short)word, x, x);
            scan_every_way(side, text, "%hd %7[]ab[]c %Zi", &count, name, y);
            ON(side, mpz_out_str)(NULL, 10, y), printf("%d %s", count, name);
            fflush(stdout);
            logs[side][read_back(fdopen(dup(STDOUT_FILENO), "rb"), logs[side])] = '\0';
            dup2(output, STDOUT_FILENO);
        }
        if (strcmp(logs[REFERENCE], logs[OURS])) fail("GMP: %s\n  ours: %s", logs[REFERENCE], logs[OURS]);
    }
    REF(mpz_clears)(x, y, NULL);
    close(output);
}
