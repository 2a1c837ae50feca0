/* Each round offers words no longer than a limit, which rises whenever the search stalls. Besides
 * Minkwitz's short words and products of rows, it offers powers and conjugates: they keep few
 * points moving, which is what the deep levels of a long chain need. */
#include "group/words/minkwitz.h"

#include "base/random.h"
#include "group/progress.h"

#include <inttypes.h>

#define MOST_WORK UINT64_C(20000000000)
enum {
    MOST_SYLLABLES = 12000000,
    FIRST_LIMIT = 4,
    WORDS_A_ROUND = 200,
    LONGEST_RANDOM_WORD = 10,
    POLISHING_ROUNDS = 400,
    POLISHING_WORK = 300000000
};

typedef struct {
    Lexicon *lexicon;
    Term term, root;
    size_t limit; /* on the syllables of a word */
    Random random;
} Hunt;

static uint64_t pick(Hunt *hunt, uint64_t count) {
    return random_below(&hunt->random, count);
}

static void multiply(Hunt *hunt, const Term *by, bool inverted) {
    term_multiply(hunt->lexicon, &hunt->term, by, inverted);
}

static void offer(Hunt *hunt) {
    lexicon_offer(hunt->lexicon, &hunt->term, hunt->limit);
    term_clear(hunt->lexicon, &hunt->term);
}

static const Term *any_letter(Hunt *hunt) {
    return &hunt->lexicon->letters[pick(hunt, hunt->lexicon->letter_count)];
}

/* Offers the power of `root` that fixes the points of one of its cycles, then of another, and so
 * on while the word stays short. */
static void offer_powers(Hunt *hunt) {
    Lexicon *lexicon = hunt->lexicon;
    Term *root = &hunt->root;
    for (;;) {
        Spot start = (Spot)pick(hunt, lexicon->degree);
        start = (Spot)spots_first_moved(root->element, start, lexicon->degree);
        if (start == lexicon->degree)
            start = (Spot)spots_first_moved(root->element, 0, lexicon->degree);
        if (start == lexicon->degree)
            return;
        size_t length = 1;
        for (Spot spot = root->element[start]; spot != start; spot = root->element[spot])
            length++;
        if (root->phrase.length > 1 && length * root->phrase.length > hunt->limit)
            return;
        for (size_t i = 0; i < length; i++)
            multiply(hunt, root, false);
        term_clear(lexicon, root);
        term_multiply(lexicon, root, &hunt->term, false);
        offer(hunt);
    }
}

static void offer_random_word(Hunt *hunt) {
    term_clear(hunt->lexicon, &hunt->root);
    for (uint64_t length = 1 + pick(hunt, LONGEST_RANDOM_WORD); length > 0; length--)
        term_multiply(hunt->lexicon, &hunt->root, any_letter(hunt), pick(hunt, 2));
    multiply(hunt, &hunt->root, false);
    offer(hunt);
    offer_powers(hunt);
}

static void offer_product(Hunt *hunt, const Term *row, const Term *other) {
    if (row->phrase.length + other->phrase.length > 2 * hunt->limit)
        return;
    multiply(hunt, row, pick(hunt, 2));
    multiply(hunt, other, pick(hunt, 2));
    offer(hunt);
}

static void offer_conjugate(Hunt *hunt, const Term *row, const Term *by) {
    if (row->phrase.length + by->phrase.length > hunt->limit)
        return;
    bool inverted = pick(hunt, 2);
    multiply(hunt, by, inverted);
    multiply(hunt, row, false);
    multiply(hunt, by, !inverted);
    offer(hunt);
}

static const Term *any_row(Hunt *hunt, size_t level) {
    const Shelf *shelf = &hunt->lexicon->shelves[level];
    return shelf->count ? &shelf->rows[pick(hunt, shelf->count)] : any_letter(hunt);
}

static void offer_relatives(Hunt *hunt, size_t level, const Term *row) {
    size_t levels = hunt->lexicon->shelf_count;
    offer_product(hunt, row, any_row(hunt, level));
    offer_product(hunt, row, any_row(hunt, level + pick(hunt, levels - level)));
    offer_conjugate(hunt, row, any_letter(hunt));
    offer_conjugate(hunt, row, any_row(hunt, pick(hunt, level + 1)));
}

static bool has_room(const Lexicon *lexicon) {
    return lexicon->work < MOST_WORK && lexicon->syllables < MOST_SYLLABLES;
}

static void play_round(Hunt *hunt) {
    Lexicon *lexicon = hunt->lexicon;
    for (size_t i = 0; i < lexicon->letter_count && has_room(lexicon); i++) {
        multiply(hunt, &lexicon->letters[i], false);
        offer(hunt);
    }
    for (unsigned i = 0; i < WORDS_A_ROUND && has_room(lexicon); i++)
        offer_random_word(hunt);
    for (size_t level = 0; level < lexicon->shelf_count; level++) {
        const Shelf *shelf = &lexicon->shelves[level];
        for (uint32_t row = 0; row < shelf->count && has_room(lexicon); row++)
            offer_relatives(hunt, level, &shelf->rows[row]);
    }
}

static void fill(Hunt *hunt) {
    Lexicon *lexicon = hunt->lexicon;
    Progress progress = progress_begin();
    while (lexicon->missing > 0 && has_room(lexicon)) {
        uint64_t missing = lexicon->missing;
        play_round(hunt);
        if (missing - lexicon->missing <= missing / 8 && hunt->limit < MOST_SYLLABLES)
            hunt->limit += hunt->limit / 4;
        progress_show(&progress, "finding words; %" PRIu64 " to go", lexicon->missing);
    }
    progress_end(&progress);
}

static size_t longest_row(const Lexicon *lexicon) {
    size_t longest = 0;
    for (const Shelf *at = lexicon->shelves; at < lexicon->shelves + lexicon->shelf_count; at++)
        for (uint32_t row = 0; row < at->count; row++)
            if (at->rows[row].phrase.length > longest)
                longest = at->rows[row].phrase.length;
    return longest;
}

static void polish(Hunt *hunt) {
    Lexicon *lexicon = hunt->lexicon;
    uint64_t most_work = lexicon->work + lexicon->work / 2 + POLISHING_WORK;
    for (unsigned round = 0; round < POLISHING_ROUNDS && lexicon->work < most_work; round++) {
        hunt->limit = longest_row(lexicon);
        if (hunt->limit <= 1)
            return;
        play_round(hunt);
    }
}

bool minkwitz_fill(Lexicon *lexicon) {
    Hunt hunt = {lexicon, .term = term_new(lexicon), .root = term_new(lexicon),
                 .limit = FIRST_LIMIT};
    random_seed(&hunt.random, 0);
    fill(&hunt);
    if (lexicon->missing == 0)
        polish(&hunt);

    term_free(&hunt.term);
    term_free(&hunt.root);
    return lexicon->missing == 0;
}
