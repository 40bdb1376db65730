/* The transfers that `check` makes. cpu.c judges each of them. */
#include <inttypes.h>

#include "check/rigs/bus/cpu.h"
#include "check/rigs/press.h"
#include "check/rigs/store.h"

enum {
    MOST_WHOLE_MEMORY = 256, /* words, of a memory that is written all over */
    RANDOM_CELLS = 16,
    MOST_DELAY = 4,
    MOST_EDGES_TO_ANSWER = 16,
};

typedef LIST(uint32_t) Addresses;

/* Half of all delays are 0. */
static int random_delay(Cpu *cpu) {
    return max_int(bench_below(&cpu->master.seed, 2 * MOST_DELAY) - MOST_DELAY + 1, 0);
}

static Transfer random_transfer(Cpu *cpu, bool write, uint32_t address, unsigned lanes) {
    Transfer transfer = {write, address, bench_random(&cpu->master.seed), .lanes = lanes};
    transfer.address_delay = random_delay(cpu);
    transfer.data_delay = random_delay(cpu);
    transfer.response_delay = random_delay(cpu);
    return transfer;
}

static void add_write(Cpu *cpu, uint32_t address, unsigned lanes) {
    cpu_add(cpu, random_transfer(cpu, true, address, lanes));
}

static void add_read(Cpu *cpu, uint32_t address) {
    cpu_add(cpu, random_transfer(cpu, false, address, ALL_LANES));
}

static uint32_t random_address(Cpu *cpu, const BusItem *item) {
    Point cell = {.x = bench_below(&cpu->master.seed, item->size.width)};
    cell.y = bench_below(&cpu->master.seed, item->size.height);
    return bus_cell_address(item, cell);
}

/* All of a small item. Of a large one: the corners, each bit of the address, and some at random. */
static Addresses addresses_in(Cpu *cpu, const BusItem *item) {
    Arena *arena = cpu->bench->arena;
    Size size = item->size;
    Addresses all = {0};
    if (size.width * size.height <= MOST_WHOLE_MEMORY) {
        for (int i = 0; i < size.width * size.height; i++)
            LIST_PUSH(arena, all, bus_cell_address(item, (Point){i % size.width, i / size.width}));
        return all;
    }
    for (int i = 0; i < 4; i++)
        LIST_PUSH(
            arena, all,
            bus_cell_address(item, (Point){i % 2 * (size.width - 1), i / 2 * (size.height - 1)}));
    for (int bit = 0; bit < item->column_bits + item->row_bits; bit++)
        LIST_PUSH(arena, all, item->address + ((uint32_t)1 << bit));
    for (int i = 0; i < RANDOM_CELLS; i++) {
        uint32_t address = random_address(cpu, item);
        LIST_PUSH(arena, all, address);
    }
    return all;
}

static void fill(Cpu *cpu, const BusItem *item, bool read_back) {
    Addresses addresses = addresses_in(cpu, item);
    FOR_EACH (address, addresses)
        add_write(cpu, *address, ALL_LANES);
    for (int i = 0; read_back && i < addresses.count; i++)
        add_read(cpu, addresses.items[i]);
}

void cpu_prime(Bench *bench, void *state) {
    Cpu *cpu = state;
    FOR_EACH (tap, cpu->memories)
        fill(cpu, tap->item, false);
    cpu_finish(cpu);
    bench_look(bench);
}

/* Every choice of bytes, on what can be written; what cannot must ignore a write. */
static void try_lanes(Cpu *cpu, const BusItem *item) {
    uint32_t address = random_address(cpu, item);
    for (unsigned lanes = item->signal || item->store ? 0 : ALL_LANES; lanes <= ALL_LANES;
         lanes++) {
        add_write(cpu, address, lanes);
        add_read(cpu, address);
    }
}

/* Neither the bus nor a port that asks in every clock may starve the other. */
static void try_competing(Cpu *cpu, const BusItem *item) {
    if (!bench_store_compete(cpu->bench, item->store, true))
        return;
    try_lanes(cpu, item);
    cpu_finish(cpu);
    bench_store_compete(cpu->bench, item->store, false);
}

static void try_if_unused(Cpu *cpu, uint32_t address) {
    Point cell;
    if (address >> cpu->bus->address_bits || bus_item_at(cpu->bus, address, &cell))
        return;
    add_write(cpu, address, ALL_LANES);
    add_read(cpu, address);
}

