/* A permutation group: a named one, or the one that some generators give. */
#ifndef SHUFGEN_GROUP_GROUP_H
#define SHUFGEN_GROUP_GROUP_H

#include "group/generators.h"

typedef enum {
    GROUP_SYMMETRIC,
    GROUP_ALTERNATING,
    GROUP_CYCLIC,
    GROUP_DIHEDRAL,
    GROUP_TRIVIAL, /* only as the group of a block */
    GROUP_GENERATED
} GroupKind;

typedef struct {
    GroupKind kind;
    uint32_t degree;
    unsigned base;         /* the number that people give the first point: 0 or 1 */
    Generators generators; /* GROUP_GENERATED only */
    WordList words;        /* if there are any, draw these words instead of the whole group */
} Group;

/* The named kinds in their order, ending in NULL. */
extern const char *const group_names[];

/* One of those, or "generated". */
const char *group_name(const Group *group);

#endif
