/* What the rigs of the user's modules share. */
#pragma once

#include "check/bench.h"
#include "kinds/user/module.h"

Pin user_pin(const Bench *bench, const UserModule *module, const UserPort *port);
/* Gives the module's pins a second opinion. Its rig says when the outputs matter. */
Subject *user_subject(Bench *bench, const UserModule *module);
