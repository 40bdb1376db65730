/* A spec, read and checked: what the design is, before any hardware is planned. */
#pragma once

#include "base/language.h"
#include "board/board.h"
#include "design/port.h"
#include "design/signal.h"
#include "image/image.h"
#include "timing/timing.h"

enum {
    MAX_LAYERS = 1024,
    MAX_FILTERS = 64, /* in one pipeline */
    MAX_NAMED_PARTS = 256,
    MAX_SCALE = 256,
    MAX_LAYER_SIDE = 16384,
    MAX_LAYER_PIXELS = 16 << 20,
    MAX_DESIGN_PIXELS = 512 << 20, /* of all layers together */
    MAX_OFFSET = 1 << 20,
};

typedef struct Assets Assets;
typedef struct Kinds Kinds;
typedef struct LayerKind LayerKind;
typedef struct FilterKind FilterKind;
typedef struct PartKind PartKind;
typedef struct OutputKind OutputKind;
typedef struct Store Store; /* store/store.h */
typedef struct Pictures Pictures;

typedef struct {
    SignalUse *when, *unless;
    SignalUse *needs; /* a further `when`, which a layer's kind may add */
} Condition;

typedef struct {
    const FilterKind *kind;
    const Node *node; /* its options */
    int index;        /* in the design's list */
    Location at;
    Condition condition;
    int radius; /* of its window; 0 for a point filter */
    void *settings;
} Filter;

typedef LIST(Filter *) Pipeline;

/* Where a picture of `size` own pixels stands on the screen. */
typedef struct {
    Amount x, y;
    bool centered;
    Size size;
    SignalUse *width, *height; /* if one is given, `size` has the most that it can show */
    int scale;
} Placement;

typedef struct Layer {
    const LayerKind *kind;
    const Node *node;
    int index;
    const char *name; /* as given, else made from its kind */
    Placement place;
    Condition condition;
    Pipeline pipeline;
    void *settings;
    /* The kind may shrink the layer to this part of `size`, where the rest is transparent. */
    Rect used;
    int64_t extra_pixels; /* tiles, glyphs and cells, which count towards MAX_DESIGN_PIXELS too */
    bool needs_true_size; /* from its kind's `measure`, which may otherwise say less */
    const char *label;    /* names its module if the spec does not; the default is `name` */
    Store *store;         /* set by `declare`, if other kinds may write to its picture or read it */
    const char *detail;   /* for the HDL's comments; made harmless there */
    const struct Layer *copy_of; /* the spec's layer, if this stands for one of its `copies` */
} Layer;

/* Anything at the top of a spec that is neither layer nor filter: an input, the UART, ... */
typedef struct {
    const PartKind *kind;
    const Node *node;
    int index;        /* in the design's list; not of the output */
    const char *name; /* its key in a map of named parts, else the kind's */
    Location at;      /* of that key */
    void *settings;
} Part;

/* What the design asks of a raster, in ticks. An output that makes its own gives it; a monitor's
 * mode is only held to what each kind needs. Kinds raise these as they prepare. */
typedef struct {
    int latency;        /* the longest to the output, beyond the whole lines of window filters */
    int warm_up;        /* the longest that sampled signals must stand before a chain starts */
    int before_a_line;  /* in which a memory is made ready, before the line's first stage starts */
    int line;           /* the shortest whole line */
    int between_frames; /* for work such as drawing */
    int useful_between_frames;
} RasterDemands;

/* The user's own HDL, copied into the output. */
typedef struct {
    Language language;
    const char *name; /* of the copy; that of data may start with folders */
    const char *path; /* of the original */
    Bytes data;
    Location at;
    bool is_data; /* read by a source, as a header or a memory's contents are; not in files.f */
    const struct Outline *outline; /* of this file alone, if it is listed as a source */
} UserFile;

/* A text that the spec gives to a module's parameter, and that may name a data file. */
typedef struct {
    Language language;
    const char *source_path; /* of the file that has the module */
    const char *text;
    const char **passed; /* what the instance gets, which follows the name of the copy */
    Location at;
} UserText;

struct Design {
    Arena *arena;
    Diag *diag;
    const Kinds *kinds;
    Reader reader;
    const Node *root;
    const char *spec_name;     /* without its folder */
    Assets *assets;            /* while the layers are prepared */
    Pictures *shared_pictures; /* with other designs, or NULL */

    const char *name;
    const Board *board; /* NULL if there is none */
    PinMap pins;
    Texts active_low;
    double oscillator_hz; /* on the board's clock pin */
    Pll pll;              /* no kind if the oscillator is the clock */

    Part output;
    const OutputKind *output_kind;
    Size screen;
    ColorDepth depth;         /* the top-level color_depth */
    int shown_bits[CHANNELS]; /* what the output can tell apart; `dither` aims at it */
    Timing timing;            /* of the raster that scans the screen */
    double clock_hz;
    int clocks_per_pixel;
    double refresh_hz; /* as it comes out of this clock */

    RasterDemands demands;

    Paint background;
    LIST(Layer *) layers;
    Pipeline pipeline;
    LIST(Filter *) filters; /* of every pipeline */
    LIST(Part *) parts;

    LIST(const Port *) ports;
    LIST(Signal *) signals;
    const Signal *frame, *rst; /* even if the spec has taken their names */
    LIST(SignalUse *) signal_uses;
    LIST(UserFile) user_files;
    bool has_vhdl_2008; /* among those */
    TextList user_modules;
    LIST(UserText) user_texts;
    TextList preview_notes;          /* on what the C model cannot know */
    const char *left_out[LANGUAGES]; /* why a language cannot be written, or NULL */
};

/* NULL after an error. */
const Design *design_read(Arena *arena, Diag *diag, const Kinds *kinds, const Node *root,
                          const char *spec_path);
/* Reads a changed copy of the spec of `original`, with pictures that outlast the call. */
const Design *design_read_variant(Arena *arena, Diag *diag, const Design *original,
                                  const Node *root, Pictures *pictures);

/* How to give the design a name such as `proposal`. */
const char *design_rename_advice(const Design *design, const char *proposal);

/* The first part of this kind, with this name unless that is NULL. */
Part *design_find_part(const Design *design, const PartKind *kind, const char *name);

/* The layer's `size` if it has one, else the screen's divided by its scale. */
Size layer_size_or_screen(const Design *design, const Layer *layer);
/* For `declare`: adds the layer that `node` describes above those so far. NULL after an error. */
Layer *layer_add(Design *design, const Node *node);
/* Settles the place of a layer whose size is known, as is done for each after `prepare`. */
void layer_place(Design *design, Layer *layer);
/* Of a layer that shows a picture file, or none, before it is prepared. */
Size layer_foresee_size(Design *design, Layer *layer);
int pipeline_radius(Pipeline pipeline);
/* The most lines by which any layer starts ahead of the pins. */
int design_lead_lines(const Design *design);
/* A length of time in clocks, rounded. */
int64_t design_clocks(const Design *design, double seconds);

/* The tables behind the spec, for the schema and the reference. */
extern const Option design_options[], layer_options[], condition_options[], timing_options[];
extern const OptionType option_timing;   /* Timing; no pixel clock if absent */
extern const OptionType option_position; /* Placement */
extern const OptionType option_layers, option_pipeline, option_output;

/* For design/ itself. */
void layers_prepare(Design *design);
