/* Every memory goes through here, and is cut into banks that tools map well onto RAM blocks. */
#pragma once

#include "plan/scan.h"

typedef enum { MEMORY_BLOCK, MEMORY_LUT, MEMORY_SRAM } MemoryKind;
typedef enum { LAYOUT_PACKED, LAYOUT_ALIGNED, LAYOUT_TILES } Layout;
typedef enum { INIT_FILE, INIT_INLINE } MemoryInit;

/* A layer's `memory` option. */
typedef struct {
    MemoryKind kind;
    Layout layout;
    MemoryInit init;
    int width; /* this and the next are 0 unless given */
    double access, margin;
} MemoryStyle;

#define LAYOUT_CHOICES CHOICES("packed", "aligned"), .fallback = "packed"

/* Only the first offers an SRAM, and only the last LAYOUT_TILES. */
extern const Option memory_options[], on_chip_memory_options[], image_memory_options[];

typedef struct {
    const char *name;
    MemoryKind kind;
    MemoryInit init;
    int words, bits;
    const uint32_t *contents; /* at power-up, `words` of at most 32 bits; must outlive the plan */
    bool writable;
    bool cleared;       /* with no contents: it powers up as zeros, not as anything */
    const Layer *layer; /* whose size decides this one's, if any */
    const char *about;  /* lines for its header, on what its words are; may be NULL */
    Location at;
} MemoryShape;

typedef struct {
    int first, words;         /* `words` is a power of two, except in a LUT ROM */
    const uint32_t *contents; /* padded to `words`; NULL if the memory has none */
} Bank;

typedef LIST(Bank) Banks;

struct Memory {
    MemoryShape shape;
    Instance *instance; /* NULL for an SRAM */
    Banks banks;
    bool enabled; /* its reads have an enable */
    const Domain *read_domain, *write_domain;
    int address_bits;
    int latency; /* of a read, in enabled clocks */
};

/* Each memory has one memory_read() and, if writable, one memory_write(), in either order. It
 * goes into the current module, and is read in the current domain; it may be written in
 * another. An SRAM is only listed: it has no banks, and neither call applies. */
Memory *memory_new(Plan *plan, MemoryShape shape);
/* Addresses are resized to fit. One past the end reads anything. So does one being written. */
Expr *memory_read(Plan *plan, Memory *memory, Expr *address, Expr *enable);
/* Writes in the clock in which `enable` is high. The address must be inside the memory. */
void memory_write(Plan *plan, Memory *memory, Expr *enable, Expr *address, Expr *data);
/* False, once the plan is built, for a memory whose contents cannot reach a port. */
bool memory_is_used(const Memory *memory);

/* `table[index]` on the pixel's way, from logic or a RAM block as its size suggests. The table has
 * an entry for every index. */
Timed memory_look_up(Plan *plan, const char *name, Expr *index, const uint32_t *table, int bits);

/* Words from one row to the next. */
int layout_stride(Layout layout, int width);
/* Rows of `width` words, spread out to the layout's stride with zeros. */
const uint32_t *layout_rows(Arena *arena, Layout layout, const uint32_t *words, int width,
                            int height);
/* y * stride + x for the scan's pixel, from counters and at most one adder. */
Timed scan_address(Plan *plan, const Scan *scan, int stride);
