
#include "input/values/lists.h"
#include "input/values/product.h"

#include <string.h>

Value unknown_value(Token token, const char *reason) {
    return (Value){VALUE_UNKNOWN, token.at, token.length, .reason = reason};
}

Value not_understood(Token token) {
    return unknown_value(token,
                         "is not understood here; write generators as cycles or image lists, "
                         "or as products and powers");
}

Value failed_value(Parser *parser, size_t at, const char *format, ...) {
    Fault fault;
    va_list arguments;
    va_start(arguments, format);
    set_fault_v(&fault, at, format, arguments);
    va_end(arguments);
    size_t size = strlen(fault.message) + 1;
    return (Value){VALUE_UNKNOWN, (uint32_t)at, .has_failed = true,
                   .reason = memcpy(keep(parser, size, 1), fault.message, size)};
}

Value inert_value(Token token) {
    return (Value){VALUE_INERT, token.at, token.length, .count = 0};
}

Value named(Value value, Token name) {
    value.name_at = name.at;
    value.name_length = name.length;
    value.is_label = name.kind == TOKEN_STRING;
    return value;
}

Value number_value(Token token) {
    return (Value){VALUE_NUMBER, token.at, token.length, .count = token.value};
}

Value pop_list(Parser *parser, size_t floor, Token open) {
    size_t count = parser->stack.count - floor, numbers = 0;
    Value list = {VALUE_LIST, open.at, open.length, .count = (uint32_t)count};
    if (count == 0)
        return list;
    const Value *items = parser->stack.items + floor;
    parser->stack.count = floor;
    while (numbers < count && items[numbers].kind == VALUE_NUMBER && !items[numbers].negative)
        numbers++;
    if (numbers < count) {
        list.items = memcpy(keep(parser, count, sizeof *items), items, count * sizeof *items);
        return list;
    }
    Numeral *entries = keep(parser, count, sizeof *entries);
    for (size_t i = 0; i < count; i++)
        entries[i] = (Numeral){items[i].count, items[i].at};
    list.kind = VALUE_NUMBERS;
    list.entries = entries;
    return list;
}

Value list_item(Value list, size_t index) {
    if (list.kind != VALUE_NUMBERS)
        return list.items[index];
    Numeral entry = list.entries[index];
    if (entry.value == UINT32_MAX) /* its digits are no longer at hand */
        return unknown_value((Token){.at = entry.at, .length = 1}, "starts too large a number");
    return (Value){VALUE_NUMBER, entry.at, 1, .count = entry.value};
}

void reject_value(Parser *parser, Value value, const char *wanted) {
    static const char *const kinds[] = {
        [VALUE_INERT] = "something else",      [VALUE_NUMBER] = "a number",
        [VALUE_NUMBERS] = "a list of numbers", [VALUE_LIST] = "a list",
        [VALUE_PERMUTATION] = "a permutation", [VALUE_GROUP] = "a group",
        [VALUE_RECORD] = "a record",
    };
    if (value.has_failed)
        reject(parser, value.at, "%s", value.reason);
    if (value.kind == VALUE_UNKNOWN)
        reject(parser, value.at, "'%s' %s",
               excerpt(parser->lexer.text + value.at, value.length).text, value.reason);
    if (value.kind == VALUE_SYMMETRIC)
        reject(parser, value.at,
               "this names a group without giving its generators; for the symmetric group, use "
               "%s %u instead of %s",
               setting_name(SETTING_DEGREE), value.count, setting_name(SETTING_GENERATORS));
    reject(parser, value.name_length ? value.name_at : value.at, "expected %s, but found %s",
           wanted,
           value.kind == VALUE_INERT && is_digit(parser->lexer.text[value.at])
               ? "a number that is not whole"
           : value.negative ? "a negative number"
                            : kinds[value.kind]);
}

/* A list that should hold only points holds something else. */
static _Noreturn void reject_points(Parser *parser, Value list) {
    for (size_t i = 0; list.kind == VALUE_LIST && i < list.count; i++) {
        Value item = list.items[i];
        if (is_list(item))
            reject(parser, list.at,
                   "a list of lists is not a permutation, and matrices are not supported; write "
                   "cycles as (1,2)(3,4), or an image list as [2,1,4,3]");
        if (item.kind != VALUE_NUMBER || item.negative)
            reject_value(parser, item, "a point");
    }
    reject_value(parser, list, "a list of points");
}

Value cycles_to_permutation(Parser *parser, Value cycles) {
    if (cycles.kind != VALUE_LIST)
        reject_value(parser, cycles, "a list of cycles, each a list of points");
    spend(parser, cycles.count);
    for (size_t i = 0; i < cycles.count; i++) {
        Value cycle = cycles.items[i];
        if (cycle.kind == VALUE_PERMUTATION)
            product_times_disjoint(parser, cycle);
        else if (cycle.kind == VALUE_NUMBERS)
            product_times_cycle(parser, cycle.entries, cycle.count);
        else if (cycle.kind != VALUE_LIST || cycle.count > 0)
            reject_points(parser, cycle);
    }
    Value value = product_take(parser, cycles.at);
    value.spelling = SPELT_AS_CYCLES;
    return value;
}

