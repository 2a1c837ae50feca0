/* Making values, and turning one kind into another. */
#ifndef SHUFGEN_INPUT_VALUES_CONVERSIONS_H
#define SHUFGEN_INPUT_VALUES_CONVERSIONS_H

#include "input/values/parser.h"

/* `reason` follows the quoted token in a message. */
Value unknown_value(Token token, const char *reason);
Value not_understood(Token token);

/* An unknown value with a whole message. */
Value failed_value(Parser *parser, size_t at, const char *format, ...) PRINTF_LIKE(3, 4);

Value inert_value(Token token);
Value number_value(Token token);

Value named(Value value, Token name);

static inline Token name_of(Value value) {
    return (Token){value.is_label ? TOKEN_STRING : TOKEN_NAME, value.name_at,
                   .length = value.name_length};
}

/* Takes the values above `floor` off the stack. */
Value pop_list(Parser *parser, size_t floor, Token open);

Value list_item(Value list, size_t index);

/* Says why the value is not what is `wanted`. */
_Noreturn void reject_value(Parser *parser, Value value, const char *wanted);

/* From a permutation, an image list, a list of cycles, or a record of one. Keeps the name. */
Value to_permutation(Parser *parser, Value value);

/* From a list of cycles, each a list of points. */
Value cycles_to_permutation(Parser *parser, Value cycles);

/* From a list of points. */
Value cycle_to_permutation(Parser *parser, Value points);

/* Reads the points of a permutation that was spelt as a tuple again, as its images. */
Value tuple_as_images(Parser *parser, Value tuple);

/* From generators, or lists of them. */
Value to_group(Parser *parser, const Value *items, size_t count, size_t at);

/* Gives a permutation or a group the degree of `domain`: a number, Sym(n) or a group. */
Value with_degree(Parser *parser, Value value, Value domain);

/* The same for each permutation of a list. */
Value list_with_degree(Parser *parser, Value list, Value domain);

#endif
