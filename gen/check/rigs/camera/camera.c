/* What is played into a camera layer: its picture in `sim`, and in `check` noise too, on a clock
 * that is slower, faster or stopped, with frames that are damaged in each way. */
#include "check/rigs/camera/player.h"
#include "check/spare.h"

/* What is on the pins has reached the memory or a flag after so many edges, and then clocks. */
enum { FLUSH_EDGES = 12, FLUSH_CLOCKS = 5 };
enum { SIM_FRAMES_A_SECOND = 10, MOST_ROUNDS = 3 };

/* The camera's clock over `clk`. None is a simple fraction, so the two take every phase. */
#define SLOW 0.871
#define FAST 4.637
#define VERY_SLOW 0.137
#define VERY_FAST 61.3

#define MOST_PATIENCE 0.5

/* One of the layer's signals, and what it should be once the edges and then the clocks are over. */
typedef struct {
    const Signal *signal;
    Pin pin;
    bool wanted;
    int edges, clocks;
} Flag;

typedef struct {
    const Layer *layer;
    const Camera *camera;
    Player player;
    const uint8_t *played;
    uint8_t *noise;
    Image stored;
    Flag locked, has_picture;
    bool repeats;    /* it plays the last frame again and again */
    bool has_synced; /* the design has had a vsync */
    bool is_spoilt;  /* the memory may differ from `stored` */
    int edges_to_flush;
    int64_t judged_at; /* the clock at which the last whole frame ended */
    int frames, damaged_frames;
} CameraRig;

static void expect(Flag *flag, bool wanted) {
    if (flag->wanted != wanted)
        *flag = (Flag){flag->signal, flag->pin, wanted, FLUSH_EDGES, FLUSH_CLOCKS};
}

static void follow(Bench *bench, Flag *flag, bool may_differ) {
    bool level = pin_get(flag->pin);
    bench->now[flag->signal->index] = level;
    if (flag->clocks)
        flag->clocks -= !flag->edges;
    else if (level != flag->wanted && !may_differ)
        bench_fail(bench, "%s is %d, but should be %d", flag->signal->name, level, flag->wanted);
}

static void set_speed(Bench *bench, const CameraRig *rig, double speed) {
    bench_set_clock(bench, rig->camera->clock, speed * bench->design->clock_hz);
}

static void *open_rig(Bench *bench, const void *owner) {
    const Layer *layer = owner;
    const Camera *camera = layer->settings;
    const CameraProbes *probes = plan_find_record(bench->plan, camera);
    Size size = layer->place.size;
    CameraRig *rig = NEW(bench->arena, CameraRig);
    *rig = (CameraRig){layer, camera, player_open(bench, layer), .repeats = !bench->checking};
    rig->played = camera_played_frame(bench->arena, camera);
    rig->noise = NEW_ARRAY(bench->arena, uint8_t, camera_frame_bytes(camera));
    rig->stored = image_new(bench->arena, size.width, size.height);
    rig->locked = (Flag){camera->locked, .pin = bench_pin(bench, probes->locked->name)};
    rig->has_picture =
        (Flag){camera->has_picture, .pin = bench_pin(bench, probes->has_picture->name)};
    bench->scene.layer_states[layer->index] = rig->stored.pixels;
    set_speed(bench, rig, bench->checking ? 0 : VERY_FAST);
    if (!bench->checking)
        player_start(&rig->player, rig->played, FRAME_EMPTY);
    return rig;
}

static double silence(const Bench *bench, const CameraRig *rig) {
    return (double)(bench->clock - rig->judged_at) / bench->design->clock_hz;
}

/* A frame is judged as the vsync after it rises. */
static void judge(Bench *bench, CameraRig *rig, bool was_in_vsync) {
    const Player *player = &rig->player;
    bool whole = rig->has_synced && frame_is_whole(player->shape);
    if (was_in_vsync)
        return;
    if (rig->has_synced && player->line >= rig->camera->input.height)
        expect(&rig->has_picture, true);
    if (!pin_get(player->vsync))
        return;
    rig->locked.wanted &= silence(bench, rig) < CAMERA_PATIENCE || !whole;
    expect(&rig->locked, whole);
    rig->has_synced = true;
    rig->judged_at = whole ? bench->clock : rig->judged_at;
}

/* In `sim`, the first picture arrives at once, and later ones cost little time. */
static void slow_down(Bench *bench, const CameraRig *rig) {
    if (rig->locked.wanted && !bench->checking)
        bench_set_clock(bench, rig->camera->clock,
                        SIM_FRAMES_A_SECOND * (double)player_frame_edges(rig->camera));
}

static void before_edge(Bench *bench, void *state, const Port *clock) {
    CameraRig *rig = state;
    Player *player = &rig->player;
    if (clock != rig->camera->clock)
        return;
    if (!player->playing && rig->repeats) {
        player_start(player, player->bytes, FRAME_WHOLE);
        slow_down(bench, rig);
    }
    bool was_playing = player->playing, was_in_vsync = pin_get(player->vsync);
    player_step(player);
    rig->locked.edges -= rig->locked.edges > 0;
    rig->has_picture.edges -= rig->has_picture.edges > 0;
    rig->edges_to_flush = was_playing ? FLUSH_EDGES : max_int(rig->edges_to_flush - 1, 0);
    if (was_playing)
        judge(bench, rig, was_in_vsync);
}

