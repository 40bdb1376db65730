/* A picture from a VGA source, by way of an ADC: the options, and the C model. */
#include "kinds/layers/capture/capture.h"

#include "kinds/kinds.h"
#include "kinds/layers/picture.h"
#include "model/model.h"

enum { MAX_MODES = 32, MAX_ADC_BITS = 16, MAX_ADC_LATENCY = 64 };

static bool read_mode(Reader *reader, const Option *option, const Node *node, InputModes *modes) {
    InputMode mode = {.at = node->at};
    Option one = {.name = option->name, .type = &option_timing};
    if (!option_read_value(reader, &one, node, &mode.timing))
        return false;
    if (mode.timing.ibm)
        diag_warning(reader->diag, node->at, "%s", timing_doubt(reader->arena, &mode.timing));
    LIST_PUSH(reader->arena, *modes, mode);
    return true;
}

static bool read_modes(Reader *reader, const Option *option, const Node *node, void *slot) {
    if (node->kind != NODE_LIST)
        return read_mode(reader, option, node, slot);
    if (!node->items.count || node->items.count > MAX_MODES)
        return diag_error(reader->diag, node->at, "'%s' lists %d modes, but takes 1 to %d",
                          option->name, node->items.count, MAX_MODES);
    bool good = true;
    FOR_EACH (item, node->items)
        good &= read_mode(reader, option, *item, slot);
    return good;
}

static const OptionType option_modes = {
    "a timing (as in 640x480@60), or a list of them",
    "{\"anyOf\": [{\"$ref\": \"#/definitions/timing\"}, {\"type\": \"array\", \"minItems\": 1, "
    "\"items\": {\"$ref\": \"#/definitions/timing\"}}]}",
    read_modes, false};

static const Option adc_options[] = {
    {OPTION(Adc, bits, option_int, "The width of `cap_data`."), .fallback = "8", .main = true,
     .least = 1, .most = MAX_ADC_BITS},
    {OPTION(Adc, latency, option_int,
            "Rising edges of `cap_clk` from the one that takes a sample to the one that shows it."),
     .fallback = "3", .most = MAX_ADC_LATENCY},
    {0},
};

static const Option options[] = {
    {OPTION(Capture, input, option_modes,
            "The source's mode, or several to tell apart at run time. Its clock may be 1% off."),
     .required = true},
    {OPTION(Capture, color_depth, option_depth,
            "`gray1` stores whether a sample is above `level`; `grayN` stores its top N bits."),
     .fallback = "gray1", .form = "gray1 to gray8"},
    {OPTION(Capture, adc, option_group, "The converter."), .members = adc_options},
    {OPTION(Capture, level, option_int,
            "For `gray1`: the greatest sample that is black, in the ADC's units. Default: half "
            "way, 127 for 8 bits."),
     .most = (1 << MAX_ADC_BITS) - 2},
    {OPTION(
         Capture, hysteresis, option_int,
         "For `gray1`: a pixel keeps its value from the frame before until a sample is this much "
         "past `level`."),
     .fallback = "0", .most = (1 << (MAX_ADC_BITS - 1)) - 1},
    {OPTION(Capture, memory, option_group, "Where and how it is stored."),
     .members = on_chip_memory_options},
    {OPTION(Capture, file, option_file,
            "The picture that `preview`, `sim` and `check` play as the source. Default: a test "
            "card. It does not go into the design.")},
    {0},
};

static void declare(Design *design, Layer *layer) {
    Capture *capture = layer->settings;
    Location at = layer->node->at;
    FOR_EACH (other, design->layers) {
        if ((*other)->kind != layer->kind || *other == layer)
            continue;
        diag_error(design->diag, at,
                   "the capture layer %s has the cap_ ports, and a design has one set of "
                   "them; remove one layer, or list several modes in its 'input'",
                   location_words(design->arena, (*other)->node->at));
        return;
    }
    design_add_port(design, PORT_TIMED, (Port){"cap_clk", OUTPUT, 1, at, .wants_pin = true});
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"cap_hsync", INPUT, 1, at, .connector = ON_HEADER});
    design_add_port(design, PORT_ASYNCHRONOUS,
                    (Port){"cap_vsync", INPUT, 1, at, .connector = ON_HEADER});
    design_add_port(design, PORT_TIMED,
                    (Port){"cap_data", INPUT, capture->adc.bits, at, .connector = ON_HEADER});
    capture->locked = signal_declare(design, text_format(design->arena, "%s.locked", layer->name),
                                     1, FROM_DESIGN, at);
}

static bool threshold_is_allowed(Design *design, const Layer *layer) {
    Capture *capture = layer->settings;
    int largest = (int)low_mask(capture->adc.bits);
    const Entry *level = node_entry(layer->node, "level"),
                *given = level ? level : node_entry(layer->node, "hysteresis");
    if (given && depth_bits(capture->color_depth) > 1)
        return diag_error(design->diag, given->key->at,
                          "'%s' is for gray1, and %s stores a sample's top bits; remove it, or add "
                          "a 'threshold' filter",
                          given->key->text, depth_name(design->arena, capture->color_depth));
    if (!level)
        capture->level = largest / 2;
    if (capture->level >= largest)
        return diag_error(design->diag, option_at(layer->node, "level"),
                          "no sample of %d bits is above a 'level' of %d; use 0 to %d",
                          capture->adc.bits, capture->level, largest - 1);
    int most = min_int(capture->level, largest - 1 - capture->level);
    if (capture->hysteresis > most)
        return diag_error(design->diag, option_at(layer->node, "hysteresis"),
                          "samples run from 0 to %d, so they cannot get %d past a 'level' of %d "
                          "both ways; use a 'hysteresis' of at most %d",
                          largest, capture->hysteresis, capture->level, most);
    return true;
}

