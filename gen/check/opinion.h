/* The second opinion on a check; see subject.h. */
#pragma once

#include "check/bench.h"

/* Makes the whole design a subject, and adds the rigs that give the opinion. */
void opinion_ask(Bench *bench);
/* After the rigs have concluded. The user's module that went wrong only before the first reset, if
 * there is one: a run that starts with a reset will then tell more. */
const Subject *opinion_needs_reset(const Bench *bench);
/* Fails the bench if the second opinion differs. */
void opinion_report(Bench *bench);
