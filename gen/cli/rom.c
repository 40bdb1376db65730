/* `rom`: one picture to one ROM file. */
#include "base/files.h"
#include "base/identifier.h"
#include "base/numbers.h"
#include "base/version.h"
#include "cli/job.h"
#include "emit/hdl.h"
#include "emit/rom_formats.h"
#include "kinds/layers/picture.h"

typedef enum { AS_VERILOG, AS_VHDL, AS_MIF, AS_COE, AS_MEM, AS_HEX, AS_BIN } Format;

typedef struct {
    Format format;
    ColorDepth color_depth;
    Size size;
    Fit fit;
    Resample resample;
    Dither dither;
    Layout layout;
    MemoryKind memory;
    const char *name;
} Rom;

static const Flag flags[] = {
    {"output", 'o', "FILE", "the file to write; its extension picks the format"},
    {"format", 0, "F", "v, vhd, mif, coe, mem, hex or bin, whatever the extension"},
    {"color-depth", 0, "D", "rgbRGB, grayN or paletteN (default: rgb332)"},
    {"size", 0, "WxH", "resize the picture"},
    {"fit", 0, "F", "contain (default), cover or stretch"},
    {"resample", 0, "R", "area (default) or nearest"},
    {"dither", 0, "D", "none (default), ordered or floyd-steinberg"},
    {"layout", 0, "L", "packed (default), or aligned: rows padded to a power of two"},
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
    {OPTION_AS("--fit", Rom, fit, option_choice, ""), FIT_CHOICES},
    {OPTION_AS("--resample", Rom, resample, option_choice, ""), RESAMPLE_CHOICES},
    {OPTION_AS("--dither", Rom, dither, option_choice, ""), DITHER_CHOICES},
    {OPTION_AS("--layout", Rom, layout, option_choice, ""), LAYOUT_CHOICES},
    {OPTION_AS("--memory", Rom, memory, option_choice, ""), CHOICES("block", "lut")},
    {OPTION_AS("--name", Rom, name, option_name, "")},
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

static Bytes encode(const Invocation *invocation, const Rom *rom, const char *name,
                    const char *about, RomData data) {
    static Bytes (*const data_formats[])(Arena *, RomData) = {[AS_MIF] = rom_format_mif,
                                                              [AS_COE] = rom_format_coe,
                                                              [AS_MEM] = rom_format_mem,
                                                              [AS_HEX] = rom_format_hex,
                                                              [AS_BIN] = rom_format_bin};
    Arena *arena = invocation->arena;
    if (data_formats[rom->format])
        return data_formats[rom->format](arena, data);
    /* VHDL has no positional aggregate of one word. */
    uint32_t pair[2] = {data.words[0], 0};
    MemoryShape shape = {.kind = rom->memory, .bits = data.bits};
    MemoryModule module = {
        .name = module_name(invocation, name), .shape = &shape, .standalone = true};
    LIST_PUSH(arena, module.banks,
              (Bank){0, max_int(data.count, 2), data.count > 1 ? data.words : pair});
    LIST_PUSH(arena, module.header, about);
    LIST_PUSH(arena, module.header,
              text_format(arena, "Generated by vgagen " VGAGEN_VERSION " from %s.",
                          text_for_comment(arena, path_name(invocation->operand), 60)));
    return bytes_of_text(hdl_memory(arena, &module, rom->format == AS_VHDL ? VHDL : VERILOG));
}

static Status write_rom(const Invocation *invocation, const Rom *rom, const char *path,
                        const char *name, const char *about, RomData data) {
    TextList sources = {0};
    LIST_PUSH(invocation->arena, sources, invocation->operand);
    Status status =
        write_result(invocation, path, encode(invocation, rom, name, about, data), sources);
    if (status == STATUS_OK)
        diag_note(invocation->diag, NOWHERE, "wrote %s: %d words of %d bits", path, data.count,
                  data.bits);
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

static Status run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *path = flag_value(invocation, "output"), *error;
    if (!path)
        return usage_error(invocation, "name the file to write with -o, as in -o picture.mem");
    Rom rom = {.name = path_stem(arena, path)};
    Image image;
    if (!read_flags(invocation, path, &rom))
        return STATUS_USAGE;
    if (!image_load(arena, invocation->operand, &image, &error))
        return run_error(invocation, "%s", error);
    Size size = rom.size.width ? rom.size : (Size){image.width, image.height};
    int stride = layout_stride(rom.layout, size.width);
    if ((int64_t)size.width * size.height > MAX_LAYER_PIXELS)
        return run_error(invocation,
                         "a ROM of %dx%d is past the limit of %d pixels; shrink it with --size",
                         size.width, size.height, MAX_LAYER_PIXELS);
    image = image_fit(arena, image, size.width, size.height, rom.fit, rom.resample);
    image = image_flatten(arena, image);
    bool has_palette = rom.color_depth.kind == DEPTH_PALETTE;
    Palette palette = has_palette ? palette_compute(arena, image, 1 << depth_bits(rom.color_depth))
                                  : (Palette){0};
    const uint32_t *words = layout_rows(
        arena, rom.layout, image_store(arena, image, rom.color_depth, &palette, rom.dither),
        size.width, size.height);
    const char *about =
        text_format(arena, "A picture of %dx%d in %s. The address is y * %d + x.", size.width,
                    size.height, depth_name(arena, rom.color_depth), stride);
    Status status = write_rom(invocation, &rom, path, rom.name, about,
                              (RomData){words, stride * size.height, depth_bits(rom.color_depth)});
    return status == STATUS_OK && has_palette ? write_palette(invocation, &rom, path, &palette)
                                              : status;
}

const Command rom_command = {"rom", "IMAGE", "Convert one picture to one ROM file.",
                             flags, false,   run};
