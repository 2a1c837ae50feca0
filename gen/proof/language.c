#include "proof/language.h"

#include "base/memory.h"
#include "proof/injectivity.h"
#include "proof/levels.h"
#include "proof/membership.h"
#include "proof/thresholds.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* ROM_STOP finds the column that ends a word. NULL if the state has no such column. */
static const Column *find_letter(const Rom *rom, size_t state, uint32_t letter) {
    const Column *low = rom->columns + rom->first_column[state];
    const Column *high = rom->columns + rom->first_column[state + 1];
    while (low < high) {
        const Column *middle = low + (high - low) / 2, *probe = middle;
        while (probe < high && probe->letter == ROM_REDRAW)
            probe++;
        if (probe < high && probe->letter == letter)
            return probe;
        if (probe < high && probe->letter < letter)
            low = probe + 1;
        else
            high = middle;
    }
    return NULL;
}

static bool accepts(const Rom *rom, const Word *word) {
    size_t state = 0;
    for (size_t i = 0; i < word->length; i++) {
        const Column *column = find_letter(rom, state, word->letters[i]);
        if (!column)
            return false;
        state = column->next;
    }
    return find_letter(rom, state, ROM_STOP) != NULL;
}

static int compare_words(const void *first, const void *second) {
    const Word *one = first, *other = second;
    if (one->length != other->length)
        return one->length < other->length ? -1 : 1;
    return one->length ? memcmp(one->letters, other->letters, one->length * sizeof(uint32_t)) : 0;
}

static size_t count_different(const WordList *words) {
    Word *sorted = allocate(words->count, sizeof *sorted);
    memcpy(sorted, words->items, words->count * sizeof *sorted);
    qsort(sorted, words->count, sizeof *sorted, compare_words);
    size_t count = 1;
    for (size_t i = 1; i < words->count; i++)
        count += compare_words(&sorted[i - 1], &sorted[i]) != 0;
    free(sorted);
    return count;
}

static bool check_listed(ProofReport *report, const Plan *plan, const Rom *rom) {
    const WordList *words = &plan->group->words;
    for (size_t i = 0; i < words->count; i++)
        if (!accepts(rom, &words->items[i]))
            return proof_refute(report, "word %zu of the list is never drawn", i + 1);
    size_t different = count_different(words);
    if (mpz_cmp_ui(plan->order, different) != 0)
        return proof_refute(report, "there are %s paths for %zu listed words",
                            proof_number(report, plan->order), different);
    return proof_claim(report, "words", "each listed word has one path, and there is no other");
}

static bool is_transposition(const Point *image, uint32_t degree, Point low, Point high) {
    for (Point point = 0; point < degree; point++)
        if (image[point] != (point == low ? high : point == high ? low : point))
            return false;
    return true;
}

/* Sets the higher point of each letter. The back ends rely on this order of the letters. */
static bool check_transpositions(ProofReport *report, const Generators *letters, Point *higher) {
    Point low = 0, high = 1;
    for (size_t i = 0; i < letters->count; i++) {
        if (high >= letters->degree ||
            !is_transposition(letters->items[i].image, letters->degree, low, high))
            return proof_refute(report, "letter %zu is not the swap of %" PRIu32 " and %" PRIu32, i,
                                low, high);
        higher[i] = high;
        low = (low + 1) % high;
        high += low == 0;
    }
    return true;
}

/* If each swap reaches higher than those before it, the highest point that a word's element moves,
 * and where it goes, give the last letter. Take that off and repeat: an element has one word. */
static bool check_rising(ProofReport *report, const Rom *rom, const Point *higher) {
    for (size_t state = 0; state < rom->state_count; state++)
        for (size_t i = rom->first_column[state]; i < rom->first_column[state + 1]; i++) {
            const Column *column = &rom->columns[i];
            /* Edges lead to higher states, so it is enough that a state is the point reached. */
            if (column_is_edge(column) && column->next != higher[column->letter])
                return proof_refute(report,
                                    "state %zu: the swap %s leads to state %" PRIu32
                                    ", which is not its higher point",
                                    state, rom->letters->items[column->letter].name, column->next);
        }
    return true;
}

