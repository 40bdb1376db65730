/* Whole files and paths. On failure, `*error` names the path and the cause. */
#pragma once

#include "base/text.h"

/* Refuses a file of more than `limit` bytes. The data is followed by a NUL. */
bool file_read(Arena *arena, const char *path, size_t limit, Bytes *data, const char **error);
/* Fails if `path` exists, and leaves nothing behind on failure. */
bool file_create(Arena *arena, const char *path, Bytes data, const char **error);
/* Replaces `path` in one step, so a failure leaves the old file whole. Makes missing folders. */
bool file_write(Arena *arena, const char *path, Bytes data, const char **error);
bool file_exists(const char *path);

bool folder_exists(const char *path);
bool folder_make(Arena *arena, const char *path, const char **error); /* with its parents */

const char *path_join(Arena *arena, const char *folder,
                      const char *path); /* keeps an absolute one */
/* The way from `folder` to `path`; only its name if either folder does not exist. */
const char *path_relative(Arena *arena, const char *folder, const char *path);
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);
/* As a word of a command that we suggest, for this system's shell. */
const char *path_to_type(Arena *arena, const char *path);
const char *path_stem(Arena *arena, const char *path);
const char *path_extension(const char *path); /* without the dot; "" if none */

static inline Bytes bytes_of_text(const char *text) {
    return (Bytes){(const uint8_t *)text, strlen(text)};
}
