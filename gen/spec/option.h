/* An option is described once, in a table row that drives reading, error messages, the JSON Schema
 * and the reference page. A table ends with a row of zeros. */
#pragma once

#include "spec/node.h"

typedef struct {
    Arena *arena;
    Diag *diag;
    const char *folder; /* that the spec's paths are relative to */
    void *owner;        /* for option types defined further up */
    TextList files;     /* every path that an option named */
} Reader;

typedef struct Option Option;

/* A member of a type's schema, by which editors offer the names of colours. */
#define COLOR_EXAMPLES "\"allOf\": [{\"$ref\": \"#/definitions/color\"}]"

typedef struct {
    const char *form;   /* for people: "a whole number" */
    const char *schema; /* JSON */
    bool (*read)(Reader *reader, const Option *option, const Node *node, void *slot);
    bool may_be_empty;
} OptionType;

struct Option {
    const char *name;
    const OptionType *type;
    size_t offset;
    const char *help;
    const char *fallback; /* the default, as it would be typed */
    bool required;
    bool unlisted;              /* it is read, but no page, schema or hint offers it */
    bool main;                  /* a bare value in place of the map means this option */
    double least, most;         /* the range, if `most` is not 0 */
    const char *const *choices; /* ends with NULL */
    const Option *members;      /* of a group */
    const char *form, *schema;  /* in place of the type's */
    const char *sought_as;      /* wrong keys, between spaces, whose error points to this one */
};

/* The start of a row, for an option stored in the field of the same name. */
#define OPTION(Struct, field, type_, help_) OPTION_AS(#field, Struct, field, type_, help_)
#define OPTION_AS(name_, Struct, field, type_, help_)                                              \
    .name = (name_), .type = &(type_), .offset = offsetof(Struct, field), .help = (help_)
#define CHOICES(...) .choices = ((const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    int width, height;
} Size;

typedef struct {
    int x, y;
} Point;

extern const OptionType option_int;       /* int */
extern const OptionType option_number;    /* double */
extern const OptionType option_flag;      /* bool */
extern const OptionType option_text;      /* const char * */
extern const OptionType option_name;      /* const char *, legal in both languages */
extern const OptionType option_file;      /* const char *, a path that opens from here */
extern const OptionType option_choice;    /* int or enum: the index in `choices` */
extern const OptionType option_frequency; /* double, in hertz */
extern const OptionType option_time;      /* double, in seconds */
extern const OptionType option_size;      /* Size */
extern const OptionType option_point;     /* Point */
extern const OptionType option_depth;     /* ColorDepth; no bits if absent */
extern const OptionType option_group;     /* the struct that `members` describes */
extern const OptionType option_node;      /* const Node *, for the kind to read itself */

/* A table, and the struct that it fills. */
typedef struct {
    const Option *options;
    void *target;
} OptionSet;

/* Reads a map, a main value or nothing (`node` may be NULL), and reports every problem. `what`
 * names the thing in messages, as in "an image layer". */
bool options_read(Reader *reader, const Node *node, const char *what, const Option *options,
                  void *target);
bool options_read_sets(Reader *reader, const Node *node, const char *what, const OptionSet *sets,
                       int count);
/* Reads one value as `option` says, into `slot` itself. */
bool option_read_value(Reader *reader, const Option *option, const Node *node, void *slot);

/* Where a key's value stands, or else the map itself. */
Location option_at(const Node *map, const char *key);

/* For a type with two values. `pairs` has words for false and for true in turn, between spaces. */
bool option_read_either(Reader *reader, const Option *option, const Node *node, const char *pairs,
                        bool *slot);

/* Reports that the value is not of the option's form, and returns false. */
bool option_mismatch(Reader *reader, const Option *option, const Node *node);
/* The option's form, with its range or choices. */
const char *option_form(Arena *arena, const Option *option);
/* The candidates, after "; did you mean 'x'?" if one is near. */
const char *option_hint(Arena *arena, const char *typed, TextList candidates);
/* Whether a key as typed means one of these words, which stand between spaces and may be NULL. */
bool key_is_among(Arena *arena, const char *typed, const char *words);

/* Decimal, or hex after 0x, or binary after 0b. */
bool parse_integer(const char *text, int64_t *value);
