/* Gives test_uart_cores.py the parameters and bytes that gen/serial works out.
 *
 * serial_figures baud CLOCK BAUD BITS PARITY
 * serial_figures raw|framed CLOCK BAUD BITS PARITY WIDTH HEIGHT DEPTH ALIGNED WRITE OPEN PERIOD X
 *
 * X is the idle time in microseconds, or the depth code. Words come from standard input. */
#include <stdio.h>
#include <stdlib.h>

#include "serial/framed.h"
#include "serial/raw.h"

static bool print_upload(Arena *arena, bool framed, SerialLink link, int last, const char **error) {
    size_t count = (size_t)link.width * (size_t)link.height;
    uint32_t *words = NEW_ARRAY(arena, uint32_t, count);
    if (fread(words, sizeof *words, count, stdin) != count)
        return fail(arena, error, "too few words");
    Bytes wire;
    if (framed) {
        FramedPlan plan;
        if (!framed_plan(arena, link, last, &plan, error))
            return false;
        printf("SEED_HIGH %d\nSEED_LOW %d\n", plan.seed_high, plan.seed_low);
        wire = framed_encode(arena, &plan, words);
    } else {
        RawPlan plan;
        if (!raw_plan(arena, link, last * 1e-6, &plan, error))
            return false;
        printf("IDLE_CLOCKS %d\nIDLE_BITS %d\nQUEUE_BITS %d\n", plan.idle_clocks, plan.idle_bits,
               plan.queue_bits);
        wire = raw_encode(arena, link, words);
    }
    printf("wire ");
    for (size_t i = 0; i < wire.size; i++)
        printf("%02x", wire.data[i]);
    return true;
}

int main(int count, char **arguments) {
    int n[12] = {0};
    for (int i = 0; i + 2 < count && i < COUNT_OF(n); i++)
        n[i] = (int)strtol(arguments[i + 2], NULL, 10);
    SerialLink link = {n[0], {n[1], n[2], (Parity)n[3], 1}, n[4], n[5], n[6], {n[8], n[9], n[10]}};
    Arena *arena = arena_new();
    const char *error = NULL;
    BaudDivider divider;
    if (text_equal(arguments[1], "baud")) {
        if (baud_divider(arena, link.clock_hz, link.format, &divider, &error))
            printf("DIVISOR %d\nFRACTION %d\nCOUNT_BITS %d\n", divider.divisor, divider.fraction,
                   divider.count_bits);
    } else {
        PictureAddressing addressing = picture_addressing(link.width, link.height, n[7]);
        printf("COLUMN_BITS %d\nADDRESS_BITS %d\n", addressing.column_bits,
               addressing.address_bits);
        print_upload(arena, text_equal(arguments[1], "framed"), link, n[11], &error);
    }
    if (error)
        fprintf(stderr, "%s\n", error);
    arena_free(arena);
    return error != NULL;
}
