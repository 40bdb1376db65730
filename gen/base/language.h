/* The two hardware description languages. */
#pragma once

typedef enum { VERILOG, VHDL, LANGUAGES } Language;

/* By its extension; LANGUAGES for a file that is no source. */
Language path_language(const char *path);

static inline const char *language_folder(Language language) {
    return language == VERILOG ? "verilog" : "vhdl";
}

static inline const char *language_title(Language language) {
    return language == VERILOG ? "Verilog" : "VHDL";
}

static inline const char *language_extension(Language language) {
    return language == VERILOG ? "v" : "vhd";
}
