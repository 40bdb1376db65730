/* Memory that is freed all at once, and lists that grow in it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* To MinGW, `printf` here would mean Microsoft's, which the program does not use. */
#ifdef __MINGW_PRINTF_FORMAT
#define PRINTF_STYLE __MINGW_PRINTF_FORMAT
#else
#define PRINTF_STYLE printf
#endif
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(PRINTF_STYLE, format_at, first_at)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef struct Arena Arena;

Arena *arena_new(void);
void arena_free(Arena *arena);

/* Zeroed memory. Never NULL: running out ends the program with a message. */
__attribute__((returns_nonnull)) void *arena_alloc(Arena *arena, size_t count, size_t size);
__attribute__((returns_nonnull)) void *arena_copy(Arena *arena, const void *data, size_t size);
/* Makes a block larger. The old pointer is dead afterwards, and the added part is not zeroed. */
__attribute__((returns_nonnull)) void *arena_grow(Arena *arena, void *block, size_t old_size,
                                                  size_t new_size);
/* For a library that calls malloc itself: ends the program as above if `memory` is NULL. */
__attribute__((returns_nonnull)) void *memory_or_exit(void *memory);

#define NEW(arena, Type) ((Type *)arena_alloc(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_alloc(arena, (size_t)(count), sizeof(Type)))

/* A list starts out zeroed. Pushing may move its items. */
#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        __typeof__(Type) *items;                                                                   \
        int count, capacity;                                                                       \
    }
__attribute__((returns_nonnull)) void *list_reserve(Arena *arena, void *items, int count,
                                                    int *capacity, size_t size);
/* The value is worked out first, so it may itself push to the list. */
#define LIST_PUSH(arena, list, ...)                                                                \
    do {                                                                                           \
        __typeof__(*(list).items) pushed_ = (__VA_ARGS__);                                         \
        (list).items =                                                                             \
            list_reserve(arena, (list).items, (list).count, &(list).capacity, sizeof pushed_);     \
        (list).items[(list).count++] = pushed_;                                                    \
    } while (0)
/* `item` points at each item in turn. */
#define FOR_EACH(item, list)                                                                       \
    for (__typeof__ (&*(list).items)(item) = (list).items;                                         \
         (item) && (item) < (list).items + (list).count; (item)++)

typedef LIST(const char *) TextList;

/* For a fault of vgagen's own, never for bad input. */
_Noreturn void internal_error(const char *format, ...) PRINTF_LIKE(1, 2);
