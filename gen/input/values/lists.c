#include "input/values/lists.h"

/* Marks the points, and returns whether all are new since parser->mark last changed. */
static bool are_new_points(Parser *parser, Value numbers) {
    spend(parser, numbers.count);
    for (size_t i = 0; i < numbers.count; i++) {
        uint32_t point = numbers.entries[i].value;
        if (point > MOST_POINTS || parser->marks[point] == parser->mark)
            return false;
        parser->marks[point] = parser->mark;
    }
    return true;
}

bool is_image_list(Parser *parser, Value value) {
    parser->mark++;
    if (value.kind != VALUE_NUMBERS || !are_new_points(parser, value))
        return false;
    uint32_t last = value.count - (parser->marks[0] == parser->mark);
    for (size_t i = 0; i < value.count; i++)
        if (value.entries[i].value > last)
            return false;
    return true;
}

bool is_cycle_list(Parser *parser, Value value) {
    if (value.kind != VALUE_LIST || value.count == 0)
        return false;
    bool is_square = value.count > 1;
    parser->mark++;
    for (size_t i = 0; i < value.count; i++) {
        if (value.items[i].kind != VALUE_NUMBERS || !are_new_points(parser, value.items[i]))
            return false;
        is_square &= value.items[i].count == value.count;
    }
    bool is_matrix = is_square && parser->notation == NOTATION_GAP;
    return !is_matrix || parser->options->lists == LISTS_ARE_CYCLES;
}

bool is_ascending_run(Value numbers) {
    for (size_t i = 1; i < numbers.count; i++)
        if (numbers.entries[i].value != numbers.entries[0].value + i)
            return false;
    return true;
}

static bool is_bare_permutation(Parser *parser, Value value) {
    if (value.kind == VALUE_NUMBERS)
        return parser->options->lists == LISTS_ARE_CYCLES || is_image_list(parser, value);
    if (value.kind == VALUE_LIST && (value.count == 0 || value.items[0].kind == VALUE_PERMUTATION))
        return true;
    return is_cycle_list(parser, value) || is_permutation_record(parser, value);
}

static ListRole role_of_list(Parser *parser, Value list) {
    ListMeaning meaning = parser->options->lists;
    if (list.count == 0)
        return ROLE_TABLE;
    if (is_cycle_list(parser, list) && meaning != LISTS_ARE_IMAGES) {
        bool may_be_images = list.count == 1 && is_image_list(parser, list.items[0]);
        return may_be_images && meaning == LISTS_FROM_FILE ? ROLE_ONE_ROW : ROLE_CYCLES;
    }
    size_t good = 0;
    bool has_telling_row = false;
    spend(parser, list.count);
    for (size_t i = 0; i < list.count; i++) {
        Value item = list.items[i];
        if (item.kind == VALUE_PERMUTATION)
            return ROLE_PERMUTATIONS;
        if (item.kind == VALUE_NUMBER)
            return ROLE_NUMBERS;
        if (!is_bare_permutation(parser, item))
            continue;
        good++;
        /* Such a row is no accident, so a bad one beside it is a slip. */
        has_telling_row |= item.kind == VALUE_NUMBERS && item.count > 2 && !is_ascending_run(item);
    }
    return good == list.count || has_telling_row ? ROLE_ROWS : ROLE_TABLE;
}

ListRole role_of(Parser *parser, Value value) {
    if (value.kind == VALUE_PERMUTATION || is_permutation_record(parser, value))
        return ROLE_PERMUTATION;
    if (value.kind == VALUE_NUMBERS)
        return is_bare_permutation(parser, value) ? ROLE_IMAGES : ROLE_NUMBERS;
    if (value.kind == VALUE_GROUP)
        return ROLE_PERMUTATIONS;
    return value.kind == VALUE_LIST ? role_of_list(parser, value) : ROLE_TABLE;
}

Value bare_permutation(Parser *parser, Value value) {
    if (value.kind != VALUE_NUMBERS || parser->options->lists != LISTS_ARE_CYCLES)
        return to_permutation(parser, value);
    return named(cycle_to_permutation(parser, value), name_of(value));
}

Value bare_group(Parser *parser, Value list) {
    if (list.kind == VALUE_GROUP)
        return list;
    Value *items = keep(parser, list.count, sizeof *items);
    for (size_t i = 0; i < list.count; i++)
        items[i] = bare_permutation(parser, list.items[i]);
    return to_group(parser, items, list.count, list.at);
}
