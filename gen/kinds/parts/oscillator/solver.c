/* A live solver's hardware. Each operation has a register of its own. Sums follow their operands
 * by themselves, and products take turns at one multiplier. */
#include <math.h>

#include "base/numbers.h"
#include "kinds/parts/oscillator/oscillator.h"
#include "plan/memory.h"

typedef struct {
    Plan *plan;
    const Program *program;
    const Solver *solver;
    Expr **results;
    Expr *phase; /* one-hot: the clock within a step */
    Expr *product;
} Builder;

/* Rounds down. */
static Expr *without_low_bits(Expr *value, int bits) {
    return ex_top(value, max_int(value->width - bits, 1));
}

static Expr *operand_bits(const Builder *builder, Operand operand, int width) {
    Expr *value = builder->results[operand.of->place];
    Expr *(*extend)(Expr *, int) = operand.of->least < 0 ? ex_sign_extend : ex_resize;
    if (operand.shift <= 0)
        return extend(without_low_bits(value, -operand.shift), width);
    if (operand.shift >= width)
        return ex_constant(value->circuit, width, 0);
    return ex_shift_left(extend(value, width - operand.shift), operand.shift);
}

static bool fills_its_bits(const Operation *operation) {
    return operation->least == -operation->greatest - 1;
}

/* A gauge's limits are never negative. */
static void store_between_limits(const Operation *operation, Expr *target, Expr *value) {
    Expr *magnitude = ex_resize(value, max_int(value->width - 1, 1));
    register_when(target, ex_or(ex_top(value, 1), ex_below(magnitude, (uint64_t)operation->least)),
                  ex_like(target, (uint64_t)operation->least));
    register_when(target, ex_not(ex_below(magnitude, (uint64_t)operation->greatest + 1)),
                  ex_like(target, (uint64_t)operation->greatest));
}

static void store_saturated(const Operation *operation, Expr *target, Expr *value) {
    Expr *negative = ex_top(value, 1),
         *excess = ex_slice(value, value->width - 2, target->width - 1);
    register_when(target, ex_and(negative, ex_not(ex_equals(excess, low_mask(excess->width)))),
                  ex_like(target, (uint64_t)operation->least));
    register_when(target, ex_and(ex_not(negative), ex_not(ex_equals(excess, 0))),
                  ex_like(target, (uint64_t)operation->greatest));
}

static Expr *store(const Builder *builder, const Operation *operation, Expr *raw, Expr *enable) {
    if (raw->op != OP_NET && raw->op != OP_SLICE && (operation->saturates || operation->dropped))
        raw = circuit_wire(plan_name(builder->plan, "%s_raw", operation->name), raw);
    Expr *value = without_low_bits(raw, operation->dropped);
    Expr *target =
        circuit_register(raw->circuit, operation->name, operation_width(operation), enable);
    if (operation->saturates && !fills_its_bits(operation))
        store_between_limits(operation, target, value);
    else if (operation->saturates && value->width > target->width)
        store_saturated(operation, target, value);
    register_otherwise(target, ex_sign_extend(value, target->width));
    return target;
}

static Expr *build_sum(const Builder *builder, const Operation *operation) {
    Expr *left = operand_bits(builder, operation->left, operation->raw_width);
    Expr *right = operand_bits(builder, operation->right, operation->raw_width);
    return operation->action == DO_ADD ? ex_add(left, right) : ex_subtract(left, right);
}

static Expr *build_operation(const Builder *builder, const Operation *operation) {
    Expr *operand = builder->results[operation->left.of->place], *negative = ex_top(operand, 1);
    switch (operation->action) {
    case DO_MULTIPLY:
        return store(builder, operation, ex_sign_extend(builder->product, operation->raw_width),
                     ex_bit(builder->phase, operation->ready - 1));
    case DO_ABS:
        operand = ex_sign_extend(operand, operation->raw_width);
        return store(builder, operation,
                     ex_mux(negative, ex_subtract(ex_like(operand, 0), operand), operand), NULL);
    case DO_SIGN:
        return store(builder, operation, ex_concat(negative, ex_not(ex_equals(operand, 0))), NULL);
    default:
        return store(builder, operation, build_sum(builder, operation), NULL);
    }
}

static Operand side_of(const Operation *operation, bool right) {
    return right ? operation->right : operation->left;
}

static Expr *factor_register(const Builder *builder, bool right) {
    int width = 2;
    FOR_EACH (operation, builder->program->operations)
        if ((*operation)->action == DO_MULTIPLY)
            width = max_int(width, operand_width(side_of(*operation, right)));
    return circuit_register(builder->plan->circuit, right ? "right_factor" : "left_factor", width,
                            NULL);
}

static void feed_factor(const Builder *builder, Expr *factor, bool right) {
    int left = builder->program->multiplications;
    for (int clock = 0; left; clock++) {
        FOR_EACH (item, builder->program->operations) {
            const Operation *operation = *item;
            if (operation->action != DO_MULTIPLY ||
                operation->ready - multiply_clocks(builder->program) != clock)
                continue;
            register_when(factor, --left ? ex_bit(builder->phase, clock) : ex_true(factor->circuit),
                          operand_bits(builder, side_of(operation, right), factor->width));
        }
    }
}

