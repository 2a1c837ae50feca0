/* The automaton of a filled ROM, for people and their tools. Both stop early if the stream fails.
 */
#ifndef SHUFGEN_PLAN_ROM_SHOW_H
#define SHUFGEN_PLAN_ROM_SHOW_H

#include "plan/rom/rom.h"

/* CSV: each state's cumulative path counts, a column for each letter. The closed form's rows are
 * scaled to n!, as in the paper; any other automaton gets a last column with each row's total. */
void rom_print_table(FILE *stream, const Rom *rom);

/* Graphviz DOT, with exact probabilities. */
void rom_print_graph(FILE *stream, const Rom *rom);

#endif
