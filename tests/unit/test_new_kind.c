/* A kind that only this file knows of, with an asynchronous pin, a clock of its own and a store. It
 * needs a row in the table of kinds, and one in the table of rigs. */
#include "check/check.h"
#include "emit/hdl.h"
#include "hdl_folder.h"
#include "kinds/kinds.h"
#include "store/store.h"

enum { WIDTH = 8, HEIGHT = 4, PIXELS = WIDTH * HEIGHT, ADDRESS_BITS = 5, INK_BITS = 3 };

/* `tap` pulses write to the next pixel what a two-clock memory holds, which `ink_clk` fills from
 * `ink`. Two more writers rewrite the last pixels all the time, and two readers watch pixel 0
 * and 1. */
typedef struct {
    Store store;
    const Port *clock;
    int pen, markers[2], watchers[2];
} Pad;

static bool forgets_to_synchronise;

static void declare(Design *design, Layer *layer) {
    Pad *pad = layer->settings;
    Location at = layer->node->at;
    pad->store.depth = (ColorDepth){DEPTH_RGB, {1, 1, 1}};
    store_declare(design, layer, &pad->store);
    pad->clock =
        design_add_port(design, PORT_CLOCK, (Port){"ink_clk", INPUT, 1, at, .hertz = 37e6});
    design_add_port(design, PORT_TIMED, (Port){"ink", INPUT, INK_BITS, at, .clock = pad->clock});
    design_add_port(design, PORT_ASYNCHRONOUS, (Port){"tap", INPUT, 1, at});
    design_add_port(design, PORT_TIMED, (Port){"watched", OUTPUT, 2 * INK_BITS, at});
    pad->pen = store_add_writer(design, layer->store, "pen");
    for (int i = 0; i < 2; i++) {
        pad->markers[i] = store_add_writer(design, layer->store, i ? "last" : "last_but_one");
        pad->watchers[i] = store_add_reader(design, layer->store, i ? "second" : "first");
    }
}

static Expr *build_ink(Plan *plan, const Pad *pad) {
    Circuit *circuit = plan->circuit;
    Memory *well = memory_new(plan, (MemoryShape){"well", .words = 2, .bits = INK_BITS,
                                                  .writable = true, .cleared = true});
    circuit_enter_domain(circuit, plan_domain(plan, pad->clock));
    Expr *side = circuit_register(circuit, "side", 1, NULL);
    register_reset(side, 0);
    register_otherwise(side, ex_not(side));
    memory_write(plan, well, ex_true(circuit), side, plan_port(plan, "ink"));
    circuit_enter_domain(circuit, circuit->main);
    return memory_read(plan, well, ex_false(circuit), ex_true(circuit));
}

static void build_pen(Plan *plan, const Pad *pad) {
    Circuit *circuit = plan->circuit;
    Expr *tap = plan_port(plan, "tap");
    tap = forgets_to_synchronise ? tap : circuit_synchronise("tap", tap);
    Expr *before = circuit_stage("tap_before", tap, NULL);
    Writer *pen = store_writer(plan, &pad->store, pad->pen);
    pen->valid = circuit_register(circuit, "tapped", 1, NULL);
    register_when(pen->valid, ex_and(tap, ex_not(before)), ex_true(circuit));
    register_when(pen->valid, pen->ready, ex_false(circuit));
    pen->address = circuit_register(circuit, "place", ADDRESS_BITS, ex_and(pen->valid, pen->ready));
    register_otherwise(pen->address, ex_plus(pen->address, 1));
    pen->data = build_ink(plan, pad);
}

static Stream build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    Circuit *circuit = plan->circuit;
    const Pad *pad = layer->settings;
    Expr *watched = NULL;
    build_pen(plan, pad);
    for (int i = 0; i < 2; i++) {
        Writer *marker = store_writer(plan, &pad->store, pad->markers[i]);
        marker->valid = ex_true(circuit);
        marker->address = ex_constant(circuit, ADDRESS_BITS, PIXELS - 2 + i);
        marker->data = ex_constant(circuit, INK_BITS, 6 + i);
        StoreReader *watcher = store_reader(plan, &pad->store, pad->watchers[i]);
        watcher->valid = ex_true(circuit);
        watcher->address = ex_constant(circuit, ADDRESS_BITS, i);
        watched = ex_concat(circuit_stage("seen", watcher->data, watcher->answered), watched);
    }
    circuit_drive(plan_port(plan, "watched"), watched);
    return store_build(plan, layer, scan, need);
}

