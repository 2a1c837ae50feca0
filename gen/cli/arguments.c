#include "cli/arguments.h"

#include "base/memory.h"
#include "base/text.h"
#include "cli/values.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const Section subject = {"What to draw from", NULL, ANY_TARGET},
                     product = {"What to emit", NULL, ANY_TARGET}, c_code = {"For C", NULL, C_ONLY},
                     hdl = {"For Verilog and VHDL", NULL, HDL_ONLY},
                     info = {"For info", "info", ANY_TARGET},
                     sample = {"For sample", "sample", ANY_TARGET},
                     theory = {"For theory", "theory", ANY_TARGET},
                     about = {"About shufgen", NULL, ANY_TARGET};

/* In the order of Option. */
static const OptionRow rows[OPTION_END] = {
    {&subject, NULL, "-n", "N", "shuffle N elements; with --generators, pad to N", NUMBER | COMMON},
    {&subject, NULL, "--up-to", "N", "in C, shuffle any length up to N, given at run time",
     NUMBER | COMMON},
    {&subject, NULL, "--group", "KIND",
     "symmetric (default), alternating, cyclic, dihedral, trivial", ONCE},
    {&subject, NULL, "--generators", "FILE",
     "draw only what the permutations in FILE can reach; repeatable; - is standard input",
     REPEATABLE | INPUT_FILE | COMMON},
    {&subject, NULL, "--use", "NAME", "the file's group, list or move of that name; repeatable",
     REPEATABLE},
    {&subject, NULL, "--lists", "images|cycles", "what a bare tuple or list of points is", ONCE},
    {&subject, NULL, "--base", "0|1", "the number of the first point", NUMBER},
    {&subject, NULL, "--with-inverses", NULL, "add each generator's inverse", ONCE},
    {&subject, NULL, "--with-powers", NULL, "add each generator's powers", ONCE},
    {&subject, NULL, "--words", "FILE", "exactly these words in the generators", INPUT_FILE},
    {&subject, NULL, "--take", "K", "deal only K of the N, in order", NUMBER | COMMON},
    {&subject, NULL, "--blocks", "SIZES", "shuffle within blocks: 20,30,50, or 500x2 for 500 pairs",
     ONCE},
    {&subject, NULL, "--move-blocks", NULL,
     "blocks of one size also trade places; with --group trivial, that is all they do", ONCE},
    {&subject, NULL, "--only", "SET", "" /* the help lists named_sets */, ONCE},
    {&subject, NULL, "--choose", "K", "pick K of the N, in no order, as a bit mask", NUMBER},
    {&product, "-o", "--output", "FILE", "where to write; default: standard output",
     OUTPUT_FILE | COMMON},
    {&product, "-t", "--target", "TARGET", "c, verilog, vhdl; default: by extension, else c",
     COMMON},
    {&product, NULL, "--name", "NAME", "the function or module; default: the output's stem",
     COMMON},
    {&product, "-m", "--method", "METHOD", "auto (default)" /* the help lists the methods */, ONCE},
    {&product, NULL, "--max-rom", "SIZE", "the most bytes that tables may take, such as 4K",
     BYTE_SIZE},
    {&product, NULL, "--rounds", "L", "use larger tables, so that a draw takes at most L steps",
     NUMBER},
    {&product, NULL, "--random-bits", "W", "bits in a random word; in C 16, 32 or 64", NUMBER},
    {&product, NULL, "--mapping", "RULES",
     "native (default), c; with c, hardware permutes as the C does", ONCE},
    {&product, NULL, "--prng", "NAME",
     "xoshiro (default), chacha20; in C, chacha20 keeps the order secret; in hardware, xoshiro "
     "adds a seed port",
     DEFAULT_IN_C | COMMON},
    {&product, NULL, "--testbench", "FILE", "also write a self-checking test", OUTPUT_FILE},
    {&product, NULL, "--depfile", "FILE", "also write a Make rule that lists the inputs",
     OUTPUT_FILE | UNRECORDED},
    {&product, NULL, "--templates", "DIR", "use the m4 templates found here", INPUT_FOLDER},
    {&product, NULL, "--dump-m4", "FILE", "also write what m4 is given", OUTPUT_FILE | UNRECORDED},
    {&c_code, NULL, "--header", "FILE", "write the declarations to this separate header",
     OUTPUT_FILE},
    {&c_code, NULL, "--element", "TYPE", "in C, the type of the array's elements", COMMON},
    {&c_code, NULL, "--include", "HEADER", "a header that the types need; repeatable", REPEATABLE},
    {&c_code, NULL, "--functions", "LIST",
     "which of shuffle,with,fill,jump,apply,rank; default: the first four", ONCE},
    {&c_code, NULL, "--constant-time", NULL, "no branch or address depends on the result", ONCE},
    {&c_code, NULL, "--unroll", "HOW", "auto (default), full (no loops), none (least code)", ONCE},
    {&c_code, NULL, "--vectors", "LIST", "which of ssse3,avx2,avx512,neon, or none; default: all",
     ONCE},
    {&c_code, NULL, "--rng", "FUNCTION", "call this generator in place of the built-in one", ONCE},
    {&c_code, NULL, "--rng-state", "TYPE", "what its argument points to, if it takes one", ONCE},
    {&c_code, NULL, "--share-rng", NULL, "one generator state serves all shufflers made with this",
     ONCE},
    {&c_code, NULL, "--format", "STYLE", "run clang-format on the output",
     VALUE_OPTIONAL | FORMAT_STYLE},
    {&hdl, NULL, "--port", "PORT", "parallel (default), stream, swaps, data", ONCE},
    {&hdl, NULL, "--data-bits", "D", "the width of the data port's words", NUMBER},
    {&hdl, NULL, "--inverse", NULL, "the data port undoes each permutation", ONCE},
    {&hdl, NULL, "--reset", "STYLE", "sync-high (default), sync-low, async-high, async-low", ONCE},
    {&hdl, NULL, "--zeroize", NULL, "a reset erases all that the design held", ONCE},
    {&hdl, NULL, "--dual-port", "STYLE", "signal (default), shared: VHDL's true dual-port RAM",
     ONCE},
    {&hdl, NULL, "--seed-bits", "64|256", "64 (default) for any number, 256 for random bytes",
     ONCE},
    {&info, NULL, "--json", NULL, "print one JSON object", ONCE},
    {&sample, NULL, "--count", "K", "how many; default: 1, or all that --random gives", ONCE},
    {&sample, NULL, "--seed", "S", "as the generated C does; default: system entropy", ONCE},
    {&sample, NULL, "--seed-bytes", "HEX", "the same from 32 bytes, as 64 hexadecimal digits",
     ONCE},
    {&sample, NULL, "--random", "FILE", "use these words: hexadecimal, one a line", INPUT_FILE},
    {&sample, NULL, "--rank", "R", "the arrangement with that rank, and the next ones", ONCE},
    {&sample, NULL, "--as", "FORM", "array (default), cycles, word", ONCE},
    {&theory, NULL, "--from", "A", "the first n", ONCE},
    {&theory, NULL, "--to", "B", "the last n", ONCE},
    {&about, "-h", "--help", NULL, "print this help", ONCE},
    {&about, NULL, "--version", NULL, "print the version", ONCE},
};

