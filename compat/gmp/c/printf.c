/* The printf family: one function for each place that the output can go. */

#ifdef __has_include
#if __has_include(<obstack.h>)
#include <obstack.h>
#endif
#endif

#include "text.h"

#include <string.h>

static bool write_buffer(struct sink *sink, const char *bytes, size_t len) {
    if (sink->count < sink->capacity) {
        size_t left = sink->capacity - sink->count;
        memcpy((char *)sink->target + sink->count, bytes, len < left ? len : left);
    }
    return true;
}

static bool write_text(struct sink *sink, const char *bytes, size_t len) {
    text_append(sink->target, bytes, len);
    return true;
}

/* One write keeps other threads' output from tearing ours. A lock on the stream would not do, since the client's
   allocator may jump out while it is held. */
int gmp_vfprintf(FILE *stream, const char *format, va_list arguments) {
    struct text text;
    text_init(&text);
    int count = print_format(&(struct sink){.write = write_text, .target = &text}, format, arguments);
    if (fwrite(text.bytes, 1, text.len, stream) < text.len) count = -1;
    text_clear(&text);
    return count;
}

int gmp_vprintf(const char *format, va_list arguments) {
    return gmp_vfprintf(stdout, format, arguments);
}

int gmp_vsnprintf(char *buffer, size_t size, const char *format, va_list arguments) {
    struct sink sink = {.write = write_buffer, .target = buffer, .capacity = size > 0 ? size - 1 : 0};
    int count = print_format(&sink, format, arguments);
    if (size > 0) buffer[sink.count < sink.capacity ? sink.count : sink.capacity] = '\0';
    return count;
}

int gmp_vsprintf(char *buffer, const char *format, va_list arguments) {
    return gmp_vsnprintf(buffer, SIZE_MAX, format, arguments);
}

int gmp_vasprintf(char **out, const char *format, va_list arguments) {
    void *(*allocate)(size_t);
    mp_get_memory_functions(&allocate, NULL, NULL);
    struct text text;
    text_init(&text);
    int count = print_format(&(struct sink){.write = write_text, .target = &text}, format, arguments);
    *out = memcpy(allocate(text.len + 1), text.bytes, text.len + 1);
    text_clear(&text);
    return count;
}

VARIADIC(gmp_printf, (const char *format, ...), gmp_vprintf(format, rest))
VARIADIC(gmp_fprintf, (FILE *stream, const char *format, ...), gmp_vfprintf(stream, format, rest))
VARIADIC(gmp_sprintf, (char *buffer, const char *format, ...), gmp_vsprintf(buffer, format, rest))
VARIADIC(gmp_snprintf, (char *buffer, size_t size, const char *format, ...), gmp_vsnprintf(buffer, size, format, rest))
VARIADIC(gmp_asprintf, (char **out, const char *format, ...), gmp_vasprintf(out, format, rest))

#ifdef _GMP_H_HAVE_OBSTACK
/* musl has no obstacks. A program that has made one has linked this function already. */
#pragma weak _obstack_newchunk

static bool write_obstack(struct sink *sink, const char *bytes, size_t len) {
    obstack_grow((struct obstack *)sink->target, bytes, len);
    return true;
}

int gmp_obstack_vprintf(struct obstack *stack, const char *format, va_list arguments) {
    return print_format(&(struct sink){.write = write_obstack, .target = stack}, format, arguments);
}

VARIADIC(gmp_obstack_printf, (struct obstack *stack, const char *format, ...), gmp_obstack_vprintf(stack, format, rest))
#endif
