/* The choice of generators in a file that makes no group. */
#include "input/values/selection.h"

#include <string.h>

static _Noreturn void reject_pair(Parser *parser, Value list, Value other) {
    const char *text = parser->lexer.text;
    if (list.name_length && !list.is_label && list.name_length == other.name_length &&
        memcmp(text + list.name_at, text + other.name_at, list.name_length) == 0)
        reject(parser, other.name_at,
               "this name is defined twice; keep only the list to draw from");
    if (list.name_length || other.name_length)
        reject(parser, other.name_length ? other.name_at : other.at,
               "it is not clear how this goes with the list on line %zu; put all the generators in "
               "one list, or pick them by name with %s",
               line_of(parser, list.name_length ? list.name_at : list.at),
               setting_name(SETTING_CHOSEN_NAMES));
    reject(parser, other.at,
           "it is not clear how this goes with the list on line %zu; put all the generators in one "
           "list, or add %s cycles if each list holds the cycles of one generator",
           line_of(parser, list.at), setting_name(SETTING_LIST_MEANING));
}

/* The list whose name says that it holds the generators, or NULL. */
static const Value *titled_list(Parser *parser, const Candidates *all) {
    const Value *best = NULL, *tie = NULL;
    int best_rank = 0;
    for (size_t i = 0; i < all->count; i++) {
        const Value *value = &all->items[i];
        int rank = value->kind == VALUE_LIST || value->kind == VALUE_UNKNOWN
                       ? title_rank(parser, *value)
                       : 0;
        bool holds_some = all->roles[i] == ROLE_PERMUTATIONS || all->roles[i] == ROLE_ROWS;
        bool holds_none =
            value->kind == VALUE_LIST && (!value->count || value->items[0].kind == VALUE_INERT);
        if (rank == 0 || holds_none || (rank == 1 && !holds_some))
            continue;
        tie = rank == best_rank ? value : rank > best_rank ? NULL : tie;
        best = rank > best_rank ? value : best;
        best_rank = rank > best_rank ? rank : best_rank;
    }
    if (tie)
        reject_pair(parser, *best, *tie);
    return best;
}

static const Value *only_one(Parser *parser, const Candidates *all, ListRole role) {
    const Value *first = NULL;
    for (size_t i = 0; i < all->count; i++) {
        if (all->roles[i] == role && first)
            reject_pair(parser, *first, all->items[i]);
        if (all->roles[i] == role)
            first = &all->items[i];
    }
    return first;
}

/* The list that holds the generators, or NULL if each stands by itself. */
static const Value *find_list(Parser *parser, const Candidates *all) {
    const size_t *tally = all->tally;
    if (all->count == 1 && all->items[0].kind == VALUE_LIST && all->items[0].count == 0)
        return all->items;
    if (tally[ROLE_PERMUTATIONS] > 1 && parser->options->lists == LISTS_ARE_CYCLES)
        return NULL;
    if (tally[ROLE_PERMUTATIONS] > 0)
        return only_one(parser, all, ROLE_PERMUTATIONS);
    /* Beside lists of cycles, or others like it, a list of one row is a cycle. */
    bool is_one_row = !tally[ROLE_ROWS] && !tally[ROLE_CYCLES] && tally[ROLE_ONE_ROW] == 1;
    bool is_beside_permutations = tally[ROLE_PERMUTATION] >= 2;
    if (is_beside_permutations && tally[ROLE_ROWS] > 1)
        return NULL;
    const Value *rows = only_one(parser, all, is_one_row ? ROLE_ONE_ROW : ROLE_ROWS);
    return rows && (rows->is_derived || !rows->name_length || !is_beside_permutations) ? rows
                                                                                       : NULL;
}

static Value with_stated_degree(Parser *parser, Value group, Value source) {
    if (!source.degree_at)
        return group;
    Token degree = lexer_start(parser->lexer.text, source.degree_at, parser->lexer.end).token;
    return degree.kind == TOKEN_NUMBER ? with_degree(parser, group, number_value(degree)) : group;
}

static Value group_of_list(Parser *parser, Value list) {
    if (list.kind == VALUE_UNKNOWN)
        reject_value(parser, list, "a list");
    ListRole role = role_of(parser, list);
    const char *setting = setting_name(SETTING_LIST_MEANING);
    bool is_plural =
        title_rank(parser, list) > 0 || text_resembles(parser->lexer.text + list.name_at,
                                                       list.name_length, "*perms *permutations ");
    if (role == ROLE_ONE_ROW && !is_plural)
        add_doubt(&parser->doubts, list.at,
                  "this is taken as a list of one image list, but it could be one cycle; "
                  "add %s images or %s cycles",
                  setting, setting);
    if (role == ROLE_CYCLES && parser->options->lists == LISTS_FROM_FILE)
        reject(parser, list.at,
               "these lists are not image lists; add %s cycles if each is a cycle and a generator, "
               "or put brackets around the cycles of each generator",
               setting);
    return with_stated_degree(parser, bare_group(parser, list), list);
}

