/* Building reads the design, and leaves it as it was. */
#include "unit.h"

#include "kinds/kinds.h"

#define PARTS                                                                                      \
    "clock: 50MHz\n"                                                                               \
    "inputs: {key: button, n: {kind: port, width: 4}}\n"                                           \
    "uart: {}\ncursor: {left: key, paint: key}\nseven_segment: n\nleds: n\n"                       \
    "oscillators: {o: {equations: {x: y, y: -x}, initial: {x: 1}, step: 0.01, duration: 6,\n"      \
    "                  live: true, steps_per_frame: 4}}\n"                                         \
    "layers:\n"                                                                                    \
    "  - {type: framebuffer, size: [16, 8], pipeline: [blur]}\n"                                   \
    "  - {type: text, text: '{n}'}\n"                                                              \
    "  - {type: plot, source: o, x: x, y: y, size: [16, 16], axes: false}\n"                       \
    "  - {type: capture, input: 640x480@60, size: [16, 8]}\n"

static const Design *read_text(Arena *arena, const char *text) {
    Diag *diag = NEW(arena, Diag);
    Source *source = arena_copy(arena, &(Source){"demo.yaml", text}, sizeof *source);
    const Design *design =
        design_read(arena, diag, &all_kinds, node_load_text(arena, diag, source), source->path);
    assert_non_null(design);
    return design;
}

static Bytes snapshot(Arena *arena, const Design *design) {
    Buffer out = {.arena = arena};
    buffer_append(&out, design, sizeof *design);
    buffer_append(&out, design->output.settings, design->output.kind->info.settings_size);
    FOR_EACH (part, design->parts)
        buffer_append(&out, (*part)->settings, (*part)->kind->info.settings_size);
    FOR_EACH (layer, design->layers) {
        buffer_append(&out, *layer, sizeof **layer);
        buffer_append(&out, (*layer)->settings, (*layer)->kind->info.settings_size);
    }
    return buffer_bytes(&out);
}

static void building_leaves_the_design_alone(void **state) {
    const char *specs[] = {"timing: 640x480\n" PARTS,
                           "output: {kind: matrix, size: [32, 16]}\n" PARTS};
    for (int i = 0; i < COUNT_OF(specs); i++) {
        const Design *design = read_text(*state, specs[i]);
        Bytes before = snapshot(*state, design);
        assert_non_null(plan_build(*state, &(Diag){0}, design));
        assert_memory_equal(snapshot(*state, design).data, before.data, before.size);
    }
}

static void a_matrix_learns_the_true_latency(void **state) {
    Buffer spec = {.arena = *state};
    buffer_add(&spec, "clock: 50MHz\noutput: {kind: matrix, size: [8, 8]}\n"
                      "layers: [{type: pattern, pattern: gradient}]\npipeline:\n");
    for (int i = 0; i < 60; i++)
        buffer_add(&spec, "  - brightness: 1\n");
    const Design *design = read_text(*state, buffer_text(&spec));
    const Plan *plan = plan_build(*state, &(Diag){0}, design);
    assert_non_null(plan);
    assert_true(plan->lead >= 60);
    assert_int_equal(design->demands.latency, plan->lead);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(building_leaves_the_design_alone),
        ARENA_TEST(a_matrix_learns_the_true_latency),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
