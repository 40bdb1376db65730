/* A store in the design, and in the model. */
#include "store/store.h"

#include "store/sram.h"

uint32_t *store_encode(Arena *arena, const Store *store, Image picture) {
    Image fitted = image_fit(arena, picture, store->size.width, store->size.height, store->fit,
                             store->resample);
    return image_store(arena, fitted, store->depth, &store->palette, store->dither);
}

uint32_t store_word(Arena *arena, const Store *store, Pixel color) {
    return *image_store(arena, (Image){1, 1, &color}, store->depth, &store->palette, DITHER_NONE);
}

const char *store_word_meaning(Arena *arena, const Store *store) {
    static const char *const names[CHANNELS] = {"red", "green", "blue"};
    if (!store->is_picture)
        return store->meaning;
    if (store->depth.kind != DEPTH_RGB)
        return store->depth.kind == DEPTH_GRAY ? "a grey level" : "an index into the palette";
    TextList fields = {0};
    for (int i = 0, end = store_bits(store); i < CHANNELS; end -= store->depth.bits[i++])
        if (store->depth.bits[i])
            LIST_PUSH(
                arena, fields,
                text_format(arena, "%s in %d:%d", names[i], end - 1, end - store->depth.bits[i]));
    return text_join(arena, fields, ", ");
}

void store_declare(Design *design, Layer *layer, Store *store) {
    layer->store = store;
    store->layer = layer;
    store->is_picture = depth_bits(store->depth) > 0;
    port_declare(design, store);
}

static bool prepare_picture(Design *design, Layer *layer) {
    Store *store = layer->store;
    Size size = store->size = layer->place.size = layer_size_or_screen(design, layer);
    store->cell = (Size){1, 1};
    if (store->depth.kind == DEPTH_PALETTE && !store->palette.count)
        return diag_error(design->diag, layer->node->at,
                          "this layer has no palette; use an RGB or grey depth");
    if (!store->words) {
        Arena *scratch = arena_new();
        store->words = image_store(design->arena, image_new(scratch, size.width, size.height),
                                   store->depth, &store->palette, DITHER_NONE);
        arena_free(scratch);
    }
    return true;
}

static size_t word_count(const Store *store) {
    return (size_t)store->size.width * (size_t)store->size.height;
}

void store_prepare(Design *design, Layer *layer) {
    Store *store = layer->store;
    if (store->is_picture && !prepare_picture(design, layer))
        return;
    Size size = store->size;
    store->stride = layout_stride(store->memory.layout, size.width);
    store->addressing =
        picture_addressing(size.width, size.height, store->memory.layout == LAYOUT_ALIGNED);
    if (!store->words) {
        uint32_t *blanks = NEW_ARRAY(design->arena, uint32_t, word_count(store));
        for (size_t i = 0; i < word_count(store); i++)
            blanks[i] = store->blank;
        store->words = blanks;
    }
    port_prepare(design, store);
    if (store_in_sram(store))
        sram_prepare(design, store);
}

Store *store_find(Design *design, const Part *part, const char *name, const char *hint) {
    TextList names = {0};
    Store *found = NULL;
    FOR_EACH (layer, design->layers) {
        if (!(*layer)->store || !(*layer)->store->is_open || !(*layer)->store->is_picture)
            continue;
        LIST_PUSH(design->arena, names, (*layer)->name);
        if (!name || text_equal_nocase(name, (*layer)->name))
            found = (*layer)->store;
    }
    if (!names.count)
        diag_error(design->diag, part->at,
                   "'%s' needs a layer to write to; add '- type: framebuffer' under 'layers'%s",
                   part->name, hint);
    else if (!found)
        diag_error(design->diag, option_at(part->node, "layer"),
                   "there is no framebuffer layer named '%.80s'%s", name,
                   option_hint(design->arena, name, names));
    else if (!name && names.count > 1)
        diag_error(design->diag, part->at, "there are %d framebuffers, so '%s' needs a 'layer': %s",
                   names.count, part->name, text_choices(design->arena, names));
    else
        return found;
    return NULL;
}

int store_add_writer(Design *design, Store *store, const char *name) {
    LIST_PUSH(design->arena, store->writers, name);
    return store->writers.count - 1;
}

int store_add_reader(Design *design, Store *store, const char *name) {
    LIST_PUSH(design->arena, store->readers, name);
    return store->readers.count - 1;
}

/* Each writer takes turns with all those before it together. An SRAM's readers come first. */
bool store_windows(Design *design, const Store *store, WriteWindows *windows) {
    *windows = (WriteWindows){WRITE_PORT_EVERY_CLOCK, WRITE_PORT_EVERY_CLOCK};
    if (store_in_sram(store) && !sram_windows(design, store, windows))
        return false;
    int clients = store->writers.count + (store_in_sram(store) && store->readers.count);
    for (int i = 1; i < clients; i++) {
        windows->each_line.write_clocks *= 2;
        windows->each_frame.write_clocks *= 2;
    }
    return true;
}

void store_connect(Design *design, Layer *layer) {
    WriteWindows windows;
    store_windows(design, layer->store, &windows);
}

uint32_t *store_words(Arena *arena, Scene *scene, const Store *store) {
    void **state = &scene->layer_states[store->layer->index];
    if (!*state) {
        size_t count = word_count(store), buffers = (size_t)store_buffers(store);
        uint32_t *words = *state = NEW_ARRAY(arena, uint32_t, buffers * count);
        for (size_t i = 0; i < buffers; i++)
            memcpy(words + i * count, store->words, count * sizeof *words);
    }
    return *state;
}

const uint32_t *store_shown_words(const Scene *scene, const Store *store) {
    const uint32_t *words = scene->layer_states[store->layer->index];
    return words ? words + (store->port.swap ? word_count(store) : 0) : store->words;
}

Pixel store_color(const Store *store, uint32_t word) {
    if (store->depth.kind != DEPTH_PALETTE)
        return color_fetch(word, store->depth);
    return word < (uint32_t)store->palette.count ? store->palette.colors[word] : pixel_gray(0);
}

void store_draw(const Layer *layer, const Scene *scene, Image picture) {
    const Store *store = layer->store;
    const uint32_t *words = store_shown_words(scene, store);
    for (size_t i = 0; i < image_area(picture); i++)
        picture.pixels[i] = store_color(store, words[i]);
    FOR_EACH (overlay, store->overlays)
        overlay->draw(overlay->part, scene, picture);
    scroll_picture(scene, store->scroll, picture);
}
