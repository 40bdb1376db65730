#include "kinds/layers/text/text.h"

#include "kinds/kinds.h"
#include "model/model.h"

static const Option options[] = {
    {OPTION(Text, text, option_text,
            "UTF-8, in one line or several. `{SIGNAL}` shows a value in decimal, `{SIGNAL:x}` in "
            "hex, `{SIGNAL:02}` with zeros to fill 2 digits; `{{` is a brace."),
     .required = true},
    {OPTION(Text, color, option_paint, "The letters' colour."), .fallback = "white"},
    {OPTION(Text, background, option_paint, "The colour between them. Default: transparent.")},
    FONT_OPTIONS(Text),
    {OPTION(Text, memory, option_choice,
            "Where the glyphs go. Default: logic for a few, else block RAM."),
     CHOICES("block", "lut")},
    {0},
};

static void declare(Design *design, Layer *layer) {
    text_parse(design, layer);
}

static Size measure(Design *design, const Layer *layer) {
    Reader quiet = {design->arena, &(Diag){0}, design->reader.folder, design, {0}};
    Font *font = glyphs_open_font(design, layer, ((const Text *)layer->settings)->font, &quiet);
    return font ? text_measure(layer, font) : (Size){0};
}

static void prepare(Design *design, Layer *layer) {
    const Text *text = layer->settings;
    Font *font = glyphs_open_font(design, layer, text->font, &design->reader);
    if (!font)
        return;
    layer->detail = text_format(design->arena, "\"%s\"", text->text);
    text_lay_out(design, layer, font);
}

/* The digit that a field shows in a cell, or -1 for a space. */
static int digit_in(const Field *field, const Scene *scene, int column) {
    uint64_t value = scene_value(scene, field->signal);
    int place = field->column + field->digits - 1 - column;
    for (int i = 0; i < place; i++)
        value /= (uint64_t)field->base;
    return field_has_spaces(field) && place > 0 && value == 0
               ? -1
               : (int)(value % (uint64_t)field->base);
}

static void paint_ink(Image picture, Point corner, const uint8_t *ink, Size size, Pixel color) {
    for (int y = 0; y < size.height && corner.y + y < picture.height; y++)
        for (int x = 0; x < size.width && corner.x + x < picture.width; x++)
            if (ink[y * size.width + x])
                *image_at(picture, corner.x + x, corner.y + y) = color;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Text *text = layer->settings;
    Pixel color = scene_paint(scene, text->color), paper = scene_paint(scene, text->background);
    for (size_t i = 0; text->background.given && i < image_area(picture); i++)
        picture.pixels[i] = paper;
    Size cell = text->cell;
    paint_ink(picture, (Point){0, 0}, text->ink,
              (Size){text->columns * cell.width, text->rows * cell.height}, color);
    FOR_EACH (field, text->fields) {
        for (int column = field->column; column < field->column + field->digits; column++) {
            int digit = digit_in(field, scene, column);
            if (digit >= 0)
                paint_ink(picture, (Point){column * cell.width, field->row * cell.height},
                          text->digit_ink[digit], cell, color);
        }
    }
}

const LayerKind text_layer = {
    .info = {.name = "text",
             .help =
                 "Text, which may show signals' values. Only the glyphs that it uses are stored.",
             KIND_SETTINGS(Text, options)},
    .declare = declare,
    .measure = measure,
    .prepare = prepare,
    .build = text_build,
    .draw = draw,
};
