/* Sets that docs/code.md invites, whose chains are no group's: the engines must take them as they
 * are. */
#include "../proof/built.h"
#include "suite.h"

#include "cli/planning.h"
#include "plan/outcomes/outcomes.h"
#include "plan/program/program.h"
#include "proof/draws.h"
#include "proof/fill.h"
#include "proof/levels.h"
#include "proof/schedule.h"
#include "proof/tables.h"

#include <stdlib.h>
#include <string.h>

/* Adds a level of the rotations by first, first + 1, ... of the positions from `point`. */
static void add_rotations(Chain *chain, Point point, uint32_t first, uint32_t count) {
    uint32_t degree = chain->degree, span = degree - point;
    Point *rows = allocate(count, degree * sizeof *rows);
    for (uint32_t j = 0; j < count; j++)
        for (Point p = 0; p < degree; p++)
            rows[j * degree + p] = p < point ? p : point + (p - point + first + j) % span;
    chain_add_level(chain, (Level){LEVEL_LISTED, point, count, rows});
}

static void odd_permutations(Chain *chain) {
    chain_add_swaps(chain, LEVEL_EVEN_SWAP, 0, chain->degree);
    chain_add_level(chain, (Level){LEVEL_LATER_SWAP, 0, 1, NULL});
}

static void short_swaps(Chain *chain) {
    for (Point point = 0; point + 3 <= chain->degree; point++)
        chain_add_level(chain, (Level){LEVEL_SWAP, point, 3, NULL});
}

static void first_swaps_only(Chain *chain) {
    chain_add_swaps(chain, LEVEL_SWAP, 0, chain->degree);
    chain->level_count = 3;
}

static void halves_in_reverse(Chain *chain) {
    chain_add_swaps(chain, LEVEL_SWAP, chain->degree / 2, chain->degree / 2);
    chain_add_swaps(chain, LEVEL_SWAP, 0, chain->degree / 2);
}

static void true_rotations(Chain *chain) {
    add_rotations(chain, 0, 1, chain->degree - 1);
}

static void swaps_then_rows(Chain *chain) {
    chain_add_level(chain, (Level){LEVEL_LATER_SWAP, 0, chain->degree - 1, NULL});
    add_rotations(chain, 1, 2, 3);
}

static void forced_move_first(Chain *chain) {
    add_rotations(chain, 0, 2, 1);
    chain_add_swaps(chain, LEVEL_SWAP, 1, chain->degree - 1);
}

static const struct {
    void (*add_levels)(Chain *chain);
    bool has_forced_move;
} sets[] = {
    {odd_permutations, true},   {short_swaps, false},    {first_swaps_only, false},
    {halves_in_reverse, false}, {true_rotations, false}, {swaps_then_rows, false},
    {forced_move_first, true},
};

static size_t chosen;

static unsigned find_choices(Plan *plan) {
    sets[chosen].add_levels(&plan->chain);
    return TRAIT_LEVELS;
}

static void put_noun(const Plan *plan, bool plural, Buffer *text) {
    buffer_printf(text, "arrangement%s of", plural ? "s" : "");
    put_degree(plan, "element", text);
}

static const OutcomeSet tested = {.name = "tested",
                                  .find_choices = find_choices,
                                  .count = count_choices,
                                  .arrange = arrange_by_levels,
                                  .put_noun = put_noun,
                                  .describe = describe_named_set};

/* Proves all but which set it is, and writes the code. */
static void generate(size_t set, const char *options) {
    spell_settings_with(option_for_setting);
    Built built;
    build(&built, text_of("%s --group cyclic", options)); /* a plan that costs nothing */
    plan_free(&built.plan);
    chosen = set;
    built.options.request.outcomes = &tested;
    Plan *plan = &built.plan;
    make_plan(plan, &built.subject.group, &built.options.request);

    ProofReport report = {.most_work = USUAL_PROOF_WORK};
    bool uniform = prove_levels(&report, plan) &&
                   (plan->request.hardware
                        ? prove_fields(&report, plan, false) && prove_circuit_tables(&report, plan)
                        : prove_batches(&report, plan, &plan->program->batches) &&
                              prove_program_tables(&report, plan) &&
                              prove_schedule(&report, plan) && prove_fill(&report, plan));
    ck_assert_msg(uniform, "%s: %s", options, report.flaw);
    proof_report_free(&report);
    run_generate(&(Job){&built.options, &built.subject, plan});
    built_free(&built);
}

START_TEST(the_c_agrees_with_the_model) {
    static const char *const sizes[] = {"-n 12", "-n 70 --random-bits 32"};
    Buffer all = {0}, calls = {0};
    size_t count = 0;
    for (size_t set = 0; set < COUNT_OF(sets); set++)
        for (size_t i = 0; i < COUNT_OF(sizes); i++, count++) {
            generate(set, text_of("%s --functions fill -o s%zu.h --testbench t%zu.c", sizes[i],
                                  count, count));
            buffer_printf(&all, "#define main main%zu\n#include \"t%zu.c\"\n#undef main\n", count,
                          count);
            buffer_printf(&calls, " + main%zu()", count);
        }
    write_file("all.c", text_of("%sint main(void) { return 0%s; }\n", all.data, calls.data));
    run_benches("gcc -DSHUFGEN_NO_AVX2 " STRICT_FLAGS, "", count);
    run_benches("tcc", "", count);
    buffer_free(&all);
    buffer_free(&calls);
}
END_TEST

START_TEST(the_hardware_agrees_with_the_model) {
    for (size_t set = 0; set < COUNT_OF(sets); set++) {
        if (sets[set].has_forced_move)
            continue;
        generate(set, text_of("-n 6 --port %s -o core.v --testbench core_tb.v",
                              set % 2 ? "stream" : "parallel"));
        ck_assert_ptr_nonnull(
            strstr(run_ok("iverilog -o bench.vvp core.v core_tb.v && vvp -n bench.vvp"), "PASS"));
    }
}
END_TEST

START_TEST(hardware_refuses_a_forced_move) {
    ck_assert_ptr_nonnull(freopen("errors", "w", stderr));
    generate(0, "-n 6 -o core.v");
}
END_TEST

void add_chain_tests(TCase *test_case) {
    tcase_add_test(test_case, the_c_agrees_with_the_model);
    tcase_add_test(test_case, the_hardware_agrees_with_the_model);
    tcase_add_exit_test(test_case, hardware_refuses_a_forced_move, EXIT_FAILURE);
}
