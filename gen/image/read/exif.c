/* The orientation tag of EXIF data. Like a viewer, this passes over data that makes no sense. */
#include "image/read/decoder.h"

enum { ORIENTATION_TAG = 0x0112, TYPE_LONG = 4, ENTRY_SIZE = 12 };

int exif_orientation(Bytes tiff) {
    bool little = bytes_match(tiff, 0, "II");
    if (tiff.size < 8 || !(little || bytes_match(tiff, 0, "MM")))
        return 0;
    int (*load16)(const uint8_t *) = little ? load_le16 : load_be16;
    uint32_t (*load32)(const uint8_t *) = little ? load_le32 : load_be32;
    size_t at = load32(tiff.data + 4);
    if (!bytes_hold(tiff, at, 2))
        return 0;
    int entries = load16(tiff.data + at);
    for (at += 2; entries > 0 && bytes_hold(tiff, at, ENTRY_SIZE); entries--, at += ENTRY_SIZE) {
        const uint8_t *entry = tiff.data + at;
        if (load16(entry) != ORIENTATION_TAG)
            continue;
        uint32_t value =
            load16(entry + 2) == TYPE_LONG ? load32(entry + 8) : (uint32_t)load16(entry + 8);
        return value <= 8 ? (int)value : 0;
    }
    return 0;
}
