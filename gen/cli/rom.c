/* `rom`: one picture or font to one ROM file. */
#include "base/files.h"
#include "base/identifier.h"
#include "base/numbers.h"
#include "base/version.h"
#include "cli/job.h"
#include "emit/hdl.h"
#include "emit/rom_formats.h"
#include "font/font.h"
#include "kinds/layers/picture.h"

enum { FONT_CODES = 256, WIDEST_WORD = 32 };

typedef enum { AS_VERILOG, AS_VHDL, AS_MIF, AS_COE, AS_MEM, AS_HEX, AS_BIN } Format;

typedef struct {
    Format format;
    ColorDepth color_depth;
    Size size;
    FrameChoice frames;
    Fit fit;
    Resample resample;
    Dither dither;
    Layout layout;
    MemoryKind memory;
    const char *name;
    int font_size;

    const char *source; /* the picture or the font, as the user named it */
} Rom;

static const Flag flags[] = {
    {"output", 'o', "FILE", "the file to write; its extension picks the format"},
    {"format", 0, "F", "v, vhd, mif, coe, mem, hex or bin, whatever the extension"},
    {"color-depth", 0, "D", "rgbRGB, grayN or paletteN (default: rgb332)"},
    {"size", 0, "WxH", "resize the picture"},
    {"frames", 0, "F", "of an animated GIF: first, or all, one below the other"},
    {"fit", 0, "F", "contain (default), cover or stretch"},
    {"resample", 0, "R", "area (default) or nearest"},
    {"dither", 0, "D", "none (default), ordered or floyd-steinberg"},
    {"layout", 0, "L", "packed (default), or aligned: rows padded to a power of two"},
    {"preview", 0, "FILE.png", "also draw the picture as the ROM holds it"},
    {"font", 0, "FONT", "in place of IMAGE: 6x12, 8x16, or a BDF, PSF or TrueType file"},
    {"font-size", 0, "N", "a TrueType font's line height, in pixels (default: 16)"},
    {"memory", 0, "M", "for HDL: block (default), or lut: a case table"},
    {"name", 0, "N", "for HDL: the module's name (default: the file's stem)"},
    {0},
};

/* The flags are read as the spec's options of the same names are. */
static const Option options[] = {
    {OPTION_AS("--format", Rom, format, option_choice, ""),
     CHOICES("v", "vhd", "mif", "coe", "mem", "hex", "bin")},
    {OPTION_AS("--color-depth", Rom, color_depth, option_depth, ""), .fallback = "rgb332"},
    {OPTION_AS("--size", Rom, size, option_size, ""), .least = 1, .most = MAX_LAYER_SIDE,
     .form = "WxH, each from 1 to 16384"},
    {OPTION_AS("--frames", Rom, frames, option_choice, ""), CHOICES("first", "all")},
    {OPTION_AS("--fit", Rom, fit, option_choice, ""), FIT_CHOICES},
    {OPTION_AS("--resample", Rom, resample, option_choice, ""), RESAMPLE_CHOICES},
    {OPTION_AS("--dither", Rom, dither, option_choice, ""), DITHER_CHOICES},
    {OPTION_AS("--layout", Rom, layout, option_choice, ""), LAYOUT_CHOICES},
    {OPTION_AS("--memory", Rom, memory, option_choice, ""), CHOICES("block", "lut")},
    {OPTION_AS("--name", Rom, name, option_name, "")},
    {OPTION_AS("--font-size", Rom, font_size, option_int, ""), .fallback = "16",
     .least = FONT_MIN_PIXEL_HEIGHT, .most = FONT_MAX_HEIGHT},
};

static const char *format_name(const Invocation *invocation, const char *path) {
    const char *name = flag_value_or(invocation, "format", path_extension(path));
    return text_equal_nocase(name, "verilog") ? "v"
           : text_equal_nocase(name, "vhdl")  ? "vhd"
                                              : name;
}

static bool read_flags(const Invocation *invocation, const char *path, Rom *rom) {
    Reader reader = {.arena = invocation->arena, .diag = invocation->diag};
    for (const Option *option = options; option < options + COUNT_OF(options); option++) {
        const char *text =
            option == options
                ? format_name(invocation, path)
                : flag_value_or(invocation, option->name + strlen("--"), option->fallback);
        if (text && !option_read_value(&reader, option, node_scalar(reader.arena, text, NOWHERE),
                                       (char *)rom + option->offset)) {
            if (option == options && !flag_value(invocation, "format"))
                diag_note(reader.diag, NOWHERE,
                          "without --format, the extension of '%s' picks the format", path);
            return false;
        }
    }
    return true;
}

