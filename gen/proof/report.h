/* What a proof has shown so far. It starts with only most_work set. */
#ifndef SHUFGEN_PROOF_REPORT_H
#define SHUFGEN_PROOF_REPORT_H

#include "base/buffer.h"

#include <stdint.h>

typedef struct {
    const char *topic;
    char *text;
} Claim;

/* In points written and not in seconds, so that every machine gives the same answer. */
#define USUAL_PROOF_WORK UINT64_C(20000000000)

typedef struct {
    uint64_t most_work; /* for showing that a chain's results are closed under products */

    size_t count;
    Claim *claims;
    char *flaw;    /* where the proof failed, or NULL */
    char *assumed; /* what was too costly to check again, or NULL */

    /* For reports only: no claim rests on these. */
    double worst_redraw; /* the chance that one number is drawn again, at its highest */
    double any_redraw;   /* the chance that a permutation draws any number again */

    size_t number_count;
    char **numbers;
} ProofReport;

/* The first returns true and the second false, so that a check can end with either.
 *
 * A claim says what the checks since the last claim have shown, and no more. What they have not
 * shown goes under the topic "argued". Write each sentence out whole, with only names and numbers
 * for arguments: tests/proof/corruption.c finds the sentences in the source, and fails unless some
 * corrupted plan reaches each refutation and loses each checked claim. */
bool proof_claim(ProofReport *report, const char *topic, const char *format, ...) PRINTF_LIKE(3, 4);
bool proof_refute(ProofReport *report, const char *format, ...) PRINTF_LIKE(2, 3);

/* A number as text for the two above, rounded if it is very long. The report keeps it. */
const char *proof_number(ProofReport *report, const mpz_t value);

/* Notes a draw that accepts `accepted` of 2^bits numbers. Returns its chance of a redraw. */
double proof_note_draw(ProofReport *report, const mpz_t accepted, size_t bits);

bool proof_has_arguments(const ProofReport *report);

void proof_report_free(ProofReport *report);

#endif
