/* The senders against a mock design on a pseudo-terminal. */
#include "unit.h"

#include <fcntl.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "serial/send.h"

/* More packets than there are numbers. */
enum { WIDTH = 320, HEIGHT = 128, PIXELS = WIDTH * HEIGHT };
enum { NOBODY = 65534 };
static const UartFormat FORMAT = {3000000, 8, PARITY_NONE, 1};

typedef struct {
    /* Percentages of the packets. */
    int dropped, refused, busy, unanswered, garbled;
    int microseconds; /* a packet */
    int hang_up_after;
    int width, version; /* if not the sender's */
    bool echoes, deaf;
} Habits;

typedef struct {
    Habits habits;
    int master;
    uint32_t random;
    uint32_t words[PIXELS];
    bool stored[PIXELS]; /* by the address of each packet */
    uint8_t raw[PIXELS];
    int raw_count;
    double first_byte_at;
    SendProgress progress;
    const char *error;
} Mock;

static uint32_t next_random(Mock *mock) {
    mock->random = mock->random * 1664525 + 1013904223;
    return mock->random >> 24;
}

static bool chance(Mock *mock, int percent) {
    return (int)next_random(mock) * 100 / 256 < percent;
}

static bool read_packet(Mock *mock, uint8_t wire[FRAMED_PACKET_BYTES]) {
    for (ssize_t got = 0, count; got < FRAMED_PACKET_BYTES; got += count) {
        count = read(mock->master, wire + got, (size_t)(FRAMED_PACKET_BYTES - got));
        if (count <= 0)
            return false;
    }
    return true;
}

static const uint8_t *decode_in_place(uint8_t *wire) {
    while (*wire == 0)
        wire++;
    for (uint8_t *code = wire, distance; (distance = *code) != 0; code += distance)
        *code = 0;
    return wire + 1;
}

static bool answer(Mock *mock, const uint8_t *body) {
    Habits habits = mock->habits;
    int width = habits.width ? habits.width : WIDTH;
    uint8_t reply[] = {
        FRAMED_ACCEPTED, body[1],     body[1] ^ 0x7F, habits.version ? habits.version : 1,
        width / 128,     width % 128, HEIGHT / 128,   HEIGHT % 128,
        0x332 / 128,     0x332 % 128};
    if (habits.width || habits.version || chance(mock, habits.refused))
        reply[0] = FRAMED_REFUSED;
    else if (chance(mock, habits.busy))
        reply[0] = FRAMED_BUSY;
    else
        mock->stored[body[2] << 16 | body[3] << 8 | body[4]] = true;
    if (chance(mock, habits.garbled)) {
        uint32_t at = next_random(mock) % sizeof reply;
        reply[at] ^= 1 << next_random(mock) % 8;
    }
    return chance(mock, habits.unanswered) || write(mock->master, reply, sizeof reply) > 0;
}

static void *run_framed(void *context) {
    Mock *mock = context;
    uint8_t wire[FRAMED_PACKET_BYTES];
    for (int seen = 1; read_packet(mock, wire) && seen != mock->habits.hang_up_after; seen++) {
        usleep((useconds_t)mock->habits.microseconds);
        if (mock->habits.echoes && write(mock->master, "login: ", 7) < 0)
            break;
        if (!chance(mock, mock->habits.dropped) && !answer(mock, decode_in_place(wire)))
            break;
    }
    close(mock->master);
    return NULL;
}

static void *run_raw(void *context) {
    Mock *mock = context;
    while (!mock->habits.deaf && mock->raw_count < PIXELS) {
        ssize_t count = read(mock->master, mock->raw + mock->raw_count, PIXELS - mock->raw_count);
        if (count <= 0)
            break;
        if (mock->raw_count == 0)
            mock->first_byte_at = os_now();
        mock->raw_count += (int)count;
    }
    return NULL;
}

static const char *open_terminal(Arena *arena, int *master) {
    *master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(*master >= 0 && grantpt(*master) == 0 && unlockpt(*master) == 0);
    return text_format(arena, "%s", ptsname(*master));
}

static void keep_progress(void *context, SendProgress progress) {
    ((Mock *)context)->progress = progress;
}

