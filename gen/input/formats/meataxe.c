/* MeatAxe text: a header, "12 1 DEGREE COUNT" or "permutation degree=DEGREE", then the images. */
#include "input/formats/format.h"
#include "input/values/conversions.h"
#include "input/values/product.h"

enum { HEADER_FIELDS = 4, PERMUTATION_MODE = 12, LAST_MATRIX_MODE = 6 };

typedef struct {
    Token degree;
    uint32_t count;
} MeatAxeHeader;

static _Noreturn void reject_matrix(Parser *parser) {
    reject(parser, parser->lexer.token.at,
           "this is the header of a MeatAxe matrix, and matrices are not supported; give a "
           "permutation representation");
}

/* A row of four images can start with a matrix's mode too, but a matrix has a line of digits or a
 * different number of them next. */
static bool is_matrix_header(const Token *fields, Lexer rest) {
    unsigned seen = 0;
    for (size_t i = 0; i < HEADER_FIELDS; i++)
        seen |= fields[i].value <= HEADER_FIELDS ? 1U << fields[i].value : 0;
    return fields[0].value >= 1 && fields[0].value <= LAST_MATRIX_MODE && fields[1].value >= 2 &&
           seen != 0x0f && seen != 0x1e && rest.token.kind == TOKEN_NUMBER &&
           (lexer_peek(&rest).starts_line || fields[0].indent > 0);
}

static bool parse_numeric_header(Parser *parser, MeatAxeHeader *header) {
    Lexer ahead = parser->lexer;
    Token fields[HEADER_FIELDS];
    for (size_t i = 0; i < HEADER_FIELDS; i++, lexer_advance(&ahead)) {
        fields[i] = ahead.token;
        if (fields[i].kind != TOKEN_NUMBER || (i > 0 && fields[i].starts_line))
            return false;
    }
    if (!ahead.token.starts_line)
        return false;
    if (is_matrix_header(fields, ahead))
        reject_matrix(parser);
    if (fields[0].value != PERMUTATION_MODE)
        return false;
    *header = (MeatAxeHeader){fields[2], fields[3].value};
    parser->lexer = ahead;
    return true;
}

static bool parse_header(Parser *parser, MeatAxeHeader *header) {
    Lexer second = lexer_next(parser->lexer);
    if (at_word(parser, "matrix ") && lexer_at_word(&second, "field rows cols "))
        reject_matrix(parser);
    if (!at_word(parser, "permutation ") || !lexer_at_word(&second, "degree deg "))
        return parse_numeric_header(parser, header);
    parser->lexer = second;
    advance(parser);
    bool has_sign = accept_token(parser, '=');
    *header = (MeatAxeHeader){parser->lexer.token, 1};
    if (!has_sign || !accept_token(parser, TOKEN_NUMBER))
        reject_token(parser, "a header such as 'permutation degree=5'");
    return true;
}

static void parse_images(Parser *parser, Token degree) {
    if (degree.value == 0 || degree.value > MOST_POINTS)
        reject(parser, degree.at, "the degree is %s, but generators can act on 1 to %d points",
               quote(parser, degree).text, MOST_POINTS);
    for (uint32_t i = 0; i < degree.value; i++) {
        Token token = parser->lexer.token;
        if (!accept_token(parser, TOKEN_NUMBER))
            reject(parser, token.at, "the header promises %u images, but after %u comes %s",
                   degree.value, i, lexer_describe(&parser->lexer).text);
        parser->entries[i] = (Numeral){token.value, token.at};
    }
    Value made =
        permutation_from_images(parser, parser->entries, degree.value, parser->entries[0].at);
    values_push(parser, &parser->findings.statements, made);
}

bool parse_meataxe(Parser *parser) {
    MeatAxeHeader header;
    if (!parse_header(parser, &header))
        return false;
    parser->clues.format = "MeatAxe";
    parser->clues.base = 1;
    set_notation(parser, NOTATION_PLAIN);
    do {
        for (uint32_t i = 0; i < header.count; i++)
            parse_images(parser, header.degree);
    } while (parse_header(parser, &header));
    if (next_kind(parser) != TOKEN_END)
        reject_token(parser, "no more images than the header promises");
    return true;
}
