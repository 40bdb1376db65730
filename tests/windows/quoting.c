/* Every short word of the awkward letters goes into a command line, which Windows splits again. */
#include "os/windows/win32.h"

#include <shellapi.h>

static const char *const LETTERS[] = {"\\", "\"", " ", "ñ"};
enum { LONGEST = 5 };

int main(void) {
    Arena *arena = arena_new();
    TextList words = {0};
    LIST_PUSH(arena, words, "tool");
    LIST_PUSH(arena, words, "");
    for (int i = 1, length = 0; length < LONGEST; length++)
        for (int end = words.count; i < end; i++)
            for (int letter = 0; letter < COUNT_OF(LETTERS); letter++) {
                const char *longer = text_format(arena, "%s%s", words.items[i], LETTERS[letter]);
                LIST_PUSH(arena, words, longer);
            }
    int count, same = 0;
    wchar_t **split = CommandLineToArgvW(command_line_of(arena, words), &count);
    for (int i = 1; i < count && count == words.count; i++)
        same += text_equal(from_wide(arena, split[i]), words.items[i]);
    printf("%d words came back\n", same);
    return 0;
}
