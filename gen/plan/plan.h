/* A plan says which random numbers a shuffler takes, which outcome each list of them stands for,
 * and every constant that the generated code uses to get there. plan_run() is the model of that
 * code, gen/proof/ checks it, and a target prints it. gen/planner/ makes one. */
#ifndef SHUFGEN_PLAN_PLAN_H
#define SHUFGEN_PLAN_PLAN_H

#include "base/report.h"
#include "group/chain.h"
#include "plan/random_source.h"

typedef struct Plan Plan;

/* Sets the plan's engine and its part, word_bits and rom_bits, or ends the run. */
typedef void PlanBuilder(Plan *plan);

/* One draw. */
typedef struct {
    Point *array;   /* starts as the identity */
    Point *scratch; /* room for degree points */
    Buffer *word;   /* may be NULL; an automaton appends the names of its letters, space between */
} Outcome;

/* What a set of outcomes offers, and a method may need. */
enum {
    TRAIT_LEVELS = 1,         /* one choice at each level of plan->chain gives each outcome once */
    TRAIT_SYMMETRIC = 2,      /* those levels are Fisher-Yates's swaps among all the points */
    TRAIT_WORDS = 4,          /* each outcome is a word in the generators */
    TRAIT_TRANSPOSITIONS = 8, /* those generators are (0,1), (0,2), (1,2), (0,3), ... */
    TRAIT_SWAPS = 1 << 8,     /* each level is one swap, so no table is needed */
    TRAIT_GROUP = 1 << 9,     /* the outcomes are a group, and choice 0 is always the identity */
    TRAIT_BLOCKS = 1 << 10,   /* the levels work within blocks (outcomes/blocks.h) */
    TRAIT_ANY_LENGTH = 1 << 11, /* the length, and so the levels, are known only at run time */

    TRAIT_SUBSETS = 1 << 16,      /* the outcomes are all the subsets of one size */
    TRAIT_SMALL_SUBSETS = 1 << 17 /* they hold 1 to half of at most 64 points */
};

/* What to draw from. The sets are in plan/outcomes/. Each draws from plan->group, and may have
 * parameters of its own in plan->request. */
typedef struct {
    const char *name; /* gen/proof/ finds its argument by this */
    /* Fills plan->chain, and returns the traits. */
    unsigned (*find_choices)(Plan *plan);
    void (*count)(mpz_t size, const Plan *plan);
    /* Rearranges outcome->array by one choice for each level. NULL without a chain. */
    void (*arrange)(const Plan *plan, const uint32_t *choices, Outcome *outcome);
    /* Appends what follows the size in "one of the 24 permutations of 4 elements". */
    void (*put_noun)(const Plan *plan, bool plural, Buffer *text);
    /* Adds its parameters to `info`. */
    void (*describe)(const Plan *plan, Report *report);
    /* How many leading elements of the array a draw settles. NULL if it settles all. */
    uint32_t (*taken)(const Plan *plan);
} OutcomeSet;

typedef enum {
    ENGINE_PROGRAM,
    ENGINE_ROM,
    ENGINE_CIRCUIT,
    ENGINE_DERANGEMENT,
    ENGINE_BLOCKS,
    ENGINE_SUBSETS,
    ENGINE_OBLIVIOUS,
    ENGINE_LENGTHS,
    ENGINE_COUNT
} EngineKind;

/* One form of plan, which several methods may share. */
typedef struct {
    EngineKind kind;
    /* False if the random words ran out first. */
    bool (*run)(const Plan *plan, RandomSource *source, Outcome *outcome);
    void (*describe)(const Plan *plan, Report *report);
    void (*release)(Plan *plan);
} Engine;

/* A row of the table in planner/methods.c. */
typedef struct {
    const char *name;
    const char *purpose; /* when to pick it, for --help */
    unsigned needs;      /* traits */
    bool takes_rounds;   /* it merges levels on demand */
    bool makes_swaps;    /* one at a time, as PORT_SWAPS shows them */
    bool enumerates;     /* it goes through the whole group, and has no use for the chain's rows */
    bool is_constant_time;
    PlanBuilder *software, *hardware; /* NULL for a kind of target that lacks the method */
} Method;

typedef enum { PORT_PARALLEL, PORT_STREAM, PORT_SWAPS, PORT_DATA } Port;

/* Whose rules take hardware from random words to permutations. */
typedef enum { MAPPING_NATIVE, MAPPING_C } Mapping;

/* What holds a true dual-port RAM in VHDL. No one form suits both Vivado and strict VHDL-2008. */
typedef enum { DUAL_PORT_SIGNAL, DUAL_PORT_SHARED } DualPort;

