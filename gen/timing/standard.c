/* The progressive modes of VESA DMT 1.13, the common ones of CTA-861, and IBM's at 70 Hz. */
#include <math.h>

#include "timing/sources.h"

/* In the order of preference. */
typedef enum { DMT, CTA, DMT_RB } Standard;
enum { LOW, HIGH };

typedef struct {
    Standard standard;
    Axis h, v; /* a border counts as porch */
    int clock_khz;
    double nominal_hz;
} Mode;

/* A mode of both standards stands under DMT only. */
static const Mode modes[] = {
    {DMT, {640, 32, 64, 96, HIGH}, {350, 32, 3, 60, LOW}, 31500, 85},
    {DMT, {640, 32, 64, 96, LOW}, {400, 1, 3, 41, HIGH}, 31500, 85},
    {DMT, {720, 36, 72, 108, LOW}, {400, 1, 3, 42, HIGH}, 35500, 85},
    {DMT, {640, 16, 96, 48, LOW}, {480, 10, 2, 33, LOW}, 25175, 60},
    {DMT, {640, 24, 40, 128, LOW}, {480, 9, 3, 28, LOW}, 31500, 72},
    {DMT, {640, 16, 64, 120, LOW}, {480, 1, 3, 16, LOW}, 31500, 75},
    {DMT, {640, 56, 56, 80, LOW}, {480, 1, 3, 25, LOW}, 36000, 85},
    {DMT, {800, 24, 72, 128, HIGH}, {600, 1, 2, 22, HIGH}, 36000, 56},
    {DMT, {800, 40, 128, 88, HIGH}, {600, 1, 4, 23, HIGH}, 40000, 60},
    {DMT, {800, 56, 120, 64, HIGH}, {600, 37, 6, 23, HIGH}, 50000, 72},
    {DMT, {800, 16, 80, 160, HIGH}, {600, 1, 3, 21, HIGH}, 49500, 75},
    {DMT, {800, 32, 64, 152, HIGH}, {600, 1, 3, 27, HIGH}, 56250, 85},
    {DMT_RB, {800, 48, 32, 80, HIGH}, {600, 3, 4, 29, LOW}, 73250, 120},
    {DMT, {848, 16, 112, 112, HIGH}, {480, 6, 8, 23, HIGH}, 33750, 60},
    {DMT, {1024, 24, 136, 160, LOW}, {768, 3, 6, 29, LOW}, 65000, 60},
    {DMT, {1024, 24, 136, 144, LOW}, {768, 3, 6, 29, LOW}, 75000, 70},
    {DMT, {1024, 16, 96, 176, HIGH}, {768, 1, 3, 28, HIGH}, 78750, 75},
    {DMT, {1024, 48, 96, 208, HIGH}, {768, 1, 3, 36, HIGH}, 94500, 85},
    {DMT_RB, {1024, 48, 32, 80, HIGH}, {768, 3, 4, 38, LOW}, 115500, 120},
    {DMT, {1152, 64, 128, 256, HIGH}, {864, 1, 3, 32, HIGH}, 108000, 75},
    {DMT, {1280, 110, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 74250, 60},
    {DMT_RB, {1280, 48, 32, 80, HIGH}, {768, 3, 7, 12, LOW}, 68250, 60},
    {DMT, {1280, 64, 128, 192, LOW}, {768, 3, 7, 20, HIGH}, 79500, 60},
    {DMT, {1280, 80, 128, 208, LOW}, {768, 3, 7, 27, HIGH}, 102250, 75},
    {DMT, {1280, 80, 136, 216, LOW}, {768, 3, 7, 31, HIGH}, 117500, 85},
    {DMT_RB, {1280, 48, 32, 80, HIGH}, {768, 3, 7, 35, LOW}, 140250, 120},
    {DMT_RB, {1280, 48, 32, 80, HIGH}, {800, 3, 6, 14, LOW}, 71000, 60},
    {DMT, {1280, 72, 128, 200, LOW}, {800, 3, 6, 22, HIGH}, 83500, 60},
    {DMT, {1280, 80, 128, 208, LOW}, {800, 3, 6, 29, HIGH}, 106500, 75},
    {DMT, {1280, 80, 136, 216, LOW}, {800, 3, 6, 34, HIGH}, 122500, 85},
    {DMT_RB, {1280, 48, 32, 80, HIGH}, {800, 3, 6, 38, LOW}, 146250, 120},
    {DMT, {1280, 96, 112, 312, HIGH}, {960, 1, 3, 36, HIGH}, 108000, 60},
    {DMT, {1280, 64, 160, 224, HIGH}, {960, 1, 3, 47, HIGH}, 148500, 85},
    {DMT_RB, {1280, 48, 32, 80, HIGH}, {960, 3, 4, 50, LOW}, 175500, 120},
    {DMT, {1280, 48, 112, 248, HIGH}, {1024, 1, 3, 38, HIGH}, 108000, 60},
    {DMT, {1280, 16, 144, 248, HIGH}, {1024, 1, 3, 38, HIGH}, 135000, 75},
    {DMT, {1280, 64, 160, 224, HIGH}, {1024, 1, 3, 44, HIGH}, 157500, 85},
    {DMT_RB, {1280, 48, 32, 80, HIGH}, {1024, 3, 7, 50, LOW}, 187250, 120},
    {DMT, {1360, 64, 112, 256, HIGH}, {768, 3, 6, 18, HIGH}, 85500, 60},
    {DMT_RB, {1360, 48, 32, 80, HIGH}, {768, 3, 5, 37, LOW}, 148250, 120},
    {DMT, {1366, 70, 143, 213, HIGH}, {768, 3, 3, 24, HIGH}, 85500, 60},
    {DMT_RB, {1366, 14, 56, 64, HIGH}, {768, 1, 3, 28, HIGH}, 72000, 60},
    {DMT_RB, {1400, 48, 32, 80, HIGH}, {1050, 3, 4, 23, LOW}, 101000, 60},
    {DMT, {1400, 88, 144, 232, LOW}, {1050, 3, 4, 32, HIGH}, 121750, 60},
    {DMT, {1400, 104, 144, 248, LOW}, {1050, 3, 4, 42, HIGH}, 156000, 75},
    {DMT, {1400, 104, 152, 256, LOW}, {1050, 3, 4, 48, HIGH}, 179500, 85},
    {DMT_RB, {1400, 48, 32, 80, HIGH}, {1050, 3, 4, 55, LOW}, 208000, 120},
    {DMT_RB, {1440, 48, 32, 80, HIGH}, {900, 3, 6, 17, LOW}, 88750, 60},
    {DMT, {1440, 80, 152, 232, LOW}, {900, 3, 6, 25, HIGH}, 106500, 60},
    {DMT, {1440, 96, 152, 248, LOW}, {900, 3, 6, 33, HIGH}, 136750, 75},
    {DMT, {1440, 104, 152, 256, LOW}, {900, 3, 6, 39, HIGH}, 157000, 85},
    {DMT_RB, {1440, 48, 32, 80, HIGH}, {900, 3, 6, 44, LOW}, 182750, 120},
    {DMT_RB, {1600, 24, 80, 96, HIGH}, {900, 1, 3, 96, HIGH}, 108000, 60},
    {DMT, {1600, 64, 192, 304, HIGH}, {1200, 1, 3, 46, HIGH}, 162000, 60},
    {DMT, {1600, 64, 192, 304, HIGH}, {1200, 1, 3, 46, HIGH}, 175500, 65},
    {DMT, {1600, 64, 192, 304, HIGH}, {1200, 1, 3, 46, HIGH}, 189000, 70},
    {DMT, {1600, 64, 192, 304, HIGH}, {1200, 1, 3, 46, HIGH}, 202500, 75},
    {DMT, {1600, 64, 192, 304, HIGH}, {1200, 1, 3, 46, HIGH}, 229500, 85},
    {DMT_RB, {1600, 48, 32, 80, HIGH}, {1200, 3, 4, 64, LOW}, 268250, 120},
    {DMT_RB, {1680, 48, 32, 80, HIGH}, {1050, 3, 6, 21, LOW}, 119000, 60},
    {DMT, {1680, 104, 176, 280, LOW}, {1050, 3, 6, 30, HIGH}, 146250, 60},
    {DMT, {1680, 120, 176, 296, LOW}, {1050, 3, 6, 40, HIGH}, 187000, 75},
    {DMT, {1680, 128, 176, 304, LOW}, {1050, 3, 6, 46, HIGH}, 214750, 85},
    {DMT_RB, {1680, 48, 32, 80, HIGH}, {1050, 3, 6, 53, LOW}, 245500, 120},
    {DMT, {1792, 128, 200, 328, LOW}, {1344, 1, 3, 46, HIGH}, 204750, 60},
    {DMT, {1792, 96, 216, 352, LOW}, {1344, 1, 3, 69, HIGH}, 261000, 75},
    {DMT_RB, {1792, 48, 32, 80, HIGH}, {1344, 3, 4, 72, LOW}, 333250, 120},
    {DMT, {1856, 96, 224, 352, LOW}, {1392, 1, 3, 43, HIGH}, 218250, 60},
    {DMT, {1856, 128, 224, 352, LOW}, {1392, 1, 3, 104, HIGH}, 288000, 75},
    {DMT_RB, {1856, 48, 32, 80, HIGH}, {1392, 3, 4, 74, LOW}, 356500, 120},
    {DMT, {1920, 88, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 148500, 60},
    {DMT_RB, {1920, 48, 32, 80, HIGH}, {1200, 3, 6, 26, LOW}, 154000, 60},
    {DMT, {1920, 136, 200, 336, LOW}, {1200, 3, 6, 36, HIGH}, 193250, 60},
    {DMT, {1920, 136, 208, 344, LOW}, {1200, 3, 6, 46, HIGH}, 245250, 75},
    {DMT, {1920, 144, 208, 352, LOW}, {1200, 3, 6, 53, HIGH}, 281250, 85},
    {DMT_RB, {1920, 48, 32, 80, HIGH}, {1200, 3, 6, 62, LOW}, 317000, 120},
    {DMT, {1920, 128, 208, 344, LOW}, {1440, 1, 3, 56, HIGH}, 234000, 60},
    {DMT, {1920, 144, 224, 352, LOW}, {1440, 1, 3, 56, HIGH}, 297000, 75},
    {DMT_RB, {1920, 48, 32, 80, HIGH}, {1440, 2, 3, 78, LOW}, 380500, 120},
    {DMT_RB, {2048, 26, 80, 96, HIGH}, {1152, 1, 3, 44, HIGH}, 162000, 60},
    {DMT_RB, {2560, 48, 32, 80, HIGH}, {1600, 3, 6, 37, LOW}, 268500, 60},
    {DMT, {2560, 192, 280, 472, LOW}, {1600, 3, 6, 49, HIGH}, 348500, 60},
    {DMT, {2560, 208, 280, 488, LOW}, {1600, 3, 6, 63, HIGH}, 443250, 75},
    {DMT, {2560, 208, 280, 488, LOW}, {1600, 3, 6, 73, HIGH}, 505250, 85},
    {DMT_RB, {2560, 48, 32, 80, HIGH}, {1600, 3, 6, 85, LOW}, 552750, 120},
    {DMT_RB, {4096, 8, 32, 40, HIGH}, {2160, 48, 8, 6, LOW}, 556744, 60},
    {DMT_RB, {4096, 8, 32, 40, HIGH}, {2160, 48, 8, 6, LOW}, 556188, 59.94},
    {CTA, {720, 16, 62, 60, LOW}, {480, 9, 6, 30, LOW}, 27000, 60},
    {CTA, {720, 16, 62, 60, LOW}, {480, 9, 6, 30, LOW}, 54000, 120},
    {CTA, {720, 12, 64, 68, LOW}, {576, 5, 5, 39, LOW}, 27000, 50},
    {CTA, {720, 12, 64, 68, LOW}, {576, 5, 5, 39, LOW}, 54000, 100},
    {CTA, {1280, 1760, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 59400, 24},
    {CTA, {1280, 2420, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 74250, 25},
    {CTA, {1280, 1760, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 74250, 30},
    {CTA, {1280, 960, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 90000, 48},
    {CTA, {1280, 440, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 74250, 50},
    {CTA, {1280, 440, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 148500, 100},
    {CTA, {1280, 110, 40, 220, HIGH}, {720, 5, 5, 20, HIGH}, 148500, 120},
    {CTA, {1920, 638, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 74250, 24},
    {CTA, {1920, 528, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 74250, 25},
    {CTA, {1920, 88, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 74250, 30},
    {CTA, {1920, 638, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 148500, 48},
    {CTA, {1920, 528, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 148500, 50},
    {CTA, {1920, 528, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 297000, 100},
    {CTA, {1920, 88, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 297000, 120},
    {CTA, {2560, 548, 44, 148, HIGH}, {1080, 4, 5, 36, HIGH}, 185625, 50},
    {CTA, {2560, 248, 44, 148, HIGH}, {1080, 4, 5, 11, HIGH}, 198000, 60},
    {CTA, {3840, 1276, 88, 296, HIGH}, {2160, 8, 10, 72, HIGH}, 297000, 24},
    {CTA, {3840, 1056, 88, 296, HIGH}, {2160, 8, 10, 72, HIGH}, 297000, 25},
    {CTA, {3840, 176, 88, 296, HIGH}, {2160, 8, 10, 72, HIGH}, 297000, 30},
    {CTA, {3840, 1056, 88, 296, HIGH}, {2160, 8, 10, 72, HIGH}, 594000, 50},
    {CTA, {3840, 176, 88, 296, HIGH}, {2160, 8, 10, 72, HIGH}, 594000, 60},
    {CTA, {4096, 1020, 88, 296, HIGH}, {2160, 8, 10, 72, HIGH}, 297000, 24},
    {CTA, {4096, 968, 88, 128, HIGH}, {2160, 8, 10, 72, HIGH}, 297000, 25},
    {CTA, {4096, 88, 88, 128, HIGH}, {2160, 8, 10, 72, HIGH}, 297000, 30},
    {CTA, {4096, 968, 88, 128, HIGH}, {2160, 8, 10, 72, HIGH}, 594000, 50},
    {CTA, {4096, 88, 88, 128, HIGH}, {2160, 8, 10, 72, HIGH}, 594000, 60},
};

/* A monitor tells these from 640x480, whose lines are as long, by the polarities. */
static const Timing ibm_modes[] = {
    {25175e3,
     {640, 16, 96, 48, HIGH},
     {350, 37, 2, 60, LOW},
     "vga 640x350@70",
     .origin = "IBM VGA"},
    {25175e3,
     {640, 16, 96, 48, LOW},
     {400, 12, 2, 35, HIGH},
     "vga 640x400@70",
     .origin = "IBM VGA"},
    {28322e3,
     {720, 18, 108, 54, LOW},
     {400, 12, 2, 35, HIGH},
     "vga 720x400@70",
     .origin = "IBM VGA"},
};

/* Wide enough for a true rate that was rounded to one decimal. */
static const double RATE_TOLERANCE_HZ = 0.051;

static Timing timing_of(const Mode *mode) {
    return (Timing){mode->clock_khz * 1e3, mode->h, mode->v,
                    .origin = mode->standard == CTA ? "CTA-861" : "VESA DMT"};
}

static const char *name_of(Arena *arena, const Mode *mode, double refresh_hz) {
    return mode_request_name(
        arena, (ModeRequest){mode->h.active, mode->v.active, refresh_hz, mode->standard == DMT_RB});
}

/* CTA-861 also runs its modes of 24, 30, 60... Hz slower by 1000/1001, for television. */
static bool has_television_rate(const Mode *mode) {
    bool in_cta = mode->standard == CTA ||
                  (mode->standard == DMT && (mode->v.active == 720 || mode->v.active == 1080));
    return in_cta && mode->v.active >= 720 && (int)mode->nominal_hz % 6 == 0;
}

/* How far the mode is from the rate that was asked for. A whole rate is a nominal one. */
static double rate_error(const Mode *mode, double wanted_hz, bool television) {
    Timing timing = timing_of(mode);
    double true_hz = timing_refresh_hz(&timing);
    if (television)
        return has_television_rate(mode) && wanted_hz != round(wanted_hz)
                   ? fabs(true_hz / 1.001 - wanted_hz)
                   : INFINITY;
    return wanted_hz == mode->nominal_hz || wanted_hz == round(true_hz) ? 0
                                                                        : fabs(true_hz - wanted_hz);
}

bool standard_mode_find(Arena *arena, ModeRequest request, Timing *timing, const char **note) {
    const Mode *best = NULL;
    bool television = false;
    double least = RATE_TOLERANCE_HZ;
    for (const Mode *mode = modes; mode < modes + COUNT_OF(modes); mode++) {
        if (mode->h.active != request.width || mode->v.active != request.height ||
            (request.reduced && mode->standard != DMT_RB))
            continue;
        double plain = rate_error(mode, request.refresh_hz, false);
        double slowed = rate_error(mode, request.refresh_hz, true), error = fmin(plain, slowed);
        if (error < least || (best && error == least && mode->standard < best->standard)) {
            best = mode;
            least = error;
            television = slowed < plain;
        }
    }
    if (!best)
        return false;
    *timing = timing_of(best);
    timing->name = name_of(arena, best, television ? request.refresh_hz : best->nominal_hz);
    if (television) {
        timing->pixel_clock_hz = round(timing->pixel_clock_hz / 1.001);
        timing->origin = "CTA-861";
    }
    if (best->standard == DMT_RB && !request.reduced)
        *note = text_format(arena,
                            "VESA DMT has %s only with reduced blanking, which suits flat "
                            "panels but not CRTs",
                            mode_request_name(arena, request));
    return true;
}

const Timing *ibm_mode_find(ModeRequest request) {
    for (const Timing *mode = ibm_modes; mode < ibm_modes + COUNT_OF(ibm_modes); mode++)
        if (mode->h.active == request.width && mode->v.active == request.height &&
            !request.reduced &&
            (request.refresh_hz == 70 ||
             fabs(timing_refresh_hz(mode) - request.refresh_hz) < RATE_TOLERANCE_HZ))
            return mode;
    return NULL;
}

TimingList timing_standard_modes(Arena *arena) {
    TimingList list = {0};
    for (const Mode *mode = modes; mode < modes + COUNT_OF(modes); mode++) {
        Timing timing = timing_of(mode);
        timing.name = name_of(arena, mode, mode->nominal_hz);
        LIST_PUSH(arena, list, timing);
    }
    for (int i = 0; i < COUNT_OF(ibm_modes); i++)
        LIST_PUSH(arena, list, ibm_modes[i]);
    return list;
}

TextList timing_standard_names(Arena *arena) {
    TextList names = {0};
    TimingList standard = timing_standard_modes(arena);
    FOR_EACH (mode, standard)
        LIST_PUSH(arena, names, mode->name);
    return names;
}
