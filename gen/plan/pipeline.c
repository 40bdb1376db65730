#include "plan/pipeline.h"

#include "base/numbers.h"

static Need need_before(Pipeline pipeline, int index, Need need) {
    for (int i = index; i < pipeline.count; i++) {
        if (!pipeline.items[i]->kind->keeps_top_bits)
            return NEED_ALL;
        need.processed = true;
    }
    return need;
}

Need pipeline_need(Pipeline pipeline, Need need) {
    return need_before(pipeline, 0, need);
}

Need layer_need(const Design *design, const Layer *layer) {
    Need mixed = pipeline_need(design->pipeline, design->output_kind->need(design));
    return pipeline_need(layer->pipeline, mixed);
}

static Timed build_channel(const FilterInput *input, int channel, bool gray) {
    ChannelInput one = {input,
                        gray ? "gray" : channel_names[channel],
                        channel,
                        gray ? need_widest(input->need) : input->need.bits[channel],
                        {0}};
    for (int tap = 0; tap < input->tap_count; tap++)
        one.taps[tap] = input->taps[tap].channel[channel];
    circuit_section(input->plan->circuit, "The %s %s.", one.name, gray ? "level" : "channel");
    return input->filter->kind->build_channel(&one);
}

static Stream build_channels(const FilterInput *input) {
    bool gray = stream_is_gray(input->taps[0]);
    Timed results[CHANNELS];
    Stream stream = {0};
    for (int i = 0; i < CHANNELS; i++) {
        results[i] = gray && i ? results[0] : build_channel(input, i, gray);
        stream.delay = max_int(stream.delay, results[i].delay);
    }
    for (int i = 0; i < CHANNELS; i++)
        stream.channel[i] = plan_delay(input->plan, channel_names[i], results[i].value,
                                       stream.delay - results[i].delay);
    return stream;
}

/* Fills in the one tap. */
static void point_build(FilterInput *input, Stream stream) {
    input->tap_count = 1;
    input->taps[0] = stream;
    input->delay = stream.delay;
    if (input->filter->kind->reads_luma) {
        Timed luma = stream_luma(input->plan, stream);
        input->taps[0] = stream_gray(luma.value);
        input->delay += luma.delay;
    }
}

/* A kind that leaves logic after its last register explains it in its last section. */
static const char *result_comment(const Plan *plan, Stream result) {
    const Section *last = plan->circuit->current->section;
    for (int i = 0; i < CHANNELS; i++)
        if (ex_has_logic(result.channel[i]) && last && last->comment)
            return last->comment;
    return "The result.";
}

static Stream build_filter(Plan *plan, const Filter *filter, Stream stream, Need need) {
    Expr *enabled = plan_condition(plan, filter->condition);
    FilterInput input = {.plan = plan, .filter = filter, .need = need};
    if (filter->radius)
        stream = window_build(&input, stream, enabled);
    else
        point_build(&input, stream);
    Stream result = filter->kind->build ? filter->kind->build(&input) : build_channels(&input);
    result.opaque = ex_true(plan->circuit);
    result.delay += input.delay;
    result = stream_narrow(result, need);
    bool switched = !ex_is(enabled, 1);
    if (switched)
        result = stream_settle(plan, "filtered", result);
    const char *comment = result_comment(plan, result);
    circuit_section(plan->circuit, "%s takes just as long, so the picture stays in place.",
                    switched ? "The bypass" : "Transparency");
    stream = stream_delay(plan, "plain", stream_narrow(stream, need), result.delay - stream.delay);
    result.opaque = stream.opaque;
    circuit_section(plan->circuit, "%s", comment);
    return stream_export(plan, stream_select(enabled, result, stream, need));
}

const char *condition_text(Arena *arena, Condition condition) {
    const char *when = condition.when ? text_format(arena, ", when %s", condition.when->text) : "";
    return condition.unless ? text_format(arena, "%s, unless %s", when, condition.unless->text)
                            : when;
}

Stream pipeline_build(Plan *plan, Pipeline pipeline, const char *owner, Stream stream, Need need) {
    for (int i = 0; i < pipeline.count; i++) {
        const Filter *filter = pipeline.items[i];
        const char *kind = filter->kind->info.name;
        const char *subject = owner ? plan_name(plan, "layer \"%s\"", owner) : "the screen";
        Module *module =
            circuit_module(plan->circuit, owner ? plan_name(plan, "%s_%s", owner, kind) : kind,
                           plan_name(plan, "Filter on %s: %s%s.", subject, kind,
                                     condition_text(plan->arena, filter->condition)));
        int before = stream.delay;
        stream = build_filter(plan, filter, stream, need_before(pipeline, i + 1, need));
        module_note_latency(plan, module, stream.delay - before);
    }
    return stream;
}

void module_note_latency(Plan *plan, Module *module, int ticks) {
    LIST_PUSH(plan->arena, module->remarks,
              plan_name(plan, "Latency: %s.", plan_ticks_text(plan, ticks)));
}
