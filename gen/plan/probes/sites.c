#include "plan/probes/sites.h"

#include "base/memory.h"

#include <stdlib.h>

enum { FEWEST_SLOTS = 64 };

static size_t *find_slot(const Sites *sites, const Limit *limit, uint32_t length) {
    uint64_t hash = (uintptr_t)limit->owner * UINT64_C(0x9e3779b97f4a7c15) >> 32;
    for (;; hash++) {
        size_t *slot = &sites->slots[hash % sites->slot_count];
        const Site *site = *slot ? &sites->items[*slot - 1] : NULL;
        if (!site || (site->limit.owner == limit->owner && site->length == length))
            return slot;
    }
}

Site *sites_find(const Sites *sites, const Limit *limit, uint32_t length) {
    size_t found = sites->count ? *find_slot(sites, limit, length) : 0;
    return found ? &sites->items[found - 1] : NULL;
}

static void make_room(Sites *sites) {
    sites->items = grow(sites->items, sites->count, sizeof(Site));
    if (2 * sites->count < sites->slot_count)
        return;
    free(sites->slots);
    sites->slot_count = 4 * sites->count + FEWEST_SLOTS;
    sites->slots = allocate(sites->slot_count, sizeof *sites->slots);
    for (size_t i = 0; i < sites->count; i++)
        *find_slot(sites, &sites->items[i].limit, sites->items[i].length) = i + 1;
}

void sites_add(Sites *sites, const Limit *limit, uint32_t length, size_t position) {
    if (sites_find(sites, limit, length))
        return;
    make_room(sites);
    size_t *slot = find_slot(sites, limit, length);
    sites->items[sites->count] =
        (Site){*limit, length, (1U << limit_edge_count(limit)) - 1, position};
    *slot = ++sites->count;
}

void sites_free(Sites *sites) {
    free(sites->items);
    free(sites->slots);
}