/* Beside a list, a permutation must be one of its ingredients, or at least have a name. */
static void check_beside_list(Parser *parser, const Candidates *all, const Value *list) {
    bool is_titled = title_rank(parser, *list) > 0;
    const Value *variable = find_variable(parser, name_of(*list));
    if (list->name_length && !list->is_label && variable && variable->name_at != list->name_at)
        reject_pair(parser, *list, *variable);
    for (size_t i = 0; i < all->count; i++) {
        const Value *value = &all->items[i];
        bool is_permutation = all->roles[i] == ROLE_PERMUTATION ||
                              (all->roles[i] == ROLE_IMAGES && !is_ascending_run(*value));
        bool is_question = value->is_derived && value > list;
        if (value == list || is_question)
            continue;
        if (!value->name_length || (is_permutation && !is_titled && !list->is_derived))
            reject_pair(parser, *list, *value);
    }
    if (!is_titled && list->kind == VALUE_LIST)
        doubt_left_out(parser, *list, all->items, all->count);
}

static bool may_hold_generators(Value code) {
    return code.likelihood == MAY_BE_PERMUTATIONS || code.likelihood == MAY_BE_GROUP ||
           code.is_redefinition;
}

/* With no list, every permutation counts, so nothing that may be one can be passed over. */
static void check_all_known(Parser *parser, Value value) {
    if (value.kind == VALUE_NUMBER && value.name_length)
        reject(parser, value.name_at,
               "'%s' is a number, not a permutation; to state the number of points, use %s",
               quote_name(parser, value).text, setting_name(SETTING_DEGREE));
    if (is_scalar(value) ||
        (value.kind == VALUE_SYMMETRIC && !parser->findings.symmetric_is_used) ||
        (value.kind == VALUE_UNKNOWN && may_hold_generators(value)))
        reject_value(parser, value, "a permutation");
}

/* Beside a list, code matters if it may have made the generators, or something else of the list. */
static void check_code_beside(Parser *parser, Value list, Value code) {
    if (!may_hold_generators(code))
        return;
    bool may_be_meant = code.uses_permutations || code.has_failed || !code.name_length;
    if (code.likelihood == MAY_BE_GROUP && code.uses_permutations && !code.is_redefinition)
        doubt_rival_group(parser, list, code);
    else if (code.is_redefinition || title_rank(parser, code) ||
             (may_be_meant && !title_rank(parser, list)))
        reject_value(parser, code, "a permutation");
}

static void check_unknowns(Parser *parser, const Value *values, size_t count, const Value *list) {
    for (const Value *value = values; value < values + count; value++) {
        if (value->kind == VALUE_UNKNOWN && value->likelihood == IS_MATRIX &&
            value->uses_permutations)
            reject_value(parser, *value, "a permutation");
        if (!list)
            check_all_known(parser, *value);
        else if (value->kind == VALUE_UNKNOWN)
            check_code_beside(parser, *list, *value);
    }
}

/* A row of another length has lost an entry, or is a heading, or was wrapped. */
static void check_rows(Parser *parser, const Candidates *all) {
    const Value *first = NULL;
    for (const Value *row = all->items; row < all->items + all->count; row++) {
        if (row->is_row && first && row->count != first->count) {
            bool first_is_wrong = is_image_list(parser, *row) &&
                                  (first->count < row->count || !is_image_list(parser, *first));
            const Value *wrong = first_is_wrong ? first : row,
                        *right = first_is_wrong ? row : first;
            reject(parser, wrong->at,
                   "this row has %u number%s, but the one on line %zu has %u; put one whole image "
                   "list on each line, or put each in brackets",
                   wrong->count, wrong->count == 1 ? "" : "s", line_of(parser, right->at),
                   right->count);
        }
        if (row->is_row && !first)
            first = row;
    }
}

static bool has_length_of_images(Parser *parser, const Candidates *all, Value numbers) {
    spend(parser, all->count);
    for (size_t i = 0; i < all->count; i++)
        if (all->roles[i] == ROLE_IMAGES && all->items[i].count == numbers.count)
            return true;
    return false;
}