/* It must not hide a name that the module uses. */
static const char *module_name(const Invocation *invocation, const char *wish) {
    static const char *const inside[] = {"clk",     "addr", "data",      "words",
                                         "words_t", "rtl",  "rom_style", "romstyle"};
    const char *name = identifier_from(invocation->arena, wish, "rom");
    for (int i = 0; i < COUNT_OF(inside); i++)
        if (text_equal_nocase(name, inside[i]))
            name = text_format(invocation->arena, "%s_rom", name);
    if (!text_equal(name, wish))
        diag_note(invocation->diag, NOWHERE, "'%s' cannot name the module, so it is '%s'", wish,
                  name);
    return name;
}

/* NULL for a format with no comments. Xilinx's tools allow none in a .mem file. */
static const char *comment_mark(Format format) {
    return format == AS_MIF ? "--" : format == AS_COE ? ";" : NULL;
}

static Bytes with_comments(Arena *arena, Format format, TextList lines, Bytes content) {
    if (!comment_mark(format))
        return content;
    Buffer out = {.arena = arena};
    FOR_EACH (line, lines)
        buffer_format(&out, "%s %s\n", comment_mark(format), *line);
    buffer_append(&out, content.data, content.size);
    return buffer_bytes(&out);
}

static Bytes encode(const Invocation *invocation, const Rom *rom, const char *name,
                    const char *about, RomData data) {
    static Bytes (*const data_formats[])(Arena *, RomData) = {[AS_MIF] = rom_format_mif,
                                                              [AS_COE] = rom_format_coe,
                                                              [AS_MEM] = rom_format_mem,
                                                              [AS_HEX] = rom_format_hex,
                                                              [AS_BIN] = rom_format_bin};
    Arena *arena = invocation->arena;
    TextList header = text_split(arena, about, "\n");
    LIST_PUSH(arena, header,
              text_format(arena, "Generated by vgagen " VGAGEN_VERSION " from %s.",
                          text_for_comment(arena, path_name(rom->source), 60)));
    if (data_formats[rom->format])
        return with_comments(arena, rom->format, header, data_formats[rom->format](arena, data));
    /* VHDL has no positional aggregate of one word. */
    uint32_t pair[2] = {data.words[0], 0};
    MemoryShape shape = {.kind = rom->memory, .bits = data.bits};
    MemoryModule module = {
        .name = module_name(invocation, name), .shape = &shape, .standalone = true};
    LIST_PUSH(arena, module.banks,
              (Bank){0, max_int(data.count, 2), data.count > 1 ? data.words : pair});
    module.header = header;
    return bytes_of_text(hdl_memory(arena, &module, rom->format == AS_VHDL ? VHDL : VERILOG));
}

static Status write_rom(const Invocation *invocation, const Rom *rom, const char *path,
                        const char *name, const char *about, RomData data) {
    TextList sources = {0};
    LIST_PUSH(invocation->arena, sources, rom->source);
    Status status =
        write_result(invocation, path, encode(invocation, rom, name, about, data), sources);
    if (status != STATUS_OK)
        return status;
    diag_note(invocation->diag, NOWHERE, "wrote %s: %d words of %d bits", path, data.count,
              data.bits);
    if (rom->format > AS_VHDL && !comment_mark(rom->format))
        diag_note(invocation->diag, NOWHERE, "%s",
                  text_replace(invocation->arena, about, "\n", " "));
    return status;
}

static Status write_palette(const Invocation *invocation, const Rom *rom, const char *path,
                            const Palette *palette) {
    Arena *arena = invocation->arena;
    uint32_t words[COUNT_OF(palette->colors)] = {0};
    for (int i = 0; i < palette->count; i++)
        words[i] = pixel_pack(palette->colors[i]);
    const char *extension = path_extension(path);
    const char *file = text_format(arena, "%s_palette%s%s", path_stem(arena, path),
                                   *extension ? "." : "", extension);
    return write_rom(invocation, rom, path_join(arena, path_folder(arena, path), file),
                     text_format(arena, "%s_palette", rom->name),
                     "A palette: red, green and blue, 8 bits each, with red highest.",
                     (RomData){words, 1 << depth_bits(rom->color_depth), 24});
}

