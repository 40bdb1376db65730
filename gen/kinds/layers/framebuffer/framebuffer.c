#include "kinds/layers/framebuffer/framebuffer.h"

#include "base/numbers.h"
#include "kinds/kinds.h"
#include "kinds/layers/framebuffer/sram.h"
#include "kinds/parts/cursor/cursor.h"

static bool read_palette(Reader *reader, const Option *option, const Node *node, void *slot) {
    Palette *palette = slot;
    if (!node->items.count || node->items.count > COUNT_OF(palette->colors))
        return option_mismatch(reader, option, node);
    FOR_EACH (item, node->items) {
        Option entry = {.name = option->name,
                        .type = &option_any_paint,
                        .form = "colours, each a CSS name, \"#rrggbb\" or [r, g, b]"};
        Paint paint = {0};
        if (!option_read_value(reader, &entry, *item, &paint))
            return false;
        if (paint.signal)
            return option_mismatch(reader, &entry, *item);
        palette->colors[palette->count++] = paint.color;
    }
    return true;
}

static const OptionType option_palette = {
    "a list of 1 to 256 colours",
    "{\"type\": \"array\", \"items\": {\"type\": [\"string\", \"array\"]}}", read_palette, false};

static const Option options[] = {
    {OPTION_AS("file", Framebuffer, style.file, option_file,
               "The picture at power-up. Default: black. Not with an SRAM.")},
    PICTURE_OPTIONS(Framebuffer),
    {OPTION(Framebuffer, palette, option_palette,
            "The colours of a paletteN depth, from index 0. Default: computed from `file`.")},
    {0},
};

static bool palette_agrees(Design *design, const Layer *layer) {
    const Framebuffer *framebuffer = layer->settings;
    int count = framebuffer->palette.count, needed = bits_for(count - 1);
    const char *name = depth_name(design->arena, framebuffer->depth);
    Location at = option_at(layer->node, "palette");
    if (framebuffer->depth.kind != DEPTH_PALETTE)
        return !count ||
               diag_error(design->diag, at, "%s takes no palette; add 'color_depth: palette%d'",
                          name, needed);
    if (needed > depth_bits(framebuffer->depth))
        return diag_error(design->diag, at, "%s has room for %d colours, not %d; use palette%d",
                          name, 1 << depth_bits(framebuffer->depth), count, needed);
    return count || framebuffer->style.file ||
           diag_error(design->diag, option_at(layer->node, "color_depth"),
                      "%s needs its colours; list them, as in 'palette: [black, white]', or give "
                      "a 'file' to compute them from",
                      name);
}

uint32_t *framebuffer_store(Arena *arena, const Layer *layer, Image picture, PictureStyle style) {
    const Framebuffer *framebuffer = layer->settings;
    Size size = layer->place.size;
    Image fitted = image_fit(arena, picture, size.width, size.height, style.fit, style.resample);
    return image_store(arena, fitted, framebuffer->depth, &framebuffer->palette, style.dither);
}

static void load_first_picture(Arena *scratch, Design *design, Layer *layer) {
    Framebuffer *framebuffer = layer->settings;
    PictureStyle style = framebuffer->style;
    Image picture;
    if (!picture_load(design, layer, style.file, &picture))
        return;
    Fit fit = picture_choose_size(design, layer, picture) ? FIT_STRETCH : style.fit;
    Size size = layer->place.size;
    picture = image_fit(scratch, picture, size.width, size.height, fit, style.resample);
    if (framebuffer->depth.kind == DEPTH_PALETTE && !framebuffer->palette.count)
        framebuffer->palette =
            palette_compute(scratch, picture, 1 << depth_bits(framebuffer->depth));
    framebuffer->words = framebuffer_store(design->arena, layer, picture, style);
}

