/* Generators in the compact form that Schreier-Sims works on. */
#ifndef SHUFGEN_GROUP_SIMS_ACTION_H
#define SHUFGEN_GROUP_SIMS_ACTION_H

#include "group/generators.h"

/* Half a Point, since tables of these are what limits the size of a group. */
typedef uint16_t Spot;

typedef struct {
    uint32_t degree;
    size_t count;
    Spot **items;
} Action;

/* A direct factor: some generators, on points that no other generator moves. */
typedef struct {
    Action action;
    Point *points; /* the point that each spot stands for, in increasing order */
} Factor;

typedef struct {
    size_t count;
    Factor *items;
} Factors;

/* A new identity, and a new copy. */
Spot *spots_new(uint32_t degree);
Spot *spots_copy(const Spot *element, uint32_t degree);

/* These two skip the spots below `from`, which all their operands fix. */

static inline void spots_multiply(Spot *element, const Spot *by, uint32_t from, uint32_t degree) {
    for (size_t spot = from; spot < degree; spot++)
        element[spot] = by[element[spot]];
}

static inline void spots_invert(Spot *inverse, const Spot *element, uint32_t from,
                                uint32_t degree) {
    for (size_t spot = from; spot < degree; spot++)
        inverse[element[spot]] = (Spot)spot;
}

/* The least spot from `from` on that is moved, or `degree`. */
static inline uint32_t spots_first_moved(const Spot *element, uint32_t from, uint32_t degree) {
    while (from < degree && element[from] == from)
        from++;
    return from;
}

bool spots_are_odd(const Spot *element, uint32_t degree);

/* Takes over `element`. */
void action_add(Action *action, Spot *element);

/* Lists the orbit of `start` and marks it in `seen`. Returns its size. */
uint32_t action_orbit(const Action *action, Spot start, bool *seen, Spot *orbit);

bool action_has_odd(const Action *action);
void action_free(Action *action);

/* Drops fixed points and identities. */
void factors_split(Factors *factors, const Generators *generators);
void factors_free(Factors *factors);

/* Union-find: `parents` starts as the identity. */
static inline Spot class_of(Spot *parents, Spot spot) {
    while (parents[spot] != spot)
        spot = parents[spot] = parents[parents[spot]];
    return spot;
}

#endif
