#include "cli/commands.h"

#include "emit/layout.h"
#include "proof/proof.h"

#include <stdlib.h>
#include <string.h>

enum { TOPIC_WIDTH = 14, TEXT_WIDTH = 66 };

static void print_entry(const char *topic, const char *text) {
    Buffer wrapped = {0};
    put_wrapped(&wrapped, TEXT_WIDTH, "%s", text);
    for (const char *line = buffer_text(&wrapped); *line; topic = "") {
        size_t length = strcspn(line, "\n");
        printf("%-*s%.*s\n", TOPIC_WIDTH, topic, (int)length, line);
        line += length + (line[length] == '\n');
    }
    buffer_free(&wrapped);
}

/* How many numbers a draw takes can depend on its length, or for a subset on the coins. */
static void print_redraws(const Plan *plan, const ProofReport *report) {
    bool varies = plan_has(plan, TRAIT_SUBSETS) || plan_has(plan, TRAIT_ANY_LENGTH);
    char *whole = format_string("%.3g for a whole permutation, and ", report->any_redraw);
    char *text = format_string("the chance is %sat most %.3g for one number", varies ? "" : whole,
                               report->worst_redraw);
    free(whole);
    print_entry("redraw", report->any_redraw > 0 || report->worst_redraw > 0 ? text : "never");
    free(text);
}

static void print_conclusion(const Plan *plan, const ProofReport *report) {
    Buffer text = {0};
    buffer_printf(&text, "given uniform words%s%s, the plan draws ",
                  proof_has_arguments(report) ? " and what is argued" : "",
                  report->assumed ? " and what is assumed" : "");
    plan_put_subject(plan, &text);
    buffer_puts(&text, ", each with exactly the same chance");
    print_entry("uniform", text.data);
    buffer_free(&text);
}

void run_verify(const Job *job) {
    ProofReport report = {.most_work = USUAL_PROOF_WORK};
    bool uniform = prove_uniform(&report, job->plan);
    for (size_t i = 0; i < report.count; i++)
        print_entry(report.claims[i].topic, report.claims[i].text);
    if (!uniform)
        fail("the proof of uniformity fails: %s. This is a bug in shufgen; do not use its "
             "output for these options",
             report.flaw);
    if (report.assumed)
        print_entry("assumed", report.assumed);
    print_redraws(job->plan, &report);
    print_conclusion(job->plan, &report);
    proof_report_free(&report);
}
