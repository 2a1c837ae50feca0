/* What a list is, where no function says: a permutation, several, or a table of something else. */
#ifndef SHUFGEN_INPUT_VALUES_LISTS_H
#define SHUFGEN_INPUT_VALUES_LISTS_H

#include "input/values/conversions.h"

typedef enum {
    ROLE_PERMUTATION,
    ROLE_IMAGES,       /* [2,3,1] */
    ROLE_CYCLES,       /* [[1,2],[3,4]] */
    ROLE_ONE_ROW,      /* [[2,3,1]]: a cycle, or a list of one image list */
    ROLE_ROWS,         /* [[2,3,1],[2,1,3]], or lists of cycles */
    ROLE_PERMUTATIONS, /* [(1,2), a] */
    ROLE_NUMBERS,      /* [3,3,2], or [2,null,1] */
    ROLE_TABLE,        /* anything else */
    ROLE_END
} ListRole;

ListRole role_of(Parser *parser, Value value);

/* Whether it holds each of 0 to n-1, or of 1 to n, once. */
bool is_image_list(Parser *parser, Value value);

/* Whether its items are disjoint lists of points. */
bool is_cycle_list(Parser *parser, Value value);

/* Whether each number is one more than the last. */
bool is_ascending_run(Value numbers);

/* A permutation from a value that stands alone, where the options can say what a list is. */
Value bare_permutation(Parser *parser, Value value);

/* The group of the permutations in a list, each read in that way. */
Value bare_group(Parser *parser, Value list);

/* Records (records.c). NULL if there is no such key, or this is no record. */
const Value *find_field(Parser *parser, Value record, const char *key, size_t length);
const Value *field_named(Parser *parser, Value record, const char *key);

/* Whether it is one permutation with notes, as {"name": "a", "images": [1, 0]} is. */
bool is_permutation_record(Parser *parser, Value value);
Value record_to_permutation(Parser *parser, Value record);

/* The text under its key "name", or else the record's own name. */
Token record_name(Parser *parser, Value record);

#endif
