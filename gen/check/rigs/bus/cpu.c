#include "check/rigs/bus/cpu.h"

#include <inttypes.h>
#include <math.h>

#include "check/rigs/store.h"

enum {
    RESTING_EDGES = 8,        /* of each clock: a reset has been through both domains by then */
    MOST_TRANSFER_EDGES = 32, /* of the slower clock, where no memory makes it wait */
    MOST_FRAMES_TO_WAIT = 4,
};

double cpu_usual_clock(const Cpu *cpu) {
    double clk = cpu->bench->design->clock_hz;
    return fmin(fmax(cpu->bus->clock, clk / MOST_CLOCK_RATIO), clk * MOST_CLOCK_RATIO);
}

static void *open_cpu(Bench *bench, const void *owner) {
    const Bus *bus = ((const Part *)owner)->settings;
    const BusNets *nets = plan_find_record(bench->plan, bus);
    Cpu *cpu = NEW(bench->arena, Cpu);
    *cpu = (Cpu){bench, bus, .frame = bench_pin(bench, nets->frame->name),
                 .clocks_per_edge = bus->clock_port ? MOST_CLOCK_RATIO : 1,
                 .writes = bench->request.bus_writes};
    master_open(&cpu->master, bench, bus);
    FOR_EACH (item, bus->map) {
        const Net *net = nets->items[item - bus->map.items];
        if (item->store)
            LIST_PUSH(bench->arena, cpu->memories, (Tap){item, bench_pin(bench, net->name), 0});
        if (!item->signal)
            continue;
        uint32_t initial = (uint32_t)item->signal->initial;
        bench->driven[item->signal->index] = initial;
        LIST_PUSH(bench->arena, cpu->registers, (Tap){item, bench_pin(bench, net->name), initial});
    }
    if (cpu->memories.count)
        cpu->stored_word = bench_pin(bench, nets->stored_word->name);
    int64_t settling =
        (int64_t)(cpu->registers.count + 1) * MOST_TRANSFER_EDGES * cpu->clocks_per_edge;
    if (settling > bench->settling_clocks)
        bench->settling_clocks = settling;
    if (bus->clock_port && bench->checking)
        bench_set_clock(bench, bus->clock_port, cpu_usual_clock(cpu));
    return cpu;
}

static const char *place_text(const Cpu *cpu, const Watch *watch, Transfer transfer) {
    Arena *arena = cpu->bench->arena;
    if (!watch->item)
        return text_format(arena, "the unused offset 0x%" PRIX32, transfer.address * BUS_LANES);
    return watch->item->store ? text_format(arena, "(%d, %d) of '%s'", watch->cell.x, watch->cell.y,
                                            watch->item->name)
                              : text_format(arena, "'%s'", watch->item->name);
}

static uint32_t word_now(Cpu *cpu, const Watch *watch) {
    Bench *bench = cpu->bench;
    const BusItem *item = watch->item;
    if (!item)
        return 0;
    if (item->store)
        return store_words(bench->arena, &bench->scene,
                           item->store)[watch->cell.y * item->size.width + watch->cell.x];
    return (uint32_t)(item->signal ? bench->now[item->signal->index]
                      : item->use  ? bench_value(bench, item->use)
                                   : cpu->frames);
}

static void note_word(Cpu *cpu, Watch *watch) {
    uint32_t word = word_now(cpu, watch);
    if (!watch->words.count || watch->words.items[watch->words.count - 1] != word)
        LIST_PUSH(cpu->bench->arena, watch->words, word);
}

/* What a transfer leaves of a word, and what a read gives. */
static uint32_t word_after(const BusItem *item, Transfer transfer, uint32_t word) {
    uint32_t written = 0;
    for (int lane = 0; lane < BUS_LANES && transfer.write; lane++)
        if (transfer.lanes >> lane & 1)
            written |= (uint32_t)low_mask(BUS_LANE_BITS) << lane * BUS_LANE_BITS;
    return ((word & ~written) | (transfer.data & written)) &
           (uint32_t)low_mask(item ? item->bits : 0);
}

static bool may_give(const Watch *watch, Transfer transfer, uint32_t word) {
    FOR_EACH (earlier, watch->words)
        if (word_after(watch->item, transfer, *earlier) == word)
            return true;
    return false;
}

