/* A design, compiled by Verilator and loaded into this program, to be driven clock by clock. */
#pragma once

#include "base/diag.h"
#include "base/language.h"
#include "base/numbers.h"
#include "base/text.h"

typedef struct {
    const char *name;
    bool is_input;
    int width;
} SimulatorPort;

#define SHELL_NAME "vgagen_shell"

typedef struct {
    const char *name; /* in the shell */
    const char *pin;  /* the probe on it; NULL for a constant 1 */
    bool is_input;
    int width;
} ModulePort;

/* An instance, in the top module, of a VHDL entity of the user's. */
typedef struct {
    const char *unit;
    Location at;
    const char *shell; /* the entity SHELL_NAME around it, with `clk` and plain vectors for ports */
    bool is_clocked;
    LIST(ModulePort) ports;
} SimulatorModule;

typedef struct {
    Language language;
    const char *folder; /* holds the sources, files.f and any $readmemh files */
    const char *top;
    LIST(SimulatorPort) ports; /* all of them; clocks may be left out */
    TextList clocks;           /* inputs, besides `clk`, that are clocks: see simulator_edge() */
    TextList probes;           /* signals of the top module, to be read */
    LIST(SimulatorModule) modules; /* GHDL simulates those that it cannot synthesise */
    const char *waveform;          /* NULL, or a file to write: FST if it ends in .fst, else VCD */
    double clock_hz;               /* for the waveform's time axis; 0 means 100 MHz */
    bool with_shadows;             /* see simulator_shadow(); not with a waveform */
} SimulatorRequest;

typedef struct Simulator Simulator;

/* A port or probe, in the model's own storage. */
typedef struct {
    void *storage;
    int width;
} Pin;

/* Afterwards the design has its power-up values, and every input is 0. It changes the working
 * folder for a moment, so no other thread may run. On failure there is nothing to close. */
Status simulator_open(Arena *arena, Diag *diag, const SimulatorRequest *request,
                      Simulator **simulator);
/* What has no power-up value starts as 0. A shadow is a further copy of the design, in which it
 * starts as ones (the first) or at random. It is driven like the original, and closed with it. */
enum { SHADOWS = 2 };
Simulator *simulator_shadow(const Simulator *simulator, int index);
/* Gives it the original's inputs, but for the clocks. True if all output ports are the same. */
bool simulator_follow(Simulator *shadow, const Simulator *original);
/* `name` must be one of the request's ports, clocks or probes. Look it up once, outside the loop.
 */
Pin simulator_pin(const Simulator *simulator, const char *name);
/* One rising edge of `clk`: set inputs before it, read outputs after it. False once the HDL has
 * stopped ($finish, $stop, a combinational loop); simulator_close then reports why. */
bool simulator_tick(Simulator *simulator);
/* The same for one of the request's `clocks`, while every other clock stands still. The caller sets
 * its rate, by how it mixes edges and ticks. A waveform shows each edge at a time of its own, just
 * after the last tick. A shadow takes its own pin. */
bool simulator_edge(Simulator *simulator, Pin clock);
/* Lets changed inputs reach the outputs without an edge. A tick does not need it. */
bool simulator_settle(Simulator *simulator);
/* Completes the waveform. Fails, with an error, if the HDL had stopped. */
Status simulator_close(Simulator *simulator);

/* Of its storage, in bytes. */
static inline size_t pin_size(Pin pin) {
    return (size_t)(pin.width <= 64 ? next_power_of_two(ceil_div(pin.width, 8))
                                    : 4 * ceil_div(pin.width, 32));
}

/* The low 64 bits, if the pin is wider. */
static inline uint64_t pin_get(Pin pin) {
    if (pin.width <= 8)
        return *(const uint8_t *)pin.storage;
    if (pin.width <= 16)
        return *(const uint16_t *)pin.storage;
    if (pin.width <= 32)
        return *(const uint32_t *)pin.storage;
    if (pin.width <= 64)
        return *(const uint64_t *)pin.storage;
    const uint32_t *words = pin.storage;
    return (uint64_t)words[1] << 32 | words[0];
}

/* Drops the bits that do not fit. Of a wider pin, it sets the low 64 bits. */
static inline void pin_set(Pin pin, uint64_t value) {
    value &= low_mask(pin.width);
    if (pin.width <= 8) {
        *(uint8_t *)pin.storage = (uint8_t)value;
    } else if (pin.width <= 16) {
        *(uint16_t *)pin.storage = (uint16_t)value;
    } else if (pin.width <= 32) {
        *(uint32_t *)pin.storage = (uint32_t)value;
    } else if (pin.width <= 64) {
        *(uint64_t *)pin.storage = value;
    } else {
        uint32_t *words = pin.storage;
        words[0] = (uint32_t)value;
        words[1] = (uint32_t)(value >> 32);
    }
}

/* These two take a pin of any width. */
static inline bool pin_bit(Pin pin, int bit) {
    if (pin.width <= 64)
        return pin_get(pin) >> bit % 64 & 1;
    return ((const uint32_t *)pin.storage)[bit / 32] >> bit % 32 & 1;
}

static inline void pin_set_bit(Pin pin, int bit, bool value) {
    if (pin_bit(pin, bit) == value)
        return;
    if (pin.width <= 64)
        pin_set(pin, pin_get(pin) ^ (uint64_t)1 << bit % 64);
    else
        ((uint32_t *)pin.storage)[bit / 32] ^= (uint32_t)1 << bit % 32;
}
