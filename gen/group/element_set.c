#include "group/element_set.h"

#include "base/bits.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { LEAST_CAPACITY = 16 };

uint64_t element_hash(const Point *element, uint32_t degree) {
    uint64_t hash = degree;
    for (Point point = 0; point < degree; point++)
        hash = hash_step(hash, element[point]);
    return hash;
}

uint64_t element_order(const Point *element, uint32_t degree) {
    mpz_t order;
    mpz_init_set_ui(order, 1);
    bool *seen = allocate(degree, sizeof *seen);
    for (Point start = 0; start < degree; start++) {
        unsigned long length = 0;
        for (Point point = start; !seen[point]; point = element[point], length++)
            seen[point] = true;
        if (length > 1)
            mpz_lcm_ui(order, order, length);
    }
    uint64_t result = big_to_u64(order);
    free(seen);
    mpz_clear(order);
    return result;
}

static const Point **find_slot(const ElementSet *set, const Point *element) {
    size_t mask = set->capacity - 1, slot = element_hash(element, set->degree) & mask;
    while (set->slots[slot] && memcmp(set->slots[slot], element, set->degree * sizeof(Point)) != 0)
        slot = (slot + 1) & mask;
    return &set->slots[slot];
}

bool element_set_has(const ElementSet *set, const Point *element) {
    return set->count > 0 && *find_slot(set, element);
}

static void make_room(ElementSet *set) {
    ElementSet old = *set;
    set->capacity = old.capacity ? 2 * old.capacity : LEAST_CAPACITY;
    set->slots = allocate(set->capacity, sizeof *set->slots);
    for (size_t slot = 0; slot < old.capacity; slot++)
        if (old.slots[slot])
            *find_slot(set, old.slots[slot]) = old.slots[slot];
    free(old.slots);
}

bool element_set_add(ElementSet *set, const Point *element) {
    if (2 * set->count >= set->capacity)
        make_room(set);
    const Point **slot = find_slot(set, element);
    if (*slot)
        return false;
    *slot = element;
    set->count++;
    return true;
}

void element_set_free(ElementSet *set) {
    free(set->slots);
    *set = (ElementSet){.degree = set->degree};
}
