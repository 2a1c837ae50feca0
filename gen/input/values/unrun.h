/* What code that shufgen does not run may change (changes.c), and may give (likelihood.c). */
#ifndef SHUFGEN_INPUT_VALUES_UNRUN_H
#define SHUFGEN_INPUT_VALUES_UNRUN_H

#include "input/values/parser.h"

typedef enum {
    IN_DEFINITION, /* the right side of one: only a known mutator changes anything */
    IN_STATEMENT,
    IN_LOOP, /* or in a branch */
    IN_FUNCTION
} CodeContext;

/* Makes unknown each variable that the code from `start` to the offset `end` may change, as
 * Add(gens, x), gens.append(x), gens[1] := x and a *= b do. It follows calls of the file's own
 * functions. */
void forget_changed(Parser *parser, Lexer start, uint32_t end, CodeContext context);

/* Judges the expression that runs from `start` to the offset `end`, and notes it if it may make a
 * group from another. */
Likelihood judge_expression(Parser *parser, Lexer start, uint32_t end, bool is_definition);

/* Whether a function of this name leaves its arguments as they are. */
bool is_pure_function(const Lexer *name);

/* Whether it is known to change them. */
bool is_mutator(const Lexer *name);

#endif
