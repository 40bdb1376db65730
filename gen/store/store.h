/* Words in memory that change while the design runs, such as a picture or a map's cells: any number
 * of writers and readers, behind one arbiter, beside the scan that shows them.
 *
 * A layer kind keeps a Store in its settings, and calls store_declare() as it declares. Other kinds
 * find it at layer->store or with store_find(), and sign up as they prepare. They know nothing else
 * of the layer, and it knows nothing of them. All are in the domain of `clk`.
 */
#pragma once

#include "plan/memory.h"
#include "plan/scroll.h"
#include "serial/link.h"
#include "store/port.h"

/* A write happens in a clock in which `valid` and `ready` are both high; store_windows() says how
 * long that may take. `valid` must not wait for `ready`. `address` is y * stride + x, of
 * addressing.address_bits, and inside the memory; `data` is a word. */
typedef struct {
    Expr *valid, *ready, *address, *data;
} Writer;

/* A read is taken likewise. Some clocks later `answered` is high for one, and `data` has the word,
 * with every write that was taken before. `rst` calls off the answers that are due. */
typedef struct {
    Expr *valid, *ready, *address;
    Expr *outside; /* may be NULL; while it is high, any address reads as 0 */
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
 * `parts` chip words that hold one. Lane 0 and part 0 are the low bits. The chip's address is
 * the cell, the buffer and the part, from its top down. */
typedef struct {
    int width;
    double access, margin;
    int lane_bits, parts, part_bits, buffer_bits;
    int words;
} SramShape;

struct Store {
    /* The layer's kind fills these in. A picture has its `depth` before store_declare(). The rest
     * may stay zero, but for the colours of a palette: that is block RAM, which starts blank. */
    MemoryStyle memory;
    ColorDepth depth;
    Palette palette;
    Fit fit; /* this and the next two turn a picture into words */
    Resample resample;
    Dither dither;
    const uint32_t *words; /* at power-up, in reading order; NULL for blanks */
    StorePort port;        /* from STORE_OPTIONS */
    Scroll scroll;
    /* Parts may reach it. It then has a place in a bus's map, so a released kind keeps this. */
    bool is_open;

    /* A store of plain words has these in place of a depth. `word_bits` may wait until `prepare`
     * unless the spec has `read`; the rest always may. */
    int word_bits;
    const char *meaning; /* of a word, for whoever writes one */
    uint32_t blank;      /* what `clear` fills it with */
    Size cell;           /* the layer's own pixels that one word decides */
    Size size;           /* in words; a picture's is its layer's */

    const Layer *layer;
    int stride; /* words from one row's address to the next */
    PictureAddressing addressing;
    SramShape sram;

    bool is_picture;
    TextList writers, readers; /* their names */
    LIST(Overlay) overlays;
};

static inline bool store_in_sram(const Store *store) {
    return store->memory.kind == MEMORY_SRAM;
}

static inline int store_bits(const Store *store) {
    return store->word_bits ? store->word_bits : depth_bits(store->depth);
}

static inline int store_last_address(const Store *store) {
    return (store->size.height - 1) * store->stride + store->size.width - 1;
}

/* In the layer's own pixels. */
static inline Size store_whole_size(const Store *store) {
    return (Size){store->size.width * store->cell.width, store->size.height * store->cell.height};
}

static inline int store_buffers(const Store *store) {
    return store->port.swap ? 2 : 1;
}

/* For the layer's own `declare`. It sets layer->store, and declares the port's signals. */
void store_declare(Design *design, Layer *layer, Store *store);
/* For its `prepare`, once it has its size and has added any writers of its own. */
void store_prepare(Design *design, Layer *layer);
/* Its `connect` hook. */
void store_connect(Design *design, Layer *layer);
/* A picture's `build` and `draw` hooks. */
Stream store_build(Plan *plan, const Layer *layer, const Scan *scan, Need need);
void store_draw(const Layer *layer, const Scene *scene, Image picture);

/* What the layer's kind may fill in before its store is built; each may stay NULL. */
typedef struct {
    Expr *busy; /* holds NAME.ready low; it must come from registers */
    /* Added to every client's address, modulo stride * height, so that the rows can scroll with no
     * word moved. The scan's address is the kind's own concern. */
    Expr *origin;
    Expr *clearing; /* the store sets this one, as it is built: a clear starts or is under way */
} StoreControls;

StoreControls *store_controls(Plan *plan, const Store *store);
/* Builds a store of plain words in the current module, and gives the word at `address`. Both delays
 * count from `scan`. Readers have the memory while scan->inside is low. */
Timed store_scan(Plan *plan, const Store *store, const Scan *scan, Timed address);
/* y * stride + x, with no register. */
Expr *store_address(const Store *store, Expr *x, Expr *y);
Expr *store_contains(const Store *store, Expr *x, Expr *y);
/* An address plus the origin, which has a bit more than either, modulo stride * height. */
Expr *store_wrap(const Store *store, Expr *sum);

/* The open picture of the layer that the part's `layer` option names, or the only one. NULL after
 * an error, which ends with `hint` if there is none at all. */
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

/* What a word holds, as in "red in 7:5, green in 4:2, blue in 1:0". */
const char *store_word_meaning(Arena *arena, const Store *store);
/* The picture as stored words, in reading order. */
uint32_t *store_encode(Arena *arena, const Store *store, Image picture);
uint32_t store_word(Arena *arena, const Store *store, Pixel color);
Pixel store_color(const Store *store, uint32_t word);
/* The model's words, in reading order: those that writers and readers reach, for a rig to write,
 * and those that show. They differ only with two buffers, and then the second follow the first. */
uint32_t *store_words(Arena *arena, Scene *scene, const Store *store);
const uint32_t *store_shown_words(const Scene *scene, const Store *store);
