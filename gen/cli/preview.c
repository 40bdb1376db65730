#include "cli/job.h"

static const Flag flags[] = {
    {"output", 'o', "FILE.png", "the picture to write (default: preview.png)"},
    {"input", 0, "NAME=VALUE",
     "set an input or a slice, as in sw=0x1F or sw[2]=1; may be repeated"},
    {0},
};

static Status read_inputs(const Invocation *invocation, Scene *scene) {
    TextList inputs = flag_values(invocation, "input");
    FOR_EACH (text, inputs) {
        SignalUse use;
        uint64_t value;
        Status status = read_input(invocation, scene->design, false, *text, &use, &value);
        if (status != STATUS_OK)
            return status;
        signal_set_bits(scene->values, &use, value);
    }
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Generation job;
    Status status = job_open(invocation, invocation->operand, &job);
    if (status != STATUS_OK)
        return status;
    Scene scene = scene_new(arena, job.plan->design);
    if ((status = read_inputs(invocation, &scene)) != STATUS_OK)
        return status;
    job_note_preview(&job);
    warn_of_extension(invocation, "output", "PNG", ".png");
    return write_result(invocation, flag_value_or(invocation, "output", "preview.png"),
                        image_encode_png(arena, model_frame(arena, &scene)),
                        job_sources(&job, invocation->operand));
}

const Command preview_command = {
    "preview", "SPEC", "Draw the frame that the design shows, with no HDL tool.",
    flags,     true,   .run = run};
