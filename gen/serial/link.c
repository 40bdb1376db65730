#include "serial/link.h"

#include "base/numbers.h"

PictureAddressing picture_addressing(int width, int height, bool aligned) {
    if (!aligned || height == 1 || is_power_of_two(width))
        return (PictureAddressing){0, bits_for((int64_t)width * height - 1)};
    int column_bits = bits_for(width - 1);
    return (PictureAddressing){column_bits, column_bits + bits_for(height - 1)};
}
