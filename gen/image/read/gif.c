/* GIF, with its frames composed as a browser does it. stb_image cannot: it gets the disposal of
 * frames wrong, takes missing pixels for good ones, and has no limit on memory. */
#include "base/numbers.h"
#include "image/read/decoder.h"

enum {
    HEADER_SIZE = 13,
    FRAME_HEADER_SIZE = 10,
    EXTENSION = '!',
    FRAME = ',',
    CONTROL_LABEL = 0xF9,
    CONTROL_SIZE = 7,
    INTERLACED = 0x40,
    WIDEST_CODE = 12,
    MOST_CODES = 1 << WIDEST_CODE,
    MOST_PIXELS_A_BYTE = MOST_CODES * 8 / WIDEST_CODE,
    NO_KEY = -1,
};

/* What becomes of a frame's box before the next one is drawn. Any other value leaves it. */
enum { DISPOSAL_CLEAR = 2, DISPOSAL_UNDO = 3 };

typedef struct {
    Rect box;
    Bytes colors;
    bool interlaced;
    int disposal, key, root_bits;
    size_t codes_at;
} Frame;

typedef enum { FOUND_FRAME, FOUND_END, FOUND_CUT } Finding;

static size_t color_table_size(int flags) {
    return flags & 0x80 ? (size_t)6 << (flags & 7) : 0;
}

static size_t first_block_at(Bytes file) {
    return HEADER_SIZE + color_table_size(file.data[10]);
}

static bool skip_blocks(Bytes file, size_t *at) {
    while (*at < file.size) {
        size_t size = file.data[*at];
        *at += 1 + size;
        if (size == 0)
            return true;
    }
    return false;
}

/* Moves past the next frame, and decodes nothing. */
static Finding next_frame(Bytes file, size_t *at, Frame *frame) {
    *frame = (Frame){.key = NO_KEY};
    while (*at < file.size && file.data[*at] == EXTENSION) {
        const uint8_t *block = file.data + *at;
        if (bytes_hold(file, *at, CONTROL_SIZE) && block[1] == CONTROL_LABEL && block[2] == 4) {
            frame->disposal = block[3] >> 2 & 7;
            frame->key = block[3] & 1 ? block[6] : NO_KEY;
        }
        *at += 2;
        if (!skip_blocks(file, at))
            return FOUND_CUT;
    }
    if (*at >= file.size || file.data[*at] != FRAME)
        return FOUND_END;
    if (!bytes_hold(file, *at, FRAME_HEADER_SIZE))
        return FOUND_CUT;
    const uint8_t *header = file.data + *at;
    size_t own_colors = color_table_size(header[9]);
    *at = frame->codes_at = *at + FRAME_HEADER_SIZE + own_colors + 1;
    if (!skip_blocks(file, at))
        return FOUND_CUT;
    frame->box = (Rect){load_le16(header + 1), load_le16(header + 3), load_le16(header + 5),
                        load_le16(header + 7)};
    frame->colors = own_colors ? (Bytes){header + FRAME_HEADER_SIZE, own_colors}
                               : (Bytes){file.data + HEADER_SIZE, color_table_size(file.data[10])};
    frame->interlaced = header[9] & INTERLACED;
    frame->root_bits = file.data[frame->codes_at - 1];
    return FOUND_FRAME;
}

/* Reads from a chain of blocks that is known to be whole. */
typedef struct {
    const uint8_t *next;
    int left_in_block, held;
    uint32_t bits;
} CodeReader;

/* -1 at the end. */
static int read_code(CodeReader *reader, int width) {
    for (; reader->held < width; reader->held += 8, reader->left_in_block--) {
        if (!reader->left_in_block && !(reader->left_in_block = *reader->next++))
            return -1;
        reader->bits |= (uint32_t)*reader->next++ << reader->held;
    }
    int code = (int)(reader->bits & low_mask(width));
    reader->bits >>= width;
    reader->held -= width;
    return code;
}

typedef struct {
    const Frame *frame;
    Image canvas;
    int x, y, pass;
    int64_t left; /* of the frame's pixels */
} Pen;

static void next_row(Pen *pen) {
    static const int starts[] = {0, 4, 2, 1}, steps[] = {8, 8, 4, 2};
    pen->x = 0;
    pen->y += pen->frame->interlaced ? steps[pen->pass] : 1;
    while (pen->y >= pen->frame->box.height && pen->pass + 1 < COUNT_OF(starts))
        pen->y = starts[++pen->pass];
}

static void put_pixel(Pen *pen, int index) {
    const Frame *frame = pen->frame;
    int x = frame->box.x + pen->x, y = frame->box.y + pen->y;
    size_t at = (size_t)index * CHANNELS;
    const uint8_t *colors = frame->colors.data;
    if (index != frame->key && at < frame->colors.size && x < pen->canvas.width &&
        y < pen->canvas.height)
        *image_at(pen->canvas, x, y) = pixel_rgb(colors[at], colors[at + 1], colors[at + 2]);
    pen->left--;
    if (++pen->x == frame->box.width)
        next_row(pen);
}

