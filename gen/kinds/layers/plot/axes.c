/* A plot's decoration: frame, ticks, numbers, grid and title. */
#include "base/numbers.h"
#include "design/assets.h"
#include "font/font.h"
#include "kinds/layers/plot/plot.h"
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
} Axes;

static int text_width(Font *font, const char *text) {
    int width = 0;
    for (Glyph glyph; *text; width += glyph.width)
        font_glyph(font, utf8_next(&text), &glyph);
    return width;
}

/* Returns whether the font has every character. */
static bool write_text(Bitmap bitmap, Font *font, const char *text, Point at) {
    bool complete = true;
    for (Glyph glyph; *text && at.x < bitmap.width; at.x += glyph.width) {
        complete &= font_glyph(font, utf8_next(&text), &glyph);
        for (int i = 0; i < glyph.width * font_height(font); i++)
            if (glyph.ink[i])
                bitmap_fill(bitmap, (Rect){at.x + i % glyph.width, at.y + i / glyph.width, 1, 1});
    }
    return complete;
}

static int number_width(const char *label) {
    return label ? DIGIT_WIDTH * (int)strlen(label) : 0;
}

static void write_number(Bitmap bitmap, Font *font, const char *label, int left, int top) {
    if (label)
        write_text(bitmap, font, label, (Point){left, top - DIGIT_TOP});
}

static Ticks choose_x_ticks(Arena *arena, Range range, int length) {
    int gap = max_int(2 * DIGIT_WIDTH, length / WANTED_TICKS - 4 * DIGIT_WIDTH);
    return ticks_choose(arena, range.low, range.high, (TickRoom){length, DIGIT_WIDTH, gap});
}

static Ticks choose_y_ticks(Arena *arena, Range range, int length) {
    int pitch = max_int(NUMBER_LINE + GAP, length / WANTED_TICKS);
    return ticks_choose(arena, range.low, range.high, (TickRoom){length, 0, pitch});
}

