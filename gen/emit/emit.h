/* Targets: each turns a plan into the text of files. */
#ifndef SHUFGEN_EMIT_EMIT_H
#define SHUFGEN_EMIT_EMIT_H

#include "base/output.h"
#include "base/text.h"
#include "plan/plan.h"

typedef enum { RESET_SYNC_HIGH, RESET_SYNC_LOW, RESET_ASYNC_HIGH, RESET_ASYNC_LOW } Reset;

/* In the order of the enumeration, ending in NULL. */
extern const char *const reset_names[];

/* The functions of the generated C, as bits. */
enum {
    FUNCTION_SHUFFLE = 1,
    FUNCTION_WITH = 2,
    FUNCTION_FILL = 4,
    FUNCTION_JUMP = 8,
    FUNCTION_APPLY = 16,
    FUNCTION_RANK = 32
};

/* A string that was not given is NULL. */
typedef struct {
    const char *name;
    /* The commands that write the output and its test bench again, safe in any comment. Each has a
     * line for "shufgen", one for each option with its value, and one from # for each caveat. */
    const char *command, *testbench_command;
    const char *output, *testbench;
    const char *templates; /* a folder whose files override the embedded ones */
    const char *m4_dump;   /* a file for what m4 is given */

    const char *header, *element, *rng, *rng_state, *format;
    Strings includes;
    unsigned functions;
    Prng prng;
    bool shares_rng;

    Reset reset;
} EmitOptions;

typedef struct {
    const char *name; /* also its folder of templates */
    const char *extensions[4];
    bool hardware;
    /* NULL, or why an identifier cannot be the name, as in "is a keyword of C++". */
    const char *(*name_problem)(const char *name);
    /* Adds options->output, and any other file that the options ask for. */
    void (*emit)(const Plan *plan, const EmitOptions *options, Outputs *outputs);
} Target;

extern const Target c_target, verilog_target, vhdl_target;

/* The default first, ending in NULL. */
extern const Target *const targets[];

/* The target that a file's extension implies, or NULL. */
const Target *target_of_file(const char *path);

/* Whether a path, which may be NULL, ends in .c. */
bool is_c_source(const char *path);

/* NULL, or why `name` cannot name a shuffler for this target. */
const char *name_problem_for(const Target *target, const char *name);

bool is_identifier(const char *text);

/* Whether `word` is one of the words in `list`, which has a space on both sides of each. */
bool word_is_listed(const char *word, const char *list);

#endif
