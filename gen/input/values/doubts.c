/* The ways in which a text could mean another group than the one taken. Each check that finds one
 * adds a doubt that names the option which settles it. */
#include "input/values/selection.h"

#include <stdio.h>
#include <string.h>

static size_t place(Value value) {
    return value.name_length ? value.name_at : value.at;
}

/* How to confirm the choice of `taken`. */
static Description confirmation(const Parser *parser, Value taken) {
    Description out;
    const char *setting = setting_name(SETTING_CHOSEN_NAMES);
    if (taken.name_length)
        snprintf(out.text, sizeof out.text, "add %s %s", setting, quote_name(parser, taken).text);
    else
        snprintf(out.text, sizeof out.text, "give it a name and add %s NAME", setting);
    return out;
}

void doubt_rival_group(Parser *parser, Value taken, Value rival) {
    bool is_known = rival.kind == VALUE_GROUP;
    add_doubt(&parser->doubts, is_known ? rival.at : place(rival),
              "this %s the %s on line %zu is taken; %s if that one is meant%s",
              is_known ? "is another group, but"
                       : "may make another group, by code that shufgen does not run, so",
              taken.kind == VALUE_GROUP ? "group" : "list", line_of(parser, place(taken)),
              confirmation(parser, taken).text,
              is_known
                  ? ""
                  : ", or else have its own system print the other's generators, and give those");
}

/* Values with the same memory come from the same piece of text. */
static bool is_held(const Names *held, const Value *value) {
    return value->count == 0 || names_find(held, (const char *)&value->items, sizeof(void *));
}

static bool is_left_out(Parser *parser, Value taken, const Names *held, const Value *value) {
    if (!value->name_length || value->items == taken.items || !is_loose(*value) ||
        is_held(held, value))
        return false;
    ListRole role = role_of(parser, *value);
    if (role == ROLE_PERMUTATIONS) {
        for (size_t i = 0; i < value->count && value->kind == VALUE_LIST; i++)
            if (!is_held(held, &value->items[i]))
                return true;
        return false;
    }
    if (role == ROLE_PERMUTATION)
        return !value->is_derived;
    /* Beside permutations, a list of numbers is data unless it could act on the same points. */
    if (taken.kind == VALUE_GROUP || taken.count == 0 || (role != ROLE_IMAGES && role != ROLE_ROWS))
        return false;
    Value row = role == ROLE_ROWS ? value->items[0] : *value;
    uint32_t degree =
        taken.items[0].kind == VALUE_NUMBERS ? taken.items[0].count : taken.items[0].extent;
    return row.kind == VALUE_NUMBERS && row.count + 1 >= degree &&
           (role == ROLE_ROWS || !is_ascending_run(row));
}

void doubt_left_out(Parser *parser, Value taken, const Value *values, size_t count) {
    Names *held = &parser->held;
    names_free(held);
    for (size_t i = 0; i < taken.count; i++)
        names_add(held, (const char *)&taken.items[i].items, sizeof(void *), i);
    for (const Value *value = values; value < values + count; value++) {
        if (!is_left_out(parser, taken, held, value))
            continue;
        add_doubt(&parser->doubts, place(taken),
                  "the generators are taken from this %s, which leaves out '%s' on line %zu; %s if "
                  "that is meant, or else name each generator with %s",
                  taken.kind == VALUE_GROUP ? "group" : "list", quote_name(parser, *value).text,
                  line_of(parser, place(*value)), confirmation(parser, taken).text,
                  setting_name(SETTING_CHOSEN_NAMES));
        return;
    }
}

void doubt_odd_one_out(Parser *parser, const Value *generators, size_t count) {
    size_t permutations = 0, tuples = 0, longest = 0, of_longest = 0;
    for (const Value *value = generators; value < generators + count; value++) {
        permutations += value->kind == VALUE_PERMUTATION;
        tuples += value->kind == VALUE_PERMUTATION && value->spelling == SPELT_AS_TUPLE;
        if (value->kind == VALUE_NUMBERS && value->count >= longest) {
            of_longest = value->count == longest ? of_longest + 1 : 1;
            longest = value->count;
        }
    }
    bool is_open = parser->options->lists == LISTS_FROM_FILE && !parser->clues.format;
    for (const Value *value = generators; is_open && value < generators + count; value++) {
        bool is_odd_list = value->kind == VALUE_NUMBERS && !value->is_row &&
                           (permutations > 0 || (of_longest > 1 && value->count < longest));
        bool is_odd_tuple = value->kind == VALUE_PERMUTATION && value->spelling == SPELT_AS_TUPLE &&
                            is_python(parser->notation) && tuples < permutations;
        if (!value->name_length || (!is_odd_list && !is_odd_tuple))
            continue;
        add_doubt(
            &parser->doubts, value->name_at,
            "'%s' is taken as %s and joins the generators, but it is unlike the others and may "
            "be data; add %s %s if it is a generator, or else name each generator with %s",
            quote_name(parser, *value).text, is_odd_list ? "an image list" : "a cycle",
            setting_name(SETTING_LIST_MEANING), is_odd_list ? "images" : "cycles",
            setting_name(SETTING_CHOSEN_NAMES));
        return;
    }
}

