/* The model of any shuffler that walks a ROM. */
#include "plan/rom/rom.h"

#include "base/bits.h"

#include <stdlib.h>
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

/* Reads a number for the row that ends with column `final`, which has at least two. */
static bool read_for(const Rom *rom, size_t final, RandomSource *source, mpz_t number) {
    if (rom->columns[final - 1].letter != ROM_REDRAW)
        return source_read_number(source, divide_up(rom->draw_bits, source->bits), number);
    Limit limit = {.owner = &rom->columns[final],
                   .bits = rom->draw_bits,
                   .gap = rom->last + (final - 2) * rom->limbs,
                   .limbs = rom->limbs};
    return source_read_limited(source, &limit, number);
}

/* NULL if the random words ran out. */
static const Column *choose_column(const Rom *rom, size_t state, RandomSource *source) {
    size_t first = rom->first_column[state], final = rom->first_column[state + 1] - 1;
    if (first == final)
        return &rom->columns[first];
    const Column *column = NULL;
    mpz_t number;
    mpz_init(number);
    if (read_for(rom, final, source, number)) {
        mpz_tdiv_r_2exp(number, number, rom->draw_bits);
        column = &rom->columns[find_column(rom, first, final, number)];
    }
    mpz_clear(number);
    return column;
}

/* Equal letters in a row. A polygon's words have runs as long as its degree. */
typedef struct {
    uint32_t letter;
    size_t length;
} Run;

static void apply(const Point *element, uint32_t degree, Outcome *outcome) {
    for (Point point = 0; point < degree; point++)
        outcome->scratch[element[point]] = outcome->array[point];
    memcpy(outcome->array, outcome->scratch, degree * sizeof(Point));
}

/* By repeated squaring. */
static void apply_power(const Point *element, size_t exponent, uint32_t degree, Outcome *outcome) {
    if (exponent % 2)
        apply(element, degree, outcome);
    if (exponent < 2)
        return;
    Point *square = permutation_new(degree);
    permutation_multiply(square, element, element, degree);
    apply_power(square, exponent / 2, degree, outcome);
    free(square);
}

static void apply_run(const Generators *letters, Run run, Outcome *outcome) {
    if (run.length == 0)
        return;
    const Generator *generator = &letters->items[run.letter];
    apply_power(generator->image, run.length, letters->degree, outcome);
    for (size_t i = 0; outcome->word && i < run.length; i++)
        buffer_printf(outcome->word, "%s%s", outcome->word->length ? " " : "", generator->name);
}

bool rom_run(const Rom *rom, RandomSource *source, Outcome *outcome) {
    Run run = {0};
    const Column *column = choose_column(rom, 0, source);
    for (; column && column->letter != ROM_STOP;
         column = choose_column(rom, column->next, source)) {
        if (column->letter == ROM_REDRAW)
            continue;
        if (column->letter != run.letter) {
            apply_run(rom->letters, run, outcome);
            run = (Run){column->letter, 0};
        }
        run.length++;
    }
    apply_run(rom->letters, run, outcome);
    return column != NULL;
}
