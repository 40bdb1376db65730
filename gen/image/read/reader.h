/* What the readers of the file formats share. */
#pragma once

#include "base/bytes.h"
#include "image/image.h"

typedef struct {
    Arena *arena;
    Bytes file;
    const char *path, *format;
    const char **error;
    int width, height; /* set by reader_accept_size */
    int orientation;   /* as in EXIF; 0 if the file has none */
    Image image;
} Reader;

/* These three store an error that names the file, and return false. */
bool reader_damaged(Reader *reader, const char *cause);
bool reader_cut_short(Reader *reader);
bool reader_unsupported(Reader *reader, const char *what); /* such as "a 12-bit JPEG" */

/* Checks the size against the limits. A size that the format could not pack into this file at
 * `most_per_byte` pixels a byte is refused too, before any memory is spent on it. */
bool reader_accept_size(Reader *reader, int64_t width, int64_t height, int most_per_byte);

/* Turns pixels whose `opaque` holds an 8-bit alpha into proper ones. Some formats have a spare
 * byte that may or may not be alpha: with `zeros_are_opaque`, it is not if it is 0 throughout. */
void reader_apply_alpha(Image image, bool zeros_are_opaque);

/* Decodes a file whose structure and size have been checked, leaving alpha in `opaque`. */
bool read_with_stb(Reader *reader);

/* `tiff` starts at the byte order mark. Returns 0 if there is no orientation to be read. */
int exif_orientation(Bytes tiff);

bool read_png(Reader *reader);
bool read_jpeg(Reader *reader);
bool read_gif(Reader *reader);
bool read_bmp(Reader *reader);
bool read_netpbm(Reader *reader);
bool read_tga(Reader *reader);
bool looks_like_tga(Bytes file);