static bool storage_is_allowed(Design *design, const Layer *layer) {
    const Capture *capture = layer->settings;
    Location at = option_at(layer->node, "color_depth");
    if (capture->color_depth.kind != DEPTH_GRAY)
        return diag_error(
            design->diag, at,
            "the ADC has one channel, so a capture layer is grey; use gray1 to gray8");
    if (depth_bits(capture->color_depth) > capture->adc.bits)
        return diag_error(design->diag, at, "%s takes more than the ADC's %d bits; use gray%d",
                          depth_name(design->arena, capture->color_depth), capture->adc.bits,
                          capture->adc.bits);
    if (capture->memory.kind == MEMORY_SRAM)
        return diag_error(design->diag, option_at(layer->node, "memory"),
                          "a capture layer is written and read at once, which an SRAM cannot do; "
                          "use 'block'");
    return true;
}

static Size within_mode(Size size, const Timing *timing) {
    return (Size){min_int(size.width, timing->h.active), min_int(size.height, timing->v.active)};
}

static Size measure(Design *design, const Layer *layer) {
    const Capture *capture = layer->settings;
    Size size = layer_size_or_screen(design, layer);
    FOR_EACH (mode, capture->input)
        size = within_mode(size, &mode->timing);
    return size;
}

/* With no `size`, it is the screen's, or less if a mode has fewer pixels. */
static bool choose_size(Design *design, Layer *layer) {
    const Capture *capture = layer->settings;
    Size size = layer_size_or_screen(design, layer);
    FOR_EACH (mode, capture->input) {
        Size in = {mode->timing.h.active, mode->timing.v.active};
        Size kept = within_mode(size, &mode->timing);
        if (layer->place.size.width && (kept.width < size.width || kept.height < size.height))
            return diag_error(design->diag, option_at(layer->node, "size"),
                              "a 'size' of %dx%d is more than the input's %dx%d; use at most "
                              "[%d, %d], and 'scale' to enlarge it",
                              size.width, size.height, in.width, in.height, kept.width,
                              kept.height);
        size = kept;
    }
    layer->place.size = size;
    return true;
}

static void prepare(Design *design, Layer *layer) {
    Capture *capture = layer->settings;
    if (!storage_is_allowed(design, layer) || !threshold_is_allowed(design, layer) ||
        !choose_size(design, layer))
        return;
    capture_plan_modes(design, layer);
    if (capture->file)
        picture_load_to_keep(design, layer, capture->file, &capture->picture);
    const char *from = capture->input.count > 1
                           ? text_format(design->arena, "%d modes", capture->input.count)
                           : capture->input.items->timing.name;
    LIST_PUSH(
        design->arena, design->preview_notes,
        text_format(design->arena,
                    "a capture layer starts out black; '--input %s=1' previews it with a source",
                    capture->locked->name));
    layer->detail =
        text_format(design->arena, "%s, %s", from, depth_name(design->arena, capture->color_depth));
}

uint32_t capture_store(const Capture *capture, uint32_t old, int sample) {
    int bits = depth_bits(capture->color_depth);
    if (bits > 1)
        return (uint32_t)sample >> (capture->adc.bits - bits);
    return sample > capture->level + (old ? -capture->hysteresis : capture->hysteresis);
}

/* What the first mode leaves in the memory. */
static uint32_t *captured_words(Arena *arena, const Capture *capture, Size size) {
    const Timing *timing = &capture->input.items->timing;
    const uint16_t *samples = capture_samples(arena, capture, timing);
    uint32_t *words = NEW_ARRAY(arena, uint32_t, size.width * size.height);
    for (int y = 0; y < size.height; y++) {
        int line = capture_point(y, timing->v.active, size.height) * timing->h.active;
        for (int x = 0; x < size.width; x++)
            words[y * size.width + x] = capture_store(
                capture, 0, samples[line + capture_point(x, timing->h.active, size.width)]);
    }
    return words;
}

static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Capture *capture = layer->settings;
    const uint32_t *words = scene->layer_states[layer->index];
    Arena *scratch = arena_new();
    if (!words && scene->values[capture->locked->index])
        words = captured_words(scratch, capture, layer->place.size);
    for (size_t i = 0; i < image_area(picture); i++)
        picture.pixels[i] = color_fetch(words ? words[i] : 0, capture->color_depth);
    arena_free(scratch);
}

static Savings savings(const Layer *layer) {
    (void)layer;
    return (Savings){"color_depth", .depths = {[DEPTH_GRAY] = true}};
}

const LayerKind capture_layer = {
    .info = {.name = "capture",
             .help = "A live picture from a VGA source, through an ADC. Gives the signal "
                     "`NAME.locked`.",
             KIND_SETTINGS(Capture, options)},
    .declare = declare,
    .measure = measure,
    .prepare = prepare,
    .build = capture_build,
    .draw = draw,
    .savings = savings,
};
