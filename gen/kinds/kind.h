/* What a kind of layer, filter, part or output supplies. Each is one descriptor in its own file
 * under kinds/, and one row in kinds/kinds.c.
 *
 * The hooks run in this order, and any may be NULL unless it says otherwise. They report problems
 * through design->diag; after an error, no later step runs.
 *   declare   its options are read: add ports and signals. The output goes first, then parts.
 *   measure   layers with no `size` only: say what it will be, before any is prepared.
 *   prepare   signals are resolved: load files, work things out. Parts go first, then layers.
 *   connect   all is prepared, and the design is named. The output goes first, then parts, then
 *             layers. It may run twice, so it only works things out.
 *   build     add the hardware. Parts go first, then layers, then the screen's pipeline. The design
 * is const by now: what a kind must remember goes into its PLAN_RECORD().
 */
#pragma once

#include "emit/output.h"
#include "plan/scan.h"
#include "template/value.h"

typedef struct Scene Scene; /* model/model.h */

typedef struct {
    const char *name, *alias;
    const char *help;
    const Option *options;
    size_t settings_size;  /* of the struct that `options` fills, which is the owner's `settings` */
    const char *sought_as; /* as an Option's */
} KindInfo;

#define KIND_SETTINGS(Struct, table) .options = (table), .settings_size = sizeof(Struct)

/* A layer's option, and a value for it as a spec would write it. */
typedef struct {
    const char *key, *value;
} OptionValue;

/* What a spec can change, besides `size` and `scale`, when a layer needs too much block RAM. */
typedef struct {
    const char *depth_key;          /* the option that takes the stored ColorDepth */
    bool depths[DEPTH_PALETTE + 1]; /* the kinds of depth that this layer could take there */
    OptionValue narrower;           /* else what shortens its words; no key if nothing does */
    OptionValue repacked;           /* may store the same picture in less; no key if nothing can */
    OptionValue to_sram;            /* moves it to the board's SRAM; no key if nothing does */
    const char *sram_advice;        /* else a sentence on another way to use the SRAM, or NULL */
    const Placement *place;         /* what `size` and `scale` set, if not the layer's own */
} Savings;

struct LayerKind {
    KindInfo info;
    bool sized_by_signals; /* it follows layer->place.width and height */
    void (*declare)(Design *design, Layer *layer);
    /* The size that `prepare` will set, or less; it reports nothing. Without this hook, the
     * screen's. */
    Size (*measure)(Design *design, const Layer *layer);
    /* May set layer->place.size; if that stays 0, the layer fills the screen. */
    void (*prepare)(Design *design, Layer *layer);
    void (*connect)(Design *design, Layer *layer);
    /* Required. The pixel that `scan` points at, `delay` ticks later, in the layer's own module. */
    Stream (*build)(Plan *plan, const Layer *layer, const Scan *scan, Need need);
    /* Required. The C model: fills `picture`, which has the layer's size and is transparent. */
    void (*draw)(const Layer *layer, const Scene *scene, Image picture);
    /* For a kind whose memory grows with its size. */
    Savings (*savings)(const Layer *layer);
    /* For a kind with templates/testbench/KIND/source.*: the rows of words that it sends. */
    uint32_t *(*sent_words)(Arena *arena, const Layer *layer, Size *size);
};

enum { MAX_RADIUS = 2, MAX_TAPS = 25, MAX_TRAIL_DELAY = 2 };

/* What a filter's hardware starts from. Taps are in reading order; a point filter has one. */
typedef struct {
    Plan *plan;
    const Filter *filter;
    int delay; /* of the taps, in the chain */
    int tap_count;
    Stream taps[MAX_TAPS];
    Need need;
    /* For window_trail(), by their delay from the taps: the newest column is the picture's first,
     * and it makes way for the next after this tick. */
    Expr *first_column[MAX_TRAIL_DELAY + 1], *column_ends[MAX_TRAIL_DELAY + 1];
} FilterInput;

