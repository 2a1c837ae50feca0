#include "cli/commands.h"

#include "plan/rank/rank.h"

void run_info(const Job *job) {
    Report report = {.json = job->options->json};
    if (job->subject->group.kind == GROUP_GENERATED)
        report_readings(&job->subject->readings, &job->subject->group, &report);
    report_text(&report, "target", "target", "%s", job->options->target->name);
    plan_describe(job->plan, &report);
    if (job->plan->ranking)
        ranking_describe(job->plan->ranking, &report);
    if (job->options->emit.prng != PRNG_XOSHIRO)
        report_text(&report, "prng", "random generator", "%s", prng_names[job->options->emit.prng]);
    if (job->options->emit.shares_rng)
        report_flag(&report, "share_rng", "shared generator type", true);
    report_finish(&report);
    fputs(buffer_text(&report.text), stdout);
    buffer_free(&report.text);
}
