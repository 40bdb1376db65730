/* Where in its own picture a stage is. Each stage that needs to know counts for itself, from
 * strobes that come early by its lead, so streams carry nothing but pixels. */
#pragma once

#include "plan/stream.h"

/* Progress along one axis, in some unit: screen pixels, the layer's own, cells, characters... */
typedef struct {
    Expr *running; /* while low, counters wait at their first value */
    Expr *step;    /* the next unit starts after this tick */
    Expr *first;   /* the unit at which a clipped layer starts; steady through a frame */
    int first_largest;
    int first_ticks; /* from the sampling of signals until a pixel may count on `first` */
    int count;       /* of units. Lower it to get a counter that wraps at a power of two. */
    bool wraps;      /* unit 0 follows the last; a coarser unit must then divide `count` */
    Expr *phase;     /* how many of the finer unit have passed within this one */
    Expr *last;      /* this is the last of them */
} Track;

/* Outside the layer, counters hold anything. `y` steps between lines. */
typedef struct {
    Track x, y; /* in the layer's own pixels */
    Expr *inside;
} Scan;

/* A scan of plan->chain's picture, in step with the stream that has this delay. `margin` adds own
 * pixels to the right and below, for a picture that is wholly on screen. */
Scan scan_open(Plan *plan, int delay, int margin);

/* A coarser unit, `period` of the track's long. */
Track track_divide(Plan *plan, Track track, int period, const char *name);
/* A counter of the track's units, and one of `stride` times that. */
Expr *track_index(Plan *plan, Track track, const char *name);
Expr *track_multiple(Plan *plan, Track track, int stride, const char *name);

/* A value that changes only between the scan's lines, some ticks later. */
Expr *scan_delay_row(Plan *plan, const Scan *scan, const char *name, Expr *value, int ticks);

/* Once the plan is built: the ticks from its start to the pins. */
int chain_lead(const Chain *chain);
bool placement_can_show(Placement place, Size screen);

/* For plan/ itself: times every scan, once all leads are known. */
void scans_finish(Plan *plan);
