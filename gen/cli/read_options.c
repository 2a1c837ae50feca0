#include "cli/read_options.h"

#include "base/memory.h"
#include "cli/block_list.h"
#include "cli/c_options.h"
#include "cli/choose.h"
#include "cli/commands.h"
#include "cli/constant_time.h"
#include "cli/file_names.h"
#include "cli/help.h"
#include "cli/up_to.h"
#include "cli/values.h"
#include "config.h"
#include "plan/circuit/generator.h"
#include "plan/outcomes/outcomes.h"
#include "planner/methods.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ELEMENTS = 1 << 20,
    MOST_RANDOM_BITS = 1 << 16,
    MOST_DATA_BITS = 4096,
    MOST_NAMES = 16
};

static const char *const form_names[] = {"array", "cycles", "word", NULL};

static const char *text(const Arguments *arguments, Option option) {
    return arguments->values[option].count ? arguments->values[option].items[0] : NULL;
}

/* These give 0 for an option that is absent. */

static uint64_t number(const Arguments *arguments, Option option, uint64_t least, uint64_t most) {
    const char *value = text(arguments, option);
    return value ? parse_number(option_name(option), value, least, most) : 0;
}

static uint32_t size(const Arguments *arguments, Option option) {
    return (uint32_t)number(arguments, option, 1, MOST_ELEMENTS);
}

static size_t choice(const Arguments *arguments, Option option, const char *const *names) {
    const char *value = text(arguments, option);
    return value ? parse_choice(option_name(option), value, names) : 0;
}

static void require_with(const Arguments *arguments, Option option, Option needed) {
    if (text(arguments, option) && !text(arguments, needed))
        misuse("%s needs %s as well", option_name(option), option_name(needed));
}

static void refuse_both(const Arguments *arguments, Option first, Option second) {
    if (text(arguments, first) && text(arguments, second))
        misuse("%s and %s contradict each other; keep one", option_name(first),
               option_name(second));
}

static void answer_questions(const Arguments *arguments) {
    if (text(arguments, OPTION_HELP))
        print_help(find_command(arguments->command));
    else if (text(arguments, OPTION_VERSION))
        puts(PACKAGE_STRING);
    else
        return;
    check_standard_output();
    _Exit(EXIT_SUCCESS);
}

static const Target *choose_target(const Arguments *arguments) {
    const char *output = text(arguments, OPTION_OUTPUT), *names[MOST_NAMES] = {NULL};
    for (size_t i = 0; targets[i]; i++)
        names[i] = targets[i]->name;
    const char *given = text(arguments, OPTION_TARGET);
    const Target *implied = given    ? target_for_language(given)
                            : output ? target_of_file(output)
                                     : NULL;
    if (implied && given && strcmp(given, implied->name) != 0)
        misuse("there is no target '%s'; use -t %s, whose output serves for it", given,
               implied->name);
    if (implied)
        return implied;
    return targets[choice(arguments, OPTION_TARGET, names)];
}

static const Method *choose_method(const Arguments *arguments) {
    const char *names[MOST_NAMES] = {automatic_method.name};
    for (size_t i = 0; methods[i].name; i++)
        names[i + 1] = methods[i].name;
    size_t index = choice(arguments, OPTION_METHOD, names);
    const Method *method = index ? &methods[index - 1] : &automatic_method;
    return text(arguments, OPTION_CONSTANT_TIME) ? constant_time_form(method) : method;
}

/* Refuses the options that would make it less than all N points that `option` draws from. */
static void require_all_points(const Arguments *arguments, Option option) {
    refuse_both(arguments, option, OPTION_GENERATORS);
    refuse_both(arguments, option, OPTION_TAKE);
    if (choice(arguments, OPTION_GROUP, group_names) != GROUP_SYMMETRIC)
        refuse_both(arguments, option, OPTION_GROUP);
}

static const OutcomeSet *choose_named_set(const Arguments *arguments) {
    if (!text(arguments, OPTION_ONLY))
        return NULL;
    require_all_points(arguments, OPTION_ONLY);
    const char *names[MOST_NAMES] = {NULL};
    for (size_t i = 0; named_sets[i]; i++)
        names[i] = named_sets[i]->name;
    return named_sets[choice(arguments, OPTION_ONLY, names)];
}