const OptionRow *option_row(Option option) {
    return &rows[option];
}

bool is_default_value(const OptionRow *row, const char *value, bool hardware) {
    if (hardware && row->traits & DEFAULT_IN_C)
        return false;
    return starts_with(row->help, value) && starts_with(row->help + strlen(value), " (default)");
}

const char *input_path(const OptionRow *row, const char *value) {
    static const char prefix[] = "file:";
    if (row->traits & FORMAT_STYLE && starts_with(value, prefix))
        return value + strlen(prefix);
    return row->traits & INPUT_FILE ? value : NULL;
}

const char *option_name(Option option) {
    return rows[option].name;
}

const char *option_for_setting(Setting setting) {
    static const Option options[] = {
        [SETTING_DEGREE] = OPTION_N,
        [SETTING_NAMED_GROUP] = OPTION_GROUP,
        [SETTING_GENERATORS] = OPTION_GENERATORS,
        [SETTING_FIRST_POINT] = OPTION_BASE,
        [SETTING_CHOSEN_NAMES] = OPTION_USE,
        [SETTING_LIST_MEANING] = OPTION_LISTS,
        [SETTING_INVERSES] = OPTION_WITH_INVERSES,
        [SETTING_POWERS] = OPTION_WITH_POWERS,
        [SETTING_TARGET] = OPTION_TARGET,
        [SETTING_NAME] = OPTION_NAME,
        [SETTING_METHOD] = OPTION_METHOD,
        [SETTING_DUAL_PORT] = OPTION_DUAL_PORT,
        [SETTING_TABLE_BYTES] = OPTION_MAX_ROM,
        [SETTING_ROUNDS] = OPTION_ROUNDS,
        [SETTING_UNROLL] = OPTION_UNROLL,
        [SETTING_RANDOM_BITS] = OPTION_RANDOM_BITS,
        [SETTING_TEMPLATES] = OPTION_TEMPLATES,
        [SETTING_FORMAT] = OPTION_FORMAT,
        [SETTING_CONSTANT_TIME] = OPTION_CONSTANT_TIME,
        [SETTING_PORT] = OPTION_PORT,
        [SETTING_SEED] = OPTION_SEED,
        [SETTING_RANDOM_WORDS] = OPTION_RANDOM,
        [SETTING_SAMPLE_FORM] = OPTION_AS,
    };
    const OptionRow *row = &rows[options[setting]];
    return row->brief ? row->brief : row->name;
}

