#include "plan/rom/engine.h"

#include "base/bits.h"
#include "base/memory.h"
#include "plan/program/batches.h"
#include "plan/rom/closed_rounds.h"
#include "plan/tuning.h"

static unsigned choose_draw_bits(const mpz_t order, unsigned word_bits) {
    size_t needed = mpz_sizeinbase(order, 2) - (mpz_popcount(order) == 1);
    return (unsigned)divide_up(needed + spare_bits(word_bits), word_bits) * word_bits;
}

static void add_table(mpz_t bits, uint64_t entries, unsigned long entry_bytes) {
    mpz_t count;
    mpz_init(count);
    big_from_u64(count, entries);
    mpz_addmul_ui(bits, count, 8 * entry_bytes);
    mpz_clear(count);
}

static void count_bits(mpz_t bits, const Rom *rom, ColumnSearch search, uint32_t degree) {
    mpz_set_ui(bits, 0);
    /* Two more letters stand for stopping and redrawing. */
    add_table(bits, rom->column_count, rom->draw_bits / 8 + index_bytes(rom->letter_count + 2));
    add_table(bits, rom->letter_count * (rom->transpositions ? 2 : degree), index_bytes(degree));
    if (search == SEARCH_BANK) {
        add_table(bits, rom->column_count, sizeof(uint16_t) + index_bytes(rom->column_count));
    } else {
        add_table(bits, rom->column_count, index_bytes(rom->state_count));
        add_table(bits, rom->state_count + 1, index_bytes(rom->column_count + 1));
    }
}

/* A bank is a little larger, so it yields where that alone would pass a limit. */
static bool bank_suits(Plan *plan) {
    const Rom *rom = plan->rom;
    if (plan->request.unroll == UNROLL_NONE || rom->letter_count > MOST_BANK_LETTERS)
        return false;
    count_bits(plan->rom_bits, rom, SEARCH_HALVES, plan->group->degree);
    uint64_t without = big_to_u64(plan->rom_bits) / 8;
    count_bits(plan->rom_bits, rom, SEARCH_BANK, plan->group->degree);
    uint64_t with = big_to_u64(plan->rom_bits) / 8, limit = plan_most_bytes(plan);
    if (!plan->request.has_max_rom && without <= DEFAULT_MOST_ROM_BYTES)
        limit = DEFAULT_MOST_ROM_BYTES;
    return with <= limit || without > limit;
}

static void fill_bank(Rom *rom) {
    Bank *bank = &rom->bank;
    bank->keys = allocate(rom->column_count, sizeof *bank->keys);
    bank->next_rows = allocate(rom->column_count, sizeof *bank->next_rows);
    for (size_t i = 0; i < rom->column_count; i++) {
        bank->keys[i] = (uint16_t)(rom->last[i] >> (rom->draw_bits - KEY_BITS));
        bank->next_rows[i] = (uint32_t)rom->first_column[rom->columns[i].next];
    }
    for (size_t state = 1; state <= rom->state_count; state++)
        bank->keys[rom->first_column[state] - 1] = FINAL_KEY;
}

static void fill_moves(Rom *rom, uint32_t degree) {
    rom->moves = allocate(rom->letter_count, degree * sizeof *rom->moves);
    for (size_t i = 0; i < rom->letter_count; i++)
        permutation_invert(rom->moves + i * degree, rom->letters->items[i].image, degree);
}

static void build_tables(Plan *plan) {
    Rom *rom = plan->rom;
    uint32_t degree = plan->group->degree;
    rom->search = bank_suits(plan) ? SEARCH_BANK : SEARCH_HALVES;
    rom->unrolls = plan->request.unroll == UNROLL_FULL && rom->mean_draws > 0;
    plan_require_unrollable(plan, rom->column_count + (rom->state_count - 1) * (uint64_t)degree);
    count_bits(plan->rom_bits, rom, rom->search, degree);
    rom_finish(rom, plan);
    if (plan->request.measure_only)
        return;
    fill_moves(rom, degree);
    if (rom->search == SEARCH_BANK)
        fill_bank(rom);
}

/* The model and the proof read the whole ROM, so that must fit a limit too: the usual one, if the
 * user's is lower. */
static void build_closed_form(Plan *plan) {
    Rom *rom = plan->rom;
    Unroll unroll = plan->request.unroll;
    rom->search = SEARCH_CLOSED_FORM;
    rom->unrolls = unroll == UNROLL_FULL ||
                   (unroll == UNROLL_AUTO && rom->state_count <= MOST_UNROLLED_STATES);
    count_bits(plan->rom_bits, rom, SEARCH_HALVES, plan->group->degree);
    if (big_to_u64(plan->rom_bits) / 8 <= DEFAULT_MOST_ROM_BYTES)
        closed_rounds_count_bits(plan->rom_bits, plan);
    rom_finish(rom, plan);
    closed_rounds_count_bits(plan->rom_bits, plan);
    if (!plan->request.measure_only)
        closed_rounds_fill(plan);
}

static bool run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    return rom_run(plan->rom, source, outcome);
}

static void describe(const Plan *plan, Report *report) {
    rom_describe(plan->rom, plan->word_bits, report);
}

static void release(Plan *plan) {
    rom_free(plan->rom);
}

void rom_build_for_c(Plan *plan) {
    static const Engine engine = {ENGINE_ROM, run, describe, release};
    plan->engine = &engine;
    plan->word_bits = plan->request.random_bits ? plan->request.random_bits : DEFAULT_WORD_BITS;
    Rom *rom = plan->rom = rom_begin(plan);
    rom_measure(rom, plan, choose_draw_bits(plan->order, plan->word_bits));
    if (rom->transpositions && rom->state_count > 1)
        build_closed_form(plan);
    else
        build_tables(plan);
}
