/* Statements, and passing over those that have no bearing on the generators. */
#include "input/values/grammar.h"
#include "input/values/selection.h"

#include <string.h>

static const char harmless_words[] =
    "import from using print printf assert local global quit QUIT exit time pass break restart ";

static bool at_statement_end(const Parser *parser) {
    return parser->lexer.token.starts_line || ends_statement(parser, next_kind(parser));
}

/* A line that ends with an operator runs on. */
static void skip_statement(Parser *parser) {
    bool runs_on;
    do {
        if (at_group_call(parser, &parser->lexer))
            reject(parser, parser->lexer.token.at,
                   "this group is inside a statement that shufgen cannot run; define it in a "
                   "statement of its own");
        int kind = next_kind(parser);
        skip_balanced(parser);
        runs_on = has_define_sign(parser->notation) && kind > 0 && kind < 0x80 &&
                  strchr("+-*/^=>,", kind) && next_kind(parser) != TOKEN_END &&
                  next_kind(parser) != ';';
    } while (runs_on || !at_statement_end(parser));
}

static bool at_operator(const Parser *parser) {
    int kind = next_kind(parser);
    return kind == TOKEN_OPERATOR || kind == TOKEN_DEFINE ||
           (kind != TOKEN_END && kind < 0x80 && strchr("=<+-%", kind)) ||
           at_word(parser, "in notin mod div cat eq ne lt gt le ge and or if ");
}

static Value parse_value(Parser *parser) {
    if (at_row(parser))
        return parse_row(parser);
    Value value = parse_expression(parser);
    bool is_code = value.kind == VALUE_UNKNOWN && parser->in_definition && next_kind(parser) != ',';
    if (!at_statement_end(parser) && (is_code || at_operator(parser))) {
        if (value.kind != VALUE_UNKNOWN)
            value = unknown_value(parser->lexer.token,
                                  "is not an operation that shufgen can run; permutations can be "
                                  "combined with '*' and '^'");
        skip_statement(parser);
    }
    /* A list in a sentence ends with a full stop. */
    if (next_kind(parser) == '.' && value.kind == VALUE_PERMUTATION &&
        lexer_peek(&parser->lexer).starts_line)
        advance(parser);
    bool starts_definition = parser->in_definition && next_kind(parser) == TOKEN_NAME &&
                             lexer_peek(&parser->lexer).kind == '=';
    if (!at_statement_end(parser) && next_kind(parser) != ',' && !starts_definition) {
        if (value.kind == VALUE_UNKNOWN && next_kind(parser) != TOKEN_FOREIGN)
            reject_value(parser, value, "a permutation");
        reject_token(parser, "the end of the line, ',' or ';'");
    }
    return value;
}

static Value parse_right_side(Parser *parser, const void *context) {
    const AssignmentTargets *targets = context;
    Value value = parse_value(parser);
    if (targets->count < 2 || targets->names_generators || next_kind(parser) != ',')
        return value;
    size_t floor = parser->stack.count;
    values_push(parser, &parser->stack, value);
    while (accept_token(parser, ','))
        values_push(parser, &parser->stack, parse_value(parser));
    return pop_list(parser, floor, targets->names[0]);
}

/* Where ';' ends a statement, it can run over several lines. */
static bool continues_failed_statement(const Parser *parser, const Lexer *lexer, size_t fault_at) {
    Token token = lexer->token;
    if (token.kind == TOKEN_END || ends_statement(parser, token.kind))
        return false;
    if (!token.starts_line || token.at <= fault_at)
        return true;
    return has_define_sign(parser->notation) && token.kind != TOKEN_NAME;
}

static void skip_failed_statement(Parser *parser, Value failure) {
    Lexer ahead = parser->lexer;
    long depth = 0;
    size_t reached = failure.at > ahead.token.at ? failure.at : ahead.token.at;
    while (depth > 0 ? !is_prompt(parser, ahead.token)
                     : continues_failed_statement(parser, &ahead, reached)) {
        int kind = ahead.token.kind;
        if (kind == TOKEN_END && !parser->clues.has_prompts)
            reject_value(parser, failure, "a permutation");
        if (kind == TOKEN_END)
            break;
        note_mention(parser, find_variable(parser, ahead.token));
        depth = depth + bracket_step(kind) > 0 ? depth + bracket_step(kind) : 0;
        lexer_advance(&ahead);
    }
    parser->lexer = ahead;
}

/* Whether a statement that is no definition is still code, as f(x) and x.y are. */
static bool looks_like_code(const Parser *parser, Lexer start) {
    Token second = lexer_peek(&start);
    if (parser->clues.has_prompts)
        return !parser->clues.is_answer;
    if (start.token.kind != TOKEN_NAME || second.starts_line || second.kind == TOKEN_NAME ||
        second.kind == TOKEN_NUMBER)
        return false;
    return parser->notation != NOTATION_PLAIN ||
           (second.kind != ',' && second.at == start.token.at + start.token.length);
}

static Value as_broken_text(Parser *parser, Value value, Lexer start) {
    Token second = lexer_peek(&start);
    bool is_prose = start.token.kind == TOKEN_NAME && !second.starts_line &&
                    (second.kind == TOKEN_NAME || second.kind == TOKEN_NUMBER) &&
                    !find_variable(parser, start.token);
    if (is_prose)
        value = failed_value(parser, start.token.at,
                             "this line is text, not a permutation; start it with '#' if it is a "
                             "comment, or write a generator as name = (1,2,3)");
    value.likelihood = IS_BROKEN_TEXT;
    /* Only a choice by name can do without it. */
    if (parser->options->names.count == 0)
        reject_value(parser, value, "a permutation");
    return value;
}

