/* Image lists with no brackets around them. */
#include "input/values/grammar.h"

#include <string.h>

bool at_row(const Parser *parser) {
    if (next_kind(parser) != TOKEN_NUMBER)
        return false;
    Lexer ahead = lexer_next(parser->lexer);
    if (ahead.token.starts_line)
        return !parser->in_definition;
    if (ahead.token.kind == ',' || (ahead.token.kind == ';' && !parser->in_definition))
        lexer_advance(&ahead);
    return ahead.token.kind == TOKEN_NUMBER && !ahead.token.starts_line;
}

static bool row_continues(const Parser *parser, Token first) {
    Token token = parser->lexer.token;
    return token.kind == TOKEN_NUMBER &&
           (!token.starts_line ||
            (parser->notation == NOTATION_NAUTY && token.indent > first.indent));
}

Value parse_row(Parser *parser) {
    Token first = parser->lexer.token;
    int separator = lexer_peek(&parser->lexer).kind == ';' ? ';' : ',';
    uint32_t count = 0;
    do {
        Token token = parser->lexer.token;
        if (count == MOST_POINTS)
            reject(parser, token.at, "this row is too long: there can be at most %d points",
                   MOST_POINTS);
        parser->entries[count++] = (Numeral){token.value, token.at};
        advance(parser);
        if (!parser->lexer.token.starts_line)
            accept_token(parser, separator);
    } while (row_continues(parser, first));
    if (!parser->lexer.token.starts_line && next_kind(parser) != ';' &&
        (next_kind(parser) != TOKEN_NAME || !parser->in_definition))
        reject_token(parser, "an image (a whole number) or the end of the line");
    Numeral *entries = keep(parser, count, sizeof *entries);
    memcpy(entries, parser->entries, count * sizeof *entries);
    return (Value){VALUE_NUMBERS, first.at, .count = count, .is_row = true, .entries = entries};
}
