/* Values under keys: JSON's objects, Python's dictionaries and GAP's records. */
#include "input/values/grammar.h"
#include "input/values/lists.h"

#include <string.h>

static bool at_key(const Parser *parser, Lexer lexer, int closer) {
    int kind = lexer.token.kind, sign = lexer_peek(&lexer).kind;
    if (closer == ')')
        return kind == TOKEN_NAME && (sign == TOKEN_DEFINE || sign == '=');
    return (kind == TOKEN_STRING || kind == TOKEN_NAME || kind == TOKEN_NUMBER) && sign == ':' &&
           parser->notation != NOTATION_MAGMA;
}

bool at_record(const Parser *parser) {
    Lexer inside = lexer_next(parser->lexer);
    return at_key(parser, inside, closer_of(next_kind(parser))) ||
           (next_kind(parser) == '(' && inside.token.kind == ')');
}

static Value parse_field_value(Parser *parser, const void *open) {
    Value value = parse_expression(parser);
    if (next_kind(parser) != ',' && next_kind(parser) != closer_of(((const Token *)open)->kind))
        reject_within(parser, *(const Token *)open, "','");
    return value;
}

/* A fraction, a date or a title is no faulty permutation, but "2 1 3" or "(1,1)" may be. */
static bool is_note(const Parser *parser, Lexer start) {
    Token first = start.token;
    if (first.kind != TOKEN_STRING)
        return first.kind == TOKEN_NUMBER || first.kind == TOKEN_FRACTION || first.kind == '-';
    if (lexer_peek(&start).at != parser->lexer.token.at)
        return false;
    const char *text = parser->lexer.text + first.at + 1;
    size_t length = first.length - 2;
    return strspn(text, "0123456789 ,()[]") < length || strspn(text, "0123456789") == length;
}

static Value parse_field(Parser *parser, Token open) {
    Token key = parser->lexer.token;
    if (!at_key(parser, parser->lexer, closer_of(open.kind)))
        reject_within(parser, open, "a key, such as \"name\":,");
    advance(parser);
    advance(parser);
    Lexer start = parser->lexer;
    Token first = start.token;
    Value value = attempt(parser, parse_field_value, &open);
    while (next_kind(parser) != ',' && next_kind(parser) != closer_of(open.kind))
        if (!lexer_skip(&parser->lexer)) {
            parser->is_exhausted = !parser->clues.has_prompts;
            reject_value(parser, value, "a value");
        }
    /* Beside the file's own group, this one is part of its data. */
    if (value.kind == VALUE_GROUP && parser->findings.has_group && !value.name_length)
        value = unknown_value(first, "makes a group inside a record; define it by itself");
    if (value.kind == VALUE_UNKNOWN && is_note(parser, start))
        value = inert_value(first);
    if (key.kind == TOKEN_STRING) {
        key.at++;
        key.length -= 2;
    }
    key.kind = TOKEN_STRING;
    value.is_derived = value.name_length > 0;
    return named(value, key);
}

Value parse_record(Parser *parser) {
    Token open = parser->lexer.token;
    size_t floor = parser->stack.count, mapped_points = 0;
    parser->open_brackets++;
    advance(parser);
    while (!accept_token(parser, closer_of(open.kind))) {
        Value field = parse_field(parser, open);
        mapped_points += field.kind == VALUE_NUMBER && is_digit(parser->lexer.text[field.name_at]);
        values_push(parser, &parser->stack, field);
        accept_token(parser, ',');
    }
    parser->open_brackets--;
    uint32_t count = (uint32_t)(parser->stack.count - floor);
    parser->stack.count = floor;
    if (count == 0)
        return inert_value(open);
    if (mapped_points == count)
        return unknown_value(open, "starts a map from points to points; write it as cycles or as "
                                   "an image list");
    Value *fields = keep(parser, count, sizeof *fields);
    memcpy(fields, parser->stack.items + floor, count * sizeof *fields);
    return (Value){VALUE_RECORD, open.at, open.length, .count = count, .items = fields};
}

const Value *find_field(Parser *parser, Value record, const char *key, size_t length) {
    if (record.kind != VALUE_RECORD)
        return NULL;
    spend(parser, record.count);
    for (size_t i = record.count; i-- > 0;)
        if (record.items[i].name_length == length &&
            memcmp(parser->lexer.text + record.items[i].name_at, key, length) == 0)
            return &record.items[i];
    return NULL;
}

const Value *field_named(Parser *parser, Value record, const char *key) {
    return find_field(parser, record, key, strlen(key));
}

static const Value *field_like(Parser *parser, Value record, const char *keys) {
    spend(parser, record.kind == VALUE_RECORD ? 16 * (size_t)record.count : 0);
    for (size_t i = 0; record.kind == VALUE_RECORD && i < record.count; i++)
        if (text_resembles(parser->lexer.text + record.items[i].name_at,
                           record.items[i].name_length, keys))
            return &record.items[i];
    return NULL;
}

static const char cycle_keys[] = "cycles cyclicform ";

static const Value *permutation_field(Parser *parser, Value record) {
    const Value *field = field_like(parser, record, "perm permutation images array arrayform ");
    if (!field)
        field = field_like(parser, record, cycle_keys);
    return field && field->kind != VALUE_RECORD ? field : NULL;
}

bool is_permutation_record(Parser *parser, Value value) {
    return permutation_field(parser, value) != NULL;
}

Token record_name(Parser *parser, Value record) {
    const Value *label = field_like(parser, record, "name label ");
    if (label && label->kind == VALUE_INERT && label->length >= 2 &&
        strchr("\"'", parser->lexer.text[label->at]))
        return (Token){TOKEN_STRING, label->at + 1, .length = label->length - 2};
    return (Token){TOKEN_STRING, record.name_at, .length = record.name_length};
}

Value record_to_permutation(Parser *parser, Value record) {
    const Value *field = permutation_field(parser, record);
    if (!field)
        reject_value(parser, record, "a permutation");
    bool has_cycles = field == field_like(parser, record, cycle_keys) && field->kind == VALUE_LIST;
    Value value =
        has_cycles ? cycles_to_permutation(parser, *field) : to_permutation(parser, *field);
    return named(value, record_name(parser, record));
}
