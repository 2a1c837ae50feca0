/* Cycle notation, and whether a line break ends a permutation. */
#include "input/grammar.h"
#include "input/product.h"

enum { WRAPPED_LINE_LENGTH = 60 };

static bool point_at(const Parser *parser, Token token, Entry *point) {
    *point = (Entry){token.value, token.at};
    if (token.kind != TOKEN_NAME)
        return token.kind == TOKEN_NUMBER;
    const Variable *variable = find_variable(parser, token.at, token.length);
    if (!variable || variable->value.kind != VALUE_NUMBER || variable->value.negative)
        return false;
    point->value = variable->value.count;
    return true;
}

bool at_cycle(const Parser *parser) {
    if (next_kind(parser) != '(')
        return false;
    Token first = lexer_peek(&parser->lexer);
    Entry point;
    return first.kind == ')' || point_at(parser, first, &point);
}

static size_t parse_cycle(Parser *parser) {
    Token open = parser->lexer.token;
    size_t count = 0, commas = 0;
    advance(parser);
    while (!accept_token(parser, ')')) {
        Entry point;
        if (!point_at(parser, parser->lexer.token, &point))
            reject_within(parser, open, "a point (a whole number) or ')'");
        if (count == MOST_POINTS)
            reject(parser, open.at, "this cycle is too long: there can be at most %d points",
                   MOST_POINTS);
        if (commas != 0 && commas != count)
            reject(
                parser, point.at,
                "this cycle has both commas and spaces between its points; use one or the other");
        parser->entries[count++] = point;
        advance(parser);
        commas += accept_token(parser, ',');
    }
    product_times_cycle(parser, parser->entries, count);
    return count;
}

static bool is_cycle_part(int kind) {
    return kind == TOKEN_NUMBER || kind == '(' || kind == ')';
}

/* Whether the lines of cycles from here on end in a ';' or ',' that then has to be the separator.
 */
static bool run_is_terminated(Parser *parser) {
    if (parser->lexer.token.at < parser->run_end)
        return parser->run_is_terminated;
    Lexer ahead = parser->lexer;
    for (bool inside = false;
         is_cycle_part(ahead.token.kind) || (inside && ahead.token.kind == ',');
         lexer_advance(&ahead)) {
        if (!inside && ahead.token.kind != '(')
            break;
        inside = ahead.token.kind != ')';
    }
    Token last = ahead.token;
    parser->run_end = last.at;
    parser->run_is_terminated =
        !last.starts_line && (last.kind == ';' || last.kind == '*' || last.kind == '^' ||
                              (last.kind == ',' && lexer_peek(&ahead).starts_line));
    if (last.kind == '*' || last.kind == '^')
        parser->run_is_terminated = parser->notation == NOTATION_GAP && parser->in_definition;
    if (last.starts_line && last.kind == ';' && !parser->transcript.has_prompts)
        parser->run_is_terminated = parser->notation != NOTATION_NAUTY;
    return parser->run_is_terminated;
}

static bool next_line_overlaps(const Parser *parser) {
    Lexer ahead = parser->lexer;
    do {
        Token token = ahead.token;
        if (token.kind == TOKEN_NUMBER && token.value <= MOST_POINTS &&
            parser->product.is_touched[token.value])
            return true;
        lexer_advance(&ahead);
    } while (!ahead.token.starts_line &&
             (is_cycle_part(ahead.token.kind) || ahead.token.kind == ','));
    return false;
}

static bool previous_line_is_long(const Parser *parser) {
    const char *text = parser->lexer.text;
    size_t end = parser->lexer.token.at, length = 0;
    while (end > 0 && (text[end - 1] == ' ' || text[end - 1] == '\n'))
        end--;
    while (length < end && length < WRAPPED_LINE_LENGTH && text[end - length - 1] != '\n')
        length++;
    return length == WRAPPED_LINE_LENGTH;
}

/* The next cycle starts a line, outside all brackets. */
static bool line_continues(Parser *parser, Token first) {
    bool indented = parser->lexer.token.indent > first.indent;
    if (parser->notation == NOTATION_NAUTY)
        return indented;
    bool terminated = run_is_terminated(parser);
    bool uses_semicolons = parser->notation == NOTATION_GAP || parser->notation == NOTATION_MAGMA;
    if (terminated && (indented || parser->in_definition || uses_semicolons))
        return true;
    if (indented && parser->in_definition)
        return true;
    bool under_name = parser->in_definition && first.starts_line;
    if (!(indented || terminated || under_name) || next_line_overlaps(parser))
        return false;
    if (indented && previous_line_is_long(parser))
        return true;
    reject(parser, parser->lexer.token.at,
           "this line could continue the permutation above or start another; join the two lines, "
           "or end the first with ','");
}

Value parse_cycles(Parser *parser, const Value *first) {
    Token start = parser->lexer.token;
    size_t cycles = 0, longest = 0;
    if (first)
        product_times(parser, *first, false);
    do {
        size_t length = parse_cycle(parser);
        longest = length > longest ? length : longest;
        cycles++;
    } while (at_cycle(parser) &&
             (on_same_line(parser) || (!first && line_continues(parser, start))));

    Value value = product_take(parser, first ? first->at : start.at);
    /* Textbooks write (123) for (1,2,3); elsewhere that is the identity on 123 points. */
    if (!first && longest == 1 && value.extent > 10 && cycles + 1 < value.extent &&
        (parser->notation == NOTATION_PLAIN || parser->notation == NOTATION_GAP))
        reject(parser, start.at,
               "a cycle such as (%u) has one point and moves nothing; put commas or spaces between "
               "points, as in (1,2,3)",
               value.extent - 1);
    return value;
}
