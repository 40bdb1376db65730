/* Firmware for cpu_display.yaml. Compile it with -DBASE=ADDRESS for your CPU. Without that it runs
 * on a PC, and prints its writes for `vgagen sim --bus`: that is demo.writes. */
#include <stdint.h>

#include "cpu_display.h"

#ifdef BASE
#define WORD(offset) (*(volatile uint32_t *)((uintptr_t)(BASE) + (offset)))

static void put(unsigned offset, uint32_t word) {
    WORD(offset) = word;
}

static void wait_frames(unsigned count) {
    uint32_t start = WORD(CPU_DISPLAY_FRAMES_OFFSET);
    while (WORD(CPU_DISPLAY_FRAMES_OFFSET) - start < count)
        continue;
}
#else
#include <stdio.h>

static void put(unsigned offset, uint32_t word) {
    printf("0x%04X 0x%04X\n", offset, (unsigned)word);
}

static void wait_frames(unsigned count) {
    printf("wait %u\n", count);
}
#endif

enum { WHITE_ON_BLUE = 0x4F00 };

int main(void) {
    const char *text = " Hello from the CPU! ";
    for (unsigned x = 0; text[x]; x++)
        put(CPU_DISPLAY_TERM_OFFSET + 4 * x, WHITE_ON_BLUE | (uint8_t)text[x]);

    for (unsigned y = 0; y < CPU_DISPLAY_CANVAS_HEIGHT; y++)
        for (unsigned x = 0; x < CPU_DISPLAY_CANVAS_WIDTH; x++)
            put(CPU_DISPLAY_CANVAS_OFFSET + 4 * (y * CPU_DISPLAY_CANVAS_STRIDE + x),
                x << 8 | 5 * y << 4 | (15 - x));

    for (unsigned x = 96; x <= 544; x += 32) {
        wait_frames(2);
        put(CPU_DISPLAY_BALL_X_OFFSET, x);
    }
    return 0;
}
