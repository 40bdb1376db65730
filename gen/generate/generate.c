#include "generate/generate.h"

#include "base/files.h"
#include "emit/board.h"
#include "emit/report.h"
#include "emit/testbench.h"
#include "generate/arguments.h"
#include "kinds/kinds.h"
#include "model/model.h"
#include "template/value.h"

Status generate_languages(Diag *diag, const char *asked, bool languages[LANGUAGES]) {
    bool both = !asked || text_equal_nocase(asked, "both");
    for (Language language = 0; language < LANGUAGES; language++)
        languages[language] = both || text_equal_nocase(asked, language_folder(language));
    if (languages[VERILOG] || languages[VHDL])
        return STATUS_OK;
    diag_error(diag, NOWHERE, "--lang takes verilog, vhdl or both, not '%s'", asked);
    return STATUS_USAGE;
}

static bool drop_impossible_languages(const Design *design, bool languages[LANGUAGES]) {
    for (Language language = 0; language < LANGUAGES; language++) {
        if (!languages[language] || !design->left_out[language])
            continue;
        languages[language] = false;
        if (!languages[VERILOG] && !languages[VHDL])
            return diag_error(design->diag, NOWHERE, "there can be no %s: %s",
                              language_title(language), design->left_out[language]);
        diag_note(design->diag, NOWHERE, "the %s is left out: %s", language_title(language),
                  design->left_out[language]);
    }
    return true;
}

static void set_board(Arena *arena, Node *root, const char *board) {
    static const Source flag = {"--board", NULL};
    Node *value = node_scalar(arena, board, (Location){&flag, 0, 0});
    Entry *entry = node_entry(root, "board");
    if (entry)
        entry->value = value;
    else
        node_put(arena, root, "board", value);
}

static Status apply_request(Arena *arena, Diag *diag, const GenerateRequest *request, Node *root) {
    FOR_EACH (change, request->changes) {
        if (!strchr(*change, '=')) {
            diag_error(diag, NOWHERE, "--set takes KEY=VALUE, as in layers.0.scale=2, not '%s'",
                       *change);
            return STATUS_USAGE;
        }
        if (!node_set(arena, diag, root, *change))
            return STATUS_FAILED;
    }
    if (request->board && root->kind == NODE_MAP)
        set_board(arena, root, request->board);
    return STATUS_OK;
}

Status generate_plan(Arena *arena, Diag *diag, const GenerateRequest *request,
                     Generation *generation) {
    *generation = (Generation){0};
    Status status = generate_languages(diag, request->language, generation->languages);
    if (status != STATUS_OK)
        return status;
    Node *root = node_load_file(arena, diag, request->spec_path);
    if (!root)
        return STATUS_FAILED;
    if ((status = apply_request(arena, diag, request, root)) != STATUS_OK)
        return status;
    const Design *design = design_read(arena, diag, &all_kinds, root, request->spec_path);
    if (!design)
        return STATUS_FAILED;
    generation->style = (HdlStyle){arguments_to_regenerate(request, design),
                                   .inline_memories = request->inline_memories};
    generation->plan = plan_build(arena, diag, design);
    generation->target = generation->plan ? target_fit(generation->plan) : NULL;
    return generation->target && drop_impossible_languages(design, generation->languages)
               ? STATUS_OK
               : STATUS_FAILED;
}

static OutputFiles emit_languages(const Generation *generation, HdlFiles hdl[LANGUAGES]) {
    OutputFiles files = {0};
    for (Language language = 0; language < LANGUAGES; language++) {
        if (!generation->languages[language])
            continue;
        hdl[language] = hdl_emit(generation->plan, generation->style, language);
        hdl_add_folder(generation->plan->arena, hdl[language], language, &files);
    }
    return files;
}

OutputFiles generate_hdl(const Generation *generation) {
    HdlFiles hdl[LANGUAGES];
    return emit_languages(generation, hdl);
}

Status generate(Arena *arena, Diag *diag, const GenerateRequest *request, Generation *generation) {
    Status status = generate_plan(arena, diag, request, generation);
    if (status != STATUS_OK)
        return status;
    const Target *target = generation->target;
    HdlFiles hdl[LANGUAGES] = {0};
    OutputFiles files = emit_languages(generation, hdl);
    if (request->testbench && !testbench_emit(generation->plan->design, hdl, &files))
        return STATUS_FAILED;
    if (target->board)
        board_emit(target, hdl, &files);
    FOR_EACH (part, target->plan->design->parts)
        if ((*part)->kind->emit)
            (*part)->kind->emit(target->plan->design, *part, &files);
    LIST_PUSH(arena, files,
              (OutputFile){"report.json", bytes_of_text(value_to_json(report_design(target)))});
    Scene scene = scene_new(arena, generation->plan->design);
    LIST_PUSH(arena, files,
              (OutputFile){"preview.png", image_encode_png(arena, model_frame(arena, &scene))});
    generation->files = files;
    return STATUS_OK;
}
