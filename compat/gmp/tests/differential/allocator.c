/* The checking allocator. A block lies between a header with its size and a guard, and starts as garbage. */

#include <stdlib.h>
#include <string.h>

#include "harness.h"

struct header {
    size_t size, mark;
};

static const size_t MARK = 0x6c696d626b697421;
static const char GUARD[16] = "past the block.";

long live_blocks, allocations_until_refusal;

void *checked_allocate(size_t size) {
    if (allocations_until_refusal > 0 && --allocations_until_refusal == 0) leave_attempt(REFUSED_MEMORY);
    EXPECT(size > 0);
    struct header *header = malloc(sizeof *header + size + sizeof GUARD);
    if (!header) leave_attempt(REFUSED_MEMORY);
    *header = (struct header){size, MARK};
    char *block = memset(header + 1, 0xa5, size);
    memcpy(block + size, GUARD, sizeof GUARD);
    live_blocks++;
    return block;
}

void checked_free(void *block, size_t size) {
    struct header *header = (struct header *)block - 1;
    if (header->mark != MARK) return fail("a block that is not the allocator's was freed");
    if (header->size != size) return fail("a block of %zu bytes was freed as one of %zu", header->size, size);
    if (memcmp((char *)block + size, GUARD, sizeof GUARD)) fail("a block of %zu bytes was overrun", size);
    /* The barrier keeps the compiler from dropping the garbage that shows a use after this. */
    memset(header, 0x5a, sizeof *header + size);
    __asm__ volatile("" : : "r"(header) : "memory");
    free(header);
    live_blocks--;
}

void *checked_reallocate(void *block, size_t old_size, size_t size) {
    void *moved = memcpy(checked_allocate(size), block, size < old_size ? size : old_size);
    checked_free(block, old_size);
    return moved;
}
