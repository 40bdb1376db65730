#include "sim/compile.h"

#include <inttypes.h>

#include "base/embedded.h"
#include "base/files.h"
#include "base/hash.h"
#include "base/process.h"
#include "sim/cache.h"

enum { MAKEFILE_MAX_BYTES = 1 << 20 };

static const char *const TEMPLATES[] = {"runtime.h", "runtime.cpp", "shim.cpp"};
static const char *const CACHED[] = {"runtime.h", "runtime.h.gch", "runtime.o", NULL};

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *compiler, *scratch, *runtime_folder;
    WaveformFormat waveform;
    const char *version; /* what the compiler says of itself; NULL if it will not */
} Build;

static Bytes template_named(Arena *arena, const char *name) {
    const EmbeddedFile *file = embedded_require(path_join(arena, "templates/sim", name));
    return bytes_of_text(file->data);
}

static const char *version_of(Arena *arena, const char *compiler) {
    Process run = {0};
    PROCESS_ADD(arena, &run, compiler, "-v");
    return process_run(arena, &run, 1) ? run.output : NULL;
}

static Process compilation(const Build *build) {
    Arena *arena = build->arena;
    Process run = {.folder = build->scratch};
    PROCESS_ADD(arena, &run, build->compiler, "-std=gnu++17", "-w", "-pipe", "-fPIC", "-pthread",
                "-fvisibility=hidden", "-U_FORTIFY_SOURCE", "-I", build->runtime_folder, "-I",
                path_join(arena, build->runtime_folder, "vltstd"),
                text_format(arena, "-DVM_TRACE=%d", build->waveform != WAVEFORM_NONE),
                text_format(arena, "-DVM_TRACE_FST=%d", build->waveform == WAVEFORM_FST));
    return run;
}

/* The precompiled header needs the model's own options: it keeps those it was made with, and under
 * others the model runs slower, or g++ crashes. */
static Process model_compilation(const Build *build) {
    Process run = compilation(build);
    PROCESS_ADD(build->arena, &run, "-O1", "-fno-exceptions", "-fno-asynchronous-unwind-tables");
    /* A clock is one long function on hundreds of bytes. Passes that keep a value, so as not to
     * load it again, run out of registers and copy it to the stack; so they cost time in the build,
     * and often in the run too. On macOS g++ is Clang, which has no such options. */
    if (build->version && !strstr(build->version, "clang"))
        PROCESS_ADD(build->arena, &run, "-fno-tree-fre", "-fno-tree-dominator-opts",
                    "-finline-small-functions");
    return run;
}

static void note_missing_packages(const Build *build, const char *output) {
    static const char *const headers[] = {"zlib.h", "lz4.h"};
    for (int i = 0; i < COUNT_OF(headers); i++)
        if (strstr(output, headers[i]))
            diag_note(build->diag, NOWHERE,
                      "an FST waveform needs %s, and a .vcd file does not; %s", headers[i],
                      process_how_to_install(build->arena, headers[i]));
}

static bool run_all(const Build *build, Process *runs, int count) {
    process_run(build->arena, runs, count);
    for (int i = 0; i < count; i++) {
        if (!runs[i].exit_status)
            continue;
        process_report(build->diag, &runs[i], "g++ cannot build the simulator:");
        note_missing_packages(build, runs[i].output);
        return false;
    }
    return true;
}

/* Tells one installed version of a file from another. */
static void add_stamp(Buffer *out, const char *path) {
    OsEntry file = os_target(path);
    buffer_format(out, "%" PRId64 " %" PRId64 "\n", file.size, file.modified);
}

/* Named after all that the runtime depends on. NULL if there can be no cache. */
static const char *runtime_cache(const Build *build, const Process *runs, int count) {
    Arena *arena = build->arena;
    if (!build->version)
        return NULL;
    Buffer key = {.arena = arena};
    buffer_add(&key, build->version);
    add_stamp(&key, build->compiler);
    add_stamp(&key, path_join(arena, build->runtime_folder, "verilated_config.h"));
    buffer_add(&key, (const char *)template_named(arena, "runtime.h").data);
    buffer_add(&key, (const char *)template_named(arena, "runtime.cpp").data);
    for (int i = 0; i < count; i++)
        buffer_add(&key, text_join(arena, runs[i].arguments, " "));
    return cache_folder(arena,
                        text_format(arena, "runtime-%016" PRIx64, hash_bytes(key.data, key.size)));
}

/* Gives the folder that holds the CACHED files, or NULL after an error. */
static const char *provide_runtime(const Build *build) {
    Arena *arena = build->arena;
    Process runs[] = {compilation(build), model_compilation(build)};
    /* Every evaluation of a model passes through the library, so it is optimised too. */
    PROCESS_ADD(arena, &runs[0], "-O1", "-c", "runtime.cpp");
    PROCESS_ADD(arena, &runs[1], "-x", "c++-header", "runtime.h", "-o", "runtime.h.gch");
    const char *cache = runtime_cache(build, runs, COUNT_OF(runs));
    if (cache && cache_is_sound(cache, CACHED))
        return cache;
    if (!run_all(build, runs, COUNT_OF(runs)))
        return NULL;
    if (cache)
        cache_fill(cache, build->scratch, CACHED);
    return build->scratch;
}

/* Older Verilators bring their own copy. */
static bool fst_needs_lz4(const Build *build) {
    Bytes rules;
    const char *error, *path = path_join(build->arena, build->runtime_folder, "verilated.mk");
    return file_read(build->arena, path, MAKEFILE_MAX_BYTES, &rules, &error) &&
           strstr((const char *)rules.data, "-llz4");
}

static Process linking(const Build *build, const char *runtime, const char *library) {
    Arena *arena = build->arena;
    Process run = model_compilation(build);
    PROCESS_ADD(arena, &run, "-include", path_join(arena, runtime, "runtime.h"), OS_LIBRARY_FLAGS,
                "-s", "-o", library, "shim.cpp", path_join(arena, runtime, "runtime.o"));
    /* It reads the C++ library in a third of the time. */
    if (!OS_IS_WINDOWS && os_find_program(arena, "ld.gold"))
        PROCESS_ADD(arena, &run, "-fuse-ld=gold");
    if (build->waveform == WAVEFORM_FST)
        PROCESS_ADD(arena, &run, "-lz");
    if (build->waveform == WAVEFORM_FST && fst_needs_lz4(build))
        PROCESS_ADD(arena, &run, "-llz4");
    return run;
}

bool compile_model(Arena *arena, Diag *diag, const char *compiler, const SimulatorRequest *request,
                   const Verilated *model, const char *scratch, const char *library) {
    Build build = {arena,
                   diag,
                   compiler,
                   scratch,
                   model->runtime_folder,
                   verilate_waveform_format(request),
                   version_of(arena, compiler)};
    for (int i = 0; i < COUNT_OF(TEMPLATES); i++) {
        const char *error;
        if (!file_create(arena, path_join(arena, scratch, TEMPLATES[i]),
                         template_named(arena, TEMPLATES[i]), &error))
            return diag_error(diag, NOWHERE, "%s", error);
    }
    const char *runtime = provide_runtime(&build);
    if (!runtime)
        return false;
    Process run = linking(&build, runtime, library);
    return run_all(&build, &run, 1);
}
