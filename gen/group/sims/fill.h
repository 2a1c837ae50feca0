/* Two ways to fill an empty table. */
#ifndef SHUFGEN_GROUP_SIMS_FILL_H
#define SHUFGEN_GROUP_SIMS_FILL_H

#include "group/sims/table.h"

/* Both give up when the table is full or its work passes `most_work`. */

/* Quick, and nearly always complete, but it proves nothing. */
void table_guess(Table *table, const Action *action, uint64_t most_work);

/* True if the table is proved complete: every Schreier generator of every tier sifts. The outline
 * is only a hint. */
bool table_prove(Table *table, const Action *action, const uint32_t *outline, uint64_t most_work);

/* A low estimate of the work that table_prove() takes for a group with this outline. */
uint64_t proof_work(const uint32_t *outline, uint32_t degree);

#endif
