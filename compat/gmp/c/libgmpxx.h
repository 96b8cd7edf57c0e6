/* What a libgmpxx, ours or GMP's, calls in libgmp to lay out a number. No manual has these functions: the structures
   are as GMP's library is seen to pass them. */

#ifndef LIMBKIT_GMP_LIBGMPXX_H
#define LIMBKIT_GMP_LIBGMPXX_H

#include "text.h"

/* `bytes` returns -1 if it fails. We call nothing else. */
struct writers {
    void *formatted;
    int (*bytes)(void *target, const char *bytes, size_t len);
};

/* `digits` is an integer or a fraction, as mpq_get_str gives it. Both return the count of bytes, or -1. */
int __gmp_doprnt_integer(const struct writers *writers, void *target, const struct layout *how, const char *digits);
int __gmp_doprnt_mpf2(const struct writers *writers, void *target, const struct layout *how, const char *point,
                      mpf_srcptr x);

#endif
