/* What the rigs of the user's modules share. */
#pragma once

#include "check/bench.h"
#include "kinds/user/module.h"

typedef struct {
    const UserPort *port;
    Pin pin;
} Tap;

/* Follows the ports that carry signals and numbers. */
typedef struct {
    const UserModule *module;
    const char *owner; /* for messages */
    Subject *subject;  /* the module's rig says when its outputs matter */
    LIST(Tap) live_inputs, sampled_inputs, outputs;
} Follower;

Pin user_pin(const Bench *bench, const UserModule *module, const UserPort *port);
/* The module's pins, for a second opinion. */
Subject *user_subject(const Plan *plan, const UserModule *module);

/* Also adds the module to the bench's subjects. */
Follower user_follow(Bench *bench, const UserModule *module, const char *owner);
/* These three are hooks for a rig whose state starts with a Follower. */
void user_read_outputs(Bench *bench, void *follower);
void user_inputs_changed(Bench *bench, void *follower);
void user_check_live_inputs(Bench *bench, void *follower);
void user_check_sampled_inputs(Bench *bench, const Follower *follower);
