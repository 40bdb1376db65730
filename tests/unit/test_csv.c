#include "unit.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/files.h"
#include "numeric/csv.h"
#include "numeric/decimal.h"

/* The column's values, or the error. */
static const char *column_of(Arena *arena, Bytes file, const char *name) {
    CsvTable table;
    CsvError error;
    if (!csv_parse(arena, "a.csv", file, (TextList){&name, 1, 1}, &table, &error))
        return error.message;
    TextList values = {0};
    for (int row = 0; row < table.rows; row++)
        LIST_PUSH(arena, values, text_format(arena, "%.15g", table.columns[0][row]));
    return text_join(arena, values, " ");
}

static const char *volts(Arena *arena, const char *text) {
    return column_of(arena, bytes_of_text(text), "volts");
}

static void every_spelling_gives_the_same_numbers(void **state) {
    static const char *const files[] = {
        "t,volts\n0,-1.5\n1,2000\n",
        "\xEF\xBB\xBFvolts,t\r\n-1.5,0\r\n2e3,1",
        "t;volts\n0;-1,5\n1;2.000\n",
        "```csv\nt,volts\n0,-1.5\n1,2000\n```\n",
        "```\nvolts\n-1.5\n2000\n``` ",
        "t\tvolts\r0\t−1,5\r1\t2 000\r",
        "sep=|\nt|volts\n0|-1.5\n1|2'000\n",
        "t,volts\n0,\"-1.5\"\n1,\"2,000\"\n",
        "t,volts\n0,\"-1,5\"\n1,2000\n",
        "Scope export, in volts\n\nt,volts\n,\n0,-1.5\n\n1,2000\n,\n\n",
        "volts\nt,volts\n0,-1.5\n1,2000\n",
        "Source,volts\nPoints,2\n\nt,volts\n0,-1.5\n1,2000\n",
        "# volts\nt,volts\ns,V\n0,-1.5\n# pause\nt,volts\n1,2000\n",
        "X,volts,Start,Increment\nSequence,Volt,0,1e-6\n0,-1.5\n1,2000\n",
        "t,volts,\n0,-1.5,\n1,2000,,\n",
        "\"T\", \"Volts (V)\"\n 0 ,  -1.5 \n1,\t+2000.\n",
        "note,volts\n\"a,\"\"b\"\"\nc\",-1.5\n5\" disk,2000\n",
        "VOLTS,volts\n9,-1.5\n9,2000\n",
        "# t volts\n0   -1.5\n  1\t2000 \n",
        "volts\n-1,5\n2000\n",
        "date,volts\n########,-1.5\n# so far, so good\n########\n1/3/24,2000\n",
        "date volts\n1/2/24 -1.5\n######## 2000\n",
        "id,volts\n#1,-1.5\n#2,2000\n",
        "t,volts\n0,-1.5\n# a 5\" disk,\"open\n#1,7\n2,\"2000\"\n",
        "Time (s) Volts [V]\n0 -1.5\n1 2000\n",
        "Sample time   Volts (V)\n0   -1.5\n1   2000\n",
        "t volts (flag)\n0 -1.5 1\n1 2000 1\n",
    };
    for (int i = 0; i < COUNT_OF(files); i++)
        assert_string_equal(volts(*state, files[i]), "-1.5 2000");
    static const char utf16[] = "\xFF\xFEt\0\t\0v\0\n\0001\0\t\0007\0";
    assert_string_equal(column_of(*state, (Bytes){(const uint8_t *)utf16, sizeof utf16 - 1}, "v"),
                        "7");
    assert_string_equal(column_of(*state,
                                  bytes_of_text("t,SE\xD1"
                                                "AL\n0,7\n"),
                                  "señal"),
                        "7");
}

static void three_decimals_are_not_guessed_at(void **state) {
    assert_string_equal(volts(*state, "t,volts\n0,1.234\n"), "1.234");
    assert_string_equal(volts(*state, "t;volts\n0;1,234\n"), "1.234");
    assert_string_equal(volts(*state, "t;volts\n0.5;1.234\n"), "1.234");
    assert_string_equal(volts(*state, "t;volts\n0,5;1.234\n"), "1234");
    assert_string_equal(volts(*state, "host,volts\n192.168.100.200,1.234\n"), "1.234");
    assert_contains(volts(*state, "t;volts\n0;1.234\n"),
                    "line 2, column 'volts': '1.234' is ambig");
    assert_contains(volts(*state, "t\tvolts\n0\t1,234\n"), "'1,234' is ambiguous");
}

