/* Strings that grow, and the parts of a format that input and output have in common. */

#include "text.h"

#include <string.h>

#ifdef _WIN32
#include <locale.h>
#else
#include <langinfo.h>
#endif

void text_init(struct text *text) {
    text->bytes = text->stack;
    text->capacity = sizeof text->stack;
    text->len = 0;
    text->stack[0] = '\0';
}

void text_clear(struct text *text) {
    if (text->bytes == text->stack) return;
    void (*release)(void *, size_t);
    mp_get_memory_functions(NULL, NULL, &release);
    release(text->bytes, text->capacity);
}

char *text_reserve(struct text *text, size_t extra) {
    if (extra >= text->capacity - text->len) {
        void *(*allocate)(size_t);
        mp_get_memory_functions(&allocate, NULL, NULL);
        size_t capacity = 2 * text->len + extra + 1;
        char *bytes = memcpy(allocate(capacity), text->bytes, text->len);
        text_clear(text);
        text->bytes = bytes;
        text->capacity = capacity;
    }
    return text->bytes + text->len;
}

void text_append(struct text *text, const char *bytes, size_t len) {
    memcpy(text_reserve(text, len), bytes, len);
    text->bytes[text->len += len] = '\0';
}

bool text_append_integer(struct text *text, int base, mpz_srcptr x) {
    if (base < -36 || base > 62) return false;
    int radix = base < -1 ? -base : base > 1 ? base : 10;
    text->len += strlen(mpz_get_str(text_reserve(text, mpz_sizeinbase(x, radix) + 1), base, x));
    return true;
}

bool text_append_rational(struct text *text, int base, mpq_srcptr x) {
    if (!text_append_integer(text, base, mpq_numref(x))) return false;
    if (mpz_cmp_ui(mpq_denref(x), 1) == 0) return true;
    text_push(text, '/');
    return text_append_integer(text, base, mpq_denref(x));
}

mp_exp_t text_set_digits(struct text *text, int base, size_t count, mpf_srcptr x) {
    __mpf_struct magnitude = *x;
    magnitude._mp_size = __GMP_ABS(x->_mp_size);
    size_t most = limbkit_significant_digits(x, __GMP_ABS(base));
    mp_exp_t exponent;
    text->len = 0;
    char *digits = text_reserve(text, 1 + (count > 0 && count < most ? count : most));
    text->len = strlen(mpf_get_str(digits, &exponent, base, count, &magnitude));
    return exponent;
}

const char *limbkit_decimal_point(void) {
#ifdef _WIN32
    return localeconv()->decimal_point;
#else
    return nl_langinfo(RADIXCHAR);
#endif
}

char read_type(const char **format) {
#ifdef _WIN32
    if (strncmp(*format, "I64", 3) == 0) return *format += 3, 'L';
    if (strncmp(*format, "I32", 3) == 0) return *format += 3, 'l';
    if (**format == 'I') return ++*format, 'z';
#endif
    char type = **format;
    if (type == '\0' || strchr("hjlLqtzFMNQZ", type) == NULL) return 0;
    if (*++*format == type && (type == 'h' || type == 'l')) {
        ++*format;
        return type == 'h' ? 'H' : 'L';
    }
    return type == 'q' ? 'L' : type;
}

void store_count(char type, va_list *arguments, ptrdiff_t count) {
    void *out = va_arg(*arguments, void *);
    switch (type) {
    case 0: *(int *)out = (int)count; break;
    case 'H': *(signed char *)out = (signed char)count; break;
    case 'h': *(short *)out = (short)count; break;
    case 'l': *(long *)out = (long)count; break;
    case 'Z': mpz_set_si(out, (long)count); break;
    case 'Q': mpq_set_si(out, (long)count, 1); break;
    case 'F': mpf_set_si(out, (long)count); break;
    case 'N': {
        mp_size_t size = va_arg(*arguments, mp_size_t);
        for (mp_size_t i = 0; i < __GMP_ABS(size); i++) ((mp_ptr)out)[i] = i == 0 ? count : 0;
        break;
    }
    default: *(int64_t *)out = count;
    }
}
