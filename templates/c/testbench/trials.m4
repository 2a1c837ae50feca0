# The test bench's table of trials (gen/emit/c/testbench.c), and how one is run and judged.
#
# Uses: testbench/report
# Reads: sg_any_length sg_has_later_trials sg_has_state sg_has_with sg_small_test_room sg_take
# Reads: sg_test_multiplier sg_test_planes sg_test_room @NAME@ @first_trials@ @later_trials@ @name@

# The elements in a trial's draws, those that each settles, and the most in any trial.
m4_define(«sg_tested_n», «sg_if(sg_any_length, «@name@_n_», «@NAME@_N»)»)
m4_define(«sg_tested_take», «sg_if(sg_any_length, «@name@_k_», «sg_take»)»)
m4_define(«sg_tested_room», «sg_if(sg_any_length, «@NAME@_TEST_ROOM_», «@NAME@_N»)»)

# What a call passes after its array, and sg_succeeds(CALL), which requires any result to be true.
m4_define(«sg_tested_length», «sg_if(sg_any_length, «, @name@_n_»)»)
m4_define(«sg_tested_rng», «sg_if(sg_has_state, «, @name@_tested_rng_»)»)
m4_define(«sg_succeeds», «sg_if(sg_any_length, «@name@_now_.is_broken |= !»)$1»)

sg_lines(«sg_bench_table», «
/* Some draws from one seed, and what shufgen's model made of them. A trial of a single draw is a
 * probe, in which a word is the last that a limit accepts or the first that it discards. */
static struct {
    uint64_t seed[4], draws, words;
    uint64_t planes;    /* an element holds one bit of its index, so these bits take a run each */
    uint64_t hashes[3]; /* of the draws, of what they leave behind, and of their spellings */
    uint64_t is_from, available;
    uint64_t patches; /* these follow in the table: a word's position, and the word to put there */
sg_when(sg_any_length, «
    uint64_t length, take;
»)
} @name@_trial_;
sg_when(sg_any_length, «
static size_t @name@_n_, @name@_k_;
#define @NAME@_TEST_ROOM_ (SIZE_MAX > 0xffff ? sg_test_room : sg_small_test_room)
»)
static const uint64_t *@name@_patches_;

#ifdef __AVR__
#include <avr/pgmspace.h>
#define @NAME@_TRIALS_PLACE_ PROGMEM
#define @NAME@_COPY_TRIAL_ memcpy_P
#else
#define @NAME@_TRIALS_PLACE_
#define @NAME@_COPY_TRIAL_ memcpy
#endif

/* clang-format off */
static const uint64_t @name@_trials_[] @NAME@_TRIALS_PLACE_ = {
    @first_trials:0x%u,@
sg_when(sg_has_later_trials, «
#if SIZE_MAX > 0xffff
    @later_trials:0x%u,@
#endif
»)
};
/* clang-format on */

/* Returns the next one. */
static const uint64_t *@name@_load_trial_(const uint64_t *entry) {
    @NAME@_COPY_TRIAL_«»(&@name@_trial_, entry, sizeof @name@_trial_);
sg_when(sg_any_length, «
    @name@_n_ = (size_t)@name@_trial_.length;
    @name@_k_ = (size_t)@name@_trial_.take;
»)
    @name@_patches_ = entry + sizeof @name@_trial_ / sizeof *entry;
    return @name@_patches_ + 2 * (size_t)@name@_trial_.patches;
}
»)

sg_lines(«sg_bench_run», «
/* The run under way. Each function under test has a caller, which adds one draw to this. */
static struct {
    uint64_t hashes[3];
    size_t draw;
    int plane, is_broken;
} @name@_now_;

static void @name@_hash_(int which, int value) {
    uint64_t *hash = &@name@_now_.hashes[which];
    *hash = (*hash + (uint64_t)value + 1) * 0x«»sg_test_multiplier«»u;
    *hash ^= *hash >> 32;
}

static void @name@_run_trial_(void (*restart)(void), void (*caller)(void)) {
    memset(&@name@_now_, 0, sizeof @name@_now_);
    const size_t draws = (size_t)@name@_trial_.draws;
    for (int plane = 0; plane < sg_test_planes; plane++)
        if (@name@_trial_.planes >> plane & 1) {
            @name@_now_.plane = plane;
            restart();
            for (size_t draw = 0; (@name@_now_.draw = draw) < draws; draw++)
                caller();
        }
}
sg_when(sg_or(sg_has_with, sg_is_built_in), «

/* Compares the hashes that the run has added to. */
static void @name@_compare_(const char *function, int is_right) {
    const char *faults[] = {"gives the wrong draws", "goes wrong next to a redraw limit"};
    const int is_probe = @name@_trial_.draws == 1;
    for (int i = 0; i < 3; i++)
        if (@name@_now_.hashes[i] != 0)
            is_right &= @name@_now_.hashes[i] == @name@_trial_.hashes[i];
    @name@_expect_(is_right && !@name@_now_.is_broken, function, faults[is_probe]);
}
»)
»)

# sg_caller(NAME, CALL): CALL draws into @name@_set_up_(). No local name hides the function.
sg_lines(«sg_caller», «
static void @name@_call_$1_(void) {
    $2;
    @name@_read_back_();
}
»)
