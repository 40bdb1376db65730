#include "plan/memory.h"

#include <ctype.h>

#include "base/numbers.h"
#include "plan/banking.h"

#define KIND_OPTION(help)                                                                          \
    OPTION(MemoryStyle, kind, option_choice, help), CHOICES("block", "lut", "sram"),               \
        .fallback = "block", .main = true
/* `sram` is read but not offered, so that the layer can say why it cannot use one. */
#define ON_CHIP_KIND_OPTION                                                                        \
    KIND_OPTION("Inferred block RAM, or logic."), .form = "block or lut",                          \
                                                  .schema = "{\"enum\": [\"block\", \"lut\"]}"
#define LAYOUT_OPTION(more_help)                                                                   \
    OPTION(MemoryStyle, layout, option_choice,                                                     \
           "`aligned` pads each row to a power of two, which saves an adder." more_help)
#define INIT_OPTION                                                                                \
    OPTION(MemoryStyle, init, option_choice,                                                       \
           "Whether Verilog reads the contents from a `.mem` file, or holds them itself."),        \
        CHOICES("file", "inline"), .fallback = "file"
#define WIDTH_OPTION                                                                               \
    OPTION(MemoryStyle, width, option_int,                                                         \
           "The SRAM's data bits. Default: the board's, else 16."),                                \
        .least = 1, .most = 32
#define ACCESS_OPTION                                                                              \
    OPTION(MemoryStyle, access, option_time,                                                       \
           "The SRAM's access time. Default: the board's, else 10ns."),                            \
        .least = 1e-9, .most = 1e-4
#define MARGIN_OPTION                                                                              \
    OPTION(MemoryStyle, margin, option_time,                                                       \
           "Added to `access`, for the delays of the FPGA's pads."),                               \
        .fallback = "10ns", .most = 1e-4

const Option memory_options[] = {
    {KIND_OPTION("Inferred block RAM, logic, or an outside asynchronous SRAM.")},
    {LAYOUT_OPTION(""), LAYOUT_CHOICES},
    {INIT_OPTION},
    {WIDTH_OPTION},
    {ACCESS_OPTION},
    {MARGIN_OPTION},
    {0},
};

/* These two take an SRAM's figures and ignore them, as specs may have them. */
const Option on_chip_memory_options[] = {
    {ON_CHIP_KIND_OPTION},
    {LAYOUT_OPTION(""), LAYOUT_CHOICES},
    {INIT_OPTION},
    {WIDTH_OPTION, .unlisted = true},
    {ACCESS_OPTION, .unlisted = true},
    {MARGIN_OPTION, .unlisted = true},
    {0},
};

const Option image_memory_options[] = {
    {ON_CHIP_KIND_OPTION},
    {LAYOUT_OPTION(" `tiles` stores each different 8x8 tile once, and a map of them."),
     CHOICES("packed", "aligned", "tiles"), .fallback = "packed"},
    {INIT_OPTION},
    {WIDTH_OPTION, .unlisted = true},
    {ACCESS_OPTION, .unlisted = true},
    {MARGIN_OPTION, .unlisted = true},
    {0},
};

static void add_instance(Plan *plan, Memory *memory) {
    const char *name =
        plan_name(plan, "%s_%s", memory->shape.name, memory->shape.writable ? "ram" : "rom");
    const char *owner = plan->circuit->current->name;
    bool repeats_owner = owner && text_starts_with(name, plan_name(plan, "%s_", owner));
    /* What is left must start as a name does. */
    const char *label = repeats_owner && isalpha((unsigned char)name[strlen(owner) + 1])
                            ? name + strlen(owner) + 1
                            : name;
    memory->instance =
        circuit_instance(plan->circuit, UNIT_MEMORY, circuit_unit_name(plan->circuit, name), label);
}

static void add_bank(Plan *plan, Memory *memory, int first, int words) {
    const MemoryShape *shape = &memory->shape;
    Bank bank = {first, words, NULL};
    if (shape->contents && first + words <= shape->words) {
        bank.contents = shape->contents + first;
    } else if (shape->contents) {
        uint32_t *padded = NEW_ARRAY(plan->arena, uint32_t, words);
        bank.contents = memcpy(padded, shape->contents + first,
                               (size_t)(shape->words - first) * sizeof *padded);
    }
    LIST_PUSH(plan->arena, memory->banks, bank);
}