static Status write_preview(const Invocation *invocation, const Rom *rom, const char *rom_path,
                            Image image) {
    TextList kept = {0};
    LIST_PUSH(invocation->arena, kept, rom->source);
    const char *path = flag_value(invocation, "preview");
    if (os_is_same_file(path, rom_path))
        return run_error(invocation, "'%s' is the ROM file; give --preview another name", path);
    warn_of_extension(invocation, "preview", "PNG", ".png");
    return write_result(invocation, path, image_encode_png(invocation->arena, image), kept);
}

static const char *describe_picture(Arena *arena, const Rom *rom, Size size, int count) {
    const char *depth = depth_name(arena, rom->color_depth);
    int stride = layout_stride(rom->layout, size.width);
    const char *word = depth_layout(arena, rom->color_depth);
    if (count == 1)
        return text_format(arena,
                           "A picture of %dx%d in %s. The address is y * %d + x.\nA word has %s.",
                           size.width, size.height, depth, stride, word);
    return text_format(
        arena,
        "%d frames of %dx%d in %s. The address is (frame * %d + y) * %d + x.\nA word has %s.",
        count, size.width, size.height, depth, size.height, stride, word);
}

static Status write_picture(const Invocation *invocation, const Rom *rom, const char *path) {
    Arena *arena = invocation->arena;
    const char *error;
    Frames frames;
    if (!frames_load(arena, rom->source, rom->frames, &frames, &error))
        return run_error(invocation, "%s", error);
    if (frames.count > 1 && !flag_value(invocation, "frames"))
        diag_warning(
            invocation->diag, NOWHERE,
            "%s is an animation, and only the first of its %d frames is used; --frames all "
            "takes every one, as 'frames: all' does in a spec",
            path_name(rom->source), frames.count);
    int count = rom->frames == ALL_FRAMES ? frames.count : 1;
    Size size =
        rom->size.width ? rom->size : (Size){frames.image.width, frames.image.height / count};
    if ((int64_t)size.width * size.height * count > MAX_LAYER_PIXELS)
        return run_error(invocation,
                         "a ROM of %dx%d is past the limit of %d pixels; shrink it with --size",
                         size.width, size.height * count, MAX_LAYER_PIXELS);
    Image image = image_fit_grid(arena, frames.image, 1, count, size.width, size.height, rom->fit,
                                 rom->resample);
    image = image_flatten(arena, image);
    bool has_palette = rom->color_depth.kind == DEPTH_PALETTE;
    Palette palette = has_palette ? palette_compute(image, 1 << depth_bits(rom->color_depth),
                                                    FULL_DEPTH, rom->dither)
                                  : (Palette){0};
    uint32_t *stored = image_store(arena, image, rom->color_depth, &palette, rom->dither);
    const uint32_t *words = layout_rows(arena, rom->layout, stored, image.width, image.height);
    RomData data = {words, layout_stride(rom->layout, image.width) * image.height,
                    depth_bits(rom->color_depth)};
    Status status = write_rom(invocation, rom, path, rom->name,
                              describe_picture(arena, rom, size, count), data);
    if (status == STATUS_OK && has_palette)
        status = write_palette(invocation, rom, path, &palette);
    if (status != STATUS_OK || !flag_value(invocation, "preview"))
        return status;
    return write_preview(
        invocation, rom, path,
        image_fetch(arena, stored, image.width, image.height, rom->color_depth, &palette));
}

/* NULL after an error. */
static Font *open_font(const Invocation *invocation, const Rom *rom) {
    Arena *arena = invocation->arena;
    const char *error;
    Font *font = font_builtin(arena, text_lower(arena, rom->source));
    if (!font && !(font = font_load(arena, rom->source, rom->font_size, &error)))
        run_error(invocation, "%s%s", error,
                  file_exists(rom->source)
                      ? ""
                      : text_format(arena, "; name a font file, or the built-in %s",
                                    text_choices(arena, font_builtin_names(arena))));
    if (font && !font_is_outline(font) && flag_value(invocation, "font-size"))
        diag_warning(invocation->diag, NOWHERE,
                     "this font has a fixed size, so --font-size does nothing");
    int better = font ? font_better_height(font) : 0;
    if (better)
        diag_note(invocation->diag, NOWHERE,
                  "this font is drawn in pixels, which come out uneven at this size; it is exact "
                  "with --font-size %d",
                  better);
    return font;
}