static void build_sources(const Builder *builder, const Oscillator *oscillator) {
    const Program *program = builder->program;
    Circuit *circuit = builder->plan->circuit;
    circuit_section(circuit, "The state, in two's complement with %d fraction bits.",
                    program->fraction);
    FOR_EACH (item, program->operations) {
        const Operation *operation = *item;
        Expr **result = &builder->results[operation->place];
        if (operation->action == DO_CONSTANT)
            *result = ex_constant(circuit, operation_width(operation), (uint64_t)operation->least);
        if (operation->action == DO_STATE) {
            *result = circuit_register(circuit, operation->name, operation_width(operation), NULL);
            register_reset(*result, (uint64_t)program->initial[operation->index]);
        }
    }
    circuit_section(circuit, "Parameters stand still through a batch of steps.");
    FOR_EACH (item, program->operations) {
        const Operation *operation = *item;
        if (operation->action != DO_INPUT)
            continue;
        Expr *signal = plan_signal_at_sample(builder->plan, oscillator->signals[operation->index]);
        builder->results[operation->place] =
            ex_resize(circuit_stage(operation->name, signal, builder->solver->launch),
                      operation_width(operation));
    }
}

/* The operations come equation by equation, and then those that the plots have added. */
static void build_operations(const Builder *builder, const Oscillator *oscillator) {
    const Program *program = builder->program;
    Plan *plan = builder->plan;
    int variable = 0, announced = -1;
    FOR_EACH (item, program->operations) {
        const Operation *operation = *item;
        if (!operation->left.of)
            continue;
        if (announced < variable && variable < program->variable_count)
            circuit_section(
                plan->circuit, "%s' = %s", program->states[variable]->name,
                text_for_comment(plan->arena,
                                 oscillator->equations->entries.items[variable].value->text, 80));
        else if (announced < variable)
            circuit_section(plan->circuit, "The new state in the plots' pixels.");
        announced = variable;
        builder->results[operation->place] = build_operation(builder, operation);
        variable +=
            variable < program->variable_count && operation == program->next_states[variable];
    }
}

static Expr *build_multiplier(const Program *program, Expr *left, Expr *right) {
    if (program->precision <= WIDEST_WHOLE_FACTOR)
        return circuit_stage("multiplied", ex_multiply_signed(left, right), NULL);
    int half = right->width / 2, width = left->width + right->width;
    Expr *low_half = ex_resize(ex_resize(right, half), half + 1);
    Expr *low = circuit_stage("by_low_half", ex_multiply_signed(left, low_half), NULL);
    Expr *high =
        circuit_stage("by_high_half", ex_multiply_signed(left, ex_shift_right(right, half)), NULL);
    return circuit_stage("multiplied",
                         ex_add(ex_shift_left(high, half), ex_sign_extend(low, width)), NULL);
}

static void build_datapath(Builder *builder, const Oscillator *oscillator) {
    const Program *program = builder->program;
    Circuit *circuit = builder->plan->circuit;
    build_sources(builder, oscillator);
    Expr *left = NULL, *right = NULL;
    if (program->multiplications) {
        circuit_section(circuit, "One multiplier serves the %d product%s of a step.",
                        program->multiplications, program->multiplications > 1 ? "s" : "");
        left = factor_register(builder, false);
        right = factor_register(builder, true);
        builder->product = build_multiplier(program, left, right);
    }
    build_operations(builder, oscillator);
    if (left) {
        feed_factor(builder, left, false);
        feed_factor(builder, right, true);
    }
    for (int i = 0; i < program->variable_count; i++)
        register_when(builder->results[program->states[i]->place], builder->solver->done,
                      builder->results[program->next_states[i]->place]);
}

typedef struct {
    Expr *beat, *number, *busy;
} Metronome;

static Metronome add_metronome(Plan *plan, const char *name, Expr *start, int beats, int period) {
    Instance *core = circuit_core(plan->circuit, "metronome", plan_name(plan, "%ss", name));
    instance_parameter(core, "BEATS", beats);
    instance_parameter(core, "NUMBER_BITS", bits_for(beats - 1));
    instance_parameter(core, "PERIOD", period);
    instance_parameter(core, "PERIOD_BITS", bits_for(period - 1));
    instance_bit_in(core, "rst", plan->circuit->rst);
    instance_bit_in(core, "start", start);
    Metronome metronome;
    metronome.beat = instance_bit_out(core, "beat", name);
    metronome.number =
        instance_bus_out(core, "number", plan_name(plan, "%s_number", name), bits_for(beats - 1));
    metronome.busy = instance_bit_out(core, "busy", plan_name(plan, "%s_busy", name));
    return metronome;
}

static Expr *cleared_stage(const char *name, Expr *value) {
    Expr *stage = circuit_register(value->circuit, name, value->width, NULL);
    register_reset(stage, 0);
    register_otherwise(stage, value);
    return stage;
}

