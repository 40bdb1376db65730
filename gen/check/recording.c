#include "check/recording.h"

#include "os/os.h"

#include <errno.h>

enum { LANE_BITS = 16, MATTERS_LANE = 0, LONGEST_RUN = 1 << 30 };

typedef struct {
    Pin pin;
    int low;
    const SubjectPort *port; /* NULL in the first lane */
    int32_t value;           /* as last written; all start as 0 */
} Lane;

struct Recording {
    Arena *arena;
    const Subject *subject;
    const char *path;
    FILE *file;
    int cause; /* the errno of a failure */
    LIST(Lane) lanes;
    int32_t run; /* clocks since the last change */
    int64_t clocks, clocks_left;
};

Recording *recording_open(Arena *arena, const Simulator *simulator, const Subject *subject,
                          const char *path, int64_t limit) {
    Recording *recording = NEW(arena, Recording);
    *recording =
        (Recording){.arena = arena, .subject = subject, .path = path, .clocks_left = limit};
    recording->file = os_open(path, OS_CREATE);
    recording->cause = recording->file ? 0 : errno;
    LIST_PUSH(arena, recording->lanes, (Lane){.pin = {(void *)&subject->matters, 1}});
    FOR_EACH (port, subject->ports)
        for (int low = 0; port->pin && low < port->width; low += LANE_BITS)
            LIST_PUSH(arena, recording->lanes,
                      (Lane){simulator_pin(simulator, port->pin), low, port, 0});
    return recording;
}

static void put(Recording *recording, int32_t number) {
    if (!recording->cause && fwrite(&number, sizeof number, 1, recording->file) != 1)
        recording->cause = errno;
}

static void end_run(Recording *recording) {
    if (recording->run)
        put(recording, -recording->run);
    recording->run = 0;
}

static int32_t lane_value(const Lane *lane) {
    return (uint16_t)(lane->low < 64 ? pin_get(lane->pin) >> lane->low
                                     : ((const uint32_t *)lane->pin.storage)[lane->low / 32] >>
                                           lane->low % 32);
}

static void put_lane(Recording *recording, const Lane *lane) {
    end_run(recording);
    put(recording, (int32_t)(lane - recording->lanes.items) << LANE_BITS | lane->value);
}

static void put_changes(Recording *recording, bool with_outputs) {
    FOR_EACH (lane, recording->lanes) {
        const SubjectPort *port = lane->port;
        if ((port && (port->is_input ? port->is_clock : !with_outputs)) ||
            lane->value == lane_value(lane))
            continue;
        lane->value = lane_value(lane);
        put_lane(recording, lane);
    }
}

void recording_add_edge(Recording *recording, const char *clock) {
    FOR_EACH (lane, recording->lanes) {
        if (recording->clocks_left && lane->port && lane->port->is_clock &&
            text_equal(lane->port->name, clock)) {
            put_changes(recording, false);
            put_lane(recording, lane);
        }
    }
}

void recording_add_clock(Recording *recording) {
    if (!recording->clocks_left)
        return;
    bool matters = recording->subject->matters;
    put_changes(recording, matters);
    recording->clocks++;
    recording->clocks_left -= matters;
    if (++recording->run == LONGEST_RUN)
        end_run(recording);
}

int64_t recording_clocks(const Recording *recording) {
    return recording->clocks;
}

static void describe_ports(const Subject *subject, Value *ports) {
    int lane_index = MATTERS_LANE + 1;
    FOR_EACH (port, subject->ports) {
        Value *entry = value_add_map(ports, NULL), *lanes = value_add_list(entry, "lanes");
        value_add_text(entry, "name", port->name);
        value_add_text(entry, "formal", port->in_shell ? port->in_shell : port->name);
        value_add_int(entry, "index", port - subject->ports.items);
        value_add_int(entry, "high", port->width - 1);
        value_add_flag(entry, "input", port->is_input);
        value_add_flag(entry, "vector", port->is_vector);
        value_add_flag(entry, "clock", port->is_clock);
        value_add_flag(entry, "tied_high", !port->pin);
        for (int low = 0; port->pin && low < port->width; low += LANE_BITS) {
            Value *lane = value_add_map(lanes, NULL);
            value_add_int(lane, "index", lane_index++);
            value_add_int(lane, "low", low);
            value_add_int(lane, "high", min_int(low + LANE_BITS, port->width) - 1);
        }
    }
}

bool recording_close(Recording *recording, Value *values, const char **error) {
    end_run(recording);
    if (recording->file && fclose(recording->file) != 0 && !recording->cause)
        recording->cause = errno;
    describe_ports(recording->subject, value_add_list(values, "ports"));
    return !recording->cause || fail(recording->arena, error, "cannot write '%s': %s",
                                     recording->path, strerror(recording->cause));
}
