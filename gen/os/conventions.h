/* How a system spells things, for the portable code. */
#pragma once

#include <stdbool.h>

#ifdef __wasi__
#define OS_IS_BROWSER true
#else
#define OS_IS_BROWSER false
#endif

#ifdef _WIN32

#define OS_IS_WINDOWS true
#define OS_SEPARATORS "/\\"
#define OS_NEVER_IN_NAMES "\\:*?\"<>|"
#define OS_TEMPORARY_VARIABLE "TMP"
#define OS_EXAMPLE_PORT "COM3"
/* The default GNU linker exports nothing once a header exports one name. A library that is whole
 * in itself does not pick up the older C++ runtime of some other program on the PATH. */
#define OS_LIBRARY_FLAGS "-shared", "-static", "-Wl,--export-all-symbols"

#else

#define OS_IS_WINDOWS false
#define OS_SEPARATORS "/"
#define OS_NEVER_IN_NAMES ""
#define OS_TEMPORARY_VARIABLE "TMPDIR"
#define OS_EXAMPLE_PORT "/dev/ttyUSB0"
#define OS_LIBRARY_FLAGS "-shared"

#endif
