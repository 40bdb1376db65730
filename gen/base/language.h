/* The two hardware description languages. */
#pragma once

typedef enum { VERILOG, VHDL, LANGUAGES } Language;

static inline const char *language_folder(Language language) {
    return language == VERILOG ? "verilog" : "vhdl";
}

static inline const char *language_title(Language language) {
    return language == VERILOG ? "Verilog" : "VHDL";
}

static inline const char *language_extension(Language language) {
    return language == VERILOG ? "v" : "vhd";
}