static ReadingOptions read_reading_options(const Arguments *arguments) {
    static const char *const meanings[] = {"images", "cycles", NULL};
    require_with(arguments, OPTION_USE, OPTION_GENERATORS);
    require_with(arguments, OPTION_LISTS, OPTION_GENERATORS);
    ReadingOptions reading = {.base = BASE_FROM_FILE, .names = arguments->values[OPTION_USE]};
    if (text(arguments, OPTION_BASE))
        reading.base = (int)number(arguments, OPTION_BASE, 0, 1);
    if (text(arguments, OPTION_LISTS))
        reading.lists = (ListMeaning)(LISTS_ARE_IMAGES + choice(arguments, OPTION_LISTS, meanings));
    return reading;
}

static uint32_t read_length(Lengths *lengths, const Arguments *arguments) {
    lengths->longest = (uint32_t)number(arguments, OPTION_UP_TO, 1, UINT32_MAX);
    if (!lengths->longest)
        return size(arguments, OPTION_N);
    return text(arguments, OPTION_N) ? (uint32_t)number(arguments, OPTION_N, 0, UINT32_MAX)
                                     : lengths->longest;
}

static void read_subject(Options *options, const Arguments *arguments) {
    refuse_both(arguments, OPTION_GROUP, OPTION_GENERATORS);
    require_with(arguments, OPTION_MOVE_BLOCKS, OPTION_BLOCKS);
    require_with(arguments, OPTION_WORDS, OPTION_GENERATORS);
    require_with(arguments, OPTION_WITH_INVERSES, OPTION_GENERATORS);
    require_with(arguments, OPTION_WITH_POWERS, OPTION_GENERATORS);

    options->n = read_length(&options->lengths, arguments);
    options->kind = text(arguments, OPTION_GENERATORS)
                        ? GROUP_GENERATED
                        : (GroupKind)choice(arguments, OPTION_GROUP, group_names);
    options->words_file = text(arguments, OPTION_WORDS);
    options->reading = read_reading_options(arguments);
    options->with_inverses = text(arguments, OPTION_WITH_INVERSES);
    options->with_powers = text(arguments, OPTION_WITH_POWERS);
    if (options->command->needs_plan && !options->n && options->kind != GROUP_GENERATED &&
        !text(arguments, OPTION_BLOCKS) && !text(arguments, OPTION_UP_TO))
        misuse("say what to shuffle with -n N or --generators FILE; see 'shufgen --help'");
}

/* Gives 0 unless a circuit is to hold its own generator. */
static unsigned read_seed_bits(const Arguments *arguments, const Target *target) {
    static const char *const widths[] = {"64", "256", NULL};
    if (text(arguments, OPTION_SEED_BITS) && !text(arguments, OPTION_PRNG))
        misuse("--seed-bits is for a design with its own generator; add --prng xoshiro");
    if (!target->hardware || !text(arguments, OPTION_PRNG))
        return 0;
    if (choice(arguments, OPTION_PRNG, prng_names) != PRNG_XOSHIRO)
        misuse("--prng %s is for C; hardware has --prng xoshiro, which keeps no secret, or takes "
               "words from your own source without --prng",
               text(arguments, OPTION_PRNG));
    return choice(arguments, OPTION_SEED_BITS, widths) ? LONG_SEED_BITS : SHORT_SEED_BITS;
}

static Request read_request(const Arguments *arguments, const Target *target) {
    const char *max_rom = text(arguments, OPTION_MAX_ROM);
    Request request = {
        .outcomes = choose_named_set(arguments),
        .hardware = target->hardware,
        .method = choose_method(arguments),
        .port = (Port)choice(arguments, OPTION_PORT, port_names),
        .mapping = (Mapping)choice(arguments, OPTION_MAPPING, mapping_names),
        .data_bits = (unsigned)number(arguments, OPTION_DATA_BITS, 1, MOST_DATA_BITS),
        .inverse = text(arguments, OPTION_INVERSE),
        .zeroize = text(arguments, OPTION_ZEROIZE),
        .seed_bits = read_seed_bits(arguments, target),
        .has_dual_port = text(arguments, OPTION_DUAL_PORT),
        .dual_port = (DualPort)choice(arguments, OPTION_DUAL_PORT, dual_port_names),
        .unroll = (Unroll)choice(arguments, OPTION_UNROLL, unroll_names),
        .unwanted_vectors = ALL_VECTORS & ~parse_vectors(text(arguments, OPTION_VECTORS)),
        .rounds = size(arguments, OPTION_ROUNDS),
        .random_bits = (unsigned)number(arguments, OPTION_RANDOM_BITS, 1, MOST_RANDOM_BITS),
        .has_max_rom = max_rom,
        .max_rom = max_rom ? parse_size(option_name(OPTION_MAX_ROM), max_rom) : 0,
    };
    unsigned bits = request.random_bits;
    if ((!target->hardware || request.mapping == MAPPING_C) && bits && bits != 16 && bits != 32 &&
        bits != 64)
        misuse("--random-bits must be 16, 32 or 64 %s, not %u",
               target->hardware ? "with --mapping c" : "in C", bits);
    if (request.seed_bits && bits > GENERATOR_BITS)
        misuse("--random-bits must be at most %d with --prng, not %u: the generator gives no more "
               "in a clock",
               GENERATOR_BITS, bits);
    return request;
}

