/* From the scan to a cell, and from its word to a pixel. */
#include "kinds/layers/console/console.h"

static Expr *cursor_shows(Plan *plan, CursorStyle style) {
    if (style != CURSOR_BLINK)
        return ex_constant(plan->circuit, 1, style == CURSOR_BLOCK);
    Expr *frames = circuit_register(plan->circuit, "blink_frames", BLINK_BITS, plan->sample);
    register_reset(frames, 0);
    register_otherwise(frames, ex_plus(frames, 1));
    plan->chain->reads_signals = true;
    return ex_not(ex_top(frames, 1));
}

/* `address` is as on the screen. With no terminal, the cursor stays in the first cell. */
static Expr *under_cursor(Plan *plan, const Console *console, Timed address, int delay) {
    const TerminalNets *terminal = plan_find_record(plan, &console->put);
    circuit_section(plan->circuit, "The cursor swaps its cell's ink and paper.");
    Expr *shows = cursor_shows(plan, console->cursor);
    Expr *cell =
        terminal ? circuit_stage("cursor_cell", terminal->cursor, NULL) : ex_like(address.value, 0);
    return plan_delay(plan, "under_cursor", ex_and(shows, ex_equal(address.value, cell)),
                      delay - address.delay);
}

/* Where a cell of the screen is in the ring that a terminal scrolls. */
static Timed in_ring(Plan *plan, const Console *console, Timed address) {
    const TerminalNets *terminal = plan_find_record(plan, &console->put);
    const Store *store = &console->store;
    if (!terminal || store->size.height == 1)
        return address;
    circuit_section(plan->circuit, "The rows form a ring, whose top is at `origin`.");
    int bits = store->addressing.address_bits, words = store->stride * store->size.height;
    Expr *sum = plan_stage(plan, "past_origin",
                           ex_add(ex_resize(address.value, bits + 1), terminal->origin));
    Expr *wrapped = store_wrap(store, sum);
    return words == 1 << bits
               ? (Timed){wrapped, address.delay + 1}
               : (Timed){plan_stage(plan, "ring_address", wrapped), address.delay + 2};
}

static Stream paint_cell(Plan *plan, Timed word, Timed ink, Need need) {
    Palette *palette = NEW(plan->arena, Palette);
    for (; palette->count < 1 << COLOR_BITS; palette->count++)
        palette->colors[palette->count] = console_color(palette->count);
    circuit_section(plan->circuit, "The cell's ink or its paper.");
    Expr *colors =
        plan_delay(plan, "colors", ex_shift_right(word.value, CODE_BITS), ink.delay - word.delay);
    Expr *color =
        plan_stage(plan, "color",
                   ex_mux(ink.value, ex_resize(colors, COLOR_BITS), ex_top(colors, COLOR_BITS)));
    /* Two bits, repeated, give each of the levels 0, 85, 170 and 255. */
    for (int i = 0; i < CHANNELS; i++)
        need.bits[i] = min_int(need.bits[i], 2);
    Stream stream =
        stream_fetch(plan, color, (ColorDepth){DEPTH_PALETTE, {COLOR_BITS}}, palette, need);
    stream.delay += ink.delay + 1;
    return stream;
}

Stream console_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Console *console = layer->settings;
    const Store *store = &console->store;
    if (console->put.valid)
        terminal_build(plan, layer);
    Cells cells = glyphs_cells(plan, scan, store->cell);
    Timed address = scan_address(plan, &cells.scan, store->stride);
    Timed word = store_scan(plan, store, &cells.scan, in_ring(plan, console, address));
    if (console->put.valid)
        terminal_finish(plan, layer);
    Timed code = {ex_resize(word.value, CODE_BITS), word.delay};
    Timed ink = glyphs_ink(plan, layer, &console->glyphs, store->memory, &cells, code);
    ink.value = ex_xor(ink.value, under_cursor(plan, console, address, ink.delay));
    return console->colors ? paint_cell(plan, word, ink, need)
                           : glyphs_paint(plan, ink, console->color, console->background, need);
}
