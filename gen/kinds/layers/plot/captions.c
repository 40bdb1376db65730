#include "kinds/layers/plot/captions.h"

#include "base/numbers.h"
#include "design/assets.h"

enum {
    GAP = 2,
    SMALL_LINE = 12, /* the height of the 6x12 font */
    LEAST_HEIGHT_FOR_LARGE_TITLE = 200,
    SWATCH_WIDTH = 12,
    SWATCH_HEIGHT = 2,
    SWATCH_ROOM = SWATCH_WIDTH + 4,
    LEGEND_SPACING = 12,
};

static int text_width(Font *font, const char *text) {
    int width = 0;
    for (Glyph glyph; *text; width += glyph.width)
        font_glyph(font, utf8_next(&text), &glyph);
    return width;
}

bool caption_write(Bitmap bitmap, Font *font, const char *text, Point at) {
    bool complete = true;
    for (Glyph glyph; *text && at.x < bitmap.width; at.x += glyph.width) {
        complete &= font_glyph(font, utf8_next(&text), &glyph);
        for (int i = 0; i < glyph.width * font_height(font); i++)
            if (glyph.ink[i])
                bitmap_fill(bitmap, (Rect){at.x + i % glyph.width, at.y + i / glyph.width, 1, 1});
    }
    return complete;
}

static const char *one_line(Arena *arena, const char *text) {
    text = text_compose(arena, text ? text : "");
    return text_trim(arena, text_replace(arena, text_replace(arena, text, "\n", " "), "\t", " "));
}

static Font *small_font(const Design *design) {
    return assets_builtin_font(design->assets, "6x12");
}

static Font *title_font(const Design *design, const char *title, Size size) {
    Font *large = assets_builtin_font(design->assets, "8x16");
    return size.height >= LEAST_HEIGHT_FOR_LARGE_TITLE && text_width(large, title) <= size.width
               ? large
               : small_font(design);
}

static int title_height(const Design *design, const Layer *layer, const Chart *chart) {
    const char *title = one_line(design->arena, chart->title);
    return *title ? font_height(title_font(design, title, layer->place.size)) + GAP : 0;
}

/* Fills in the corner of each entry of the legend, in as many lines as it takes. Returns the size
 * of all. */
static Size lay_out_legend(const Design *design, const Chart *chart, int width, Point *corners) {
    Size size = {0};
    Point next = {0};
    for (int i = 0; i < chart->legend.names.count; i++) {
        const char *name = one_line(design->arena, chart->legend.names.items[i]);
        int length = SWATCH_ROOM + text_width(small_font(design), name);
        if (next.x && next.x + length > width)
            next = (Point){0, next.y + SMALL_LINE};
        corners[i] = next;
        size = (Size){max_int(size.width, next.x + length), next.y + SMALL_LINE + GAP};
        next.x += length + LEGEND_SPACING;
    }
    return size;
}

static int label_room(const Design *design, const Chart *chart, const char *label) {
    return chart->axes && *one_line(design->arena, label) ? SMALL_LINE + GAP : 0;
}

Margins captions_measure(Design *design, const Layer *layer, const Chart *chart) {
    Point corners[MAX_TRACES];
    Size legend = lay_out_legend(design, chart, layer->place.size.width, corners);
    return (Margins){.top = title_height(design, layer, chart) + legend.height,
                     .left = label_room(design, chart, chart->y_label),
                     .bottom = label_room(design, chart, chart->x_label)};
}

/* A line of text, and the option that gave it. */
typedef struct {
    const char *key, *text;
    Font *font;
} Caption;

/* It starts at `wish`, or as near as lets it fit. */
static void write_caption(Design *design, const Layer *layer, Bitmap bitmap, Caption caption,
                          Point wish) {
    Location at = option_at(layer->node, caption.key);
    int room = bitmap.width - text_width(caption.font, caption.text);
    if (room < 0)
        diag_warning(design->diag, at,
                     "the %s is cut off, as it is %d pixels wider than the plot; shorten it",
                     caption.key, -room);
    wish.x = clamp_int(room, 0, wish.x);
    if (!caption_write(bitmap, caption.font, caption.text, wish))
        diag_warning(design->diag, at,
                     "the built-in font lacks a character of the %s, which shows as a box; a "
                     "text layer can use another font",
                     caption.key);
}

static void draw_legend(Design *design, const Layer *layer, Chart *chart) {
    Bitmap bitmap = chart->decoration;
    Point corners[MAX_TRACES];
    Size size = lay_out_legend(design, chart, bitmap.width, corners);
    int left = clamp_int(bitmap.width - size.width, 0, chart->area.x),
        top = title_height(design, layer, chart);
    if (size.width > bitmap.width || top + size.height > bitmap.height) {
        diag_warning(design->diag, option_at(layer->node, "legend"),
                     "the legend needs %dx%d pixels, so it is left out; give 'legend' shorter "
                     "names, or false",
                     size.width, top + size.height);
        return;
    }
    for (int i = 0; i < chart->legend.names.count; i++) {
        Point corner = {left + corners[i].x, top + corners[i].y};
        chart->swatches[i] =
            (Rect){corner.x, corner.y + SMALL_LINE / 2, SWATCH_WIDTH, SWATCH_HEIGHT};
        bitmap_fill(bitmap, chart->swatches[i]);
        Caption name = {"legend", one_line(design->arena, chart->legend.names.items[i]),
                        small_font(design)};
        write_caption(design, layer, bitmap, name, (Point){corner.x + SWATCH_ROOM, corner.y});
    }
}

/* The name of an axis, in a strip of this length, centred on the part that the area takes. */
static Bitmap label_strip(Design *design, const Layer *layer, Caption label, int length,
                          int area_start, int area_length) {
    Bitmap strip = bitmap_new(design->arena, (Size){length, SMALL_LINE});
    int start = area_start + (area_length - text_width(label.font, label.text)) / 2;
    write_caption(design, layer, strip, label, (Point){start, 0});
    return strip;
}

/* That of y reads upwards. */
static void draw_labels(Design *design, const Layer *layer, const Chart *chart) {
    Bitmap bitmap = chart->decoration;
    Rect area = chart->area;
    Caption x = {"x_label", one_line(design->arena, chart->x_label), small_font(design)},
            y = {"y_label", one_line(design->arena, chart->y_label), small_font(design)};
    Bitmap across = label_strip(design, layer, x, bitmap.width, area.x, area.width),
           up = label_strip(design, layer, y, bitmap.height, bitmap.height - area.y - area.height,
                            area.height);
    for (int row = 0; row < SMALL_LINE; row++) {
        for (int i = 0; i < across.width; i++)
            if (*bitmap_at(across, i, row))
                *bitmap_at(bitmap, i, bitmap.height - SMALL_LINE + row) = 1;
        for (int i = 0; i < up.width; i++)
            if (*bitmap_at(up, i, row))
                *bitmap_at(bitmap, row, bitmap.height - 1 - i) = 1;
    }
}

void captions_draw(Design *design, const Layer *layer, Chart *chart) {
    const char *title = one_line(design->arena, chart->title);
    write_caption(design, layer, chart->decoration,
                  (Caption){"title", title, title_font(design, title, layer->place.size)},
                  (Point){chart->area.x, 0});
    if (chart->legend.names.count)
        draw_legend(design, layer, chart);
    if (chart->axes)
        draw_labels(design, layer, chart);
}
