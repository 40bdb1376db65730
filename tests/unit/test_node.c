#include "unit.h"

#include "base/files.h"
#include "capture.h"
#include "os/os.h"
#include "spec/node.h"

typedef struct {
    const char *input, *expected;
} Example;

static void print_node(Buffer *out, Node *node) {
    if (node->kind == NODE_SCALAR) {
        buffer_add(out, node->comment_follows ? "~#" : node->null ? "~" : node->text);
        return;
    }
    buffer_add(out, node->kind == NODE_MAP ? "{" : "[");
    FOR_EACH (item, node->items) {
        buffer_add(out, item == node->items.items ? "" : " ");
        print_node(out, *item);
    }
    FOR_EACH (entry, node->entries) {
        buffer_format(out, "%s%s=", entry == node->entries.items ? "" : " ", entry->key->text);
        print_node(out, entry->value);
    }
    buffer_add(out, node->kind == NODE_MAP ? "}" : "]");
}

/* The messages, then the tree if there is one. */
static const char *outcome(Arena *arena, Capture *capture, Node *root) {
    assert_int_equal(capture->diag.errors, root ? 0 : 1);
    Buffer out = {.arena = arena};
    buffer_add(&out, capture_end(arena, capture));
    if (root)
        print_node(&out, root);
    return buffer_text(&out);
}

static const char *loaded(Arena *arena, const char *text) {
    Capture capture;
    Source source = {"s.yaml", text};
    return outcome(arena, &capture, node_load_text(arena, capture_start(&capture), &source));
}

