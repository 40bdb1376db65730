#include "base/arena.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each block is its own allocation, so that the sanitizers see every overrun. */
typedef union Block {
    struct {
        union Block *previous, *next;
    };
    max_align_t alignment;
} Block;

struct Arena {
    Block ring;
};

void *memory_or_exit(void *memory) {
    if (!memory) {
        fputs("vgagen: error: out of memory\n", stderr);
        exit(1);
    }
    return memory;
}

static void *link_block(Block *block) {
    block->previous->next = block;
    block->next->previous = block;
    return block + 1;
}

Arena *arena_new(void) {
    Arena *arena = memory_or_exit(malloc(sizeof *arena));
    arena->ring.previous = arena->ring.next = &arena->ring;
    return arena;
}

void arena_free(Arena *arena) {
    for (Block *block = arena->ring.next, *next; block != &arena->ring; block = next) {
        next = block->next;
        free(block);
    }
    free(arena);
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    bool fits = size == 0 || count < (SIZE_MAX / 2) / size;
    Block *block = memory_or_exit(fits ? calloc(1, sizeof *block + count * size) : NULL);
    block->previous = &arena->ring;
    block->next = arena->ring.next;
    return link_block(block);
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
    void *copy = arena_alloc(arena, 1, size);
    return size ? memcpy(copy, data, size) : copy;
}

void *arena_grow(Arena *arena, void *block, size_t old_size, size_t new_size) {
    if (!old_size)
        return arena_alloc(arena, 1, new_size);
    return link_block(memory_or_exit(realloc((Block *)block - 1, sizeof(Block) + new_size)));
}

void *list_reserve(Arena *arena, void *items, int count, int *capacity, size_t size) {
    if (count < *capacity)
        return items;
    size_t old_size = (size_t)*capacity * size;
    *capacity = *capacity ? 2 * *capacity : 4;
    return arena_grow(arena, items, old_size, (size_t)*capacity * size);
}

void internal_error(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("vgagen: internal error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\nThis is a fault in vgagen; please report it with your spec.\n", stderr);
    va_end(arguments);
    abort();
}
