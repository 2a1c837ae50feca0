/* The plan behind Verilog and VHDL: a sequencer turns random numbers into moves, and a store turns
 * moves into what the port shows. docs/hardware-mapping.md gives the same rules in prose.
 *
 * A number has number_bits bits: the low bits of words_per_number random words, the first of them
 * least significant. No number is read twice. */
#ifndef SHUFGEN_PLAN_CIRCUIT_CIRCUIT_H
#define SHUFGEN_PLAN_CIRCUIT_CIRCUIT_H

#include "plan/circuit/comparators.h"
#include "plan/circuit/limits.h"
#include "plan/plan.h"
#include "plan/program/batches.h"
#include "plan/steps.h"

/* A row of the table in circuit.c. */
typedef struct {
    const char *name;   /* of its templates */
    unsigned latency;   /* clocks from a move to a beat, beside those of a pause */
    unsigned ram_banks; /* copies of the array in RAM */
    bool pauses;        /* it takes no move while it shows a permutation */
    bool keeps_journal; /* of the positions that a sample disturbs */
    bool shields;       /* whether it takes a move does not depend on the sink */
} Store;

extern const Store no_store, /* the sequencer drives the port */
    register_store,          /* an array of flip-flops */
    dual_port_store,         /* a true dual-port RAM, filled and then read out */
    bank_store;              /* two RAMs with one write port each, used in turn */

/* gen/proof/ and gen/emit/hdl/ each have a row for every kind. */
typedef enum {
    SEQUENCER_IDENTITY,   /* the chain has no level */
    SEQUENCER_EMPTY_WORD, /* `rom` has no letter that moves anything */
    SEQUENCER_PAPER,      /* `rom`, the closed form for S_n: a swap a clock */
    SEQUENCER_AUTOMATON,  /* `rom`, any other: a letter a clock */
    SEQUENCER_SKIP,       /* two levels a number; choice i at level j swaps positions i and j */
    SEQUENCER_LEVELS,     /* a level of plan->chain a number, and a swap a clock */
    SEQUENCER_BATCHES,    /* C's batches of those levels, and a swap a clock */
    SEQUENCER_PIPELINE,   /* all of plan->chain from one number, and a stage for each step */
    SEQUENCER_COUNT
} SequencerKind;

/* Means for a permutation, from a sequencer that waits for neither its source nor its store. */
typedef struct {
    double numbers, clocks;
    unsigned latency; /* the fewest clocks from the last number to the last move */
    double ahead;     /* the clocks of any work that goes on while the store pauses */
    unsigned lead;    /* the fewest clocks from the first number to the first move */
} Pace;

/* What one number gives: no move if it is rejected. */
typedef struct {
    uint32_t moves;
    bool ends; /* the permutation */
} Yield;

/* A run of made-up numbers, for timing. */
typedef struct {
    Random random;
    size_t round;
    double numbers, moves; /* fractions that are carried over */
} Rehearsal;

struct Probes;

/* A row of a table. Each stands in the file that builds its part of the circuit. */
typedef struct {
    SequencerKind kind;
    const char *name; /* of its templates */
    const Store *parallel_store, *stream_store;
    bool timing_leaks; /* a permutation's clocks tell how many moves it has */
    bool shields;      /* whether it takes a number does not depend on the store */

    /* Numbers pass `stages` registers in step, and then wait in a queue of `slots`. */
    unsigned stages, slots;
    Pace (*pace)(const Plan *plan);
    Yield (*rehearse)(const Plan *plan, Rehearsal *rehearsal);

    /* The model. False if the random words ran out first. */
    bool (*run)(const Plan *plan, RandomSource *source, Outcome *outcome);
    /* Add to a test bench the numbers on both sides of each limit at which a number is redrawn,
     * which it offers without a pause, and then those at any other thresholds. */
    void (*probe_limits)(struct Probes *probes), (*probe_others)(struct Probes *probes);
    void (*describe)(const Plan *plan, Report *report);
} Sequencer;

typedef enum {
    /* Candidate k is the `bits` bits at offset + k * stride. The choice is the first one below
     * `bound`; if there is none, the field rejects. */
    FIELD_CANDIDATES,
    /* The `bits` bits at `offset` are multiplied by `bound`. The field rejects if the low `bits`
     * bits of the product exceed last_accepted; the rest of the product is the choice. */
    FIELD_SCALED
} FieldKind;