static void ask_for(Options *options, const OutcomeSet *outcomes, const void *parameters) {
    options->request.outcomes = outcomes;
    options->request.parameters = parameters;
}

static void read_blocks(Options *options, const Arguments *arguments) {
    if (options->kind == GROUP_TRIVIAL && !text(arguments, OPTION_MOVE_BLOCKS))
        misuse("--group trivial moves nothing by itself; it is for --blocks with --move-blocks");
    if (!text(arguments, OPTION_BLOCKS))
        return;
    refuse_both(arguments, OPTION_BLOCKS, OPTION_GENERATORS);
    refuse_both(arguments, OPTION_BLOCKS, OPTION_TAKE);
    refuse_both(arguments, OPTION_BLOCKS, OPTION_ONLY);
    uint32_t held = parse_blocks(&options->blocks, text(arguments, OPTION_BLOCKS), MOST_ELEMENTS);
    if (options->n && options->n < held)
        misuse("-n %" PRIu32 " is too small: the blocks hold %" PRIu32 " elements", options->n,
               held);
    options->n = options->n ? options->n : held;
    options->blocks.kind = options->kind;
    options->blocks.move = text(arguments, OPTION_MOVE_BLOCKS);
    ask_for(options, &shuffled_blocks, &options->blocks);
}

/* check_choose() and check_up_to() refuse any other set beside theirs, and say why. */
static void read_outcomes(Options *options, const Arguments *arguments) {
    options->samples.size = size(arguments, OPTION_TAKE);
    if (options->samples.size)
        ask_for(options, &ordered_samples, &options->samples);
    options->subset_size.members = (uint32_t)number(arguments, OPTION_CHOOSE, 0, MOST_ELEMENTS);
    if (text(arguments, OPTION_CHOOSE))
        ask_for(options, &all_subsets, &options->subset_size);
    options->lengths.take = options->samples.size;
    if (options->lengths.longest)
        ask_for(options, &any_length, &options->lengths);
    else
        read_blocks(options, arguments);
}

static EmitOptions read_emit_options(const Arguments *arguments, const Target *target) {
    require_with(arguments, OPTION_RNG_STATE, OPTION_RNG);
    refuse_both(arguments, OPTION_PRNG, OPTION_RNG);
    if (text(arguments, OPTION_SHARE_RNG) && text(arguments, OPTION_RNG))
        misuse("--share-rng is for the built-in generators; with --rng, shufflers that have the "
               "same --rng-state already share it");
    const char *name = text(arguments, OPTION_NAME);
    const char *problem = name ? name_problem_for(target, name) : NULL;
    if (problem)
        misuse("the name '%s' %s; choose another, such as 'deck'", name, problem);
    return (EmitOptions){
        .name = name,
        .output = text(arguments, OPTION_OUTPUT),
        .testbench = text(arguments, OPTION_TESTBENCH),
        .templates = text(arguments, OPTION_TEMPLATES),
        .m4_dump = text(arguments, OPTION_DUMP_M4),
        .header = text(arguments, OPTION_HEADER),
        .element = text(arguments, OPTION_ELEMENT),
        .rng = text(arguments, OPTION_RNG),
        .rng_state = text(arguments, OPTION_RNG_STATE),
        .functions =
            parse_functions(text(arguments, OPTION_FUNCTIONS), text(arguments, OPTION_RNG)),
        .prng = (Prng)choice(arguments, OPTION_PRNG, prng_names),
        .shares_rng = text(arguments, OPTION_SHARE_RNG),
        .format = text(arguments, OPTION_FORMAT),
        .reset = (Reset)choice(arguments, OPTION_RESET, reset_names),
    };
}

