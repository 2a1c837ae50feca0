/* The functions that make permutations and groups: one row each, whatever the system. */
#include "input/values/grammar.h"

#include "base/memory.h"
#include "input/values/lists.h"
#include "input/values/product.h"

typedef struct {
    Token name;
    ArgumentList arguments;
    Value list;
} FunctionCall;

typedef struct {
    const char *names;
    size_t least, most; /* arguments */
    Value (*evaluate)(Parser *, const FunctionCall *);
    bool makes_group;
    Notation only_in; /* NOTATION_PLAIN for any */
} KnownFunction;

static Value argument(const FunctionCall *call, size_t index) {
    return list_item(call->list, index);
}

static Value in_domain(Parser *parser, const FunctionCall *call, Value value) {
    return call->arguments.has_domain ? with_degree(parser, value, call->arguments.domain) : value;
}

/* In GAP, a list among generators is a matrix. */
static bool is_matrix(const Parser *parser, Value value) {
    if (value.kind == VALUE_UNKNOWN)
        return value.likelihood == IS_MATRIX;
    return parser->notation == NOTATION_GAP && parser->options->lists == LISTS_FROM_FILE &&
           (value.kind == VALUE_NUMBERS ||
            (value.kind == VALUE_LIST && value.count && is_list(value.items[0])));
}

static Value group_of(Parser *parser, const FunctionCall *call, size_t first, size_t count) {
    if (call->list.kind == VALUE_NUMBERS && count > 0)
        reject_value(parser, argument(call, 0), "a permutation or a list of them");
    const Value *items = count ? call->list.items + first : NULL;
    for (size_t i = 0; i < count; i++) {
        if (!is_matrix(parser, items[i]))
            continue;
        Value matrix = items[i];
        if (matrix.kind != VALUE_UNKNOWN)
            matrix = failed_value(
                parser, matrix.at,
                "in GAP a list is not a permutation, and matrices are not supported; use "
                "PermList(...) for an image list, or IsomorphismPermGroup for a matrix group");
        matrix.likelihood = IS_MATRIX;
        return matrix;
    }
    return in_domain(parser, call, to_group(parser, items, count, call->name.at));
}

static Value make_group(Parser *parser, const FunctionCall *call) {
    bool has_identity = parser->notation == NOTATION_GAP && call->list.count == 2 &&
                        argument(call, 0).kind == VALUE_LIST &&
                        argument(call, 1).kind == VALUE_PERMUTATION;
    return group_of(parser, call, 0, has_identity ? 1 : call->list.count);
}

static Value make_subgroup(Parser *parser, const FunctionCall *call) {
    Value group = group_of(parser, call, 1, call->list.count - 1), parent = argument(call, 0);
    return parent.kind == VALUE_UNKNOWN || is_opaque(group) ? group
                                                            : with_degree(parser, group, parent);
}

static Value make_symmetric(Parser *parser, const FunctionCall *call) {
    (void)parser;
    if (call->list.kind != VALUE_NUMBERS)
        return unknown_value(call->name, "needs a number here");
    return (Value){VALUE_SYMMETRIC, call->name.at, .count = call->list.entries[0].value};
}

void mark_raw_data(Parser *parser, Value data) {
    bool is_data = data.kind != VALUE_PERMUTATION ||
                   (data.spelling == SPELT_AS_TUPLE && parser->notation == NOTATION_SYMPY);
    Value *variable = find_variable(parser, name_of(data));
    if (is_loose(data) && is_data && data.name_length && variable)
        variable->is_raw_data = true;
}

static Value raw_data(Parser *parser, const FunctionCall *call) {
    Value data = argument(call, 0);
    mark_raw_data(parser, data);
    data.name_length = 0;
    return data;
}

/* OSCAR's perm() has the degree first, and the others have it last. */
static Value from_images(Parser *parser, const FunctionCall *call) {
    size_t place = parser->notation == NOTATION_OSCAR && call->list.count == 2;
    mark_raw_data(parser, argument(call, place));
    Value value = to_permutation(parser, named(argument(call, place), (Token){0}));
    if (call->list.count == 2)
        value = with_degree(parser, value, argument(call, 1 - place));
    return in_domain(parser, call, value);
}

static Value from_cycles(Parser *parser, const FunctionCall *call) {
    return cycles_to_permutation(parser, raw_data(parser, call));
}

