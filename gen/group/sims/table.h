/* Sims's table: for each spot, coset representatives among elements that fix all lesser spots.
 * Its entries are always members of the group, so its outline is never too large. */
#ifndef SHUFGEN_GROUP_SIMS_TABLE_H
#define SHUFGEN_GROUP_SIMS_TABLE_H

#include "group/sims/action.h"

typedef struct {
    Action generators;
    uint32_t *checked;    /* for each generator, the orbit spots whose Schreier generators sift */
    Spot *walker, *trail; /* the last two steps of a random walk in the group they generate */

    Spot *orbit;  /* the tier's own spot first */
    Action undo;  /* item i takes orbit[i] to orbit[0] */
    Spot *number; /* of each spot in the orbit, from 1; 0 for the others */
} Tier;

typedef struct {
    uint32_t degree;
    Tier **tiers; /* by spot; NULL where the orbit is that spot alone */

    uint64_t rows, most_rows;
    uint64_t held; /* permutations in memory */
    uint64_t work; /* spots written */
} Table;

void table_start(Table *table, uint32_t degree, uint64_t most_rows);

/* Once this is true the table stops growing, and only its outline has any use. */
bool table_is_full(const Table *table);

/* Whether a table with this many permutations is too large for memory. */
bool table_would_overflow(uint64_t permutations, uint32_t degree);

/* Copies an element that fixes all lesser spots into the tier of `spot`, and extends its orbit. */
void table_add(Table *table, uint32_t spot, const Spot *element);

/* These ignore the spots below the one given, as if the element fixed them. */

/* Multiplies an element so that it fixes `spot`. False if the tier has no such row. */
bool table_strip(Table *table, uint32_t spot, Spot *element);

/* Strips at each spot in turn. Returns the spot where that fails, or the degree. */
uint32_t table_sift(Table *table, uint32_t from, Spot *element);

/* The first spot from `from` on that has a tier, or the degree. */
uint32_t table_next_tier(const Table *table, uint32_t from);

void table_outline(const Table *table, uint32_t *outline);

/* In a complete table: the lexicographically least element that fixes the spots below `spot` and
 * takes it to `image`, which is in its orbit. */
void table_least_member(const Table *table, uint32_t spot, Spot image, Spot *member);

void table_free(Table *table);

#endif
