/* Image lists with no brackets around them. */
#include "input/values/grammar.h"
#include "input/values/lists.h"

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

/* 1 2 3,4 5 6 could be one image list, several, or cycles. */
static void check_mixed_row(Parser *parser, Value row) {
    static const char cause[] = "this row has both spaces and other separators, so it could be "
                                "several cycles or lists; write cycles as (1 2 3)(4 5 6), or each "
                                "image list on its own line with one kind of separator";
    ListMeaning meaning = parser->options->lists;
    if (meaning == LISTS_ARE_CYCLES || !is_image_list(parser, row))
        reject(parser, row.at, "%s", cause);
    if (meaning == LISTS_FROM_FILE && parser->doubts.count == 0)
        add_doubt(&parser->doubts, row.at,
                  "%s; it is taken as one image list, as %s images confirms", cause,
                  setting_name(SETTING_LIST_MEANING));
}

Value parse_row(Parser *parser) {
    Token first = parser->lexer.token;
    int separator = lexer_peek(&parser->lexer).kind == ';' ? ';' : ',';
    uint32_t count = 0, spaces = 0;
    do {
        Token token = parser->lexer.token;
        if (count == MOST_POINTS)
            reject(parser, token.at, "this row is too long: there can be at most %d points",
                   MOST_POINTS);
        parser->entries[count++] = (Numeral){token.value, token.at};
        advance(parser);
        if (!parser->lexer.token.starts_line && !accept_token(parser, separator))
            spaces += next_kind(parser) == TOKEN_NUMBER;
    } while (row_continues(parser, first));
    if (!parser->lexer.token.starts_line && next_kind(parser) != ';' &&
        (next_kind(parser) != TOKEN_NAME || !parser->in_definition))
        reject_token(parser, "an image (a whole number) or the end of the line");
    Numeral *entries = keep(parser, count, sizeof *entries);
    memcpy(entries, parser->entries, count * sizeof *entries);
    Value row = {VALUE_NUMBERS, first.at, .count = count, .is_row = true, .entries = entries};
    if (spaces > 0 && spaces + 1 < count && parser->notation != NOTATION_NAUTY)
        check_mixed_row(parser, row);
    return row;
}