/* In the order of the enumerations, ending in NULL. */
extern const char *const port_names[], *const mapping_names[], *const dual_port_names[];

/* How much of a draw C writes out: what is fastest, all of it, or as little as can be. */
typedef enum { UNROLL_AUTO, UNROLL_FULL, UNROLL_NONE } Unroll;
extern const char *const unroll_names[];

/* The instruction sets that C can have a path for: one bit for each of the names, which end in
 * NULL. */
enum {
    VECTORS_SSSE3 = 1,
    VECTORS_AVX2 = 2,
    VECTORS_AVX512 = 4,
    VECTORS_NEON = 8,
    ALL_VECTORS = 15
};
extern const char *const vector_names[];

typedef struct {
    const OutcomeSet *outcomes; /* NULL until planning, unless an option names it */
    const void *parameters;     /* the set's own, of the type that its header gives; or NULL */
    bool ranks;                 /* the outcomes are also to be numbered */

    bool hardware;
    const Method *method;
    Port port;
    Mapping mapping;
    unsigned data_bits; /* of a word through PORT_DATA */
    bool inverse;       /* that port undoes each permutation */
    bool zeroize;       /* a reset erases all that the circuit held */
    unsigned seed_bits; /* of the circuit's own generator; 0 if it takes words from outside */
    bool has_dual_port;
    DualPort dual_port;
    Unroll unroll;
    unsigned unwanted_vectors;
    uint32_t rounds;      /* 0: as few as the tables allow */
    unsigned random_bits; /* 0: the plan chooses */
    bool has_max_rom;
    uint64_t max_rom; /* bytes */

    bool emits;           /* code will be written from the plan */
    bool shows_automaton; /* the command has no use for another method */
    bool measure_only;    /* work out the costs, however large, and build no table */
} Request;

struct Plan {
    const Group *group;
    Request request; /* with a real method in place of automatic_method */

    unsigned traits;
    Chain chain; /* its rows may be NULL if the method enumerates, or the plan only measures */
    mpz_t order; /* the number of equally likely outcomes; 0 with TRAIT_ANY_LENGTH */

    unsigned word_bits; /* of one random word */
    mpz_t rom_bits;

    struct Ranking *ranking; /* NULL unless request.ranks */
    uint64_t rank_bytes;     /* of its tables, which leave less room for the engine's */

    /* The plans of the plain shuffles that the engine calls, each of another size. */
    size_t shuffle_count;
    Plan *shuffles;

    const Engine *engine;
    union { /* by engine->kind */
        struct Program *program;
        struct Oblivious *oblivious;
        struct Rom *rom;
        struct Circuit *circuit;
        struct Derangement *derangement;
        struct BlockProgram *blocks;
        struct Subsets *subsets;
        struct LengthProgram *lengths;
    };
};

/* Starts a plan that has no choices and no engine yet. */
void plan_init(Plan *plan, const Group *group, const Request *request);

/* Makes one draw. False if the random words ran out first. */
bool plan_run(const Plan *plan, RandomSource *source, Outcome *outcome);

void plan_describe(const Plan *plan, Report *report);
void plan_free(Plan *plan);

/* Whether the outcomes have all of these traits. */
bool plan_has(const Plan *plan, unsigned traits);

bool plan_has_blocks(const Plan *plan);

/* How many leading elements of the array a draw settles. */
uint32_t plan_taken(const Plan *plan);

/* Whether those are fewer than all. */
bool plan_takes_some(const Plan *plan);

/* Whether C is to have a path for any of these instruction sets. */
bool plan_wants_vectors(const Plan *plan, unsigned vectors);

/* The bytes that merging levels may spend, and the most that tables may take at all. */
uint64_t plan_merge_bytes(const Plan *plan);

/* Whether that leaves room for one more table, which only speeds a function up. */
bool plan_has_room_for(const Plan *plan, uint64_t bytes);
uint64_t plan_most_bytes(const Plan *plan);

/* Unless only measuring, ends the run if rom_bits is too much. The rest says what would fit. */
void plan_require_room(const Plan *plan, const char *format, ...) PRINTF_LIKE(2, 3);

/* With UNROLL_FULL, ends the run if a draw has too many operations to write out, and warns if
 * they will be slow to compile. */
void plan_require_unrollable(const Plan *plan, uint64_t operations);

/* Warns, if code will be written, that `what` keeps more on the stack than threads may have. */
void plan_warn_of_stack(const Plan *plan, const char *what, uint64_t bytes);

/* Appends what is drawn, such as "one of the 24 permutations of 4 elements". */
void plan_put_subject(const Plan *plan, Buffer *text);

#endif
