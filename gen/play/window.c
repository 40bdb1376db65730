#include "play/window.h"

#if __has_include(<SDL2/SDL.h>)

#define SDL_DISABLE_IMMINTRIN_H
#include <SDL2/SDL.h>
#include <ctype.h>

#include "base/numbers.h"
#include "base/process.h"

/* A window of the automatic size takes at most this share of the screen. */
enum { SCREEN_PERCENT = 80 };

// clang-format off
#define SDL_FUNCTIONS(X) \
    X(CreateRGBSurfaceWithFormatFrom) X(CreateWindow) X(DestroyWindow) X(FillRect) X(FreeSurface) \
    X(GetCurrentVideoDriver) X(GetDisplayUsableBounds) X(GetError) X(GetKeyName) \
    X(GetWindowSurface) X(Init) X(PollEvent) X(Quit) X(SetHint) \
    X(SetWindowTitle) X(StopTextInput) X(UpdateWindowSurface) X(UpperBlitScaled)
// clang-format on

struct Window {
#define MEMBER(name) __typeof__(SDL_##name) *(name);
    SDL_FUNCTIONS(MEMBER)
#undef MEMBER
    SDL_Window *frame;
    SDL_Surface *picture; /* in the usual format of screens, from which SDL scales fastest */
    uint32_t *pixels;
};

static bool load_library(Arena *arena, Window *window) {
    const char *error;
    OsLibrary *library = os_load_library(arena, OS_SDL_LIBRARY, &error);
    bool whole = library;
#define BIND(name)                                                                                 \
    whole = whole &&                                                                               \
            (window->name = (__typeof__(window->name))os_library_function(library, "SDL_" #name));
    SDL_FUNCTIONS(BIND)
#undef BIND
    return whole;
}

/* With no display, SDL falls back on drivers that show nothing, unless one was asked for. */
static bool start_video(const Window *window) {
    window->SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    window->SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    if (window->Init(SDL_INIT_VIDEO) != 0)
        return false;
    const char *driver = window->GetCurrentVideoDriver();
    /* X11 takes pixels directly; by way of OpenGL they would cost more where that is emulated. */
    if (text_equal(driver, "x11"))
        window->SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    return os_variable("SDL_VIDEODRIVER") ||
           !(text_equal(driver, "offscreen") || text_equal(driver, "dummy"));
}

static int largest_scale(int width, int height, int room_across, int room_down) {
    return max_int(1, min_int(room_across / width, room_down / height));
}

static bool create(Arena *arena, Window *window, const char *title, int width, int height,
                   int scale) {
    SDL_Rect screen = {0};
    window->GetDisplayUsableBounds(0, &screen);
    if (scale <= 0)
        scale = largest_scale(width, height, screen.w * SCREEN_PERCENT / 100,
                              screen.h * SCREEN_PERCENT / 100);
    window->frame = window->CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                         width * scale, height * scale, SDL_WINDOW_RESIZABLE);
    if (!window->frame || !window->GetWindowSurface(window->frame))
        return false;
    window->StopTextInput();
    window->pixels = NEW_ARRAY(arena, uint32_t, width * height);
    window->picture = window->CreateRGBSurfaceWithFormatFrom(window->pixels, width, height, 32,
                                                             4 * width, SDL_PIXELFORMAT_RGB888);
    return window->picture;
}

Status window_open(Arena *arena, Diag *diag, const char *title, int width, int height, int scale,
                   Window **window) {
    Window *made = *window = NEW(arena, Window);
    if (!load_library(arena, made)) {
        diag_error(diag, NOWHERE, "a window needs SDL2; %s; or use --headless",
                   process_how_to_install(arena, "SDL2"));
        return STATUS_TOOL_MISSING;
    }
    if (!start_video(made))
        diag_error(diag, NOWHERE, "there is no display for a window; use --headless");
    else if (!create(arena, made, title, width, height, scale))
        diag_error(diag, NOWHERE, "cannot open a window: %s; use --headless", made->GetError());
    else
        return STATUS_OK;
    window_close(made);
    return STATUS_FAILED;
}

/* Centred, at the largest whole scale. A window that is too small gets a shrunken picture. */
static SDL_Rect place_in(const SDL_Surface *screen, int width, int height) {
    int scale = largest_scale(width, height, screen->w, screen->h);
    SDL_Rect place = {.w = width * scale, .h = height * scale};
    if (place.w > screen->w || place.h > screen->h) {
        place.w = min_int(screen->w, width * screen->h / height);
        place.h = min_int(screen->h, height * screen->w / width);
    }
    place.x = (screen->w - place.w) / 2;
    place.y = (screen->h - place.h) / 2;
    return place;
}

void window_show(Window *window, Image picture) {
    if (picture.width != window->picture->w || picture.height != window->picture->h)
        internal_error("the picture does not have the window's size");
    SDL_Surface *screen = window->GetWindowSurface(window->frame);
    if (!screen)
        return;
    for (int i = 0; i < picture.width * picture.height; i++) {
        const uint8_t *channel = picture.pixels[i].channel;
        window->pixels[i] = (uint32_t)(channel[RED] << 16 | channel[GREEN] << 8 | channel[BLUE]);
    }
    SDL_Rect place = place_in(screen, picture.width, picture.height);
    if (place.w < screen->w || place.h < screen->h)
        window->FillRect(screen, NULL, 0);
    window->UpperBlitScaled(window->picture, NULL, screen, &place);
    window->UpdateWindowSurface(window->frame);
}

void window_set_title(Window *window, const char *title) {
    window->SetWindowTitle(window->frame, title);
}

bool window_poll(Window *window, WindowEvent *event) {
    for (SDL_Event got; window->PollEvent(&got);) {
        *event = (WindowEvent){.kind = WINDOW_QUIT};
        if (got.type == SDL_QUIT)
            return true;
        if ((got.type != SDL_KEYDOWN && got.type != SDL_KEYUP) || got.key.repeat)
            continue;
        event->kind = got.type == SDL_KEYDOWN ? WINDOW_KEY_DOWN : WINDOW_KEY_UP;
        const char *name = window->GetKeyName(got.key.keysym.sym);
        for (size_t i = 0; name[i] && i + 1 < sizeof event->key; i++)
            event->key[i] = (char)tolower((unsigned char)name[i]);
        return true;
    }
    return false;
}

void window_close(Window *window) {
    window->FreeSurface(window->picture);
    if (window->frame)
        window->DestroyWindow(window->frame);
    window->Quit();
}

#else

Status window_open(Arena *arena, Diag *diag, const char *title, int width, int height, int scale,
                   Window **window) {
    (void)arena, (void)title, (void)width, (void)height, (void)scale, (void)window;
    diag_error(diag, NOWHERE,
               "this vgagen was built without SDL2, so it has no window; install libsdl2-dev and "
               "run 'make clean all', or use --headless");
    return STATUS_TOOL_MISSING;
}

/* No window can exist, so these are never called. */

void window_show(Window *window, Image picture) {
    (void)window, (void)picture;
}

void window_set_title(Window *window, const char *title) {
    (void)window, (void)title;
}

bool window_poll(Window *window, WindowEvent *event) {
    (void)window, (void)event;
    return false;
}

void window_close(Window *window) {
    (void)window;
}

#endif
