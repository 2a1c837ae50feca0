/* The state of reading one file of generators, shared by the parts of the grammar.
 *
 * The grammar evaluates as it parses. Points keep the numbers that the file gives them until the
 * whole file is read and its numbering is known. A fault unwinds to the nearest attempt(), which
 * makes it an unknown value; it is raised again only if the chosen group depends on that value.
 */
#ifndef SHUFGEN_INPUT_VALUES_PARSER_H
#define SHUFGEN_INPUT_VALUES_PARSER_H

#include "base/setting.h"
#include "input/text/names.h"
#include "input/values/notation.h"
#include "input/values/reading_options.h"
#include "input/values/value.h"

#include <setjmp.h>

enum { NOWHERE = -1, MOST_NESTING = 100 };

/* The product so far. See product.h. */
typedef struct {
    uint16_t image[MOST_POINTS + 1], inverse[MOST_POINTS + 1], touched[MOST_POINTS + 1];
    bool is_touched[MOST_POINTS + 1];
    uint32_t touched_count, extent;
} RunningProduct;

static inline void product_clear(RunningProduct *product) {
    for (size_t i = 0; i < product->touched_count; i++)
        product->is_touched[product->touched[i]] = false;
    product->touched_count = product->extent = 0;
}

/* What a format knows before its values are read. */
typedef struct {
    const char *format; /* for `info`; NULL to go by the notation */
    const char *remark; /* for `info` too, or NULL */
    Notation notation;
    int base; /* 0, 1 or BASE_UNKNOWN; it counts only with a format */
    bool has_prompts, is_answer;
    Token degree, generator_count; /* numbers, if they were stated */
} Clues;

/* What is written out in a function or a class, from the least to the most. */
typedef enum { HAS_NO_POINTS, HAS_NUMBERS, HAS_PERMUTATION, HAS_GROUP } BlockContents;

/* What the statements gave, from which selection.c takes the generators. */
typedef struct {
    Values statements;
    Value asked_for; /* a group, if a session ends by asking for its generators */
    bool has_group, symmetric_is_used;
    BlockContents in_functions; /* the most that any function or class holds */
    uint32_t class_end, functions_entered;
    long made_from_group_at;    /* the first use of a group by a function that is not known */
    long other_permutations_at; /* in a class that is passed over, or in a second function */
    long passed_over_at;        /* the first definition that is not evaluated */
    long last_group_use_at;     /* the last statement that makes a group, or is about a known one */
} Findings;

/* The first place where the text shows each of these. */
typedef struct {
    long zero_at, one_based_at, last_point_at;
    long size_cycle_at; /* SymPy's (5) in (5)(1 2) */
} NumberingSigns;

/* The kinds of variable that the present statement has mentioned. */
typedef struct {
    bool any, group, permutation, unknown;
} Mentions;

typedef struct {
    Lexer lexer;
    const ReadingOptions *options;
    Clues clues;
    Notation notation;
    int base; /* from the options or the notation; else BASE_UNKNOWN */
    NumberingSigns signs;

    unsigned depth, open_brackets;
    bool in_definition;
    BlockContents enters_functions; /* those that hold this much; none if it is 0 */
    uint32_t statement_at;
    Mentions mentions;
    uint32_t run_end; /* cycles.c has looked ahead this far */
    bool run_is_terminated;

    Names names;
    Value *variables;
    Values stack;
    Numeral entries[MOST_POINTS];
    uint32_t marks[MOST_POINTS + 1], mark;
    RunningProduct product;
    Findings findings;
    Doubts doubts;
    Names held; /* by the chosen list, for doubts.c */

    struct ArenaBlock *arena;
    size_t bytes_kept, steps_taken;
    bool is_exhausted; /* the work allowed, or the text, is used up: nothing can be passed over */
    Fault *fault;
    jmp_buf *escape;
} Parser;

/* `text` has had its comments blanked. */
Parser *parser_new(const char *text, const ReadingOptions *options, Clues clues, Fault *fault);
void parser_free(Parser *parser);

/* Settles the notation, and with it the numbering. */
void set_notation(Parser *parser, Notation notation);

/* What says where the points start, for a message. */
const char *base_authority(const Parser *parser);

/* Forgets every statement, so that the text can be read again. */
void forget_statements(Parser *parser);

/* Returns false, with the fault set, if `work` rejects the text. */
bool run_parser(Parser *parser, void (*work)(Parser *, void *), void *context);

/* Gives what `evaluate` gives. On a fault it gives an unknown value with has_failed set, and leaves
 * the parser where it was. */
Value attempt(Parser *parser, Value (*evaluate)(Parser *, const void *), const void *context);

_Noreturn void reject(Parser *parser, size_t at, const char *format, ...) PRINTF_LIKE(3, 4);
_Noreturn void reject_token(Parser *parser, const char *expected);

_Noreturn void reject_unclosed(Parser *parser, Token open);

/* For a token that is neither what is expected nor the partner of `open`. */
_Noreturn void reject_within(Parser *parser, Token open, const char *expected);

Excerpt quote(const Parser *parser, Token token);
Excerpt quote_name(const Parser *parser, Value value);
size_t line_of(Parser *parser, size_t at);

void advance(Parser *parser);
bool accept_token(Parser *parser, int kind);

static inline int next_kind(const Parser *parser) {
    return parser->lexer.token.kind;
}

static inline bool at_word(const Parser *parser, const char *words) {
    return lexer_at_word(&parser->lexer, words);
}

/* Whether the next token can belong to what came before it. */
static inline bool on_same_line(const Parser *parser) {
    return !parser->lexer.token.starts_line || parser->open_brackets > 0;
}

/* A ';' at the margin of a session stands for a prompt. */
static inline bool is_prompt(const Parser *parser, Token token) {
    return token.kind == ';' && token.starts_line && token.indent == 0 && parser->clues.has_prompts;
}

static inline bool ends_statement(const Parser *parser, int kind) {
    return kind == ';' || (kind == ':' && parser->notation == NOTATION_MAPLE);
}

/* The first point, going by the text so far. */
static inline uint32_t apparent_base(const Parser *parser) {
    return parser->base == BASE_UNKNOWN ? parser->signs.zero_at == NOWHERE : (uint32_t)parser->base;
}

static inline void note_first(long *place, size_t at) {
    if (*place == NOWHERE)
        *place = (long)at;
}

/* Passes over tokens, up to and including the partner of `open`. */
void skip_to_closer(Parser *parser, Token open);

/* Passes over one token, or all that a pair of brackets holds. */
void skip_balanced(Parser *parser);

/* These two bound what a short file can cost by using its definitions over and over. */
void *keep(Parser *parser, size_t count, size_t size);
void spend(Parser *parser, size_t steps);

void values_push(Parser *parser, Values *values, Value value);

/* NULL if it is not defined. Defining another variable may move it. */
Value *find_variable(const Parser *parser, Token name);
Value *define_variable(Parser *parser, Value value);

/* The same, under a name that need not be in the text. It must outlast the parser. */
Value *find_as(const Parser *parser, const char *name, size_t length);
Value *define_as(Parser *parser, const char *name, size_t length, Value value);

void note_mention(Parser *parser, const Value *variable);

#endif