/* `error` stays NULL on success. */
static Mock *upload(Arena *arena, bool framed, Habits habits, double patience) {
    Mock *mock = NEW(arena, Mock);
    mock->habits = habits;
    for (int i = 0; i < PIXELS; i++)
        mock->words[i] = next_random(mock);
    SerialLink link = {50e6, FORMAT, WIDTH, HEIGHT, 8, WRITE_PORT_EVERY_CLOCK};
    FramedPlan framed_link;
    RawPlan raw_link;
    SerialPort port;
    assert_true(framed_plan(arena, link, 0x332, &framed_link, &mock->error));
    assert_true(raw_plan(arena, link, 0.002, &raw_link, &mock->error));
    assert_true(
        serial_open(arena, open_terminal(arena, &mock->master), FORMAT, &port, &mock->error));

    pthread_t device;
    assert_int_equal(pthread_create(&device, NULL, framed ? run_framed : run_raw, mock), 0);
    SendOptions options = {.progress = keep_progress, .context = mock, .patience = patience};
    bool sent = framed ? send_framed(&port, &framed_link, mock->words, options, &mock->error)
                       : send_raw(&port, &raw_link, mock->words, options, &mock->error);
    serial_close(&port);
    pthread_join(device, NULL);
    if (!framed)
        close(mock->master);

    assert_int_equal(sent, mock->error == NULL);
    assert_int_equal(sent, mock->progress.done == 1);
    FramedPackets packets = framed_split(arena, &framed_link, mock->words);
    for (int i = 0; framed && sent && i < packets.count; i++)
        assert_true(mock->stored[packets.items[i].address]);
    return mock;
}

static void what_is_lost_is_sent_again(void **state) {
    Habits habits = {.dropped = 10, .refused = 10, .busy = 10, .unanswered = 10, .garbled = 10};
    Mock *mock = upload(*state, true, habits, 30);
    assert_null(mock->error);
    assert_in_range(mock->progress.resent, 50, 250);
}

static void a_slow_far_end_is_not_flooded(void **state) {
    Mock *mock = upload(*state, true, (Habits){.microseconds = 9000}, 0);
    assert_null(mock->error);
    assert_in_range(mock->progress.resent, 0, 10);
}

static void each_failure_names_its_cause(void **state) {
    static const struct {
        Habits habits;
        double patience;
        const char *cause;
    } cases[] = {
        {{.dropped = 100}, 0.2, "no answer"},
        {{.dropped = 100, .echoes = true}, 0.5, "not a reply"},
        {{.refused = 100}, 0.5, "arrive damaged"},
        {{.busy = 100}, 0.5, "stays busy"},
        {{.hang_up_after = 40}, 30, "has closed it"},
        {{.width = 640}, 30, "built for 640x128 rgb332, but the spec has 320x128 rgb332"},
        {{.version = 2}, 30, "speaks version 2"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_contains(upload(*state, true, cases[i].habits, cases[i].patience)->error,
                        cases[i].cause);
}

static void raw_waits_out_idle_and_sends_every_byte_as_it_is(void **state) {
    double start = os_now();
    Mock *mock = upload(*state, false, (Habits){0}, 30);
    assert_null(mock->error);
    assert_true(mock->first_byte_at - start > 0.002 * 100);
    assert_int_equal(mock->raw_count, PIXELS);
    for (int i = 0; i < PIXELS; i++)
        assert_int_equal(mock->raw[i], mock->words[i]);
}

static void raw_gives_up_on_a_port_that_takes_nothing(void **state) {
    assert_contains(upload(*state, false, (Habits){.deaf = true}, 0.2)->error, "taken no data");
}

static const char *refusal(Arena *arena, const char *path, UartFormat format) {
    SerialPort port;
    const char *error = NULL;
    assert_false(serial_open(arena, path, format, &port, &error));
    assert_contains(error, path);
    return error;
}

static void unusable_ports_are_explained(void **state) {
    int master;
    const char *path = open_terminal(*state, &master), *error;
    assert_contains(refusal(*state, "no_such_port", FORMAT), "no such device");
    assert_contains(refusal(*state, "/dev/null", FORMAT), "not a serial port");
    assert_contains(refusal(*state, path, (UartFormat){9600, 9, PARITY_NONE, 1}), "9 bits");
    assert_contains(refusal(*state, path, (UartFormat){9600, 9, PARITY_ODD, 1}), "with parity");
    SerialPort port;
    assert_true(serial_open(*state, path, (UartFormat){123457, 7, PARITY_EVEN, 2}, &port, &error));
    assert_contains(refusal(*state, path, FORMAT), "busy");
    serial_close(&port);
    assert_true(serial_open(*state, path, FORMAT, &port, &error));
    serial_close(&port);
    close(master);
}

static void a_forbidden_port_names_the_group(void **state) {
    int master;
    const char *path = open_terminal(*state, &master);
    assert_int_equal(chmod(path, 0), 0);
    /* Root may open anything, so it stands down for a moment. */
    uid_t user = geteuid();
    if (user == 0 && seteuid(NOBODY) != 0)
        skip();
    const char *error = refusal(*state, path, FORMAT);
    assert_int_equal(seteuid(user), 0);
    assert_contains(error, "dialout");
    close(master);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        ARENA_TEST(what_is_lost_is_sent_again),
        ARENA_TEST(a_slow_far_end_is_not_flooded),
        ARENA_TEST(each_failure_names_its_cause),
        ARENA_TEST(raw_waits_out_idle_and_sends_every_byte_as_it_is),
        ARENA_TEST(raw_gives_up_on_a_port_that_takes_nothing),
        ARENA_TEST(unusable_ports_are_explained),
        ARENA_TEST(a_forbidden_port_names_the_group),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