void doubt_stated_number(Parser *parser, Value group, const Value *values, size_t count) {
    for (const Value *value = values; value < values + count; value++)
        if (value->kind == VALUE_NUMBER && value->count > group.extent - apparent_base(parser) &&
            text_resembles(parser->lexer.text + value->name_at, value->name_length, "n degree "))
            add_doubt(&parser->doubts, value->name_at,
                      "'%s' is not taken as the number of points; add %s %u for that, and name the "
                      "list with %s",
                      quote_name(parser, *value).text, setting_name(SETTING_DEGREE), value->count,
                      setting_name(SETTING_CHOSEN_NAMES));
}

void doubt_defined_twice(Doubts *doubts, size_t at, const char *name, size_t first_line) {
    add_doubt(doubts, at,
              "'%s' is something else on line %zu, and %s takes its last value; give the one that "
              "is meant a name of its own",
              excerpt(name, strlen(name)).text, first_line, setting_name(SETTING_CHOSEN_NAMES));
}

/* A cycle's moves are in the order of its points. */
static bool counts_up(Value tuple) {
    for (size_t i = 1; i < tuple.count; i++)
        if (tuple.moves[i].from < tuple.moves[i - 1].from)
            return false;
    return true;
}

/* The sign of image lists is that every tuple holds every point. In order, one would be the
 * identity; and a cycle with spaces, as no Python tuple has, usually starts at its first point. */
static void doubt_tuples(Parser *parser, Value group) {
    uint32_t base = apparent_base(parser);
    const Value *telling = NULL;
    size_t others = 0, out_of_turn = 0;
    for (const Value *value = group.items; value < group.items + group.count; value++) {
        if (value->spelling != SPELT_AS_TUPLE || value->count + base != group.extent) {
            others += value->count > 0 &&
                      (value->spelling == SPELT_AS_TUPLE || value->spelling == SPELT_AS_CYCLES);
            continue;
        }
        const char *text = parser->lexer.text + value->at;
        bool starts_late = value->moves[0].from != base,
             has_commas = text[strcspn(text, ",)")] == ',';
        out_of_turn += starts_late;
        if (!telling && (starts_late || (has_commas && !counts_up(*value))))
            telling = value;
    }
    const char *setting = setting_name(SETTING_LIST_MEANING);
    if (telling && (others == 0 || out_of_turn > 1))
        add_doubt(&parser->doubts, telling->at,
                  "this tuple is taken as a cycle, but it holds every point, so it could be an "
                  "image list; add %s cycles or %s images",
                  setting, setting);
}

/* Nobody asks for the trivial group by a row such as 1 2 3. */
static void doubt_ascending_rows(Parser *parser, Value group) {
    for (size_t i = 0; i < group.count; i++)
        if (group.items[i].count > 0 || !is_digit(parser->lexer.text[group.items[i].at]))
            return;
    if (group.count > 0 && group.extent > 2 && parser->notation != NOTATION_NAUTY &&
        parser->doubts.count == 0)
        add_doubt(&parser->doubts, group.items[0].at,
                  "this row is taken as an image list, which moves nothing; write cycles as (1 2 "
                  "3)(4 5 6), or add %s images",
                  setting_name(SETTING_LIST_MEANING));
}

void doubt_spelling(Parser *parser, Value group) {
    if (parser->options->lists == LISTS_FROM_FILE) {
        doubt_tuples(parser, group);
        doubt_ascending_rows(parser, group);
    }
    for (size_t i = 0; i < group.count; i++)
        if (group.items[i].is_nested)
            add_doubt(&parser->doubts, group.items[i].at,
                      "this inner list is taken as one generator, the product of its items; remove "
                      "its brackets if each is a generator, or else add %s cycles",
                      setting_name(SETTING_LIST_MEANING));
    const NumberingSigns *signs = &parser->signs;
    const char *setting = setting_name(SETTING_FIRST_POINT);
    if (parser->base == BASE_UNKNOWN && signs->size_cycle_at != NOWHERE &&
        signs->zero_at == NOWHERE && signs->one_based_at == NOWHERE)
        add_doubt(
            &parser->doubts, (size_t)signs->size_cycle_at,
            "points are taken to count from 1, but SymPy, which counts from 0, prints the last "
            "point first and alone like this; add %s 0 or %s 1",
            setting, setting);
}