static Value from_cycle(Parser *parser, const FunctionCall *call) {
    return cycle_to_permutation(parser, raw_data(parser, call));
}

/* SymPy takes a tuple as images. One that is written in the call may be a slip for a cycle. */
static Value from_sympy_tuple(Parser *parser, Value tuple, const FunctionCall *call) {
    if (parser->options->lists == LISTS_ARE_CYCLES)
        return tuple;
    if (tuple.spelling != SPELT_AS_TUPLE || tuple.count != tuple.extent ||
        (!argument(call, 0).name_length && tuple.at > call->name.at))
        reject(parser, tuple.at,
               "SymPy reads a tuple as an image list, not as a cycle; write Permutation([...]) for "
               "the one or Permutation(0, 1, 2) for the other, or add %s images or %s cycles",
               setting_name(SETTING_LIST_MEANING), setting_name(SETTING_LIST_MEANING));
    return tuple_as_images(parser, tuple);
}

/* Permutation(0, 1)(2, 3), Permutation([[0, 1], [2, 3]]) and Permutation([1, 0, 3, 2]). */
static Value make_python_permutation(Parser *parser, const FunctionCall *call) {
    Value value, data = call->list.count == 1 ? raw_data(parser, call) : call->list;
    if (call->list.count != 1 || data.kind == VALUE_NUMBER)
        value = cycle_to_permutation(parser, call->list);
    else if (data.kind == VALUE_LIST)
        value = cycles_to_permutation(parser, data);
    else if (parser->notation == NOTATION_SYMPY && data.kind == VALUE_PERMUTATION &&
             data.spelling != SPELT_AS_IMAGES && parser->lexer.text[data.at] == '(')
        value = from_sympy_tuple(parser, data, call);
    else
        value = to_permutation(parser, data);
    /* SymPy never shrinks a permutation to its stated size. */
    if (call->arguments.has_domain && call->arguments.domain.count >= value.extent)
        value = in_domain(parser, call, value);
    /* A tuple stays in doubt if it may be Sage's cycle or SymPy's image list. */
    if (value.spelling != SPELT_AS_TUPLE || parser->notation != NOTATION_SAGE_OR_SYMPY) {
        value.at = call->name.at;
        value.spelling = SPELT_OTHERWISE;
    }
    return at_cycle(parser) && on_same_line(parser) ? parse_cycles(parser, &value) : value;
}

static Value make_inverse(Parser *parser, const FunctionCall *call) {
    return inverse_of(parser, to_permutation(parser, argument(call, 0)));
}

static Value make_commutator(Parser *parser, const FunctionCall *call) {
    Value first = to_permutation(parser, argument(call, 0));
    return commutator_of(parser, first, to_permutation(parser, argument(call, 1)));
}

static Value make_power(Parser *parser, const FunctionCall *call) {
    if (argument(call, 1).kind != VALUE_NUMBER)
        reject_value(parser, argument(call, 1), "a whole number");
    return power_of(parser, to_permutation(parser, argument(call, 0)), argument(call, 1));
}

static Value make_product(Parser *parser, const FunctionCall *call) {
    Value product = product_take(parser, call->name.at);
    for (size_t i = 0; i < call->list.count; i++)
        product = product_of(parser, product, to_permutation(parser, argument(call, i)), false);
    return product;
}

static Value make_identity(Parser *parser, const FunctionCall *call) {
    return product_take(parser, call->name.at);
}

/* OSCAR's cperm() multiplies cycles, which need not be disjoint. A degree can come first. */
static Value from_cycles_in_domain(Parser *parser, const FunctionCall *call) {
    bool has_domain = call->list.count > 0 && !is_list(argument(call, 0));
    size_t first = has_domain;
    Value cycles = call->list;
    if (cycles.count == first + 1 && argument(call, first).kind == VALUE_LIST) {
        cycles = argument(call, first);
        first = 0;
    }
    Value value = product_take(parser, call->name.at);
    for (size_t i = first; i < cycles.count; i++) {
        mark_raw_data(parser, list_item(cycles, i));
        value =
            product_of(parser, value, cycle_to_permutation(parser, list_item(cycles, i)), false);
    }
    mark_raw_data(parser, cycles);
    return has_domain ? with_degree(parser, value, argument(call, 0)) : value;
}

