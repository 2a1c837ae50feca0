# How the test bench puts each function that draws through the trials.
#
# Uses: testbench/report testbench/trials testbench/lengths
# Reads: sg_any_length sg_draws_masks sg_engine sg_has_fill sg_has_from sg_has_shuffle
# Reads: sg_has_tested_header sg_has_with sg_take sg_test_draws sg_test_more_draws sg_word_bits
# Reads: @NAME@ @name@

m4_define(«sg_tests_from», «sg_and(sg_draws_masks, «sg_has_from»)»)
m4_define(«sg_tests_scramble», «sg_and(sg_and(sg_is_built_in, sg_has_shuffle), sg_is(sg_engine, rom))»)

sg_lines(«sg_bench_with», «
sg_caller(«with», «sg_succeeds(«@name@_with(@name@_set_up_()sg_tested_length, @name@_reference_word_, @name@_reference_state_)»)»)

static void @name@_judge_with_(const char *function, void (*caller)(void)) {
    @name@_run_trial_(@name@_restart_reference_, caller);
    @name@_compare_(function, @name@_reference_state_[4] == @name@_trial_.words);
}
sg_when(sg_has_tested_header, «

#ifdef __cplusplus
/* Gives the model's words 16 bits at a time. In every other draw its range is wider, and it also
 * gives values that must be discarded. */
/* clang-format off */
static struct @name@_test_engine_ {
    typedef uint32_t result_type;
    uint64_t calls, pieces, rest;
    uint32_t (min)() { return 1; }
    uint32_t (max)() { return @name@_now_.draw % 2 ? 0x1ffff : 0x10000; }
    uint32_t operator()() {
        if (@name@_now_.draw % 2 && calls++ % 2 == 0)
            return 0x10001;
        rest = pieces++ % m4_eval(sg_word_bits / 16) ? rest >> 16 : @name@_reference_word_(@name@_reference_state_);
        return (uint32_t)(rest & 0xffff) + 1;
    }
} @name@_tested_engine_;
/* clang-format on */

sg_when(sg_any_length, «sg_bench_range_engine», «
sg_caller(«with_engine», «@name@_with_engine(@name@_set_up_(), @name@_tested_engine_)»)
»)
#endif
»)
»)

sg_lines(«sg_bench_shuffle», «
sg_caller(«shuffle», «sg_succeeds(«@name@(@name@_set_up_()sg_tested_length«»sg_tested_rng)»)»)
sg_when(sg_any_length, «

sg_bench_take
»)
sg_when(sg_tests_from, «

sg_caller(«from», «*@name@_set_up_() = @name@_from(@name@_trial_.available«»sg_tested_rng)»)
»)
sg_when(sg_tests_scramble, «

static void @name@_call_scramble_(void) {
    static @name@_letter letters[@NAME@_MAX_LENGTH];
    const size_t length = @name@_scramble(letters, @name@_tested_rng_);
    for (size_t i = 0; i < length; i++)
        for (const char *at = @name@_letter_name(letters[i]); *at; at++)
            @name@_hash_(2, (unsigned char)*at);
    @name@_hash_(2, 0);
}
»)
»)

sg_lines(«sg_bench_fill», «
/* The draws that follow a probe's, to take it down the paths that work in blocks. */
static size_t @name@_more_draws_;

/* One call makes all the draws, which takes it through every size of block, if there is room. */
static void @name@_call_fill_(void) {
    enum { room = SIZE_MAX > 0xffff ? sg_test_draws : 2 };
    static sg_if(sg_draws_masks, «uint64_t rows[room + 1][@NAME@_WORDS]», «@name@_index rows[room + 1][sg_take]»);
    const size_t left = (size_t)@name@_trial_.draws - @name@_now_.draw;
    const size_t wanted = left + @name@_more_draws_;
    const size_t draws = wanted < room ? wanted : (size_t)room;
    if (@name@_now_.draw % room == 0) {
        memset(rows, 0xa5, (draws + 1) * sizeof *rows);
sg_when(sg_tests_from, «
        if (@name@_trial_.is_from)
            @name@_fill_from((uint64_t *)rows, draws, @name@_trial_.available«»sg_tested_rng);
        else
»)
        sg_if(sg_tests_from, «    »)@name@_fill((sg_if(sg_draws_masks, «uint64_t», «@name@_index») *)rows, draws«»sg_tested_rng);
        @name@_now_.is_broken |= *(unsigned char *)rows[draws] != 0xa5;
    }
    @name@_hash_row_(rows[@name@_now_.draw % room]);
}
»)

sg_lines(«sg_bench_functions», «
sg_when(sg_has_with, «sg_bench_with»)

sg_when(sg_has_shuffle, «sg_bench_shuffle»)

sg_when(sg_has_fill, «sg_if(sg_any_length, «sg_bench_fill_of_length», «sg_bench_fill»)»)

static void @name@_check_trial_(void) {
sg_when(sg_has_with, «
    if (@name@_can_mark_ && !@name@_trial_.is_from) {
        @name@_judge_with_("@name@_with", @name@_call_with_);
sg_when(sg_has_tested_header, «
#ifdef __cplusplus
        if (@name@_trial_.draws > 1)
            @name@_judge_with_("@name@_with_engine", @name@_call_with_engine_);
#endif
»)
    }
»)
sg_when(sg_tests_rng, «
    if (!@name@_can_restart_())
        return;
»)
sg_when(sg_has_shuffle, «
    if (@name@_can_mark_ && !@name@_trial_.is_from)
        @name@_judge_("@name@", @name@_call_shuffle_, 0);
sg_when(sg_tests_from, «
    else
        @name@_judge_("@name@_from", @name@_call_from_, 0);
»)
sg_when(sg_any_length, «
    else if (@name@_can_mark_)
        @name@_judge_("@name@_take", @name@_call_take_, 0);
»)
»)
sg_when(sg_tests_scramble, «
    @name@_judge_("@name@_scramble", @name@_call_scramble_, 0);
»)
sg_when(sg_and(sg_has_fill, sg_any_length), «
    if (!@name@_trial_.is_from)
        @name@_judge_("@name@_fill", @name@_call_fill_, 0);
»)
sg_when(sg_and(sg_has_fill, sg_not(sg_any_length)), «
    const char *function = sg_if(sg_tests_from, «@name@_trial_.is_from ? "@name@_fill_from" : »)"@name@_fill";
    for (size_t more = 0; more <= (@name@_trial_.draws == 1 ? sg_test_more_draws«»u : 0u); more += 32) {
        @name@_more_draws_ = more;
        @name@_judge_(function, @name@_call_fill_, more != 0);
    }
»)
}

/* Stops at the first trial that fails. */
static void @name@_check_trials_(void) {
    const size_t entries = sizeof @name@_trials_ / sizeof(uint64_t);
    const uint64_t *next = @name@_trials_, *end = next + entries;
    for (int before = @name@_failures_; next < end && @name@_failures_ == before;) {
        next = @name@_load_trial_(next);
        @name@_check_trial_();
    }
}
»)