static void tick(Bench *bench, void *state) {
    CameraRig *rig = state;
    if (bench->in_reset || silence(bench, rig) >= MOST_PATIENCE)
        rig->locked.wanted = false;
    /* The design may know of damage before the frame is over. */
    bool is_damaged = rig->player.playing && !frame_is_whole(rig->player.shape);
    bool may_fall = rig->locked.wanted && (is_damaged || silence(bench, rig) >= CAMERA_PATIENCE);
    follow(bench, &rig->locked, may_fall);
    follow(bench, &rig->has_picture, false);
    if (rig->is_spoilt)
        bench_blur(bench);
}

static void run_to_rest(Bench *bench, CameraRig *rig) {
    while ((rig->player.playing || rig->edges_to_flush) && !bench->failed)
        bench_run(bench, 1);
    set_speed(bench, rig, 0);
    bench_run(bench, FLUSH_CLOCKS + 1);
}

/* The clock stops after it. */
static void play(Bench *bench, CameraRig *rig, const uint8_t *bytes, FrameShape shape,
                 double speed) {
    set_speed(bench, rig, speed);
    rig->is_spoilt |= shape != FRAME_EMPTY;
    rig->frames++;
    player_start(&rig->player, bytes, shape);
    run_to_rest(bench, rig);
    /* Whatever is past the end of a line or a frame is dropped. */
    if (!frame_is_whole(shape) && shape != FRAME_LONG_LINE && shape != FRAME_LONG)
        return;
    camera_store_frame(rig->camera, bytes, rig->stored);
    rig->is_spoilt = false;
}

static const uint8_t *fresh_noise(CameraRig *rig) {
    for (int i = 0; i < camera_frame_bytes(rig->camera); i++)
        rig->noise[i] = (uint8_t)bench_random(&rig->player.seed);
    return rig->noise;
}

/* The camera comes in the middle of a frame. Then it stops, and its picture must stay. */
static void prime(Bench *bench, void *state) {
    CameraRig *rig = state;
    play(bench, rig, rig->played, FRAME_CUT, FAST);
    play(bench, rig, rig->played, FRAME_WHOLE, FAST);
    bench_look(bench);
}

static void try_damage(Bench *bench, CameraRig *rig, FrameShape damage, double speed) {
    play(bench, rig, fresh_noise(rig), damage, FAST);
    rig->damaged_frames++;
    if (!rig->is_spoilt)
        bench_look(bench);
    play(bench, rig, fresh_noise(rig), rig->damaged_frames % 2 ? FRAME_WHOLE : FRAME_TIGHT, speed);
    bench_look(bench);
}

/* The camera goes on through a reset, and rewrites its picture while that shows. */
static void try_reset(Bench *bench, CameraRig *rig) {
    set_speed(bench, rig, SLOW);
    player_start(&rig->player, rig->noise, FRAME_WHOLE);
    bench_run(bench, camera_frame_bytes(rig->camera) / 2);
    bench_reset(bench, 1);
    rig->repeats = true;
    bench_look(bench);
    rig->repeats = false;
    run_to_rest(bench, rig);
}

static bool try_silence(Bench *bench, CameraRig *rig) {
    int64_t clocks = design_clocks(bench->design, MOST_PATIENCE) + FLUSH_CLOCKS;
    if (!spare_runs(bench, clocks, 1))
        return false;
    bench_run(bench, clocks);
    play(bench, rig, rig->noise, FRAME_WHOLE, FAST);
    return true;
}

static void exercise(Bench *bench, void *state) {
    static const double speeds[] = {VERY_FAST, VERY_SLOW, FAST, SLOW};
    enum { DAMAGES = FRAME_SHAPES - FRAME_SHORT };
    CameraRig *rig = state;
    int64_t clocks = 4 * player_frame_edges(rig->camera) + 3 * bench->frame_clocks;
    int spare = spare_runs(bench, clocks, MOST_ROUNDS * DAMAGES);
    try_damage(bench, rig, FRAME_CUT, SLOW);
    for (int i = 0; i < spare; i++)
        try_damage(bench, rig, FRAME_SHORT + i % DAMAGES, speeds[i % COUNT_OF(speeds)]);
    if (spare)
        try_reset(bench, rig);
    bool timed_out = try_silence(bench, rig);
    bench_remark(bench,
                 "played '%s' %d frames, %d of them damaged, on a clock that was slower, faster "
                 "and stopped%s",
                 rig->layer->name, rig->frames, rig->damaged_frames + 1,
                 timed_out ? "" : "; not for the 0.5 s that end its lock");
}

static void toggle_camera(Bench *bench, void *state) {
    (void)bench;
    CameraRig *rig = state;
    rig->repeats = !rig->repeats;
}

const RigKind camera_rig = {.open = open_rig,
                            .before_edge = before_edge,
                            .tick = tick,
                            .prime = prime,
                            .exercise = exercise,
                            .key = "f7",
                            .key_help = "stop or start the camera",
                            .press = toggle_camera};
