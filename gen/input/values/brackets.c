/* Lists, and the arguments of a call. */
#include "input/values/grammar.h"
#include "input/values/product.h"

#include <string.h>

/* Sage's domain=[1,...,n] states a degree. */
static Value domain_degree(Parser *parser, Value domain) {
    spend(parser, domain.kind == VALUE_NUMBERS ? domain.count : 0);
    for (size_t i = 0; domain.kind == VALUE_NUMBERS && i < domain.count; i++)
        if (domain.entries[i].value != i + 1)
            reject(parser, domain.entries[i].at, "a domain must be 1, 2, 3 and so on, in order");
    if (domain.kind == VALUE_NUMBERS)
        domain.kind = VALUE_NUMBER;
    return domain;
}

/* Julia's 1:4. */
static Value parse_range(Parser *parser, Value first) {
    advance(parser);
    Value last = parse_expression(parser);
    if (last.kind != VALUE_NUMBER || last.negative || first.negative || last.count < first.count ||
        last.count > MOST_POINTS)
        return not_understood((Token){.at = first.at, .length = first.length});
    uint32_t count = last.count - first.count + 1;
    Numeral *entries = keep(parser, count, sizeof *entries);
    for (uint32_t i = 0; i < count; i++)
        entries[i] = (Numeral){first.count + i, first.at};
    return (Value){VALUE_NUMBERS, first.at, .count = count, .entries = entries};
}

static void parse_argument(Parser *parser, ArgumentList *arguments) {
    Lexer keyword = parser->lexer;
    bool has_keyword = next_kind(parser) == TOKEN_NAME && lexer_peek(&keyword).kind == '=';
    if (has_keyword) {
        advance(parser);
        advance(parser);
    }
    accept_token(parser, '*');
    Value value = parse_expression(parser);
    if (value.kind == VALUE_NUMBER && parser->notation == NOTATION_OSCAR &&
        next_kind(parser) == ':')
        value = parse_range(parser, value);
    if (has_keyword ? lexer_at_word(&keyword, "size domain parent degree ")
                    : accept_token(parser, '|')) {
        arguments->domain = domain_degree(parser, value);
        arguments->has_domain = true;
        if (!has_keyword && next_kind(parser) != '>' && next_kind(parser) != ']')
            values_push(parser, &parser->stack, parse_expression(parser));
    } else if (!has_keyword || lexer_at_word(&keyword, "gens ")) {
        values_push(parser, &parser->stack, value);
    } else if (parser->notation == NOTATION_MAPLE) {
        if (!lexer_at_word(&keyword, "supergroup "))
            values_push(parser, &parser->stack, named(value, keyword.token));
    } else if (!lexer_at_word(&keyword, "check canonicalize dups ")) {
        values_push(parser, &parser->stack,
                    unknown_value(keyword.token, "is not a keyword that is supported; remove it"));
    }
}

/* Ranges, sums and comprehensions are code, but no fault unless a generator needs them. */
static bool at_code(const Parser *parser) {
    int kind = next_kind(parser);
    return kind == TOKEN_OPERATOR || kind == TOKEN_DEFINE ||
           (kind < 0x80 && kind != TOKEN_END && strchr("+-:%", kind)) ||
           at_word(parser, "for in mod ");
}

ArgumentList parse_arguments(Parser *parser) {
    Token open = parser->lexer.token;
    int closer = closer_of(open.kind);
    size_t floor = parser->stack.count;
    ArgumentList arguments = {0};
    parser->open_brackets++;
    advance(parser);
    Lexer first = parser->lexer;
    while (!accept_token(parser, closer)) {
        if (next_kind(parser) == TOKEN_END)
            reject_unclosed(parser, open);
        parse_argument(parser, &arguments);
        bool spaced_numbers = !arguments.has_comma && next_kind(parser) == TOKEN_NUMBER &&
                              parser->stack.count > floor &&
                              parser->stack.items[parser->stack.count - 1].kind == VALUE_NUMBER;
        if (accept_token(parser, ',')) {
            arguments.has_comma = true;
        } else if (next_kind(parser) == ':' && closer == '>') {
            skip_to_closer(parser, open); /* Magma's hints, such as Order := 24 */
            break;
        } else if (at_word(parser, "for ") && !arguments.has_comma) {
            parser->stack.count = floor;
            values_push(parser, &parser->stack, parse_comprehension(parser, first, open));
            arguments.is_comprehension = true;
            break;
        } else if (at_code(parser)) {
            values_push(parser, &parser->stack, not_understood(parser->lexer.token));
            skip_to_closer(parser, open);
            break;
        } else if (next_kind(parser) != closer && !spaced_numbers) {
            reject_within(parser, open, "','");
        }
    }
    parser->open_brackets--;
    arguments.list = pop_list(parser, floor, open);
    return arguments;
}

/* The first item that is unknown stands for the list. */
static Value known_list(Value list) {
    for (size_t i = 0; list.kind == VALUE_LIST && i < list.count; i++)
        if (list.items[i].kind == VALUE_UNKNOWN)
            return list.items[i];
    return list;
}

Value parse_list(Parser *parser) {
    bool is_round = next_kind(parser) == '(';
    bool starts_with_list = !is_round && lexer_peek(&parser->lexer).kind == '[';
    ArgumentList arguments = parse_arguments(parser);
    if (arguments.is_comprehension)
        return known_list(arguments.list.items[0]);
    Value list = known_list(arguments.list);
    if (list.kind == VALUE_UNKNOWN) {
        if (parser->notation == NOTATION_GAP && starts_with_list)
            list.likelihood = IS_MATRIX;
        return list;
    }
    if (is_round && list.count == 1 && !arguments.has_comma)
        return list_item(list, 0);
    if (is_round && list.kind == VALUE_LIST && list.count == 2 &&
        parser->notation == NOTATION_MAGMA) {
        Value first = to_permutation(parser, list.items[0]);
        return commutator_of(parser, first, to_permutation(parser, list.items[1]));
    }
    if (arguments.has_domain && arguments.domain.kind == VALUE_SYMMETRIC)
        return list_with_degree(parser, list, arguments.domain);
    return list;
}
