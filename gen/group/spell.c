#include "group/spell.h"

#include "base/memory.h"
#include "base/random.h"
#include "group/schreier_sims.h"
#include "group/words/minkwitz.h"
#include "group/words/named.h"

#include <stdlib.h>

enum { MOST_LEXICON_SPOTS = 50000000 };
enum { MOST_OPENINGS = 64, LONGEST_OPENING = 3, WORK_A_WORD = 200000 };

struct Speller {
    const Group *group;
    Lexicon lexicon; /* these two are for GROUP_GENERATED only */
    Term term;
};

static _Noreturn void refuse(void) {
    fail("words in these generators are too long to find for a group this large; use --as cycles, "
         "or add generators that move few points");
}

Speller *speller_new(const Group *group) {
    Speller *speller = allocate(1, sizeof *speller);
    speller->group = group;
    if (group->kind != GROUP_GENERATED)
        return speller;
    Chain chain;
    chain_of_group(&chain, group, 0, true);
    uint64_t spots = 0;
    for (size_t level = 0; level < chain.level_count; level++)
        spots += (uint64_t)chain.levels[level].bound * group->degree;
    if (spots > MOST_LEXICON_SPOTS)
        refuse();
    lexicon_start(&speller->lexicon, &group->generators, &chain);
    chain_free(&chain);
    if (!minkwitz_fill(&speller->lexicon))
        refuse();
    speller->term = term_new(&speller->lexicon);
    return speller;
}

/* Letters and then rows that undo the inverse spell the element. */
static void spell_once(Speller *speller, const Point *element, size_t letters, Random *random) {
    Lexicon *lexicon = &speller->lexicon;
    Term *term = &speller->term;
    term_clear(lexicon, term);
    for (Point point = 0; point < lexicon->degree; point++)
        term->element[element[point]] = (Spot)point;
    for (size_t i = 0; i < letters; i++) {
        const Term *letter = &lexicon->letters[random_below(random, lexicon->letter_count)];
        term_multiply(lexicon, term, letter, random_next(random) & 1);
    }
    lexicon_reduce(lexicon, term);
}

/* The best of many openings is about a quarter shorter than the first. */
static void put_generated_word(Speller *speller, Buffer *text, const Point *element) {
    Random random;
    random_seed(&random, 0);
    uint64_t most_work = speller->lexicon.work + WORK_A_WORD;
    Phrase best = {0};
    for (size_t i = 0; i < MOST_OPENINGS && speller->lexicon.work < most_work; i++) {
        spell_once(speller, element, i ? 1 + i % LONGEST_OPENING : 0, &random);
        if (i == 0 || speller->term.phrase.length < best.length) {
            Phrase spare = best;
            best = speller->term.phrase;
            speller->term.phrase = spare;
        }
        if (best.length <= 1)
            break;
    }
    phrase_put(text, &best, &speller->group->generators);
    phrase_free(&best);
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
    lexicon_free(&speller->lexicon);
    term_free(&speller->term);
    free(speller);
}
