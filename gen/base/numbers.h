/* Small whole-number helpers. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

static inline int clamp_int(int value, int low, int high) {
    return max_int(low, min_int(value, high));
}

/* Both take a positive divisor, and any dividend. */
static inline int floor_div(int a, int b) {
    return a / b - (a % b < 0);
}

static inline int floor_mod(int a, int b) {
    return a - floor_div(a, b) * b;
}

static inline int ceil_div(int a, int b) {
    return -floor_div(-a, b);
}

static inline int common_divisor(int a, int b) {
    return b ? common_divisor(b, a % b) : a;
}

/* The bits that hold every number from 0 to `largest`; at least one. */
static inline int bits_for(int64_t largest) {
    return largest > 0 ? 64 - __builtin_clzll((uint64_t)largest) : 1;
}

static inline uint64_t low_mask(int bits) {
    return bits >= 64 ? UINT64_MAX : ((uint64_t)1 << bits) - 1;
}

static inline bool is_power_of_two(int value) {
    return value > 0 && (value & (value - 1)) == 0;
}

static inline int next_power_of_two(int value) {
    return value <= 1 ? 1 : 1 << bits_for(value - 1);
}
