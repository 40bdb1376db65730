/* A chart's decoration: frame, ticks, numbers and grid. */
#include "base/numbers.h"
#include "design/assets.h"
#include "kinds/layers/plot/captions.h"
#include "numeric/ticks.h"

enum {
    /* The ink of the 6x12 font's digits. */
    DIGIT_WIDTH = 6,
    DIGIT_TOP = 2,
    DIGIT_HEIGHT = 8,
    NUMBER_LINE = DIGIT_HEIGHT + 2,

    TICK_LENGTH = 3,
    EDGE = 1 + TICK_LENGTH, /* the frame and its ticks */
    GAP = 2,
    GRID_PERIOD = 4,
    LEAST_SIDE = 2,           /* of the trace's area */
    LEAST_NUMBERED_SIDE = 16, /* below this, the numbers make way for the trace */
    LARGE_SIDE = 200,
    USUAL_DIGITS = 4,
    /* Numbers stand well apart where there is room. */
    WANTED_TICKS = 8,
};

typedef struct {
    Rect area;
    Ticks x, y;
    bool numbered;
    int left; /* where the name of y ends */
} Axes;

static int number_width(const char *label) {
    return label ? DIGIT_WIDTH * (int)strlen(label) : 0;
}

static void write_number(Bitmap bitmap, Font *font, const char *label, int left, int top) {
    if (label)
        caption_write(bitmap, font, label, (Point){left, top - DIGIT_TOP});
}

static Ticks choose_x_ticks(Arena *arena, const Chart *chart, int length) {
    Range range =
        chart->per_column ? (Range){.high = (length - 1.0) * chart->per_column} : chart->range.x;
    int gap = max_int(2 * DIGIT_WIDTH, length / WANTED_TICKS - 4 * DIGIT_WIDTH);
    return ticks_choose(arena, range.low, range.high, (TickRoom){length, DIGIT_WIDTH, gap});
}

static Ticks choose_y_ticks(Arena *arena, Range range, int length) {
    int pitch = max_int(NUMBER_LINE + GAP, length / WANTED_TICKS);
    return ticks_choose(arena, range.low, range.high, (TickRoom){length, 0, pitch});
}

/* Each axis's offset, if it has one, takes a line: y's above the frame, and x's at the bottom. */
static Axes numbered_axes(Arena *arena, const Chart *chart, Size size, Margins margins) {
    Axes axes = {.numbered = true, .left = margins.left};
    int top = max_int(margins.top + 1, DIGIT_HEIGHT / 2),
        bottom = EDGE + NUMBER_LINE + margins.bottom;
    /* Large plots of one width mostly get one margin, so that their frames line up. */
    int least_digits = size.width >= LARGE_SIDE ? USUAL_DIGITS : 0;
    for (bool x_offset = false, y_offset = false;;) {
        axes.area.y = top + y_offset * (NUMBER_LINE + GAP);
        axes.area.height = size.height - axes.area.y - bottom - x_offset * NUMBER_LINE;
        axes.y = choose_y_ticks(arena, chart->range.y, axes.area.height);
        axes.area.x = margins.left + max_int(axes.y.widest, least_digits) * DIGIT_WIDTH + 1 + EDGE;
        axes.area.width = size.width - axes.area.x - 1;
        axes.x = choose_x_ticks(arena, chart, axes.area.width);
        if ((x_offset || !axes.x.offset_label) && (y_offset || !axes.y.offset_label))
            return axes;
        x_offset |= axes.x.offset_label != NULL;
        y_offset |= axes.y.offset_label != NULL;
    }
}

static bool numbers_fit(const Axes *axes, Size size) {
    int widest = max_int(number_width(axes->x.offset_label), number_width(axes->y.offset_label));
    return min_int(axes->area.width, axes->area.height) >= LEAST_NUMBERED_SIDE &&
           max_int(widest, axes->x.widest * DIGIT_WIDTH) <= size.width;
}

static Axes choose_axes(Arena *arena, const Chart *chart, Size size, Margins margins) {
    Axes axes = numbered_axes(arena, chart, size, margins);
    if (numbers_fit(&axes, size))
        return axes;
    Rect area = {.x = margins.left + EDGE, .y = margins.top + 1};
    area.width = size.width - area.x - 1;
    area.height = size.height - area.y - EDGE - margins.bottom;
    axes = (Axes){.area = area, .x = choose_x_ticks(arena, chart, area.width)};
    axes.y = choose_y_ticks(arena, chart->range.y, area.height);
    return axes;
}

static void draw_frame(Bitmap bitmap, Rect area) {
    bitmap_fill(bitmap, (Rect){area.x - 1, area.y - 1, area.width + 2, 1});
    bitmap_fill(bitmap, (Rect){area.x - 1, area.y + area.height, area.width + 2, 1});
    bitmap_fill(bitmap, (Rect){area.x - 1, area.y, 1, area.height});
    bitmap_fill(bitmap, (Rect){area.x + area.width, area.y, 1, area.height});
}

