#include "input/values/parser.h"

#include "base/memory.h"
#include "input/values/conversions.h"

#include <stdlib.h>

enum {
    BLOCK_BYTES = 16384,
    STEPS_A_FAULT = 1000,
    MOST_BYTES_KEPT = 192 << 20,
    MOST_STEPS = 100 * 1000 * 1000,
    MOST_VALUES = 2 * MOST_GENERATORS
};

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    size_t used, size;
    max_align_t bytes[];
} ArenaBlock;

Parser *parser_new(const char *text, const ReadingOptions *options, Clues clues, Fault *fault) {
    Parser *parser = allocate(1, sizeof *parser);
    parser->lexer = lexer_start(text, 0, strlen(text));
    parser->options = options;
    parser->clues = clues;
    parser->fault = fault;
    set_notation(parser, clues.notation);
    forget_statements(parser);
    return parser;
}

void set_notation(Parser *parser, Notation notation) {
    int usual = parser->clues.format ? parser->clues.base : notation_base(notation);
    parser->notation = notation;
    parser->base = parser->options->base == BASE_FROM_FILE ? usual : parser->options->base;
}

const char *base_authority(const Parser *parser) {
    if (parser->options->base != BASE_FROM_FILE)
        return setting_name(SETTING_FIRST_POINT);
    if (parser->base == BASE_UNKNOWN)
        return "a 0 elsewhere in the file";
    return parser->clues.format ? parser->clues.format : notation_name(parser->notation);
}

void forget_statements(Parser *parser) {
    names_free(&parser->names);
    free(parser->variables);
    free(parser->findings.statements.items);
    parser->variables = NULL;
    parser->findings = (Findings){.passed_over_at = NOWHERE,
                                  .last_group_use_at = NOWHERE,
                                  .made_from_group_at = NOWHERE,
                                  .other_permutations_at = NOWHERE};
    parser->findings.statements = (Values){.capacity = 1, .items = allocate(1, sizeof(Value))};
    parser->signs = (NumberingSigns){NOWHERE, NOWHERE, NOWHERE, NOWHERE};
    parser->run_end = 0;
    parser->doubts.count = 0;
}

bool run_parser(Parser *parser, void (*work)(Parser *, void *), void *context) {
    jmp_buf escape;
    parser->escape = &escape;
    if (setjmp(escape)) {
        parser->escape = NULL;
        return false;
    }
    work(parser, context);
    parser->escape = NULL;
    return true;
}

Value attempt(Parser *parser, Value (*evaluate)(Parser *, const void *), const void *context) {
    const Lexer start = parser->lexer;
    const NumberingSigns signs = parser->signs;
    const size_t floor = parser->stack.count;
    const unsigned depth = parser->depth, open_brackets = parser->open_brackets;
    jmp_buf here, *const outer = parser->escape;
    parser->escape = &here;
    if (setjmp(here) == 0) {
        Value value = evaluate(parser, context);
        parser->escape = outer;
        return value;
    }
    parser->escape = outer;
    if (parser->is_exhausted)
        longjmp(*outer, 1);
    uint32_t reached = parser->lexer.token.at;
    product_clear(&parser->product);
    parser->lexer = start;
    parser->signs = signs;
    parser->stack.count = floor;
    parser->depth = depth;
    parser->open_brackets = open_brackets;
    spend(parser, STEPS_A_FAULT + (reached > start.token.at ? reached - start.token.at : 0));
    return failed_value(parser, parser->fault->at, "%s", parser->fault->message);
}

void reject(Parser *parser, size_t at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_fault_v(parser->fault, at, format, arguments);
    va_end(arguments);
    longjmp(*parser->escape, 1);
}

/* GAP prints a long permutation as (1,2)( [...] ), and people write (1,2,...,9). */
static void check_elision(Parser *parser) {
    const char *text = parser->lexer.text + parser->lexer.token.at;
    const char *dots = text + strspn(text, "([ \n");
    bool is_bracketed =
        dots > text ? dots[-1] == '[' : text > parser->lexer.text && text[-1] == '[';
    if (!starts_with(dots, "...") && !starts_with(dots, "\xe2\x80\xa6"))
        return;
    if (is_bracketed)
        reject(parser, parser->lexer.token.at,
               "GAP left out part of this permutation, and wrote [...] in its place; have it print "
               "the whole, with Print(GeneratorsOfGroup(G));");
    reject(parser, parser->lexer.token.at, "points are left out here; write every one");
}

void reject_token(Parser *parser, const char *expected) {
    check_elision(parser);
    reject(parser, parser->lexer.token.at, "expected %s, but found %s", expected,
           lexer_describe(&parser->lexer).text);
}

void reject_unclosed(Parser *parser, Token open) {
    reject(parser, open.at, "this '%c' is not closed; add '%c'", open.kind, closer_of(open.kind));
}