/* Each axis's offset, if it has one, takes a line: y's above the frame, and x's at the bottom. */
static Axes numbered_axes(Arena *arena, const Plot *plot, Size size, int title_height) {
    Axes axes = {.numbered = true};
    int top = max_int(title_height + 1, DIGIT_HEIGHT / 2), bottom = EDGE + NUMBER_LINE;
    /* Large plots of one width mostly get one margin, so that their frames line up. */
    int least_digits = size.width >= LARGE_SIDE ? USUAL_DIGITS : 0;
    for (bool x_offset = false, y_offset = false;;) {
        axes.area.y = top + y_offset * (NUMBER_LINE + GAP);
        axes.area.height = size.height - axes.area.y - bottom - x_offset * NUMBER_LINE;
        axes.y = choose_y_ticks(arena, plot->range.y, axes.area.height);
        axes.area.x = max_int(axes.y.widest, least_digits) * DIGIT_WIDTH + 1 + EDGE;
        axes.area.width = size.width - axes.area.x - 1;
        axes.x = choose_x_ticks(arena, plot->range.x, axes.area.width);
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

static Axes choose_axes(Arena *arena, const Plot *plot, Size size, int title_height) {
    Axes axes = numbered_axes(arena, plot, size, title_height);
    if (numbers_fit(&axes, size))
        return axes;
    Rect area = {EDGE, title_height + 1, size.width - EDGE - 1,
                 size.height - title_height - 1 - EDGE};
    axes = (Axes){.area = area, .x = choose_x_ticks(arena, plot->range.x, area.width)};
    axes.y = choose_y_ticks(arena, plot->range.y, area.height);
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

static void draw_y_axis(const Plot *plot, const Axes *axes, Font *font) {
    Rect area = axes->area;
    FOR_EACH (tick, axes->y.marks) {
        int y = area.y + area.height - 1 - tick->position;
        bitmap_fill(plot->decoration, (Rect){area.x - EDGE, y, TICK_LENGTH, 1});
        if (plot->grid && is_clear_of_frame(tick, area.height))
            draw_dotted(plot->decoration, (Rect){area.x, y, area.width, 1});
        if (axes->numbered)
            write_number(plot->decoration, font, tick->label,
                         area.x - EDGE - 1 - number_width(tick->label), y - DIGIT_HEIGHT / 2);
    }
    if (axes->numbered)
        write_number(plot->decoration, font, axes->y.offset_label, 0,
                     area.y - DIGIT_HEIGHT / 2 - NUMBER_LINE);
}

static void draw_x_axis(const Plot *plot, const Axes *axes, Font *font) {
    Rect area = axes->area;
    int width = plot->decoration.width, below = area.y + area.height, free_from = 0;
    FOR_EACH (tick, axes->x.marks) {
        int x = area.x + tick->position, length = number_width(tick->label);
        bitmap_fill(plot->decoration, (Rect){x, below + 1, 1, TICK_LENGTH});
        if (plot->grid && is_clear_of_frame(tick, area.width))
            draw_dotted(plot->decoration, (Rect){x, area.y, 1, area.height});
        /* A number at either end moves in, and gives way if it then meets its neighbour. */
        int left = clamp_int(x + 1 - length / 2, 0, width - length);
        if (!axes->numbered || left < free_from)
            continue;
        write_number(plot->decoration, font, tick->label, left, below + EDGE + GAP);
        free_from = left + length + GAP;
    }
    if (axes->numbered)
        write_number(plot->decoration, font, axes->x.offset_label,
                     width - number_width(axes->x.offset_label), below + EDGE + GAP + NUMBER_LINE);
}

static Font *title_font(Assets *assets, const char *title, Size size) {
    Font *large = assets_builtin_font(assets, "8x16");
    return size.height >= LARGE_SIDE && text_width(large, title) <= size.width
               ? large
               : assets_builtin_font(assets, "6x12");
}

/* Over the trace's left edge, if it fits there. */
static void draw_title(Design *design, const Layer *layer, const char *title, Font *font) {
    const Plot *plot = layer->settings;
    Location at = option_at(layer->node, "title");
    int room = plot->decoration.width - text_width(font, title);
    if (room < 0)
        diag_warning(design->diag, at,
                     "the title is cut off, as it is %d pixels wider than the plot; shorten it",
                     -room);
    if (!write_text(plot->decoration, font, title, (Point){clamp_int(room, 0, plot->area.x), 0}))
        diag_warning(design->diag, at,
                     "the built-in font lacks a character of the title, which shows as a box; a "
                     "text layer can use another font");
}

static bool draw_axes(Design *design, const Layer *layer, int title_height) {
    Plot *plot = layer->settings;
    Size size = layer->place.size;
    Axes axes = choose_axes(design->arena, plot, size, title_height);
    if (min_int(axes.area.width, axes.area.height) < LEAST_SIDE)
        return diag_error(design->diag, option_at(layer->node, "size"),
                          "a plot of %dx%d has no room for its axes%s; make it at least %dx%d, or "
                          "use 'axes: false'",
                          size.width, size.height, title_height ? " and title" : "",
                          EDGE + 1 + LEAST_SIDE, title_height + EDGE + 1 + LEAST_SIDE);
    if (!axes.numbered)
        diag_note(design->diag, option_at(layer->node, "size"),
                  "a plot of %dx%d has no room for numbers on its axes", size.width, size.height);
    Font *digits = assets_builtin_font(design->assets, "6x12");
    plot->area = axes.area;
    draw_frame(plot->decoration, axes.area);
    draw_y_axis(plot, &axes, digits);
    draw_x_axis(plot, &axes, digits);
    return true;
}

bool plot_decorate(Design *design, Layer *layer) {
    Plot *plot = layer->settings;
    Arena *arena = design->arena;
    Size size = layer->place.size;
    const char *title = text_compose(arena, plot->title ? plot->title : "");
    title = text_trim(arena, text_replace(arena, text_replace(arena, title, "\n", " "), "\t", " "));
    plot->area = (Rect){0, 0, size.width, size.height};
    if (plot->grid && !plot->axes)
        diag_warning(design->diag, option_at(layer->node, "grid"),
                     "a grid follows the ticks, so it needs 'axes: true'");
    if (!plot->axes && !*title)
        return true;
    plot->decoration = bitmap_new(arena, size);
    Font *font = *title ? title_font(design->assets, title, size) : NULL;
    if (plot->axes && !draw_axes(design, layer, font ? font_height(font) + GAP : 0))
        return false;
    if (font)
        draw_title(design, layer, title, font);
    return true;
}
