/* The ways in which a text could mean another group than the one taken. Each check that finds one
 * adds a doubt that names the option which settles it. */
#ifndef SHUFGEN_INPUT_VALUES_DOUBTS_H
#define SHUFGEN_INPUT_VALUES_DOUBTS_H

#include "input/values/parser.h"

/* `rival` is another group, or code that may make one. `taken` is a group or a list. */
void doubt_rival_group(Parser *parser, Value taken, Value rival);

/* Looks among `values` for permutations, written out and named, that `taken` does not hold. */
void doubt_left_out(Parser *parser, Value taken, const Value *values, size_t count);

/* Looks among the generators for one that is written unlike the others, and so may be data. */
void doubt_odd_one_out(Parser *parser, const Value *generators, size_t count);

/* Looks among `values` for a definition such as n = 8, beyond the points of the group. */
void doubt_stated_number(Parser *parser, Value group, const Value *values, size_t count);

void doubt_defined_twice(Doubts *doubts, size_t at, const char *name, size_t first_line);
void doubt_one_row(Parser *parser, Value list);
void doubt_passed_list(Parser *parser, Value list);

/* Looks for tuples that could be image lists, for lists that could be several generators, and for
 * cycles that could count from 0. */
void doubt_spelling(Parser *parser, Value group);

#endif
