/* What the decoders of the file formats share. */
#pragma once

#include "base/bytes.h"
#include "image/image.h"

typedef struct {
    Arena *arena;
    Bytes file;
    const char *path, *format;
    const char **error;
    int width, height; /* set by decoder_accept_size */
    int orientation;   /* as in EXIF; 0 if the file has none */
    FrameChoice choice;
    int frames; /* in the file */
    Image image;
} Decoder;

/* These three store an error that names the file, and return false. */
bool decoder_damaged(Decoder *decoder, const char *cause);
bool decoder_cut_short(Decoder *decoder);
bool decoder_unsupported(Decoder *decoder, const char *what); /* such as "a 12-bit JPEG" */

/* Checks the size against the limits. A size that the format could not pack into this file at
 * `most_per_byte` pixels a byte is refused too, before any memory is spent on it. */
bool decoder_accept_size(Decoder *decoder, int64_t width, int64_t height, int most_per_byte);

/* Turns pixels whose `opaque` holds an 8-bit alpha into proper ones. Some formats have a spare
 * byte that may or may not be alpha: with `zeros_are_opaque`, it is not if it is 0 throughout. */
void decoder_apply_alpha(Image image, bool zeros_are_opaque);

/* Decodes a file whose structure and size have been checked, leaving alpha in `opaque`. */
bool read_with_stb(Decoder *decoder);

/* `tiff` starts at the byte order mark. Returns 0 if there is no orientation to be read. */
int exif_orientation(Bytes tiff);

bool read_png(Decoder *decoder);
bool read_jpeg(Decoder *decoder);
bool read_gif(Decoder *decoder);
bool read_bmp(Decoder *decoder);
bool read_netpbm(Decoder *decoder);
bool read_xbm(Decoder *decoder);
bool read_xpm(Decoder *decoder);
bool read_tga(Decoder *decoder);
bool looks_like_tga(Bytes file);
