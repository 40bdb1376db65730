/* What reads the output's picture, or sends a layer's, comes from templates/testbench/KIND/. */
#include "emit/testbench.h"

#include <inttypes.h>

#include "base/embedded.h"
#include "base/files.h"
#include "kinds/kind.h"
#include "template/template.h"

static void add_rendered(OutputFiles *files, const char *name, const char *template,
                         const Value *values) {
    Arena *arena = values->arena;
    const char *text = template_render(path_join(arena, "testbench", template), values);
    LIST_PUSH(arena, *files,
              (OutputFile){path_join(arena, "testbench", name), bytes_of_text(text)});
}

static const char *no_port(const Design *design, const char *name) {
    while (design_find_port(design, name))
        name = text_format(design->arena, "%s_tb", name);
    return name;
}

/* A port's signal must not hide a name that the bench uses. */
static const char *signal_name(const Design *design, const Port *port) {
    static const char *const inside[] = {"dut",      "monitor",   "done",      "ns",         "line",
                                         "text",     "write",     "writeline", "write_mode", "read",
                                         "readline", "file_open", "file_close"};
    for (int i = 0; i < COUNT_OF(inside); i++)
        if (text_equal_nocase(port->name, inside[i]))
            return no_port(design, port->name);
    return port->name;
}

static void add_clock(Value *clocks, const char *name, double hertz) {
    Value *clock = value_add_map(clocks, NULL);
    value_add_text(clock, "name", name);
    value_add_text(clock, "frequency", text_frequency(clocks->arena, hertz));
    value_add_text(clock, "half_period_ns", text_format(clocks->arena, "%.3f", 0.5e9 / hertz));
}

static void add_ports(const Design *design, Value *values) {
    Value *ports = value_add_list(values, "ports"), *clocks = value_add_list(values, "clocks");
    add_clock(clocks, "clk", design->clock_hz);
    FOR_EACH (item, design->ports) {
        const Port *port = *item;
        Value *value = value_add_map(ports, NULL);
        value_add_text(value, "name", port->name);
        value_add_text(value, "signal", signal_name(design, port));
        value_add_flag(value, "input", port->direction == INPUT);
        value_add_flag(value, "vector", port->vector || port->width > 1);
        value_add_int(value, "high", port->width - 1);
        value_add_int(value, "start",
                      port->connector == ON_RESET_BUTTON || port->connector == ON_UART_RX);
        if (port->direction == INPUT && port_is_own_clock(port))
            add_clock(clocks, port->name, port->hertz);
    }
}

/* Each layer that takes its pictures from ports gets a sender, and a file with the words. */
static void add_senders(const Design *design, Value *senders, OutputFiles *files) {
    Arena *arena = design->arena;
    FOR_EACH (item, design->layers) {
        const Layer *layer = *item;
        if (!layer->kind->sent_words)
            continue;
        Size size;
        const uint32_t *sent = layer->kind->sent_words(arena, layer, &size);
        const char *folder = path_join(arena, "testbench", layer->kind->info.name);
        const char *file = text_format(arena, "%s_words.txt", layer->name);
        Value *value = value_add_map(senders, NULL);
        value_add_text(value, "folder", folder);
        value_add_flag(value, "comes_first",
                       embedded_find(text_format(arena, "templates/%s/first.v", folder)));
        value_add_text(value, "name", layer->name);
        value_add_text(value, "label", no_port(design, text_format(arena, "send_%s", layer->name)));
        value_add_text(value, "file", file);
        value_add_int(value, "width", size.width);
        value_add_int(value, "height", size.height);
        Buffer words = {.arena = arena};
        for (int i = 0; i < size.width * size.height; i++)
            buffer_format(&words, "%" PRIu32 "\n", sent[i]);
        LIST_PUSH(arena, *files,
                  (OutputFile){path_join(arena, "testbench", file), buffer_bytes(&words)});
    }
}

/* Module names are alike in both languages, and each has a file of its name but for the user's. */
static bool is_module(const Design *design, const HdlFiles hdl[LANGUAGES], const char *name) {
    for (Language language = 0; language < LANGUAGES; language++)
        FOR_EACH (file, hdl[language].sources)
            if (text_equal_nocase(path_stem(design->arena, file->path), name))
                return true;
    FOR_EACH (module, design->user_modules)
        if (text_equal_nocase(*module, name))
            return true;
    return false;
}

static void add_files(const Design *design, Value *value, HdlFiles hdl, Language language) {
    Value *sources = value_add_list(value, "sources"), *tables = value_add_list(value, "tables");
    bool any_system_verilog = false;
    FOR_EACH (file, hdl.sources) {
        value_add_text(sources, NULL, file->path);
        any_system_verilog |= text_equal_nocase(path_extension(file->path), "sv");
    }
    FOR_EACH (file, hdl.data)
        value_add_text(tables, NULL, file->path);
    value_add_flag(value, "newer", language == VHDL ? design->has_vhdl_2008 : any_system_verilog);
    value_add_text(value, "folder", language_folder(language));
}

static void add_language(OutputFiles *files, const char *bench, Language language,
                         const Value *shared) {
    Arena *arena = shared->arena;
    const char *extension = language_extension(language), *folder = language_folder(language);
    Value *values = value_map(arena);
    FOR_EACH (member, shared->members)
        value_add(values, text_equal(member->key, folder) ? "language" : member->key,
                  member->value);
    add_rendered(files, text_format(arena, "%s.%s", bench, extension),
                 text_format(arena, "bench.%s", extension), values);
    const char *modelsim = text_format(arena, "modelsim_%s.do", folder),
               *vivado = text_format(arena, "vivado_%s.tcl", folder);
    add_rendered(files, modelsim, modelsim, values);
    add_rendered(files, vivado, vivado, values);
}

bool testbench_emit(const Design *design, const HdlFiles hdl[LANGUAGES], OutputFiles *files) {
    Arena *arena = design->arena;
    const char *output = design->output_kind->part.info.name;
    if (!embedded_find(text_format(arena, "templates/testbench/%s/monitor.v", output)))
        return diag_error(design->diag, design->output.at,
                          "there is no plain testbench for a %s output; leave --testbench out, and "
                          "use 'vgagen sim'",
                          output);
    const char *bench = design->name;
    while (is_module(design, hdl, bench))
        bench = text_format(arena, "%s_tb", bench);
    Value *values = value_map(arena);
    value_add_text(values, "name", design->name);
    value_add_text(values, "bench", bench);
    value_add_text(values, "credit", hdl_credit(design));
    value_add_text(values, "output", path_join(arena, "testbench", output));
    value_add_int(values, "width", design->screen.width);
    value_add_int(values, "height", design->screen.height);
    value_add_int(values, "last_x", design->screen.width - 1);
    value_add_int(values, "last_y", design->screen.height - 1);
    value_add_int(values, "clocks_per_pixel", design->clocks_per_pixel);
    Value *depth = value_add_map(values, "bits");
    for (int i = 0; i < CHANNELS; i++)
        value_add_int(depth, channel_names[i], design->shown_bits[i]);
    if (design->output_kind->describe_for_bench)
        design->output_kind->describe_for_bench(design, values);
    add_senders(design, value_add_list(values, "sources"), files);
    add_ports(design, values);
    for (Language language = 0; language < LANGUAGES; language++) {
        Value *value = value_add_map(values, language_folder(language));
        value_add_flag(value, "present", hdl[language].sources.count);
        if (!hdl[language].sources.count)
            continue;
        add_files(design, value, hdl[language], language);
        add_language(files, bench, language, values);
    }
    add_rendered(files, "Makefile", "Makefile", values);
    return true;
}
