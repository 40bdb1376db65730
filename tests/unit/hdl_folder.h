/* For tests that run outside tools: a temporary folder, and a Diag whose text can be read. */
#pragma once

#include <stdlib.h>

#include "base/files.h"
#include "base/process.h"
#include "capture.h"
#include "unit.h"

typedef struct {
    Arena *arena;
    Scratch scratch;
    const char *root, *folder;
    Diag diag;
} Rig;

static inline int rig_setup(void **state) {
    Arena *arena = arena_new();
    Rig *rig = *state = NEW(arena, Rig);
    const char *error;
    rig->arena = rig->diag.arena = arena;
    if (!scratch_open(arena, &rig->diag, &rig->scratch))
        return 1;
    rig->root = rig->scratch.path;
    rig->folder = path_join(arena, rig->root, "-a folder");
    return !folder_make(arena, rig->folder, &error);
}

static inline int rig_teardown(void **state) {
    Rig *rig = *state;
    scratch_close(&rig->scratch);
    arena_free(rig->arena);
    return 0;
}

#define RIG_TEST(name) cmocka_unit_test_setup_teardown(name, rig_setup, rig_teardown)

static inline const char *rig_said(Rig *rig) {
    return printed(&rig->diag);
}

/* Skips the test if the tool is missing. */
static inline const char *rig_tool(Rig *rig, const char *name) {
    const char *path;
    if (process_find(rig->arena, &(Diag){0}, name, name, &path) != STATUS_OK)
        skip();
    return path;
}

static inline void rig_write(Rig *rig, const char *name, const char *text) {
    const char *error, *path = path_join(rig->arena, rig->folder, name);
    assert_true(file_write(rig->arena, path, bytes_of_text(text), &error));
}

static inline const char *rig_read(Rig *rig, const char *path) {
    const char *error;
    Bytes data;
    assert_true(file_read(rig->arena, path, 1 << 24, &data, &error));
    return (const char *)data.data;
}

/* A design of one file. */
static inline void rig_design(Rig *rig, const char *name, const char *text) {
    rig_write(rig, name, text);
    rig_write(rig, "files.f", text_format(rig->arena, "%s\n", name));
}

#define VHDL_LIBRARIES "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n"