static void start_black(Arena *scratch, Design *design, Layer *layer) {
    Framebuffer *framebuffer = layer->settings;
    Size size = layer->place.size = layer_size_or_screen(design, layer);
    framebuffer->words = image_store(design->arena, image_new(scratch, size.width, size.height),
                                     framebuffer->depth, &framebuffer->palette, DITHER_NONE);
}

static Size measure(Design *design, const Layer *layer) {
    const Framebuffer *framebuffer = layer->settings;
    return framebuffer->style.file ? picture_measure(design, layer, framebuffer->style.file, 1)
                                   : layer_size_or_screen(design, layer);
}

static void prepare(Design *design, Layer *layer) {
    Framebuffer *framebuffer = layer->settings;
    PictureStyle style = framebuffer->style;
    framebuffer->depth = depth_bits(style.color_depth) ? style.color_depth : design->depth;
    layer->detail =
        text_format(design->arena, "%s%s", depth_name(design->arena, framebuffer->depth),
                    framebuffer_in_sram(framebuffer) ? ", in SRAM" : "");
    if (!palette_agrees(design, layer) || !sram_options_agree(design, layer))
        return;
    Arena *scratch = arena_new();
    (style.file ? load_first_picture : start_black)(scratch, design, layer);
    arena_free(scratch);
    framebuffer->stride = layout_stride(style.memory.layout, layer->place.size.width);
    if (framebuffer->words && framebuffer_in_sram(framebuffer))
        sram_prepare(design, layer);
}

Layer *framebuffer_for(Design *design, const Part *part, const char *name, const char *hint) {
    TextList names = {0};
    Layer *found = NULL;
    FOR_EACH (layer, design->layers) {
        if ((*layer)->kind != &framebuffer_layer)
            continue;
        LIST_PUSH(design->arena, names, (*layer)->name);
        if (!name || text_equal_nocase(name, (*layer)->name))
            found = *layer;
    }
    if (!names.count)
        diag_error(design->diag, part->at,
                   "'%s' needs a layer to write to; add '- type: framebuffer' under 'layers'%s",
                   part->name, hint);
    else if (!found)
        diag_error(design->diag, option_at(part->node, "layer"),
                   "there is no framebuffer layer named '%.80s'%s", name,
                   option_hint(design->arena, name, names));
    else if (!name && names.count > 1)
        diag_error(design->diag, part->at, "there are %d framebuffers, so '%s' needs a 'layer': %s",
                   names.count, part->name, text_choices(design->arena, names));
    else
        return found;
    return NULL;
}

int framebuffer_address_bits(const Layer *layer) {
    const Framebuffer *framebuffer = layer->settings;
    return picture_addressing(layer->place.size.width, layer->place.size.height,
                              framebuffer->style.memory.layout == LAYOUT_ALIGNED)
        .address_bits;
}

static bool has_two_writers(const Framebuffer *framebuffer) {
    return framebuffer->uart && framebuffer->cursor && cursor_paints(framebuffer->cursor);
}

bool framebuffer_windows(Design *design, const Layer *layer, WriteWindows *windows) {
    const Framebuffer *framebuffer = layer->settings;
    *windows = (WriteWindows){WRITE_PORT_EVERY_CLOCK, WRITE_PORT_EVERY_CLOCK};
    if (framebuffer_in_sram(framebuffer) && !sram_windows(design, layer, windows))
        return false;
    if (has_two_writers(framebuffer)) {
        windows->each_line.write_clocks *= 2;
        windows->each_frame.write_clocks *= 2;
    }
    return true;
}

Expr *framebuffer_ready(Plan *plan, const Layer *layer, const char *name) {
    const Framebuffer *framebuffer = layer->settings;
    if (!framebuffer_in_sram(framebuffer) && !has_two_writers(framebuffer))
        return ex_true(plan->circuit);
    Module *previous = circuit_enter(plan->circuit, plan->circuit->top);
    Expr *ready = circuit_declare(plan->circuit, name, 1);
    circuit_enter(plan->circuit, previous);
    return ready;
}

