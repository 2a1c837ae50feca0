/* The limits that some draws have met, each listed once, in the order of meeting. */
#ifndef SHUFGEN_PLAN_PROBES_SITES_H
#define SHUFGEN_PLAN_PROBES_SITES_H

#include "plan/limit.h"

typedef struct {
    Limit limit;
    uint32_t length;  /* 0, or it is met in draws from only so many first elements */
    unsigned pending; /* a bit for each edge that has no probe yet */
    size_t position;  /* the words that some draw took before it */
} Site;

/* A zeroed Sites is empty. */
typedef struct {
    size_t count, slot_count;
    Site *items;
    size_t *slots; /* a hash table of indices plus one */
} Sites;

/* NULL if it is not listed. */
Site *sites_find(const Sites *sites, const Limit *limit, uint32_t length);

/* Does nothing if it is listed. */
void sites_add(Sites *sites, const Limit *limit, uint32_t length, size_t position);
void sites_free(Sites *sites);

#endif
