/* A store's hardware: its memory, and the way from there to a stream. */
#include "plan/kept_bits.h"
#include "store/arbiter.h"
#include "store/port_build.h"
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

/* Two buffers lie word by word side by side, so neither needs an adder or wastes a word. */
static const uint32_t *interleave(Arena *arena, const uint32_t *words, int count) {
    uint32_t *both = NEW_ARRAY(arena, uint32_t, 2 * count);
    for (int i = 0; i < 2 * count; i++)
        both[i] = words[i / 2];
    return both;
}

static const char *describe(Arena *arena, const Store *store, ColorDepth kept) {
    const char *address = text_format(
        arena, store->port.swap ? "(y * %d + x) * 2 + buffer" : "y * %d + x", store->stride);
    return text_format(arena, "A %s of %dx%d. The address is %s.\nA word %s %s.",
                       store->is_picture ? "picture" : "grid", store->size.width,
                       store->size.height, address, store->is_picture ? "has" : "is",
                       store->is_picture ? depth_layout(arena, kept) : store->meaning);
}

/* `kept` is NULL if it keeps every bit. */
static MemoryShape ram_shape(Plan *plan, const Store *store, const ColorDepth *kept) {
    Size size = store->size;
    uint32_t *words = NEW_ARRAY(plan->arena, uint32_t, size.width * size.height), any = 0;
    for (int i = 0; i < size.width * size.height; i++)
        any |= words[i] =
            kept ? picture_keep_bits(store->words[i], store->depth, *kept) : store->words[i];
    bool writable = store->writers.count;
    MemoryShape shape = {.name = store->layer->name,
                         .kind = store->memory.kind,
                         .init = store->memory.init,
                         .words = store->stride * size.height * store_buffers(store),
                         .bits = kept ? depth_bits(*kept) : store_bits(store),
                         .writable = writable,
                         .cleared = writable && !any,
                         .layer = store->layer,
                         .at = store->layer->node->at};
    shape.about = describe(plan->arena, store, kept ? *kept : store->depth);
    if (shape.cleared)
        return shape;
    shape.contents = layout_rows(plan->arena, store->memory.layout, words, size.width, size.height);
    if (store->port.swap)
        shape.contents = interleave(plan->arena, shape.contents, shape.words / 2);
    return shape;
}

static Timed build_ram(Plan *plan, const Store *store, const ColorDepth *kept, const Scan *scan,
                       Timed address) {
    Expr *shown = port_build(plan, store);
    Request write = arbiter_merge(plan, store, ex_true(plan->circuit));
    write.address = arbiter_locate(plan, store, write.address, shown);
    if (kept)
        write.data = keep_bits(write.data, store->depth, *kept);
    if (store->writers.count > 1 || port_writes(&store->port)) {
        circuit_section(plan->circuit, "A write reaches the memory a clock after it is taken.");
        write.valid = circuit_stage("write", write.valid, NULL);
        write.address = circuit_stage("write_address", write.address, NULL);
        write.data = circuit_stage("write_data", write.data, NULL);
    }
    circuit_section(plan->circuit, "The %s.%s", store->is_picture ? "picture" : "cells",
                    shown ? " An address's lowest bit chooses the buffer." : "");
    Memory *ram = memory_new(plan, ram_shape(plan, store, kept));
    if (ram->shape.writable)
        memory_write(plan, ram, write.valid, write.address, write.data);
    Expr *scanned = ex_concat(address.value, shown);
    Expr *word = store->readers.count
                     ? arbiter_share_reads(plan, store, ram, scan, (Timed){scanned, address.delay},
                                           write, shown)
                     : memory_read(plan, ram, scanned, plan->ce);
    return (Timed){word, address.delay + ram->latency};
}

static Timed build_sram(Plan *plan, const Store *store, const Scan *scan, Timed address) {
    Expr *shown = port_build(plan, store);
    Request request = arbiter_merge(plan, store, circuit_declare(plan->circuit, "write_ready", 1));
    request.address = arbiter_locate(plan, store, request.address, NULL);
    SramAnswer answer;
    Timed word = sram_build(plan, store, scan, address, request, shown, &answer);
    arbiter_answer(plan, store, request, answer.due, answer.word);
    return word;
}

Timed store_scan(Plan *plan, const Store *store, const Scan *scan, Timed address) {
    return store_in_sram(store) ? build_sram(plan, store, scan, address)
                                : build_ram(plan, store, NULL, scan, address);
}

Expr *store_address(const Store *store, Expr *x, Expr *y) {
    int bits = store->addressing.address_bits, stride = store->stride;
    x = ex_resize(x, min_int(x->width, bits_for(store->size.width - 1)));
    y = ex_resize(y, min_int(y->width, bits_for(store->size.height - 1)));
    if (store->size.height == 1 || stride == 1)
        return ex_resize(stride == 1 ? y : x, bits);
    /* The columns below the stride's lowest 1 bit need no adder. */
    int low = __builtin_ctz((unsigned)stride), high = bits - low;
    Expr *sum = ex_resize(ex_shift_right(x, low), high);
    for (int shift = 0, rest = stride >> low; rest && shift < high; shift++, rest /= 2) {
        if (rest % 2 == 0)
            continue;
        /* A run of 1 bits is one subtraction and one addition. */
        bool subtracts = rest % 8 == 7;
        Expr *term = ex_resize(ex_shift_left(y, shift), high);
        sum = subtracts ? ex_subtract(sum, term) : ex_add(sum, term);
        rest += subtracts;
    }
    return ex_concat(sum, low ? ex_resize(x, low) : NULL);
}

Expr *store_contains(const Store *store, Expr *x, Expr *y) {
    return ex_and(ex_below(x, (uint64_t)store->size.width),
                  ex_below(y, (uint64_t)store->size.height));
}

Expr *store_wrap(const Store *store, Expr *sum) {
    int bits = store->addressing.address_bits, words = store->stride * store->size.height;
    Expr *low = ex_resize(sum, bits);
    return words == 1 << bits ? low
                              : ex_mux(ex_below(sum, (uint64_t)words), low, ex_plus(low, -words));
}

Stream store_build(Plan *plan, const Layer *layer, const Scan *scan, Need need) {
    const Store *store = layer->store;
    bool keeps_all = store_in_sram(store) || store->readers.count;
    ColorDepth kept = keeps_all ? store->depth : picture_kept_depth(store->depth, need);
    Scan scrolled = scroll_scan(plan, scan, store->scroll, store->size);
    scan = &scrolled;
    Timed address = scan_address(plan, scan, store->stride);
    Timed word = keeps_all ? store_scan(plan, store, scan, address)
                           : build_ram(plan, store, &kept, scan, address);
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