/* Says what an unknown value may be, now that the parser is at the end of its statement. */
static Value judged(Parser *parser, Value value, Lexer start) {
    uint32_t end = parser->lexer.token.at;
    bool is_name = lexer_peek(&start).at >= end || lexer_peek(&start).kind == TOKEN_END;
    if (is_name && parser->mentions.any) {
        if (value.likelihood != IS_FUNCTION && value.likelihood != IS_MATRIX)
            value.likelihood = MAY_BE_PERMUTATIONS;
        return value;
    }
    value.name_length = 0;
    Likelihood likelihood = judge_expression(parser, start, end, parser->in_definition);
    if (likelihood == IS_FUNCTION) {
        value = failed_value(parser, start.token.at,
                             "this is a function, which shufgen cannot run; write out its result");
        value.count = end;
    }
    value.likelihood = value.likelihood == IS_MATRIX ? IS_MATRIX : likelihood;
    bool is_stray_word = !parser->mentions.any && lexer_peek(&start).starts_line;
    if (!parser->in_definition && (value.has_failed || is_stray_word) &&
        !looks_like_code(parser, start))
        return as_broken_text(parser, value, start);
    return value;
}

/* Mathematica labels what it prints with "Out[1]=". */
static bool pass_output_label(Parser *parser) {
    Lexer ahead = parser->lexer;
    if (!lexer_at_word(&ahead, "Out ") || lexer_peek(&ahead).kind != '[')
        return false;
    for (int i = 0; i < 8 && ahead.token.kind != '='; i++)
        lexer_advance(&ahead);
    if (ahead.token.kind != '=')
        return false;
    parser->lexer = lexer_next(ahead);
    return true;
}

static void parse_statement(Parser *parser) {
    AssignmentTargets targets = {0};
    bool is_output = pass_output_label(parser);
    parse_targets(parser, &targets);
    parser->in_definition = targets.count > 0 || is_output;
    if (targets.count == 1 && pass_function_value(parser, targets.names[0]))
        return;
    Lexer start = parser->lexer;
    Value value = attempt(parser, parse_right_side, &targets);
    if (value.has_failed && parser->lexer.token.at == start.token.at)
        skip_failed_statement(parser, value);
    if (value.kind == VALUE_UNKNOWN)
        value = judged(parser, value, start);
    /* Magma's predicates can give a group too, as in ok, H := HasComplement(G, N). */
    if (value.kind == VALUE_UNKNOWN && targets.count > 1 && parser->mentions.group &&
        has_define_sign(parser->notation))
        note_first(&parser->findings.made_from_group_at, start.token.at);
    if (is_opaque(value) && value.likelihood != IS_FUNCTION && parser->mentions.any)
        forget_changed(parser, start, parser->lexer.token.at,
                       targets.count || value.kind == VALUE_INERT ? IN_DEFINITION : IN_STATEMENT);
    if (targets.count > 0)
        assign(parser, &targets, value);
    else if (!is_output || value.kind == VALUE_GROUP ||
             (is_loose(value) && value.kind != VALUE_NUMBERS && !parser->findings.has_group))
        note_expression(parser, value);
}

static bool at_harmless_statement(const Parser *parser) {
    Lexer ahead = lexer_next(parser->lexer);
    bool is_decorator = next_kind(parser) == '@' && is_python(parser->notation);
    return at_keyword(parser, harmless_words) ||
           (parser->enters_functions && at_keyword(parser, "super ")) || is_decorator ||
           (at_word(parser, "if ") && lexer_at_word(&ahead, "__name__ ")) ||
           (at_word(parser, "with ") && parser->notation == NOTATION_MAPLE);
}

void parse_statements(Parser *parser) {
    while (next_kind(parser) != TOKEN_END) {
        parser->mentions = (Mentions){0};
        parser->statement_at = parser->lexer.token.at;
        if (ends_statement(parser, next_kind(parser)) || next_kind(parser) == ',' ||
            at_keyword(parser, "return "))
            advance(parser);
        else if (at_harmless_statement(parser))
            skip_statement(parser);
        else if (!pass_block(parser))
            parse_statement(parser);
    }
}

static Value parse_again(Parser *parser, const void *start) {
    forget_statements(parser);
    parser->lexer = *(const Lexer *)start;
    parse_statements(parser);
    return inert_value(parser->lexer.token);
}

void parse_script(Parser *parser) {
    Lexer start = parser->lexer;
    parse_statements(parser);
    const Values *all = &parser->findings.statements;
    bool has_others = has_generators(parser),
         seeks_group = parser->findings.in_functions == HAS_GROUP;
    if (first_group(parser))
        return;
    if (!seeks_group && (!parser->findings.in_functions || parser->clues.has_prompts ||
                         has_moving_candidate(parser)))
        return;
    parser->enters_functions = seeks_group ? HAS_GROUP : HAS_NUMBERS;
    Value outcome = attempt(parser, parse_again, &start);
    if (has_others && (outcome.has_failed || (seeks_group && !parser->findings.has_group))) {
        parser->enters_functions = HAS_NO_POINTS;
        parse_again(parser, &start);
    } else if (outcome.has_failed) {
        reject_value(parser, outcome, "a group");
    } else if (has_others) {
        for (size_t i = 0; i < all->count; i++)
            all->items[i].is_incidental = true;
    }
}