static Value make_list(Parser *parser, const FunctionCall *call) {
    Value data = raw_data(parser, call);
    if (data.kind == VALUE_RECORD && parser->lexer.text[call->name.at] == 'v')
        data.kind = VALUE_LIST;
    return is_list(data) || data.kind == VALUE_INERT ? data : not_understood(call->name);
}

static const KnownFunction functions[] = {
    {"Group GroupWithGenerators GroupByGenerators PermutationGroup ", 0, SIZE_MAX, make_group, true,
     NOTATION_PLAIN},
    {"sub ", 0, SIZE_MAX, make_group, true, NOTATION_MAGMA},
    {"Subgroup SubgroupNC subgroup ", 2, 2, make_subgroup, true, NOTATION_PLAIN},
    {"sub permutation_group ", 1, SIZE_MAX, make_subgroup, true, NOTATION_OSCAR},
    {"permgroup ", 2, 2, make_subgroup, true, NOTATION_MAPLE},
    {"Sym SymmetricGroup symmetric_group ", 1, 1, make_symmetric, false, NOTATION_PLAIN},
    {"PermList PermutationCycles PermutationGroupElement ", 1, 2, from_images, false,
     NOTATION_PLAIN},
    {"Perm ", 1, 1, from_images, false, NOTATION_MAPLE},
    {"perm Perm ", 1, 2, from_images, false, NOTATION_OSCAR},
    {"cperm ", 0, SIZE_MAX, from_cycles_in_domain, false, NOTATION_OSCAR},
    {"Cycles ", 1, 1, from_cycles, false, NOTATION_PLAIN},
    {"CycleFromList ", 1, 1, from_cycle, false, NOTATION_PLAIN},
    {"Permutation Cycle ", 0, SIZE_MAX, make_python_permutation, false, NOTATION_PLAIN},
    {"Inverse InversePermutation PermInverse inverse ", 1, 1, make_inverse, false, NOTATION_PLAIN},
    {"inv ", 1, 1, make_inverse, false, NOTATION_OSCAR},
    {"Comm ", 2, 2, make_commutator, false, NOTATION_PLAIN},
    {"comm ", 2, 2, make_commutator, false, NOTATION_OSCAR},
    {"PermutationPower PermPower ", 2, 2, make_power, false, NOTATION_PLAIN},
    {"PermutationProduct PermProduct ", 0, SIZE_MAX, make_product, false, NOTATION_PLAIN},
    {"Id Identity One identity ", 1, 1, make_identity, false, NOTATION_PLAIN},
    {"list tuple array values ", 1, 1, make_list, false, NOTATION_PLAIN},
};

static const KnownFunction *find_function(const Parser *parser, const Lexer *name) {
    /* GAP's Permutation() is the action of an element on a set. */
    if (name->token.kind != TOKEN_NAME ||
        (parser->notation == NOTATION_GAP && lexer_at_word(name, "Permutation Cycle ")))
        return NULL;
    for (const KnownFunction *row = functions; row < functions + COUNT_OF(functions); row++)
        if ((row->only_in == NOTATION_PLAIN || row->only_in == parser->notation) &&
            lexer_at_word(name, row->names))
            return row;
    return NULL;
}

bool is_function(const Parser *parser, const Lexer *name) {
    return find_function(parser, name) != NULL;
}

bool is_group_function(const Parser *parser, const Lexer *name) {
    const KnownFunction *function = find_function(parser, name);
    return function && function->makes_group;
}

bool at_group_call(const Parser *parser, const Lexer *name) {
    return is_group_function(parser, name) && closer_of(lexer_peek(name).kind);
}

Value apply_function(Parser *parser, const Lexer *name, ArgumentList arguments) {
    const KnownFunction *function = find_function(parser, name);
    FunctionCall call = {name->token, arguments, arguments.list};
    for (size_t i = 0; !function->makes_group && i < call.list.count; i++)
        if (argument(&call, i).kind == VALUE_UNKNOWN)
            return argument(&call, i);
    if (call.list.count < function->least || call.list.count > function->most)
        reject(parser, call.name.at, "'%s' takes %zu argument%s here, not %u",
               quote(parser, call.name).text, function->least, function->least == 1 ? "" : "s",
               call.list.count);
    return function->evaluate(parser, &call);
}
