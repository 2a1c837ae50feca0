/* The table of options, which reads the command line, prints --help and says what generated files
 * record. */
#ifndef SHUFGEN_CLI_ARGUMENTS_H
#define SHUFGEN_CLI_ARGUMENTS_H

#include "base/setting.h"
#include "emit/emit.h"

typedef enum {
    OPTION_N,
    OPTION_UP_TO,
    OPTION_GROUP,
    OPTION_GENERATORS,
    OPTION_USE,
    OPTION_LISTS,
    OPTION_BASE,
    OPTION_WITH_INVERSES,
    OPTION_WITH_POWERS,
    OPTION_WORDS,
    OPTION_TAKE,
    OPTION_BLOCKS,
    OPTION_MOVE_BLOCKS,
    OPTION_ONLY,
    OPTION_CHOOSE,
    OPTION_OUTPUT,
    OPTION_TARGET,
    OPTION_NAME,
    OPTION_METHOD,
    OPTION_MAX_ROM,
    OPTION_ROUNDS,
    OPTION_RANDOM_BITS,
    OPTION_MAPPING,
    OPTION_PRNG,
    OPTION_TESTBENCH,
    OPTION_DEPFILE,
    OPTION_TEMPLATES,
    OPTION_DUMP_M4,
    OPTION_HEADER,
    OPTION_ELEMENT,
    OPTION_INCLUDE,
    OPTION_FUNCTIONS,
    OPTION_CONSTANT_TIME,
    OPTION_UNROLL,
    OPTION_VECTORS,
    OPTION_RNG,
    OPTION_RNG_STATE,
    OPTION_SHARE_RNG,
    OPTION_FORMAT,
    OPTION_PORT,
    OPTION_DATA_BITS,
    OPTION_INVERSE,
    OPTION_RESET,
    OPTION_ZEROIZE,
    OPTION_DUAL_PORT,
    OPTION_SEED_BITS,
    OPTION_JSON,
    OPTION_COUNT,
    OPTION_SEED,
    OPTION_SEED_BYTES,
    OPTION_RANDOM,
    OPTION_RANK,
    OPTION_AS,
    OPTION_FROM,
    OPTION_TO,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_END
} Option;

/* What a row says of its option. With none of these it is given once, and is recorded as typed. */
enum {
    ONCE = 0,
    REPEATABLE = 1 << 0,
    VALUE_OPTIONAL = 1 << 1,
    UNRECORDED = 1 << 2, /* it changes no byte of the code */
    NUMBER = 1 << 3,
    BYTE_SIZE = 1 << 4,
    INPUT_FILE = 1 << 5,
    INPUT_FOLDER = 1 << 6,
    OUTPUT_FILE = 1 << 7,
    FORMAT_STYLE = 1 << 8, /* of clang-format, which may name an input file */
    COMMON = 1 << 9,       /* among the few that --help shows first */
    DEFAULT_IN_C = 1 << 10 /* in hardware, no value is the default */
};

typedef struct {
    const char *heading;
    const char *command; /* the only one that takes these options */
    enum { ANY_TARGET, C_ONLY, HDL_ONLY } target;
} Section;

typedef struct {
    const Section *section;
    const char *brief, *name, *value;
    const char *help; /* if it starts "VALUE (default)", that value is not recorded */
    unsigned traits;
} OptionRow;

const OptionRow *option_row(Option option);

bool is_default_value(const OptionRow *row, const char *value, bool hardware);

/* The file that this value of an option has shufgen read, or NULL. */
const char *input_path(const OptionRow *row, const char *value);

/* The values given for each option, in order; "" for an option that takes none. */
typedef struct {
    const char *command; /* NULL if none was named */
    Strings values[OPTION_END];
} Arguments;

void arguments_read(Arguments *arguments, int argc, char **argv);
void arguments_free(Arguments *arguments);

/* As users write it: "-n", "--group". */
const char *option_name(Option option);
const char *option_for_setting(Setting setting);

/* Refuses options that belong to another command or another kind of target. */
void arguments_check_scope(const Arguments *arguments, const Target *target);

#endif
