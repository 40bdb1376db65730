#pragma once

#include "check/bench.h"

/* Fails the bench at the first pixel in which bench->seen differs from bench->expected, and leaves
 * pictures of the two and of their difference. */
void compare_frames(Bench *bench);