static const Option no_options[] = {{0}};
static const LayerKind pad_layer = {.info = {.name = "pad", KIND_SETTINGS(Pad, no_options)},
                                    .declare = declare,
                                    .prepare = store_prepare,
                                    .connect = store_connect,
                                    .build = build,
                                    .draw = store_draw};

typedef struct {
    const Pad *pad;
    uint32_t *words;
    int ink, edges;
} Hand;

static void *open_hand(Bench *bench, const void *owner) {
    Hand *hand = NEW(bench->arena, Hand);
    hand->pad = ((const Layer *)owner)->settings;
    hand->words = store_words(bench->arena, &bench->scene, &hand->pad->store);
    hand->words[PIXELS - 2] = 6;
    hand->words[PIXELS - 1] = 7;
    return hand;
}

static void before_edge(Bench *bench, void *state, const Port *clock) {
    Hand *hand = state;
    hand->edges += clock == hand->pad->clock;
    pin_set(bench_pin(bench, "ink"), hand->ink);
}

static void exercise(Bench *bench, void *state) {
    Hand *hand = state;
    assert_true(llabs(hand->edges - bench->clock * 37 / 25) <= 1);
    for (int i = 0; i < PIXELS - 2; i++) {
        /* Faster than `clk`, then slower, and then not at all, so the last ink stays. */
        bench_set_clock(bench, hand->pad->clock, i < 10 ? 37e6 : i < 20 ? 7e6 : 0);
        hand->ink = (3 * i + 5) % 8;
        hand->words[i] = i < 20 ? hand->ink : hand->words[19];
        for (int level = 0; level < 2; level++) {
            bench_blur(bench);
            bench_run(bench, 20);
            pin_set(bench_pin(bench, "tap"), !level);
        }
    }
    bench_look(bench);
    if (pin_get(bench_pin(bench, "watched")) != (hand->words[1] << INK_BITS | hand->words[0]))
        bench_fail(bench, "the readers see other words");
}

extern const RigKind vga_rig;
static const RigKind hand_rig = {
    .open = open_hand, .before_edge = before_edge, .exercise = exercise};

static const Design *read_pad(Sandbox *sandbox) {
    static const LayerKind *const layers[] = {&pad_layer, NULL};
    static const Source source = {
        "demo.yaml", "timing: {pixel_clock: 25MHz, h: {active: 16, front: 4, sync: 4, back: 8},\n"
                     "         v: {active: 8, front: 2, sync: 2, back: 2}}\n"
                     "layers: [{type: pad, size: [8, 4], at: [3, 2]}]\n"};
    Kinds *kinds = arena_copy(sandbox->arena, &all_kinds, sizeof all_kinds);
    kinds->layers = layers;
    const Design *design =
        design_read(sandbox->arena, &sandbox->diag, kinds,
                    node_load_text(sandbox->arena, &sandbox->diag, &source), source.path);
    assert_non_null(design);
    return design;
}

static void it_passes_check_in_both_languages(void **state) {
    Sandbox *sandbox = *state;
    sandbox_tool(sandbox, "verilator");
    sandbox_tool(sandbox, "ghdl");
    const Plan *plan = plan_build(sandbox->arena, &sandbox->diag, read_pad(sandbox));
    OutputFiles files = {0};
    for (Language language = 0; language < LANGUAGES; language++)
        hdl_add_folder(sandbox->arena, hdl_emit(plan, (HdlStyle){0}, language), language, &files);
    FOR_EACH (file, files)
        sandbox_write(sandbox, file->path, (const char *)file->data.data);
    const RigRow rigs[] = {{&vga_output.part.info, &vga_rig}, {&pad_layer.info, &hand_rig}, {0}};
    Status status =
        check_design(plan, (bool[]){true, true},
                     (BenchRequest){rigs, .folder = sandbox->folder, .pictures = sandbox->root,
                                    .checking = true, .replay_clocks = REPLAY_ALL});
    assert_string_equal(sandbox_said(sandbox), "");
    assert_int_equal(status, STATUS_OK);
}

static void its_asynchronous_pin_must_be_synchronised(void **state) {
    Sandbox *sandbox = *state;
    forgets_to_synchronise = true;
    assert_null(plan_build(sandbox->arena, &sandbox->diag, read_pad(sandbox)));
    forgets_to_synchronise = false;
    assert_contains(sandbox_said(sandbox), "tap, of no clock, reaches tap_before, of clk");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(it_passes_check_in_both_languages),
        SANDBOX_TEST(its_asynchronous_pin_must_be_synchronised),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
