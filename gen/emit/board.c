/* The files of board/, and the values that they share. */
#include "emit/board.h"

#include "base/embedded.h"
#include "base/files.h"
#include "plan/memory.h"
#include "template/template.h"

static void add_file(Arena *arena, OutputFiles *files, const char *name, Bytes data) {
    LIST_PUSH(arena, *files, (OutputFile){path_join(arena, "board", name), data});
}

static void add_rendered(OutputFiles *files, const char *name, const char *template,
                         const Value *values) {
    Arena *arena = values->arena;
    const char *text = template_render(path_join(arena, "board", template), values);
    if (text_ends_with(name, ".bat"))
        text = text_replace(arena, text, "\n", "\r\n");
    if (*text)
        add_file(arena, files, name, bytes_of_text(text));
}

static void add_board(const Design *design, Value *values) {
    const Board *board = design->board;
    Value *entry = value_add_map(values, "board"), *family = value_add_map(values, "family");
    value_add_text(entry, "title", board->title);
    value_add_text(entry, "family", board->family->name);
    value_add_text(entry, "part", board->part);
    value_add_text(entry, "device", board->device);
    value_add_flag(entry, "pll_has_regulator", board->pll_has_regulator);
    value_add_text(entry, "die", board->die);
    value_add_text(entry, "project_id", board->project_id);
    value_add_text(entry, "package", board->package);
    value_add_text(entry, "speed", board->speed);
    value_add_text(entry, "io_standard", board->io_standard);
    value_add_text(entry, "tmds_standard", board->dvi.tmds_standard);
    value_add_number(entry, "config_voltage", board->config_voltage);
    value_add_flag(entry, "config_is_high", board->config_voltage > 2);
    value_add_int(entry, "jtag_position", board->programmer.jtag_position);
    value_add_int(entry, "jtag_index", board->programmer.jtag_position - 1);
    const char *suffix = board->family->flash_suffix;
    value_add_flag(entry, "has_flash",
                   suffix && board->device && text_ends_with(board->device, suffix));
    value_add_flag(entry, "shares_nceo", board->family->shares_nceo);
    value_add_text(entry, "adept", board->programmer.adept);
    value_add_text(entry, "openfpgaloader", board->programmer.openfpgaloader);
    for (const Family *known = families; known->id; known++)
        value_add_flag(family, known->id, known == board->family);
}

static void add_clocks(const Design *design, Value *values) {
    Arena *arena = values->arena;
    double oscillator_hz = design->oscillator_hz;
    value_add_text(values, "oscillator", text_frequency(arena, oscillator_hz));
    value_add_number(values, "oscillator_mhz", oscillator_hz / 1e6);
    value_add_text(values, "period_ns", text_format(arena, "%.3f", 1e9 / oscillator_hz));
    value_add_text(values, "clock", text_frequency(arena, design->clock_hz));
    value_add_number(values, "clock_mhz", design->clock_hz / 1e6);
}

static bool is_system_verilog(const char *path) {
    return text_equal_nocase(path_extension(path), "sv");
}

static void add_source(Value *sources, const char *path, bool users, bool is_2008) {
    Value *entry = value_add_map(sources, NULL);
    value_add_flag(entry, "users", users);
    value_add_flag(entry, "vhdl_2008", is_2008);
    value_add_text(entry, "path", path);
    value_add_flag(entry, "system_verilog", is_system_verilog(path));
}

static bool is_users(const Design *design, Language language, const char *name) {
    FOR_EACH (file, design->user_files)
        if (file->language == language && text_equal(file->name, name))
            return true;
    return false;
}

static const char *wrapper_file(const Design *design, Language language) {
    return text_format(design->arena, "%s_board.%s", design->name, language_extension(language));
}

static void add_sources(const Wiring *wiring, Language language, HdlFiles hdl, OutputFiles *files,
                        Value *values) {
    Arena *arena = values->arena;
    const Design *design = wiring->design;
    Value *sources = value_add_list(values, "sources"), *tables = value_add_list(values, "tables"),
          *mem_files = value_add_list(values, "mem_files");
    const Flow *flow = design->board->family->flow;
    bool has_own_data = false, has_system_verilog = false;
    const char *folder = path_join(arena, "..", language_folder(language));
    FOR_EACH (file, hdl.sources) {
        bool users = is_users(design, language, file->path);
        has_system_verilog |= is_system_verilog(file->path);
        add_source(sources, path_join(arena, folder, file->path), users,
                   users && language == VHDL && design->has_vhdl_2008);
    }
    FOR_EACH (file, hdl.data) {
        const char *name = file->path, *path = path_join(arena, folder, name);
        value_add_text(tables, NULL, path);
        has_own_data |= is_users(design, language, name);
        bool is_mem = text_ends_with(name, ".mem") && !strchr(name, '/');
        if (is_mem)
            value_add_text(mem_files, NULL, path);
        if (flow->needs_data_copies[language] || (flow->lists_mem_files && !is_mem))
            add_file(arena, files, name, file->data);
    }
    value_add_flag(values, "has_system_verilog", has_system_verilog);
    value_add_flag(values, "has_vhdl_2008", language == VHDL && design->has_vhdl_2008);
    value_add_flag(values, "may_include", has_own_data && language == VERILOG);
    OutputFiles cores = board_wrapper_cores(wiring, language);
    FOR_EACH (core, cores)
        add_source(sources, core->path, false, false);
    add_source(sources, wrapper_file(design, language), false, false);
}

