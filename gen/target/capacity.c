#include "target/capacity.h"

#include <inttypes.h>

#include "plan/banking.h"

static BlockCount count_all(const Plan *plan) {
    BlockCount all = {0};
    FOR_EACH (memory, plan->memories) {
        BlockCount count = banking_count(plan->design->board, *memory);
        all.likely += count.likely;
        all.fewest += count.fewest;
    }
    return all;
}

static double whole_blocks(const Plan *plan, int parts) {
    return (double)parts / plan->design->board->family->ram->parts;
}

double capacity_ram_blocks(const Plan *plan) {
    return whole_blocks(plan, count_all(plan).likely);
}

static const Memory *largest_memory(const Plan *plan) {
    const Board *board = plan->design->board;
    const Memory *largest = plan->memories.items[0];
    FOR_EACH (memory, plan->memories)
        if (banking_count(board, *memory).likely > banking_count(board, largest).likely)
            largest = *memory;
    return largest;
}

static void check_blocks(const Plan *plan) {
    const Board *board = plan->design->board;
    BlockCount count = count_all(plan);
    int there = board->ram.blocks * board->family->ram->parts;
    if (board->ram.note && count.likely > there / 2)
        diag_note(plan->diag, NOWHERE, "%s: %s", board->id,
                  text_for_comment(plan->arena, board->ram.note, 400));
    if (count.likely <= there || !board_limits_ram(board))
        return;
    const Memory *largest = largest_memory(plan);
    const MemoryShape *shape = &largest->shape;
    const char *figures = text_format(
        plan->arena,
        "the design needs %g %s blocks of RAM, but the %s has %d; '%s' takes %g, for %d words of "
        "%d bit%s",
        whole_blocks(plan, count.likely), board->family->ram->name, board->title, board->ram.blocks,
        shape->name, whole_blocks(plan, banking_count(board, largest).likely), shape->words,
        shape->bits, shape->bits > 1 ? "s" : "");
    const char *advice = capacity_advice(plan, largest, count.likely - there);
    if (count.fewest > there)
        diag_error(plan->diag, shape->at, "%s. %s", figures, advice);
    else
        diag_warning(plan->diag, shape->at,
                     "%s. It may fit, in %g, if %s packs words into the parity bits. %s", figures,
                     whole_blocks(plan, count.fewest), board->family->flow->title, advice);
}

/* A table may shrink to next to nothing as logic, so only a RAM is sure not to fit. */
static void check_logic(const Plan *plan, bool writable) {
    const Board *board = plan->design->board;
    int64_t bits = 0, room = (int64_t)board->luts * (writable ? board->family->ram_bits_in_a_lut
                                                              : board->family->rom_bits_in_a_lut);
    FOR_EACH (memory, plan->memories) {
        const MemoryShape *shape = &(*memory)->shape;
        if (shape->kind != MEMORY_LUT || shape->writable != writable || !memory_is_used(*memory))
            continue;
        bits += (int64_t)shape->words * shape->bits;
        if (!room || bits <= room)
            continue;
        const char *message = text_format(
            plan->arena,
            "this makes %" PRId64 " bits of %s in logic, but the %d LUTs of the %s hold about "
            "%" PRId64 "; use 'memory: block', or a smaller 'size' or 'color_depth'",
            bits, writable ? "RAM" : "ROM", board->luts, board->title, room);
        if (writable)
            diag_error(plan->diag, shape->at, "%s", message);
        else
            diag_warning(plan->diag, shape->at, "%s", message);
        return;
    }
}

void capacity_check(const Plan *plan) {
    check_blocks(plan);
    check_logic(plan, true);
    check_logic(plan, false);
}