/* Whether a named list is something other than one of the permutations around it. */
static bool is_passed_over(Parser *parser, const Candidates *all, size_t index) {
    Value value = all->items[index];
    ListRole role = all->roles[index];
    size_t plain = all->tally[ROLE_PERMUTATION] + all->tally[ROLE_IMAGES];
    bool is_open = parser->options->lists == LISTS_FROM_FILE;
    if (!value.name_length || value.is_row || value.kind == VALUE_UNKNOWN ||
        role == ROLE_PERMUTATION || role == ROLE_IMAGES || role == ROLE_PERMUTATIONS)
        return false;
    if (role == ROLE_TABLE) {
        bool may_be_faulty_cycles =
            value.kind == VALUE_LIST && value.count && is_list(value.items[0]);
        return plain > 0 || (!may_be_faulty_cycles && all->tally[ROLE_TABLE] < all->count);
    }
    if (plain == 0 || (role == ROLE_CYCLES && !is_open) ||
        (role == ROLE_NUMBERS && has_length_of_images(parser, all, value)))
        return false;
    bool is_table = parser->notation != NOTATION_PLAIN && all->tally[ROLE_PERMUTATION] > 0;
    if (!is_table || role == ROLE_ROWS)
        add_doubt(
            &parser->doubts, value.name_at,
            "'%s' is taken as data, and is not among the generators; name each generator with %s",
            quote_name(parser, value).text, setting_name(SETTING_CHOSEN_NAMES));
    return true;
}

static Value group_of_each(Parser *parser, const Candidates *all) {
    size_t count = 0;
    Value *items = keep(parser, all->count, sizeof *items);
    if (parser->options->lists != LISTS_ARE_CYCLES)
        check_rows(parser, all);
    for (size_t i = 0; i < all->count; i++) {
        Value value = all->items[i];
        if (value.is_redefinition)
            reject(parser, value.name_at,
                   "this name is defined twice; give each generator a name of its own");
        if (!is_passed_over(parser, all, i))
            items[count++] = value;
    }
    if (count == 1 && role_of(parser, items[0]) == ROLE_TABLE && items[0].kind == VALUE_LIST &&
        items[0].count && items[0].items[0].kind != VALUE_NUMBER)
        return bare_group(parser, items[0]); /* which names the faulty item */
    doubt_odd_one_out(parser, items, count);
    Value last = count ? items[count - 1] : all->items[0];
    Value list = {VALUE_LIST, last.at, .count = (uint32_t)count, .items = items};
    return with_stated_degree(parser, bare_group(parser, list), last);
}

static _Noreturn void reject_emptiness(Parser *parser, const Value *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (values[i].kind == VALUE_UNKNOWN)
            reject_value(parser, values[i], "a permutation");
    reject(parser, 0, "there are no generators in this file; write one a line, as in (1,2,3)(4,5)");
}

Value choose_loose(Parser *parser, const Value *values, size_t count) {
    Candidates all = find_candidates(parser, values, count);
    const Value *list = titled_list(parser, &all);
    if (!list)
        list = find_list(parser, &all);
    check_unknowns(parser, values, count, list);
    if (all.count == 0 && parser->notation == NOTATION_NAUTY)
        return to_group(parser, NULL, 0, 0);
    if (all.count == 0)
        reject_emptiness(parser, values, count);
    long elsewhere = parser->findings.other_permutations_at;
    if (elsewhere != NOWHERE && !(list && title_rank(parser, *list)) &&
        !parser->options->names.count)
        add_doubt(&parser->doubts, (size_t)elsewhere,
                  "this holds permutations too, which may be another set; put those that are meant "
                  "in one list called gens, or name each with %s",
                  setting_name(SETTING_CHOSEN_NAMES));
    if (!list)
        return group_of_each(parser, &all);
    check_beside_list(parser, &all, list);
    Value group = group_of_list(parser, *list);
    doubt_stated_number(parser, group, values, count);
    return group;
}

Value generators_of(Parser *parser, Value value) {
    ListRole role = role_of(parser, value);
    if (value.kind == VALUE_GROUP)
        return value;
    if (value.kind == VALUE_RECORD && role != ROLE_PERMUTATION) {
        value.name_length = 0;
        value.is_redefinition = false;
        return choose_loose(parser, &value, 1);
    }
    if (value.kind == VALUE_LIST && (role != ROLE_CYCLES || title_rank(parser, value)))
        return group_of_list(parser, value);
    Value permutation = bare_permutation(parser, value);
    return to_group(parser, &permutation, 1, value.at);
}