/* The same for one channel. Only the top `bits` of the result can reach the pins. */
typedef struct {
    const FilterInput *whole;
    const char *name;
    int channel, bits;
    Expr *taps[MAX_TAPS];
} ChannelInput;

/* What a filter's model starts from. */
typedef struct {
    const Filter *filter;
    const Scene *scene;
    int x, y, tap_count;
    Pixel taps[MAX_TAPS];
} Neighbourhood;

struct FilterKind {
    KindInfo info;
    int radius;          /* `prepare` may change the filter's */
    bool reads_luma;     /* its hardware is given the luma, as grey */
    bool reads_position; /* a result depends on where in its picture the pixel is */
    bool keeps_top_bits; /* a result's top bits depend only on the same bits of its input */
    void (*prepare)(Design *design, Filter *filter);
    void (*connect)(Design *design, Filter *filter);
    /* One of these two is required. Opacity and bypass are not their concern. */
    Stream (*build)(const FilterInput *input);
    Timed (*build_channel)(const ChannelInput *input);
    /* One of these two is required. */
    Pixel (*model)(const Neighbourhood *around);
    int (*model_channel)(const Neighbourhood *around, int channel);
};

struct PartKind {
    KindInfo info;             /* its name is the top-level key */
    bool named;                /* the key holds a map of names, each a part */
    bool takes_reserved_names; /* as none of them reaches the HDL as it is */
    void (*declare)(Design *design, Part *part);
    void (*prepare)(Design *design, Part *part);
    void (*connect)(Design *design, Part *part);
    /* It starts in the top module. */
    void (*build)(Plan *plan, const Part *part);
    /* For hardware that watches the layers, once they are built. It starts in the top module, and
     * in the screen's chain. */
    void (*watch_layers)(Plan *plan, const Part *part);
    /* Adds to the part's own entry in report.json, under the kind's key. */
    void (*report)(const Part *part, Value *entry);
    /* Adds files of its own to the output folder. */
    void (*emit)(const Design *design, const Part *part, OutputFiles *files);
};

struct OutputKind {
    /* `declare` sets the design's screen, shown_bits and clock, and by `connect` its timing.
     * `build` calls raster_build(). */
    PartKind part;
    /* Its `connect` makes a raster to suit design->demands, of which `latency` and `warm_up`
     * are then measured. */
    bool makes_its_raster;
    /* Its raster stands still while plan->may_move is low. Every frame counts, so the first after a
     * reset is sampled for, and right. */
    bool waits;
    bool takes_gray; /* as the top-level color_depth */
    /* It takes a board's DVI pairs or transmitter before its VGA socket, and defaults to rgb888. */
    bool wants_dvi;
    /* Work of its own on the pixels, which the raster starts early for. May be NULL. */
    Stream (*last_stage)(Plan *plan, Stream stream);
    /* Adds the values that templates/testbench/KIND/ needs beyond the usual. May be NULL. */
    void (*describe_for_bench)(const Design *design, Value *values);
    /* The rest are required. The bits that the output looks at: */
    Need (*need)(const Design *design);
    /* Drives the ports. `stream` carries the pixel at the raster's present position. */
    void (*finish)(Plan *plan, const Part *part, Stream stream);
    /* The C model: turns the finished screen into what one sees. */
    void (*show)(const Design *design, Image picture);
    /* One line on the mode, for the HDL's header and the summary. */
    const char *(*describe)(const Design *design);
};

/* Each list ends with NULL. The first output is the default. */
struct Kinds {
    const LayerKind *const *layers;
    const FilterKind *const *filters;
    const PartKind *const *parts;
    const OutputKind *const *outputs;
};

/* The entry of such a list that `name` names, or NULL after an error. Every kind starts with its
 * KindInfo, so one function serves them all. */
const void *kind_find(Reader *reader, const void *list, const char *what, const Node *name);
const KindInfo *kind_at(const void *list, int index);
