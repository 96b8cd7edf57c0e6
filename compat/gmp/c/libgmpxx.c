/* The five functions that GMP's own libgmpxx imports to print a number, so that it runs on this library. Our libgmpxx
   uses the last two. */

#include "libgmpxx.h"

#include <string.h>

/* A string in a block from the client's allocator. */
struct buffer {
    char **result;
    char *bytes;
    size_t len, capacity;
};

struct destination {
    const struct writers *writers;
    void *target;
};

static void resize(struct buffer *buffer, size_t capacity) {
    void *(*reallocate)(void *, size_t, size_t);
    mp_get_memory_functions(NULL, &reallocate, NULL);
    buffer->bytes = reallocate(buffer->bytes, buffer->capacity, capacity);
    buffer->capacity = capacity;
}

static char *extend(struct buffer *buffer, size_t extra) {
    if (extra >= buffer->capacity - buffer->len) resize(buffer, 2 * buffer->len + extra + 1);
    buffer->len += extra;
    return buffer->bytes + buffer->len - extra;
}

int __gmp_asprintf_memory(struct buffer *buffer, const char *bytes, size_t len) {
    memcpy(extend(buffer, len), bytes, len);
    return (int)len;
}

int __gmp_asprintf_reps(struct buffer *buffer, int byte, int count) {
    memset(extend(buffer, count), byte, count);
    return count;
}

int __gmp_asprintf_final(struct buffer *buffer) {
    resize(buffer, buffer->len + 1);
    buffer->bytes[buffer->len] = '\0';
    *buffer->result = buffer->bytes;
    return 0;
}

static bool write_through(struct sink *sink, const char *bytes, size_t len) {
    const struct destination *to = sink->target;
    return to->writers->bytes(to->target, bytes, len) != -1;
}

int __gmp_doprnt_integer(const struct writers *writers, void *target, const struct layout *how, const char *digits) {
    struct sink sink = {.write = write_through, .target = &(struct destination){writers, target}};
    print_rational(&sink, how, digits);
    return sink_result(&sink);
}

int __gmp_doprnt_mpf2(const struct writers *writers, void *target, const struct layout *how, const char *point,
                      mpf_srcptr x) {
    struct sink sink = {.write = write_through, .target = &(struct destination){writers, target}};
    print_float(&sink, how, point, x);
    return sink_result(&sink);
}