static bool spells(const char *name, const char *text, size_t length) {
    return name && strlen(name) == length && strncmp(name, text, length) == 0;
}

static _Noreturn void reject_option(const char *argument) {
    const char *names[OPTION_END + 1] = {NULL};
    for (size_t i = 0; i < OPTION_END; i++)
        names[i] = rows[i].name;
    char *typed = format_string("%.*s", (int)strcspn(argument, "="), argument);
    if (strcasecmp(typed, "-v") == 0 || strcmp(typed, "--verbose") == 0)
        misuse("unknown option '%s'; '--version' prints the version, and 'shufgen info' describes "
               "a shuffler",
               typed);
    const char *likely = closest_name(typed, names);
    if (likely)
        misuse("unknown option '%s'; did you mean '%s'?", typed, likely);
    misuse("unknown option '%s'; 'shufgen --help' lists the options", typed);
}

/* Sets `attached` to the value in --name=value or -nvalue, or to NULL. */
static Option find_option(const char *argument, const char **attached) {
    bool is_long = argument[1] == '-';
    size_t length = is_long ? strcspn(argument, "=") : 2;
    for (size_t i = 0; i < OPTION_END; i++)
        if (!is_long && spells(rows[i].name + 1, argument, strcspn(argument, "=")))
            reject_option(argument); /* -name is a slip for --name, not -n with "ame" */
    for (size_t i = 0; i < OPTION_END; i++)
        if (spells(rows[i].name, argument, length) || spells(rows[i].brief, argument, length)) {
            *attached = argument[length] ? argument + length + is_long : NULL;
            return (Option)i;
        }
    reject_option(argument);
}

/* Refuses permutations typed where the name of their file belongs. */
static void check_generator_file(const char *value) {
    if (strpbrk(value, "([") && strchr(")];", value[strlen(value) - 1]) && access(value, F_OK) != 0)
        misuse("--generators needs a file, and there is none named '%s'; put the permutations in "
               "one, or pipe them, as in: echo '(1,2,3)' | shufgen --generators -",
               value);
}

