/* The user's files, for user/ itself. */
#pragma once

#include "kinds/user/module.h"

/* Reads a file that the spec lists, and adds it to the design's. False after an error. */
bool user_file_add(Design *design, Language language, UserPath path, UserFile *file);
