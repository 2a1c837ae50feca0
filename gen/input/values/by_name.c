/* The generators of the groups, lists and permutations that the options name. */
#include "base/buffer.h"
#include "input/text/names.h"
#include "input/values/selection.h"

#include <stdlib.h>
#include <string.h>

enum { NAMES_SHOWN = 12 };

typedef struct {
    const char *name;
    size_t count;
    Value first, second;
} NameMatches;

/* A value also goes by the name that its generator would get. */
static bool has_name(Parser *parser, Value value, const char *name) {
    const char *text = parser->lexer.text + value.name_at;
    spend(parser, value.name_length + 1);
    if (value.name_length == strlen(name) && memcmp(text, name, value.name_length) == 0)
        return true;
    if (value.name_length == 0)
        return false;
    char *spelt = generator_name(text, value.name_length, value.is_label);
    bool is_same = strcmp(spelt, name) == 0;
    free(spelt);
    return is_same;
}

bool is_unchosen(Parser *parser, Value value) {
    for (size_t i = 0; i < parser->options->names.count; i++)
        if (has_name(parser, value, parser->options->names.items[i]))
            return false;
    return parser->options->names.count > 0;
}

static void search_value(Parser *parser, Value value, unsigned depth, NameMatches *matches) {
    if (value.kind == VALUE_RECORD && !value.name_length)
        value = named(value, record_name(parser, value));
    if (has_name(parser, value, matches->name)) {
        if (matches->count == 0)
            matches->first = value;
        if (matches->count == 0 || value.at != matches->first.at) {
            matches->second = value;
            matches->count++;
        }
        return;
    }
    bool has_items =
        value.kind == VALUE_RECORD || value.kind == VALUE_LIST || value.kind == VALUE_GROUP;
    for (size_t i = 0; has_items && depth < MOST_NESTING && i < value.count; i++)
        search_value(parser, value.items[i], depth + 1, matches);
}

/* Finds a variable, or else a key of a record at any depth. */
static bool find_named(Parser *parser, const char *name, Value *value) {
    const Value *variable = find_as(parser, name, strlen(name));
    NameMatches matches = {.name = name};
    for (size_t i = 0; !variable && i < parser->findings.statements.count; i++)
        search_value(parser, parser->findings.statements.items[i], 0, &matches);
    if (matches.count > 1)
        reject(parser, matches.second.name_at,
               "'%s' is also the name of something on line %zu; name the record that holds the one "
               "that is meant",
               excerpt(name, strlen(name)).text, line_of(parser, matches.first.name_at));
    *value = variable ? *variable : matches.first;
    return variable || matches.count == 1;
}

static void put_name(const Parser *parser, Buffer *names, Value value, size_t *count) {
    if (!value.name_length || (!is_loose(value) && value.kind != VALUE_GROUP))
        return;
    if (*count < NAMES_SHOWN && names->length < 200)
        buffer_printf(names, "%s%s", *count ? ", " : "", quote_name(parser, value).text);
    else if (names->data[names->length - 1] != '.')
        buffer_puts(names, ", ...");
    ++*count;
}

static _Noreturn void reject_name(Parser *parser, const char *name) {
    const Values *statements = &parser->findings.statements;
    for (size_t i = 0; i < statements->count; i++)
        if (statements->items[i].likelihood == IS_BROKEN_TEXT)
            reject_value(parser, statements->items[i], "a permutation");
    Buffer names = {0};
    size_t count = 0;
    for (size_t i = 0; i < parser->names.count; i++)
        put_name(parser, &names, parser->variables[i], &count);
    for (const Value *record = statements->items; record < statements->items + statements->count;
         record++)
        for (size_t i = 0; record->kind == VALUE_RECORD && i < record->count; i++)
            put_name(parser, &names, record->items[i], &count);
    char known[300];
    snprintf(known, sizeof known, "%s", count ? buffer_text(&names) : "no names");
    buffer_free(&names);
    reject(parser, 0, "%s %s: nothing in this file has that name; it has %s",
           setting_name(SETTING_CHOSEN_NAMES), excerpt(name, strlen(name)).text, known);
}

/* A generator that two of the names lead to counts once. */
static bool is_taken(Parser *parser, size_t floor, size_t end, Value generator) {
    spend(parser, end - floor);
    for (size_t i = floor; i < end; i++)
        if (parser->stack.items[i].at == generator.at &&
            parser->stack.items[i].moves == generator.moves &&
            parser->stack.items[i].name_length == generator.name_length)
            return true;
    return false;
}

/* An empty list, and a slip that a session goes on to correct, are no other meaning of a name. */
static void doubt_redefinition(Parser *parser, const char *name, Value last) {
    const Values *all = &parser->findings.statements;
    for (const Value *other = all->items; other < all->items + all->count; other++) {
        bool is_slip = other->has_failed && parser->clues.has_prompts;
        if (other->name_at >= last.name_at || !has_name(parser, *other, name) || is_slip ||
            (is_list(*other) && !other->count) ||
            (other->kind == VALUE_GROUP && last.kind == VALUE_GROUP &&
             same_generators(parser, *other, last)))
            continue;
        doubt_defined_twice(&parser->doubts, last.name_at, name, line_of(parser, other->name_at));
        return;
    }
}

bool choose_by_name(Parser *parser, bool *found, Value *group) {
    Strings names = parser->options->names;
    size_t floor = parser->stack.count;
    uint32_t extent = 0, at = 0;
    bool has_any = false;
    for (size_t i = 0; i < names.count; i++) {
        Value value;
        found[i] = find_named(parser, names.items[i], &value);
        if (!found[i] && !parser->options->has_other_files)
            reject_name(parser, names.items[i]);
        bool is_repeated = false;
        for (size_t j = 0; j < i; j++)
            is_repeated |= strcmp(names.items[i], names.items[j]) == 0;
        if (!found[i] || is_repeated)
            continue;
        Value part = generators_of(parser, value);
        doubt_redefinition(parser, names.items[i], value);
        size_t earlier = parser->stack.count;
        for (size_t j = 0; j < part.count; j++)
            if (!is_taken(parser, floor, earlier, part.items[j]))
                values_push(parser, &parser->stack, part.items[j]);
        extent = part.extent > extent ? part.extent : extent;
        at = part.at;
        has_any = true;
    }
    if (!has_any)
        return false;
    Value list = pop_list(parser, floor, (Token){.at = at});
    *group = to_group(parser, &list, 1, at);
    group->extent = extent;
    return true;
}
