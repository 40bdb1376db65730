#include "image/image.h"

#include "base/numbers.h"

Image image_new(Arena *arena, int width, int height) {
    return (Image){width, height, NEW_ARRAY(arena, Pixel, (size_t)width * (size_t)height)};
}

Image image_crop(Arena *arena, Image image, Rect part) {
    Image result = image_new(arena, part.width, part.height);
    int left = max_int(part.x, 0), right = min_int(part.x + part.width, image.width);
    int bottom = min_int(part.y + part.height, image.height);
    for (int y = max_int(part.y, 0); y < bottom && left < right; y++)
        memcpy(image_at(result, left - part.x, y - part.y), image_at(image, left, y),
               (size_t)(right - left) * sizeof(Pixel));
    return result;
}

Image image_orient(Arena *arena, Image image, int orientation) {
    if (orientation < 2 || orientation > 8)
        return image;
    bool transposed = orientation >= 5;
    bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
    bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Image result = transposed ? image_new(arena, image.height, image.width)
                              : image_new(arena, image.width, image.height);
    for (int y = 0; y < image.height; y++) {
        const Pixel *row = image_at(image, 0, from_bottom ? image.height - 1 - y : y);
        for (int x = 0; x < image.width; x++)
            *(transposed ? image_at(result, y, x) : image_at(result, x, y)) =
                row[from_right ? image.width - 1 - x : x];
    }
    return result;
}

Image image_key_out(Arena *arena, Image image, Pixel key, bool *found) {
    Image result = image_new(arena, image.width, image.height);
    *found = false;
    for (size_t i = 0; i < image_area(image); i++) {
        if (image.pixels[i].opaque && pixel_pack(image.pixels[i]) == pixel_pack(key))
            *found = true;
        else
            result.pixels[i] = image.pixels[i];
    }
    return result;
}

Image image_flatten(Arena *arena, Image image) {
    Image result = image_new(arena, image.width, image.height);
    for (size_t i = 0; i < image_area(image); i++)
        result.pixels[i] = pixel_on_black(image.pixels[i]);
    return result;
}
