/* Each transmission has a number of its own, and replies come in order. So a reply also tells that
 * every earlier transmission still unanswered is lost, and only the last ones need a timer. */
#include <math.h>

#include "base/numbers.h"
#include "serial/pace.h"

enum {
    /* Enough to cover a USB adapter's latency at a few megabaud. */
    WINDOW = 32,
    /* Probes may go beyond the window, but never so far that a number is in flight twice. */
    MAX_IN_FLIGHT = FRAMED_NUMBERS - 1,
    /* Packets in a row that a slow far end may lose before it counts as silent. */
    QUIET_PACKETS = 4,
    /* Replies in a row that must describe the same other design, since a reply has no CRC. */
    MISMATCHES_TO_BELIEVE = 3,
    /* How much longer a design that answers may take to accept a packet. */
    ANSWERING_PATIENCE = 3,
};
#define LEAST_PROBE_SECONDS 0.1

typedef enum { UNSENT, IN_FLIGHT, LOST, ACCEPTED } Fate;

typedef struct {
    SerialPort *port;
    const FramedPlan *plan;
    Pace pace;
    FramedPackets packets;
    Fate *fates;
    int first_open; /* every packet before it is accepted */
    int accepted, resent;

    int packet_of[FRAMED_NUMBERS];
    int oldest, in_flight; /* the numbers that await a reply */
    uint8_t wire[FRAMED_PACKET_BYTES];
    int unwritten; /* at the end of `wire` */

    FramedReplyParser parser;
    FramedReply stranger; /* the last reply that described another design */
    int mismatches;
    bool heard_bytes;
    FramedVerdict last_verdict; /* 0 before the first reply */
    double accepted_at, replied_at, sent_at;
    double probe_seconds;
} Upload;

static void transmit(Upload *upload, int packet) {
    int number = (upload->oldest + upload->in_flight++) % FRAMED_NUMBERS;
    upload->resent += upload->fates[packet] != UNSENT;
    upload->fates[packet] = IN_FLIGHT;
    upload->packet_of[number] = packet;
    framed_wrap(upload->plan, &upload->packets.items[packet], number, upload->wire);
    upload->unwritten = FRAMED_PACKET_BYTES;
    upload->sent_at = os_now();
}

static void choose_packet(Upload *upload) {
    for (int i = upload->first_open; i < upload->packets.count && upload->in_flight < WINDOW; i++) {
        if (upload->fates[i] == UNSENT || upload->fates[i] == LOST) {
            transmit(upload, i);
            return;
        }
    }
    double quiet = os_now() - fmax(upload->sent_at, upload->replied_at);
    if (upload->in_flight < MAX_IN_FLIGHT && quiet > upload->probe_seconds) {
        /* Unanswered probes grow rarer: the far end may only be slow. */
        if (upload->replied_at < upload->sent_at)
            upload->probe_seconds *= 2;
        transmit(upload, upload->first_open);
    }
}

static void settle(Upload *upload, FramedReply reply) {
    int earlier = floor_mod(reply.number - upload->oldest, FRAMED_NUMBERS);
    if (earlier >= upload->in_flight - (upload->unwritten > 0))
        return;
    for (int i = 0; i <= earlier; i++) {
        Fate *fate = &upload->fates[upload->packet_of[upload->oldest]];
        if (*fate != ACCEPTED && i == earlier && reply.verdict == FRAMED_ACCEPTED) {
            *fate = ACCEPTED;
            upload->accepted++;
            upload->accepted_at = os_now();
        } else if (*fate != ACCEPTED) {
            *fate = LOST;
        }
        upload->oldest = (upload->oldest + 1) % FRAMED_NUMBERS;
        upload->in_flight--;
    }
    while (upload->first_open < upload->packets.count &&
           upload->fates[upload->first_open] == ACCEPTED)
        upload->first_open++;
}

static bool same_design(FramedReply reply, int version, FramedPicture picture) {
    return reply.version == version && reply.picture.width == picture.width &&
           reply.picture.height == picture.height && reply.picture.depth_code == picture.depth_code;
}

static bool wrong_design(const Upload *upload, const char **error) {
    Arena *arena = upload->port->arena;
    if (upload->stranger.version != FRAMED_VERSION)
        return fail(arena, error,
                    "the design on %s speaks version %d of the framed protocol, and this vgagen "
                    "speaks version %d; use the vgagen that made the design",
                    upload->port->path, upload->stranger.version, FRAMED_VERSION);
    return fail(arena, error,
                "the design on %s was built for %s, but the spec has %s; use the spec that it was "
                "built from, or load a new bitstream",
                upload->port->path, framed_picture_text(arena, upload->stranger.picture),
                framed_picture_text(arena, upload->plan->picture));
}

