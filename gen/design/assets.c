#include "design/assets.h"

/* Past this, pictures that wait for a later layer are dropped, and read again then. */
enum { MOST_WAITING_PIXELS = 64 << 20 };

typedef struct {
    const char *path, *error;
    FrameChoice choice;
    int frames;    /* in the file */
    Image image;   /* keeps its size when the pixels are dropped */
    Arena *arena;  /* of the pixels, unless they are dropped or lasting */
    int uses_left; /* of those that the spec names */
} Picture;

typedef struct {
    const char *name, *error;
    bool is_builtin;
    Font *font;
} NamedFont;

struct Pictures {
    Arena *arena;
    LIST(Picture *) known;
};

struct Assets {
    const Design *design;
    Pictures *pictures;
    LIST(NamedFont) fonts;
};

Pictures *pictures_open(Arena *arena) {
    Pictures *pictures = NEW(arena, Pictures);
    pictures->arena = arena;
    return pictures;
}

Assets *assets_open(const Design *design) {
    Assets *assets = NEW(design->arena, Assets);
    assets->design = design;
    assets->pictures =
        design->shared_pictures ? design->shared_pictures : pictures_open(design->arena);
    return assets;
}

static void drop_pixels(Picture *picture) {
    if (!picture->arena)
        return;
    arena_free(picture->arena);
    picture->arena = NULL;
    picture->image.pixels = NULL;
}

void pictures_close(Pictures *pictures) {
    FOR_EACH (picture, pictures->known)
        drop_pixels(*picture);
}

void assets_close(Assets *assets) {
    if (!assets->design->shared_pictures)
        pictures_close(assets->pictures);
}

static Picture *find_picture(Assets *assets, const char *path, FrameChoice choice) {
    FOR_EACH (picture, assets->pictures->known)
        if (text_equal((*picture)->path, path) && (*picture)->choice == choice)
            return *picture;
    const Design *design = assets->design;
    Arena *arena = assets->pictures->arena;
    Picture *picture = NEW(arena, Picture);
    picture->path = text_copy(arena, path, strlen(path));
    picture->choice = choice;
    FOR_EACH (file, design->reader.files)
        picture->uses_left += text_equal(*file, path);
    LIST_PUSH(arena, assets->pictures->known, picture);
    return picture;
}

static void make_room(Assets *assets) {
    size_t waiting = 0;
    FOR_EACH (item, assets->pictures->known) {
        Picture *picture = *item;
        size_t pixels = picture->arena ? image_area(picture->image) : 0;
        bool is_wanted = picture->uses_left > 0 || assets->design->shared_pictures;
        if (is_wanted && waiting + pixels <= MOST_WAITING_PIXELS)
            waiting += pixels;
        else
            drop_pixels(picture);
    }
}

static void load(Assets *assets, Picture *picture) {
    if (picture->image.pixels || picture->error)
        return;
    make_room(assets);
    picture->arena = arena_new();
    const char *error;
    Frames frames;
    if (frames_load(picture->arena, picture->path, picture->choice, &frames, &error)) {
        picture->image = frames.image;
        picture->frames = frames.count;
        return;
    }
    picture->error = text_copy(assets->pictures->arena, error, strlen(error));
    drop_pixels(picture);
}

static bool hand_over(const Picture *picture, Frames *frames, const char **error) {
    *frames = (Frames){picture->image, picture->frames};
    *error = picture->error;
    return !picture->error;
}

bool assets_picture(Assets *assets, const char *path, FrameChoice choice, Frames *frames,
                    const char **error) {
    Picture *picture = find_picture(assets, path, choice);
    load(assets, picture);
    picture->uses_left--;
    return hand_over(picture, frames, error);
}

bool assets_lasting_picture(Assets *assets, const char *path, Frames *frames, const char **error) {
    Picture *picture = find_picture(assets, path, FIRST_FRAME);
    load(assets, picture);
    if (picture->arena) {
        Pixel *copy = arena_copy(assets->pictures->arena, picture->image.pixels,
                                 image_area(picture->image) * sizeof(Pixel));
        drop_pixels(picture);
        picture->image.pixels = copy;
    }
    return hand_over(picture, frames, error);
}

bool assets_picture_size(Assets *assets, const char *path, Frames *frames, const char **error) {
    Picture *picture = find_picture(assets, path, FIRST_FRAME);
    if (!picture->image.width)
        load(assets, picture);
    return hand_over(picture, frames, error);
}

Font *assets_font(Assets *assets, const char *path, int pixel_height, const char **error) {
    Arena *arena = assets->design->arena;
    NamedFont wanted = {.name = path};
    const Font *other_height = NULL;
    FOR_EACH (known, assets->fonts) {
        if (known->is_builtin || !text_equal(known->name, path))
            continue;
        *error = known->error;
        if (!known->font || !font_is_outline(known->font) ||
            font_height(known->font) == pixel_height)
            return known->font;
        other_height = known->font;
    }
    wanted.font = other_height ? font_resized(other_height, pixel_height)
                               : font_load(arena, path, pixel_height, &wanted.error);
    LIST_PUSH(arena, assets->fonts, wanted);
    *error = wanted.error;
    return wanted.font;
}

Font *assets_builtin_font(Assets *assets, const char *name) {
    Arena *arena = assets->design->arena;
    FOR_EACH (known, assets->fonts)
        if (known->is_builtin && text_equal(known->name, name))
            return known->font;
    NamedFont wanted = {.name = name, .is_builtin = true, .font = font_builtin(arena, name)};
    LIST_PUSH(arena, assets->fonts, wanted);
    return wanted.font;
}