Memory *memory_new(Plan *plan, MemoryShape shape) {
    Memory *memory = NEW(plan->arena, Memory);
    *memory = (Memory){.shape = shape,
                       .read_domain = plan->circuit->domain,
                       .address_bits = bits_for(shape.words - 1)};
    LIST_PUSH(plan->arena, plan->memories, memory);
    if (shape.kind == MEMORY_SRAM)
        return memory;
    BankDepths depths = banking_plan(plan->arena, plan->design->board, &shape);
    for (int i = 0, first = 0; i < depths.count; first += depths.items[i++])
        add_bank(plan, memory, first, depths.items[i]);
    add_instance(plan, memory);
    memory->latency = depths.count > 1 ? 2 : 1;
    return memory;
}

bool memory_is_used(const Memory *memory) {
    return !memory->instance || memory->instance->live;
}

Expr *memory_read(Plan *plan, Memory *memory, Expr *address, Expr *enable) {
    Instance *instance = memory->instance;
    memory->enabled = !ex_is(enable, 1);
    if (memory->enabled)
        instance_bit_in(instance, "read", enable);
    instance_bus_in(instance, "addr", ex_resize(address, memory->address_bits));
    return instance_bus_out(instance, "data",
                            plan_name(plan, "%s_data", instance->label + strlen("u_")),
                            memory->shape.bits);
}

void memory_write(Plan *plan, Memory *memory, Expr *enable, Expr *address, Expr *data) {
    Instance *instance = memory->instance;
    instance->domain = memory->write_domain = plan->circuit->domain;
    if (memory->write_domain != memory->read_domain)
        instance_async_in(instance, "write_clk", memory->write_domain->clk);
    instance_bit_in(instance, "write", enable);
    instance_bus_in(instance, "write_addr", ex_resize(address, memory->address_bits));
    instance_bus_in(instance, "write_data", data);
    instance->domain = memory->read_domain;
}

Timed memory_look_up(Plan *plan, const char *name, Expr *index, const uint32_t *table, int bits) {
    enum { WIDEST_INDEX_IN_LOGIC = 6 };
    int words = 1 << index->width;
    if (index->width <= WIDEST_INDEX_IN_LOGIC || ex_is_constant(index))
        return (Timed){circuit_in_hex(circuit_table(name, index, table, words, bits, plan->ce)), 1};
    MemoryShape shape = {.name = plan_name(plan, "%s_%s", plan->circuit->current->name, name),
                         .words = words,
                         .bits = bits,
                         .contents = table,
                         .at = plan->chain ? plan->chain->at : NOWHERE};
    Memory *memory = memory_new(plan, shape);
    return (Timed){memory_read(plan, memory, index, plan->ce), memory->latency};
}

int layout_stride(Layout layout, int width) {
    return layout == LAYOUT_ALIGNED ? next_power_of_two(width) : width;
}

const uint32_t *layout_rows(Arena *arena, Layout layout, const uint32_t *words, int width,
                            int height) {
    size_t stride = (size_t)layout_stride(layout, width);
    if (stride == (size_t)width)
        return words;
    uint32_t *spread = NEW_ARRAY(arena, uint32_t, stride * (size_t)height);
    for (size_t y = 0; y < (size_t)height; y++)
        memcpy(spread + y * stride, words + y * (size_t)width, (size_t)width * sizeof *words);
    return spread;
}

Timed scan_address(Plan *plan, const Scan *scan, int stride) {
    circuit_section(plan->circuit, "The address: %d words a row.", stride);
    Expr *x = track_index(plan, scan->x, "x");
    if (scan->y.count == 1)
        return (Timed){x, 0};
    if (is_power_of_two(stride)) {
        Expr *column = stride > 1 ? ex_resize(x, bits_for(stride - 1)) : NULL;
        return (Timed){circuit_wire("address", ex_concat(track_index(plan, scan->y, "y"), column)),
                       0};
    }
    Expr *row = track_multiple(plan, scan->y, stride, "row_start");
    return (Timed){
        plan_stage(plan, "address",
                   ex_add(ex_resize(row, bits_for((int64_t)scan->y.count * stride - 1)), x)),
        1};
}
