/* Keeps what each statement gave, unless it has no bearing on the generators. */
#include "input/values/grammar.h"

#include <string.h>

static void note(Parser *parser, Value value) {
    value.is_derived = parser->mentions.any;
    value.uses_permutations = parser->mentions.permutation;
    parser->findings.has_group |= value.kind == VALUE_GROUP && !value.is_incidental;
    values_push(parser, &parser->findings.statements, value);
}

static void note_group_use(Parser *parser, Value value, bool is_definition) {
    Findings *findings = &parser->findings;
    bool defines = value.kind == VALUE_UNKNOWN ? value.likelihood == MAY_BE_GROUP
                                               : is_loose(value) && !findings->has_group;
    if (value.kind == VALUE_GROUP || (is_definition && defines) ||
        (parser->mentions.group && !parser->mentions.unknown))
        findings->last_group_use_at = parser->statement_at;
}

/* After r.key := x, the record r no longer holds all its permutations. */
static void forget_extended_record(Parser *parser, Value field) {
    const char *name = parser->lexer.text + field.name_at;
    const char *dot = memchr(name, '.', field.name_length);
    Token token = {.at = field.name_at, .length = dot ? (uint32_t)(dot - name) : 0};
    const Value *whole = find_variable(parser, token);
    if (whole && whole->kind == VALUE_RECORD && is_loose(field))
        note_definition(
            parser,
            named(unknown_value(token, "is changed here; write out its final value"), token));
}

void note_definition(Parser *parser, Value value) {
    const Value *old = find_variable(parser, name_of(value));
    value.is_stray = value.is_incidental = false;
    value.is_redefinition = old && is_loose(*old);
    if (value.kind == VALUE_UNKNOWN) {
        if (old && old->kind == VALUE_GROUP)
            value.likelihood = IS_BROKEN_GROUP;
        note_first(&parser->findings.passed_over_at, value.name_at);
    }
    note_group_use(parser, value, true);
    if (value.kind != VALUE_INERT &&
        (value.kind != VALUE_NUMBER || parser->notation == NOTATION_PLAIN))
        note(parser, value);
    define_variable(parser, value);
    forget_extended_record(parser, value);
}

void note_expression(Parser *parser, Value value) {
    bool has_prompts = parser->clues.has_prompts;
    bool is_group = value.kind == VALUE_GROUP || value.kind == VALUE_SYMMETRIC ||
                    (value.kind == VALUE_UNKNOWN && value.likelihood != MAY_BE_PERMUTATIONS &&
                     value.likelihood <= IS_MATRIX);
    bool is_question =
        parser->mentions.any && (value.name_length || !is_loose(value) || has_prompts);
    bool is_title = !is_letter(parser->lexer.text[value.at]) && !has_prompts;
    note_group_use(parser, value, false);
    if ((is_question && !is_group) || (value.kind == VALUE_INERT && !is_title))
        return;
    if (value.kind == VALUE_UNKNOWN && value.name_length)
        return;
    value.is_stray = is_loose(value) && value.kind != VALUE_RECORD && !parser->mentions.any &&
                     !has_prompts && value.count > value.is_row;
    value.is_redefinition = false;
    note(parser, value);
}
