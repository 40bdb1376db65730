/* Decodes the TMDS words as a monitor would. `sim` shows what they hold. `check` holds them to the
 * VGA ports and to the rules of the code, and the VGA ports to the model. */
#include "kinds/outputs/dvi.h"

#include "check/rigs/vga.h"

enum { INVERTED = 1 << 9, BY_XOR = 1 << 8, NOT_CONTROL = -1 };

static const uint16_t control_words[] = {0x354, 0x0AB, 0x154, 0x2AB}; /* by 2 * C1 + C0 */

/* One clock of video. The fields are bytes, so that each can stand for a pin. */
typedef struct {
    uint8_t hsync, vsync, de, color[CHANNELS];
} Video;

typedef struct {
    int8_t control;
    uint8_t byte;
} Meaning;

typedef struct {
    void *monitor;
    VgaWires ports;
    Pin words[CHANNELS]; /* no storage if a chip on the board does the coding */
    Meaning meanings[1 << TMDS_WORD_BITS];
    Video decoded;

    Video sent[TMDS_LATENCY]; /* the ports, by the clock modulo the latency */
    int disparity[CHANNELS];  /* ones less zeros since the last control word */
} Receiver;

static Meaning decode(unsigned word) {
    for (int i = 0; i < COUNT_OF(control_words); i++)
        if (word == control_words[i])
            return (Meaning){(int8_t)i, 0};
    unsigned code = word & INVERTED ? ~word : word;
    return (Meaning){NOT_CONTROL, (uint8_t)(code ^ code << 1 ^ (word & BY_XOR ? 0 : 0xFE))};
}

static VgaWires decoded_wires(Video *video) {
    VgaWires wires = {{&video->hsync, 1}, {&video->vsync, 1}, {&video->de, 1}, {{0}}, TMDS_LATENCY};
    for (int i = 0; i < CHANNELS; i++)
        wires.color[i] = (Pin){&video->color[i], 8};
    return wires;
}

static void *open_receiver(Bench *bench, const void *owner) {
    (void)owner;
    Receiver *receiver = NEW(bench->arena, Receiver);
    bool coded = design_port_on(bench->design, ON_TMDS_BLUE) != NULL;
    receiver->ports = vga_wires_of_ports(bench);
    receiver->monitor = vga_monitor_open(
        bench, coded && !bench->checking ? decoded_wires(&receiver->decoded) : receiver->ports);
    for (int i = 0; i < CHANNELS && coded; i++)
        receiver->words[i] = bench_pin(bench, tmds_port_names[i]);
    for (int word = 0; word < COUNT_OF(receiver->meanings); word++)
        receiver->meanings[word] = decode((unsigned)word);
    return receiver;
}

/* The syncs keep their levels while the picture is sent. */
static void receive(Receiver *receiver) {
    Video *video = &receiver->decoded;
    for (int i = 0; i < CHANNELS; i++)
        video->color[i] = receiver->meanings[pin_get(receiver->words[i])].byte;
    int8_t control = receiver->meanings[pin_get(receiver->words[BLUE])].control;
    video->de = control == NOT_CONTROL;
    if (video->de)
        return;
    video->hsync = control & 1;
    video->vsync = control >> 1 & 1;
}

static int balance_of(unsigned bits, int width) {
    return 2 * __builtin_popcount(bits & ((1u << width) - 1)) - width;
}

/* Four words stand for each byte, and the rules allow one of them. Returns what is wrong, or NULL.
 */
static const char *broken_rule(unsigned word, unsigned byte, int disparity) {
    int ones = __builtin_popcount(byte);
    bool by_xnor = ones > 4 || (ones == 4 && !(byte & 1)), inverted = word & INVERTED;
    if (by_xnor == !!(word & BY_XOR))
        return by_xnor ? "should be coded by XNOR" : "should be coded by XOR";
    int balance = balance_of(inverted ? ~word : word, 8);
    bool invert = disparity && balance ? (disparity > 0) == (balance > 0) : by_xnor;
    if (inverted != invert)
        return invert ? "should be inverted" : "should not be inverted";
    return NULL;
}

static void check_channel(Bench *bench, Receiver *receiver, int channel, const Video *sent) {
    const char *port = tmds_port_names[channel];
    unsigned word = (unsigned)pin_get(receiver->words[channel]), byte = sent->color[channel];
    int *disparity = &receiver->disparity[channel];
    if (!sent->de) {
        unsigned wanted = control_words[channel == BLUE ? 2 * sent->vsync + sent->hsync : 0];
        if (word != wanted)
            bench_fail(bench, "%s is 0x%03X in blanking, but should be the control word 0x%03X",
                       port, word, wanted);
        *disparity = 0;
        return;
    }
    Meaning meaning = receiver->meanings[word];
    const char *broken = broken_rule(word, byte, *disparity);
    if (meaning.control != NOT_CONTROL)
        bench_fail(bench, "%s is the control word 0x%03X, but de was high %d clocks before", port,
                   word, TMDS_LATENCY);
    else if (meaning.byte != byte)
        bench_fail(bench, "%s is 0x%03X, which decodes to %d, but %s was %u, %d clocks before",
                   port, word, meaning.byte, channel_names[channel], byte, TMDS_LATENCY);
    else if (broken)
        bench_fail(bench, "%s is 0x%03X for the byte %u, at a running disparity of %d, but %s",
                   port, word, byte, *disparity, broken);
    *disparity += balance_of(word, TMDS_WORD_BITS);
}

static Video video_on(const VgaWires *ports) {
    Video video = {(uint8_t)pin_get(ports->hsync),
                   (uint8_t)pin_get(ports->vsync),
                   (uint8_t)pin_get(ports->de),
                   {0}};
    for (int i = 0; i < CHANNELS; i++)
        video.color[i] =
            (uint8_t)channel_widen((int)pin_get(ports->color[i]), ports->color[i].width);
    return video;
}

/* The encoders have no reset, so this holds through one too. */
static void check_words(Bench *bench, Receiver *receiver) {
    Video *sent = &receiver->sent[bench->clock % TMDS_LATENCY];
    for (int i = 0; i < CHANNELS && bench->clock > TMDS_LATENCY; i++)
        check_channel(bench, receiver, i, sent);
    *sent = video_on(&receiver->ports);
}

static void tick(Bench *bench, void *state) {
    Receiver *receiver = state;
    if (receiver->words[BLUE].storage && bench->checking)
        check_words(bench, receiver);
    else if (receiver->words[BLUE].storage)
        receive(receiver);
    vga_rig.tick(bench, receiver->monitor);
}

static void restart(Bench *bench, void *state) {
    vga_rig.reset(bench, ((Receiver *)state)->monitor);
}

static void conclude(Bench *bench, void *state) {
    if (((Receiver *)state)->words[BLUE].storage)
        bench_remark(bench, "decoded every TMDS word, and followed the running disparity");
}

const RigKind dvi_rig = {
    .open = open_receiver, .reset = restart, .tick = tick, .conclude = conclude};