static uint32_t glyph_row(Glyph glyph, int row, int word_bits) {
    uint32_t word = 0;
    for (int x = 0; x < glyph.width; x++)
        word |= (uint32_t)glyph.ink[row * glyph.width + x] << (word_bits - 1 - x);
    return word;
}

static void warn_of_code_page(const Invocation *invocation, const Font *font) {
    const char *page = font_code_page(font).name;
    if (page)
        diag_warning(invocation->diag, NOWHERE,
                     "the font is in %s, but the ROM is in Latin-1, and lacks the font's other "
                     "glyphs; to keep the font's own codes, set its CHARSET_REGISTRY to "
                     "\"ISO10646\" and its CHARSET_ENCODING to \"1\"",
                     page);
}

static Status write_font(const Invocation *invocation, const Rom *rom, const char *path) {
    Arena *arena = invocation->arena;
    Font *font = open_font(invocation, rom);
    if (!font)
        return STATUS_FAILED;
    const char *cut = font_find_cut(arena, font, FONT_CODES);
    if (cut)
        diag_warning(invocation->diag, NOWHERE, "%s", cut);
    Glyph glyphs[FONT_CODES];
    int width = 0, height = font_height(font);
    for (int code = 0; code < FONT_CODES; code++) {
        if (!font_glyph(font, (uint32_t)code, &glyphs[code]))
            glyphs[code].width = 0;
        width = max_int(width, glyphs[code].width);
    }
    if (!width)
        return run_error(invocation, "'%s' has no glyph for any of the codes 0 to 255",
                         rom->source);
    if (width > WIDEST_WORD)
        return run_error(
            invocation, "the font is %d pixels wide, but a word has at most %d bits; %s", width,
            WIDEST_WORD,
            font_is_outline(font) ? "give a smaller --font-size" : "use a narrower one");
    warn_of_code_page(invocation, font);
    uint32_t *words = NEW_ARRAY(arena, uint32_t, FONT_CODES * height);
    for (int address = 0; address < FONT_CODES * height; address++)
        words[address] = glyph_row(glyphs[address / height], address % height, width);
    const char *about = text_format(arena,
                                    "A font of %dx%d, in Latin-1. The address is code * %d + row; "
                                    "the leftmost pixel is highest.",
                                    width, height, height);
    return write_rom(invocation, rom, path, rom->name, about,
                     (RomData){words, FONT_CODES * height, width});
}

static Status check_source(const Invocation *invocation) {
    static const char *const for_pictures[] = {"color-depth", "size",   "frames", "fit",
                                               "resample",    "dither", "layout", "preview"};
    bool is_font = flag_value(invocation, "font") != NULL;
    if (is_font == (invocation->operand != NULL))
        return usage_error(invocation, is_font ? "give IMAGE or --font, not both"
                                               : "IMAGE is missing, or --font");
    for (int i = 0; i < COUNT_OF(for_pictures) && is_font; i++)
        if (flag_value(invocation, for_pictures[i]))
            return usage_error(invocation, "--%s is for a picture, not a font", for_pictures[i]);
    if (!is_font && flag_value(invocation, "font-size"))
        return usage_error(invocation, "--font-size is for a font, not a picture");
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    const char *path = flag_value(invocation, "output");
    Status status = check_source(invocation);
    if (status != STATUS_OK)
        return status;
    if (!path)
        return usage_error(invocation, "name the file to write with -o, as in -o picture.mem");
    Rom rom = {.name = path_stem(invocation->arena, path),
               .source = flag_value_or(invocation, "font", invocation->operand)};
    if (!read_flags(invocation, path, &rom))
        return STATUS_USAGE;
    return (invocation->operand ? write_picture : write_font)(invocation, &rom, path);
}

const Command rom_command = {"rom", "[IMAGE]", "Convert one picture, or a font, to one ROM file.",
                             flags, false,     .run = run};
