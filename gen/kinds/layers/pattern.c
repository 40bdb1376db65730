#include "base/numbers.h"
#include "kinds/kinds.h"
#include "model/model.h"

typedef enum { BARS, CHECKER, GRID, BORDER, GRADIENT } Shape;

typedef struct {
    Shape pattern;
    int cell;
} Pattern;

static const Option options[] = {
    {OPTION(Pattern, pattern, option_choice,
            "Which one. `grid` and `border` are white on transparent."),
     CHOICES("bars", "checker", "grid", "border", "gradient"), .required = true},
    {OPTION(Pattern, cell, option_int, "The side of a square of `checker` and `grid`."),
     .fallback = "32", .least = 1, .most = MAX_LAYER_SIDE},
    {0},
};

static void prepare(Design *design, Layer *layer) {
    (void)design;
    const Pattern *pattern = layer->settings;
    layer->detail = layer->label = options->choices[pattern->pattern];
}

static int bar_width(const Layer *layer) {
    return ceil_div(layer->place.size.width, 8);
}

static Stream build_bars(Plan *plan, const Layer *layer, const Scan *scan) {
    circuit_section(plan->circuit,
                    "Eight bars, %d wide. Each bit of the bar's number turns off one channel.",
                    bar_width(layer));
    Expr *bar = ex_resize(
        track_index(plan, track_divide(plan, scan->x, bar_width(layer), "bar"), "bar"), 3);
    return (Stream){{ex_not(ex_bit(bar, 1)), ex_not(ex_bit(bar, 2)), ex_not(ex_bit(bar, 0))},
                    ex_true(plan->circuit),
                    0};
}

static Expr *in_odd_cell(Plan *plan, Track cells, const char *name) {
    cells.count = min_int(cells.count, 2);
    return track_index(plan, cells, name);
}

static Expr *at_an_end(Plan *plan, Track track, const char *name) {
    Expr *index = track_index(plan, track, name);
    return ex_or(ex_equals(index, 0), ex_equals(index, (uint64_t)track.count - 1));
}

static Expr *low_byte(Plan *plan, Track track, const char *name) {
    track.count = min_int(track.count, 256);
    return ex_resize(track_index(plan, track, name), 8);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    (void)need;
    const Pattern *pattern = layer->settings;
    Stream white = stream_color(plan, "WHITE", pixel_gray(255));
    if (pattern->pattern == BARS)
        return build_bars(plan, layer, scan);
    circuit_section(plan->circuit, "The position within the pattern.");
    if (pattern->pattern == GRADIENT) {
        Expr *x = low_byte(plan, scan->x, "x"), *y = low_byte(plan, scan->y, "y");
        return (Stream){{x, y, ex_xor(x, y)}, white.opaque, 0};
    }
    if (pattern->pattern == BORDER) {
        Expr *at_side = at_an_end(plan, scan->x, "x");
        white.opaque = ex_or(at_side, at_an_end(plan, scan->y, "y"));
        return white;
    }
    Track across = track_divide(plan, scan->x, pattern->cell, "cell_x"),
          down = track_divide(plan, scan->y, pattern->cell, "cell_y");
    if (pattern->pattern == CHECKER) {
        Expr *odd_column = in_odd_cell(plan, across, "odd_column");
        return stream_gray(ex_equal(odd_column, in_odd_cell(plan, down, "odd_row")));
    }
    white.opaque = ex_or(ex_equals(across.phase, 0), ex_equals(down.phase, 0));
    return white;
}

static Pixel pixel_at(const Layer *layer, int x, int y) {
    static const Pixel bars[] = {{{255, 255, 255}, 1}, {{255, 255, 0}, 1}, {{0, 255, 255}, 1},
                                 {{0, 255, 0}, 1},     {{255, 0, 255}, 1}, {{255, 0, 0}, 1},
                                 {{0, 0, 255}, 1},     {{0, 0, 0}, 1}};
    const Pattern *pattern = layer->settings;
    Size size = layer->place.size;
    Pixel white = pixel_gray(255), nothing = {{0}, 0};
    switch (pattern->pattern) {
    case BARS:
        return bars[x / bar_width(layer)];
    case CHECKER:
        return (x / pattern->cell + y / pattern->cell) % 2 ? pixel_gray(0) : white;
    case GRID:
        return x % pattern->cell && y % pattern->cell ? nothing : white;
    case BORDER:
        return x && y && x < size.width - 1 && y < size.height - 1 ? nothing : white;
    default:
        return pixel_rgb(x % 256, y % 256, (x ^ y) % 256);
    }
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    (void)scene;
    for (int y = 0; y < picture.height; y++)
        for (int x = 0; x < picture.width; x++)
            *image_at(picture, x, y) = pixel_at(layer, x, y);
}

const LayerKind pattern_layer = {
    .info = {.name = "pattern",
             .help = "A test pattern, made by counters with no memory.",
             KIND_SETTINGS(Pattern, options)},
    .prepare = prepare,
    .build = build,
    .draw = draw,
};