/* Just past its edges, and one bit away from its start. */
static void try_neighbours(Cpu *cpu, const BusItem *item) {
    Size size = item->size;
    try_if_unused(cpu, bus_cell_address(item, (Point){size.width, 0}));
    try_if_unused(cpu, bus_cell_address(item, (Point){size.width, size.height - 1}));
    try_if_unused(cpu, bus_cell_address(item, (Point){0, size.height}));
    for (int bit = 0; bit < cpu->bus->address_bits; bit++)
        try_if_unused(cpu, item->address ^ (uint32_t)1 << bit);
    add_read(cpu, item->address);
}

static const BusItem *random_item(Cpu *cpu) {
    return &cpu->bus->map.items[bench_below(&cpu->master.seed, cpu->bus->map.count)];
}

/* A Wishbone master gives up a read, and an AXI master asks again before it takes a response. */
static void try_haste(Cpu *cpu) {
    for (int edges = 1; edges <= MOST_EDGES_TO_ANSWER && cpu->bus->kind != BUS_AVALON; edges++) {
        bool is_axi = cpu->bus->kind == BUS_AXI;
        Transfer first = random_transfer(cpu, is_axi && edges % 2,
                                         random_address(cpu, random_item(cpu)), ALL_LANES);
        Transfer second =
            random_transfer(cpu, edges / 2 % 2, random_address(cpu, random_item(cpu)), ALL_LANES);
        first.patience = is_axi ? 0 : edges;
        first.response_delay = edges;
        second.overlaps = second.address != first.address;
        cpu_add(cpu, first);
        cpu_add(cpu, second);
        add_read(cpu, second.address);
    }
}

/* The reset finds a transfer at each of its stages. What follows must get its own answer. */
static void try_resets(Cpu *cpu) {
    Bench *bench = cpu->bench;
    for (int clocks = 1; clocks <= 2 * MOST_EDGES_TO_ANSWER; clocks++) {
        cpu_add(cpu,
                random_transfer(cpu, clocks % 2, random_address(cpu, random_item(cpu)), ALL_LANES));
        bench_run(bench, (clocks + 1) / 2);
        bench_reset(bench, 1);
        add_read(cpu, random_address(cpu, random_item(cpu)));
        cpu_finish(cpu);
    }
}

static void try_transfers(Cpu *cpu) {
    FOR_EACH (item, cpu->bus->map)
        try_lanes(cpu, item);
    try_haste(cpu);
    cpu_finish(cpu);
    try_resets(cpu);
}

void cpu_exercise(Bench *bench, void *state) {
    Cpu *cpu = state;
    const Bus *bus = cpu->bus;
    size_t size = (size_t)bench->design->signals.count * sizeof *bench->driven;
    const uint64_t *inputs = arena_copy(bench->arena, bench->driven, size);
    FOR_EACH (item, bus->map) {
        fill(cpu, item, true);
        try_neighbours(cpu, item);
    }
    cpu_finish(cpu);
    FOR_EACH (tap, cpu->memories)
        try_competing(cpu, tap->item);
    try_transfers(cpu);
    const double clk = bench->design->clock_hz,
                 clocks[] = {clk / MOST_CLOCK_RATIO, clk * MOST_CLOCK_RATIO};
    for (int i = 0; bus->clock_port && i < COUNT_OF(clocks); i++) {
        bench_set_clock(bench, bus->clock_port, clocks[i]);
        try_transfers(cpu);
        bench_set_clock(bench, bus->clock_port, cpu_usual_clock(cpu));
    }
    FOR_EACH (tap, cpu->registers)
        bench_drive(bench, tap->item->signal, inputs[tap->item->signal->index]);
    FOR_EACH (tap, cpu->memories)
        bench_reveal(bench, tap->item->store->layer);
    bench_look(bench);
    add_read(cpu, bus->map.items->address);
    cpu_finish(cpu);
    bench_remark(bench, "made %" PRId64 " transfers as a%s %s master%s", cpu->answers,
                 bus->kind == BUS_WISHBONE ? "" : "n", bus_title(bus),
                 bus->clock_port ? ", with bus_clk both slower and faster than clk" : "");
}
