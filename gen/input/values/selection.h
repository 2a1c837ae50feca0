/* Which of a file's values are its generators: those that the options name; failing that, those of
 * its group; failing that, those of its list; failing that, every permutation. Whatever the choice
 * does not depend on is passed over, with a doubt if it could have been meant. */
#ifndef SHUFGEN_INPUT_VALUES_SELECTION_H
#define SHUFGEN_INPUT_VALUES_SELECTION_H

#include "input/values/lists.h"

typedef struct {
    Value group;
    bool is_by_name, is_written_group;
} Selection;

/* Sets found[i] if the file has the i-th of the names in the options. */
Selection select_generators(Parser *parser, bool *found);

/* NULL if there is none. A group that is only asked about counts if there is no other. */
const Value *first_group(Parser *parser);
bool same_generators(Parser *parser, Value first, Value second);

/* Whether the statements gave a group or anything else that may hold generators. */
bool has_generators(const Parser *parser);

/* The choice among statements that make no group, or within one record (loose.c). */
Value choose_loose(Parser *parser, const Value *values, size_t count);

/* The generators of one permutation, list or record, that is known to be meant (loose.c). */
Value generators_of(Parser *parser, Value value);

/* The choice by name (by_name.c). Returns false if the file has none of the names. */
bool choose_by_name(Parser *parser, bool *found, Value *group);
bool is_unchosen(Parser *parser, Value value); /* the options name only others */

typedef struct {
    size_t count;
    const Value *items;
    const ListRole *roles;
    size_t tally[ROLE_END];
} Candidates;

Candidates find_candidates(Parser *parser, const Value *values, size_t count);

/* Whether the statements gave anything but tables and identities. */
bool has_moving_candidate(Parser *parser);

/* 2 for a name such as "generators" and for <a, b>, 1 for "moves", and otherwise 0. */
int title_rank(const Parser *parser, Value value);

/* `rival` is another group, or code that may make one. `taken` is a group or a list. */
void doubt_rival_group(Parser *parser, Value taken, Value rival);

/* Looks among `values` for permutations, written out and named, that `taken` does not hold. */
void doubt_left_out(Parser *parser, Value taken, const Value *values, size_t count);

/* Looks among the generators for one that is written unlike the others, and so may be data. */
void doubt_odd_one_out(Parser *parser, const Value *generators, size_t count);

/* Looks among `values` for a definition such as n = 8, beyond the points of the group. */
void doubt_stated_number(Parser *parser, Value group, const Value *values, size_t count);

void doubt_defined_twice(Doubts *doubts, size_t at, const char *name, size_t first_line);

/* Looks for tuples that could be image lists, for lists that could be several generators, and for
 * cycles that could count from 0. */
void doubt_spelling(Parser *parser, Value group);

#endif
