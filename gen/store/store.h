/* A picture in memory that changes while the design runs: any number of writers and readers, behind
 * one arbiter, beside the scan that shows it.
 *
 * A layer kind keeps a Store in its settings, and points layer->store at it as it declares. Other
 * kinds find it with store_find(), and sign up as they prepare. They know nothing else of the
 * layer, and it knows nothing of them. All are in the domain of `clk`, and an SRAM takes no reader.
 */
#pragma once

#include "model/model.h"
#include "plan/memory.h"
#include "serial/link.h"

/* A write happens in a clock in which `valid` and `ready` are both high; store_windows() says how
 * long that may take. `address` is y * stride + x, of addressing.address_bits, and `data` a word.
 */
typedef struct {
    Expr *valid, *ready, *address, *data;
} Writer;

/* A read is taken likewise. Some clocks later `answered` is high for one, and `data` has the word,
 * with every write that was taken before. */
typedef struct {
    Expr *valid, *ready, *address;
    Expr *answered, *data;
} StoreReader;

/* What an overlay does to one pixel. */
typedef struct {
    Expr *inverts;
    Expr *replaces, *word; /* both may be NULL */
} Mark;

/* Something that shows on the stored picture without being stored, as a cursor does. */
typedef struct {
    const Part *part;
    /* For the scan's pixel, `delay` ticks after the scan. */
    Mark (*build)(Plan *plan, const Part *part, const Scan *scan, Timed address, int delay);
    void (*draw)(const Part *part, const Scene *scene, Image picture);
} Overlay;

/* How pixels lie in an outside SRAM. A cell is one chip word that holds 2^lane_bits pixels, or
 * `parts` chip words that hold one. Lane 0 and part 0 are the low bits. */
typedef struct {
    int width;
    double access, margin;
    int lane_bits, parts, part_bits;
    int words;
} SramShape;

struct Store {
    /* The layer's kind fills these in as it declares. All may stay zero but the colours of a
     * palette: that is block RAM of the top-level depth, which starts black. */
    MemoryStyle memory;
    ColorDepth depth;
    Palette palette;
    Fit fit; /* this and the next two turn a picture into words */
    Resample resample;
    Dither dither;
    const uint32_t *words; /* at power-up, in reading order; NULL for black */

    const Layer *layer;
    Size size;
    int stride; /* words from one row's address to the next */
    PictureAddressing addressing;
    SramShape sram;

    TextList writers, readers; /* their names */
    LIST(Overlay) overlays;
};

static inline bool store_in_sram(const Store *store) {
    return store->memory.kind == MEMORY_SRAM;
}

/* For the layer's own `prepare`, once it has its size. */
void store_prepare(Design *design, Layer *layer);
/* These three serve as the layer's hooks. */
void store_connect(Design *design, Layer *layer);
Stream store_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
void store_draw(const Layer *layer, const Scene *scene, Image picture);

/* The store of the layer that the part's `layer` option names, or the only one. NULL after an
 * error, which ends with `hint` if there is none at all. */
Store *store_find(Design *design, const Part *part, const char *name, const char *hint);
/* Each returns the client's number. */
int store_add_writer(Design *design, Store *store, const char *name);
int store_add_reader(Design *design, Store *store, const char *name);

/* An SRAM has room for writes in each line's blanking, and in each frame's. */
typedef struct {
    WritePort each_line, each_frame;
} WriteWindows;

/* The worst that a writer meets, when it takes turns with the others. False after an error. */
bool store_windows(Design *design, const Store *store, WriteWindows *windows);

/* A client's end, before the store is built. The client fills in `valid`, `address` and a writer's
 * `data`, and reads the rest. */
Writer *store_writer(Plan *plan, const Store *store, int number);
StoreReader *store_reader(Plan *plan, const Store *store, int number);

/* The picture as stored words, in reading order. */
uint32_t *store_encode(Arena *arena, const Store *store, Image picture);
uint32_t store_word(Arena *arena, const Store *store, Pixel color);
Pixel store_color(const Store *store, uint32_t word);
/* The model's words, in reading order, for a rig to write. */
uint32_t *store_words(Arena *arena, Scene *scene, const Store *store);
