/* Long runs in Verilator, with all the designs in one build. */
#include "../support/statistics.h"
#include "cases.h"

enum { SMALL_COUNT = 60000, LARGE_COUNT = 20000, MOST_CLOCKS = 5000000 };

static const struct {
    const char *options;
    size_t order; /* 0: too many to count */
} designs[] = {
    {"-n 6 -m chain --random-bits 16", 720},
    {"-n 6 -m automaton", 720},
    {"-n 6 -m automaton --port stream --random-bits 12", 720},
    {"-n 6 -m skip --port swaps", 720},
    {"-n 6 -m fisher-yates", 720},
    {"-n 6 --port stream --random-bits 3", 720},
    {"-n 6 --mapping c --random-bits 16", 720},
    {"-n 6 --rounds 2 --port stream", 720},
    {"-n 6 --group alternating", 360},
    {GROUP("magma.txt") " -m automaton", 21},
    {"-n 33 --port stream", 0},
    {"-n 33 -m skip --port stream", 0},
    {"-n 13 -m chain", 0},
};

static void put_instance(Buffer *top, size_t k, const Design *design) {
    buffer_printf(top,
                  "wire [%u:0] word%zu; wire [%u:0] data%zu; wire [4:0] flags%zu;\n"
                  "`define PORTS%zu .clk(clk), .rst(rst), .rand_data(word%zu), .out_data(data%zu),"
                  " .rand_valid(flags%zu[0]), .rand_ready(flags%zu[1]), .out_valid(flags%zu[2]),"
                  " .out_ready(flags%zu[3])\n",
                  design->word_bits - 1, k, design->out_bits - 1, k, k, k, k, k, k, k, k, k);
    const char *last = text_of(", .out_last(flags%zu[4])", k);
    buffer_printf(top, "core%zu design%zu (`PORTS%zu%s);\n", k, k, k,
                  design->port == PORT_PARALLEL ? "" : last);
    buffer_printf(top,
                  "sampler #(\"sample%zu\", %u, %u, %u, %u, %d, %d) sampler%zu (`PORTS%zu%s, "
                  ".done(done[%zu]));\n",
                  k, design->n, design->element_bits, design->word_bits, design->out_bits,
                  design->port, design->n <= 8 ? SMALL_COUNT : LARGE_COUNT, k, k, last, k);
}

/* After the designs comes the first of them again, but taking the numbers that it should drop. */
static void run_designs(unsigned *degrees) {
    size_t count = COUNT_OF(designs);
    Buffer top = {0};
    buffer_printf(&top, "module top(input clk, input rst, output finished);\nwire [%zu:0] done;\n",
                  count);
    for (size_t k = 0; k <= count; k++) {
        Design design = generate(text_of("core%zu", k), designs[k % count].options);
        put_instance(&top, k, &design);
        degrees[k % count] = design.n;
    }
    buffer_puts(&top, "assign finished = &done;\nendmodule\n");
    write_file("top.v", buffer_text(&top));
    buffer_free(&top);
    run_silent("sed -i 's/&& fair[0-9]*_q//' core%zu.v", count);

    write_file("main.cpp", text_of("#include \"Vtop.h\"\n"
                                   "int main() {\n"
                                   "    Verilated::randSeed(1);\n"
                                   "    Vtop top;\n"
                                   "    for (int half = 0; half < 2 * %d; half++) {\n"
                                   "        top.rst = half < 4, top.clk = half %% 2, top.eval();\n"
                                   "        if (top.finished) return 0;\n"
                                   "    }\n"
                                   "    return 1;\n"
                                   "}\n",
                                   MOST_CLOCKS));
    run_ok("verilator --cc --exe --build -Wno-lint -Wno-UNOPTFLAT -MAKEFLAGS 'OPT_FAST=-O1 "
           "OPT_GLOBAL=-O0' "
           "--top-module top top.v core*.v \"$SOURCE_DIR/tests/hdl/sampler.v\" main.cpp");
    run_ok("obj_dir/Vtop");
}

static void assert_no(const char *fault, const char *options) {
    ck_assert_msg(!fault, "%s: %s", options, fault);
}

START_TEST(long_runs_are_uniform) {
    unsigned degrees[COUNT_OF(designs)];
    run_designs(degrees);
    const char *first = read_file("sample0");
    for (size_t k = 0; k < COUNT_OF(designs); k++) {
        const char *options = designs[k].options, *sample = read_file(text_of("sample%zu", k));
        unsigned n = degrees[k];
        if (designs[k].order)
            assert_no(bias_among_arrangements(sample, n, designs[k].order), options);
        else
            assert_no(bias_in_features(sample, n), options);
        if (k > 0 && designs[k].order == designs[0].order)
            assert_no(difference_between(first, sample, n), options);
    }
    const char *biased = read_file(text_of("sample%zu", COUNT_OF(designs)));
    ck_assert_ptr_nonnull(bias_among_arrangements(biased, 6, designs[0].order));
    ck_assert_ptr_nonnull(difference_between(first, biased, 6));
}
END_TEST

void add_distributions(Suite *suite) {
    tcase_add_test(extra(add_case(suite, "distributions")), long_runs_are_uniform);
}
