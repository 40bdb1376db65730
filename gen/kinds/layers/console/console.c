#include "kinds/layers/console/console.h"

#include "kinds/kinds.h"

enum { MAX_CELLS_A_SIDE = 2048, CODES = 1 << CODE_BITS, TAB_CELLS = 8, MAX_GLYPH_SIDE = 128 };

static const Option put_options[] = {
    {OPTION(Put, data, option_signal, "A byte of UTF-8 text."), .required = true},
    {OPTION(Put, valid, option_condition,
            "It is taken in each clock in which this and `NAME.ready` are high."),
     .required = true},
    {OPTION(Put, baud, option_int,
            "The fastest UART that it must keep up with. Default: the `uart`'s if `valid` reads "
            "`uart.valid`, else 115200."),
     .least = 1, .most = 1e9},
    {0},
};

static const Option options[] = {
    {OPTION(Console, cells, option_size, "Columns and rows. Default: as many as fit the layer."),
     .least = 1, .most = MAX_CELLS_A_SIDE},
    FONT_OPTIONS(Console),
    {OPTION(Console, colors, option_flag,
            "Whether each cell has its own ink and paper, of 16 colours."),
     .fallback = "true"},
    {OPTION(Console, color, option_paint, "With `colors: false`: the letters' colour."),
     .fallback = "white"},
    {OPTION(Console, background, option_paint,
            "With `colors: false`: the colour between them. Default: transparent.")},
    {OPTION(Console, text, option_text, "What it shows at power-up, from the top left.")},
    {OPTION(Console, put, option_group, "Makes it a VT100 terminal."), .members = put_options},
    {OPTION(Console, cursor, option_choice,
            "Swaps the ink and paper of the cursor's cell. Default: `blink` with `put`, else "
            "`none`."),
     CHOICES("none", "block", "blink")},
    {OPTION_AS("memory", Console, store.memory, option_group,
               "Where and how the cells and the glyphs are stored."),
     .members = on_chip_memory_options},
    STORE_OPTIONS(Console),
    {0},
};

static void declare(Design *design, Layer *layer) {
    Console *console = layer->settings;
    Store *store = &console->store;
    if (console->put.valid && !node_entry(layer->node, "cursor"))
        console->cursor = CURSOR_BLINK;
    store->is_open = true;
    store->word_bits = CODE_BITS + 2 * COLOR_BITS * console->colors;
    store->meaning =
        console->colors
            ? "the paper in 15:12, the ink in 11:8, a Latin-1 code in 7:0; a blank is 0x0720"
            : "a Latin-1 code";
    store->blank = BLANK_CELL & (uint32_t)low_mask(store->word_bits);
    store->port.needs_ready = console->put.valid;
    store_declare(design, layer, store);
}

static bool options_agree(Design *design, const Layer *layer) {
    const Console *console = layer->settings;
    const char *paint = node_entry(layer->node, "color") ? "color" : "background";
    if (console->colors && node_entry(layer->node, paint))
        diag_warning(design->diag, option_at(layer->node, paint),
                     "each cell has its own colours, so '%s' does nothing; add 'colors: false'",
                     paint);
    return !store_in_sram(&console->store) ||
           diag_error(design->diag, option_at(layer->node, "memory"),
                      "an SRAM is empty at power-up, so it cannot hold a font; use 'block' or "
                      "'lut'");
}

static bool is_visible(uint32_t code) {
    return code % 0x80 > ' ' && code != 0x7F;
}

static bool choose_cell(Design *design, const Layer *layer, Font *font, Size *cell) {
    Location at = option_at(layer->node, "font");
    Glyph digit, glyph;
    font_glyph(font, '0', &digit);
    *cell = (Size){max_int(digit.width, 1), font_height(font)};
    for (uint32_t code = 0; code < CODES; code++)
        if (is_visible(code) && font_glyph(font, code, &glyph) && glyph.width &&
            glyph.width != cell->width)
            return diag_error(design->diag, at,
                              "a console needs a monospaced font, but this one is proportional: "
                              "its digits are %d pixels wide, and U+%04X is %d; use one such as "
                              "8x16, or a text layer",
                              cell->width, code, glyph.width);
    return max_int(cell->width, cell->height) <= MAX_GLYPH_SIDE ||
           diag_error(design->diag, at,
                      "a console stores %d glyphs, so they may be %d pixels a side, not %dx%d; "
                      "'scale' enlarges a smaller font",
                      CODES, MAX_GLYPH_SIDE, cell->width, cell->height);
}

/* Spaces and control codes are blank, and a letter that the font lacks is a box. */
static Tileset cut_glyphs(Arena *arena, Font *font, Size cell) {
    Tileset glyphs = {.arena = arena, .width = cell.width, .height = cell.height, .pixel_size = 1};
    for (uint32_t code = 0; code < CODES; code++) {
        Glyph glyph;
        bool shows = font_glyph(font, code, &glyph) ? glyph.width == cell.width : is_visible(code);
        TileSheet sheet = {shows ? glyph.width : 0, shows ? cell.height : 0, glyph.ink};
        tileset_add(&glyphs, sheet, 0, 0);
    }
    return glyphs;
}

