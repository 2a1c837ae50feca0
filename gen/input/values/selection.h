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

bool same_generators(Parser *parser, Value first, Value second);

/* Whether the statements gave a group or anything else that may hold generators. */
bool has_generators(const Parser *parser);

/* The choice among values that are in no group (loose.c). `values` are statements, or one record.
 */
Value choose_loose(Parser *parser, const Value *values, size_t count);

/* The generators of one permutation, list or record, that is known to be meant (loose.c). */
Value generators_of(Parser *parser, Value value);

/* The choice by name (by_name.c). Returns false if the file has none of the names. */
bool choose_by_name(Parser *parser, bool *found, Value *group);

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

#endif
