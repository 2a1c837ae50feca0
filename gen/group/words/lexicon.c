#include "group/words/lexicon.h"

#include "base/memory.h"
#include "group/element_set.h"

#include <stdlib.h>
#include <string.h>

/* A syllable takes about as long to write as this many spots. */
enum { SYLLABLE_WORK = 8, CALL_WORK = 32 };

Term term_new(const Lexicon *lexicon) {
    return (Term){spots_new(lexicon->degree), {0}};
}

void term_clear(Lexicon *lexicon, Term *term) {
    for (size_t spot = 0, degree = lexicon->degree; spot < degree; spot++)
        term->element[spot] = (Spot)spot;
    term->phrase.length = 0;
    lexicon->work += lexicon->degree;
}

void term_multiply(Lexicon *lexicon, Term *term, const Term *by, bool inverted) {
    if (inverted)
        spots_invert(lexicon->scratch, by->element, 0, lexicon->degree);
    spots_multiply(term->element, inverted ? lexicon->scratch : by->element, 0, lexicon->degree);
    phrase_append(&term->phrase, &by->phrase, inverted, lexicon->orders);
    lexicon->work +=
        CALL_WORK + (1U + inverted) * lexicon->degree + SYLLABLE_WORK * by->phrase.length;
}

void term_free(Term *term) {
    free(term->element);
    phrase_free(&term->phrase);
}

/* A name with an exponent is a power of another generator, which already spells it. */
static void list_letters(Lexicon *lexicon, const Generators *generators) {
    lexicon->letters = allocate(generators->count, sizeof *lexicon->letters);
    for (uint32_t i = 0; i < generators->count; i++) {
        if (lexicon->orders[i] == 1 || strchr(generators->items[i].name, '^'))
            continue;
        Term *letter = &lexicon->letters[lexicon->letter_count++];
        *letter = term_new(lexicon);
        for (Point point = 0; point < generators->degree; point++)
            letter->element[point] = (Spot)generators->items[i].image[point];
        phrase_add(&letter->phrase, (Syllable){i, 1}, lexicon->orders);
    }
}

void lexicon_start(Lexicon *lexicon, const Generators *generators, const Chain *chain) {
    uint32_t degree = chain->degree;
    *lexicon = (Lexicon){.degree = degree,
                         .orders = allocate(generators->count, sizeof *lexicon->orders),
                         .shelf_count = chain->level_count,
                         .shelves = allocate(chain->level_count, sizeof *lexicon->shelves),
                         .scratch = spots_new(degree)};
    for (size_t i = 0; i < generators->count; i++)
        lexicon->orders[i] = element_order(generators->items[i].image, degree);
    list_letters(lexicon, generators);
    for (size_t i = 0; i < chain->level_count; i++) {
        const Level *level = &chain->levels[i];
        lexicon->shelves[i] = (Shelf){(Spot)level->point, 0, allocate(level->bound, sizeof(Term)),
                                      allocate(degree, sizeof(Spot))};
        lexicon->missing += level->bound - 1;
    }
}

static Term *row_for(const Shelf *shelf, Spot spot) {
    return shelf->number[spot] ? &shelf->rows[shelf->number[spot] - 1] : NULL;
}

static bool is_better(const Term *term, const Term *row) {
    return !row || term->phrase.length < row->phrase.length;
}

/* Makes a term, or its inverse, the row for `spot`. */
static void shelve(Lexicon *lexicon, Shelf *shelf, Spot spot, const Term *term, bool inverted) {
    if (!shelf->number[spot]) {
        shelf->rows[shelf->count] = term_new(lexicon);
        shelf->number[spot] = (Spot)++shelf->count;
        lexicon->missing--;
    }
    Term *row = row_for(shelf, spot);
    lexicon->syllables -= row->phrase.length;
    term_clear(lexicon, row);
    term_multiply(lexicon, row, term, inverted);
    lexicon->syllables += row->phrase.length;
}

static Spot source_of(const Spot *element, Spot image) {
    Spot spot = image;
    while (element[spot] != image)
        spot = element[spot];
    return spot;
}

void lexicon_offer(Lexicon *lexicon, Term *term, size_t most_length) {
    for (size_t i = 0; i < lexicon->shelf_count && term->phrase.length <= most_length; i++) {
        Shelf *shelf = &lexicon->shelves[i];
        Spot image = term->element[shelf->point];
        if (image == shelf->point)
            continue;
        Spot source = source_of(term->element, shelf->point);
        if (source != image && is_better(term, row_for(shelf, source)))
            shelve(lexicon, shelf, source, term, false);
        if (is_better(term, row_for(shelf, image))) {
            shelve(lexicon, shelf, image, term, true);
            return;
        }
        term_multiply(lexicon, term, row_for(shelf, image), false);
    }
}

void lexicon_reduce(Lexicon *lexicon, Term *term) {
    for (size_t i = 0; i < lexicon->shelf_count; i++) {
        const Shelf *shelf = &lexicon->shelves[i];
        const Term *row = row_for(shelf, term->element[shelf->point]);
        if (row)
            term_multiply(lexicon, term, row, false);
    }
}

void lexicon_free(Lexicon *lexicon) {
    for (size_t i = 0; i < lexicon->shelf_count; i++) {
        Shelf *shelf = &lexicon->shelves[i];
        for (uint32_t row = 0; row < shelf->count; row++)
            term_free(&shelf->rows[row]);
        free(shelf->rows);
        free(shelf->number);
    }
    for (size_t i = 0; i < lexicon->letter_count; i++)
        term_free(&lexicon->letters[i]);
    free(lexicon->letters);
    free(lexicon->shelves);
    free(lexicon->orders);
    free(lexicon->scratch);
}
