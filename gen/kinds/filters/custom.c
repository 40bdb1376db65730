#include "kinds/filters/custom.h"

#include "kinds/filters/comments.h"
#include "model/model.h"

static const Option options[] = {
    USER_MODULE_OPTIONS,
    {OPTION(CustomFilter, window, option_int,
            "The side of the square of pixels that it is given: 1, 3 or 5."),
     .fallback = "1", .least = 1, .most = 2 * MAX_RADIUS + 1, .form = "1, 3 or 5"},
    {OPTION(PixelModule, latency, option_int,
            "The enabled clocks from its inputs to their colour; 0 if it has no register."),
     .fallback = "0", .most = MOST_LATENCY},
    PIXEL_INPUTS_OPTION,
    {0},
};

static void prepare(Design *design, Filter *filter) {
    CustomFilter *custom = filter->settings;
    UserModule *module = &custom->pixels.module;
    int errors = design->diag->errors;
    if (custom->window % 2 == 0) {
        diag_error(design->diag, option_at(filter->node, "window"),
                   "a window has a pixel at its centre, so 'window' takes 1, 3 or 5");
        return;
    }
    filter->radius = custom->window / 2;
    pixels_prescribe(design, &custom->pixels, PORT_RARE);
    for (int i = 0; i < CHANNELS; i++)
        user_prescribe(
            design, module,
            (UserPort){window_port_names[i], INPUT, .width = 8 * custom->window * custom->window});
    user_load(design, module, filter->node, NULL);
    if (design->diag->errors == errors)
        pixels_prepare(design, &custom->pixels, filter->node);
    LIST_PUSH(design->arena, design->preview_notes,
              text_format(design->arena,
                          "the preview does not run '%s', and bypasses that filter; 'vgagen sim' "
                          "runs it",
                          module->name));
}

static void connect(Design *design, Filter *filter) {
    user_check_names(design, &((const CustomFilter *)filter->settings)->pixels.module);
}

/* A wire for each row keeps the lines short. */
static Expr *window_of(const FilterInput *input, int channel) {
    Plan *plan = input->plan;
    int side = 2 * input->filter->radius + 1;
    Expr *window = NULL;
    for (int row = 0; row < side; row++) {
        Expr *bytes = NULL;
        for (int tap = row * side; tap < (row + 1) * side; tap++)
            bytes = ex_concat(bytes, channel_resize(input->taps[tap].channel[channel], 8));
        if (side > 1)
            bytes = circuit_wire(plan_name(plan, "%s_row%d", channel_names[channel], row), bytes);
        window = ex_concat(window, bytes);
    }
    return circuit_wire(window_port_names[channel], window);
}

static Stream build(const FilterInput *input) {
    Plan *plan = input->plan;
    const CustomFilter *custom = input->filter->settings;
    const char *name = custom->pixels.module.name;
    filter_remark(plan, plan_name(plan, "Your module %s does the work; the top holds it.", name));
    circuit_section(plan->circuit, "What %s is given: a byte for each pixel, in reading order.",
                    name);
    Expr *window[CHANNELS];
    for (int i = 0; i < CHANNELS; i++)
        window[i] = i && stream_is_gray(input->taps[0]) ? window[0] : window_of(input, i);
    Scan scan = scan_open(plan, input->delay, 0);
    return pixels_build(plan, &custom->pixels, plan->circuit->current->name, &scan, input->delay,
                        window, input->need);
}

uint32_t custom_window_digest(const Pixel *taps, int count) {
    uint64_t digest = 0;
    for (int i = 0; i < count; i++)
        digest = hash_mix(digest, pixel_pack(taps[i]));
    return (uint32_t)(digest >> 32) | 1;
}

/* An answer counts only if it is to the right window; otherwise the pixel is made to differ. */
static Pixel model(const Neighbourhood *around) {
    FilterRecording *recording = around->scene->filter_states[around->filter->index];
    if (!recording)
        return around->taps[around->tap_count / 2];
    Pixel answer = *image_at(recording->answers, around->x, around->y);
    uint32_t given = recording->windows[around->y * recording->answers.width + around->x];
    if (given == custom_window_digest(around->taps, around->tap_count))
        return answer;
    if (given && !recording->differs) {
        recording->differs = true;
        recording->first_wrong = (Point){around->x, around->y};
    }
    return pixel_rgb(answer.channel[RED] ^ 0x80, answer.channel[GREEN] ^ 0x80,
                     answer.channel[BLUE] ^ 0x80);
}

const FilterKind custom_filter = {
    .info = {.name = "custom",
             .help = "A module of your own, which turns a pixel or a window into a colour.",
             KIND_SETTINGS(CustomFilter, options)},
    .reads_position = true,
    .prepare = prepare,
    .connect = connect,
    .build = build,
    .model = model,
};
