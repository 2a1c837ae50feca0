#include "group/sims/table.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_TABLE_BYTES = 640 << 20 };

void table_start(Table *table, uint32_t degree, uint64_t most_rows) {
    *table = (Table){degree, allocate(degree, sizeof(Tier *)), .most_rows = most_rows};
}

bool table_would_overflow(uint64_t permutations, uint32_t degree) {
    return permutations * degree * sizeof(Spot) > MOST_TABLE_BYTES;
}

bool table_is_full(const Table *table) {
    return table->rows > table->most_rows || table_would_overflow(table->held, table->degree);
}

static Spot *add_row(Table *table, Tier *tier, Spot spot) {
    Spot *row = spots_new(table->degree);
    tier->orbit[tier->undo.count] = spot;
    action_add(&tier->undo, row);
    tier->number[spot] = (Spot)tier->undo.count;
    table->rows++;
    table->held++;
    table->work += table->degree;
    return row;
}

static Tier *open_tier(Table *table, uint32_t spot) {
    uint32_t degree = table->degree;
    Tier *tier = table->tiers[spot] = allocate(1, sizeof *tier);
    tier->walker = spots_new(degree);
    tier->trail = spots_new(degree);
    tier->orbit = allocate(degree, sizeof(Spot));
    tier->number = allocate(degree, sizeof(Spot));
    table->held += 4;
    add_row(table, tier, (Spot)spot);
    return tier;
}

static void extend_orbit(Table *table, Tier *tier, size_t index, const Spot *generator) {
    Spot image = generator[tier->orbit[index]];
    if (tier->number[image])
        return;
    const Spot *undo = tier->undo.items[index];
    Spot *row = add_row(table, tier, image);
    for (size_t spot = tier->orbit[0], degree = table->degree; spot < degree; spot++)
        row[generator[spot]] = undo[spot];
}

void table_add(Table *table, uint32_t spot, const Spot *element) {
    Tier *tier = table->tiers[spot] ? table->tiers[spot] : open_tier(table, spot);
    Action *generators = &tier->generators;
    Spot *copy = spots_new(table->degree);
    memcpy(copy + spot, element + spot, (table->degree - spot) * sizeof *copy);
    tier->checked = grow(tier->checked, generators->count, sizeof *tier->checked);
    tier->checked[generators->count] = 0;
    action_add(generators, copy);
    table->held++;
    table->work += table->degree;

    size_t closed = tier->undo.count;
    for (size_t i = 0; i < tier->undo.count && (i == 0 || !table_is_full(table)); i++)
        for (size_t g = i < closed ? generators->count - 1 : 0; g < generators->count; g++)
            extend_orbit(table, tier, i, generators->items[g]);
}

bool table_strip(Table *table, uint32_t spot, Spot *element) {
    if (element[spot] == spot)
        return true;
    const Tier *tier = table->tiers[spot];
    if (!tier || !tier->number[element[spot]])
        return false;
    spots_multiply(element, tier->undo.items[tier->number[element[spot]] - 1], spot, table->degree);
    table->work += table->degree - spot;
    return true;
}

uint32_t table_sift(Table *table, uint32_t from, Spot *element) {
    table->work += table->degree - from;
    do
        from = spots_first_moved(element, from, table->degree);
    while (from < table->degree && table_strip(table, from, element));
    return from;
}

uint32_t table_next_tier(const Table *table, uint32_t from) {
    while (from < table->degree && !table->tiers[from])
        from++;
    return from;
}

void table_outline(const Table *table, uint32_t *outline) {
    for (uint32_t spot = 0; spot < table->degree; spot++)
        outline[spot] = table->tiers[spot] ? (uint32_t)table->tiers[spot]->undo.count : 1;
}

void table_least_member(const Table *table, uint32_t spot, Spot image, Spot *member) {
    uint32_t degree = table->degree;
    const Tier *tier = table->tiers[spot];
    spots_invert(member, tier->undo.items[tier->number[image] - 1], 0, degree);
    Spot *before = spots_new(degree);
    while ((spot = table_next_tier(table, spot + 1)) < degree) {
        tier = table->tiers[spot];
        size_t best = 0;
        Spot least = member[spot];
        for (size_t i = 1; i < tier->undo.count; i++)
            if (member[tier->orbit[i]] < least) {
                least = member[tier->orbit[i]];
                best = i;
            }
        if (best == 0)
            continue;
        const Spot *undo = tier->undo.items[best];
        memcpy(before + spot, member + spot, (degree - spot) * sizeof *member);
        for (size_t at = spot; at < degree; at++)
            member[undo[at]] = before[at];
    }
    free(before);
}

void table_free(Table *table) {
    for (uint32_t spot = 0; spot < table->degree; spot++) {
        Tier *tier = table->tiers[spot];
        if (!tier)
            continue;
        action_free(&tier->generators);
        action_free(&tier->undo);
        free(tier->checked);
        free(tier->walker);
        free(tier->trail);
        free(tier->orbit);
        free(tier->number);
        free(tier);
    }
    free(table->tiers);
    *table = (Table){0};
}
