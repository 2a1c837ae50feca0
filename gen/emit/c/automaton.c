/* The automaton's ROM as C tables. */
#include "emit/c/c.h"

#include "base/bits.h"
#include "emit/c/names.h"
#include "emit/layout.h"
#include "emit/table.h"
#include "plan/rom/rom.h"
#include "plan/tuning.h"

#include <inttypes.h>

/* Adds a number as a row of random words, the least significant first. */
static void add_words(Buffer *table, const Plan *plan, const uint64_t *limbs) {
    unsigned bits = plan->word_bits, end = plan->rom->draw_bits;
    for (unsigned at = 0; at < end; at += bits)
        buffer_printf(table, "%0*" PRIx64 "%c", (int)bits / 4,
                      limbs[at / 64] >> at % 64 & all_ones(bits), at + bits < end ? '\t' : '\n');
}

static void bind_closed_form(Bindings *bindings, const Plan *plan) {
    const Rom *rom = plan->rom;
    bind_number(bindings, "sg_number_bits", plan->word_bits);
    bind_number(bindings, "sg_number_words", rom->draw_bits / plan->word_bits);
    bind_number(bindings, "sg_last_state", rom->state_count - 1);
    Buffer *shares = bind_text(bindings, "shares"), *gaps = bind_text(bindings, "gaps");
    Buffer *margins = bind_text(bindings, "margins");
    bind_list_begin(bindings, "sg_closed_states");
    for (size_t state = 0; state + 1 < rom->state_count; state++) {
        uint64_t margin = rom->closed.margins[state];
        add_words(shares, plan, rom->closed.shares + state * rom->limbs);
        add_words(gaps, plan, rom->closed.gaps + state * rom->limbs);
        table_add_row(margins, "%" PRIx64, margin);
        bind_list_item(bindings, "%zu, %zu, 0x%" PRIx64 ", 0x%" PRIx64 ", %zu, %zu", state,
                       state + 1, margin, rom->closed.top_digits[state], state + 2, state + 3);
    }
    bind_list_end(bindings);
}

static void bind_columns(Bindings *bindings, const Rom *rom) {
    bool has_bank = rom->search == SEARCH_BANK;
    Buffer *firsts = bind_text(bindings, "first_columns");
    Buffer *thresholds = bind_text(bindings, "thresholds");
    Buffer *keys = bind_text(bindings, "keys");
    Buffer *letters = bind_text(bindings, "letters");
    Buffer *next_states = bind_text(bindings, "next_states");
    for (size_t state = 0; state < rom->state_count; state++) {
        table_add_row(firsts, "%zu", rom->first_column[state]);
        table_add_label(thresholds, "%zu", state);
        for (size_t i = rom->first_column[state]; i < rom->first_column[state + 1]; i++) {
            uint32_t letter = rom->columns[i].letter;
            table_add_row(thresholds, "%0*" PRIx64, (int)rom->draw_bits / 4, rom->last[i]);
            if (has_bank)
                table_add_row(keys, "%d", rom->bank.keys[i]);
            table_add_row(letters, "%" PRIu64,
                          letter == ROM_STOP     ? rom->letter_count
                          : letter == ROM_REDRAW ? rom->letter_count + 1
                                                 : letter);
            table_add_row(next_states, "%" PRIu32,
                          has_bank ? rom->bank.next_rows[i] : rom->columns[i].next);
        }
    }
    table_add_row(firsts, "%" PRIu64, rom->column_count);
    bind_integer_bits(bindings, "sg_state_bits", has_bank ? rom->column_count : rom->state_count);
}

