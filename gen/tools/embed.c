/* Build step: prints the named files as the C table behind base/embedded.h. */
#include <stdio.h>

static int print_bytes(int number, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) {
        perror(path);
        return 1;
    }
    printf("static const unsigned char file%d[] = {", number);
    for (int byte, count = 0; (byte = getc(file)) != EOF; count++)
        printf("%s%d,", count % 32 ? "" : "\n", byte);
    printf("0};\n");
    return fclose(file) != 0;
}

int main(int argc, char **argv) {
    printf("#include \"base/embedded.h\"\n");
    for (int i = 1; i < argc; i++)
        if (print_bytes(i, argv[i]))
            return 1;
    printf("const EmbeddedFile embedded_files[] = {\n");
    for (int i = 1; i < argc; i++)
        printf("{\"%s\", (const char *)file%d, sizeof file%d - 1},\n", argv[i], i, i);
    printf("{0}};\n");
    return fflush(stdout) != 0;
}
