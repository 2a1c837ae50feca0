# What the test bench needs and checks of each generator.
#
# A generator supplies sg_GENERATOR_checks, the lines that check it, and sg_GENERATOR_bench, which
# defines @name@_tested_rng_, @name@_restart_(), @name@_can_restart_() and @name@_judge_(). A
# built-in one adds sg_GENERATOR_reference, a plain form of it.
#
# Uses: random/generator random/xoshiro random/user testbench/report testbench/trials
# Reads: sg_any_length sg_engine sg_generator sg_has_jump sg_has_outcomes_to_tell sg_has_shuffle
# Reads: sg_has_state sg_has_with sg_test_jumped_state sg_test_multiplier sg_test_seed @NAME@ @name@

sg_lines(«sg_bench_reference», «
/* The model's generator. Its state ends with a count of the words that it has given. */
sg_call(«sg_»sg_if(sg_is_built_in, «sg_generator», «xoshiro»)«_reference»)

static uint64_t @name@_reference_state_[5];
static size_t @name@_next_patch_;

static void @name@_restart_reference_(void) {
    memcpy(@name@_reference_state_, @name@_trial_.seed, sizeof(uint64_t[4]));
    @name@_reference_state_[4] = @name@_next_patch_ = 0;
}

static @name@_word @name@_reference_word_(void *context) {
    uint64_t *state = (uint64_t *)context, patch[2] = {UINT64_MAX, 0};
    const uint64_t output = @name@_reference_(state);
    const uint64_t *place = @name@_patches_ + 2 * @name@_next_patch_;
    if (@name@_next_patch_ < @name@_trial_.patches)
        @NAME@_COPY_TRIAL_«»(patch, place, sizeof patch);
    if (patch[0] != state[4]++)
        return sg_top_bits(«output»);
    @name@_next_patch_++;
    return (@name@_word)patch[1];
}
»)

# sg_built_in_bench(LOADING, CAN_RESTART, COMPARING): LOADING follows the seeding, and COMPARING
# sets `same`.
sg_lines(«sg_built_in_bench», «
static @name@_rng @name@_tested_rng_[1];

static void @name@_restart_(void) {
    @name@_rng *rng = @name@_tested_rng_;
    unsigned char seed[32];
    for (int i = 0; i < 32; i++)
        seed[i] = (unsigned char)(@name@_trial_.seed[i / 8] >> i % 8 * 8);
    @name@_seed_bytes(rng, seed);
¦$1¦
}

static void @name@_check_state_(const char *function, uint64_t words) {
    const @name@_rng *rng = @name@_tested_rng_;
¦$3¦
    @name@_expect_(same, function, "leaves the generator in the wrong state");
}
sg_when(sg_tests_rng, «

static int @name@_can_restart_(void) {
    return $2;
}

static void @name@_judge_(const char *function, void (*caller)(void), int may_draw_more) {
    @name@_run_trial_(@name@_restart_, caller);
    @name@_compare_(function, 1);
    if (!may_draw_more)
        @name@_check_state_(function, @name@_trial_.words);
}
»)
»)

m4_define(«sg_xoshiro_reference», «sg_xoshiro(«static», «@name@_reference_»)»)

# A probe's seed is a state that was solved for its words. Those that need patches are too long.
m4_define(«sg_xoshiro_bench», «sg_built_in_bench(«», «@name@_trial_.patches == 0», «
    for (@name@_restart_reference_(); words > 0; words--)
        @name@_reference_word_(@name@_reference_state_);
    const int same = memcmp(rng->s, @name@_reference_state_, sizeof rng->s) == 0;
»)»)

# (INDEX, WORD)
m4_define(«sg_jumped_word», «
    @name@_trial_.seed[$1] = 0x$2u;»)

