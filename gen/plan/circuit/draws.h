/* Cuts random numbers into fields. What is decided here fixes which permutation words give. */
#ifndef SHUFGEN_PLAN_CIRCUIT_DRAWS_H
#define SHUFGEN_PLAN_CIRCUIT_DRAWS_H

#include "plan/circuit/circuit.h"

/* Each sets number_bits, the draws and the fields. `source_bits` is --random-bits, or 0. */
void draw_level_by_level(Circuit *circuit, const Chain *chain, unsigned source_bits);
void draw_in_pairs(Circuit *circuit, uint32_t degree, unsigned source_bits);
void draw_at_once(Circuit *circuit, const Chain *chain, unsigned source_bits);

/* The numbers that the draws read for one permutation, redraws included. */
double draws_mean_numbers(const Circuit *circuit);

#endif
