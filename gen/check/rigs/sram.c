/* An asynchronous SRAM that insists on its timing. Data that is not ready reads inverted, so a
 * read that comes too soon shows in the picture. */
#include "store/sram.h"
#include "check/bench.h"

typedef struct {
    uint32_t address, data;
    bool driven, writing, reading;
} Bus;

typedef struct {
    SramShape shape;
    SramClocks clocks;
    Pin address, din, dout, drive, we_n, oe_n;
    uint32_t *words;
    Bus bus;
    /* The clocks at which these last happened. */
    int64_t addressed, read_began, read_ended, write_began;
} Chip;

static uint32_t pixel_at(const Chip *chip, int address, int buffer, int depth) {
    SramShape shape = chip->shape;
    int place = address >> shape.lane_bits << shape.buffer_bits | buffer;
    const uint32_t *words = chip->words + (place << shape.part_bits);
    uint64_t cell = 0;
    for (int part = 0; part < shape.parts; part++)
        cell |= (uint64_t)words[part] << (part * shape.width);
    return (uint32_t)(cell >> (address % (1 << shape.lane_bits) * depth) & low_mask(depth));
}

/* A real chip starts with noise, which puts every pixel's way to the screen to the test. */
static void fill_with_noise(Bench *bench, Chip *chip, const Layer *layer) {
    const Store *store = layer->store;
    uint64_t seed = 1;
    for (int i = 0; i < chip->shape.words; i++)
        chip->words[i] = bench_random(&seed) & (uint32_t)low_mask(chip->shape.width);
    uint32_t *word = store_words(bench->arena, &bench->scene, store);
    /* Buffer 0 shows first, and the model has the other before it. */
    for (int buffer = store_buffers(store) - 1; buffer >= 0; buffer--)
        for (int y = 0; y < store->size.height; y++)
            for (int x = 0; x < store->size.width; x++)
                *word++ = pixel_at(chip, y * store->stride + x, buffer, store_bits(store));
}

static void *open_chip(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const Store *store = layer->store;
    if (!store || !store_in_sram(store))
        return NULL;
    Chip *chip = NEW(bench->arena, Chip);
    *chip = (Chip){.shape = store->sram,
                   .clocks = sram_clocks(bench->design, store->sram),
                   .address = bench_pin(bench, "sram_addr"),
                   .din = bench_pin(bench, "sram_din"),
                   .dout = bench_pin(bench, "sram_dout"),
                   .drive = bench_pin(bench, "sram_drive"),
                   .we_n = bench_pin(bench, "sram_we_n"),
                   .oe_n = bench_pin(bench, "sram_oe_n"),
                   .read_ended = INT32_MIN};
    chip->words = NEW_ARRAY(bench->arena, uint32_t, 1 << chip->address.width);
    if (bench->checking)
        fill_with_noise(bench, chip, layer);
    return chip;
}

static const char *broken_rule(const Chip *chip, Bus now, int64_t clock) {
    Bus before = chip->bus;
    if (now.reading && (now.driven || before.driven))
        return "sram_oe_n is low while the design drives the bus";
    if (now.driven && clock - chip->read_ended < chip->clocks.turn)
        return "the design drives the bus before the SRAM has let go of it";
    if (!now.writing && !before.writing)
        return NULL;
    if (now.address != before.address)
        return "sram_addr changes at an edge of sram_we_n, or while that is low";
    if (!now.driven || (before.writing && now.data != before.data))
        return "sram_dout is not held from the fall of sram_we_n until after its rise";
    if (!now.writing && clock - chip->write_began < chip->clocks.read)
        return "a pulse on sram_we_n is shorter than the SRAM's access time and margin";
    return NULL;
}

static void tick(Bench *bench, void *state) {
    Chip *chip = state;
    Bus before = chip->bus;
    Bus now = {(uint32_t)pin_get(chip->address), (uint32_t)pin_get(chip->dout),
               pin_get(chip->drive), !pin_get(chip->we_n), !pin_get(chip->oe_n)};
    int64_t clock = bench->clock;
    if (now.address != before.address)
        chip->addressed = clock;
    if (now.reading != before.reading)
        *(now.reading ? &chip->read_began : &chip->read_ended) = clock;
    if (now.writing && !before.writing)
        chip->write_began = clock;
    const char *problem = broken_rule(chip, now, clock);
    if (problem)
        bench_fail(bench, "%s", problem);
    if (before.writing && !now.writing)
        chip->words[before.address] = before.data;
    chip->bus = now;

    /* What the next edge would take. */
    int64_t asked_by = clock + 1 - chip->clocks.read;
    bool ready = now.reading && chip->addressed <= asked_by && chip->read_began <= asked_by;
    pin_set(chip->din, ready ? chip->words[now.address] : ~chip->words[now.address]);
}

static void exercise(Bench *bench, void *state) {
    SramShape shape = ((const Chip *)state)->shape;
    bench_remark(bench,
                 "kept to the timing of an SRAM of %d bits and %g ns, with no bus contention",
                 shape.width, shape.access * 1e9);
}

const RigKind sram_rig = {.open = open_chip, .tick = tick, .exercise = exercise};