sg_lines(«sg_xoshiro_checks», «
    @name@_restart_();
    @name@_check_state_("@name@_seed_bytes", 0);
    @name@_seed(@name@_tested_rng_, sg_test_seed + 1);
    @name@_seed(@name@_tested_rng_, sg_test_seed);
    @name@_check_state_("@name@_seed", 0);
sg_when(sg_has_jump, «
    @name@_jump(@name@_tested_rng_);sg_test_jumped_state(«sg_jumped_word»)
    @name@_check_state_("@name@_jump", 0);
»)
»)

sg_lines(«sg_user_bench», «
sg_when(sg_has_state, «
static @name@_rng *@name@_tested_rng_;
»)

static void @name@_restart_(void) {
#ifdef SHUFGEN_TEST_RNG
    sg_if(sg_has_state, «@name@_tested_rng_ = (SHUFGEN_TEST_RNG)», «(void)(SHUFGEN_TEST_RNG)»);
#endif
}
sg_when(sg_tests_rng, «

static int @name@_can_restart_(void) {
    return sg_if(sg_has_state, «@name@_tested_rng_ && »)@name@_trial_.draws > 1;
}

static void @name@_carry_on_(void) {
}

static int @name@_can_replay_;
sg_when(sg_has_with, «

sg_declare_rng
static @name@_word @name@_own_word_(void *@name@_context_) {
    (void)@name@_context_;
    return (@name@_word)sg_call_rng(«@name@_tested_rng_»);
}

sg_caller(«with_own», «sg_succeeds(«@name@_with(@name@_set_up_()sg_tested_length, @name@_own_word_, NULL)»)»)

static uint64_t @name@_first_words_(void) {
    uint64_t hash = 0;
    @name@_restart_();
    for (int i = 0; i < 8; i++)
        hash = hash * 0x«»sg_test_multiplier«»u + @name@_own_word_(NULL);
    return hash;
}
»)

/* With no draws to compare, they must at least be permutations, and vary. */
static void @name@_judge_(const char *function, void (*caller)(void), int may_draw_more) {
    (void)may_draw_more;
sg_when(sg_has_with, «
    if (@name@_can_replay_ && !@name@_trial_.is_from) {
        @name@_run_trial_(@name@_restart_, @name@_call_with_own_);
        memcpy(@name@_trial_.hashes, @name@_now_.hashes, sizeof(uint64_t[3]));
        @name@_run_trial_(@name@_restart_, caller);
        @name@_compare_(function, 1);
        return;
    }
»)
    @name@_run_trial_(@name@_restart_, caller);
    @name@_expect_(!@name@_now_.is_broken, function, "loses elements");
    const uint64_t first = @name@_now_.hashes[0];
    @name@_run_trial_(@name@_carry_on_, caller);
    const int varies = @name@_now_.hashes[0] != first;
    @name@_expect_(varies || sg_if(sg_has_outcomes_to_tell, «@name@_trial_.is_from«»sg_if(sg_any_length, « || @name@_trial_.draws < 3»)», 1), function, "always gives the same draws");
}
»)
»)

sg_lines(«sg_user_checks», «
    @name@_restart_();
sg_when(sg_has_state, «
    if (!@name@_tested_rng_) {
        @name@_leave_out_("the generator, and every function that calls it; define SHUFGEN_TEST_RNG");
        return;
    }
»)
    const int varies = @name@_rng_ok(sg_if(sg_has_state, «@name@_tested_rng_»));
    @name@_expect_(varies, "the generator", "has bits that never change; check --random-bits");
sg_when(sg_tests_rng, «
sg_when(sg_has_with, «
    const uint64_t first_words = @name@_first_words_();
    @name@_can_replay_ = @name@_can_mark_ && @name@_first_words_() == first_words;
»)
    if (!@name@_can_replay_)
        @name@_leave_out_("the exact draws from the generator, which cannot be replayed here");
sg_when(sg_and(sg_has_shuffle, sg_is(sg_engine, rom)), «
    @name@_leave_out_("@name@_scramble");
»)
»)
»)
