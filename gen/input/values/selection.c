#include "input/values/selection.h"

#include "input/values/product.h"

bool same_generators(Parser *parser, Value first, Value second) {
    if (first.count != second.count)
        return false;
    for (size_t i = 0; i < first.count && first.items != second.items; i++)
        if (product_of(parser, first.items[i], second.items[i], true).count > 0)
            return false;
    return true;
}

static bool is_unknown_like(Value value, Likelihood likelihood) {
    return value.kind == VALUE_UNKNOWN && value.likelihood == likelihood;
}

const Value *first_group(Parser *parser) {
    const Values *all = &parser->findings.statements;
    const Value *incidental = NULL;
    for (size_t i = 0; i < all->count; i++) {
        const Value *value = &all->items[i];
        if (value->kind == VALUE_GROUP && !value->is_incidental)
            return incidental && same_generators(parser, *incidental, *value) ? incidental : value;
        if (value->kind == VALUE_GROUP && !incidental)
            incidental = value;
    }
    return incidental;
}

static _Noreturn void reject_second_group(Parser *parser, Value first, Value second) {
    Value example = second.name_length ? second : first;
    reject(
        parser, second.at,
        "this is a second group, after the one on line %zu; %s the one to draw from, as in %s %s",
        line_of(parser, first.at), example.name_length ? "pick" : "name and pick",
        setting_name(SETTING_CHOSEN_NAMES),
        example.name_length ? quote_name(parser, example).text : "G");
}

/* Refuses, or doubts, whatever else in the file could be the group that was meant. */
static void check_rivals(Parser *parser, const Value *group) {
    const Values *all = &parser->findings.statements;
    bool is_incidental =
        group->is_incidental && (!parser->findings.has_group || parser->enters_functions);
    const Value *rival = NULL;
    for (const Value *value = all->items; value < all->items + all->count; value++) {
        bool differs = value->kind == VALUE_GROUP && !same_generators(parser, *group, *value);
        if (differs && (!value->is_incidental || parser->enters_functions))
            reject_second_group(parser, *group, *value);
        if (value->is_stray)
            reject(parser, value->at,
                   "this is outside the group on line %zu; move it inside, or remove it",
                   line_of(parser, group->at));
        if ((differs && is_incidental) || (value > group && is_unknown_like(*value, MAY_BE_GROUP)))
            rival = value;
    }
    if (rival)
        doubt_rival_group(parser, *group, *rival);
    else if (is_incidental)
        doubt_left_out(parser, *group, all->items, all->count);
}

bool has_generators(const Parser *parser) {
    const Values *all = &parser->findings.statements;
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i].kind == VALUE_GROUP || is_loose(all->items[i]))
            return true;
    return false;
}

/* In a session, a definition with a slip in it is followed by the right one. */
static bool is_retyped(const Parser *parser, Value value) {
    const Value *variable = find_variable(parser, name_of(value));
    return parser->clues.has_prompts && variable && variable->kind == VALUE_GROUP;
}

static Selection select_unaided(Parser *parser) {
    const Findings *findings = &parser->findings;
    const Values *all = &findings->statements;
    const Value *group = first_group(parser);
    if (group && findings->asked_for.kind == VALUE_GROUP) {
        bool is_first = same_generators(parser, *group, findings->asked_for);
        return (Selection){is_first ? *group : findings->asked_for, .is_written_group = true};
    }
    for (size_t i = 0; i < all->count; i++)
        if ((is_unknown_like(all->items[i], IS_BROKEN_GROUP) &&
             !is_retyped(parser, all->items[i])) ||
            is_unknown_like(all->items[i], IS_BROKEN_TEXT))
            reject_value(parser, all->items[i], "a group");
    if (group)
        check_rivals(parser, group);
    Value taken = group ? *group : choose_loose(parser, all->items, all->count);
    if (findings->made_from_group_at != NOWHERE && parser->doubts.count == 0)
        doubt_rival_group(parser, taken, (Value){.at = (uint32_t)findings->made_from_group_at});
    return (Selection){taken, .is_written_group = group != NULL};
}

Selection select_generators(Parser *parser, bool *found) {
    Selection selection = {.is_by_name = true};
    if (!choose_by_name(parser, found, &selection.group))
        selection = select_unaided(parser);
    doubt_spelling(parser, selection.group);
    return selection;
}
