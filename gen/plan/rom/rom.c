#include "plan/rom/rom.h"

#include "automaton/closed_form.h"
#include "automaton/listed.h"
#include "automaton/shortlex.h"
#include "base/bits.h"
#include "base/memory.h"
#include "base/setting.h"
#include "group/sims/schreier_sims.h"
#include "group/standard.h"

#include <inttypes.h>
#include <stdlib.h>

/* With this many bits to spare, a redraw is too rare to show in a double. */
enum { NEGLIGIBLE_SPARE_BITS = 64 };
enum { MOST_ORDER_DIGITS = 20, MOST_ADVISED_MEBIBYTES = 1024 };

static void find_letters(Rom *rom, const Group *group) {
    if (group->kind != GROUP_GENERATED)
        standard_generators(&rom->standard, group);
    rom->letters = group->kind == GROUP_GENERATED ? &group->generators : &rom->standard;
    rom->letter_count = rom->letters->count;
}

static char *smaller_request(const Plan *plan) {
    const Request *request = &plan->request;
    if (plan->group->words.count > 0)
        return copy_string("list fewer words");
    if (request->shows_automaton)
        return copy_string("look at a smaller group");
    bool swaps =
        request->port == PORT_SWAPS || (request->hardware && plan_has(plan, TRAIT_SYMMETRIC));
    return format_string("use %s %s", setting_name(SETTING_METHOD), swaps ? "skip" : "chain");
}

static void require_enumerable(const Plan *plan, const mpz_t order, const char *qualifier) {
    if (mpz_cmp_ui(order, MOST_ENUMERATED) <= 0)
        return;
    Buffer count = {0};
    put_rounded_count(&count, order, MOST_ORDER_DIGITS);
    fail("%s automaton would enumerate %s%s elements, and its limit is 50 million; %s",
         setting_name(SETTING_METHOD), qualifier, count.data, smaller_request(plan));
}

void rom_refuse_early(const Plan *plan) {
    const Group *group = plan->group;
    if (group->kind != GROUP_GENERATED || group->words.count > 0)
        return;
    mpz_t order;
    mpz_init(order);
    order_at_least(order, group);
    require_enumerable(plan, order, "at least ");
    mpz_clear(order);
}

static void enumerate(Rom *rom, const Plan *plan) {
    const Group *group = plan->group;
    Tree tree;
    if (group->words.count > 0) {
        find_letters(rom, group);
        listed_tree(&tree, rom->letters, &group->words);
    } else {
        require_enumerable(plan, plan->order, "");
        find_letters(rom, group);
        Chain chain;
        chain_of_group(&chain, group, UINT64_MAX, false);
        shortlex_tree(&tree, rom->letters, &chain);
        chain_free(&chain);
    }
    automaton_of_tree(rom->automaton, &tree);
}

Rom *rom_begin(const Plan *plan) {
    const Group *group = plan->group;
    Rom *rom = allocate(1, sizeof *rom);
    Automaton *automaton = rom->automaton = allocate(1, sizeof *automaton);
    rom->transpositions = plan_has(plan, TRAIT_TRANSPOSITIONS);
    if (rom->transpositions) {
        closed_form_measure(automaton, group->degree);
        rom->letter_count = (uint64_t)group->degree * (group->degree - 1) / 2;
    } else {
        enumerate(rom, plan);
    }
    rom->state_count = automaton->state_count;
    rom->max_length = automaton->max_length;
    rom->mean_length = automaton->mean_length;
    return rom;
}

void share_numbers(mpz_t share, mpz_t left_over, unsigned bits, const mpz_t paths) {
    mpz_set_ui(left_over, 0);
    mpz_setbit(left_over, bits);
    mpz_tdiv_qr(share, left_over, left_over, paths);
}

/* The mean number of draws that one round takes. */
static double draws_a_round(unsigned bits, const mpz_t paths) {
    if (mpz_sizeinbase(paths, 2) + NEGLIGIBLE_SPARE_BITS < bits)
        return 1;
    mpz_t share;
    mpq_t chance;
    mpz_init(share);
    mpq_init(chance);
    share_numbers(share, mpq_numref(chance), bits, paths);
    mpz_mul_2exp(mpq_denref(chance), mpq_denref(chance), bits);
    double redraw = mpq_get_d(chance);
    mpz_clear(share);
    mpq_clear(chance);
    return 1 / (1 - redraw);
}

static void measure_closed_form(Rom *rom, const mpz_t order) {
    size_t n = rom->state_count;
    /* State s has n!/(s+1)! paths: 1 in the last state, and a power of two at most in one other. */
    bool even_split = n >= 2 && (n & (n - 1)) == 0;
    rom->column_count = rom->automaton->edge_count + n + (n - 1 - even_split);

    mpz_t paths;
    mpz_init_set(paths, order);
    for (size_t state = 0; state + 1 < n; state++) {
        rom->mean_draws += closed_form_visits(state) * draws_a_round(rom->draw_bits, paths);
        if (mpz_sizeinbase(paths, 2) + NEGLIGIBLE_SPARE_BITS >= rom->draw_bits)
            mpz_divexact_ui(paths, paths, state + 2);
    }
    mpz_clear(paths);
}