/* Returns the phase. */
static Expr *build_sequencer(Plan *plan, const Oscillator *oscillator) {
    Circuit *circuit = plan->circuit;
    Solver *solver = PLAN_RECORD(plan, oscillator, Solver);
    int length = oscillator->program->length;
    circuit_section(circuit, "Once a frame, a batch of %d steps, %d clocks apart.",
                    oscillator->steps_per_frame, oscillator->pace.step_clocks);
    solver->launch = circuit_declare(circuit, "launch", 1);
    Metronome steps = add_metronome(plan, "step", solver->launch, oscillator->steps_per_frame,
                                    oscillator->pace.step_clocks);
    circuit_drive(solver->launch, ex_and(plan->sample, ex_not(steps.busy)));
    circuit_section(circuit, "A single 1 walks through the clocks of a step.");
    Expr *later = circuit_register(circuit, "later_phases", length, NULL);
    Expr *phase = circuit_wire("phase", ex_concat(later, steps.beat));
    register_reset(later, 0);
    register_otherwise(later, ex_resize(phase, length));
    solver->done = solver->point = circuit_wire("step_done", ex_top(later, 1));
    solver->step = steps.number;
    return phase;
}

static void build_replay(Plan *plan, const Oscillator *oscillator) {
    Circuit *circuit = plan->circuit;
    Solver *solver = PLAN_RECORD(plan, oscillator, Solver);
    circuit_section(circuit, "The plots take the batch before, from buffers, during blanking.");
    Expr *primed = circuit_register(circuit, "primed", 1, NULL);
    register_reset(primed, 0);
    register_when(primed, solver->launch, ex_true(circuit));
    Metronome replay = add_metronome(plan, "replay", ex_and(solver->launch, primed),
                                     oscillator->steps_per_frame, oscillator->pace.point_clocks);
    solver->replay = replay.beat;
    solver->replayed = replay.number;
    solver->point = cleared_stage("point", replay.beat);
}

void oscillator_build(Plan *plan, const Part *part) {
    const Oscillator *oscillator = part->settings;
    if (!oscillator->live)
        return;
    const Program *program = oscillator->program;
    Solver *solver = PLAN_RECORD(plan, oscillator, Solver);
    circuit_module(plan->circuit, part->name,
                   plan_name(plan, "Oscillator \"%s\": Euler's method, with a step of %.12g.",
                             part->name, oscillator->step));
    solver->results = NEW_ARRAY(plan->arena, Expr *, program->operations.count);
    Builder builder = {plan, program, solver, solver->results, build_sequencer(plan, oscillator),
                       NULL};
    Expr *valid = cleared_stage("valid", solver->done);
    if (oscillator->pace.buffered)
        build_replay(plan, oscillator);
    build_datapath(&builder, oscillator);

    circuit_enter(plan->circuit, plan->circuit->top);
    circuit_drive(plan_port(plan, plan_name(plan, "%s_valid", part->name)), valid);
    plan_provide(plan, oscillator->valid, valid);
    solver->launch_probe = circuit_probe(plan_name(plan, "%s_batch", part->name), solver->launch);
    circuit_section(plan->circuit, "As a signal, the state of \"%s\" is raised by half its range.",
                    part->name);
    for (int i = 0; i < program->variable_count; i++) {
        const char *port = plan_name(plan, "%s_%s", part->name, program->states[i]->name);
        Expr *state = ex_sign_extend(solver->results[program->states[i]->place], program->width);
        circuit_drive(plan_port(plan, port), state);
        Expr *raised = ex_concat(ex_not(ex_top(state, 1)), ex_resize(state, state->width - 1));
        plan_provide(plan, oscillator->states[i],
                     circuit_wire(plan_name(plan, "%s_raised", port), raised));
    }
    plan->circuit->top->section = NULL;
}

Expr *oscillator_deliver(Plan *plan, const Part *part, const Layer *layer, Expr *results) {
    const Oscillator *oscillator = part->settings;
    const Solver *solver = plan_find_record(plan, oscillator);
    /* The plan checks that the points are drawn before this layer starts on a frame. */
    plan->chain->reads_signals = true;
    plan->chain->warm_up = max_int(plan->chain->warm_up, oscillator->pace.window_ticks);
    if (!oscillator->pace.buffered)
        return results;
    circuit_section(plan->circuit, "A batch of points waits here for the next blanking.");
    /* A power of two is a single bank, which has one clock of latency. */
    Memory *buffer = memory_new(
        plan, (MemoryShape){.name = plan_name(plan, "%s_points", layer->name),
                            .words = max_int(next_power_of_two(oscillator->steps_per_frame), 2),
                            .bits = results->width,
                            .writable = true,
                            .cleared = true,
                            .at = option_at(part->node, "steps_per_frame")});
    memory_write(plan, buffer, solver->done, solver->step, results);
    return memory_read(plan, buffer, solver->replayed, solver->replay);
}
