#include "proof/report.h"

#include "base/memory.h"
#include "base/report.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_DIGITS = 24 };

bool proof_claim(ProofReport *report, const char *topic, const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    report->claims = grow(report->claims, report->count, sizeof *report->claims);
    report->claims[report->count++] = (Claim){topic, buffer_take(&text)};
    return true;
}

bool proof_refute(ProofReport *report, const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    free(report->flaw);
    report->flaw = buffer_take(&text);
    return false;
}

const char *proof_number(ProofReport *report, const mpz_t value) {
    Buffer text = {0};
    put_rounded_count(&text, value, MOST_DIGITS);
    report->numbers = grow(report->numbers, report->number_count, sizeof *report->numbers);
    return report->numbers[report->number_count++] = buffer_take(&text);
}

double proof_note_draw(ProofReport *report, const mpz_t accepted, size_t bits) {
    mpz_t rejected;
    mpz_init(rejected);
    mpz_setbit(rejected, bits);
    mpz_sub(rejected, rejected, accepted);
    long twos;
    double chance = mpz_get_d_2exp(&twos, rejected);
    chance = ldexp(chance, (int)(twos - (long)bits));
    mpz_clear(rejected);
    report->worst_redraw = fmax(report->worst_redraw, chance);
    return chance;
}

bool proof_has_arguments(const ProofReport *report) {
    for (size_t i = 0; i < report->count; i++)
        if (strcmp(report->claims[i].topic, "argued") == 0)
            return true;
    return false;
}

void proof_report_free(ProofReport *report) {
    for (size_t i = 0; i < report->count; i++)
        free(report->claims[i].text);
    for (size_t i = 0; i < report->number_count; i++)
        free(report->numbers[i]);
    free(report->claims);
    free(report->numbers);
    free(report->flaw);
    free(report->assumed);
    *report = (ProofReport){0};
}
