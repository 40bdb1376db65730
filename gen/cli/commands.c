/* All that may follow `vgagen`, for main() and the completions. */
#include "cli/command.h"

const Flag version_flag = {"version", 0, NULL, "show the version"};

const Command *const commands[] = {
    &check_command, &lint_command,   &preview_command, &sim_command,
    &rom_command,   &core_command,   &send_command,    &init_command,
    &modes_command, &boards_command, &schema_command,  &complete_command,
    NULL,
};
