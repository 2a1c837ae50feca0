/* The paper's ROM: for each state of the automaton, cumulative thresholds over plain random bits.
 *
 * A round draws a number of draw_bits bits and takes the first column of the state's row whose
 * `last` is not below it. Each outcome gets its path count times floor(2^draw_bits / paths(state))
 * numbers. The columns are the edges in the order of their letters, then ROM_STOP if the state
 * accepts. The numbers left over, if any, form a ROM_REDRAW column just before the final one, so
 * that a source stuck at all zeros or all ones still ends a draw. A state with a single column
 * draws nothing. The start is state 0. */
#ifndef SHUFGEN_PLAN_ROM_ROM_H
#define SHUFGEN_PLAN_ROM_ROM_H

#include "automaton/automaton.h"
#include "plan/plan.h"

#define ROM_STOP UINT32_MAX
#define ROM_REDRAW (UINT32_MAX - 1)

typedef struct {
    uint32_t letter; /* a generator's number, ROM_STOP or ROM_REDRAW */
    uint32_t next;   /* a state; the same one after ROM_REDRAW, and 0 after ROM_STOP */
} Column;

/* How C finds a number's column. */
typedef enum {
    SEARCH_HALVES,     /* by a binary search of the row */
    SEARCH_BANK,       /* by comparing it with the whole row at once */
    SEARCH_CLOSED_FORM /* by arithmetic (closed_rounds.h) */
} ColumnSearch;

enum { KEY_BITS = 14, FINAL_KEY = 1 << KEY_BITS };

/* For each column. Only a number with the same key needs the whole threshold. */
typedef struct {
    uint16_t *keys;      /* the threshold's top bits, or FINAL_KEY at the end of a row */
    uint32_t *next_rows; /* the first column of the next state */
} Bank;

/* For each state but the last. */
typedef struct {
    uint64_t *shares, *gaps; /* in limbs: the numbers for each path, and those left over */
    /* The top word alone gives the digits, unless what it leaves after them is within this of all
     * ones. Each digit after the first multiplies the margin by its bound. */
    uint64_t *margins;
    uint64_t *top_digits; /* the least word whose digit of the bound state + 2 is the highest */
} ClosedRounds;

typedef struct Rom {
    struct Automaton *automaton;
    uint64_t letter_count;
    bool transpositions; /* the letters are (0,1), (0,2), (1,2), (0,3), ..., as for -n N */
    size_t state_count;
    size_t max_length; /* of a word */
    double mean_length;

    unsigned draw_bits;
    size_t limbs; /* 64-bit limbs in a threshold, least significant first */
    uint64_t column_count;
    double mean_draws; /* redraws included */
    ColumnSearch search;
    bool unrolls; /* C has code of its own for each state */

    /* The rest is NULL when only measuring. */
    const Generators *letters;
    size_t *first_column; /* state_count + 1 of them */
    Column *columns;
    uint64_t *last; /* a threshold for each column; a row's final one is all ones */

    /* For C, as its search needs. */
    ClosedRounds closed;
    Bank bank;
    Point *moves; /* for each letter, the row that it gathers by */

    Generators standard; /* where the letters of a named group are kept */
} Rom;

/* Ends the run if the group is plainly too large to enumerate. Its chain can take far longer. */
void rom_refuse_early(const Plan *plan);

/* Splits the 2^bits numbers into an equal share for each path and those left over. */
void share_numbers(mpz_t share, mpz_t left_over, unsigned bits, const mpz_t paths);

/* An engine builds a ROM with these three, in order. */

/* Finds the automaton. */
Rom *rom_begin(const Plan *plan);

/* Sets column_count and mean_draws for a width with 2^draw_bits >= plan->order. The engine then
 * sets plan->rom_bits and plan->word_bits. */
void rom_measure(Rom *rom, const Plan *plan, unsigned draw_bits);

/* Unless only measuring, checks rom_bits against the room and fills the tables. */
void rom_finish(Rom *rom, const Plan *plan);

/* Makes one draw. A number is as few random words as hold draw_bits, the first of them least
 * significant, without the surplus top bits. */
bool rom_run(const Rom *rom, RandomSource *source, Outcome *outcome);

void rom_describe(const Rom *rom, unsigned word_bits, Report *report);
void rom_free(Rom *rom);

#endif
