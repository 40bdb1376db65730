#include "plan/kept_bits.h"

#include "base/numbers.h"

ColorDepth picture_kept_depth(ColorDepth depth, Need need) {
    for (int i = 0; i < CHANNELS && depth.kind != DEPTH_PALETTE; i++)
        depth.bits[i] =
            min_int(depth.bits[i], depth.kind == DEPTH_GRAY ? need_widest(need) : need.bits[i]);
    return depth;
}

uint32_t picture_keep_bits(uint32_t word, ColorDepth depth, ColorDepth kept) {
    uint32_t result = 0;
    for (int i = 0, end = depth_bits(depth); i < CHANNELS; end -= depth.bits[i++])
        result = result << kept.bits[i] |
                 (word >> (end - kept.bits[i]) & (uint32_t)low_mask(kept.bits[i]));
    return result;
}
