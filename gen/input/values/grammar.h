/* The one grammar of all notations.
 *
 *   statement  = block | [names ("=" | ":=" | ":")] (row | expression)    statements.c, blocks.c
 *   row        = number {[","] number}                                    rows.c
 *   expression = factor {("*" | "/") factor}                              operators.c
 *   factor     = ["~" | "-"] operand [("^" | "**") factor]
 *   operand    = primary {"." name | list | "!" operand}                  operands.c
 *   primary    = cycles | number | string | list | record | name | call
 *   call       = name list                                                calls.c, functions.c
 *   cycles     = cycle {cycle}                                            cycles.c
 *   list       = open [expression "|"] {[name "="] expression ","} close  brackets.c, mapping.c
 *   record     = open {key (":" | ":=" | "=") expression ","} close       records.c
 */
#ifndef SHUFGEN_INPUT_VALUES_GRAMMAR_H
#define SHUFGEN_INPUT_VALUES_GRAMMAR_H

#include "input/values/conversions.h"

/* What stands between a pair of brackets. */
typedef struct {
    Value list;
    Value domain; /* before "|", or after "size=" or "domain=" */
    bool has_domain, has_comma;
    bool is_comprehension; /* the one item is then its result */
} ArgumentList;

/* Reads up to the end of the lexer's text. */
void parse_statements(Parser *parser);

/* The same, but a file whose only group, or only permutations, are inside a function or a class is
 * read again with that. */
void parse_script(Parser *parser);

Value parse_expression(Parser *parser);
Value parse_factor(Parser *parser);
Value parse_operand(Parser *parser);
Value parse_list(Parser *parser);
ArgumentList parse_arguments(Parser *parser);

/* The parser is on the opening bracket. */
bool at_record(const Parser *parser);
Value parse_record(Parser *parser);

bool at_row(const Parser *parser);
Value parse_row(Parser *parser);

bool at_cycle(const Parser *parser);

/* The product of `first`, unless it is NULL, and the cycles that follow. */
Value parse_cycles(Parser *parser, const Value *first);

/* The parser is on the bracket after `name`. `receiver` is NULL unless this is a method. */
Value parse_call(Parser *parser, const Lexer *name, const Value *receiver);

/* The parser is on the "for" of [f(x) for x in list]; `body` is where f(x) starts. */
Value parse_comprehension(Parser *parser, Lexer body, Token open);

/* The parser is on the bracket of List(list, f) or map(f, list). */
Value parse_mapping(Parser *parser, const Lexer *name);

/* Notes what a statement gave, for selection.c. */
void note_definition(Parser *parser, Value value);
void note_expression(Parser *parser, Value value);

/* Whether the parser is on one of `words`, used as a keyword and not as a name. */
bool at_keyword(const Parser *parser, const char *words);

/* The unknown value of a loop, a branch or a function. */
Value unrun_code(Token keyword);

/* Passes over a block that starts a statement. Returns false if there is none. */
bool pass_block(Parser *parser);

/* The same for the function in "name := function(x) ... end". */
bool pass_function_value(Parser *parser, Token name);

enum { MOST_TARGETS = 64 };

typedef struct {
    size_t count;
    Token names[MOST_TARGETS];
    bool names_generators;
} AssignmentTargets;

/* Leaves the parser where it is, with no targets, if this is not a definition. */
void parse_targets(Parser *parser, AssignmentTargets *targets);

/* Gives the targets their values. Several targets share out a list. */
void assign(Parser *parser, const AssignmentTargets *targets, Value value);

bool is_function(const Parser *parser, const Lexer *name);
bool is_group_function(const Parser *parser, const Lexer *name);
bool at_group_call(const Parser *parser, const Lexer *name);

/* `name` must be a function. A method's receiver is the first of the arguments. */
Value apply_function(Parser *parser, const Lexer *name, ArgumentList arguments);

/* Marks a named list as material for a permutation, so that it is not a generator too. */
void mark_raw_data(Parser *parser, Value data);

/* What code that shufgen does not run may change (changes.c), and may give (likelihood.c). */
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
