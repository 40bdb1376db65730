#include "kinds/layers/plot/bitmap.h"

#include <stdlib.h>

#include "base/numbers.h"

Bitmap bitmap_new(Arena *arena, Size size) {
    return (Bitmap){size.width, size.height,
                    arena_alloc(arena, (size_t)size.width, (size_t)size.height)};
}

void bitmap_fill(Bitmap bitmap, Rect box) {
    for (int y = max_int(box.y, 0); y < min_int(box.y + box.height, bitmap.height); y++)
        for (int x = max_int(box.x, 0); x < min_int(box.x + box.width, bitmap.width); x++)
            *bitmap_at(bitmap, x, y) = 1;
}

void bitmap_line(Bitmap bitmap, Point from, Point to, int reach) {
    int width = abs(to.x - from.x), height = abs(to.y - from.y);
    int major = max_int(width, height), minor = min_int(width, height), slack = major / 2;
    int across = to.x < from.x ? -1 : 1, down = to.y < from.y ? -bitmap.width : bitmap.width;
    int straight = height > width ? down : across, at = from.y * bitmap.width + from.x;
    for (int left = min_int(major + 1, reach); left; left--) {
        bitmap.bits[at] = 1;
        bool diagonal = slack < minor;
        at += diagonal ? across + down : straight;
        slack += (diagonal ? major : 0) - minor;
    }
}
