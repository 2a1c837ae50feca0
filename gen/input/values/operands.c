/* Names and literals, and the fields, indices and coercions that follow them. */
#include "input/values/grammar.h"
#include "input/values/lists.h"
#include "input/values/product.h"

/* Sage writes cycles in a string. Any other string is a title or the like. */
static Value parse_string(Parser *parser) {
    Lexer outside = parser->lexer;
    Token string = outside.token;
    Value value = inert_value(string);
    parser->lexer = lexer_start(outside.text, string.at + 1, string.at + string.length - 1);
    if (at_cycle(parser)) {
        parser->open_brackets++;
        value = parse_cycles(parser, NULL);
        parser->open_brackets--;
        if (next_kind(parser) != TOKEN_END)
            reject_token(parser, "a cycle or the closing quotation mark");
    } else if (next_kind(parser) == TOKEN_NUMBER || closer_of(next_kind(parser))) {
        value = unknown_value(string,
                              "is a string that does not hold cycles; remove the quotation marks");
    }
    parser->lexer = outside;
    advance(parser);
    return value;
}

/* The parser is on the dot of r.key, which may have been defined after the record r. */
static bool has_dotted_variable(const Parser *parser, Token whole) {
    Token key = lexer_peek(&parser->lexer);
    return find_as(parser, parser->lexer.text + whole.at, key.at + key.length - whole.at) != NULL;
}

/* Takes in the dots of result.generators and of sympy.combinatorics.Permutation. */
static Value parse_name(Parser *parser) {
    Lexer last = parser->lexer;
    Token whole = last.token;
    const Value *variable = find_variable(parser, whole);
    advance(parser);
    /* Maple's GroupTheory:-Group. */
    if (parser->notation == NOTATION_MAPLE && next_kind(parser) == ':' &&
        lexer_peek(&parser->lexer).at == whole.at + whole.length + 1 &&
        lexer_peek(&parser->lexer).kind == '-') {
        advance(parser);
        advance(parser);
        return parse_factor(parser);
    }
    for (int dots = 0; dots < 4 && next_kind(parser) == '.' && on_same_line(parser) &&
                       (!variable || is_opaque(*variable) || has_dotted_variable(parser, whole)) &&
                       lexer_peek(&parser->lexer).kind == TOKEN_NAME;
         dots++) {
        note_mention(parser, variable);
        advance(parser);
        last = parser->lexer;
        whole.length = last.token.at + last.token.length - whole.at;
        variable = find_variable(parser, whole);
        advance(parser);
    }
    if (variable) {
        note_mention(parser, variable);
        return named(*variable, whole);
    }
    int next = next_kind(parser);
    bool opens = next == '(' || next == '[' ||
                 (next == '<' && (is_function(parser, &last) ||
                                  parser->lexer.token.at == whole.at + whole.length));
    if (next == '(' && lexer_at_word(&last, "rec dict ") && at_record(parser))
        return parse_record(parser);
    if (opens && (on_same_line(parser) || is_function(parser, &last)))
        return parse_call(parser, &last, NULL);
    if (lexer_at_word(&last, "true false True False None null "))
        return inert_value(whole);
    return unknown_value(whole, "is not defined; points are whole numbers, a name is defined "
                                "before its use, and a comment starts with '#'");
}

/* OSCAR's @perm (1,2)(3,4), @perm 5 [(1,2), (2,3)] and @permutation_group(5, (1,2)). */
static Value parse_macro(Parser *parser) {
    advance(parser);
    if (!at_word(parser, "perm ")) {
        if (next_kind(parser) != TOKEN_NAME)
            reject_token(parser, "the name of a macro");
        return parse_name(parser);
    }
    advance(parser);
    Lexer ahead = parser->lexer;
    bool is_call = ahead.token.kind == '(';
    if (is_call)
        lexer_advance(&ahead);
    Token size = ahead.token;
    lexer_advance(&ahead);
    if (is_call && ahead.token.kind == ',')
        lexer_advance(&ahead);
    const Value *variable = find_variable(parser, size);
    if ((size.kind != TOKEN_NUMBER && !variable) || !closer_of(ahead.token.kind))
        return parse_factor(parser);
    Value domain = variable ? *variable : number_value(size);
    parser->lexer = ahead;
    Value value = parse_factor(parser);
    if (is_call && !accept_token(parser, ')'))
        reject_token(parser, "')'");
    if (value.kind == VALUE_LIST)
        return list_with_degree(parser, value, domain);
    return with_degree(parser, to_permutation(parser, value), domain);
}

/* Whether a list starts as weights or coordinates do. One decimal point among whole numbers may be
 * a slip for a comma. */
static bool at_decimal_data(Lexer lexer) {
    size_t numbers = 0, with_point = 0, fractions = 0;
    long depth = 0;
    for (int i = 0; i < 16 && (depth += bracket_step(lexer.token.kind)) > 0; i++) {
        Token token = lexer.token;
        if (token.kind == TOKEN_NAME || token.kind == TOKEN_STRING)
            return false;
        numbers += token.kind == TOKEN_NUMBER || token.kind == TOKEN_FRACTION;
        fractions += token.kind == TOKEN_FRACTION;
        with_point +=
            token.kind == TOKEN_FRACTION || memchr(lexer.text + token.at, '.', token.length);
        lexer_advance(&lexer);
    }
    return fractions > 1 || (fractions > 0 && with_point > 1 && 2 * with_point > numbers);
}

