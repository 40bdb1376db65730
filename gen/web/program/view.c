/* `view`: one frame of a design, and what the page shows around it. */
#include "base/files.h"
#include "cli/job.h"
#include "emit/report.h"
#include "web/program/commands.h"

static const Flag flags[] = {
    {"output", 'o', "FILE", "takes the frame, as rows of RGBA bytes; without it, none is drawn"},
    {"input", 0, "NAME=VALUE", "set a signal, if the design has it; may be repeated"},
    {0},
};

/* Every input, and those of the design's own signals that `preview --input` could usefully set. */
static bool has_control(const Design *design, const Signal *signal) {
    if (signal->origin != FROM_DESIGN)
        return true;
    return signal->is_used && signal->width && !signal->derivation && !signal->is_pulse &&
           signal != design->frame && signal != design->rst;
}

static uint64_t greatest_value(const Signal *signal) {
    return signal->range ? signal->range->most.size : low_mask(signal->width);
}

/* A setting may be older than the spec, so one that no longer fits is no error. */
static void apply_setting(const Invocation *invocation, const Signal *signal, uint64_t *value) {
    const char *prefix = text_format(invocation->arena, "%s=", signal->name);
    TextList settings = flag_values(invocation, "input");
    int64_t number;
    FOR_EACH (setting, settings)
        if (text_starts_with(*setting, prefix) && parse_integer(*setting + strlen(prefix), &number))
            *value = (uint64_t)number & low_mask(signal->width);
    if (*value > greatest_value(signal))
        *value = greatest_value(signal);
}

static void add_controls(const Invocation *invocation, Scene *scene, Value *controls) {
    static const char *const kinds[] = {[FROM_BUTTON] = "button",
                                        [FROM_SWITCH] = "switch",
                                        [FROM_PORT] = "port",
                                        [FROM_REGISTER] = "register",
                                        [FROM_DESIGN] = "inner"};
    FOR_EACH (item, scene->design->signals) {
        const Signal *signal = *item;
        if (!has_control(scene->design, signal))
            continue;
        apply_setting(invocation, signal, &scene->values[signal->index]);
        Value *control = value_add_map(controls, NULL);
        value_add_text(control, "name", signal->name);
        value_add_text(control, "kind", kinds[signal->origin]);
        value_add_int(control, "width", signal->width);
        value_add_int(control, "most", (int64_t)greatest_value(signal));
        value_add_int(control, "value", (int64_t)scene->values[signal->index]);
    }
}

static Bytes rgba_frame(Arena *arena, const Scene *scene) {
    Image frame = model_frame(arena, scene);
    for (size_t i = 0; i < image_area(frame); i++)
        frame.pixels[i].opaque = UINT8_MAX;
    return (Bytes){(const uint8_t *)frame.pixels, image_area(frame) * sizeof(Pixel)};
}

static void add_sources(const Design *design, Value *sources) {
    FOR_EACH (file, design->reader.files) {
        const char *path = os_real_path(design->arena, *file);
        if (path)
            value_add_text(sources, NULL, path + strlen("/"));
    }
}

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Generation job;
    Status status = job_open(invocation, invocation->operand, &job);
    if (status != STATUS_OK)
        return status;
    job_note_preview(&job);
    const Design *design = job.plan->design;
    Scene scene = scene_new(arena, design);
    Value *view = value_map(arena);
    value_add_text(view, "summary", design->output_kind->describe(design));
    value_add_int(view, "width", design->screen.width);
    value_add_int(view, "height", design->screen.height);
    value_add(view, "report", report_design(job.target));
    add_controls(invocation, &scene, value_add_list(view, "controls"));
    add_sources(design, value_add_list(view, "sources"));
    fputs(value_to_json(view), stdout);
    const char *path = flag_value(invocation, "output");
    return path ? write_result(invocation, path, rgba_frame(arena, &scene), (TextList){0})
                : STATUS_OK;
}

const Command view_command = {"view", "SPEC", "Draw a frame, and describe the design as JSON.",
                              flags,  true,   .run = run};
