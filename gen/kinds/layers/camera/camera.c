/* A picture from a parallel camera, which has a clock of its own: the options and ports. */
#include "kinds/layers/camera/camera.h"

#include <math.h>

#include "kinds/kinds.h"
#include "kinds/layers/picture.h"
#include "model/model.h"

/* So many are still written within 0.4 s. */
enum { MAX_REGISTERS = 200 };

#define LEAST_XCLK 10e6
#define MOST_XCLK 25e6

static bool read_registers(Reader *reader, const Option *option, const Node *node, void *slot) {
    static const Option byte = {.name = "registers", .type = &option_int, .most = 255};
    RegisterWrites *writes = slot;
    if (node->kind != NODE_LIST)
        return option_mismatch(reader, option, node);
    if (node->items.count > MAX_REGISTERS)
        return diag_error(reader->diag, node->at, "'%s' lists %d writes, but takes at most %d",
                          option->name, node->items.count, MAX_REGISTERS);
    FOR_EACH (item, node->items) {
        int address, value;
        if ((*item)->kind != NODE_LIST || (*item)->items.count != 2)
            return option_mismatch(reader, option, *item);
        if (!option_read_value(reader, &byte, (*item)->items.items[0], &address) ||
            !option_read_value(reader, &byte, (*item)->items.items[1], &value))
            return false;
        LIST_PUSH(reader->arena, *writes, (uint32_t)(address << 8 | value));
    }
    return true;
}

static const OptionType option_registers = {
    "a list of [ADDRESS, VALUE] pairs, as in [[0x1E, 0x37]]",
    "{\"type\": \"array\", \"items\": {\"type\": \"array\", \"minItems\": 2, \"maxItems\": 2}}",
    read_registers, false};

static const Option options[] = {
    {OPTION(Camera, input, option_size,
            "The camera's own size, which `size` may not exceed. Default: [640, 480].")},
    {OPTION(Camera, format, option_choice,
            "`rgb565` comes high byte first. `yuv422` comes Y first, and its Y shows as grey. "
            "`gray8` is one byte for each pixel."),
     CHOICES("rgb565", "yuv422", "gray8"), .fallback = "rgb565"},
    {OPTION(Camera, sensor, option_choice, "The chip to set up over SCCB after each reset."),
     CHOICES("none", "ov7670"), .fallback = "none"},
    {OPTION(Camera, registers, option_registers,
            "Up to 200, written after the sensor's own values.")},
    {OPTION(
         Camera, pclk, option_frequency,
         "The fastest that `NAME_pclk` runs. It sets the timing constraint, and changes no logic."),
     .fallback = "25MHz", .least = 1e3, .most = 200e6},
    {OPTION(Camera, color_depth, option_depth,
            "rgbRGB stores the top bits of each channel, and grayN those of the luma. Default: the "
            "top-level depth.")},
    {OPTION(Camera, memory, option_group, "Where and how it is stored."),
     .members = on_chip_memory_options},
    {OPTION(Camera, file, option_file,
            "The picture that `preview`, `sim` and `check` play as the camera, cropped to the "
            "shape of `input`. Default: a test "
            "card. It does not go into the design.")},
    {0},
};

const char *camera_port_name(Arena *arena, const Layer *layer, const char *pin) {
    return text_format(arena, "%s_%s", layer->name, pin);
}

static Port *add_port(Design *design, const Layer *layer, const char *pin, PortTiming timing,
                      Port port) {
    port.name = camera_port_name(design->arena, layer, pin);
    port.at = layer->node->at;
    return design_add_port(design, timing, port);
}

static void declare_ports(Design *design, const Layer *layer) {
    Camera *camera = layer->settings;
    Port input = {.direction = INPUT, .width = 1, .hertz = camera->pclk};
    camera->clock = add_port(design, layer, "pclk", PORT_CLOCK, input);
    input = (Port){.direction = INPUT, .width = 1, .clock = camera->clock};
    add_port(design, layer, "vsync", PORT_TIMED, input);
    add_port(design, layer, "href", PORT_TIMED, input);
    input.width = 8;
    add_port(design, layer, "data", PORT_TIMED, input);
    Port output = {.direction = OUTPUT, .width = 1, .wants_pin = true};
    output.needed_for = "a camera with no clock of its own sends nothing without it";
    add_port(design, layer, "xclk", PORT_ASYNCHRONOUS, output);
    if (camera->sensor == SENSOR_NONE)
        return;
    output.needed_for = "the sensor is not set up without it";
    add_port(design, layer, "scl", PORT_ASYNCHRONOUS, output)->open_drain = true;
    add_port(design, layer, "sda", PORT_ASYNCHRONOUS, output)->open_drain = true;
    output.needed_for = NULL; /* the module's pins may be tied instead */
    add_port(design, layer, "reset_n", PORT_ASYNCHRONOUS, output);
    add_port(design, layer, "power_down", PORT_ASYNCHRONOUS, output);
}

static const Signal *declare_flag(Design *design, const Layer *layer, const char *name) {
    Signal *signal = signal_declare(design, text_format(design->arena, "%s.%s", layer->name, name),
                                    1, FROM_DESIGN, layer->node->at);
    signal->is_previewed_high = true;
    return signal;
}