Value cycle_to_permutation(Parser *parser, Value points) {
    return cycles_to_permutation(parser,
                                 (Value){VALUE_LIST, points.at, .count = 1, .items = &points});
}

Value tuple_as_images(Parser *parser, Value tuple) {
    /* A cycle's moves are in the order of its points. */
    for (size_t i = 0; i < tuple.count; i++)
        parser->entries[i] = (Numeral){tuple.moves[i].from, tuple.at};
    return permutation_from_images(parser, parser->entries, tuple.count, tuple.at);
}

/* [(1,2), (3,4)] is how Sage writes one permutation: each item is one cycle, written out. */
static bool is_written_as_cycles(const Parser *parser, Value list) {
    for (size_t i = 0; i < list.count && list.count > 1; i++) {
        Lexer cycle = lexer_start(parser->lexer.text, list.items[i].at, parser->lexer.end);
        if (list.items[i].name_length || !closer_of(cycle.token.kind) ||
            (lexer_skip(&cycle) && cycle.token.kind == '('))
            return false;
    }
    return true;
}

Value to_permutation(Parser *parser, Value value) {
    Value made = value;
    bool lists_are_cycles = parser->options->lists == LISTS_ARE_CYCLES;
    bool holds_cycles =
        value.kind == VALUE_LIST && (!value.count || value.items[0].kind == VALUE_PERMUTATION);
    if (value.kind == VALUE_RECORD)
        return record_to_permutation(parser, value);
    if (value.kind == VALUE_NUMBERS && lists_are_cycles && parser->notation == NOTATION_PLAIN)
        made = cycle_to_permutation(parser, value);
    else if (value.kind == VALUE_NUMBERS)
        made = permutation_from_images(parser, value.entries, value.count, value.at);
    else if (holds_cycles ? parser->notation != NOTATION_GAP || lists_are_cycles
                          : is_cycle_list(parser, value))
        made = cycles_to_permutation(parser, value);
    else if (value.kind == VALUE_LIST && !holds_cycles)
        reject_points(parser, value);
    else if (value.kind != VALUE_PERMUTATION)
        reject_value(parser, value, "a permutation");
    made.is_nested |= holds_cycles && !lists_are_cycles && !is_written_as_cycles(parser, value);
    return named(made, name_of(value));
}

Value to_group(Parser *parser, const Value *items, size_t count, size_t at) {
    bool flattens = count == 1 || parser->notation == NOTATION_MAGMA;
    if (count == 1 && parser->notation == NOTATION_MAPLE && is_cycle_list(parser, items[0]))
        flattens = false;
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += flattens && items[i].kind == VALUE_LIST ? items[i].count : 1;
    if (total > MOST_GENERATORS)
        reject(parser, at, "there are %zu generators here, but there can be at most %d", total,
               MOST_GENERATORS);

    Value *generators = keep(parser, total, sizeof *generators);
    Value group = {VALUE_GROUP, (uint32_t)at, .items = generators};
    for (size_t i = 0; i < count; i++) {
        bool is_many = flattens && items[i].kind == VALUE_LIST;
        for (size_t j = 0; j < (is_many ? items[i].count : 1); j++) {
            Value generator = to_permutation(parser, is_many ? items[i].items[j] : items[i]);
            group.extent = generator.extent > group.extent ? generator.extent : group.extent;
            generators[group.count++] = generator;
        }
    }
    return group;
}

static uint32_t stated_extent(Parser *parser, Value domain) {
    if (domain.kind == VALUE_GROUP)
        return domain.extent;
    if ((domain.kind != VALUE_NUMBER && domain.kind != VALUE_SYMMETRIC) || domain.negative)
        reject_value(parser, domain, "a degree or a group");
    if (domain.count > MOST_POINTS)
        reject(parser, domain.at,
               "this degree is too large: generators can act on at most %d points", MOST_POINTS);
    parser->findings.symmetric_is_used |= domain.kind == VALUE_SYMMETRIC;
    return domain.count + apparent_base(parser);
}

Value with_degree(Parser *parser, Value value, Value domain) {
    uint32_t extent = stated_extent(parser, domain);
    if (value.extent > extent && domain.kind != VALUE_GROUP) {
        size_t culprit = 0;
        while (value.kind == VALUE_GROUP && culprit + 1 < value.count &&
               value.items[culprit].extent <= extent)
            culprit++;
        reject(parser,
               value.kind == VALUE_GROUP && value.count ? value.items[culprit].at : value.at,
               "point %u is beyond the stated degree, %u; correct the one or the other",
               value.extent - 1, domain.count);
    }
    value.extent = extent > value.extent ? extent : value.extent;
    return value;
}

Value list_with_degree(Parser *parser, Value list, Value domain) {
    Value group = with_degree(parser, to_group(parser, &list, 1, list.at), domain);
    Value *items = keep(parser, group.count, sizeof *items);
    for (size_t i = 0; i < group.count; i++)
        items[i] = with_degree(parser, group.items[i], domain);
    return (Value){VALUE_LIST, list.at, .count = group.count, .items = items};
}
