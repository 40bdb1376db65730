/* What must change in an output folder. Working this out changes nothing. */
#pragma once

#include "emit/manifest.h"
#include "emit/output.h"

typedef struct {
    const char *path;  /* inside the folder */
    const Bytes *data; /* the new content, or NULL to remove the file */
    bool exists;
    const char *backup; /* where an edited file goes, inside the folder; else NULL */
} OutputChange;

typedef struct {
    LIST(OutputChange) changes;
    int unchanged;
    /* The manifest before (with NULL data if there is none), during and after the changes. */
    Bytes old_manifest, interim_manifest, new_manifest;
} OutputPlan;

bool output_plan(Arena *arena, Diag *diag, const char *folder, OutputFiles files, OutputPlan *plan);