/* The dots keep in step with the layer's own pixels, so that tiles repeat. */
static void draw_dotted(Bitmap bitmap, Rect line) {
    for (int y = line.y; y < line.y + line.height; y++)
        for (int x = line.x; x < line.x + line.width; x++)
            if ((line.width > 1 ? x : y) % GRID_PERIOD == 0)
                *bitmap_at(bitmap, x, y) = 1;
}

static bool is_clear_of_frame(const Tick *tick, int length) {
    return tick->position > GAP && tick->position < length - 1 - GAP;
}

static void draw_y_axis(const Chart *chart, const Axes *axes, Font *font) {
    Rect area = axes->area;
    FOR_EACH (tick, axes->y.marks) {
        int y = area.y + area.height - 1 - tick->position;
        bitmap_fill(chart->decoration, (Rect){area.x - EDGE, y, TICK_LENGTH, 1});
        if (chart->grid && is_clear_of_frame(tick, area.height))
            draw_dotted(chart->decoration, (Rect){area.x, y, area.width, 1});
        if (axes->numbered)
            write_number(chart->decoration, font, tick->label,
                         area.x - EDGE - 1 - number_width(tick->label), y - DIGIT_HEIGHT / 2);
    }
    if (axes->numbered)
        write_number(chart->decoration, font, axes->y.offset_label, axes->left,
                     area.y - DIGIT_HEIGHT / 2 - NUMBER_LINE);
}

static void draw_x_axis(const Chart *chart, const Axes *axes, Font *font) {
    Rect area = axes->area;
    int width = chart->decoration.width, below = area.y + area.height, free_from = 0;
    FOR_EACH (tick, axes->x.marks) {
        int x = area.x + tick->position, length = number_width(tick->label);
        bitmap_fill(chart->decoration, (Rect){x, below + 1, 1, TICK_LENGTH});
        if (chart->grid && is_clear_of_frame(tick, area.width))
            draw_dotted(chart->decoration, (Rect){x, area.y, 1, area.height});
        /* A number at either end moves in, and gives way if it then meets its neighbour. */
        int left = clamp_int(x + 1 - length / 2, 0, width - length);
        if (!axes->numbered || left < free_from)
            continue;
        write_number(chart->decoration, font, tick->label, left, below + EDGE + GAP);
        free_from = left + length + GAP;
    }
    if (axes->numbered)
        write_number(chart->decoration, font, axes->x.offset_label,
                     width - number_width(axes->x.offset_label), below + EDGE + GAP + NUMBER_LINE);
}

static bool draw_axes(Design *design, const Layer *layer, Chart *chart, Margins margins) {
    Size size = layer->place.size;
    Axes axes = choose_axes(design->arena, chart, size, margins);
    if (min_int(axes.area.width, axes.area.height) < LEAST_SIDE)
        return diag_error(design->diag, option_at(layer->node, "size"),
                          "a plot of %dx%d has no room for its axes%s; make it at least %dx%d, or "
                          "use 'axes: false'",
                          size.width, size.height,
                          chart->legend.names.count || margins.left || margins.bottom
                              ? " and their text"
                          : margins.top ? " and title"
                                        : "",
                          margins.left + EDGE + 1 + LEAST_SIDE,
                          margins.top + margins.bottom + EDGE + 1 + LEAST_SIDE);
    if (!axes.numbered)
        diag_note(design->diag, option_at(layer->node, "size"),
                  "a plot of %dx%d has no room for numbers on its axes", size.width, size.height);
    Font *digits = assets_builtin_font(design->assets, "6x12");
    chart->area = axes.area;
    draw_frame(chart->decoration, axes.area);
    draw_y_axis(chart, &axes, digits);
    draw_x_axis(chart, &axes, digits);
    return true;
}

static void warn_without_axes(Design *design, const Layer *layer, const Chart *chart) {
    if (chart->grid)
        diag_warning(design->diag, option_at(layer->node, "grid"),
                     "a grid follows the ticks, so it needs 'axes: true'");
    if (chart->x_label || chart->y_label)
        diag_warning(design->diag, option_at(layer->node, chart->x_label ? "x_label" : "y_label"),
                     "this names an axis, so it needs 'axes: true'");
}

bool chart_decorate(Design *design, const Layer *layer, Chart *chart) {
    Size size = layer->place.size;
    Margins margins = captions_measure(design, layer, chart);
    chart->area = (Rect){0, 0, size.width, size.height};
    if (!chart->axes)
        warn_without_axes(design, layer, chart);
    if (!chart->axes && !margins.top)
        return true;
    chart->decoration = bitmap_new(design->arena, size);
    if (chart->axes && !draw_axes(design, layer, chart, margins))
        return false;
    captions_draw(design, layer, chart);
    return true;
}