static void declare(Design *design, Layer *layer) {
    Camera *camera = layer->settings;
    if (!camera->input.width)
        camera->input = (Size){640, 480};
    declare_ports(design, layer);
    camera->locked = declare_flag(design, layer, "locked");
    camera->has_picture = declare_flag(design, layer, "has_picture");
    layer->condition.needs = signal_use(design, camera->has_picture->name, "name", layer->node->at);
    layer->condition.needs->hint.needs_no_frame = true;
}

static Size measure(Design *design, const Layer *layer) {
    Size input = ((const Camera *)layer->settings)->input,
         size = layer_size_or_screen(design, layer);
    return (Size){min_int(size.width, input.width), min_int(size.height, input.height)};
}

static bool sizes_agree(Design *design, const Layer *layer) {
    Size input = ((const Camera *)layer->settings)->input, size = layer->place.size,
         kept = measure(design, layer);
    if ((int64_t)input.width * input.height > MAX_LAYER_PIXELS)
        return diag_error(design->diag, option_at(layer->node, "input"),
                          "an 'input' of %dx%d is too large; it may have %d pixels", input.width,
                          input.height, MAX_LAYER_PIXELS);
    if (size.width > input.width || size.height > input.height)
        return diag_error(design->diag, option_at(layer->node, "size"),
                          "a 'size' of %dx%d is more than the camera's 'input' of %dx%d; use at "
                          "most [%d, %d], and 'scale' to enlarge it",
                          size.width, size.height, input.width, input.height, kept.width,
                          kept.height);
    return true;
}

static bool storage_is_allowed(Design *design, const Layer *layer) {
    const Camera *camera = layer->settings;
    if (camera->color_depth.kind == DEPTH_PALETTE)
        return diag_error(design->diag, option_at(layer->node, "color_depth"),
                          "a camera's picture has no palette; use an RGB or grey depth, as in "
                          "rgb332 or gray4");
    if (camera->memory.kind == MEMORY_SRAM)
        return diag_error(design->diag, option_at(layer->node, "memory"),
                          "a camera writes at any time, on its own clock, which an SRAM cannot "
                          "take; use 'block'");
    return true;
}

/* An even divisor gives equal halves. */
static void choose_xclk(Design *design, const Layer *layer) {
    Camera *camera = layer->settings;
    double hertz = design->clock_hz;
    camera->xclk_divisor = hertz < 2 * LEAST_XCLK ? 1 : 2 * (int)ceil(hertz / (2 * MOST_XCLK));
    if (hertz < LEAST_XCLK)
        diag_warning(design->diag, layer->node->at,
                     "%s_xclk is the clock of %s, and a camera needs 10 MHz or more; raise "
                     "'clock', or give the camera a clock from elsewhere",
                     layer->name, text_frequency(design->arena, hertz));
}

static void prepare(Design *design, Layer *layer) {
    Camera *camera = layer->settings;
    if (!depth_bits(camera->color_depth))
        camera->color_depth = design->depth;
    if (!sizes_agree(design, layer) || !storage_is_allowed(design, layer))
        return;
    layer->place.size = measure(design, layer);
    choose_xclk(design, layer);
    camera_plan_setup(design, layer);
    if (camera->file)
        picture_load_to_keep(design, layer, camera->file, &camera->picture);
    else
        LIST_PUSH(design->arena, design->preview_notes,
                  text_format(design->arena,
                              "a test card stands in for the camera '%s'; its 'file' gives a "
                              "picture",
                              layer->name));
    layer->detail = depth_name(design->arena, camera->color_depth);
}

/* A rig keeps the picture in the scene; with none, the played one has arrived. */
static void draw(const Layer *layer, const Scene *scene, Image picture) {
    const Pixel *stored = scene->layer_states[layer->index];
    if (stored) {
        memcpy(picture.pixels, stored, image_area(picture) * sizeof *stored);
        return;
    }
    Arena *scratch = arena_new();
    camera_store_frame(layer->settings, camera_played_frame(scratch, layer->settings), picture);
    arena_free(scratch);
}

static uint32_t *sent_words(Arena *arena, const Layer *layer, Size *size) {
    const Camera *camera = layer->settings;
    const uint8_t *frame = camera_played_frame(arena, camera);
    uint32_t *words = NEW_ARRAY(arena, uint32_t, camera_frame_bytes(camera));
    for (int i = 0; i < camera_frame_bytes(camera); i++)
        words[i] = frame[i];
    *size = (Size){camera_line_bytes(camera), camera->input.height};
    return words;
}

static Savings savings(const Layer *layer) {
    const Camera *camera = layer->settings;
    bool has_color = camera->format == CAMERA_RGB565 && camera->color_depth.kind == DEPTH_RGB;
    return (Savings){"color_depth", .depths = {[DEPTH_RGB] = has_color, [DEPTH_GRAY] = true}};
}

const LayerKind camera_layer = {
    .info = {.name = "camera",
             .help = "A live picture from a parallel camera, on the ports `NAME_*`. Gives the "
                     "signals `NAME.locked` and `NAME.has_picture`.",
             KIND_SETTINGS(Camera, options)},
    .declare = declare,
    .measure = measure,
    .prepare = prepare,
    .build = camera_build,
    .draw = draw,
    .savings = savings,
    .sent_words = sent_words,
};
