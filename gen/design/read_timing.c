/* The `timing` option: a mode's name, a modeline, or explicit figures. */
#include "design/design.h"

static bool read_polarity(Reader *reader, const Option *option, const Node *node, void *slot) {
    return option_read_either(reader, option, node, "- + negative positive n p low high", slot);
}

static const OptionType option_polarity = {"\"-\" or \"+\" (in quotes), negative or positive",
                                           "{\"type\": \"string\"}", read_polarity, false};

static const Option axis_options[] = {
    {OPTION(Axis, active, option_int, "Pixels or lines that show."), .required = true, .least = 1,
     .most = TIMING_MAX_TOTAL},
    {OPTION(Axis, front, option_int, "The front porch."), .required = true,
     .most = TIMING_MAX_TOTAL},
    {OPTION(Axis, sync, option_int, "The sync pulse."), .required = true, .least = 1,
     .most = TIMING_MAX_TOTAL},
    {OPTION(Axis, back, option_int, "The back porch."), .required = true, .most = TIMING_MAX_TOTAL},
    {OPTION_AS("polarity", Axis, positive, option_polarity, "The sync pulse's level."),
     .fallback = "negative"},
    {0},
};

const Option timing_options[] = {
    {OPTION_AS("pixel_clock", Timing, pixel_clock_hz, option_frequency,
               "The rate of the pixels, blanking included."),
     .required = true, .least = TIMING_SLOWEST_HZ, .most = TIMING_FASTEST_HZ},
    {OPTION(Timing, h, option_group, "A line, in pixels: at most 16384 in all."), .required = true,
     .members = axis_options},
    {OPTION(Timing, v, option_group, "A frame, in lines: at most 16384 in all."), .required = true,
     .members = axis_options},
    {0},
};

static bool read_timing(Reader *reader, const Option *option, const Node *node, void *slot) {
    Timing *timing = slot;
    const char *note = NULL, *error = NULL;
    if (node->kind == NODE_LIST)
        return option_mismatch(reader, option, node);
    if (node->kind == NODE_SCALAR) {
        if (!timing_parse(reader->arena, node->text, timing, &note, &error))
            return diag_error(reader->diag, node->at, "%s", error);
        if (note)
            diag_note(reader->diag, node->at, "%s", note);
        return true;
    }
    if (!options_read(reader, node, "a timing", timing_options, timing))
        return false;
    timing->name = text_format(reader->arena, "%dx%d", timing->h.active, timing->v.active);
    timing->origin = "custom";
    return timing_validate(reader->arena, timing, &error) ||
           diag_error(reader->diag, node->at, "%s", error);
}

const OptionType option_timing = {"a mode (as in 640x480@60), a modeline, or a map of figures",
                                  "{\"$ref\": \"#/definitions/timing\"}", read_timing, false};