/* One writer in place of those that there are, for a memory that takes a write when `ready`. */
static Writer merge_writers(Plan *plan, const Layer *layer, Expr *ready) {
    const Framebuffer *framebuffer = layer->settings;
    Circuit *circuit = plan->circuit;
    Writer upload = framebuffer->upload, brush = framebuffer->brush;
    if (!upload.valid && !brush.valid)
        return (Writer){ex_false(circuit), ready,
                        ex_constant(circuit, framebuffer_address_bits(layer), 0),
                        ex_constant(circuit, depth_bits(framebuffer->depth), 0)};
    if (!upload.valid || !brush.valid) {
        Writer only = upload.valid ? upload : brush;
        if (!ex_is_constant(only.ready))
            circuit_drive(only.ready, ready);
        return only;
    }
    circuit_section(circuit, "When the upload and the brush both want to write, they take turns.");
    Expr *turn = circuit_register(circuit, "brush_turn", 1, ready);
    Expr *paints = circuit_wire("brush_goes", ex_and(brush.valid, turn));
    register_otherwise(turn, ex_or(ex_not(upload.valid), ex_not(turn)));
    Expr *upload_may = circuit_wire("upload_may", ex_and(ready, ex_not(paints)));
    circuit_drive(upload.ready, upload_may);
    circuit_drive(brush.ready, circuit_wire("brush_may", ex_and(ready, turn)));
    return (Writer){ex_or(upload.valid, paints), ready,
                    ex_mux(paints, brush.address, upload.address),
                    ex_mux(paints, brush.data, upload.data)};
}

/* picture_keep_bits(), in hardware. */
static Expr *keep_bits(Expr *word, ColorDepth depth, ColorDepth kept) {
    if (depth_bits(kept) == word->width)
        return word;
    Expr *result = NULL;
    for (int i = 0, end = word->width; i < CHANNELS && end; end -= depth.bits[i++])
        result = ex_concat(result, ex_slice(word, end - 1, end - kept.bits[i]));
    return result;
}

static const uint32_t *first_contents(Plan *plan, const Layer *layer, ColorDepth kept) {
    const Framebuffer *framebuffer = layer->settings;
    Size size = layer->place.size;
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, size.width * size.height);
    for (int i = 0; i < size.width * size.height; i++)
        words[i] = picture_keep_bits(framebuffer->words[i], framebuffer->depth, kept);
    return layout_rows(plan->arena, framebuffer->style.memory.layout, words, size.width,
                       size.height);
}

static MemoryShape ram_shape(Plan *plan, const Layer *layer, ColorDepth kept, bool writable) {
    const Framebuffer *framebuffer = layer->settings;
    MemoryStyle style = framebuffer->style.memory;
    bool cleared = writable && !framebuffer->style.file && !framebuffer->words[0];
    return (MemoryShape){.name = layer->name,
                         .kind = style.kind,
                         .init = style.init,
                         .words = framebuffer->stride * layer->place.size.height,
                         .bits = depth_bits(kept),
                         .contents = cleared ? NULL : first_contents(plan, layer, kept),
                         .writable = writable,
                         .cleared = cleared,
                         .layer = layer,
                         .at = layer->node->at};
}

/* The word at `address`. Its delay counts from the scan. */
static Timed build_ram(Plan *plan, const Layer *layer, ColorDepth kept, Timed address) {
    const Framebuffer *framebuffer = layer->settings;
    Writer writer = merge_writers(plan, layer, ex_true(plan->circuit));
    writer.data = keep_bits(writer.data, framebuffer->depth, kept);
    if (has_two_writers(framebuffer)) {
        writer.valid = circuit_stage("write", writer.valid, NULL);
        writer.address = circuit_stage("write_address", writer.address, NULL);
        writer.data = circuit_stage("write_data", writer.data, NULL);
    }
    circuit_section(plan->circuit, "The picture.");
    Memory *ram = memory_new(plan, ram_shape(plan, layer, kept, !ex_is(writer.valid, 0)));
    if (ram->shape.writable)
        memory_write(plan, ram, writer.valid, writer.address, writer.data);
    Expr *word = memory_read(plan, ram, address.value, plan->ce);
    return (Timed){word, address.delay + ram->latency};
}