/* An LZW code stands for the string of an earlier one, and one more index. */
typedef struct {
    uint16_t shorter, first, last;
} String;

/* False if the codes run out before the pixels do. */
static bool draw_codes(Pen *pen, CodeReader reader) {
    String strings[MOST_CODES];
    uint16_t backwards[MOST_CODES];
    int clear = 1 << pen->frame->root_bits, next = clear + 2, previous = -1;
    for (int root = 0; root < clear; root++)
        strings[root] = (String){0, (uint16_t)root, (uint16_t)root};
    while (pen->left) {
        int code = read_code(&reader, min_int(bits_for(next), WIDEST_CODE));
        if (code == clear) {
            next = clear + 2;
            previous = -1;
            continue;
        }
        bool adds = previous >= 0 && next < MOST_CODES;
        if (code < 0 || code == clear + 1 || code >= next + adds)
            return false;
        if (adds) {
            strings[next] = (String){(uint16_t)previous, strings[previous].first,
                                     strings[code == next ? previous : code].first};
            next++;
        }
        int length = 0;
        for (previous = code; code > clear; code = strings[code].shorter)
            backwards[length++] = strings[code].last;
        put_pixel(pen, code);
        while (length && pen->left)
            put_pixel(pen, backwards[--length]);
    }
    return true;
}

static bool draw_frame(Decoder *decoder, const Frame *frame, Image canvas) {
    /* What sticks out is cut off, but must not be most of the work. */
    if (frame->box.width > 2 * canvas.width || frame->box.height > 2 * canvas.height)
        return decoder_damaged(decoder, "a frame is far larger than the picture");
    if (!frame->colors.size)
        return decoder_damaged(decoder, "it has no table of colours");
    Pen pen = {frame, canvas, .left = (int64_t)frame->box.width * frame->box.height};
    return (frame->root_bits >= 1 && frame->root_bits < WIDEST_CODE &&
            draw_codes(&pen, (CodeReader){.next = decoder->file.data + frame->codes_at})) ||
           decoder_damaged(decoder, "pixels are missing");
}

/* `next` holds the canvas as it was before `frame`, and `drawn` as it is after. */
static void dispose(const Frame *frame, Image drawn, Image next) {
    if (frame->disposal == DISPOSAL_UNDO)
        return;
    memcpy(next.pixels, drawn.pixels, image_area(drawn) * sizeof(Pixel));
    Rect box = frame->box;
    int width = frame->disposal == DISPOSAL_CLEAR ? min_int(box.width, next.width - box.x) : 0;
    for (int y = box.y; y < min_int(box.y + box.height, next.height) && width > 0; y++)
        memset(image_at(next, box.x, y), 0, (size_t)width * sizeof(Pixel));
}

static bool draw_frames(Decoder *decoder, int count) {
    decoder->image = image_new(decoder->arena, decoder->width, decoder->height * count);
    Image canvas = {decoder->width, decoder->height, decoder->image.pixels};
    size_t at = first_block_at(decoder->file);
    for (int i = 0; i < count; i++) {
        Frame frame;
        next_frame(decoder->file, &at, &frame);
        Image next = {canvas.width, canvas.height, canvas.pixels + image_area(canvas)};
        if (i + 1 < count && frame.disposal == DISPOSAL_UNDO)
            memcpy(next.pixels, canvas.pixels, image_area(canvas) * sizeof(Pixel));
        if (!draw_frame(decoder, &frame, canvas))
            return false;
        if (i + 1 < count)
            dispose(&frame, canvas, next);
        canvas = next;
    }
    return true;
}

bool read_gif(Decoder *decoder) {
    Bytes file = decoder->file;
    if (file.size < HEADER_SIZE)
        return decoder_cut_short(decoder);
    if (!decoder_accept_size(decoder, load_le16(file.data + 6), load_le16(file.data + 8),
                             MOST_PIXELS_A_BYTE))
        return false;
    size_t at = first_block_at(file);
    Frame frame;
    Finding last;
    int count = 0;
    while ((last = next_frame(file, &at, &frame)) == FOUND_FRAME)
        count++;
    bool wants_all = decoder->choice == ALL_FRAMES;
    if (count ? last == FOUND_CUT && wants_all : last == FOUND_CUT || at >= file.size)
        return decoder_cut_short(decoder);
    if (!count)
        return decoder_damaged(decoder, "it holds no picture");
    decoder->frames = count;
    if (!wants_all || count == 1)
        return draw_frames(decoder, 1);
    if (count > IMAGE_MAX_FRAMES ||
        (int64_t)decoder->width * decoder->height * count > IMAGE_MAX_ANIMATION_PIXELS)
        return fail(decoder->arena, decoder->error,
                    "%s has %d frames of %dx%d: the limits are %d frames and %d pixels in all; "
                    "shorten it or scale it down first",
                    decoder->path, count, decoder->width, decoder->height, IMAGE_MAX_FRAMES,
                    IMAGE_MAX_ANIMATION_PIXELS);
    return draw_frames(decoder, count);
}
