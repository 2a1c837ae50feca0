/* The model of any shuffler that walks a ROM. */
#include "plan/rom/rom.h"

#include "base/bits.h"

#include <string.h>

static size_t find_column(const Rom *rom, size_t low, size_t high, const mpz_t number) {
    mpz_t last;
    mpz_init(last);
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        mpz_import(last, rom->limbs, -1, sizeof(uint64_t), 0, 0, rom->last + middle * rom->limbs);
        if (mpz_cmp(last, number) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    mpz_clear(last);
    return low;
}

/* NULL if the words ran out. */
static const Column *choose_column(const Rom *rom, size_t state, WordSource *words) {
    size_t first = rom->first_column[state], final = rom->first_column[state + 1] - 1;
    if (first == final)
        return &rom->columns[first];
    const Column *column = NULL;
    mpz_t number;
    mpz_init(number);
    if (words_gather(words, divide_up(rom->draw_bits, words->bits), number)) {
        mpz_tdiv_r_2exp(number, number, rom->draw_bits);
        column = &rom->columns[find_column(rom, first, final, number)];
    }
    mpz_clear(number);
    return column;
}

static void apply_letter(const Generators *letters, uint32_t letter, Outcome *outcome) {
    const Generator *generator = &letters->items[letter];
    for (Point point = 0; point < letters->degree; point++)
        outcome->scratch[generator->image[point]] = outcome->array[point];
    memcpy(outcome->array, outcome->scratch, letters->degree * sizeof(Point));
    if (outcome->word)
        buffer_printf(outcome->word, "%s%s", outcome->word->length ? " " : "", generator->name);
}

bool rom_run(const Plan *plan, WordSource *words, Outcome *outcome) {
    const Rom *rom = plan->rom;
    const Column *column = choose_column(rom, 0, words);
    while (column && column->letter != ROM_STOP) {
        if (column->letter != ROM_REDRAW)
            apply_letter(rom->letters, column->letter, outcome);
        column = choose_column(rom, column->next, words);
    }
    return column != NULL;
}
