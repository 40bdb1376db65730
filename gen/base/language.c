#include "base/language.h"

#include "base/files.h"

Language path_language(const char *path) {
    const char *extension = path_extension(path);
    if (text_equal_nocase(extension, "v") || text_equal_nocase(extension, "sv"))
        return VERILOG;
    return text_equal_nocase(extension, "vhd") || text_equal_nocase(extension, "vhdl") ? VHDL
                                                                                       : LANGUAGES;
}
