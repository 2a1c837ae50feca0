#include "design.h"

#include <stdlib.h>
#include <string.h>

enum { ACTION_WORD, ACTION_IDLE, ACTION_RESET };

/* The columns of a trace. */
enum { RESET, RAND_VALID, RAND_READY, IN_READY, OUT_READY, OUT_VALID, LAST = OUT_VALID + 2, DATA };

double info_number(const Design *design, const char *key) {
    return strtod(json_value(design->info, key), NULL);
}

static bool is_expected_warning(const char *line) {
    return (strstr(line, "warning: the design uses ") && strstr(line, " and drops the rest")) ||
           strstr(line, "warning: one process writes both ports");
}

void run_shufgen(const char *arguments) {
    Result result = run("shufgen %s", arguments);
    bool is_clean = result.status == 0 && !*result.out;
    char *said = copy_string(result.err), *rest;
    for (char *line = strtok_r(said, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
        is_clean &= is_expected_warning(line);
    free(said);
    ck_assert_msg(is_clean, "shufgen %s\ngave status %d\nstdout: %.1200s\nstderr: %.1800s",
                  arguments, result.status, result.out, result.err);
}

const char *synthesise_vhdl(void) {
    write_file("from_vhdl.v",
               run_ok("ghdl --synth --std=93 -Werror --out=verilog core.vhd -e core"));
    return "from_vhdl.v";
}

const char *vhdl_2008(void) {
    bool shares = strstr(read_file("core.vhd"), "shared variable");
    return shares ? "--std=08 -frelaxed -Wno-shared" : "--std=08";
}

void check_lint(void) {
    /* `verilator` is a Perl script that takes longer to start than this does to finish. */
    run_silent("verilator_bin --lint-only -Wall core.v");
    run_silent("ghdl -a %s -Werror core.vhd", vhdl_2008());
    synthesise_vhdl();
    run_silent("! grep -E '.{101}|`|^ *initial' core.v core.vhd");
}

void check_netlist(void) {
    run_silent("yosys -q -p 'hierarchy -top core; proc; check -assert; select -assert-any t:$*dff; "
               "select -assert-none t:$*latch* a:init' core.v");
}

Design generate(const char *name, const char *options) {
    run_shufgen(text_of("%s -o %s.v", options, name));
    run_shufgen(text_of("%s -o %s.vhd", options, name));
    Design design = {.options = options, .info = run_ok("shufgen info --json -t vhdl %s", options)};
    while (strcmp(port_names[design.port], json_value(design.info, "port")) != 0)
        design.port++;
    design.n = (unsigned)info_number(&design, "degree");
    design.taken = strstr(options, "--take") ? (unsigned)info_number(&design, "take") : design.n;
    design.element_bits = (unsigned)info_number(&design, "element_bits");
    design.is_seeded = strstr(options, "--prng");
    design.word_bits =
        (unsigned)info_number(&design, design.is_seeded ? "seed_bits" : "random_bits");
    unsigned elements = design.port == PORT_PARALLEL ? design.taken
                        : design.port == PORT_SWAPS  ? 2
                                                     : 1;
    design.out_bits = design.port == PORT_DATA ? (unsigned)info_number(&design, "data_bits")
                                               : elements * design.element_bits;
    return design;
}

static const char *replaced(const char *text, const char *key, const char *value) {
    const char *at = strstr(text, key);
    return at ? text_of("%.*s%s%s", (int)(at - text), text, value,
                        replaced(at + strlen(key), key, value))
              : text;
}

static const char *without_lines_ending(const char *text, const char *ending) {
    const char *end = strstr(text, text_of("%s\n", ending)), *start = end;
    if (!end)
        return text;
    while (start > text && start[-1] != '\n')
        start--;
    return text_of("%.*s%s", (int)(start - text), text,
                   without_lines_ending(end + strlen(ending) + 1, ending));
}

void fit_file(const Design *design, const char *file, unsigned ready_percent) {
    const struct {
        const char *key;
        unsigned value;
    } numbers[] = {
        {"@WORD_BITS@", design->word_bits},
        {"@OUT_BITS@", design->out_bits},
        {"@N@", design->n},
        {"@B@", design->element_bits},
        {"@READY_PERCENT@", ready_percent},
        {"@ZEROIZE@", strstr(design->options, "--zeroize") != NULL},
    };
    const char *text = read_file(text_of("%s/tests/hdl/%s", getenv("SOURCE_DIR"), file));
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        text = replaced(text, numbers[i].key, text_of("%u", numbers[i].value));
    text = replaced(text, "@RESET@", strstr(design->options, "-low") ? "rst_n" : "rst");
    bool is_parallel = design->port == PORT_PARALLEL;
    text = without_lines_ending(text, is_parallel ? "not parallel" : "parallel only");
    text = without_lines_ending(text, design->port == PORT_DATA ? "not data" : "data only");
    text = without_lines_ending(text, design->is_seeded ? "not seeded" : "seeded only");
    write_file(file, text);
}

/* `word` may be NULL, for random bits. */
static void add_line(Script *script, int action, const uint64_t *word) {
    buffer_printf(&script->text, "%d ", action);
    unsigned digit = 0;
    for (unsigned bit = script->design->word_bits; bit-- > 0;) {
        uint64_t value = word ? (bit < 64 ? *word >> bit : 0) : random_next(&script->random);
        buffer_putc(&script->text, value & 1 ? '1' : '0');
        digit = (digit << 1 | (value & 1)) & 15;
        if (action == ACTION_WORD && bit % 4 == 0)
            buffer_printf(&script->words, bit ? "%x" : "%x\n", digit);
    }
    buffer_putc(&script->text, '\n');
}

void script_word(Script *script, uint64_t word) {
    add_line(script, ACTION_WORD, &word);
}

void script_random_word(Script *script) {
    add_line(script, ACTION_WORD, NULL);
}

void script_idle(Script *script, size_t clocks) {
    for (size_t i = 0; i < clocks; i++)
        add_line(script, ACTION_IDLE, NULL);
}

void script_reset(Script *script) {
    add_line(script, ACTION_RESET, NULL);
    buffer_clear(&script->words);
}

const char *script_expected(const Script *script) {
    write_file("words.txt", buffer_text(&script->words));
    return run_ok("shufgen sample -t verilog %s --random words.txt", script->design->options);
}

static void check_stalls(const Design *design, const char *trace) {
    for (const char *line = trace, *next; *(next = strchr(line, '\n') + 1); line = next) {
        bool stalled = line[OUT_VALID] == '1' && line[OUT_READY] == '0';
        if (stalled && line[RESET] == '0' && next[RESET] == '0' &&
            strncmp(line + OUT_VALID, next + OUT_VALID, (size_t)(next - line) - OUT_VALID) != 0)
            ck_abort_msg("a stalled beat changed:\n%.200s", line);
        bool in_block = design->port == PORT_DATA && line[OUT_VALID] == '1' && line[LAST] == '0';
        if (in_block && line[RESET] == '0' && next[RESET] == '0' && next[OUT_VALID] == '0')
            ck_abort_msg("a block has a gap:\n%.200s", line);
    }
}

const char *play_verilog(Script *script, unsigned ready_percent) {
    const Design *design = script->design;
    write_file("script.txt", buffer_text(&script->text));
    buffer_free(&script->text);
    buffer_free(&script->words);
    fit_file(design, "drive.v", ready_percent);
    run_silent("iverilog -g2001 -Wall -o drive.vvp drive.v core.v");
    const char *trace = run_ok("vvp -n drive.vvp");
    ck_assert_msg(!trace[strspn(trace, "01 \n")], "%s: an output is unknown", design->options);
    check_stalls(design, trace);
    return trace;
}

const char *play(Script *script, unsigned ready_percent) {
    const char *trace = play_verilog(script, ready_percent);
    fit_file(script->design, "drive.vhd", ready_percent);
    run_silent("ghdl -a --std=93 core.vhd drive.vhd");
    assert_same_lines(run_ok("ghdl -r --std=93 drive"), trace,
                      text_of("%s: VHDL beside Verilog", script->design->options));
    return trace;
}

bool next_clock(const char **trace, Clock *clock) {
    const char *line = *trace;
    if (!*line)
        return false;
    *clock = (Clock){.reset = line[RESET] == '1',
                     .takes_word = line[RAND_VALID] == '1' && line[RAND_READY] == '1'};
    if (!clock->reset && line[OUT_VALID] == '1' && line[OUT_READY] == '1') {
        clock->gives_beat = true;
        clock->last = line[LAST] == '1';
        clock->data = line + DATA;
    }
    *trace = strchr(line, '\n') + 1;
    return true;
}

static unsigned read_bits(const char *digits, unsigned count) {
    unsigned value = 0;
    for (unsigned bit = 0; bit < count; bit++)
        value = value << 1 | (digits[bit] == '1');
    return value;
}

unsigned element_of(const Design *design, const Clock *clock, unsigned index) {
    const char *digits = clock->data + design->out_bits - (index + 1) * design->element_bits;
    unsigned element = read_bits(digits, design->element_bits);
    if (element >= design->n)
        ck_abort_msg("%s: %u is no element", design->options, element);
    return element;
}

/* A word of another block gives a position past the end. */
static unsigned position_in_block(const Design *design, const Clock *clock, unsigned block) {
    return (read_bits(clock->data, design->out_bits) - block * design->n) %
           (1U << design->out_bits);
}

static void take_beat(const Design *design, const Clock *clock, unsigned block, unsigned beat,
                      Point *array) {
    if (design->port == PORT_SWAPS) {
        unsigned i = element_of(design, clock, 0), j = element_of(design, clock, 1);
        Point held = array[i];
        array[i] = array[j];
        array[j] = held;
    } else if (design->port != PORT_PARALLEL) {
        if (clock->last != (beat + 1 == design->taken))
            ck_abort_msg("%s: out_last is wrong on beat %u", design->options, beat);
        array[beat] = design->port == PORT_DATA ? position_in_block(design, clock, block)
                                                : element_of(design, clock, 0);
    } else {
        for (unsigned i = 0; i < design->taken; i++)
            array[i] = element_of(design, clock, i);
    }
}

const char *next_permutations(const Design *design, const char **trace) {
    Point *array = permutation_new(design->n);
    Buffer lines = {0};
    unsigned block = 0, beat = 0;
    for (Clock clock; next_clock(trace, &clock) && !clock.reset;) {
        if (clock.gives_beat)
            take_beat(design, &clock, block, beat++, array);
        if (!clock.last)
            continue;
        for (unsigned i = 0; i < design->taken; i++)
            buffer_printf(&lines, i + 1 < design->taken ? "%u " : "%u\n", array[i]);
        permutation_set_identity(array, design->n);
        block++;
        beat = 0;
    }
    const char *text = text_of("%s", buffer_text(&lines));
    buffer_free(&lines);
    free(array);
    return text;
}
