/* PBM, PGM and PPM, as text (P1 to P3) or binary (P4 to P6), and PAM (P7). */
#include <ctype.h>

#include "image/read/decoder.h"

enum { LARGEST_MAXVAL = 65535, MOST_PIXELS_A_BYTE = 8, NO_NUMBER = -1 };

typedef struct {
    Bytes file;
    size_t at;
    bool is_text, is_bitmap;
    int64_t width, height, depth, maxval;
} Netpbm;

static int peek(const Netpbm *pnm) {
    return pnm->at < pnm->file.size ? pnm->file.data[pnm->at] : -1;
}

static void skip_to_line_end(Netpbm *pnm) {
    while (peek(pnm) >= 0 && peek(pnm) != '\n' && peek(pnm) != '\r')
        pnm->at++;
}

static void skip_blanks(Netpbm *pnm) {
    while (isspace(peek(pnm)) || peek(pnm) == '#') {
        if (peek(pnm) == '#')
            skip_to_line_end(pnm);
        else
            pnm->at++;
    }
}

static int64_t next_number(Netpbm *pnm) {
    skip_blanks(pnm);
    if (!isdigit(peek(pnm)))
        return NO_NUMBER;
    int64_t number = 0;
    for (; isdigit(peek(pnm)); pnm->at++)
        if (number <= INT32_MAX)
            number = number * 10 + peek(pnm) - '0';
    return number;
}

static bool take_word(Netpbm *pnm, const char *word) {
    skip_blanks(pnm);
    bool found = bytes_match(pnm->file, pnm->at, word);
    pnm->at += found ? strlen(word) : 0;
    return found;
}

static bool read_pam_header(Netpbm *pnm) {
    while (!take_word(pnm, "ENDHDR")) {
        if (take_word(pnm, "WIDTH"))
            pnm->width = next_number(pnm);
        else if (take_word(pnm, "HEIGHT"))
            pnm->height = next_number(pnm);
        else if (take_word(pnm, "DEPTH"))
            pnm->depth = next_number(pnm);
        else if (take_word(pnm, "MAXVAL"))
            pnm->maxval = next_number(pnm);
        else if (take_word(pnm, "TUPLTYPE") && !take_word(pnm, "CMYK"))
            skip_to_line_end(pnm);
        else
            return false;
    }
    return true;
}

static bool read_header(Netpbm *pnm) {
    int kind = pnm->file.data[1] - '0';
    pnm->at = 2;
    pnm->is_text = kind <= 3;
    pnm->is_bitmap = kind == 1 || kind == 4;
    if (kind == 7)
        return read_pam_header(pnm);
    pnm->width = next_number(pnm);
    pnm->height = next_number(pnm);
    pnm->depth = kind == 3 || kind == 6 ? CHANNELS : 1;
    pnm->maxval = pnm->is_bitmap ? 1 : next_number(pnm);
    return pnm->height != NO_NUMBER;
}

/* The fewest bytes that can hold the samples: exact, for the binary kinds. */
static uint64_t raster_size(const Netpbm *pnm) {
    if (pnm->is_bitmap && !pnm->is_text)
        return (uint64_t)((pnm->width + 7) / 8 * pnm->height);
    int sample_size = !pnm->is_text && pnm->maxval > 255 ? 2 : 1;
    return (uint64_t)(pnm->width * pnm->height * pnm->depth * sample_size);
}

/* One blank ends the header. CR LF counts as one where the file's length shows it to be. */
static void skip_header_end(Netpbm *pnm) {
    if (peek(pnm) == '#')
        skip_to_line_end(pnm);
    bool crlf =
        bytes_match(pnm->file, pnm->at, "\r\n") && pnm->file.size - pnm->at - 2 == raster_size(pnm);
    pnm->at += crlf ? 2 : 1;
}

/* In a bitmap, 1 is black, and digits need no blank between them. */
static int64_t next_sample(Netpbm *pnm, int x) {
    if (pnm->is_text && pnm->is_bitmap)
        return take_word(pnm, "0") ? 1 : take_word(pnm, "1") ? 0 : NO_NUMBER;
    if (pnm->is_text)
        return next_number(pnm);
    const uint8_t *at = pnm->file.data + pnm->at;
    if (pnm->is_bitmap) {
        pnm->at += x % 8 == 7 || x == pnm->width - 1;
        return !(*at >> (7 - x % 8) & 1);
    }
    pnm->at += pnm->maxval > 255 ? 2 : 1;
    return pnm->maxval > 255 ? load_be16(at) : *at;
}

static bool read_raster(Decoder *decoder, Netpbm *pnm) {
    uint8_t *scaled = NEW_ARRAY(decoder->arena, uint8_t, pnm->maxval + 1);
    for (int64_t sample = 0; sample <= pnm->maxval; sample++)
        scaled[sample] = (uint8_t)((sample * 255 + pnm->maxval / 2) / pnm->maxval);
    Image image = decoder->image = image_new(decoder->arena, decoder->width, decoder->height);
    for (int y = 0; y < image.height; y++) {
        for (int x = 0; x < image.width; x++) {
            uint8_t tuple[] = {255, 255, 255, 255};
            for (int c = 0; c < pnm->depth; c++) {
                int64_t sample = next_sample(pnm, x);
                if (sample == NO_NUMBER && peek(pnm) < 0)
                    return decoder_cut_short(decoder);
                if (sample == NO_NUMBER || sample > pnm->maxval)
                    return decoder_damaged(decoder, "a sample is not a number up to its maxval");
                tuple[c] = scaled[sample];
            }
            *image_at(image, x, y) = pnm->depth < CHANNELS
                                         ? (Pixel){{tuple[0], tuple[0], tuple[0]}, tuple[1]}
                                         : (Pixel){{tuple[0], tuple[1], tuple[2]}, tuple[3]};
        }
    }
    decoder_apply_alpha(image, false);
    return true;
}

bool read_netpbm(Decoder *decoder) {
    Netpbm pnm = {.file = decoder->file};
    if (!read_header(&pnm) || pnm.maxval < 1 || pnm.maxval > LARGEST_MAXVAL || pnm.depth < 1 ||
        pnm.depth > CHANNELS + 1)
        return peek(&pnm) < 0 ? decoder_cut_short(decoder)
                              : decoder_damaged(decoder, "its header gives no grey or RGB picture");
    if (!decoder_accept_size(decoder, pnm.width, pnm.height, MOST_PIXELS_A_BYTE))
        return false;
    if (!pnm.is_text)
        skip_header_end(&pnm);
    if (!bytes_hold(pnm.file, pnm.at, raster_size(&pnm)))
        return decoder_cut_short(decoder);
    return read_raster(decoder, &pnm);
}
