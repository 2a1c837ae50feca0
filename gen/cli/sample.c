#include "cli/commands.h"

#include "base/bits.h"
#include "cli/values.h"
#include "cli/warnings.h"
#include "group/words/spell.h"
#include "plan/lengths/model.h"
#include "plan/rank/rank.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    const Plan *plan;
    SampleForm form;
    bool is_sparse;   /* the array holds only the sample, since the length may be vast */
    Speller *speller; /* for words, where no automaton gives them */
    Outcome outcome;
    Buffer line;
} Sampler;

static void put_outcome(Sampler *sampler) {
    const Group *group = sampler->plan->group;
    const Point *array = sampler->outcome.array;
    Point *element = sampler->outcome.scratch;
    if (sampler->form != AS_ARRAY)
        permutation_invert(element, array, group->degree);

    if (sampler->form == AS_ARRAY)
        for (uint32_t i = 0; i < plan_taken(sampler->plan); i++)
            buffer_printf(&sampler->line, "%s%" PRIu32, i ? " " : "", array[i]);
    else if (sampler->form == AS_CYCLES)
        permutation_put_cycles(&sampler->line, element, group->degree, group->base);
    else if (sampler->speller)
        speller_put_word(sampler->speller, &sampler->line, element);
    else if (sampler->line.length == 0)
        buffer_putc(&sampler->line, '1');
}

static void print_outcome(Sampler *sampler) {
    put_outcome(sampler);
    if (puts(buffer_text(&sampler->line)) == EOF)
        check_standard_output();
    buffer_clear(&sampler->line);
}

static void print_ranks(Sampler *sampler, const Options *options) {
    enum { MOST_DIGITS = 80 };
    const Plan *plan = sampler->plan;
    mpz_t rank, end;
    mpz_inits(rank, end, NULL);
    parse_big_number(rank, "--rank", options->rank);
    big_from_u64(end, options->has_count ? options->count : 1);
    mpz_add(end, end, rank);
    if (mpz_cmp(end, plan->order) > 0) {
        Buffer order = {0};
        put_rounded_count(&order, plan->order, MOST_DIGITS);
        misuse("--rank%s is too large: ranks start at 0, and there are %s",
               mpz_cmp(rank, plan->order) < 0 ? " with this --count" : "", order.data);
    }
    for (; mpz_cmp(rank, end) < 0; mpz_add_ui(rank, rank, 1)) {
        plan_unrank(plan, rank, &sampler->outcome);
        print_outcome(sampler);
    }
    mpz_clears(rank, end, NULL);
}

static bool print_draw(Sampler *sampler, RandomSource *words) {
    const Plan *plan = sampler->plan;
    bool enough = sampler->is_sparse ? lengths_sample(plan, words, plan->group->degree,
                                                      plan_taken(plan), sampler->outcome.array)
                                     : plan_run(plan, words, &sampler->outcome);
    if (enough)
        print_outcome(sampler);
    return enough;
}

static void print_draws(Sampler *sampler, RandomSource *words, const Options *options) {
    /* A trivial group uses no words, so one draw is all that a list can stand for. */
    const Plan *plan = sampler->plan;
    bool is_trivial = mpz_cmp_ui(plan->order, 1) == 0 ||
                      (plan_has(plan, TRAIT_ANY_LENGTH) && plan->group->degree < 2);
    bool use_up = words->listed && !options->has_count && !is_trivial;
    uint64_t wanted = options->has_count ? options->count : 1, printed = 0;
    while ((use_up || printed < wanted) && print_draw(sampler, words))
        printed++;
    if (printed < wanted)
        fail("the %zu words in '%s' give only %" PRIu64 " of %" PRIu64 " draws", words->used,
             options->random_file, printed, wanted);
}

void run_sample(const Job *job) {
    const Options *options = job->options;
    const Plan *plan = job->plan;
    RandomWords listed = {0};
    RandomSource words = {.bits = plan->word_bits, .prng = options->emit.prng};
    if (options->random_file) {
        read_random_words(&listed, options->random_file, plan->word_bits);
        words.listed = &listed;
    } else if (options->has_seed) {
        random_seed(&words.random, options->seed);
    } else if (options->has_seed_bytes) {
        source_seed(&words, options->seed_bytes);
    } else {
        Random entropy;
        random_seed_from_system(&entropy);
        source_seed(&words, entropy.s);
    }

    bool is_sparse =
        plan_has(plan, TRAIT_ANY_LENGTH) && plan_takes_some(plan) && options->form == AS_ARRAY;
    uint32_t room = is_sparse ? plan_taken(plan) : plan->group->degree;
    Sampler sampler = {.plan = plan,
                       .form = options->form,
                       .is_sparse = is_sparse,
                       .outcome = {permutation_new(room), permutation_new(room), NULL}};
    if (options->form == AS_WORD && plan->request.method->enumerates && !plan->request.inverse &&
        !options->rank)
        sampler.outcome.word = &sampler.line;
    else if (options->form == AS_WORD && room > 0)
        sampler.speller = speller_new(plan->group);

    if (options->rank)
        print_ranks(&sampler, options);
    else
        print_draws(&sampler, &words, options);
    warn_of_seed(options);

    if (sampler.speller)
        speller_free(sampler.speller);
    free(sampler.outcome.array);
    free(sampler.outcome.scratch);
    buffer_free(&sampler.line);
    free(listed.limbs);
}
