/* A module of the user's own, as `logic` and the `custom` layer name one. */
#pragma once

#include "kinds/kind.h"
#include "kinds/user/header.h"

typedef struct {
    const char *path;
    Location at;
} UserPath;

typedef LIST(UserPath) UserPaths;

typedef enum {
    PORT_REQUIRED,
    PORT_USUAL, /* the module may leave it out */
    PORT_RARE,  /* connected only if the module is seen to have it */
} PortNeed;

typedef struct {
    const char *name;
    Direction direction;
    int width; /* 0 until the signal is resolved */
    PortNeed need;
    Location at;
    SignalUse *source;    /* of an entry of `inputs` */
    const Signal *signal; /* of an entry of `outputs` */
    bool absent;
} UserPort;

typedef LIST(UserPort) UserPorts;

/* A module, or a file with its stem as `unit`, that nothing generated may be named like. */
typedef struct {
    const char *unit, *file;
    Location at;
} UserName;

typedef struct {
    const char *name;
    UserPaths files[LANGUAGES];
    UserPorts inputs, outputs;

    Location at;
    UserPorts ports; /* all of them */
    LIST(UserName) names;
} UserModule;

extern const OptionType option_user_inputs, option_user_outputs; /* UserPorts */
extern const Option user_file_options[];

/* The rows for `module` and `files`, in settings that start with a UserModule. */
#define USER_MODULE_OPTIONS                                                                        \
    {OPTION_AS("module", UserModule, name, option_name, "The name of your module or entity."),     \
     .required = true},                                                                            \
    {                                                                                              \
        OPTION(UserModule, files, option_group,                                                    \
               "Its files, which are copied into the output. A language with none is left out."),  \
            .members = user_file_options, .required = true                                         \
    }

/* Adds a port that the kind prescribes. */
void user_prescribe(Design *design, UserModule *module, const char *name, Direction direction,
                    int width, PortNeed need);
/* Adds `inputs` and `outputs` to the ports, reads the files, and holds them to the ports. `node`
 * has the options. */
void user_load(Design *design, UserModule *module, const Node *node);
/* For the kind's `connect`, when the design has its name. */
void user_check_names(const Design *design, const UserModule *module);
/* NULL if there is none, or the module leaves it out. */
UserPort *user_port(const UserModule *module, const char *name);

/* An instance in the top module, with `clk`, `rst`, `frame` and `ce` as far as it has them. */
Instance *user_instance(Plan *plan, const UserModule *module, const char *label);
/* Both give the port a probe. */
void user_connect_input(Plan *plan, Instance *instance, const UserModule *module,
                        const UserPort *port, Expr *value);
Expr *user_connect_output(Plan *plan, Instance *instance, const UserModule *module,
                          const UserPort *port);

/* NULL for `clk`, for a `ce` that is always high, and for a port that the module leaves out. */
const Net *user_probe(const Plan *plan, const UserModule *module, const UserPort *port);

/* For user/ itself. `headers[language]` is NULL where the ports are not known. */
void user_match_ports(Design *design, UserModule *module, const Header *const headers[LANGUAGES]);