static void read_seed(Options *options, const Arguments *arguments) {
    refuse_both(arguments, OPTION_SEED, OPTION_RANDOM);
    refuse_both(arguments, OPTION_SEED, OPTION_SEED_BYTES);
    refuse_both(arguments, OPTION_SEED_BYTES, OPTION_RANDOM);
    options->has_seed = text(arguments, OPTION_SEED);
    options->seed = number(arguments, OPTION_SEED, 0, UINT64_MAX);
    if (options->has_seed && options->emit.prng == PRNG_CHACHA20)
        misuse("--prng chacha20 has no 64-bit seed, which could be guessed; use --seed-bytes");
    const char *bytes = text(arguments, OPTION_SEED_BYTES);
    options->has_seed_bytes = bytes;
    if (bytes)
        parse_bytes(option_name(OPTION_SEED_BYTES), bytes, options->seed_bytes,
                    COUNT_OF(options->seed_bytes));
    if (options->has_seed && options->request.seed_bits == LONG_SEED_BITS)
        warn("a design with --seed-bits 256 takes its seed as --seed-bytes does, not as --seed");
    if (bytes && options->request.seed_bits == SHORT_SEED_BITS)
        warn("a design takes its seed as --seed-bytes does only with --seed-bits 256");
}

static void read_command_options(Options *options, const Arguments *arguments) {
    read_seed(options, arguments);
    refuse_both(arguments, OPTION_RANK, OPTION_SEED);
    refuse_both(arguments, OPTION_RANK, OPTION_SEED_BYTES);
    refuse_both(arguments, OPTION_RANK, OPTION_RANDOM);
    options->rank = text(arguments, OPTION_RANK);
    options->request.ranks = options->rank || options->emit.functions & FUNCTION_RANK;
    options->depfile = text(arguments, OPTION_DEPFILE);
    options->json = text(arguments, OPTION_JSON);
    options->has_count = text(arguments, OPTION_COUNT);
    options->count = number(arguments, OPTION_COUNT, 0, UINT64_MAX);
    options->random_file = text(arguments, OPTION_RANDOM);
    options->form = (SampleForm)choice(arguments, OPTION_AS, form_names);
    options->from = size(arguments, OPTION_FROM);
    options->to = size(arguments, OPTION_TO);
}

static size_t is_standard_input(const char *path) {
    return path && strcmp(path, "-") == 0;
}

static void check_standard_input(const Options *options) {
    size_t readers =
        is_standard_input(options->words_file) + is_standard_input(options->random_file);
    for (size_t i = 0; i < options->generator_files.count; i++)
        readers += is_standard_input(options->generator_files.items[i]);
    if (readers > 1)
        misuse("standard input (-) can be read only once; put the other input in a file");
}

/* The commands that print accept -o, so that a line which generates code also serves them. */
static void warn_of_unused_output(const Options *options) {
    const char *command = options->command->name, *output = options->emit.output;
    if (command && !is_standard_output(output) && !target_of_file(output))
        warn("'%s' prints on standard output, and does not write '%s'; use > in place of -o",
             command, output);
}

void options_parse(Options *options, int argc, char **argv) {
    Arguments arguments;
    arguments_read(&arguments, argc, argv);
    answer_questions(&arguments);

    *options = (Options){.arguments = arguments, .command = find_command(arguments.command)};
    options->target = choose_target(&arguments);
    arguments_check_scope(&arguments, options->target);
    read_subject(options, &arguments);
    options->request = read_request(&arguments, options->target);
    read_outcomes(options, &arguments);
    options->emit = read_emit_options(&arguments, options->target);
    read_command_options(options, &arguments);
    options->generator_files = arguments.values[OPTION_GENERATORS];
    options->emit.includes = arguments.values[OPTION_INCLUDE];
    check_standard_input(options);
    if (text(&arguments, OPTION_UP_TO))
        check_up_to(options);
    if (text(&arguments, OPTION_CHOOSE))
        check_choose(options);
    if (options->request.method->is_constant_time)
        check_constant_time_options(options);
    adapt_request(options->command, &options->request);
    warn_of_unused_output(options);
}

void options_free(Options *options) {
    arguments_free(&options->arguments);
    free(options->blocks.runs);
}
