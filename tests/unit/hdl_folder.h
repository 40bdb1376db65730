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
} Sandbox;

static inline int sandbox_setup(void **state) {
    Arena *arena = arena_new();
    Sandbox *sandbox = *state = NEW(arena, Sandbox);
    const char *error;
    sandbox->arena = sandbox->diag.arena = arena;
    if (!scratch_open(arena, &sandbox->diag, &sandbox->scratch))
        return 1;
    sandbox->root = sandbox->scratch.path;
    sandbox->folder = path_join(arena, sandbox->root, "-a folder");
    return !folder_make(arena, sandbox->folder, &error);
}

static inline int sandbox_teardown(void **state) {
    Sandbox *sandbox = *state;
    scratch_close(&sandbox->scratch);
    arena_free(sandbox->arena);
    return 0;
}

#define SANDBOX_TEST(name) cmocka_unit_test_setup_teardown(name, sandbox_setup, sandbox_teardown)

static inline const char *sandbox_said(Sandbox *sandbox) {
    return printed(&sandbox->diag);
}

/* Skips the test if the tool is missing. */
static inline const char *sandbox_tool(Sandbox *sandbox, const char *name) {
    const char *path = os_find_program(sandbox->arena, name);
    if (!path)
        skip();
    return path;
}

static inline void sandbox_write(Sandbox *sandbox, const char *name, const char *text) {
    const char *error, *path = path_join(sandbox->arena, sandbox->folder, name);
    assert_true(file_write(sandbox->arena, path, bytes_of_text(text), &error));
}

static inline const char *sandbox_read(Sandbox *sandbox, const char *path) {
    const char *error;
    Bytes data;
    assert_true(file_read(sandbox->arena, path, 1 << 24, &data, &error));
    return (const char *)data.data;
}

/* A design of one file. */
static inline void sandbox_design(Sandbox *sandbox, const char *name, const char *text) {
    sandbox_write(sandbox, name, text);
    sandbox_write(sandbox, "files.f", text_format(sandbox->arena, "%s\n", name));
}

#define VHDL_LIBRARIES "library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;\n"