static void measure_states(Rom *rom) {
    const Automaton *automaton = rom->automaton;
    double *prefixes = allocate(rom->state_count, sizeof *prefixes);
    prefixes[0] = 1;
    rom->column_count = 0;
    for (size_t state = 0; state < rom->state_count; state++) {
        for (size_t i = automaton->first_edge[state]; i < automaton->first_edge[state + 1]; i++)
            prefixes[automaton->edges[i].next] += prefixes[state];
        size_t choices = automaton_choices(automaton, state);
        rom->column_count += choices;
        if (choices == 1)
            continue;
        mpz_srcptr paths = automaton->paths[state];
        rom->column_count += mpz_popcount(paths) > 1;
        rom->mean_draws +=
            prefixes[state] * mpz_get_d(paths) * draws_a_round(rom->draw_bits, paths);
    }
    rom->mean_draws /= mpz_get_d(automaton->paths[0]);
    free(prefixes);
}

void rom_measure(Rom *rom, const Plan *plan, unsigned draw_bits) {
    rom->draw_bits = draw_bits;
    rom->limbs = divide_up(draw_bits, 64);
    rom->mean_draws = 0;
    if (rom->transpositions)
        measure_closed_form(rom, plan->order);
    else
        measure_states(rom);
}

static void put_column(Rom *rom, size_t index, Column column, const mpz_t last) {
    rom->columns[index] = column;
    mpz_export(rom->last + index * rom->limbs, NULL, -1, sizeof(uint64_t), 0, 0, last);
}

static Column choice_of(const Automaton *automaton, size_t state, size_t choice) {
    size_t edge = automaton->first_edge[state] + choice;
    if (edge == automaton->first_edge[state + 1])
        return (Column){ROM_STOP, 0};
    return (Column){automaton->edges[edge].letter, automaton->edges[edge].next};
}

static void fill_row(Rom *rom, size_t state) {
    const Automaton *automaton = rom->automaton;
    size_t index = rom->first_column[state], choices = automaton_choices(automaton, state);
    mpz_t share, left_over, last;
    mpz_inits(share, left_over, NULL);
    mpz_init_set_si(last, -1);
    share_numbers(share, left_over, rom->draw_bits, automaton->paths[state]);

    /* Only the final choice can be to stop. */
    for (size_t choice = 0; choice + 1 < choices; choice++) {
        Column column = choice_of(automaton, state, choice);
        mpz_addmul(last, share, automaton->paths[column.next]);
        put_column(rom, index++, column, last);
    }
    if (choices > 1 && mpz_sgn(left_over) > 0) {
        mpz_add(last, last, left_over);
        put_column(rom, index++, (Column){ROM_REDRAW, (uint32_t)state}, last);
    }
    mpz_ui_pow_ui(last, 2, rom->draw_bits);
    mpz_sub_ui(last, last, 1);
    put_column(rom, index++, choice_of(automaton, state, choices - 1), last);

    rom->first_column[state + 1] = index;
    mpz_clears(share, left_over, last, NULL);
}

static void require_room(const Plan *plan) {
    uint64_t mebibytes = (big_to_u64(plan->rom_bits) >> 23) + 1;
    char *advice = smaller_request(plan);
    if (mebibytes > MOST_ADVISED_MEBIBYTES)
        plan_require_room(plan, "%s", advice);
    else
        plan_require_room(plan, "%s, or give %s %" PRIu64 "M", advice,
                          setting_name(SETTING_TABLE_BYTES), mebibytes);
    free(advice);
}

void rom_finish(Rom *rom, const Plan *plan) {
    require_room(plan);
    if (plan->request.measure_only)
        return;
    if (rom->transpositions) {
        closed_form_fill(rom->automaton);
        find_letters(rom, plan->group);
    }
    rom->first_column = allocate(rom->state_count + 1, sizeof *rom->first_column);
    rom->columns = allocate(rom->column_count, sizeof *rom->columns);
    rom->last = allocate(rom->column_count, rom->limbs * sizeof *rom->last);
    for (size_t state = 0; state < rom->state_count; state++)
        fill_row(rom, state);
}

void rom_describe(const Rom *rom, unsigned word_bits, Report *report) {
    report_count(report, "draw_bits", "bits a round", rom->draw_bits);
    report_real(report, "mean_words", "words a draw, mean",
                rom->mean_draws * (double)divide_up(rom->draw_bits, word_bits));
    automaton_describe(rom->automaton, report);
}

void rom_free(Rom *rom) {
    automaton_free(rom->automaton);
    generators_free(&rom->standard);
    free(rom->automaton);
    free(rom->first_column);
    free(rom->columns);
    free(rom->last);
    free(rom->closed.shares);
    free(rom->closed.gaps);
    free(rom->closed.margins);
    free(rom->closed.top_digits);
    free(rom->bank.keys);
    free(rom->bank.next_rows);
    free(rom->moves);
    free(rom);
}
