/* A store's hardware: its memory, and the way from there to a stream. */
#include "plan/kept_bits.h"
#include "store/arbiter.h"
#include "store/sram.h"

/* picture_keep_bits(), in hardware. */
static Expr *keep_bits(Expr *word, ColorDepth depth, ColorDepth kept) {
    if (depth_bits(kept) == word->width)
        return word;
    Expr *result = NULL;
    for (int i = 0, end = word->width; i < CHANNELS && end; end -= depth.bits[i++])
        result = ex_concat(result, ex_slice(word, end - 1, end - kept.bits[i]));
    return result;
}

static MemoryShape ram_shape(Plan *plan, const Store *store, ColorDepth kept) {
    Size size = store->size;
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, size.width * size.height), any = 0;
    for (int i = 0; i < size.width * size.height; i++)
        any |= words[i] = picture_keep_bits(store->words[i], store->depth, kept);
    bool writable = store->writers.count, cleared = writable && !any;
    return (MemoryShape){.name = store->layer->name,
                         .kind = store->memory.kind,
                         .init = store->memory.init,
                         .words = store->stride * size.height,
                         .bits = depth_bits(kept),
                         .contents = cleared ? NULL
                                             : layout_rows(plan->arena, store->memory.layout, words,
                                                           size.width, size.height),
                         .writable = writable,
                         .cleared = cleared,
                         .layer = store->layer,
                         .at = store->layer->node->at};
}

/* The word at `address`. Its delay counts from the scan. */
static Timed build_ram(Plan *plan, const Store *store, ColorDepth kept, const Scan *scan,
                       Timed address) {
    Writer writer = arbiter_merge_writers(plan, store, ex_true(plan->circuit));
    writer.data = keep_bits(writer.data, store->depth, kept);
    if (store->writers.count > 1) {
        writer.valid = circuit_stage("write", writer.valid, NULL);
        writer.address = circuit_stage("write_address", writer.address, NULL);
        writer.data = circuit_stage("write_data", writer.data, NULL);
    }
    circuit_section(plan->circuit, "The picture.");
    Memory *ram = memory_new(plan, ram_shape(plan, store, kept));
    if (ram->shape.writable)
        memory_write(plan, ram, writer.valid, writer.address, writer.data);
    return (Timed){arbiter_share_reads(plan, store, ram, scan, address),
                   address.delay + ram->latency};
}

static Timed build_sram(Plan *plan, const Store *store, const Scan *scan, Timed address) {
    Expr *ready = circuit_declare(plan->circuit, "write_ready", 1);
    return sram_build(plan, store, scan, address, arbiter_merge_writers(plan, store, ready));
}

Stream store_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Store *store = layer->store;
    bool keeps_all = store_in_sram(store) || store->readers.count;
    ColorDepth kept = keeps_all ? store->depth : picture_kept_depth(store->depth, need);
    Timed address = scan_address(plan, scan, store->stride);
    Timed word = store_in_sram(store) ? build_sram(plan, store, scan, address)
                                      : build_ram(plan, store, kept, scan, address);
    Expr *inverts = ex_false(plan->circuit);
    FOR_EACH (overlay, store->overlays) {
        Mark mark = overlay->build(plan, overlay->part, scan, address, word.delay);
        inverts = ex_xor(inverts, mark.inverts);
        if (mark.replaces)
            word.value = circuit_wire(
                "painted",
                ex_mux(mark.replaces, keep_bits(mark.word, store->depth, kept), word.value));
    }
    Stream stream = stream_fetch(plan, word.value, kept, &store->palette, need);
    inverts = plan_delay(plan, "inverts", inverts, stream.delay);
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = ex_mux(inverts, ex_not(stream.channel[i]), stream.channel[i]);
    stream.delay += word.delay;
    return stream;
}
