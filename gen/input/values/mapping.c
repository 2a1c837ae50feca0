/* One expression for each item of a known list: [f(x) for x in list], List(list, f), map(f, list).
 * Any other form is unknown. */
#include "input/values/grammar.h"

/* Either an expression in a variable, or, with no variable, the name of a function. */
typedef struct {
    Token variable;
    Lexer body;
    Value list;
} Mapper;

typedef struct {
    Lexer start; /* of the body, or on the name of the function that maps */
    Token open;
} MappingSite;

static Value map_item(Parser *parser, const Mapper *mapper, Value item) {
    if (mapper->variable.kind != TOKEN_NAME) {
        values_push(parser, &parser->stack, item);
        Value list = pop_list(parser, parser->stack.count - 1, mapper->body.token);
        return apply_function(parser, &mapper->body, (ArgumentList){.list = list});
    }
    define_variable(parser, named(item, mapper->variable));
    parser->lexer = mapper->body;
    Value value = parse_expression(parser);
    spend(parser, 16 * (size_t)(parser->lexer.token.at - mapper->body.token.at));
    /* Each result keeps the key of its item, if that has one. */
    return named(value, item.is_label ? name_of(item) : (Token){0});
}

static Value map_items(Parser *parser, const void *context) {
    const Mapper *mapper = context;
    size_t floor = parser->stack.count;
    for (size_t i = 0; i < mapper->list.count; i++) {
        Value value = map_item(parser, mapper, list_item(mapper->list, i));
        if (value.kind == VALUE_UNKNOWN || value.kind == VALUE_GROUP)
            reject_value(parser, value, "a permutation");
        values_push(parser, &parser->stack, value);
    }
    return pop_list(parser, floor, mapper->body.token);
}

/* The variable gets its own value back afterwards. */
static Value map_list(Parser *parser, Mapper mapper, Value list) {
    Token name = mapper.variable;
    const Value *outer = find_variable(parser, name);
    Value saved = outer ? *outer : named(not_understood(name), name);
    Value result = attempt(parser, map_items, &(Mapper){name, mapper.body, list});
    if (name.kind)
        define_variable(parser, named(saved, name))->is_raw_data = saved.is_raw_data;
    if (result.kind == VALUE_LIST && result.count && result.items[0].kind == VALUE_PERMUTATION &&
        (list.kind == VALUE_NUMBERS || list.items[0].kind != VALUE_PERMUTATION ||
         list.items[0].spelling == SPELT_AS_TUPLE))
        mark_raw_data(parser, list);
    return result;
}

static _Noreturn void reject_program(Parser *parser, Token token) {
    reject_value(parser, unrun_code(token), "a list");
}

static Value evaluate_comprehension(Parser *parser, const void *context) {
    const MappingSite *site = context;
    Token keyword = parser->lexer.token;
    advance(parser);
    Mapper mapper = {parser->lexer.token, .body = site->start};
    if (!accept_token(parser, TOKEN_NAME) || !at_word(parser, "in "))
        reject_program(parser, keyword);
    advance(parser);
    Value list = parse_expression(parser);
    if (!is_list(list) || next_kind(parser) != closer_of(site->open.kind))
        reject_program(parser, keyword);
    return map_list(parser, mapper, list);
}

Value parse_comprehension(Parser *parser, Lexer body, Token open) {
    Lexer here = parser->lexer;
    Value value = attempt(parser, evaluate_comprehension, &(MappingSite){body, open});
    parser->lexer = here;
    skip_to_closer(parser, open);
    return value;
}

/* Reads "f", or GAP's "x -> expression", up to a ',' or the closing bracket. */
static Mapper parse_mapper(Parser *parser, Token caller) {
    Mapper mapper = {.body = parser->lexer};
    if (!accept_token(parser, TOKEN_NAME))
        reject_program(parser, caller);
    if (accept_token(parser, '-') && accept_token(parser, '>')) {
        mapper = (Mapper){mapper.body.token, .body = parser->lexer};
        parse_expression(parser);
    } else if (!is_function(parser, &mapper.body)) {
        reject_program(parser, caller);
    }
    return mapper;
}

static Value evaluate_mapping(Parser *parser, const void *context) {
    const MappingSite *site = context;
    Token caller = site->start.token;
    bool list_is_first = lexer_at_word(&site->start, "List ");
    Value list = inert_value(caller);
    parser->open_brackets++;
    advance(parser);
    if (list_is_first) {
        list = parse_expression(parser);
        if (!accept_token(parser, ','))
            reject_program(parser, caller);
    }
    Mapper mapper = parse_mapper(parser, caller);
    if (!list_is_first && accept_token(parser, ','))
        list = parse_expression(parser);
    if (!is_list(list) || next_kind(parser) != ')')
        reject_program(parser, caller);
    Value result = map_list(parser, mapper, list);
    parser->open_brackets--;
    return result;
}

Value parse_mapping(Parser *parser, const Lexer *name) {
    Lexer here = parser->lexer;
    Value value = attempt(parser, evaluate_mapping, &(MappingSite){*name, here.token});
    parser->lexer = here;
    skip_balanced(parser);
    return value;
}
