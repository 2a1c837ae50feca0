/* The values outside any group that could be generators or hold them, with records opened up. */
#include "input/values/selection.h"

int title_rank(const Parser *parser, Value value) {
    const char *name = parser->lexer.text + value.name_at + value.name_length;
    size_t length = 0; /* of its last part */
    while (length < value.name_length && *(name - length - 1) != '.')
        length++;
    name -= length;
    bool holds_permutations =
        value.kind == VALUE_LIST && value.count && value.items[0].kind == VALUE_PERMUTATION;
    bool is_span = value.kind == VALUE_LIST && parser->lexer.text[value.at] == '<';
    if (is_span || text_resembles(name, length, "*gens *generators generatingset ") ||
        (holds_permutations && text_resembles(name, length, "gen generator ")))
        return 2;
    return text_resembles(name, length, "moves ");
}

static Value record_as_list(Parser *parser, Value record) {
    Value *items = keep(parser, record.count, sizeof *items), list = record;
    list.kind = VALUE_LIST;
    list.items = items;
    list.count = 0;
    for (size_t i = 0; i < record.count; i++)
        if (!is_scalar(record.items[i]))
            items[list.count++] = record.items[i];
    return list;
}

static bool has_title_inside(Parser *parser, Value record) {
    spend(parser, 16 * (size_t)record.count);
    for (size_t i = 0; i < record.count; i++)
        if (!is_scalar(record.items[i]) && title_rank(parser, record.items[i]))
            return true;
    return false;
}

/* A record that stands alone, or says where its generators are, is pushed as its fields. */
static void push_candidate(Parser *parser, Value value, bool is_alone, unsigned depth) {
    bool holds_records =
        value.kind == VALUE_LIST && value.count && value.items[0].kind == VALUE_RECORD &&
        !is_permutation_record(parser, value.items[0]) && !title_rank(parser, value);
    bool is_record = value.kind == VALUE_RECORD && !is_permutation_record(parser, value);
    bool opens =
        is_record && (has_title_inside(parser, value) || (is_alone && !title_rank(parser, value)));
    if (depth == MOST_NESTING || (!opens && !(holds_records && is_alone))) {
        value = is_record ? record_as_list(parser, value) : value;
        if (!is_record || value.count > 0)
            values_push(parser, &parser->stack, value);
        return;
    }
    const Value *degree = field_named(parser, value, "degree");
    size_t parts = 0, records = 0;
    spend(parser, value.count);
    for (size_t i = 0; i < value.count; i++) {
        parts += !is_scalar(value.items[i]);
        records += value.items[i].kind == VALUE_RECORD;
    }
    for (size_t i = 0; i < value.count; i++) {
        Value field = value.items[i];
        field.degree_at = degree && degree->kind == VALUE_NUMBER ? degree->at : value.degree_at;
        if (!is_scalar(field))
            push_candidate(parser, field, is_alone && parts == 1 && records == 1, depth + 1);
    }
}

static bool is_raw_data(const Parser *parser, Value value) {
    const Value *variable = find_variable(parser, name_of(value));
    return value.name_length && !value.is_label && variable && variable->is_raw_data;
}

Candidates find_candidates(Parser *parser, const Value *values, size_t count) {
    size_t floor = parser->stack.count, loose = 0;
    for (size_t i = 0; i < count; i++)
        loose += is_loose(values[i]) && !is_raw_data(parser, values[i]);
    for (size_t i = 0; i < count; i++)
        if (is_loose(values[i]) && !is_raw_data(parser, values[i]))
            push_candidate(parser, values[i], loose == 1, 0);
    Candidates found = {.count = parser->stack.count - floor};
    Value *items = keep(parser, found.count, sizeof *items);
    ListRole *roles = keep(parser, found.count, sizeof *roles);
    for (size_t i = 0; i < found.count; i++) {
        items[i] = parser->stack.items[floor + i];
        roles[i] = role_of(parser, items[i]);
        found.tally[roles[i]]++;
    }
    parser->stack.count = floor;
    found.items = items;
    found.roles = roles;
    return found;
}

bool has_moving_candidate(Parser *parser) {
    Candidates all = find_candidates(parser, parser->findings.statements.items,
                                     parser->findings.statements.count);
    for (size_t i = 0; i < all.count; i++)
        if (all.roles[i] < ROLE_NUMBERS && all.items[i].count > 0 &&
            (all.roles[i] != ROLE_IMAGES || !is_ascending_run(all.items[i])))
            return true;
    return false;
}
