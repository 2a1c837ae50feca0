#include "emit/c/c.h"

#include "base/bits.h"
#include "base/memory.h"
#include "emit/c/names.h"
#include "emit/c/types.h"
#include "plan/program/program.h"
#include "plan/tuning.h"

#include <stdlib.h>
#include <string.h>

enum { SEED_BITS = 64, STATE_BITS = 256, WIDEST_PLAIN_BYTES = 8 };

bool is_self_contained(const EmitOptions *options) {
    return !options->header && !is_c_source(options->output);
}

void bind_integer_bits(Bindings *bindings, const char *macro, uint64_t count) {
    bind_number(bindings, macro, 8 * (uint64_t)index_bytes(count));
}

void bind_gather(Bindings *bindings, uint32_t width) {
    bind_number(bindings, "sg_row_width", width);
    bind_integer_bits(bindings, "sg_cell_bits", width);
    bind_number(bindings, "sg_most_copied_bytes", MOST_COPIED_BYTES);
    bind_flag(bindings, "sg_wide_rows", width * WIDEST_PLAIN_BYTES > MOST_COPIED_BYTES);
}

/* C99 forbids a typedef that repeats the user's own. */
static bool needs_typedef(const Buffer *type, const char *name, const char *suffix) {
    char *own = format_string("%s_%s ", name, suffix);
    bool differs = strcmp(buffer_text(type), own) != 0;
    free(own);
    return differs;
}

static void bind_includes(Bindings *bindings, const Strings *includes) {
    bind_list_begin(bindings, "sg_includes");
    for (size_t i = 0; i < includes->count; i++) {
        char *key = format_string("include%zu", i);
        bool angled = put_header_name(bind_text(bindings, key), includes->items[i]);
        bind_list_item(bindings, "%zu, %d", i, angled);
        free(key);
    }
    bind_list_end(bindings);
}

static void bind_element(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    Buffer *element = bind_text(bindings, "element");
    CType type = {.is_plain = true, .is_byte = index_bytes(plan->group->degree) == 1};
    if (options->element)
        type = read_c_type(options->element, element);
    bind_flag(bindings, "sg_has_element", options->element);
    bind_flag(bindings, "sg_names_element", needs_typedef(element, options->name, "element"));
    bind_flag(bindings, "sg_element_is_plain", type.is_plain);
    bind_flag(bindings, "sg_element_is_byte", type.is_byte);
    bind_flag(bindings, "sg_element_is_string", type.is_string);
}

static void bind_user_generator(Bindings *bindings, const EmitOptions *options) {
    buffer_puts(bind_text(bindings, "rng"), options->rng);
    Buffer *state = bind_text(bindings, "rng_state");
    if (options->rng_state)
        read_c_type(options->rng_state, state);
    bind_flag(bindings, "sg_names_rng_state",
              options->rng_state && needs_typedef(state, options->name, "rng"));
    /* A header can follow the user's own declaration; a source file has nothing before it. */
    bool declares = !is_self_contained(options) && !options->includes.count;
    bind_flag(bindings, "sg_declares_rng", declares);
    bind_flag(bindings, "sg_checks_rng_declared", !declares && is_identifier(options->rng));
}

static bool has_more_outcomes_than(const Plan *plan, size_t bits) {
    mpz_t outcomes;
    mpz_init_set(outcomes, plan->order);
    if (plan_has(plan, TRAIT_ANY_LENGTH)) {
        /* Each level at least doubles those of the longest length. */
        mpz_set_ui(outcomes, 1);
        for (uint32_t level = 0; level < plan_taken(plan) && level <= bits; level++)
            mpz_mul_ui(outcomes, outcomes, plan->group->degree - level);
    }
    bool has_more = mpz_sizeinbase(outcomes, 2) > bits + (mpz_popcount(outcomes) == 1);
    mpz_clear(outcomes);
    return has_more;
}

static void bind_generator(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    bool is_called = options->functions & (FUNCTION_SHUFFLE | FUNCTION_FILL | FUNCTION_JUMP);
    const char *built_in = is_called ? prng_names[options->prng] : "none";
    bind_macro(bindings, "sg_generator", "%s", options->rng ? "user" : built_in);
    bind_flag(bindings, "sg_has_state", !options->rng || options->rng_state);
    bind_flag(bindings, "sg_shares_rng", options->shares_rng);
    bind_flag(bindings, "sg_outnumbers_seeds", has_more_outcomes_than(plan, SEED_BITS));
    bind_flag(bindings, "sg_outnumbers_states", has_more_outcomes_than(plan, STATE_BITS));
    if (options->rng)
        bind_user_generator(bindings, options);
}

static void bind_vectors(Bindings *bindings, const Plan *plan) {
    bind_flag(bindings, "sg_wants_ssse3", plan_wants_vectors(plan, VECTORS_SSSE3));
    bind_flag(bindings, "sg_wants_avx2", plan_wants_vectors(plan, VECTORS_AVX2));
    bind_flag(bindings, "sg_wants_avx512", plan_wants_vectors(plan, VECTORS_AVX512));
    bind_flag(bindings, "sg_wants_neon", plan_wants_vectors(plan, VECTORS_NEON));
}

/* What shared templates ask of every engine. One for which the answer differs binds it again. */
static void bind_engine_defaults(Bindings *bindings, const Plan *plan) {
    bind_number(bindings, "sg_number_bits", plan->word_bits);
    bind_flag(bindings, "sg_gathers", false);
    bind_flag(bindings, "sg_is_tiny", false);
    bind_flag(bindings, "sg_has_loops", false);
    bind_number(bindings, "sg_fill_stack", 0);
}

void bind_interface(Bindings *bindings, const Plan *plan, const EmitOptions *options) {
    bind_flag(bindings, "sg_has_shuffle", options->functions & FUNCTION_SHUFFLE);
    bind_flag(bindings, "sg_has_with", options->functions & FUNCTION_WITH);
    bind_flag(bindings, "sg_has_fill", options->functions & FUNCTION_FILL);
    bind_flag(bindings, "sg_has_jump", options->functions & FUNCTION_JUMP);
    bind_flag(bindings, "sg_has_apply", options->functions & FUNCTION_APPLY);
    bind_flag(bindings, "sg_has_rank", options->functions & FUNCTION_RANK);
    bind_macro(bindings, "sg_unroll", "%s", unroll_names[plan->request.unroll]);
    bind_flag(bindings, "sg_self_contained", is_self_contained(options));
    bind_flag(bindings, "sg_draws_masks", plan_has(plan, TRAIT_SUBSETS));
    bind_flag(bindings, "sg_any_length", plan_has(plan, TRAIT_ANY_LENGTH));
    bind_flag(bindings, "sg_outgrows_caches", plan->group->degree > MOST_UNPREFETCHED);
    bind_flag(bindings, "sg_takes", plan_takes_some(plan));
    bind_integer_bits(bindings, "sg_index_bits", plan->group->degree);
    bind_flag(bindings, "sg_constant_time", plan->request.method->is_constant_time);
    bind_includes(bindings, &options->includes);
    bind_element(bindings, plan, options);
    bind_generator(bindings, plan, options);
    bind_vectors(bindings, plan);
    bind_engine_defaults(bindings, plan);
}