static bool start(Cpu *cpu, Transfer transfer, bool follows_input) {
    Bench *bench = cpu->bench;
    const Flight *flight = master_start(&cpu->master, transfer);
    if (!flight)
        return false;
    Watch *watch = &cpu->watches[flight - cpu->master.flights];
    *watch = (Watch){.words = watch->words, .follows_input = follows_input};
    watch->words.count = 0;
    watch->item = bus_item_at(cpu->bus, transfer.address, &watch->cell);
    watch->deadline =
        bench->clock + MOST_FRAMES_TO_WAIT * bench->frame_clocks + bench->settling_clocks;
    if (bench->checking)
        note_word(cpu, watch);
    return true;
}

static Transfer whole_write(uint32_t address, uint32_t word) {
    return (Transfer){true, address, word, .lanes = ALL_LANES};
}

static void play_writes(Cpu *cpu) {
    if (cpu->next_write == cpu->writes->count || cpu->frames < cpu->writes_resume_at)
        return;
    BusWrite write = cpu->writes->items[cpu->next_write++];
    /* The frame that a reset starts is not shown, so it does not count. */
    if (write.frames)
        cpu->writes_resume_at = (int64_t)(cpu->frames ? cpu->frames : 1) + write.frames;
    else
        start(cpu, whole_write(write.address, write.word), false);
}

static void start_next(Cpu *cpu) {
    if (cpu->next_transfer < cpu->transfers.count) {
        cpu->next_transfer += start(cpu, cpu->transfers.items[cpu->next_transfer], false);
        return;
    }
    if (!master_is_idle(&cpu->master))
        return;
    FOR_EACH (tap, cpu->registers) {
        uint32_t wanted = (uint32_t)cpu->bench->driven[tap->item->signal->index];
        if (tap->value != wanted) {
            start(cpu, whole_write(tap->item->address, wanted), true);
            return;
        }
    }
    if (cpu->writes)
        play_writes(cpu);
}

static void take_answer(Cpu *cpu, const Watch *watch, Transfer transfer) {
    Bench *bench = cpu->bench;
    const BusItem *item = watch->item;
    cpu->answers++;
    FOR_EACH (tap, cpu->registers) {
        if (tap->item != item || !transfer.write)
            continue;
        tap->value = word_after(item, transfer, tap->value);
        if (!watch->follows_input)
            bench->driven[item->signal->index] = tap->value;
    }
    if (!bench->checking)
        return;
    if (!transfer.write && !may_give(watch, transfer, transfer.data))
        bench_fail(bench, "the bus reads 0x%" PRIX32 " from %s, which holds 0x%" PRIX32,
                   transfer.data, place_text(cpu, watch, transfer), word_now(cpu, watch));
    if (transfer.write && item && item->store && !watch->is_stored &&
        transfer.lanes & low_mask(ceil_div(item->bits, BUS_LANE_BITS)))
        bench_fail(bench, "the bus answers a write to %s, but has not made it",
                   place_text(cpu, watch, transfer));
}

static void step(Cpu *cpu) {
    if (cpu->resting_clocks || cpu->resting_edges) {
        cpu->resting_edges -= !cpu->resting_clocks;
        return;
    }
    start_next(cpu);
    const Flight *answered = master_step(&cpu->master);
    if (answered)
        take_answer(cpu, &cpu->watches[answered - cpu->master.flights], answered->transfer);
}

/* The place in `flights` of the oldest write to this item that has not reached it, or -1. */
static int write_in_flight(const Cpu *cpu, const BusItem *item) {
    const Flight *flights = cpu->master.flights;
    int oldest = -1;
    for (int i = 0; i < MOST_IN_FLIGHT; i++)
        if (flights[i].is_active && flights[i].transfer.write && cpu->watches[i].item == item &&
            !cpu->watches[i].is_stored &&
            (oldest < 0 || flights[i].number < flights[oldest].number))
            oldest = i;
    return oldest;
}

