#include "group/words/spell.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/setting.h"
#include "group/sims/schreier_sims.h"
#include "group/words/minkwitz.h"
#include "group/words/named.h"

#include <stdlib.h>

enum { MOST_TABLE_POINTS = 50000000 };
enum { MOST_OPENINGS = 64, LONGEST_OPENING = 3, WORK_A_WORD = 200000 };

struct Speller {
    const Group *group;
    MinkwitzTable table; /* these two are for GROUP_GENERATED only */
    SpeltElement spelt;
};

static _Noreturn void refuse(void) {
    fail("words in these generators are too long to find for a group this large; use %s cycles, "
         "or add generators that move few points",
         setting_name(SETTING_SAMPLE_FORM));
}

Speller *speller_new(const Group *group) {
    Speller *speller = allocate(1, sizeof *speller);
    speller->group = group;
    if (group->kind != GROUP_GENERATED)
        return speller;
    Chain chain;
    chain_of_group(&chain, group, 0, true);
    uint64_t points = 0;
    for (size_t level = 0; level < chain.level_count; level++)
        points += (uint64_t)chain.levels[level].bound * group->degree;
    if (points > MOST_TABLE_POINTS)
        refuse();
    minkwitz_start(&speller->table, &group->generators, &chain);
    chain_free(&chain);
    if (!minkwitz_fill(&speller->table))
        refuse();
    speller->spelt = spelt_new(&speller->table);
    return speller;
}

/* Spells an element as some random letters, and then the rows that cancel its inverse. */
static void spell_once(Speller *speller, const Point *element, size_t letters, Random *random) {
    MinkwitzTable *table = &speller->table;
    SpeltElement *spelt = &speller->spelt;
    spelt_clear(table, spelt);
    for (Point point = 0; point < table->degree; point++)
        spelt->element[element[point]] = (Point16)point;
    for (size_t i = 0; i < letters; i++) {
        const SpeltElement *letter = &table->letters[random_below(random, table->letter_count)];
        spelt_multiply(table, spelt, letter, random_next(random) & 1);
    }
    minkwitz_reduce(table, spelt);
}

/* Appends the shortest word from many random openings, which is about a quarter shorter than the
 * first. */
static void put_generated_word(Speller *speller, Buffer *text, const Point *element) {
    Random random;
    random_seed(&random, 0);
    uint64_t most_work = speller->table.work + WORK_A_WORD;
    ReducedWord best = {0};
    for (size_t i = 0; i < MOST_OPENINGS && speller->table.work < most_work; i++) {
        spell_once(speller, element, i ? 1 + i % LONGEST_OPENING : 0, &random);
        if (i == 0 || speller->spelt.word.length < best.length) {
            ReducedWord spare = best;
            best = speller->spelt.word;
            speller->spelt.word = spare;
        }
        if (best.length <= 1)
            break;
    }
    reduced_word_put(text, &best, &speller->group->generators);
    reduced_word_free(&best);
}

void speller_put_word(Speller *speller, Buffer *text, const Point *element) {
    size_t start = text->length;
    if (speller->group->kind == GROUP_GENERATED)
        put_generated_word(speller, text, element);
    else
        put_standard_word(text, speller->group, element);
    if (text->length == start)
        buffer_putc(text, '1');
}

void speller_free(Speller *speller) {
    minkwitz_free(&speller->table);
    spelt_free(&speller->spelt);
    free(speller);
}