static void take_reply(Upload *upload, FramedReply reply) {
    double now = os_now();
    double packet = FRAMED_PACKET_BYTES * uart_character_seconds(upload->port->format);
    double gap = now - fmax(upload->replied_at, upload->sent_at);
    upload->probe_seconds = fmax(LEAST_PROBE_SECONDS, 2 * fmax(packet, gap));
    upload->replied_at = now;
    upload->last_verdict = reply.verdict;

    if (!same_design(reply, FRAMED_VERSION, upload->plan->picture)) {
        bool again = same_design(reply, upload->stranger.version, upload->stranger.picture);
        upload->mismatches = again ? upload->mismatches + 1 : 1;
        upload->stranger = reply;
        return;
    }
    upload->mismatches = 0;
    /* A refused packet's number may be damaged too. */
    if (reply.verdict != FRAMED_REFUSED)
        settle(upload, reply);
}

static bool read_replies(Upload *upload, const char **error) {
    uint8_t input[WINDOW * FRAMED_REPLY_BYTES];
    int count = serial_read(upload->port, input, COUNT_OF(input), error);
    for (int i = 0; i < count; i++) {
        FramedReply reply;
        upload->heard_bytes = true;
        if (framed_parse_reply(&upload->parser, input[i], &reply))
            take_reply(upload, reply);
        if (upload->mismatches >= MISMATCHES_TO_BELIEVE)
            return wrong_design(upload, error);
    }
    return count >= 0;
}

static bool write_packet(Upload *upload, const char **error) {
    if (upload->unwritten == 0)
        choose_packet(upload);
    if (upload->unwritten == 0)
        return serial_wait(upload->port, false, PACE_TICK_SECONDS / 2, error);
    const uint8_t *rest = upload->wire + FRAMED_PACKET_BYTES - upload->unwritten;
    int count = serial_write(upload->port, rest, upload->unwritten, error);
    if (count <= 0)
        return count == 0 && serial_wait(upload->port, true, PACE_TICK_SECONDS, error);
    upload->unwritten -= count;
    return true;
}

static bool still_hopeful(const Upload *upload, const char **error) {
    const SerialPort *port = upload->port;
    double now = os_now(), patience = upload->pace.options.patience;
    bool silent = now - upload->replied_at > patience;
    if (!silent && now - upload->accepted_at <= ANSWERING_PATIENCE * patience)
        return true;

    const char *why = "the design has stopped answering; check the cable and the board's reset";
    if (!upload->heard_bytes)
        why = "no answer; check that the design is running, that it has 'protocol: framed' at "
              "this baud, and that both uart_rx and uart_tx are connected";
    else if (!upload->last_verdict)
        why = "what comes back is not a reply; check the port, the baud and the parity";
    else if (upload->last_verdict == FRAMED_REFUSED)
        why = "the packets arrive damaged; check the cable, or build with a lower baud";
    else if (upload->last_verdict == FRAMED_BUSY && !silent)
        why = "the design stays busy; check that it was built from this spec";
    return fail(port->arena, error, "gave up on %s (%s) with %d of %d packets accepted: %s",
                port->path, uart_format_text(port->arena, port->format), upload->accepted,
                upload->packets.count, why);
}

bool send_framed(SerialPort *port, const FramedPlan *plan, const uint32_t *words,
                 SendOptions options, const char **error) {
    Upload upload = {.port = port, .plan = plan, .packets = framed_split(port->arena, plan, words)};
    int total = upload.packets.count;
    upload.fates = NEW_ARRAY(port->arena, Fate, total);
    upload.pace = pace_begin(port, options, (double)total * FRAMED_PACKET_BYTES,
                             QUIET_PACKETS * FRAMED_PACKET_BYTES);
    upload.accepted_at = upload.replied_at = upload.pace.start;
    upload.probe_seconds =
        LEAST_PROBE_SECONDS + 2 * FRAMED_PACKET_BYTES * uart_character_seconds(port->format);

    /* A slow far end may still be answering an earlier upload, so each starts at another number. */
    upload.oldest = (int)fmod(upload.pace.start * 1e6, FRAMED_NUMBERS);

    while (upload.accepted < total) {
        pace_report(&upload.pace, (double)upload.accepted / total, upload.resent);
        if (!still_hopeful(&upload, error) || !write_packet(&upload, error) ||
            !read_replies(&upload, error))
            return false;
    }
    pace_report(&upload.pace, 1, upload.resent);
    return true;
}