static void reads_yaml_and_json(void **state) {
    static const Example examples[] = {
        {"", "{}"},
        {"# nothing\n---\n", "{}"},
        {"%YAML 1.1\n---\na: 1\n...\n---\n", "{a=1}"},
        {"a: [1, {b: ~}]\nc: 'null'\nd: !!str null\n", "{a=[1 {b=~}] c=null d=null}"},
        {"é: #ff0000\nb:\n# far\nc:\n  - #fff\n", "{é=~# b=~ c=[~#]}"},
        {"{\n\t\"a\":1,\n\t\"b\": [\n\t\ttrue\n\t]\n}\n", "{a=1 b=[true]}"},
        {"{\"a\": \"\\ud83d\\ude00 \\\\ud83d\\/\"}", "{a=\U0001F600 \\ud83d/}"},
        {"a: &x [1]\nb: *x\nc: &x 2\nd: *x\n", "{a=[1] b=[1] c=2 d=2}"},
        {"a: &a {x: 1, color: 2}\nb: {w: 0, <<: *a, colour: 3}",
         "{a={x=1 color=2} b={w=0 x=1 colour=3}}"},
        {"<<: [{x: 1}, {x: 2, y: 2}]\n'<<x': 1", "{x=1 y=2 <<x=1}"},
        {"a: sw[3:1]\nb: [sw(3:1)]\nc: 25\u00a0MHz", "{a=sw[3:1] b=[sw(3:1)] c=25\u00a0MHz}"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++)
        assert_string_equal(loaded(*state, examples[i].input), examples[i].expected);
}

static void names_the_slip_and_its_place(void **state) {
    static const Example examples[] = {
        {"a: 1\nb: 2\na: 3\n", "3:1: error: 'a' is given twice, on lines 1 and 3"},
        {"a: &x [*x]\n", "1:8: error: the alias '*x' is inside the value"},
        {"```yaml\na: 1\n```\n", "1:1: error: this is a Markdown code fence"},
        {"Try this:\n\n```\na: 1\n```\n", "3:1: error: this is a Markdown code fence"},
        {"a: *x\n", "1:4: error: unknown alias '*x'"},
        {"a: 1\n---\nb: 2\n", "2:1: error: a second document"},
        {"a:\n\tb: 1\n", "2:1: error: YAML does not allow a tab in indentation"},
        {"a:\n  - b: 1\n\tc: 2\n", "3:1: error: YAML does not allow a tab in indentation"},
        {"a: {when: sw[0]}\n", "1:11: error: inside { } or [ ], YAML needs quotes around sw[0]; "
                               "write \"sw[0]\" or sw(0)"},
        {"a: [\"x[1]\",\n  g.sw[3:1], 2]\n",
         "2:3: error: inside { } or [ ], YAML needs quotes around g.sw[3:1]"},
        {"a:\n- {color: #ff0000}\n- {b: 1}\n",
         "2:11: error: '#' starts a comment; put the colour in quotes: \"#ff0000\""},
        {"a: [#f00, #0f0]\nb: 1\n", "1:5: error: '#' starts a comment"},
        {"text: {n} points\n", "1:7: error: text that starts with '{' needs quotes"},
        {"a: {n} points\n", "1:8: error: text that starts with '{' needs quotes"},
        {"text: {n:x}\n", "1:7: error: text that starts with '{' needs quotes"},
        {"text: {{n}}\n", "1:8: error: a key cannot be a list or a map"},
        {"a: “b: c”\n", "1:4: error: curly quotes"},
        {"a: “b”\n", "1:4: warning: curly quotes"},
        {"a:1\n\nb: 2\n", "1:1: error: a space is missing after the colon; write 'a: ...'"},
        {"a: 1\nbb:2\nc: 3\n", "2:1: error: a space is missing after the colon"},
        {"a: {type:rect}\n", "1:5: error: a space is missing after the colon"},
        {"a: {at:[1, 2]}\n", "1:5: error: a space is missing after the colon"},
        {"a:\n  - type:rect\n", "2:5: warning: a space is missing after the colon"},
        {"timing:640x480\n", "1:1: warning: a space is missing after the colon"},
        {"a:\n  -type: rect\n", "2:3: error: a space is missing after the dash; write '- type'"},
        {"a:\n\u00a0\u00a0b: 1\n", "2:1: error: this is a non-breaking or wide space (U+00A0)"},
        {"a: 1\nb:\u00a02\n", "2:3: error: this is a non-breaking or wide space"},
        {"a\u200bb: 1\n", "1:1: error: there is an invisible character (U+200B)"},
        {"a: \"b\\0\"\n", "1:4: error: text cannot hold a NUL"},
        {"a: é\x1b\n", "1:5: error: unprintable character U+001B"},
        {"a: \"C:\\Users\\me\"\n", "1:9: error: a backslash in double quotes"},
        {"a: Score: 5\n", "1:9: error: a second ':' on this line"},
        {"a: 1\n  b: 2\n", "2:4: error: this key is indented more"},
        {"a:\n    b: 1\n  c: 2\n", "3:3: error: this line does not line up"},
        {"a: 1\nb = 2\n", "2:1: error: expected 'key: value'"},
        {"polarity: -\n", "1:11: error: a list starts on a line of its own"},
        {"when: !key\n", "1:7: error: YAML reads '!key' as a tag"},
        {"a: @b\n", "1:4: error: text that starts with any of"},
        {"a: \"b\nc: 1\n", "1:4: error: this quote is never closed"},
        {"a: \"800x600\" 40.0\n", "1:14: error: text goes on after its closing quote"},
        {"a: [1, 2\nb: 1\n", "1:4: error: this '[' is not closed"},
        {"a: 1\nlayers: [\n", "2:9: error: this '[' is not closed"},
        {"a: [1]]\n", "1:7: error: this ']' closes nothing"},
        {"a: 1\n// note\nb: 1\n", "2:1: error: a comment starts with '#'"},
        {"<<: 1\n", "1:1: error: '<<' takes a map"},
        {"%TAG ! x\n---\n", "1:1: error: %TAG directives are not supported"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++)
        assert_contains(loaded(*state, examples[i].input), examples[i].expected);
}

/* Each line gets its number, and the next. */
static const char *repeated(Arena *arena, const char *start, const char *line, int count) {
    Buffer out = {.arena = arena};
    buffer_add(&out, start);
    char text[64];
    for (int i = 0; i < count; i++) {
        snprintf(text, sizeof text, line, i + 1, i, i);
        buffer_add(&out, text);
    }
    return buffer_text(&out);
}

static void holds_its_limits(void **state) {
    assert_contains(loaded(*state, repeated(*state, "", "[", 200000)),
                    "1:65: error: lists and maps are nested too deeply");
    assert_contains(loaded(*state, repeated(*state, "- &a0 1\n", "- &a%d [*a%d]\n", 70)),
                    "65:9: error: lists and maps are nested too deeply");
    assert_contains(loaded(*state, repeated(*state, "- &a0 1\n", "- &a%d [*a%d, *a%d]\n", 40)),
                    "error: too many values");
    const char *long_text = repeated(*state, "- &a ", "0123456789", 10000);
    assert_contains(loaded(*state, repeated(*state, long_text, "\n- *a", 200)),
                    "error: aliases expand to more than the limit of 16 MiB");
    assert_contains(loaded(*state, repeated(*state, "", "k%d: &a%d\n", 50000)), " k50000=~}");
}

static const char *loaded_file(Arena *arena, const char *bytes, size_t size) {
    Scratch scratch;
    assert_true(scratch_open(arena, &(Diag){0}, &scratch));
    const char *error, *path = path_join(arena, scratch.path, "s.yaml");
    assert_true(file_create(arena, path, (Bytes){(const uint8_t *)bytes, size}, &error));
    Capture capture;
    Node *root = node_load_file(arena, capture_start(&capture), path);
    scratch_close(&scratch);
    return outcome(arena, &capture, root);
}

static void reads_files_in_any_encoding(void **state) {
    assert_string_equal(loaded_file(*state, "\xEF\xBB\xBFx: 1\r\ny: 2\r\n", 15), "{x=1 y=2}");
    assert_string_equal(loaded_file(*state, "\xFF\xFEx\0:\0 \0\xF1\0", 10), "{x=ñ}");
    const char *guessed = loaded_file(*state, "x: \xF1", 4);
    assert_contains(guessed, "1:4: warning: this file is not UTF-8");
    assert_contains(guessed, "{x=ñ}");
    assert_contains(loaded_file(*state, "PNG\0\0", 5), "1:1: error: this is not a text file");
    size_t size = NODE_MAX_FILE_BYTES + 1;
    assert_contains(loaded_file(*state, arena_alloc(*state, size, 1), size), "limit of 4 MiB");
}

static void sets_values(void **state) {
    static const struct {
        const char *spec, *assignment, *expected;
    } examples[] = {
        {"", "timing=800x600@60", "{timing=800x600@60}"},
        {"", "timing=\"a\" 40 800", "{timing=\"a\" 40 800}"},
        {"", "background=#ff0000", "{background=#ff0000}"},
        {"", "layers.0.at=[1,2]", "{layers=[{at=[1 2]}]}"},
        {"", "text={n} a=b: c", "{text={n} a=b: c}"},
        {"", "text=' a'", "{text= a}"},
        {"a: 1", "a=", "{a=~}"},
        {"l: [{a: 1}]", "l[0].when=sw[0]", "{l=[{a=1 when=sw[0]}]}"},
        {"l: [1]", "l.1=2", "{l=[1 2]}"},
        {"Colour-Depth: 3", "color_depth=8", "{Colour-Depth=8}"},
        {"{a: 1, A: 2}", "A=3", "{a=1 A=3}"},
        {"a: &x {k: 1}\nb: *x", "b.k=2", "{a={k=1} b={k=2}}"},
        {"memory: lut", "memory.layout=aligned", "{memory={=lut layout=aligned}}"},
        {"p: [sobel]", "p.0.sobel.when=k", "{p=[{sobel={when=k}}]}"},
        {"p: [threshold: 90]", "p.0.threshold.when=k", "{p=[{threshold={=90 when=k}}]}"},
        {"lut: [1, 2]", "lut.when=k", "{lut={=[1 2] when=k}}"},
        {"l: [1]", "l.2=1", "--set l.2=1: error: 'l' has 1 item, counted from 0; index 1 adds one"},
        {"layers: []", "layers.scale=2", "error: 'layers' is a list; name an item by its index"},
        {"at: center", "at.0=1", "error: 'at' is not a list, so it has no item 0"},
        {"", "at=[sw[0],1]", "--set at=[sw[0],1]: error: inside { } or [ ]"},
        {"", "scale", "error: '=' is missing"},
        {"", "a..b=1", "error: a key is missing"},
    };
    for (int i = 0; i < COUNT_OF(examples); i++) {
        Capture capture;
        Diag *diag = capture_start(&capture);
        Source source = {"s.yaml", examples[i].spec};
        Node *root = node_load_text(*state, diag, &source);
        bool done = node_set(*state, diag, root, examples[i].assignment);
        assert_contains(outcome(*state, &capture, done ? root : NULL), examples[i].expected);
    }
}

static void matches_keys_by_meaning(void **state) {
    assert_true(key_means("Colour Depth", "color_depth"));
    assert_true(key_means("GREYscale", "grayscale"));
    assert_true(key_means("Type", "kind") && key_means("kind", "type"));
    assert_false(key_means("color", "color_depth") || key_means("types", "kinds"));
    assert_string_equal(key_canonical(*state, "Grey-Colour"), "gray_color");
    assert_null(node_entry(NULL, "a"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(reads_yaml_and_json), ARENA_TEST(names_the_slip_and_its_place),
        ARENA_TEST(holds_its_limits),    ARENA_TEST(reads_files_in_any_encoding),
        ARENA_TEST(sets_values),         ARENA_TEST(matches_keys_by_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