static void add_wrapper(const Wiring *wiring, Language language, OutputFiles *files,
                        const Value *values) {
    Arena *arena = values->arena;
    OutputFiles cores = board_wrapper_cores(wiring, language);
    FOR_EACH (core, cores)
        add_file(arena, files, core->path, core->data);
    add_rendered(files, wrapper_file(wiring->design, language),
                 text_format(arena, "wrapper.%s", language_extension(language)), values);
}

/* GHDL drops the attributes that choose a memory's kind, and writes names in lower case. */
static void add_memories(const Plan *plan, Value *memories) {
    FOR_EACH (memory, plan->memories) {
        const MemoryShape *shape = &(*memory)->shape;
        const Instance *instance = (*memory)->instance;
        if (!instance || !instance->live || (shape->kind == MEMORY_LUT && !shape->writable))
            continue;
        Value *entry = value_add_map(memories, NULL);
        value_add_text(entry, "module", text_lower(plan->arena, instance->unit));
        value_add_flag(entry, "in_logic", shape->kind == MEMORY_LUT);
        value_add_flag(entry, "writable", shape->writable);
    }
}

/* The core's own clocks by their names in Yosys's netlist, which from GHDL are in lower case. */
static void add_clock_nets(const Design *design, Language language, Value *nets) {
    Arena *arena = nets->arena;
    FOR_EACH (item, design->ports) {
        const Port *port = *item;
        if (!port_is_own_clock(port))
            continue;
        Value *entry = value_add_map(nets, NULL);
        value_add_text(entry, "name",
                       language == VHDL ? text_lower(arena, port->name) : port->name);
        value_add_text(entry, "period_ns", text_format(arena, "%.3f", 1e9 / port->hertz));
    }
}

static void add_netlist_scripts(OutputFiles *files, Value *scripts) {
    for (const EmbeddedFile *file = embedded_files; file->path; file++) {
        if (!text_starts_with(file->path, "templates/netlist/"))
            continue;
        const char *name = path_join(scripts->arena, "ghdl", path_name(file->path));
        add_file(scripts->arena, files, name, bytes_of_text(file->data));
        value_add_text(scripts, NULL, name);
    }
}

/* A batch file is read in the console's code page. Other names are ASCII. */
static bool has_wide_names(const Design *design) {
    FOR_EACH (file, design->user_files)
        for (const char *letter = file->name; *letter; letter++)
            if ((unsigned char)*letter >= 0x80)
                return true;
    return false;
}

static void add_project(const Design *design, OutputFiles *files, Value *values) {
    static const char *const scripts[] = {"Makefile", "build.bat", "program.bat"};
    Arena *arena = values->arena;
    const Flow *flow = design->board->family->flow;
    const char *bitstream = text_replace(arena, flow->bitstream, "NAME", design->name);
    value_add_text(values, "windows_bitstream", text_replace(arena, bitstream, "/", "\\"));
    value_add_flag(values, "wide_names", has_wide_names(design));
    for (int i = 0; i < COUNT_OF(scripts); i++)
        add_rendered(files, scripts[i], path_join(arena, flow->id, scripts[i]), values);
    for (const ProjectFile *file = flow->files; file->name; file++)
        add_rendered(files, text_replace(arena, file->name, "NAME", design->name),
                     path_join(arena, flow->id, file->template), values);
}

void board_emit(const Target *target, const HdlFiles hdl[LANGUAGES], OutputFiles *files) {
    const Plan *plan = target->plan;
    Arena *arena = plan->arena;
    const Design *design = plan->design;
    const Flow *flow = design->board->family->flow;
    Language chosen = hdl[VERILOG].sources.count ? VERILOG : VHDL;
    Value *values = value_map(arena);
    value_add_text(values, "name", design->name);
    value_add_text(values, "credit", hdl_credit(design));
    value_add_flag(values, "vhdl", chosen == VHDL);
    add_board(design, values);
    add_clocks(design, values);
    add_sources(target->wiring, chosen, hdl[chosen], files, values);
    add_memories(plan, value_add_list(values, "memories"));
    add_clock_nets(design, chosen, value_add_list(values, "clock_nets"));
    if (flow->reads_vhdl_through_ghdl && chosen == VHDL)
        add_netlist_scripts(files, value_add_list(values, "netlist_scripts"));
    board_wrapper_values(target->wiring, values);
    board_timing_values(target->wiring, values);
    for (Language language = 0; language < LANGUAGES; language++)
        if (hdl[language].sources.count)
            add_wrapper(target->wiring, language, files, values);
    if (flow != &no_flow)
        add_project(design, files, values);
}
