/* What the files of this folder share. */
#pragma once

#include "kinds/user/interface/interface.h"

/* Bounds on the work, whatever the files hold. */
enum { MOST_NESTING = 32, MOST_LOOKUPS = 8192, MOST_DECLARED = 4096, WIDEST_TYPE = 1 << 20 };

/* A module, a package, or what stands outside both. */
typedef struct {
    const char *name;
    bool is_shared;         /* other scopes may see its definitions */
    const char *arithmetic; /* in VHDL: the package of its `unsigned`, unless numeric_std */
} Scope;

/* A constant, a parameter or a type. */
typedef struct {
    Token name;
    const Scope *scope;
    bool is_type, is_parameter;
    int value, type; /* the tokens at which these start, or 0 */
} Definition;

typedef struct {
    const InterfaceQuery *query;
    Arena *arena;
    Tokens tokens; /* of all sources */
    LIST(Definition) definitions;
    const Scope *scope;  /* of the tokens being read */
    const Scope *module; /* the one asked for */
    int module_start;    /* the token of its name */
    int nesting, lookups;
    Interface found;
} Reading;

/* Where the reading was before it turned to a definition. */
typedef struct {
    int next;
    const Scope *scope;
} Bookmark;

/* All sources in a row; in Verilog, as the preprocessor leaves them. */
Tokens sources_expand(const InterfaceQuery *query);

/* Starts the scope that the present token names. */
void scope_open(Reading *reading, Scope scope, bool is_module);
void definition_add(Reading *reading, Definition definition);
/* Reads a name, with its package if it has one. NULL unless it has one meaning. */
const Definition *definition_read(Reading *reading, bool is_type);
/* Turns to a token of the definition, and back. Too deep a chain turns to the end. */
Bookmark definition_enter(Reading *reading, const Definition *definition, int token);
void definition_leave(Reading *reading, Bookmark bookmark);
/* Takes the present token as the port's name. */
bool port_add(Reading *reading, Declared port);

/* False if the expression's value cannot be worked out; it may then be read only in part. */
bool constant_read(Reading *reading, int64_t *value);

/* Each language's first pass, over all tokens, and its second, from the module's name. */
void verilog_find_definitions(Reading *reading);
bool verilog_read_ports(Reading *reading);
void vhdl_find_definitions(Reading *reading);
bool vhdl_read_ports(Reading *reading);
HdlType vhdl_read_type(Reading *reading);
