/* The user's files, for user/ itself. */
#pragma once

#include "kinds/user/module.h"

/* LANGUAGES for a file that is no source. */
Language user_file_language(const char *path);
/* Reads a file that the spec lists, and adds it to the design's. False after an error. */
bool user_file_add(Design *design, Language language, UserPath path, UserFile *file);
/* Adds the file's modules; `path` is for messages. */
void user_file_scan(Arena *arena, const UserFile *file, const char *path, Headers *headers);
const Header *headers_find(Headers headers, Language language, const char *name);
