#include "plan/plan.h"

#include "base/bits.h"
#include "base/setting.h"
#include "plan/tuning.h"

#include <inttypes.h>
#include <stdlib.h>

const char *const port_names[] = {"parallel", "stream", "swaps", "data", NULL};
const char *const mapping_names[] = {"native", "c", NULL};
const char *const dual_port_names[] = {"signal", "shared", NULL};
const char *const unroll_names[] = {"auto", "full", "none", NULL};
const char *const vector_names[] = {"ssse3", "avx2", "avx512", "neon", NULL};

enum { MOST_SUBJECT_DIGITS = 20, MOST_UNREMARKED_STACK = 256 << 10 };

void plan_init(Plan *plan, const Group *group, const Request *request) {
    *plan = (Plan){.group = group, .request = *request, .chain.degree = group->degree};
    mpz_inits(plan->order, plan->rom_bits, NULL);
}

bool plan_wants_vectors(const Plan *plan, unsigned vectors) {
    return vectors & ~plan->request.unwanted_vectors;
}

uint64_t plan_merge_bytes(const Plan *plan) {
    if (!plan->request.has_max_rom)
        return plan->request.unroll == UNROLL_NONE ? 0 : DEFAULT_MERGE_BYTES;
    uint64_t most = plan->request.max_rom, taken = plan->rank_bytes;
    uint64_t left = most > taken ? most - taken : 0;
    return left < MOST_MERGE_BYTES ? left : MOST_MERGE_BYTES;
}

bool plan_has_room_for(const Plan *plan, uint64_t bytes) {
    return big_to_u64(plan->rom_bits) / 8 + bytes <= plan_merge_bytes(plan);
}

uint64_t plan_most_bytes(const Plan *plan) {
    const Request *request = &plan->request;
    if (request->has_max_rom)
        return request->max_rom;
    bool inspected = request->method->enumerates && !request->emits;
    return inspected ? MOST_INSPECTED_ROM_BYTES : DEFAULT_MOST_ROM_BYTES;
}

bool plan_has(const Plan *plan, unsigned traits) {
    return (plan->traits & traits) == traits;
}

bool plan_has_blocks(const Plan *plan) {
    return plan_has(plan, TRAIT_BLOCKS);
}

uint32_t plan_taken(const Plan *plan) {
    const OutcomeSet *outcomes = plan->request.outcomes;
    return outcomes->taken ? outcomes->taken(plan) : plan->group->degree;
}

bool plan_takes_some(const Plan *plan) {
    return plan_taken(plan) < plan->group->degree;
}

void plan_require_room(const Plan *plan, const char *format, ...) {
    if (plan->request.measure_only || big_to_u64(plan->rom_bits) <= 8 * plan_most_bytes(plan))
        return;
    Buffer needed = {0}, allowed = {0}, advice = {0};
    mpz_t most;
    mpz_init(most);
    big_from_u64(most, 8 * plan_most_bytes(plan));
    buffer_put_size(&needed, plan->rom_bits);
    buffer_put_size(&allowed, most);
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&advice, format, arguments);
    va_end(arguments);
    fail("%s %s needs %s of tables, and %s%s is %s; %s", setting_name(SETTING_METHOD),
         plan->request.method->name, needed.data,
         plan->request.has_max_rom ? "" : "the limit without ", setting_name(SETTING_TABLE_BYTES),
         allowed.data, advice.data);
}

void plan_require_unrollable(const Plan *plan, uint64_t operations) {
    const char *setting = setting_name(SETTING_UNROLL);
    if (plan->request.unroll != UNROLL_FULL)
        return;
    if (operations > MOST_UNROLLED_OPERATIONS)
        fail("%s full would write out %" PRIu64 " operations, and its limit is %d; use %s auto",
             setting, operations, MOST_UNROLLED_OPERATIONS, setting);
    if (plan->request.emits && operations > MOST_QUICKLY_COMPILED_OPERATIONS)
        warn("%s full writes out %" PRIu64 " operations, which can take a compiler from ten "
             "seconds to minutes; use %s auto",
             setting, operations, setting);
}

void plan_warn_of_stack(const Plan *plan, const char *what, uint64_t bytes) {
    if (plan->request.emits && bytes > MOST_UNREMARKED_STACK)
        warn("%s keeps %" PRIu64 " KiB on the stack, which is more than some threads have", what,
             divide_up(bytes, 1024));
}

bool plan_run(const Plan *plan, RandomSource *source, Outcome *outcome) {
    permutation_set_identity(outcome->array, plan->group->degree);
    return plan->engine->run(plan, source, outcome);
}

void plan_put_subject(const Plan *plan, Buffer *text) {
    bool several = mpz_cmp_ui(plan->order, 1) != 0;
    buffer_puts(text, several ? "one of the " : "the only ");
    if (several && !plan_has(plan, TRAIT_ANY_LENGTH)) {
        put_rounded_count(text, plan->order, MOST_SUBJECT_DIGITS);
        buffer_putc(text, ' ');
    }
    plan->request.outcomes->put_noun(plan, several, text);
}

void plan_describe(const Plan *plan, Report *report) {
    plan->request.outcomes->describe(plan, report);
    if (!plan_has(plan, TRAIT_ANY_LENGTH))
        report_big(report, "order", "order", plan->order);
    report_text(report, "method", "method", "%s", plan->request.method->name);
    report_size(report, "rom_bits", "tables", plan->rom_bits);
    report_count(report, "random_bits", "bits a random word", plan->word_bits);
    plan->engine->describe(plan, report);
}

void plan_free(Plan *plan) {
    plan->engine->release(plan);
    for (size_t i = 0; i < plan->shuffle_count; i++) {
        plan_free(&plan->shuffles[i]);
        free((Group *)plan->shuffles[i].group);
    }
    free(plan->shuffles);
    free(plan->ranking);
    chain_free(&plan->chain);
    mpz_clears(plan->order, plan->rom_bits, NULL);
}
