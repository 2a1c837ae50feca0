#include "plan/circuit/generator.h"

/* These count the registers of the templates' generator.m4. */
enum {
    SPREADING_CLOCKS = LONG_SEED_BITS + 62, /* a bit a clock, through two multipliers */
    LOADING_CLOCKS = 2,                     /* to test for a state of all zeros */
    OUTPUT_CLOCKS = 5
};

void generator_limit_words(Plan *plan, uint64_t wanted_bits) {
    Request *request = &plan->request;
    if (request->seed_bits && !request->random_bits && wanted_bits > GENERATOR_BITS)
        request->random_bits = GENERATOR_BITS;
}

unsigned generator_seed_clocks(const Plan *plan) {
    bool spreads = plan->request.seed_bits == SHORT_SEED_BITS;
    return (spreads ? SPREADING_CLOCKS : LOADING_CLOCKS) + OUTPUT_CLOCKS;
}