void reject_within(Parser *parser, Token open, const char *expected) {
    Token token = parser->lexer.token;
    check_elision(parser);
    bool starts_statement = token.kind == TOKEN_NAME || token.kind == open.kind;
    if (token.kind == TOKEN_END || token.kind == ';' ||
        (token.starts_line && starts_statement && open.kind == '('))
        reject_unclosed(parser, open);
    reject(parser, token.at, "expected %s or '%c', but found %s", expected, closer_of(open.kind),
           lexer_describe(&parser->lexer).text);
}

Excerpt quote(const Parser *parser, Token token) {
    return excerpt(parser->lexer.text + token.at, token.length);
}

Excerpt quote_name(const Parser *parser, Value value) {
    return quote(parser, name_of(value));
}

size_t line_of(Parser *parser, size_t at) {
    parser->steps_taken += at / 16;
    return place_of(parser->lexer.text, at).line;
}

void advance(Parser *parser) {
    lexer_advance(&parser->lexer);
}

bool accept_token(Parser *parser, int kind) {
    if (next_kind(parser) != kind)
        return false;
    advance(parser);
    return true;
}

static void skip_token(Parser *parser) {
    note_mention(parser, find_variable(parser, parser->lexer.token));
    advance(parser);
}

void skip_to_closer(Parser *parser, Token open) {
    int closer = closer_of(open.kind);
    for (long depth = 0; depth > 0 || next_kind(parser) != closer; skip_token(parser)) {
        depth += bracket_step(next_kind(parser));
        if (next_kind(parser) == TOKEN_END || is_prompt(parser, parser->lexer.token) || depth < 0)
            reject_unclosed(parser, open);
    }
    advance(parser);
}

void skip_balanced(Parser *parser) {
    Token first = parser->lexer.token;
    skip_token(parser);
    if (bracket_step(first.kind) > 0)
        skip_to_closer(parser, first);
}

static _Noreturn void reject_effort(Parser *parser, const char *limit) {
    parser->is_exhausted = true;
    reject(parser, parser->lexer.token.at,
           "the statements up to here take more than %s to work out; keep only the generators, "
           "written out as cycles",
           limit);
}

void *keep(Parser *parser, size_t count, size_t size) {
    size_t bytes = (count * size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
    ArenaBlock *block = parser->arena;
    if (!block || block->size - block->used < bytes) {
        size_t room = bytes + BLOCK_BYTES + parser->bytes_kept / 8;
        parser->bytes_kept += room;
        if (parser->bytes_kept > MOST_BYTES_KEPT)
            reject_effort(parser, "192 MiB");
        block = reallocate(NULL, sizeof *block + room, 1);
        *block = (ArenaBlock){parser->arena, 0, room};
        parser->arena = block;
    }
    block->used += bytes;
    return (char *)block->bytes + block->used - bytes;
}

void spend(Parser *parser, size_t steps) {
    parser->steps_taken += steps;
    if (parser->steps_taken > MOST_STEPS)
        reject_effort(parser, "100 million steps");
}

void values_push(Parser *parser, Values *values, Value value) {
    if (values->count == MOST_VALUES)
        reject(parser, parser->lexer.token.at,
               "too many items: there can be at most %d generators, each on at most %d points",
               MOST_GENERATORS, MOST_POINTS);
    if (values->count == values->capacity) {
        values->capacity = 2 * values->capacity + 16;
        values->items = reallocate(values->items, values->capacity, sizeof value);
    }
    values->items[values->count++] = value;
}

Value *find_as(const Parser *parser, const char *name, size_t length) {
    const uint32_t *number = names_find(&parser->names, name, length);
    return number ? &parser->variables[*number] : NULL;
}

Value *find_variable(const Parser *parser, Token name) {
    return find_as(parser, parser->lexer.text + name.at, name.length);
}

Value *define_as(Parser *parser, const char *name, size_t length, Value value) {
    size_t count = parser->names.count;
    if (count == MOST_VALUES)
        reject(parser, value.name_at, "more than %d names are defined; keep only the generators",
               MOST_VALUES);
    if (names_add(&parser->names, name, length, count))
        parser->variables = grow(parser->variables, count, sizeof *parser->variables);
    value.is_raw_data = false;
    return memcpy(find_as(parser, name, length), &value, sizeof value);
}

Value *define_variable(Parser *parser, Value value) {
    return define_as(parser, parser->lexer.text + value.name_at, value.name_length, value);
}

void note_mention(Parser *parser, const Value *variable) {
    if (!variable)
        return;
    parser->mentions.any = true;
    parser->mentions.group |= variable->kind == VALUE_GROUP;
    parser->mentions.permutation |= is_loose(*variable);
    parser->mentions.unknown |= variable->kind == VALUE_UNKNOWN;
}

void parser_free(Parser *parser) {
    while (parser->arena) {
        ArenaBlock *block = parser->arena;
        parser->arena = block->next;
        free(block);
    }
    names_free(&parser->names);
    names_free(&parser->held);
    free(parser->variables);
    free(parser->stack.items);
    free(parser->findings.statements.items);
    free(parser);
}
