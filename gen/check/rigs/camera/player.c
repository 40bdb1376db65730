#include "check/rigs/camera/player.h"

/* In edges. */
enum { LINE_GAP = 9, VSYNC_EDGES = 14, TIGHT_LINE_GAP = 1, TIGHT_VSYNC_EDGES = 2 };

Player player_open(Bench *bench, const Layer *layer) {
    Player player = {.camera = layer->settings, .seed = (uint64_t)layer->index};
    player.vsync = bench_pin(bench, camera_port_name(bench->arena, layer, "vsync"));
    player.href = bench_pin(bench, camera_port_name(bench->arena, layer, "href"));
    player.data = bench_pin(bench, camera_port_name(bench->arena, layer, "data"));
    return player;
}

void player_start(Player *player, const uint8_t *bytes, FrameShape shape) {
    player->bytes = bytes;
    player->shape = shape;
    player->playing = true;
    player->line = player->edge = 0;
}

int player_lines(const Player *player) {
    int height = player->camera->input.height;
    switch (player->shape) {
    case FRAME_SHORT:
        return height - 1;
    case FRAME_CUT:
        return min_int(height, 3);
    case FRAME_LONG:
        return 2 * height;
    case FRAME_EMPTY:
        return 0;
    default:
        return height;
    }
}

/* A line of one byte cannot be shorter, so that one is a byte too long. */
static int line_bytes(const Player *player) {
    int bytes = camera_line_bytes(player->camera), lines = player_lines(player);
    if (player->shape == FRAME_LONG_LINE && player->line == lines / 2)
        return 2 * bytes;
    if ((player->shape == FRAME_SHORT_LINE && player->line == lines / 2) ||
        (player->shape == FRAME_CUT && player->line == lines - 1))
        return bytes > 1 ? bytes - 1 : 2;
    return bytes;
}

int64_t player_frame_edges(const Camera *camera) {
    return (int64_t)camera->input.height * (camera_line_bytes(camera) + LINE_GAP) + 2 * LINE_GAP +
           VSYNC_EDGES;
}

static void set_pins(Player *player, bool vsync, bool href, const uint8_t *byte) {
    pin_set(player->vsync, vsync);
    pin_set(player->href, href);
    pin_set(player->data, byte ? *byte : bench_random(&player->seed) & 0xFF);
}

/* Each line has its gap before it. Bytes that have no place in a whole frame are noise. */
static void step_in_line(Player *player) {
    const Camera *camera = player->camera;
    int index = player->edge - (player->shape == FRAME_TIGHT ? TIGHT_LINE_GAP : LINE_GAP);
    bool has_place =
        index >= 0 && index < camera_line_bytes(camera) && player->line < camera->input.height;
    set_pins(player, false, index >= 0,
             has_place ? &player->bytes[player->line * camera_line_bytes(camera) + index] : NULL);
    player->edge++;
    if (index + 1 == line_bytes(player)) {
        player->line++;
        player->edge = 0;
    }
}

static void step_in_vsync(Player *player) {
    bool tight = player->shape == FRAME_TIGHT, cut = player->shape == FRAME_CUT;
    int index = player->edge++ - (tight || cut ? 0 : 2 * LINE_GAP);
    set_pins(player, index >= 0, cut, NULL);
    player->playing = index + 1 < (tight ? TIGHT_VSYNC_EDGES : VSYNC_EDGES);
}

void player_step(Player *player) {
    if (!player->playing)
        set_pins(player, false, false, NULL);
    else if (player->line < player_lines(player))
        step_in_line(player);
    else
        step_in_vsync(player);
}
