#include "board/primitives.h"

#include <ctype.h>
#include <string.h>

const char *const intel_primitives[] = {
    "alt_bidir_*", "alt_inbuf*", "alt_iobuf*", "alt_outbuf*",   "altclkctrl",   "altddio_*",
    "altdpram",    "altera_pll", "altpll",     "altshift_taps", "altsyncram",   "and#",
    "band#",       "bnand#",     "bnor#",      "bor#",          "carry",        "carry_sum",
    "cascade",     "clklock",    "dcfifo",     "dff",           "dffe",         "dffea",
    "dffeas",      "dlatch",     "exp",        "global",        "gnd",          "jkff",
    "jkffe",       "latch",      "lcell",      "lpm_add_sub",   "lpm_compare",  "lpm_constant",
    "lpm_counter", "lpm_decode", "lpm_divide", "lpm_ff",        "lpm_latch",    "lpm_mult",
    "lpm_mux",     "lpm_ram_dp", "lpm_ram_dq", "lpm_rom",       "lpm_shiftreg", "lut_input",
    "lut_output",  "nand#",      "nor#",       "opndrn",        "or#",          "row_global",
    "scfifo",      "soft",       "srff",       "srffe",         "tff",          "tffe",
    "vcc",         NULL};
const char *const xilinx_primitives[] = {"and#",      "and#b#*",  "bscan_*",    "bscane#",
                                         "bufg",      "bufgce*",  "bufgctrl",   "bufgmux*",
                                         "bufh",      "bufhce",   "bufio*",     "bufmr",
                                         "bufmrce",   "bufr",     "buft",       "capture_spartan*",
                                         "capturee#", "carry#",   "cfglut#",    "dcm",
                                         "dcm_adv",   "dcm_base", "dcm_clkgen", "dcm_ps",
                                         "dcm_sp",    "dna_port", "dsp48*",     "fd",
                                         "fdc",       "fdce*",    "fdcp*",      "fddr*",
                                         "fde",       "fdp",      "fdpe*",      "fdr",
                                         "fdre",      "fdre_#",   "fdrs*",      "fds",
                                         "fdse*",     "fifo18",   "fifo18e#",   "fifo36",
                                         "fifo36e#",  "gnd",      "ibuf",       "ibuf_*",
                                         "ibufds*",   "ibufg*",   "icap_*",     "icape#",
                                         "iddr*",     "idelay*",  "in_fifo",    "inv",
                                         "iobuf*",    "iserdes*", "keeper",     "ld",
                                         "ldc",       "ldce",     "ldcp*",      "lde",
                                         "ldp",       "ldpe",     "lut#",       "lut#_#",
                                         "lut#_d",    "lut#_l",   "mmcm_adv",   "mmcm_base",
                                         "mmcme#_*",  "mult#x#*", "mult_and",   "muxcy*",
                                         "muxf#*",    "nand#",    "nor#",       "obuf",
                                         "obufds*",   "obuft*",   "oddr*",      "odelay*",
                                         "or#",       "orcy",     "oserdes*",   "out_fifo",
                                         "pll_adv",   "pll_base", "plle#_*",    "pulldown",
                                         "pullup",    "ram#m",    "ram#x#d*",   "ram#x#s*",
                                         "ramb#*",    "rom#x1",   "srl#",       "srl#e",
                                         "srlc#",     "srlc#e",   "startup_*",  "startupe#",
                                         "vcc",       "xadc",     "xnor#",      "xor#",
                                         "xorcy*",    NULL};
const char *const ice40_primitives[] = {
    "icestorm_*",     "sb_carry",    "sb_dff*",    "sb_filter_50ns", "sb_gb",
    "sb_gb_io",       "sb_hfosc",    "sb_i2c",     "sb_io",          "sb_io_*",
    "sb_led_drv_cur", "sb_ledda_ip", "sb_lfosc",   "sb_lut4",        "sb_mac16",
    "sb_pll40_*",     "sb_ram40_*",  "sb_rgb_drv", "sb_rgba_drv",    "sb_spi",
    "sb_spram256ka",  "sb_warmboot", NULL};
const char *const ecp5_primitives[] = {
    "alu#b",   "and#",  "bb",           "bbpd",      "bbpu",     "ccu2c",   "clkdivf", "dcca",
    "dcsc",    "dcua",  "ddrdlla",      "delayf",    "delayg",   "dlldeld", "dp16kd",  "dpr16x4c",
    "dqsbufm", "dtr",   "eclkbridgecs", "eclksyncb", "ehxplll",  "extrefb", "fd1p3*",  "fd1s3*",
    "gsr",     "ib",    "ibpd",         "ibpu",      "iddr71b",  "iddrx#*", "ifs1p3*", "ilvds",
    "inv",     "jtagg", "l6mux21",      "lut#",      "mult#x#*", "mux#",    "nd#",     "nr#",
    "ob",      "obco",  "obz",          "obzpd",     "obzpu",    "oddr71b", "oddrx#*", "ofs1p3*",
    "olvds",   "or#",   "oscg",         "pdpw16kd",  "pfumx",    "pur",     "sgsr",    "trellis_*",
    "usrmclk", "vhi",   "vlo",          "xnor#",     "xor#",     NULL};
const char *const gowin_primitives[] = {
    "alu",    "alu54d", "bufg",     "bufs",        "clkdiv",   "clkdiv2", "dcs",    "dff",
    "dffc",   "dffce",  "dffe",     "dffn*",       "dffp",     "dffpe",   "dffr",   "dffre",
    "dffs",   "dffse",  "dhcen",    "dl",          "dlc",      "dlce",    "dle",    "dln",
    "dlp",    "dlpe",   "dp",       "dpb",         "dpx9*",    "dqce",    "dqs",    "elvds_*",
    "gnd",    "gsr",    "ibuf",     "iddr*",       "ides#*",   "inv",     "iobuf",  "iodelay*",
    "ivideo", "lut#",   "mult#x#*", "multaddalu*", "multalu*", "mux#",    "mux2_*", "obuf",
    "oddr*",  "osc",    "osch",     "oser#*",      "ovideo",   "padd#",   "pll",    "pllvr",
    "prom",   "promx9", "ram16s*",  "rom",         "rom16",    "romx9",   "rpll",   "sdp",
    "sdpb",   "sdpx9*", "sp",       "spx9",        "tbuf",     "tlvds_*", "vcc",    NULL};

static bool matches(const char *pattern, const char *name) {
    for (; *pattern && *pattern != '*'; pattern++) {
        size_t size = *pattern == '#' ? strspn(name, "0123456789")
                                      : *pattern == tolower((unsigned char)*name);
        if (!size)
            return false;
        name += size;
    }
    return *pattern || !*name;
}

bool primitives_include(const char *const *pattern, const char *name) {
    while (*pattern && !matches(*pattern, name))
        pattern++;
    return *pattern != NULL;
}
