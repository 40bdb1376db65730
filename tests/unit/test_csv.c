#include "unit.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/files.h"
#include "csv/csv.h"
#include "numeric/decimal.h"

/* The column's values, or the error. */
static const char *column_of(Arena *arena, Bytes file, const char *name) {
    CsvTable table;
    CsvError error;
    if (!csv_parse(arena, "a.csv", file, (TextList){&name, 1, 1}, &table, &error))
        return error.message;
    TextList values = {0};
    for (int row = table.spans[0].first; row < table.spans[0].end; row++)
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

#define TEKTRONIX                                                                                  \
    "Record Length,3.0e+00,,-0.1,7.0,,Record Length,3.0e+00,,-0.1,1.0,\n"                          \
    "Source,CH1,,0.0,8.0,,Source,CH2,,0.0,2.0,\n,,,0.1,9.0,,,,,0.1,3.0,\n"
#define SETTINGS                                                                                   \
    "Points =,3,\nChannel,CH 1,CH 2\nProbe =,2,1\nInverted,NO,NO\nTime (s),Level (V),Level (V)\n"  \
    "0,7,1\n1,8,2\n2,9,3\n"

static void instruments_and_simulators_give_their_samples(void **state) {
    static const char *const cases[][2] = {
        {TEKTRONIX, "CH2"},
        {TEKTRONIX, "11"},
        {"\"Record Length\",3,\"Points\",0,1\n\"Sample Interval\",5,s,5,2\n\"\",,,10,3\n", "5"},
        {SETTINGS, "CH 2"},
        {SETTINGS, "3"},
        {"Channel,A\nProbe:,10\n0,1\n1,2\n2,3\n", "A"},
        {"Record Length,Analog:3\nSource,CH1\nScale,2\nSecond,Volt\n0,1\n1,2\n2,3\n", "CH1"},
        {"Segments,1\nGain,1\nScale,5\nTime,Ampl\n1,5\n2,5\n3,5\n", "1"},
        {"x-axis,1,2\nsecond,Volt,Volt\n-1,,\n0,1,7\n1,2,7\n2,3,7\n3,,7\n4,,\n", "1"},
        {"X,CH1,Start,Increment,\nSequence,Volt,-1e-3,2e-6\n0,1,\n1,2,\n2,3,\n", "2"},
        {"Time;Channel A\n(ms);(V)\n\n0,0;1,0\n0,5;2,0\n1,0;3,0\n", "2"},
        {"5,1\n2,2\n7,3\n", "2"},
        {"1,9\n2,1\n3,1\n", "1"},
        {"1\n2\n3\n", "1"},
        {"12:00,1,2\n12:01,2,5\n12:02,3,5\n", "2"},
        {"2024-01-31\n0,5 1,0\n1,5 2,0\n2,5 3,0\n", "2"},
        {"400,500\n7,1\n7,2\n7,3\n", "500"},
        {"day,1,2\nMon,1,7\nTue,2,7\nWed,3,7\n", "1"},
        {"time\tV(a,b)\nStep Information: R=1K  (Run: 1/2)\n0\t1\n1\t2\n"
         "Step Information: R=2K  (Run: 2/2)\n0\t3\n",
         "V(a,b)"},
        {"Freq.\tV(a)\n1.0e+00\t(1.0e+00dB,9.0e+01\xB0)\n2.0e+00\t(2.0e+00dB,-4.5e+01\xB0)\n"
         "3.0e+00\t(3.0e+00dB,0.0e+00\xB0)\n",
         "V(a)"},
        {"Freq.\tV(a)\n1.0e+00\t6.0e-01,-8.0e-01\n2.0e+00\t0.0e+00,2.0e+00\n3.0e+00\t-3.0e+00,0.0e+"
         "00\n",
         "2"},
        {"Index   time   v(a)\n------------------------\n0\t0.0\t1\t\n1\t0.5\t2\t\n\f\n"
         "Index   time   v(a)\n------------------------\n2\t1.0\t3\t\n",
         "v(a)"},
        {"Index TIME V(1)\n0 0.0 1\n1 0.5 2\n2 1.0 3\nEnd of Xyce(TM) Simulation\n", "V(1)"},
        {"Time (s) Channel A (V) Channel B (V)\n0 7 1\n1 7 2\n2 7 3\n", "Channel B"},
        {"Time (s) Heat [deg C]\n0 1\n1 2\n2 3\n", "heat"},
        {"t / ms U / V\n0 1\n1 2\n2 3\n", "U"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(column_of(*state, bytes_of_text(cases[i][0]), cases[i][1]), "1 2 3");
    assert_string_equal(column_of(*state, bytes_of_text(TEKTRONIX), "time"), "-0.1 0 0.1");
    assert_string_equal(column_of(*state, bytes_of_text(SETTINGS), "1"), "0 1 2");
    assert_contains(column_of(*state, bytes_of_text(TEKTRONIX), "CH3"), "'Time', 'CH1', 'CH2'");
    assert_contains(column_of(*state, bytes_of_text(SETTINGS), "Level"),
                    "line 5: 'Level' could be column 2, 'Level (V)', or column 3");
    assert_contains(column_of(*state, bytes_of_text("0,n/a\n1,2\n"), "2"),
                    "line 1, column 2: 'n/a'");
}

static CsvTable table_of(Arena *arena, const char *text, const char *first, const char *second) {
    const char *names[] = {first, second};
    CsvTable table;
    CsvError error;
    assert_true(
        csv_parse(arena, "a.csv", bytes_of_text(text), (TextList){names, 2, 2}, &table, &error));
    return table;
}

static void names_may_come_from_several_rows(void **state) {
    CsvTable table = table_of(*state, SETTINGS, "Time", "CH 1");
    assert_true(table.rows == 3 && table.columns[0][2] == 2 && table.columns[1][0] == 7);
    assert_int_equal(table.warnings.count, 0);
}

static void a_doubtful_row_is_read_with_a_warning(void **state) {
    CsvTable table = table_of(*state, "0,1\n5,7\n", "1", "1");
    assert_true(table.rows == 1 && table.columns[0][0] == 7);
    assert_contains(table.warnings.items[0], "a.csv, line 1 could be a sample");
    table = table_of(*state, "t,v\nstart,7\n1,8\n", "v", "v");
    assert_true(table.rows == 2 && table.columns[0][0] == 7);
    assert_contains(table.warnings.items[0], "a.csv, line 2 starts with a word");
    table = table_of(*state, "O.5,1.5\n1.5,7\n", "2", "2");
    assert_contains(table.warnings.items[0], "a.csv, line 1 starts with a word, so it is left out");
}

static const char *repeated(Arena *arena, const char *part, int times, const char *end) {
    Buffer text = {.arena = arena};
    while (times--)
        buffer_add(&text, part);
    buffer_add(&text, end);
    return buffer_text(&text);
}

static void errors_name_the_limits_on_lines_and_cells(void **state) {
    assert_string_equal(volts(*state, repeated(*state, "Gain,1\n", 999, "t,volts\n0,7\n")), "7");
    const char *deep = repeated(*state, "Gain,1\n", 1001, "t,volts\n0,7\n");
    assert_contains(volts(*state, deep), "first 1000 lines");
    assert_contains(column_of(*state, bytes_of_text(deep), "2"), "first 1000 lines");
    assert_contains(volts(*state, repeated(*state, "a,", CSV_MAX_COLUMNS, "volts\n1,2\n")),
                    "line 1: the row has more than 16384 cells");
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
        {"t,volts\n0,1\n1,\n2,\n3,2\n", "line 3, column 'volts': the cell is empty, between"},
        {"t,volts\n0,\n1,\n", "only empty cells in column 'volts'"},
        {"t,volts\n0,open\n1,2\n", "line 2, column 'volts': 'open'"},
        {"Index Time (s) Raw volts\n0 0 1\n", "line 1: 5 words stand over 3 columns"},
        {"t,volts\n0,1e999\n", "'1e999' is not a number"},
        {"t;volts\n0;1,5\n1;2.5\n", "has a decimal point, but line 2 has a decimal comma"},
        {"t,volts\n0,1,5\n", "line 2: the row has 3 cells, but the header on line 1 has 2"},
        {"t,volts\n0,1\n1,\"2\n", "line 3: a quote is not closed"},
        {"t,volts\n0,1\nTotal,1\n", "line 3, column 't': 'Total'"},
        {"Volts,VOLTS\n1,2\n", "could be column 1, 'Volts', or column 2, 'VOLTS'"},
        {"My scope\nt;volt\ns;V\n0;1\n", "did you mean 'volt'? Its columns are 't', 'volt'"},
        {"0,1\n1,2\n", "no header, and so no column 'volts'; give a column's number (1, 2)"},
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
        ARENA_TEST(instruments_and_simulators_give_their_samples),
        ARENA_TEST(names_may_come_from_several_rows),
        ARENA_TEST(a_doubtful_row_is_read_with_a_warning),
        ARENA_TEST(errors_name_the_limits_on_lines_and_cells),
        ARENA_TEST(three_decimals_are_not_guessed_at),
        ARENA_TEST(faults_name_their_place_and_cause),
        ARENA_TEST(limits_hold_with_any_line_end),
        ARENA_TEST(columns_come_in_the_order_asked),
        ARENA_TEST(decimals_are_correctly_rounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
