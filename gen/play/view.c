#include "play/view.h"

#include <inttypes.h>

enum {
    FILLED_WIDTH = 640, /* a smaller picture is scaled up towards this size */
    FILLED_HEIGHT = 480,
    MARGIN = 6,
    CHARACTER_WIDTH = 6,
    LINE_HEIGHT = 16,
    ENTRY_GAP = 18,
    LED_SIDE = 12,
    LED_PITCH = 18,
};

static const Pixel BACKDROP = {{28, 30, 36}, 1}, KEY_CAP = {{70, 74, 86}, 1},
                   BRIGHT = {{240, 240, 240}, 1}, PLAIN = {{170, 174, 184}, 1},
                   LIT = {{80, 240, 96}, 1}, UNLIT = {{24, 60, 30}, 1};

/* Lays things out like words on a page. With a canvas of no height, it only measures. */
typedef struct {
    const View *view;
    Arena *arena;
    int x, y;
} Pen;

static void fill(Image canvas, Rect box, Pixel color) {
    for (int y = box.y; y < min_int(box.y + box.height, canvas.height); y++)
        for (int x = box.x; x < min_int(box.x + box.width, canvas.width); x++)
            *image_at(canvas, x, y) = color;
}

static int text_width(const char *text) {
    return (int)strlen(text) * CHARACTER_WIDTH;
}

static void write_text(Pen *pen, const char *text, Pixel color) {
    Font *font = pen->view->font;
    for (Glyph glyph; *text; pen->x += glyph.width) {
        font_glyph(font, utf8_next(&text), &glyph);
        for (int i = 0; i < glyph.width * font_height(font); i++)
            if (glyph.ink[i])
                fill(pen->view->canvas,
                     (Rect){pen->x + i % glyph.width, pen->y + i / glyph.width, 1, 1}, color);
    }
}

static void end_line(Pen *pen) {
    pen->y += pen->x > MARGIN ? LINE_HEIGHT : 0;
    pen->x = MARGIN;
}

static void write_entry(Pen *pen, const char *keys, const char *label, bool lit) {
    if (pen->x + text_width(keys) + MARGIN + text_width(label) > pen->view->canvas.width)
        end_line(pen);
    fill(pen->view->canvas, (Rect){pen->x - 2, pen->y - 1, text_width(keys) + 4, LINE_HEIGHT - 2},
         KEY_CAP);
    write_text(pen, keys, BRIGHT);
    pen->x += MARGIN;
    write_text(pen, label, lit ? LIT : PLAIN);
    pen->x += ENTRY_GAP;
}

/* Highest bit first, as the value is written. An entry keeps its width, whatever the value. */
static void write_control(Pen *pen, const Control *control) {
    const Controls *controls = pen->view->controls;
    const Signal *signal = control->signal;
    uint64_t value = controls->bench->driven[signal->index];
    TextList keys = {0};
    Buffer label = {.arena = pen->arena};
    buffer_format(&label, "%s%s", signal->name, signal->width > 1 ? " " : "");
    for (int bit = signal->width; bit--;) {
        if (control->contacts[bit].key)
            LIST_PUSH(pen->arena, keys, text_upper(pen->arena, control->contacts[bit].key));
        if (signal->width > 1 && origin_is_contact(signal->origin))
            buffer_add_byte(&label, value >> bit & 1 ? '1' : '0');
    }
    if (control->adjustable) {
        LIST_PUSH(pen->arena, keys, control == controls->chosen ? "- +" : "TAB");
        int digits = (int)strlen(text_format(pen->arena, "%" PRIu64, low_mask(signal->width)));
        buffer_format(&label, "%s= %-*" PRIu64, origin_is_contact(signal->origin) ? " " : "",
                      digits, value);
    }
    write_entry(pen, text_join(pen->arena, keys, " "), buffer_text(&label), value);
}

/* Rigs of one kind share their key. */
static void write_rig_keys(Pen *pen) {
    const Bench *bench = pen->view->controls->bench;
    FOR_EACH (rig, bench->rigs) {
        const Rig *first = bench->rigs.items;
        while (first->kind != rig->kind)
            first++;
        if (rig->kind->key && rig == first)
            write_entry(pen, text_upper(pen->arena, rig->kind->key), rig->kind->key_help, false);
    }
}

static void draw_leds(Pen *pen) {
    const Bench *bench = pen->view->controls->bench;
    const Port *port = design_port_on(bench->design, ON_LEDS);
    if (!port)
        return;
    Pin leds = bench_pin(bench, port->name);
    for (int bit = leds.width; bit--; pen->x += LED_PITCH)
        fill(pen->view->canvas, (Rect){pen->x, pen->y, LED_SIDE, LED_SIDE},
             pin_bit(leds, bit) ? LIT : UNLIT);
    write_text(pen, port->name, PLAIN);
    end_line(pen);
}

static void draw_panels(Pen *pen) {
    Bench *bench = pen->view->controls->bench;
    Image canvas = pen->view->canvas;
    FOR_EACH (rig, bench->rigs) {
        if (rig->kind->draw_panel && canvas.height)
            rig->kind->draw_panel(
                bench, rig->state,
                (Image){canvas.width, rig->kind->panel_height, image_at(canvas, 0, pen->y)});
        pen->y += rig->kind->panel_height;
    }
}

/* Returns the height of the whole canvas. */
static int draw_under_picture(const View *view) {
    Pen pen = {view, arena_new(), MARGIN, view->controls->bench->seen.height * view->scale};
    fill(view->canvas, (Rect){0, pen.y, view->canvas.width, view->canvas.height}, BACKDROP);
    draw_panels(&pen);
    pen.y += MARGIN;
    draw_leds(&pen);
    FOR_EACH (control, view->controls->list)
        write_control(&pen, control);
    write_rig_keys(&pen);
    end_line(&pen);
    for (int i = 0; view->commands[i][0]; i++)
        write_entry(&pen, text_upper(pen.arena, view->commands[i][0]), view->commands[i][1], false);
    end_line(&pen);
    arena_free(pen.arena);
    return pen.y + MARGIN / 2;
}

View view_new(const Controls *controls, const char *const (*commands)[2]) {
    Arena *arena = controls->bench->arena;
    Image seen = controls->bench->seen;
    View view = {controls,
                 commands,
                 font_builtin(arena, "6x12"),
                 max_int(1, min_int(FILLED_WIDTH / seen.width, FILLED_HEIGHT / seen.height)),
                 {.width = max_int(seen.width, FILLED_WIDTH)}};
    view.canvas = image_new(arena, view.canvas.width, draw_under_picture(&view));
    fill(view.canvas, (Rect){0, 0, view.canvas.width, view.canvas.height}, BACKDROP);
    return view;
}

static void draw_picture(const View *view) {
    Image seen = view->controls->bench->seen;
    int scale = view->scale, left = (view->canvas.width - seen.width * scale) / 2;
    for (int y = 0; y < seen.height * scale; y++) {
        const Pixel *from = image_at(seen, 0, y / scale);
        Pixel *to = image_at(view->canvas, left, y);
        if (scale == 1)
            memcpy(to, from, (size_t)seen.width * sizeof *to);
        else
            for (int x = 0; x < seen.width * scale; x++)
                to[x] = from[x / scale];
    }
}

void view_draw(View *view) {
    draw_picture(view);
    draw_under_picture(view);
}
