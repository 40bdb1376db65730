#include "board/transmitter.h"

static const RegisterWrite adv7513_writes[] = {
    {0xD6, 0xC0, "ignore hot-plug, which clears the registers"},
    {0x41, 0x10, "power up"},
    {0x98, 0x03, "eight values that the maker prescribes"},
    {0x9A, 0xE0, NULL},
    {0x9C, 0x30, NULL},
    {0x9D, 0x61, NULL},
    {0xA2, 0xA4, NULL},
    {0xA3, 0xA4, NULL},
    {0xE0, 0xD0, NULL},
    {0xF9, 0x00, NULL},
    {0x15, 0x00, "RGB 4:4:4, with separate syncs"},
    {0x16, 0x30, "8 bits a channel"},
    {0xBA, 0x60, "no delay on the clock"},
    {0xAF, 0x04, "DVI, not HDMI"},
};

const TransmitterSetup *transmitter_setup(TransmitterChip chip) {
    static const TransmitterSetup adv7513 = {"ADV7513", 200, adv7513_writes,
                                             COUNT_OF(adv7513_writes)};
    return chip == CHIP_ADV7513 ? &adv7513 : NULL;
}
