#include "play/play.h"

#include "base/files.h"
#include "os/os.h"
#include "play/view.h"
#include "play/window.h"

/* Function keys, which no input is given. */
typedef enum { PAUSE, STEP, RESET, SCREENSHOT, QUIT, COMMAND_COUNT } PlayCommand;
static const char *const COMMANDS[][2] = {{"f2", "pause"},    {"f3", "one frame"},
                                          {"f5", "reset"},    {"f12", "screenshot"},
                                          {"escape", "quit"}, {NULL, NULL}};

typedef struct {
    Run *run;
    Window *window;
    Controls controls;
    View view;
    bool paused, step_due, quit;
    double titled_at;
    int64_t titled_frames;
} Player;

Status play_headless(Run *run) {
    do {
        run_frame(run);
        if (!run->most_frames)
            run_keep_pace(run);
    } while (!run_is_over(run));
    return STATUS_OK;
}

static void save_screenshot(const Bench *bench) {
    Arena *arena = arena_new();
    const char *path, *error;
    int number = 0;
    do
        path = text_format(arena, "%s-%d.png", bench->design->name, ++number);
    while (file_exists(path));
    if (file_create(arena, path, image_encode_png(arena, bench->seen), &error))
        printf("saved %s\n", path);
    else
        diag_warning(bench->diag, NOWHERE, "%s", error);
    fflush(stdout);
    arena_free(arena);
}

static void update_title(Player *player) {
    const Bench *bench = player->run->bench;
    double now = os_now();
    Arena *arena = arena_new();
    const char *state = player->paused
                            ? "paused"
                            : text_format(arena, "%.0f of %.0f frames a second",
                                          (double)(player->run->frames - player->titled_frames) /
                                              (now - player->titled_at),
                                          bench->design->refresh_hz);
    window_set_title(player->window, text_format(arena, "%s (%s): %s", bench->design->name,
                                                 language_title(bench->request.language), state));
    player->titled_at = now;
    player->titled_frames = player->run->frames;
    arena_free(arena);
}

static void obey(Player *player, PlayCommand command) {
    if (command == PAUSE || command == STEP) {
        player->step_due = command == STEP;
        player->paused = player->step_due || !player->paused;
    } else if (command == RESET) {
        run_reset(player->run);
        player->step_due = true;
    } else if (command == SCREENSHOT) {
        save_screenshot(player->run->bench);
    } else {
        player->quit = true;
    }
}

/* It stops at a step, so that the keys after it find the frame that it brings. */
static void take_events(Player *player) {
    for (WindowEvent event; !player->step_due && window_poll(player->window, &event);) {
        bool down = event.kind == WINDOW_KEY_DOWN;
        player->quit |= event.kind == WINDOW_QUIT;
        controls_key(&player->controls, event.key, down);
        for (PlayCommand command = 0; command < COMMAND_COUNT; command++)
            if (down && text_equal(event.key, COMMANDS[command][0]))
                obey(player, command);
    }
}

static void play_frame(Player *player) {
    bool moves = !player->paused || player->step_due;
    player->step_due = false;
    if (moves) {
        controls_apply(&player->controls);
        run_frame(player->run);
    }
    view_draw(&player->view);
    window_show(player->window, player->view.canvas);
    if (os_now() - player->titled_at >= 1)
        update_title(player);
    if (moves)
        run_keep_pace(player->run);
    else
        run_rest(player->run);
}

Status play_in_window(Run *run) {
    Bench *bench = run->bench;
    Player player = {.run = run, .controls = controls_assign(bench)};
    player.view = view_new(&player.controls, COMMANDS);
    Status status =
        window_open(bench->arena, bench->diag, bench->design->name, player.view.canvas.width,
                    player.view.canvas.height, 0, &player.window);
    if (status != STATUS_OK)
        return status;
    run_start_timing(run);
    player.titled_at = run->started;
    do {
        play_frame(&player);
        take_events(&player);
    } while (!player.quit && !run_is_over(run));
    window_close(player.window);
    return STATUS_OK;
}
