#include "cli/warnings.h"

#include "emit/c/c.h"
#include "planner/methods.h"

#include <inttypes.h>
#include <string.h>

/* Of random keys, fewer than one in ten million passes either limit. */
enum { KEY_BYTES = 32, MOST_ZERO_BYTES = 5, FEWEST_DISTINCT_BYTES = 20 };

/* The most uniform bits that a well-known function gives, in a type that may hold more; or 64. */
static unsigned known_bits(const char *function) {
    if (starts_with(function, "std::"))
        function += strlen("std::");
    if (word_is_listed(function, " rand rand_r random lrand48 nrand48 "))
        return 31;
    return word_is_listed(function, " mrand48 jrand48 gsl_rng_get ") ? 32 : 64;
}

static void warn_of_own_generator(const EmitOptions *emit, const Request *request) {
    if (!emit->includes.count && is_self_contained(emit))
        warn("no --include names the header of '%s', so it must be declared before the output is "
             "included; add --include HEADER",
             emit->rng);
    else if (!emit->includes.count)
        warn("no --include names the header of '%s', so the output declares it on trust: if it "
             "returns another type, that still links, and the shuffles are wrong; add --include "
             "HEADER",
             emit->rng);

    if (request->random_bits > known_bits(emit->rng))
        warn("'%s' gives at most %u random bits, and --random-bits %u needs every one to be "
             "uniform, or the shuffles are wrong; %s",
             emit->rng, known_bits(emit->rng), request->random_bits,
             known_bits(emit->rng) < 32 ? "use a better generator" : "use --random-bits 32");
    else if (!request->random_bits)
        warn("'%s' is taken to give 64 uniform bits. Many generators return 32 in a wider type, "
             "which no compiler can see, and the shuffles are then wrong; say which with "
             "--random-bits, and check it with %s_rng_ok()",
             emit->rng, emit->name);
}

/* None of the functions that known_bits() lists is cryptographic. */
static void warn_of_predictable_words(const EmitOptions *emit) {
    bool is_predictable = emit->rng ? known_bits(emit->rng) < 64 : emit->prng == PRNG_XOSHIRO;
    if (is_predictable && emit->functions & (FUNCTION_SHUFFLE | FUNCTION_FILL))
        warn("--constant-time keeps no secret with %s, whose words can be predicted from a few "
             "shuffles; use --prng chacha20",
             emit->rng ? emit->rng : prng_names[emit->prng]);
}

void warn_of_c_options(const EmitOptions *emit, const Plan *plan) {
    if (emit->rng)
        warn_of_own_generator(emit, &plan->request);
    if (plan->request.method->is_constant_time)
        warn_of_predictable_words(emit);
    if (plan_takes_some(plan) && emit->functions & FUNCTION_APPLY &&
        emit->functions & FUNCTION_FILL)
        warn("%s_apply and %s_invert read %" PRIu32 " indices, but with --take a draw from %s_fill "
             "has only %" PRIu32 "; give them a shuffled array of all the indices",
             emit->name, emit->name, plan->group->degree, emit->name, plan_taken(plan));
}

/* Says how a key differs from random bytes, or returns NULL. All zeros stand for seed 0. */
static const char *key_weakness(const uint64_t key[KEY_BYTES / 8]) {
    unsigned counts[UINT8_MAX + 1] = {0}, distinct = 0, beyond_ascii = 0;
    for (unsigned i = 0; i < KEY_BYTES; i++) {
        uint8_t byte = (uint8_t)(key[i / 8] >> i % 8 * 8);
        distinct += counts[byte]++ == 0;
        beyond_ascii += byte > INT8_MAX;
    }
    if (counts[0] == KEY_BYTES)
        return NULL;
    if (counts[0] > MOST_ZERO_BYTES)
        return "many of its bytes are zero";
    if (distinct < FEWEST_DISTINCT_BYTES)
        return "its bytes repeat";
    return beyond_ascii ? NULL : "its bytes are all below 128, as in text";
}

void warn_of_seed(const Options *options) {
    const EmitOptions *emit = &options->emit;
    const char *weakness = options->has_seed_bytes ? key_weakness(options->seed_bytes) : NULL;
    if (emit->rng && (options->has_seed || options->has_seed_bytes))
        warn("%s seeds the built-in generator, so these are not the draws that '%s' will give; "
             "put that function's words in a file, and use --random FILE",
             option_name(options->has_seed ? OPTION_SEED : OPTION_SEED_BYTES), emit->rng);
    else if (weakness && emit->prng == PRNG_XOSHIRO)
        warn("--seed-bytes is not random: %s. They become xoshiro's state unmixed, so the first "
             "draws can be badly shuffled; use random bytes, or give a number to --seed",
             weakness);
}
