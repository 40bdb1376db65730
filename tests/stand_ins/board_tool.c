/* Stands in for any tool of a board's project. It adds its name and arguments to calls.txt, fails
 * if FAILING names it, and writes the file BITSTREAM if PACKER does. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int is_named_by(const char *variable, const char *name) {
    const char *value = getenv(variable);
    return value && strcmp(value, name) == 0;
}

int main(int count, char **words) {
    char *name = words[0];
    name[strcspn(name, ".")] = '\0';
    FILE *calls = fopen("calls.txt", "ab");
    if (!calls)
        return 2;
    for (int i = 0; i < count; i++)
        fprintf(calls, "%s%c", words[i], i + 1 < count ? '\t' : '\n');
    fclose(calls);
    if (is_named_by("FAILING", name))
        return -1; /* as after a crash, which `if errorlevel 1` would miss */
    const char *bitstream = getenv("BITSTREAM");
    FILE *file = bitstream && is_named_by("PACKER", name) ? fopen(bitstream, "wb") : NULL;
    return file ? fclose(file) : 0;
}
