/* A module of the user's own, as `logic`, the `custom` layer and the `custom` filter name one. */
#pragma once

#include "circuit/own_map.h"
#include "kinds/kind.h"
#include "kinds/user/interface/interface.h"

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

/* What drives an input. */
typedef enum {
    FEED_KIND, /* the kind itself, as with a layer's `x` */
    FEED_CLOCK,
    FEED_RESET,
    FEED_FRAME,
    FEED_ENABLE,
    FEED_NUMBER,
    FEED_SIGNAL,
} Feed;

typedef struct {
    const char *name;
    Direction direction;
    int width; /* of an entry of `inputs`, it may be 0 until the signal is resolved */
    PortNeed need;
    Feed feed;
    Location at;                         /* nowhere unless the spec lists it */
    const char *role;                    /* the kind's own name for it, or NULL */
    const Declared *declared[LANGUAGES]; /* NULL where it is lacking or the header is not known */

    int64_t number;       /* that an input is given, */
    SignalUse *source;    /* or the signal */
    const Signal *signal; /* that an output gives */

    bool any_width; /* the module's own choice goes before `width` */
    bool live;      /* it takes its signal unsampled */
    bool resets;    /* its signal is made from `rst` */
    bool is_open, absent;
} UserPort;

typedef LIST(UserPort) UserPorts;

typedef struct {
    const char *name;
    Location at;
    OwnParameter value;
} UserParameter;

typedef LIST(UserParameter) UserParameters;

/* A module, a package, or a file with its stem as `unit`, that nothing generated may be named like.
 */
typedef struct {
    const char *unit, *file;
    Location at;
    bool is_module;
} UserName;

typedef struct {
    const char *name;
    UserPaths files[LANGUAGES];
    UserParameters parameters;
    UserPorts inputs, outputs;

    Location at;
    const Interface *interfaces[LANGUAGES]; /* NULL where it is not known */
    UserPorts ports;                        /* all of them */
    LIST(UserName) names;
} UserModule;

/* UserPorts. A logic module's inputs are all live. For one that makes pixels, a port may be given
 * a role, such as `x`, `ce` or `red`. */
extern const OptionType option_logic_inputs, option_logic_outputs, option_pixel_inputs,
    option_pixel_outputs;
extern const OptionType option_user_name, option_user_parameters;
extern const Option user_file_options[];

/* The rows for `module`, `files` and `parameters`, in settings that start with a UserModule. */
#define USER_MODULE_OPTIONS                                                                        \
    {OPTION_AS("module", UserModule, name, option_user_name,                                       \
               "The name of your module or entity."),                                              \
     .required = true},                                                                            \
        {OPTION(UserModule, files, option_group,                                                   \
                "Its files, which are copied into the output. A language with none is left out."), \
         .members = user_file_options, .required = true},                                          \
    {                                                                                              \
        OPTION(UserModule, parameters, option_user_parameters,                                     \
               "Values for its parameters or generics.")                                           \
    }

/* The steps, in the order in which a kind takes them. */

/* Adds a port that the kind prescribes. */
void user_prescribe(Design *design, UserModule *module, UserPort port);
/* `clk`, `rst`, `frame` and `ce`, as far as the module has them. Should its header be unreadable,
 * one that makes pixels is taken to have `clk` and `ce`, and any other all but `ce`. */
void user_prescribe_controls(Design *design, UserModule *module, bool makes_pixels);
/* Reads the files, and settles the ports and parameters. `node` has the options. The outputs give
 * signals named after `owner`; with NULL they stay open. */
void user_load(Design *design, UserModule *module, const Node *node, const char *owner);
/* Once signals are resolved: holds them to their ports. */
void user_fit_inputs(Design *design, UserModule *module);
/* For the kind's `connect`, when the design has its name. */
void user_check_names(const Design *design, const UserModule *module);
/* An instance in the top module, with all but the kind's own ports connected. */
Instance *user_instance(Plan *plan, const UserModule *module, const char *label);
/* The modules that have one. */
typedef LIST(const UserModule *) UserModules;
UserModules user_instances(const Plan *plan);
/* Both give the port a probe. */
void user_connect_input(Plan *plan, Instance *instance, const UserModule *module,
                        const UserPort *port, Expr *value);
Expr *user_connect_output(Plan *plan, Instance *instance, const UserModule *module,
                          const UserPort *port);

/* A prescribed port; NULL if the module leaves it out. */
const UserPort *user_port(const UserModule *module, const char *role);
bool user_is_fed(const UserModule *module, Feed feed);
/* NULL for a clock, for a `ce` that is always high, and for a port that is absent or open. */
const Net *user_probe(const Plan *plan, const UserModule *module, const UserPort *port);

/* A circuit that holds only the module. Beside `clk`, it has a vector named by user_shell_port()
 * for each port that is neither a clock, absent nor open. */
Circuit *user_shell(Arena *arena, const UserModule *module, const char *name);
const char *user_shell_port(Arena *arena, const UserModule *module, const UserPort *port);

/* For user/ itself. */
void user_match_ports(Design *design, UserModule *module, bool finds_outputs);
void user_match_parameters(Design *design, UserModule *module);
/* Each declaration of the port must be able to carry it; settles its width if it has none. */
void user_fit_port(Design *design, const UserModule *module, UserPort *port);
/* As the language would declare it. */
const char *user_declaration(Arena *arena, const UserPort *port, Language language);
/* Whether a number fits so many bits, in two's complement if it is negative. */
bool number_fits(int64_t number, int width);
