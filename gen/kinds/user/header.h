/* The modules that a user's file defines, found with no HDL tool. */
#pragma once

#include "base/tokens.h"

typedef struct {
    const char *name;
    Location at;
} Header;

typedef struct {
    LIST(Header) modules;
    bool may_hide_more; /* the preprocessor has a say */
} Headers;

/* Adds the file's modules or entities. */
void headers_scan(Arena *arena, const Source *source, Language language, Headers *headers);
/* If a module or entity starts here, moves on to its name. */
bool header_starts(Tokens *tokens);
