/* The address map, in the design, in report.json and in the C header.
 *
 * Programs are compiled against it, so the rule must never change: `frames`, the registers, the
 * status words and the memories, each in the spec's order. A memory's width and height are rounded
 * up to powers of two, and it starts at the next multiple of their product. */
#include <inttypes.h>

#include "base/files.h"
#include "base/version.h"
#include "kinds/parts/bus/bus.h"
#include "template/template.h"

enum { MOST_ADDRESS_BITS = 32 - BUS_LANE_ADDRESS_BITS };

static const char *const kind_names[] = {[ITEM_FRAMES] = "count of frames",
                                         [ITEM_REGISTER] = "register",
                                         [ITEM_STATUS] = "status word",
                                         [ITEM_MEMORY] = "layer"};

static void add_item(Design *design, Bus *bus, BusItem item) {
    FOR_EACH (other, bus->map)
        if (text_equal_nocase(other->name, item.name))
            diag_error(design->diag, item.at,
                       "the bus's map has '%s' already, for its %s, and C's macros ignore letter "
                       "case; rename this %s",
                       other->name, kind_names[other->kind], kind_names[item.kind]);
    LIST_PUSH(design->arena, bus->map, item);
}

void bus_map_list(Design *design, Part *part) {
    Bus *bus = part->settings;
    add_item(design, bus, (BusItem){ITEM_FRAMES, "frames", .at = part->at});
    FOR_EACH (signal, design->signals)
        if ((*signal)->origin == FROM_REGISTER)
            add_item(design, bus,
                     (BusItem){ITEM_REGISTER, (*signal)->name, (*signal)->at, .signal = *signal});
    FOR_EACH (item, bus->status)
        add_item(design, bus, *item);
    FOR_EACH (layer, design->layers) {
        BusItem item = {ITEM_MEMORY, (*layer)->name, option_at((*layer)->node, "name"),
                        .store = (*layer)->store};
        if (!item.store || !item.store->is_open)
            continue;
        item.writer = store_add_writer(design, item.store,
                                       text_format(design->arena, "bus_to_%s", item.name));
        item.reader = store_add_reader(design, item.store,
                                       text_format(design->arena, "bus_from_%s", item.name));
        add_item(design, bus, item);
    }
}

/* The address bits that tell `count` things apart: none for one. */
static int index_bits(int count) {
    return count > 1 ? bits_for(count - 1) : 0;
}

static void measure(BusItem *item) {
    item->size = item->store ? item->store->size : (Size){1, 1};
    item->column_bits = index_bits(item->size.width);
    item->row_bits = index_bits(item->size.height);
    item->bits = item->store    ? store_bits(item->store)
                 : item->signal ? item->signal->width
                 : item->use    ? item->use->width
                                : BUS_DATA_BITS;
}

void bus_map_place(Design *design, const Part *part) {
    Bus *bus = part->settings;
    int64_t end = 0;
    FOR_EACH (item, bus->map) {
        measure(item);
        int64_t span = (int64_t)1 << (item->column_bits + item->row_bits),
                start = (end + span - 1) / span * span;
        item->address = (uint32_t)start;
        end = start + span;
    }
    bus->address_bits = bits_for(end - 1);
    if (bus->address_bits > MOST_ADDRESS_BITS)
        diag_error(design->diag, part->at,
                   "the bus's map takes %" PRId64 " words, more than 32-bit addresses reach; use "
                   "fewer or smaller memories",
                   end);
}

const BusItem *bus_item_at(const Bus *bus, uint32_t address, Point *cell) {
    FOR_EACH (item, bus->map) {
        if (address < item->address)
            break;
        uint32_t within = address - item->address;
        *cell = (Point){(int)(within & low_mask(item->column_bits)),
                        (int)(within >> item->column_bits)};
        if (cell->x < item->size.width && cell->y < item->size.height)
            return item;
    }
    return NULL;
}

static int64_t offset_of(const BusItem *item) {
    return (int64_t)item->address * BUS_LANES;
}

static int64_t bytes_of(const Bus *bus) {
    return (int64_t)BUS_LANES << bus->address_bits;
}

static void describe(const BusItem *item, Value *entry) {
    value_add_int(entry, "offset", offset_of(item));
    value_add_int(entry, "bits", item->bits);
    value_add_flag(entry, "writable", item->signal || item->store);
    if (item->signal)
        value_add_int(entry, "initial", (int64_t)item->signal->initial);
    if (!item->store)
        return;
    value_add_int(entry, "stride", 1 << item->column_bits);
    value_add_int(entry, "width", item->size.width);
    value_add_int(entry, "height", item->size.height);
}

void bus_map_report(const Part *part, Value *entry) {
    const Bus *bus = part->settings;
    value_add_text(entry, "kind", part->kind->info.options->choices[bus->kind]);
    if (bus->clock_port)
        value_add_number(entry, "clock_hz", bus->clock);
    value_add_int(entry, "bytes", bytes_of(bus));
    Value *map = value_add_map(entry, "map");
    FOR_EACH (item, bus->map)
        describe(item, value_add_map(map, item->name));
}

static void describe_for_c(const BusItem *item, Value *entry) {
    Arena *arena = entry->arena;
    describe(item, entry);
    value_add_text(entry, "name", item->name);
    value_add_text(entry, "macro", text_upper(arena, item->name));
    value_add_text(entry, "hex", text_format(arena, "0x%" PRIX64, (uint64_t)offset_of(item)));
    value_add_text(entry, "size",
                   text_format(arena, "%d bit%s", item->bits, item->bits > 1 ? "s" : ""));
    value_add_text(entry, "memory", item->store ? item->store->layer->kind->info.name : NULL);
    value_add_flag(entry, "status", item->use != NULL);
    const Store *store = item->store;
    value_add_text(entry, "meaning", store ? store_word_meaning(arena, store) : NULL);
    value_add_flag(entry, "swaps", store && store->port.swap);
    value_add_flag(entry, "clears", store && store->port.clear);
}

void bus_map_emit(const Design *design, const Part *part, OutputFiles *files) {
    const Bus *bus = part->settings;
    Arena *arena = design->arena;
    Value *values = value_map(arena), *items = value_add_list(values, "items");
    value_add_text(values, "name", design->name);
    value_add_text(values, "prefix", text_upper(arena, design->name));
    value_add_text(values, "version", VGAGEN_VERSION);
    value_add_text(values, "spec", text_for_comment(arena, design->spec_name, 60));
    value_add_text(values, "title", bus_title(bus));
    value_add_text(values, "bytes", text_format(arena, "0x%" PRIX64, (uint64_t)bytes_of(bus)));
    FOR_EACH (item, bus->map)
        describe_for_c(item, value_add_map(items, NULL));
    LIST_PUSH(arena, *files,
              (OutputFile){text_format(arena, "%s.h", design->name),
                           bytes_of_text(template_render("bus_header.txt", values))});
}