static bool check_closed_form(ProofReport *report, const Rom *rom) {
    Point *higher = allocate(rom->letters->count, sizeof *higher);
    bool unique =
        check_transpositions(report, rom->letters, higher) && check_rising(report, rom, higher);
    free(higher);
    return unique && proof_claim(report, "words",
                                 "each swap of a word reaches higher than those before it, so no "
                                 "two give the same element");
}

static bool is_in_named_group(const Point *image, const Group *group) {
    uint32_t n = group->degree;
    if (group->kind == GROUP_SYMMETRIC || group->kind == GROUP_ALTERNATING)
        return group->kind == GROUP_SYMMETRIC || !is_odd_permutation(image, n);
    bool turns = true, mirrors = group->kind == GROUP_DIHEDRAL;
    for (Point point = 0; point < n; point++) {
        turns = turns && image[point] == (image[0] + point) % n;
        mirrors = mirrors && image[point] == (image[0] + n - point) % n;
    }
    return turns || mirrors;
}

static bool is_right_letter(const Group *group, size_t index, const Point *image) {
    if (group->kind != GROUP_GENERATED)
        return is_permutation(image, group->degree) && is_in_named_group(image, group);
    return index < group->generators.count &&
           memcmp(image, group->generators.items[index].image, group->degree * sizeof *image) == 0;
}

static bool check_letters(ProofReport *report, const Generators *letters, const Group *group) {
    for (size_t i = 0; i < letters->count; i++)
        if (letters->degree != group->degree || !is_right_letter(group, i, letters->items[i].image))
            return proof_refute(report, "the letter %s is not one of the group's generators",
                                letters->items[i].name);
    return true;
}

/* The chain's points and bounds are only a guide: its proof chain is built and checked here. */
static bool check_outline(ProofReport *report, const Plan *plan) {
    const Chain *chain = &plan->chain;
    for (size_t i = 0; i < chain->level_count; i++)
        if (chain->levels[i].point >= chain->degree || chain->levels[i].bound < 2)
            return proof_refute(report, "level %zu offers no choice within the array", i + 1);
    return prove_bounds_give_order(report, plan);
}

/* With no chain, the elements are numbered as those of a polygon. */
static bool check_products(ProofReport *report, const Plan *plan, const Rom *rom,
                           const ProofChain *chain) {
    if (!injectivity_is_checkable(plan->order))
        return proof_refute(report, "there are too many words to multiply out");
    return prove_words_differ(report, rom, chain, (uint32_t)mpz_get_ui(plan->order)) &&
           proof_claim(report, "words",
                       "all were multiplied out and told apart, so no two give the same element");
}

static bool check_by_chain(ProofReport *report, const Plan *plan, const Rom *rom) {
    if (!check_outline(report, plan))
        return false;
    bool generated = plan->group->kind == GROUP_GENERATED;
    const Generators *generators = generated ? &plan->group->generators : rom->letters;
    ProofChain rebuilt;
    proof_chain_start(&rebuilt, &plan->chain);
    bool once = prove_generates(report, &rebuilt, generators) &&
                prove_contains(report, &rebuilt, generators);
    if (once && generated && !report->assumed)
        proof_claim(report, "group",
                    "a stabiliser chain, built and checked afresh, shows that the generators give "
                    "as many elements as there are words");
    once = once && check_products(report, plan, rom, &rebuilt);
    proof_chain_free(&rebuilt);
    return once;
}

bool prove_listed_words(ProofReport *report, const Plan *plan, const Rom *rom) {
    return check_letters(report, rom->letters, plan->group) && check_listed(report, plan, rom);
}

bool prove_group_words(ProofReport *report, const Plan *plan, const Rom *rom) {
    const Group *group = plan->group;
    if (!check_letters(report, rom->letters, group))
        return false;
    if (group->kind == GROUP_GENERATED)
        return check_by_chain(report, plan, rom);
    if (!prove_named_order(report, plan))
        return false;
    proof_claim(report, "group", "the words lie in the %s group, and are as many as its elements",
                group_names[group->kind]);
    if (rom->transpositions)
        return check_closed_form(report, rom);
    if (group->kind == GROUP_CYCLIC || group->kind == GROUP_DIHEDRAL)
        return check_products(report, plan, rom, NULL);
    return check_by_chain(report, plan, rom);
}