/* The bits of a number that make one level's choice, from 0 to bound - 1. */
typedef struct {
    FieldKind kind;
    uint32_t level, bound;
    unsigned offset, bits;
    unsigned candidates, stride; /* FIELD_CANDIDATES */
    uint64_t last_accepted;      /* FIELD_SCALED */
    uint64_t weight;             /* FIELD_SCALED: of the choice, in the index of its stage */
} Field;

/* Reads numbers until one is rejected by none of its fields, which share no bit. */
typedef struct {
    size_t first_field, field_count;
} Round;

/* The largest choice and its mask at the first position of each block below `end`. */
typedef struct {
    Point end;
    uint32_t most, mask;
} BlockRange;

/* Candidates are not tested against a table. A counter holds the largest choice of a round's first
 * level and the mask of its bits; it is told those of the second round, and where to start again.
 */
typedef struct {
    unsigned candidates;
    uint32_t second_most, second_mask, last_most;
    /* With blocks it counts down to 0 in each, and looks up the next one by its position. */
    size_t range_count;
    BlockRange *ranges;
} Counter;

/* The last two positions that swaps move. Even swaps exchange them by flipping `differ`. */
typedef struct {
    Point last_but_one, last, differ;
} LastPair;

/* A stage of the pipeline works from an index: `offset` plus its levels' weighted choices. That is
 * the partner of a swap, a row of a table, in a stream the row's first entry, or just the choice.
 */
typedef struct {
    size_t first_level, level_count;
    uint64_t offset, last_index;
    unsigned index_bits;
} Stage;

/* Multiplies a number by the bounds of a batch, one a clock, in slices that run a clock apart. */
enum { SLICE_BITS = 16 };

typedef struct {
    Batches batches;
    uint32_t *last_most; /* for each batch, the largest choice of its last level */
    /* Powers of two: the numbers kept for a retry, and the choices that await their verdict. */
    unsigned number_slots, choice_slots;
    LimitMaker limits;
} Multiplier;

/* Means are for a source that is always valid and a sink that is always ready. */
typedef struct {
    double mean_words, mean_clocks; /* for each permutation; the clocks are an estimate */
    unsigned latency; /* the fewest clocks from a permutation's last word to its last beat */
    uint64_t ram_bits;
    unsigned erase_bits;   /* of an address in the deepest RAM that a reset erases; 0 if none */
    uint32_t start_clocks; /* that the RAMs need after a reset */
    uint64_t seed_clocks;  /* about those from a seed to the first beat; 0 with no generator */
} Cost;

typedef struct Circuit {
    const Sequencer *sequencer;
    const Store *store;
    unsigned element_bits;
    unsigned number_bits, words_per_number;
    Pace pace;
    Cost cost;

    /* Skip, levels and the pipeline make these rounds in order, and apply their fields' choices in
     * order. Skip's levels run from 1 to degree - 1; the others' index plan->chain. */
    size_t round_count, field_count;
    Round *rounds;
    Field *fields;

    Counter counter;    /* skip, levels and batches */
    LastPair last_pair; /* levels and the pipeline, for a chain of swaps */

    /* Levels and batches. The swaps past the last level take no number: they settle the parity,
     * and give a stream a beat for every element. */
    uint32_t swap_count;

    Multiplier multiplier; /* batches */

    /* The pipeline: tables of whole rows for all the levels, or none if each level is wired as its
     * kind says. Its stages are NULL when only measuring. */
    Steps steps;
    size_t stage_count;
    Stage *stages;
    unsigned depth; /* registers from the choices to the port */

    Rom *rom; /* the three kinds of automaton */
    Comparators comparators;
} Circuit;

/* Whether the store gives an element a beat: to the port, or to order the data port's words. */
bool circuit_streams(const Plan *plan);

/* The beats in which the store shows a permutation. */
uint32_t circuit_beats(const Plan *plan);

bool circuit_has_journal(const Plan *plan);

/* The rows of a data port's RAM that holds two blocks of `count`, at 2 * position + block. */
uint32_t circuit_block_rows(uint32_t count);

#endif