static void faults_name_their_place_and_cause(void **state) {
    static const char *const cases[][2] = {
        {"t,volts\n0,1\n\n1,n/a\n", "a.csv, line 4, column 'volts': 'n/a' is not a number"},
        {"volts\nNaN\n1\n", "line 2, column 'volts': 'NaN'"},
        {"volts\n1\n#N/A\n", "line 3, column 'volts': '#N/A'"},
        {"volts,t\n1,0\n#####,1\n", "line 3, column 'volts': '#####' is a number that did not fit"},
        {"volts\n1.5V\n1\n", "line 2, column 'volts': '1.5V'"},
        {"t,volts\n0,\n1,2\n", "line 2, column 'volts': the cell is empty"},
        {"t,volts\n0,1e999\n", "'1e999' is not a number"},
        {"t;volts\n0;1,5\n1;2.5\n", "has a decimal point, but line 2 has a decimal comma"},
        {"t,volts\n0,1,5\n", "line 2: the row has 3 cells, but the header on line 1 has 2"},
        {"t,volts\n0,1\n1,\"2\n", "line 3: a quote is not closed"},
        {"t,volts\n0,1\nTotal,1\n", "line 3, column 't': 'Total'"},
        {"Volts,VOLTS\n1,2\n", "could be column 1, 'Volts', or column 2, 'VOLTS'"},
        {"My scope\nt;volt\ns;V\n0;1\n", "did you mean 'volt'? Its columns are 't', 'volt'"},
        {"0,1\n1,2\n", "no header"},
        {"t,volts\n", "no rows"},
        {"", "a.csv is empty"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_contains(volts(*state, cases[i][0]), cases[i][1]);
}

static void limits_hold_with_any_line_end(void **state) {
    size_t size = 2 * ((size_t)CSV_MAX_LINES + 1);
    char *text = memset(NEW_ARRAY(*state, char, size + 1), '1', size);
    assert_contains(volts(*state, text), "a line longer than the limit of 1 MiB");
    for (size_t i = 1; i < size; i += 2)
        text[i] = i % 4 == 1 ? '\n' : '\r';
    assert_contains(volts(*state, text), "more than 10001000 lines");
}

static void columns_come_in_the_order_asked(void **state) {
    const char *names[] = {"b", "a", "b", "c"};
    Bytes file = bytes_of_text("a,b\n1,2\n");
    CsvTable table;
    CsvError error;
    assert_true(csv_parse(*state, "a.csv", file, (TextList){names, 3, 3}, &table, &error));
    assert_true(table.columns[0][0] == 2 && table.columns[1][0] == 1 && table.columns[2][0] == 2);
    assert_false(csv_parse(*state, "a.csv", file, (TextList){names, 4, 4}, &table, &error));
    assert_int_equal(error.missing, 3);
    assert_false(csv_read(*state, "absent.csv", (TextList){names, 1, 1}, &table, &error));
    assert_contains(error.message, "absent.csv");
}

static void assert_rounds_as_strtod(const char *text) {
    double value, wanted = strtod(text, NULL);
    assert_true(decimal_parse(text, strlen(text), '.', &value));
    assert_memory_equal(&value, &wanted, sizeof value);
}

static void decimals_are_correctly_rounded(void **state) {
    (void)state;
    static const char *const halfway[] = {"9007199254740993",
                                          "9007199254740993.0",
                                          "9007199254740993.001",
                                          "4503599627370497.5",
                                          "18446744073709551616",
                                          "1e23",
                                          "4.9e-324"};
    for (int i = 0; i < COUNT_OF(halfway); i++)
        assert_rounds_as_strtod(halfway[i]);
    uint64_t random = 1;
    for (int i = 0; i < 100000; i++) {
        char text[40];
        random = random * 6364136223846793005u + 1442695040888963407u;
        snprintf(text, sizeof text, "%llue%d", (unsigned long long)(random >> i % 23), i % 53 - 26);
        assert_rounds_as_strtod(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(every_spelling_gives_the_same_numbers),
        ARENA_TEST(three_decimals_are_not_guessed_at),
        ARENA_TEST(faults_name_their_place_and_cause),
        ARENA_TEST(limits_hold_with_any_line_end),
        ARENA_TEST(columns_come_in_the_order_asked),
        ARENA_TEST(decimals_are_correctly_rounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
