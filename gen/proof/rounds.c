#include "proof/rounds.h"

#include "base/bits.h"
#include "plan/rom/rom.h"

typedef struct {
    const Plan *plan;
    mpz_t paths; /* of the state at hand */
    mpz_t share, gap, width, end, left, right;
} Row;

static void read_limbs(mpz_t value, const Rom *rom, const uint64_t *table, size_t index) {
    mpz_import(value, rom->limbs, -1, sizeof *table, 0, 0, table + index * rom->limbs);
}

/* Whether the column is this one, and takes the next `width` numbers from row->end on. */
static bool takes_next(Row *row, size_t index, Column expected, const mpz_t width) {
    const Rom *rom = row->plan->rom;
    if (index >= rom->column_count)
        return false;
    mpz_add(row->end, row->end, width);
    read_limbs(row->left, rom, rom->last, index);
    mpz_add_ui(row->left, row->left, 1);
    return rom->columns[index].letter == expected.letter &&
           rom->columns[index].next == expected.next && mpz_cmp(row->left, row->end) == 0;
}

/* Each digit must cut what is left of the accepted numbers into equal columns, and leave the last
 * piece to the next digit. Then come the gap, and one share for stopping. */
static bool row_follows_digits(Row *row, size_t state) {
    const Rom *rom = row->plan->rom;
    size_t index = rom->first_column[state];
    mpz_set_ui(row->end, 0);
    mpz_mul(row->width, row->share, row->paths);
    for (uint32_t high = (uint32_t)state + 1; high < rom->state_count; high++) {
        mpz_divexact_ui(row->width, row->width, high + 1);
        for (uint32_t low = 0; low < high; low++)
            if (!takes_next(row, index++, (Column){high * (high - 1) / 2 + low, high}, row->width))
                return false;
    }
    if (mpz_sgn(row->gap) > 0 &&
        !takes_next(row, index++, (Column){ROM_REDRAW, (uint32_t)state}, row->gap))
        return false;
    /* With the largest share, the numbers that stop are those whose own digits are all at the top.
     */
    return takes_next(row, index++, (Column){ROM_STOP, 0}, row->share) &&
           index == rom->first_column[state + 1] && mpz_cmp(row->gap, row->paths) < 0;
}

/* number / accepted is below (top word + 1) / 2^W + gap / accepted. A margin of all ones lets no
 * word through. */
static bool margin_suffices(Row *row, size_t state) {
    const Plan *plan = row->plan;
    uint64_t margin = plan->rom->closed.margins[state];
    if (margin >= all_ones(plan->word_bits))
        return margin == all_ones(plan->word_bits);
    big_from_u64(row->left, margin);
    mpz_sub_ui(row->left, row->left, state + 2);
    mpz_mul(row->left, row->left, row->share);
    mpz_mul(row->left, row->left, row->paths);
    mpz_mul_2exp(row->right, row->gap, plan->word_bits);
    mpz_mul_ui(row->right, row->right, state + 2);
    return mpz_cmp(row->left, row->right) >= 0;
}

static bool has_top_digit(Row *row, uint64_t word, size_t bound) {
    big_from_u64(row->left, word);
    mpz_mul_ui(row->left, row->left, bound);
    mpz_fdiv_q_2exp(row->left, row->left, row->plan->word_bits);
    return mpz_cmp_ui(row->left, bound - 1) == 0;
}

static bool check_closed_states(ProofReport *report, Row *row) {
    const Rom *rom = row->plan->rom;
    mpz_set_ui(row->paths, 1);
    for (size_t state = rom->state_count - 1; state-- > 0;) {
        mpz_mul_ui(row->paths, row->paths, state + 2);
        read_limbs(row->share, rom, rom->closed.shares, state);
        read_limbs(row->gap, rom, rom->closed.gaps, state);
        if (!row_follows_digits(row, state))
            return proof_refute(report, "state %zu: its share and gap do not give its row", state);
        if (!margin_suffices(row, state))
            return proof_refute(report, "state %zu: its margin lets a top word decide wrongly",
                                state);
        uint64_t least = rom->closed.top_digits[state];
        if (!has_top_digit(row, least, state + 2) || has_top_digit(row, least - 1, state + 2))
            return proof_refute(report, "state %zu: the wrong words skip its position", state);
    }
    return true;
}

static bool swaps_just(const Point *image, uint32_t degree, Point low, Point high) {
    for (Point point = 0; point < degree; point++)
        if (image[point] != (point == low ? high : point == high ? low : point))
            return false;
    return true;
}

static bool prove_closed_rounds(ProofReport *report, const Plan *plan) {
    const Generators *letters = plan->rom->letters;
    size_t letter = 0;
    for (Point high = 1; high < plan->rom->state_count; high++)
        for (Point low = 0; low < high; low++, letter++)
            if (letter >= letters->count ||
                !swaps_just(letters->items[letter].image, letters->degree, low, high))
                return proof_refute(report, "letter %zu is not the swap that C makes", letter);

    Row row = {.plan = plan};
    mpz_inits(row.paths, row.share, row.gap, row.width, row.end, row.left, row.right, NULL);
    bool sound = check_closed_states(report, &row);
    mpz_clears(row.paths, row.share, row.gap, row.width, row.end, row.left, row.right, NULL);
    return sound && proof_claim(report, "rounds",
                                "each state's share and gap give its whole row, a number's top "
                                "word decides only where the rest cannot change the column, and "
                                "just the words with the highest digit skip a position");
}

/* A number whose key is above a column's is then above its threshold, and one whose key is below is
 * below it. No number has the final key, which ends each search. */
static bool check_bank_row(ProofReport *report, const Rom *rom, size_t state) {
    const Bank *bank = &rom->bank;
    size_t final = rom->first_column[state + 1] - 1;
    for (size_t i = rom->first_column[state]; i <= final; i++) {
        uint64_t key = i == final ? FINAL_KEY : rom->last[i] >> (rom->draw_bits - KEY_BITS);
        if (bank->keys[i] != key)
            return proof_refute(report, "state %zu: a key is not the top of its threshold", state);
        if (bank->next_rows[i] != rom->first_column[rom->columns[i].next])
            return proof_refute(report, "state %zu: a column leads to the wrong row", state);
    }
    return true;
}

static bool prove_bank(ProofReport *report, const Rom *rom) {
    for (size_t state = 0; state < rom->state_count; state++)
        if (!check_bank_row(report, rom, state))
            return false;
    return proof_claim(report, "rounds",
                       "each comparator holds the top %d bits of its threshold, and each column "
                       "leads to its state's row",
                       KEY_BITS);
}

static bool prove_moves(ProofReport *report, const Rom *rom) {
    uint32_t degree = rom->letters->degree;
    for (size_t i = 0; i < rom->letters->count; i++)
        for (Point point = 0; point < degree; point++)
            if (rom->moves[i * degree + rom->letters->items[i].image[point]] != point)
                return proof_refute(report, "the table of moves: row %zu is not the letter %s", i,
                                    rom->letters->items[i].name);
    return proof_claim(report, "moves",
                       "a number fits an integer of C, and each letter's row is its generator");
}

bool prove_rounds(ProofReport *report, const Plan *plan) {
    const Rom *rom = plan->rom;
    if (rom->search == SEARCH_CLOSED_FORM)
        return prove_closed_rounds(report, plan);
    if (rom->draw_bits > 64 || rom->draw_bits > 2 * plan->word_bits)
        return proof_refute(report, "a number does not fit an integer of C");
    return prove_moves(report, rom) && (rom->search != SEARCH_BANK || prove_bank(report, rom));
}