static const uint32_t *first_words(Design *design, const Layer *layer) {
    const Console *console = layer->settings;
    Size size = console->store.size;
    uint32_t blank = console->store.blank;
    uint32_t *words = NEW_ARRAY(design->arena, uint32_t, size.width * size.height);
    for (int i = 0; i < size.width * size.height; i++)
        words[i] = blank;
    Point pen = {0, 0};
    bool is_cut = false, is_foreign = false;
    for (const char *at = text_compose(design->arena, console->text); *at;) {
        uint32_t code = utf8_next(&at);
        is_foreign |= code >= CODES;
        if (code == '\n') {
            pen = (Point){0, pen.y + 1};
        } else if (code == '\t') {
            pen.x = (pen.x / TAB_CELLS + 1) * TAB_CELLS;
        } else if (code != '\r') {
            if (pen.x < size.width && pen.y < size.height)
                words[pen.y * size.width + pen.x] = blank - ' ' + (code < CODES ? code : '?');
            else
                is_cut |= code != ' ';
            pen.x++;
        }
    }
    Location at = option_at(layer->node, "text");
    if (is_cut)
        diag_warning(design->diag, at, "the text does not fit %dx%d cells, so some is left out",
                     size.width, size.height);
    if (is_foreign)
        diag_warning(design->diag, at, "a console holds only Latin-1; '?' shows for the rest");
    return words;
}

static void prepare(Design *design, Layer *layer) {
    Console *console = layer->settings;
    Store *store = &console->store;
    Font *font = glyphs_open_font(design, layer, console->font, &design->reader);
    if (!font || !options_agree(design, layer) || !choose_cell(design, layer, font, &store->cell))
        return;
    const char *cut = font_find_cut(design->arena, font, CODES);
    if (cut)
        diag_warning(design->diag, option_at(layer->node, "font"), "%s", cut);
    Size cell = store->cell, room = layer_size_or_screen(design, layer), cells = console->cells;
    if (!cells.width)
        cells = (Size){clamp_int(room.width / cell.width, 1, MAX_CELLS_A_SIDE),
                       clamp_int(room.height / cell.height, 1, MAX_CELLS_A_SIDE)};
    store->size = cells;
    Size whole = store_whole_size(store);
    if (layer->place.size.width)
        layer->used =
            (Rect){0, 0, min_int(whole.width, room.width), min_int(whole.height, room.height)};
    else
        layer->place.size = whole;
    layer->detail = text_format(design->arena, "%dx%d cells%s", cells.width, cells.height,
                                console->put.valid ? ", a terminal" : "");
    console->glyphs = cut_glyphs(design->arena, font, cell);
    layer->extra_pixels = CODES * cell.width * cell.height + cells.width * cells.height;
    if (console->text)
        store->words = first_words(design, layer);
    if (console->put.valid)
        terminal_prepare(design, layer);
    store_prepare(design, layer);
}

static void connect(Design *design, Layer *layer) {
    store_connect(design, layer);
    if (((const Console *)layer->settings)->put.valid)
        terminal_connect(design, layer);
}

Pixel console_color(int number) {
    enum { DARK_YELLOW = 3, BRIGHT = 8 };
    int unlit = number & BRIGHT ? 85 : 0, lit = unlit + 170;
    if (number == DARK_YELLOW)
        return pixel_rgb(170, 85, 0);
    return pixel_rgb(number & 1 ? lit : unlit, number & 2 ? lit : unlit, number & 4 ? lit : unlit);
}

static bool cursor_is_on(const Layer *layer, const Scene *scene, Point cell) {
    CursorStyle style = ((const Console *)layer->settings)->cursor;
    const ConsoleCursor *moved = scene->layer_marks[layer->index];
    ConsoleCursor cursor = moved ? *moved : (ConsoleCursor){0};
    bool is_dark = style == CURSOR_BLINK && cursor.frames >> (BLINK_BITS - 1) & 1;
    return style != CURSOR_NONE && !is_dark && cell.x == cursor.cell.x && cell.y == cursor.cell.y;
}

static void draw_cell(const Layer *layer, const Scene *scene, Point cell, Image picture) {
    const Console *console = layer->settings;
    const Store *store = &console->store;
    int word = (int)store_shown_words(scene, store)[cell.y * store->size.width + cell.x];
    Pixel paper = {0}, ink = scene_paint(scene, console->color);
    if (console->colors) {
        ink = console_color(word >> CODE_BITS & 15);
        paper = console_color(word >> CODE_BITS >> COLOR_BITS);
    } else if (console->background.given) {
        paper = scene_paint(scene, console->background);
    }
    const uint8_t *glyph = console->glyphs.tiles.items[word % CODES];
    bool swapped = cursor_is_on(layer, scene, cell);
    Size size = store->cell;
    int left = cell.x * size.width, top = cell.y * size.height;
    for (int y = 0; y < min_int(size.height, picture.height - top); y++)
        for (int x = 0; x < min_int(size.width, picture.width - left); x++)
            *image_at(picture, left + x, top + y) =
                glyph[y * size.width + x] != swapped ? ink : paper;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    Size cells = layer->store->size;
    for (int y = 0; y < cells.height; y++)
        for (int x = 0; x < cells.width; x++)
            draw_cell(layer, scene, (Point){x, y}, picture);
}

static Savings savings(const Layer *layer) {
    bool has_colors = ((const Console *)layer->settings)->colors;
    return (Savings){.narrower = {has_colors ? "colors" : NULL, "false"}};
}

const LayerKind console_layer = {
    .info = {.name = "console",
             .help = "Characters in RAM, in 16 colours, for your logic to write; or a terminal.",
             KIND_SETTINGS(Console, options)},
    .declare = declare,
    .prepare = prepare,
    .connect = connect,
    .build = console_build,
    .draw = draw,
    .savings = savings,
};
