#include "sim/compile.h"

#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "base/embedded.h"
#include "base/files.h"
#include "base/process.h"

enum { CACHED_MAX_BYTES = 1 << 30 };

static const char *const TEMPLATES[] = {"runtime.h", "runtime.cpp", "shim.cpp"};
/* The object comes last, so a cache that has it is complete. */
static const char *const CACHED[] = {"runtime.h", "runtime.h.gch", "runtime.o"};

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *compiler, *scratch, *runtime_folder;
    WaveformFormat waveform;
    bool long_run;
} Build;

static Bytes template_named(Arena *arena, const char *name) {
    const EmbeddedFile *file = embedded_require(path_join(arena, "templates/sim", name));
    return bytes_of_text(file->data);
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
    /* Packing a model's bytes into vectors costs more than it saves. */
    PROCESS_ADD(build->arena, &run, build->long_run ? "-O2" : "-O1", "-fno-tree-vectorize");
    return run;
}

static bool run_all(const Build *build, Process *runs, int count) {
    process_run(build->arena, runs, count);
    for (int i = 0; i < count; i++) {
        if (!runs[i].exit_status)
            continue;
        process_report(build->diag, &runs[i], "g++ cannot build the simulator:");
        if (strstr(runs[i].output, "zlib.h"))
            diag_note(build->diag, NOWHERE,
                      "an FST waveform needs the package zlib1g-dev; a .vcd file needs nothing");
        return false;
    }
    return true;
}

/* FNV-1a */
static uint64_t hash_bytes(uint64_t hash, Bytes data) {
    for (size_t i = 0; i < data.size; i++)
        hash = (hash ^ data.data[i]) * 0x100000001b3;
    return hash;
}

/* Tells one installed version of a file from another. */
static Bytes stamp_of(Arena *arena, const char *path) {
    struct stat status = {0};
    stat(path, &status);
    return bytes_of_text(
        text_format(arena, "%jd %jd", (intmax_t)status.st_size, (intmax_t)status.st_mtime));
}

/* NULL if the user has no cache folder. */
static const char *cache_folder(const Build *build, const Process *runs, int count) {
    Arena *arena = build->arena;
    const char *cache = getenv("XDG_CACHE_HOME"), *home = getenv("HOME");
    if (!cache || *cache != '/')
        cache = home && *home == '/' ? path_join(arena, home, ".cache") : NULL;
    Process version = {0};
    PROCESS_ADD(arena, &version, build->compiler, "-v");
    if (!cache || !process_run(arena, &version, 1))
        return NULL;
    uint64_t key = hash_bytes(0xcbf29ce484222325, bytes_of_text(version.output));
    key = hash_bytes(key, stamp_of(arena, build->compiler));
    key = hash_bytes(
        key, stamp_of(arena, path_join(arena, build->runtime_folder, "verilated_config.h")));
    key = hash_bytes(key, template_named(arena, "runtime.h"));
    key = hash_bytes(key, template_named(arena, "runtime.cpp"));
    for (int i = 0; i < count; i++)
        key = hash_bytes(key, bytes_of_text(text_join(arena, runs[i].arguments, " ")));
    return text_format(arena, "%s/vgagen/runtime-%016" PRIx64, cache, key);
}

static bool is_filled(Arena *arena, const char *cache) {
    for (int i = 0; i < COUNT_OF(CACHED); i++)
        if (!file_exists(path_join(arena, cache, CACHED[i])))
            return false;
    return true;
}

/* Each file appears in one step, so several programs may do this at once. A failure costs only
 * time. */
static void fill_cache(const char *scratch, const char *cache) {
    Arena *arena = arena_new();
    const char *error;
    Bytes data;
    for (int i = 0; i < COUNT_OF(CACHED); i++)
        if (!file_read(arena, path_join(arena, scratch, CACHED[i]), CACHED_MAX_BYTES, &data,
                       &error) ||
            !file_write(arena, path_join(arena, cache, CACHED[i]), data, &error))
            break;
    arena_free(arena);
}

/* Gives the folder that holds the CACHED files, or NULL after an error. */
static const char *provide_runtime(const Build *build) {
    Arena *arena = build->arena;
    Process runs[] = {compilation(build), model_compilation(build)};
    /* The library is on the path of every clock only when it writes a waveform. */
    PROCESS_ADD(arena, &runs[0], build->waveform == WAVEFORM_NONE ? "-O0" : "-O1", "-c",
                "runtime.cpp");
    PROCESS_ADD(arena, &runs[1], "-x", "c++-header", "runtime.h", "-o", "runtime.h.gch");
    const char *cache = cache_folder(build, runs, COUNT_OF(runs));
    if (cache && is_filled(arena, cache))
        return cache;
    if (!run_all(build, runs, COUNT_OF(runs)))
        return NULL;
    if (cache)
        fill_cache(build->scratch, cache);
    return build->scratch;
}

bool compile_model(Arena *arena, Diag *diag, const char *compiler, const SimulatorRequest *request,
                   const Verilated *model, const char *scratch, const char *library) {
    Build build = {arena,
                   diag,
                   compiler,
                   scratch,
                   model->runtime_folder,
                   verilate_waveform_format(request),
                   request->long_run};
    for (int i = 0; i < COUNT_OF(TEMPLATES); i++) {
        const char *error;
        if (!file_create(arena, path_join(arena, scratch, TEMPLATES[i]),
                         template_named(arena, TEMPLATES[i]), &error))
            return diag_error(diag, NOWHERE, "%s", error);
    }
    const char *runtime = provide_runtime(&build);
    if (!runtime)
        return false;
    Process run = model_compilation(&build);
    PROCESS_ADD(arena, &run, "-include", path_join(arena, runtime, "runtime.h"), "-shared", "-s",
                "-o", library, "shim.cpp", path_join(arena, runtime, "runtime.o"));
    if (build.waveform == WAVEFORM_FST)
        PROCESS_ADD(arena, &run, "-lz");
    return run_all(&build, &run, 1);
}
