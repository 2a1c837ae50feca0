/* The proof on plans that have been tampered with. */
#include "corruptions/corruptions.h"
#include "sentences.h"
#include "suite.h"

#include "plan/program/program.h"
#include "proof/proof.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LITTLE_WORK = 10000 };

static const struct {
    const Corruption *rows;
    uint64_t most_work;
} tables[] = {
    {chain_corruptions, USUAL_PROOF_WORK},   {constant_corruptions, USUAL_PROOF_WORK},
    {circuit_corruptions, USUAL_PROOF_WORK}, {set_corruptions, USUAL_PROOF_WORK},
    {subset_corruptions, USUAL_PROOF_WORK},  {oblivious_corruptions, USUAL_PROOF_WORK},
    {length_corruptions, USUAL_PROOF_WORK},  {unaffordable_corruptions, LITTLE_WORK},
};

typedef struct {
    Sentences claims, refutations;
    Buffer faults;
} Tally;

/* A claim follows its checks, so the one that a corruption costs is the first that is not made. */
static void try_corruption(Tally *tally, const Corruption *row, uint64_t most_work) {
    Built built;
    build(&built, row->options);
    ProofReport sound = {.most_work = most_work}, spoilt = sound;
    ck_assert_msg(prove_uniform(&sound, &built.plan), "%s: %s", row->options, sound.flaw);
    row->corrupt(&built.plan);
    if (prove_uniform(&spoilt, &built.plan) || !strstr(spoilt.flaw, row->flaw)) {
        buffer_printf(&tally->faults, "\n%s: found \"%s\", not \"%s\"", row->options,
                      spoilt.flaw ? spoilt.flaw : "", row->flaw);
    } else {
        sentences_meet(&tally->refutations, spoilt.flaw);
        if (spoilt.count < sound.count) {
            const Claim *lost = &sound.claims[spoilt.count];
            sentences_meet(&tally->claims, text_of("%s: %s", lost->topic, lost->text));
        }
    }
    proof_report_free(&sound);
    proof_report_free(&spoilt);
    built_free(&built);
}

static void note_unmet(Buffer *faults, const Sentences *sentences, const char *fault) {
    for (const Sentence *at = sentences->items; at < sentences->items + sentences->count; at++)
        if (!at->is_met && strncmp(at->pattern, "argued: ", strlen("argued: ")) != 0)
            buffer_printf(faults, "\n%s \"%s\"", fault, at->pattern);
}

START_TEST(every_check_can_fail) {
    Tally tally = {sentences_of("proof_claim"), sentences_of("proof_refute"), {0}};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Corruption *row = tables[i].rows; row->options; row++)
            try_corruption(&tally, row, tables[i].most_work);
    note_unmet(&tally.faults, &tally.claims, "no corruption costs the claim");
    note_unmet(&tally.faults, &tally.refutations, "no corruption is refuted with");
    ck_assert_msg(tally.faults.length == 0, "%.3900s", tally.faults.data);
    sentences_free(&tally.claims);
    sentences_free(&tally.refutations);
}
END_TEST

START_TEST(says_what_it_could_not_afford) {
    Built built;
    build(&built, "--generators rubik.g");
    ProofReport report = {.most_work = LITTLE_WORK};
    ck_assert(prove_uniform(&report, &built.plan));
    ck_assert_ptr_nonnull(strstr(report.assumed, "left to Schreier-Sims"));
    for (size_t i = 0; i < report.count; i++)
        ck_assert_ptr_null(strstr(report.claims[i].text, "exactly the group"));
    proof_report_free(&report);
    built_free(&built);
}
END_TEST

START_TEST(command_fails_on_a_flaw) {
    Built built;
    build(&built, "-n 16");
    built.plan.program->steps.items[1].rows[7 * built.plan.program->steps.width] ^= 1;
    pid_t child = fork();
    if (child == 0) {
        if (freopen("out", "w", stdout) && freopen("err", "w", stderr) &&
            !setvbuf(stderr, NULL, _IONBF, 0))
            run_verify(&(Job){&built.options, &built.subject, &built.plan});
        _Exit(EXIT_SUCCESS);
    }
    int status;
    ck_assert_int_eq(waitpid(child, &status, 0), child);
    ck_assert(WIFEXITED(status) && WEXITSTATUS(status) == 1);
    run_silent("grep -q '^shufgen: the proof of uniformity fails: table 2: row 7 differs' err");
    run_silent("grep -q ^draws out && ! grep -e ^uniform -e ^tables out");
    built_free(&built);
}
END_TEST

void add_corruption_tests(TCase *tests) {
    tcase_add_test(tests, every_check_can_fail);
    tcase_add_test(tests, says_what_it_could_not_afford);
    tcase_add_test(tests, command_fails_on_a_flaw);
}