static Value parse_primary(Parser *parser) {
    if (next_kind(parser) == '\\' && lexer_peek(&parser->lexer).kind == '[')
        advance(parser);
    Token token = parser->lexer.token;
    if (at_decimal_data(parser->lexer)) {
        skip_balanced(parser);
        return inert_value(token);
    }
    if (at_cycle(parser))
        return parse_cycles(parser, NULL);
    if (token.kind == '{' && at_record(parser))
        return parse_record(parser);
    if (token.kind == '@' && parser->notation == NOTATION_OSCAR)
        return parse_macro(parser);
    if (token.kind == '(' || token.kind == '[' || token.kind == '{')
        return parse_list(parser);
    if (token.kind == '<' && parser->notation == NOTATION_PLAIN)
        return parse_list(parser);
    if (token.kind == TOKEN_STRING)
        return parse_string(parser);
    if (token.kind == TOKEN_NAME)
        return parse_name(parser);
    if (accept_token(parser, TOKEN_NUMBER))
        return number_value(token);
    if (accept_token(parser, TOKEN_FRACTION) || accept_token(parser, TOKEN_FLOAT))
        return token.kind == TOKEN_FLOAT && parser->open_brackets ? not_understood(token)
                                                                  : inert_value(token);
    if (!accept_token(parser, '#'))
        reject_token(parser, "a permutation, such as (1,2,3) or [2,3,1]");
    parse_factor(parser);
    return inert_value(token);
}

static Value parse_member(Parser *parser, Value value) {
    Lexer name = parser->lexer;
    if (!accept_token(parser, TOKEN_NAME) && !accept_token(parser, TOKEN_NUMBER))
        reject_token(parser, "a name after '.'");
    if (next_kind(parser) == '(' && on_same_line(parser))
        return parse_call(parser, &name, &value);
    const Value *field = find_field(parser, value, name.text + name.token.at, name.token.length);
    if (field)
        return *field;
    return value.kind == VALUE_UNKNOWN ? value : not_understood(name.token);
}

static Value parse_index(Parser *parser, Value list) {
    Token open = parser->lexer.token;
    Value index = parse_arguments(parser).list;
    while (index.kind == VALUE_LIST && index.count == 1) /* Mathematica's [[1]] */
        index = index.items[0];
    uint32_t first = is_python(parser->notation) ? 0 : 1;
    if (index.kind != VALUE_NUMBERS || index.count != 1 ||
        index.entries[0].value - first >= list.count)
        return unknown_value(open, "does not pick one item of the list; give a number in range");
    return list_item(list, index.entries[0].value - first);
}

/* Magma's Sym(4)!(1,2), and Sage's S((1,2)). */
static Value coerce(Parser *parser, Value domain, Value value) {
    if (is_opaque(domain) || is_opaque(value))
        return is_opaque(domain) ? domain : value;
    if (value.kind == VALUE_NUMBER && value.count == 1)
        value = product_take(parser, value.at);
    return with_degree(parser, to_permutation(parser, value), domain);
}

static Value parse_application(Parser *parser, Value value) {
    Token open = parser->lexer.token;
    bool is_domain = value.kind == VALUE_SYMMETRIC || value.kind == VALUE_GROUP;
    if (is_domain && open.kind == '(' && !at_cycle(parser))
        return coerce(parser, value, parse_list(parser));
    if (is_list(value) && value.name_length && open.kind == '[' &&
        lexer_peek(&parser->lexer).kind != ']')
        return parse_index(parser, value);
    Lexer inside = lexer_next(parser->lexer);
    Token key = inside.token;
    const Value *field = key.kind == TOKEN_STRING && lexer_peek(&inside).kind == ']'
                             ? find_field(parser, value, inside.text + key.at + 1, key.length - 2)
                             : NULL;
    /* Mathematica's name[], and the group that OSCAR's sub() gives with its embedding. */
    bool is_itself = (key.kind == ']' && value.name_length) ||
                     (value.kind == VALUE_GROUP && parser->notation == NOTATION_OSCAR &&
                      !value.name_length && key.kind == TOKEN_NUMBER && key.value == 1);
    if (open.kind == '[' && (field || is_itself)) {
        skip_balanced(parser);
        return field ? *field : value;
    }
    if (!is_opaque(value) && !value.name_length)
        reject_token(parser, "'*' or ',' before this bracket");
    skip_balanced(parser);
    if (value.kind == VALUE_UNKNOWN && value.likelihood == IS_FUNCTION && value.name_length)
        return unknown_value(
            name_of(value),
            "is a function of this file, which shufgen cannot run; write out its result");
    return is_opaque(value) ? value : not_understood(open);
}

Value parse_operand(Parser *parser) {
    Value value = parse_primary(parser);
    while (on_same_line(parser)) {
        int kind = next_kind(parser);
        if (kind == '.' && value.kind != VALUE_NUMBER && parser->notation != NOTATION_MAPLE &&
            !lexer_peek(&parser->lexer).starts_line) {
            advance(parser);
            value = parse_member(parser, value);
        } else if (accept_token(parser, '!')) {
            value = coerce(parser, value, parse_factor(parser));
        } else if (kind == '(' || kind == '[') {
            value = parse_application(parser, value);
        } else {
            break;
        }
    }
    return value;
}
