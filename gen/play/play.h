/* The two ways to take a started run to its end. Either shows at least one frame. */
#pragma once

#include "play/run.h"

/* With a limit on the frames, it goes as fast as it can. */
Status play_headless(Run *run);
Status play_in_window(Run *run);