static void add_unrolled_state(Bindings *bindings, const Rom *rom, size_t state) {
    size_t first = rom->first_column[state], final = rom->first_column[state + 1] - 1;
    if (state > 0)
        bind_list_item(bindings, "state, %zu", state);
    if (first < final && rom->columns[final - 1].letter == ROM_REDRAW)
        bind_list_item(bindings, "number_outside, 0x%" PRIx64 ", 0x%" PRIx64, rom->last[final - 2],
                       rom->last[final - 1]);
    else if (first < final)
        bind_list_item(bindings, "number");
    for (size_t i = first; i <= final; i++) {
        const Column *column = &rom->columns[i];
        if (column->letter == ROM_STOP)
            bind_list_item(bindings, "stop");
        else if (column->letter != ROM_REDRAW)
            bind_list_item(bindings, "%s, %" PRIu32 ", %" PRIu32 ", 0x%" PRIx64,
                           i == final ? "final_edge" : "edge", column->letter, column->next,
                           rom->last[i]);
    }
}

static void bind_tables(Bindings *bindings, const Plan *plan) {
    const Rom *rom = plan->rom;
    bind_number(bindings, "sg_number_bits", rom->draw_bits);
    bind_flag(bindings, "sg_gathers", rom->draw_bits > plan->word_bits);
    bind_number(bindings, "sg_state_count", rom->state_count);
    bind_number(bindings, "sg_column_count", rom->column_count);
    bind_integer_bits(bindings, "sg_column_bits", rom->column_count + 1);
    bind_number(bindings, "sg_key_bits", KEY_BITS);
    bind_number(bindings, "sg_final_key", FINAL_KEY);
    bind_flag(bindings, "sg_outgrows_cache", big_to_u64(plan->rom_bits) / 8 > MOST_CACHED_BYTES);
    bind_columns(bindings, rom);
    table_add_points(bind_text(bindings, "moves"), rom->moves, rom->letter_count,
                     plan->group->degree);
    bind_gather(bindings, plan->group->degree);

    bind_list_begin(bindings, "sg_state_statements");
    for (size_t state = 0; rom->unrolls && state < rom->state_count; state++)
        add_unrolled_state(bindings, rom, state);
    bind_list_end(bindings);
}

static void bind_letters(Bindings *bindings, const Rom *rom) {
    Buffer *names = bind_text(bindings, "letter_names");
    for (size_t i = 0; i < rom->letter_count; i++) {
        put_escaped(names, rom->letters->items[i].name);
        buffer_putc(names, '\n');
    }
    bind_number(bindings, "sg_stop_letter", rom->letter_count);
    bind_number(bindings, "sg_redraw_letter", rom->letter_count + 1);
    bind_integer_bits(bindings, "sg_letter_bits", rom->letter_count + 2);
}

static void put_summary(Buffer *text, const Plan *plan) {
    const Rom *rom = plan->rom;
    Buffer size = {0};
    buffer_put_size(&size, plan->rom_bits);
    put_wrapped(
        text, C_COMMENT_WIDTH,
        "Method: automaton, after Vaez, Kaedi and Kalbasi, with %zu states in %s of tables. "
        "On average a draw applies %.3f generators (never more than %zu) and takes %.3f "
        "random words.",
        rom->state_count, size.data, rom->mean_length, rom->max_length,
        rom->mean_draws * rom->draw_bits / plan->word_bits);
    buffer_free(&size);
}

void bind_rom(Bindings *bindings, const Plan *plan) {
    static const char *const searches[] = {
        [SEARCH_HALVES] = "halves", [SEARCH_BANK] = "bank", [SEARCH_CLOSED_FORM] = "closed_form"};
    const Rom *rom = plan->rom;
    bind_macro(bindings, "sg_engine", "rom");
    put_summary(bind_text(bindings, "summary"), plan);
    bind_macro(bindings, "sg_search", "%s", searches[rom->search]);
    bind_flag(bindings, "sg_unrolls_states", rom->unrolls);
    bind_number(bindings, "sg_word_room", rom->max_length ? rom->max_length : 1);
    bind_letters(bindings, rom);
    if (rom->search == SEARCH_CLOSED_FORM)
        bind_closed_form(bindings, plan);
    else
        bind_tables(bindings, plan);
}
