/* What an expression gives. A value points into the text, and into memory that its parser owns. */
#ifndef SHUFGEN_INPUT_VALUES_VALUE_H
#define SHUFGEN_INPUT_VALUES_VALUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MOST_POINTS = 4096, MOST_GENERATORS = 65536 };

typedef struct {
    uint16_t from, to;
} MovedPoint;

/* A number, and where it is written. */
typedef struct {
    uint32_t value, at;
} Numeral;

typedef enum {
    VALUE_UNKNOWN, /* from code that shufgen does not run: a fault only if it is needed */
    VALUE_INERT,   /* known not to be a generator, such as a title or an order */
    VALUE_NUMBER,
    VALUE_NUMBERS,
    VALUE_LIST,
    VALUE_RECORD, /* its items are named by their keys */
    VALUE_PERMUTATION,
    VALUE_GROUP,
    VALUE_SYMMETRIC /* Sym(n), which only states a degree */
} ValueKind;

/* What an unknown value may be, going by the text of its statement. */
typedef enum {
    MAY_BE_PERMUTATIONS,
    MAY_BE_GROUP,
    IS_BROKEN_GROUP, /* meant as a group with its generators */
    IS_BROKEN_TEXT,  /* neither code nor a well-formed permutation */
    IS_MATRIX,
    IS_FUNCTION, /* its text ends at `count` */
    IS_UNRELATED /* a number, a table or the like */
} Likelihood;

/* How a permutation was written. */
typedef enum {
    SPELT_OTHERWISE,
    SPELT_AS_TUPLE, /* one bare cycle, which in some files could be an image list */
    SPELT_AS_CYCLES,
    SPELT_AS_IMAGES
} Spelling;

typedef struct Value {
    ValueKind kind;
    uint32_t at, length;           /* its first token */
    uint32_t name_at, name_length; /* the variable that it came from */
    uint32_t count;                /* of entries, items or moves; or the number, or n */
    uint32_t extent;               /* one more than the last point that it mentions or states */
    uint32_t degree_at;            /* if not 0, where its record states a degree */
    Likelihood likelihood;
    Spelling spelling;
    bool negative : 1;
    bool is_row : 1;      /* numbers with no brackets around them */
    bool is_label : 1;    /* its name is free text, such as a key or a cell */
    bool is_nested : 1;   /* the product of a list of permutations, which may be meant as several */
    bool is_raw_data : 1; /* a variable that a permutation was then made from */
    bool has_failed : 1;  /* its reason is a whole message */

    /* These describe the statement that gave it. */
    bool is_derived : 1;        /* it used a definition */
    bool uses_permutations : 1; /* it used a permutation, a list or a record */
    bool is_stray : 1;          /* it has no name and uses none */
    bool is_redefinition : 1;
    bool is_incidental : 1; /* a group that is only asked about, or is inside a function */
    union {
        const char *reason; /* what is said of the first token of an unknown value */
        const Numeral *entries;
        const struct Value *items;
        const MovedPoint *moves; /* only the points that move, so that cost follows the text */
    };
} Value;

typedef struct {
    size_t count, capacity;
    Value *items;
} Values;

static inline bool is_list(Value value) {
    return value.kind == VALUE_LIST || value.kind == VALUE_NUMBERS;
}

static inline bool is_scalar(Value value) {
    return value.kind == VALUE_INERT || value.kind == VALUE_NUMBER;
}

static inline bool is_opaque(Value value) {
    return value.kind == VALUE_UNKNOWN || value.kind == VALUE_INERT;
}

/* Whether it could be, or hold, generators that are in no group. */
static inline bool is_loose(Value value) {
    return value.kind == VALUE_PERMUTATION || value.kind == VALUE_RECORD || is_list(value);
}

#endif
