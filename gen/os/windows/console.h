/* The build puts this before every file. The C runtime would show UTF-8 in the console's code page,
 * and has no line buffering; these take text to a console as UTF-16, and flush anywhere else. */
#pragma once

#include <stdio.h>

int console_put(const char *text, FILE *stream);
__attribute__((format(__MINGW_PRINTF_FORMAT, 2, 3))) int console_print(FILE *stream,
                                                                       const char *format, ...);

#define fputs(text, stream) console_put(text, stream)
#define fprintf(...) console_print(__VA_ARGS__)
#define printf(...) console_print(stdout, __VA_ARGS__)
