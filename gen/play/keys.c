/* Which key stands for which input. */
#include <ctype.h>

#include "play/controls.h"

typedef enum { UP, DOWN, LEFT, RIGHT, WAYS } Way;
enum { ARROWS, WASD, PADS = 3 };

static const char *const WAY_WORDS[WAYS][3] = {{"up", "btnu", "north"},
                                               {"down", "btnd", "south"},
                                               {"left", "btnl", "west"},
                                               {"right", "btnr", "east"}};
static const char *const PAD_KEYS[PADS][WAYS] = {
    {"up", "down", "left", "right"}, {"w", "s", "a", "d"}, {"i", "k", "j", "l"}};
#define BUTTON_KEYS "space return z x c v b n m a s d f g h j k l"
#define SWITCH_KEYS "0 1 2 3 4 5 6 7 8 9 q w e r t y u i o p"

/* A button named for a direction; the rest of its name tells the players apart. */
typedef struct {
    Contact *contact;
    Way way;
    const char *player;
} Steering;

static const char *find_word(const char *name, const char *word) {
    for (const char *at = name; (at = strstr(at, word)); at++)
        if ((at == name || !isalpha((unsigned char)at[-1])) &&
            !isalpha((unsigned char)at[strlen(word)]))
            return at;
    return NULL;
}

/* Up and down come first, as in left_up the side is the player. */
static bool read_steering(Arena *arena, Control *control, Steering *steering) {
    if (control->signal->origin != FROM_BUTTON || control->signal->width > 1)
        return false;
    const char *name = text_lower(arena, control->signal->name);
    for (Way way = UP; way < WAYS; way++) {
        for (int i = 0; i < COUNT_OF(WAY_WORDS[way]); i++) {
            const char *word = WAY_WORDS[way][i], *at = find_word(name, word);
            if (!at)
                continue;
            *steering =
                (Steering){control->contacts, way,
                           text_format(arena, "%.*s%s", (int)(at - name), name, at + strlen(word))};
            return true;
        }
    }
    return false;
}

static bool is_taken(const Controls *controls, const char *key) {
    FOR_EACH (control, controls->list)
        for (int bit = 0; bit < control->signal->width; bit++)
            if (control->contacts[bit].key && text_equal(control->contacts[bit].key, key))
                return true;
    return false;
}

/* The player's own pad, else a free one, else PADS. A player on the left sits at WASD. */
static int pad_of(const char *players[PADS], const char *player) {
    for (int pad = 0; pad < PADS; pad++)
        if (players[pad] && text_equal(players[pad], player))
            return pad;
    int pad = find_word(player, "left") ? WASD : ARROWS;
    while (pad < PADS && players[pad])
        pad++;
    if (pad < PADS)
        players[pad] = player;
    return pad;
}

static void assign_pads(Controls *controls) {
    const char *players[PADS] = {0};
    FOR_EACH (control, controls->list) {
        Steering steering;
        if (!read_steering(controls->bench->arena, control, &steering))
            continue;
        int pad = pad_of(players, steering.player);
        if (pad < PADS && !is_taken(controls, PAD_KEYS[pad][steering.way]))
            steering.contact->key = PAD_KEYS[pad][steering.way];
    }
}

static const char *first_free(const Controls *controls, const char *keys) {
    TextList choices = text_split(controls->bench->arena, keys, " ");
    FOR_EACH (key, choices)
        if (!is_taken(controls, *key))
            return *key;
    return NULL;
}

static void assign_rest(const Controls *controls, Control *control) {
    const Signal *signal = control->signal;
    bool is_button = signal->origin == FROM_BUTTON;
    control->adjustable = !is_button && signal->width > 1;
    if (control->adjustable && !origin_is_contact(signal->origin))
        return;
    for (int bit = 0; bit < signal->width; bit++) {
        Contact *contact = &control->contacts[bit];
        if (!contact->key)
            contact->key = first_free(controls, is_button ? BUTTON_KEYS : SWITCH_KEYS);
        contact->down = controls->bench->driven[signal->index] >> bit & 1;
        control->adjustable |= !contact->key;
    }
}

Controls controls_assign(Bench *bench) {
    Controls controls = {.bench = bench};
    FOR_EACH (signal, bench->design->signals)
        if ((*signal)->origin != FROM_DESIGN)
            LIST_PUSH(bench->arena, controls.list, (Control){.signal = *signal});
    assign_pads(&controls);
    FOR_EACH (control, controls.list) {
        assign_rest(&controls, control);
        if (control->adjustable && !controls.chosen)
            controls.chosen = control;
    }
    return controls;
}
