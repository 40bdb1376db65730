/* The include and data files that the user's sources name. */
#pragma once

#include "design/design.h"
#include "design/user/outline.h"

/* Puts each where the source looks for it, whether or not the spec lists it. Gives an outline for
 * each source in turn, which takes in the files that it includes. */
Outline *named_files_gather(Design *design);

/* The file that `path` means in the Verilog at `from`; NULL if it cannot be read. */
const Source *named_files_include(Design *design, const Source *from, const char *path);

/* With no text if the file is binary. */
const Source *user_file_source(Arena *arena, const UserFile *file);
Tokens user_file_tokens(Arena *arena, const UserFile *file);
/* Such a name goes into file lists, Makefiles and project files, not all of which can quote. */
bool file_name_is_plain(const char *name);
enum { USER_FILE_MAX_BYTES = 16 << 20 };