static void add_value(Arguments *arguments, Option option, const char *value) {
    Strings *values = &arguments->values[option];
    if (values->count > 0 && !(rows[option].traits & REPEATABLE)) {
        if (strcmp(values->items[0], value) != 0)
            misuse("%s is given twice, as '%s' and as '%s'; keep one", rows[option].name,
                   values->items[0], value);
        return;
    }
    strings_add(values, value);
}

/* Such an argument is no value: the option before it has lost its own. */
static bool is_option(const char *argument) {
    for (size_t i = 0; i < OPTION_END; i++)
        if (spells(rows[i].name, argument, strlen(argument)) ||
            spells(rows[i].brief, argument, strlen(argument)))
            return true;
    return starts_with(argument, "--");
}

static bool is_format_style(const char *argument) {
    static const char *const styles[] = {"llvm",    "gnu",    "google", "chromium", "microsoft",
                                         "mozilla", "webkit", "file",   "{"};
    for (size_t i = 0; i < COUNT_OF(styles); i++)
        if (strncasecmp(argument, styles[i], strlen(styles[i])) == 0)
            return true;
    return false;
}

/* Only a command stands without an option. Says what was probably meant by anything else. */
static void check_bare_argument(const Arguments *arguments, const char *argument,
                                const char *previous) {
    if (!arguments->values[OPTION_N].count && *argument &&
        !argument[strspn(argument, "0123456789")])
        misuse("unexpected argument '%s'; did you mean '-n %s'?", argument, argument);
    if (strcmp(argument, "help") == 0 || strcmp(argument, "version") == 0)
        misuse("unexpected argument '%s'; did you mean '--%s'?", argument, argument);
    if (strcmp(previous, option_name(OPTION_FORMAT)) == 0 && is_format_style(argument))
        misuse("unexpected argument '%s'; did you mean '%s=%s'?", argument, previous, argument);
    if (word_is_listed(argument, " generate gen emit build "))
        misuse("unexpected argument '%s'; shufgen generates code when it has no command, as in "
               "'shufgen -n 52 -o deck.h'",
               argument);
    if (arguments->command || strpbrk(argument, "./"))
        misuse("unexpected argument '%s'; a file goes after -o or --generators", argument);
}

void arguments_read(Arguments *arguments, int argc, char **argv) {
    *arguments = (Arguments){0};
    bool options_ended = false;
    for (int i = 1; i < argc; i++) {
        const char *argument = argv[i], *value;
        if (!options_ended && strcmp(argument, "--") == 0) {
            options_ended = true;
            continue;
        }
        if (options_ended || argument[0] != '-' || !argument[1]) {
            check_bare_argument(arguments, argument, argv[i - 1]);
            arguments->command = argument;
            continue;
        }
        Option option = find_option(argument, &value);
        const OptionRow *row = &rows[option];
        if (value && !row->value)
            misuse("%s takes no value", row->name);
        if (row->value && !(row->traits & VALUE_OPTIONAL)) {
            if (!value && i + 1 < argc && !is_option(argv[i + 1]))
                value = argv[++i];
            if (!value || !*value)
                misuse("%s needs a value: %s %s", row->name, row->name, row->value);
        }
        if (option == OPTION_GENERATORS && value)
            check_generator_file(value);
        add_value(arguments, option, value ? value : "");
    }
}

void arguments_free(Arguments *arguments) {
    for (size_t i = 0; i < OPTION_END; i++)
        free(arguments->values[i].items);
}

void arguments_check_scope(const Arguments *arguments, const Target *target) {
    for (size_t i = 0; i < OPTION_END; i++) {
        const Section *section = rows[i].section;
        if (arguments->values[i].count == 0)
            continue;
        if (section->command &&
            (!arguments->command || strcmp(arguments->command, section->command) != 0))
            misuse("%s goes with 'shufgen %s'", rows[i].name, section->command);
        if (section->target == C_ONLY && target->hardware)
            misuse("%s is for C, and the target is %s", rows[i].name, target->name);
        if (section->target == HDL_ONLY && !target->hardware)
            misuse("%s is for hardware; add -t verilog or -t vhdl", rows[i].name);
    }
}
