#include "cli/job.h"

static const Flag flags[] = {
    {"output", 'o', "FILE.png", "the picture to write (default: preview.png)"}, INPUT_FLAG, {0}};

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    Generation job;
    Status status = job_open(invocation, invocation->operand, &job);
    if (status != STATUS_OK)
        return status;
    Scene scene = scene_new(arena, job.plan->design);
    if ((status = read_inputs(invocation, scene.design, false, scene.values)) != STATUS_OK)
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