/* The design says when, so that the bus's writes and others' land in the right order. */
static void follow_memory(Cpu *cpu, const BusItem *item) {
    int index = write_in_flight(cpu, item);
    if (index < 0) {
        bench_fail(cpu->bench, "the bus writes to '%s' unasked", item->name);
        return;
    }
    Watch *watch = &cpu->watches[index];
    Transfer transfer = cpu->master.flights[index].transfer;
    uint32_t word = (uint32_t)(pin_get(cpu->stored_word) & low_mask(item->bits));
    if (!may_give(watch, transfer, word))
        bench_fail(cpu->bench, "the bus writes 0x%" PRIX32 " to %s, in place of 0x%" PRIX32, word,
                   place_text(cpu, watch, transfer),
                   word_after(item, transfer, word_now(cpu, watch)));
    watch->is_stored = true;
    bench_store_write(cpu->bench, item->store, watch->cell.x, watch->cell.y, word);
}

static void follow_flights(Cpu *cpu) {
    for (int i = 0; i < MOST_IN_FLIGHT; i++) {
        const Flight *flight = &cpu->master.flights[i];
        if (!flight->is_active)
            continue;
        note_word(cpu, &cpu->watches[i]);
        if (cpu->bench->clock > cpu->watches[i].deadline)
            bench_fail(cpu->bench, "the bus never answers a %s %s",
                       flight->transfer.write ? "write to" : "read of",
                       place_text(cpu, &cpu->watches[i], flight->transfer));
    }
    FOR_EACH (tap, cpu->memories)
        if (pin_get(tap->pin))
            follow_memory(cpu, tap->item);
}

static void before_edge(Bench *bench, void *state, const Port *clock) {
    Cpu *cpu = state;
    if (clock == cpu->bus->clock_port && !bench->in_reset)
        step(cpu);
}

static void before_tick(Bench *bench, void *state) {
    Cpu *cpu = state;
    if (bench->checking)
        follow_flights(cpu);
    before_edge(bench, cpu, NULL);
    cpu->frames += (uint32_t)pin_get(cpu->frame);
}

/* The first edge of a reset may still make a write, so the transfers are dropped after it. */
static void reset(Cpu *cpu) {
    master_reset(&cpu->master);
    cpu->frames = 0;
    cpu->transfers.count = cpu->next_transfer = cpu->next_write = 0;
    cpu->writes_resume_at = 0;
    cpu->resting_clocks = cpu->resting_edges = cpu->bus->clock_port ? RESTING_EDGES : 0;
    FOR_EACH (tap, cpu->registers)
        tap->value = (uint32_t)tap->item->signal->initial;
}

/* A write may reach its register before its answer reaches the master. */
static void follow_register(Cpu *cpu, const Tap *tap) {
    uint32_t value = (uint32_t)pin_get(tap->pin);
    cpu->bench->now[tap->item->signal->index] = value;
    if (value == tap->value)
        return;
    int index = write_in_flight(cpu, tap->item);
    if (index < 0 ||
        value != word_after(tap->item, cpu->master.flights[index].transfer, tap->value))
        bench_fail(cpu->bench, "the register '%s' is %" PRIu32 ", but should be %" PRIu32,
                   tap->item->name, value, tap->value);
}

static void tick(Bench *bench, void *state) {
    Cpu *cpu = state;
    if (bench->in_reset)
        reset(cpu);
    else if (cpu->resting_clocks)
        cpu->resting_clocks--;
    for (int i = 0; bench->checking && i < cpu->registers.count; i++)
        follow_register(cpu, &cpu->registers.items[i]);
}

void cpu_add(Cpu *cpu, Transfer transfer) {
    if (cpu->next_transfer == cpu->transfers.count)
        cpu->transfers.count = cpu->next_transfer = 0;
    LIST_PUSH(cpu->bench->arena, cpu->transfers, transfer);
}

void cpu_finish(Cpu *cpu) {
    while (!cpu->bench->failed &&
           (cpu->next_transfer < cpu->transfers.count || !master_is_idle(&cpu->master)))
        bench_run(cpu->bench, 1);
}

const RigKind bus_rig = {.open = open_cpu,
                         .before_tick = before_tick,
                         .tick = tick,
                         .before_edge = before_edge,
                         .prime = cpu_prime,
                         .exercise = cpu_exercise};
