/* Products, quotients, powers and conjugates. */
#include "input/values/grammar.h"
#include "input/values/product.h"

/* Arithmetic on anything but permutations is not followed. */
static bool is_factor(Value value) {
    return value.kind == VALUE_PERMUTATION || value.kind == VALUE_NUMBERS;
}

static Value not_a_factor(Value value, Token sign) {
    return value.kind == VALUE_UNKNOWN
               ? value
               : unknown_value(sign, "works only on permutations here; write out its result");
}

static Value raise_to(Parser *parser, Value value, Token sign, Value exponent) {
    if (!is_factor(value))
        return not_a_factor(value, sign);
    if (exponent.kind != VALUE_NUMBER && !is_factor(exponent))
        return not_a_factor(exponent, sign);
    value = to_permutation(parser, value);
    if (exponent.kind == VALUE_NUMBER)
        return power_of(parser, value, exponent);
    return conjugate_of(parser, value, to_permutation(parser, exponent));
}

/* In an exponent, (2) and {2} are numbers. */
static Value parse_exponent(Parser *parser) {
    Lexer ahead = parser->lexer;
    int closer = closer_of(ahead.token.kind);
    lexer_advance(&ahead);
    if (ahead.token.kind == '-')
        lexer_advance(&ahead);
    bool bracketed = closer && closer_of(ahead.token.kind) == 0 && ahead.token.kind != closer &&
                     lexer_peek(&ahead).kind == closer;
    if (bracketed)
        advance(parser);
    bool negative = accept_token(parser, '-');
    Token token = parser->lexer.token;
    Value exponent =
        accept_token(parser, TOKEN_NUMBER) ? number_value(token) : parse_operand(parser);
    if (negative && exponent.kind != VALUE_NUMBER)
        exponent = not_a_factor(exponent, token);
    exponent.negative ^= negative && exponent.kind == VALUE_NUMBER;
    if (bracketed)
        advance(parser);
    return exponent;
}

/* In Python, '^' binds more loosely than '*'. */
static bool at_power(const Parser *parser) {
    return next_kind(parser) == TOKEN_POWER ||
           (next_kind(parser) == '^' && parser->notation != NOTATION_SYMPY);
}

static Value parse_power(Parser *parser) {
    Value value = parse_operand(parser);
    Token sign = parser->lexer.token;
    if (!at_power(parser))
        return value;
    advance(parser);
    value = raise_to(parser, value, sign, parse_exponent(parser));
    if (at_power(parser))
        reject(parser, parser->lexer.token.at,
               "a power of a power is ambiguous; add brackets, as in (a^b)^c");
    return value;
}

Value parse_factor(Parser *parser) {
    Token sign = parser->lexer.token;
    if (++parser->depth > MOST_NESTING)
        reject(parser, sign.at, "this is nested more than %d deep; name some of the inner parts",
               MOST_NESTING);
    bool has_sign = accept_token(parser, '~') || accept_token(parser, '-');
    Value value = has_sign ? parse_factor(parser) : parse_power(parser);
    if (sign.kind == '-' && is_scalar(value))
        value.negative = !value.negative;
    else if (sign.kind == '-')
        value = not_understood(sign);
    else if (sign.kind == '~')
        value = is_factor(value) ? inverse_of(parser, to_permutation(parser, value))
                                 : not_a_factor(value, sign);
    parser->depth--;
    return value;
}

/* Multiplies the factors above `floor`, and takes them off the stack. */
static Value pop_product(Parser *parser, size_t floor) {
    const Value *factors = parser->stack.items;
    for (size_t i = floor; i < parser->stack.count; i++)
        product_times(parser, factors[i], factors[i].negative);
    parser->stack.count = floor;
    return product_take(parser, factors[floor].at);
}

static Value parse_product(Parser *parser) {
    enum { FACTORS_AT_ONCE = 256 };
    size_t floor = parser->stack.count;
    Value factor = parse_factor(parser), failed = {.kind = VALUE_INERT};
    Token sign = parser->lexer.token;
    int times = parser->notation == NOTATION_MAPLE && sign.kind == '.' ? '.' : '*';
    if (sign.kind != times && sign.kind != '/')
        return factor;
    for (bool divides = false;; factor = parse_factor(parser)) {
        if (is_factor(factor)) {
            factor = to_permutation(parser, factor);
            factor.negative = divides;
            values_push(parser, &parser->stack, factor);
        } else if (failed.kind == VALUE_INERT) {
            failed = not_a_factor(factor, sign);
        }
        if (parser->stack.count - floor == FACTORS_AT_ONCE)
            values_push(parser, &parser->stack, pop_product(parser, floor));
        sign = parser->lexer.token;
        divides = sign.kind == '/';
        if (!accept_token(parser, times) && !accept_token(parser, '/'))
            break;
    }
    if (failed.kind == VALUE_INERT)
        return pop_product(parser, floor);
    parser->stack.count = floor;
    return failed;
}

Value parse_expression(Parser *parser) {
    Value value = parse_product(parser);
    for (Token sign = parser->lexer.token; accept_token(parser, '^'); sign = parser->lexer.token)
        value = raise_to(parser, value, sign, parse_product(parser));
    return value;
}
