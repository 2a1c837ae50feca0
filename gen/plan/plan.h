/* A plan says which random draws a shuffler makes and which permutation each outcome stands for.
 * Back ends turn it into code; plan_run() is the model of that code. */
#ifndef SHUFGEN_PLAN_PLAN_H
#define SHUFGEN_PLAN_PLAN_H

#include "base/report.h"
#include "group/chain.h"
#include "plan/words.h"

typedef enum {
    METHOD_AUTO,
    METHOD_AUTOMATON,
    METHOD_SKIP,
    METHOD_CHAIN,
    METHOD_TABLE,
    METHOD_FISHER_YATES
} Method;

typedef enum { PORT_PARALLEL, PORT_STREAM, PORT_SWAPS } Port;

/* In the order of the enumerations, ending in NULL. */
extern const char *const method_names[], *const port_names[], *const group_names[];

enum {
    DEFAULT_MERGE_BYTES = 32 << 10,
    /* A step saved is not worth a table that no cache holds; only --rounds goes further. */
    MOST_MERGE_BYTES = 4 << 20,
    DEFAULT_MOST_ROM_BYTES = 16 << 20,
    /* An automaton that is only looked at burdens no compiler. */
    MOST_INSPECTED_ROM_BYTES = 64 << 20
};

typedef struct {
    bool hardware;
    Method method;
    Port port;
    uint32_t take;        /* 0: all the elements */
    uint32_t rounds;      /* 0: as few as the tables allow */
    unsigned random_bits; /* 0: the plan chooses */
    bool has_max_rom;
    uint64_t max_rom;     /* bytes */
    bool emits;           /* code will be written from the plan */
    bool shows_automaton; /* the command has no use for another method */
    bool measure_only;    /* work out the costs, however large, and build no table */
} Request;

/* One draw. The caller supplies the storage. */
typedef struct {
    Point *array;   /* starts as the identity */
    Point *scratch; /* room for degree points */
    Buffer *word;   /* may be NULL; an automaton appends the names of its letters, space between */
} Outcome;

typedef struct Plan Plan;

/* One way to carry out methods. */
typedef struct {
    /* Sets word_bits, order, rom_bits and its own part of the plan, or ends the run. */
    void (*build)(Plan *plan);
    /* False if the words ran out first. */
    bool (*run)(const Plan *plan, WordSource *words, Outcome *outcome);
    void (*describe)(const Plan *plan, Report *report);
    void (*release)(Plan *plan);
} Engine;

extern const Engine program_engine; /* C: chain, table and fisher-yates */
extern const Engine rom_engine;     /* C: automaton */
extern const Engine circuit_engine; /* HDL: every method */

struct Plan {
    const Group *group;
    Request request; /* its method is never METHOD_AUTO */
    const Engine *engine;

    /* Cut to request.take levels. Under METHOD_AUTOMATON its rows may be NULL; with a word list it
     * is empty. */
    Chain chain;

    unsigned word_bits; /* of one random word */
    mpz_t order;        /* the number of equally likely outcomes */
    mpz_t rom_bits;

    struct Program *program;
    struct Rom *rom;
    struct Circuit *circuit;
};

/* Refuses a request that cannot be built, naming one that can. */
void plan_build(Plan *plan, const Group *group, const Request *request);

bool plan_run(const Plan *plan, WordSource *words, Outcome *outcome);
void plan_describe(const Plan *plan, Report *report);
void plan_free(Plan *plan);

/* Whether every permutation of all the points is drawn, however the group was given. */
bool plan_is_symmetric(const Plan *plan);

/* How many leading elements of the array a draw settles. */
uint32_t plan_taken(const Plan *plan);

/* The bytes that merging levels may spend, and the most that tables may take at all. */
uint64_t plan_merge_bytes(const Plan *plan);
uint64_t plan_most_bytes(const Plan *plan);

/* Unless only measuring, ends the run if rom_bits is too much. `advice` names what would fit. */
void plan_require_room(const Plan *plan, const char *advice);

/* Appends what is drawn, such as "one of the 24 permutations of 4 elements". */
void plan_put_subject(const Plan *plan, Buffer *text);

#endif
