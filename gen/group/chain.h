/* A set of permutations as a chain: one independent choice at each level gives every member once.
 * A group's is its stabiliser chain.
 *
 * A level's choices are gather lists, called rows: choosing one turns an array `a` into
 * a[row[0]], a[row[1]], ... Levels act in order. Only in a group need choice 0 be the identity.
 */
#ifndef SHUFGEN_GROUP_CHAIN_H
#define SHUFGEN_GROUP_CHAIN_H

#include "group/group.h"

#include <gmp.h>

/* What choice j of a level does, with `point` and `bound` those of the level. */
typedef enum {
    LEVEL_SWAP,      /* swaps positions point and point + j */
    LEVEL_EVEN_SWAP, /* the same; then, unless j is 0, swaps the last two of its `bound` positions
                      */
    LEVEL_ROTATE,    /* row[p] = (p + j) mod degree */
    LEVEL_REFLECT,   /* if j is 1, row[p] = (degree - p) mod degree */
    LEVEL_LISTED,    /* row j of `rows` */
    LEVEL_LATER_SWAP /* swaps positions point and point + 1 + j */
} LevelKind;

typedef struct {
    LevelKind kind;
    Point point;    /* the position that this level settles: later levels leave it alone */
    uint32_t bound; /* the number of choices; 1 is a forced move, which no group has */
    Point *rows;    /* LEVEL_LISTED: bound rows of degree points */
} Level;

typedef struct {
    uint32_t degree;
    size_t level_count;
    Level *levels;
    bool is_irregular; /* see chain_note_shape() */
} Chain;

/* Takes over level.rows. */
void chain_add_level(Chain *chain, Level level);

/* Adds a run of swaps among `span` points from `first`, at least one. By its kind, it gives the
 * symmetric group, the alternating group, or the cycles through them all. */
void chain_add_swaps(Chain *chain, LevelKind kind, Point first, uint32_t span);

/* Any kind but GROUP_GENERATED. */
void chain_of_named_group(Chain *chain, GroupKind kind, uint32_t degree);

/* Sets is_irregular if there are swaps, but not one run: the same kind at each next position, with
 * one choice fewer, down to the fewest. The chain of a group has no need of this. */
void chain_note_shape(Chain *chain);

/* Whether the levels are one run of swaps, of any kind. */
bool chain_is_run(const Chain *chain);

/* Whether they are one run of LEVEL_SWAP or LEVEL_EVEN_SWAP: Fisher-Yates's. */
bool chain_is_swaps(const Chain *chain);

/* Whether they are one run of LEVEL_EVEN_SWAP. */
bool chain_is_alternating(const Chain *chain);

/* Whether every level is a swap, in any arrangement. */
bool chain_only_swaps(const Chain *chain);

/* Whether any level is LEVEL_LISTED. */
bool chain_has_rows(const Chain *chain);

/* Whether the levels are a rotation of all the points, and perhaps a reflection. */
bool chain_is_polygon(const Chain *chain);

/* Rearranges `array` by one choice. `scratch` has room for degree points. */
void chain_apply(const Chain *chain, size_t level, uint32_t choice, Point *array, Point *scratch);

/* The number of ways to choose at `count` levels from `first`. */
void chain_count(mpz_t product, const Chain *chain, size_t first, size_t count);

void chain_free(Chain *chain);

#endif