static Timed build_sram(Plan *plan, const Layer *layer, const Scan *scan, Timed address) {
    Expr *ready = circuit_declare(plan->circuit, "write_ready", 1);
    Writer writer = merge_writers(plan, layer, ready);
    writer.ready = ready;
    return sram_build(plan, layer, scan, address, writer);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Framebuffer *framebuffer = layer->settings;
    ColorDepth depth = framebuffer->depth;
    ColorDepth kept = framebuffer_in_sram(framebuffer) ? depth : picture_kept_depth(depth, need);
    Timed address = scan_address(plan, scan, framebuffer->stride);
    Timed word = framebuffer_in_sram(framebuffer) ? build_sram(plan, layer, scan, address)
                                                  : build_ram(plan, layer, kept, address);
    Expr *under = ex_false(plan->circuit);
    if (framebuffer->cursor)
        under = cursor_cover(plan, framebuffer->cursor, scan, address, word.delay);
    if (framebuffer->brush.valid)
        word.value = cursor_wet_paint(plan, framebuffer->cursor, under,
                                      keep_bits(framebuffer->brush.data, depth, kept), word.value);
    Stream stream = stream_fetch(plan, word.value, kept, &framebuffer->palette, need);
    under = plan_delay(plan, "inverts", under, stream.delay);
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = ex_mux(under, ex_not(stream.channel[i]), stream.channel[i]);
    stream.delay += word.delay;
    return stream;
}

FramebufferState *framebuffer_state(Arena *arena, Scene *scene, const Layer *layer) {
    const Framebuffer *framebuffer = layer->settings;
    if (!scene->layer_states[layer->index]) {
        FramebufferState *state = scene->layer_states[layer->index] = NEW(arena, FramebufferState);
        size_t pixels = (size_t)layer->place.size.width * (size_t)layer->place.size.height;
        state->words = arena_copy(arena, framebuffer->words, pixels * sizeof *state->words);
    }
    return scene->layer_states[layer->index];
}

Pixel framebuffer_color(const Framebuffer *framebuffer, uint32_t word) {
    if (framebuffer->depth.kind != DEPTH_PALETTE)
        return color_fetch(word, framebuffer->depth);
    return word < (uint32_t)framebuffer->palette.count ? framebuffer->palette.colors[word]
                                                       : pixel_gray(0);
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Framebuffer *framebuffer = layer->settings;
    const FramebufferState *state = scene->layer_states[layer->index];
    const uint32_t *words = state ? state->words : framebuffer->words;
    for (size_t i = 0; i < image_area(picture); i++)
        picture.pixels[i] = framebuffer_color(framebuffer, words[i]);
    if (framebuffer->cursor)
        cursor_draw(framebuffer->cursor, scene, picture);
}

static Savings savings(const Layer *layer) {
    bool has_colors = node_entry(layer->node, "file") || node_entry(layer->node, "palette");
    return (Savings){"color_depth",
                     {[DEPTH_RGB] = true, [DEPTH_GRAY] = true, [DEPTH_PALETTE] = has_colors},
                     .to_sram = {"memory", "sram"}};
}

const LayerKind framebuffer_layer = {
    .info = {.name = "framebuffer",
             .help = "A picture in RAM, which the UART uploads and the cursor paints on.",
             KIND_SETTINGS(Framebuffer, options)},
    .measure = measure,
    .prepare = prepare,
    .build = build,
    .draw = draw,
    .savings = savings,
    .bench = &sram_bench,
};
