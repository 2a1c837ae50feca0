/* Arithmetic on permutations, at the cost of the points that they move.
 *
 * The parser holds one product, which starts as the identity. Factors multiply it from the right,
 * and product_take() hands it over and starts again. Nothing may be evaluated in between.
 */
#ifndef SHUFGEN_INPUT_VALUES_PRODUCT_H
#define SHUFGEN_INPUT_VALUES_PRODUCT_H

#include "input/values/parser.h"

void product_times(Parser *parser, Value permutation, bool inverted);

/* These two check their points. Only SymPy lets a cycle overlap the product so far. */
void product_times_cycle(Parser *parser, const Numeral *points, size_t count);
void product_times_disjoint(Parser *parser, Value permutation);

Value product_take(Parser *parser, size_t at);

Value permutation_from_images(Parser *parser, const Numeral *images, size_t count, size_t at);

/* For an image list from 1, where points count from 0. */
_Noreturn void reject_one_based(Parser *parser, size_t at);

/* Each of these takes the product too. */
Value product_of(Parser *parser, Value first, Value second, bool is_quotient);
Value inverse_of(Parser *parser, Value permutation);
Value power_of(Parser *parser, Value permutation, Value exponent);
Value conjugate_of(Parser *parser, Value permutation, Value by);
Value commutator_of(Parser *parser, Value first, Value second);

#endif
