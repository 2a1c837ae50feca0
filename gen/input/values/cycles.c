/* Cycle notation, and whether a line break ends a permutation. */
#include "input/values/grammar.h"
#include "input/values/product.h"

#include <string.h>

enum { LONG_LINE = 60, GAP_LINE = 77, TERMINAL_LINE = 80 };

/* The cycles of one permutation, so far. */
typedef struct {
    Token first;
    size_t count, longest;
    uint32_t lone_point, last_start; /* the first cycle, if it is one point; the last one's first */
} CycleRun;

static bool point_at(const Parser *parser, Token token, Numeral *point) {
    *point = (Numeral){token.value, token.at};
    if (token.kind != TOKEN_NAME)
        return token.kind == TOKEN_NUMBER;
    const Value *variable = find_variable(parser, token);
    if (!variable || variable->kind != VALUE_NUMBER || variable->negative)
        return false;
    point->value = variable->count;
    return true;
}

bool at_cycle(const Parser *parser) {
    if (next_kind(parser) != '(')
        return false;
    Lexer inside = lexer_next(parser->lexer);
    Numeral point;
    if (!point_at(parser, inside.token, &point) && inside.token.kind != TOKEN_FRACTION)
        return inside.token.kind == ')';
    int next = lexer_peek(&inside).kind;
    return next != '+' && next != '-' && next != '*' && next != '/' && next != '^';
}

static size_t parse_cycle(Parser *parser) {
    Token open = parser->lexer.token;
    size_t count = 0, commas = 0;
    advance(parser);
    while (!accept_token(parser, ')')) {
        Numeral point;
        if (!point_at(parser, parser->lexer.token, &point))
            reject_within(parser, open, "a point (a whole number)");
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

/* Whether the lines of cycles from here on end in a ';' or ',', which is then the separator. */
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
    bool is_script = parser->notation == NOTATION_GAP && parser->in_definition;
    parser->run_end = last.at;
    parser->run_is_terminated =
        (last.kind == ';' && !(last.starts_line && parser->clues.has_prompts)) ||
        (last.kind == ',' && !last.starts_line && lexer_peek(&ahead).starts_line) ||
        (is_script && (last.kind == '*' || last.kind == '^'));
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

/* Counts no further than it takes to know that no program wrapped the line. */
static size_t previous_line_length(const Parser *parser) {
    const char *text = parser->lexer.text;
    size_t end = parser->lexer.token.at, length = 0;
    while (end > 0 && (text[end - 1] == ' ' || text[end - 1] == '\n'))
        end--;
    while (length < end && length <= TERMINAL_LINE && text[end - length - 1] != '\n')
        length++;
    return length;
}

/* GAP prints cycles in order of their first points, and breaks the line, with no indent, before
 * one that does not fit. Two permutations printed in turn can look just the same. */
static bool may_be_wrapped_by_gap(const Parser *parser, const CycleRun *run) {
    const char *text = parser->lexer.text, *next = text + parser->lexer.token.at;
    size_t length = previous_line_length(parser), next_length = strcspn(next, ")\n");
    bool is_padded = text[run->first.at + 1] == ' ';
    return parser->notation == NOTATION_PLAIN && (run->count > 1 || is_padded) &&
           length <= TERMINAL_LINE && length + next_length >= GAP_LINE &&
           memchr(next, ',', next_length) && lexer_peek(&parser->lexer).value > run->last_start;
}

/* The next cycle starts a line, outside all brackets. */
static bool line_continues(Parser *parser, const CycleRun *run) {
    bool indented = parser->lexer.token.indent > run->first.indent;
    if (parser->notation == NOTATION_NAUTY)
        return indented;
    bool terminated = run_is_terminated(parser), named = parser->in_definition;
    bool uses_semicolons = has_define_sign(parser->notation);
    if ((terminated && (indented || named || uses_semicolons)) || (indented && named))
        return true;
    bool may_continue = indented || terminated || (named && run->first.starts_line) ||
                        may_be_wrapped_by_gap(parser, run);
    if (!may_continue || next_line_overlaps(parser))
        return false;
    if (indented && (uses_semicolons || previous_line_length(parser) >= LONG_LINE))
        return true;
    reject(parser, parser->lexer.token.at,
           "this line could continue the permutation above or start another; join the two lines, "
           "or end the first with ','");
}

/* Textbooks write (123) for (1,2,3); elsewhere that is the identity on 123 points. */
static void check_separators(Parser *parser, const CycleRun *run, uint32_t last_point) {
    if (run->longest == 1 && last_point >= 10 && run->count < last_point &&
        (parser->notation == NOTATION_PLAIN || parser->notation == NOTATION_GAP))
        reject(parser, run->first.at,
               "a cycle such as (%u) has one point and moves nothing; put commas or spaces between "
               "points, as in (1,2,3)",
               last_point);
}

/* Sage and the algebra systems define a tuple as a cycle. So does a string that holds one. */
static bool tuples_are_open(const Parser *parser, Token open) {
    const char *text = parser->lexer.text;
    if (open.at > 0 && strchr("\"'", text[open.at - 1]))
        return false;
    if (parser->notation == NOTATION_PLAIN)
        return true;
    bool has_comma = text[open.at + strcspn(text + open.at, ",)")] == ',';
    return has_comma &&
           (parser->notation == NOTATION_SYMPY || parser->notation == NOTATION_SAGE_OR_SYMPY);
}

Value parse_cycles(Parser *parser, const Value *first) {
    CycleRun run = {.first = parser->lexer.token};
    if (first)
        product_times(parser, *first, false);
    do {
        size_t length = parse_cycle(parser);
        run.longest = length > run.longest ? length : run.longest;
        run.last_start = parser->entries[0].value;
        if (run.count++ == 0 && length == 1)
            run.lone_point = run.last_start;
    } while (at_cycle(parser) &&
             (on_same_line(parser) || (!first && line_continues(parser, &run))));

    Value value = product_take(parser, first ? first->at : run.first.at);
    if (first)
        return value;
    bool is_tuple = run.count == 1 && run.longest > 1 && tuples_are_open(parser, run.first);
    if (is_tuple && parser->options->lists == LISTS_ARE_IMAGES)
        return tuple_as_images(parser, value);
    check_separators(parser, &run, value.extent - 1);
    if (run.lone_point + 1 == value.extent && run.lone_point > 1)
        note_first(&parser->signs.size_cycle_at, run.first.at);
    value.spelling = is_tuple ? SPELT_AS_TUPLE : SPELT_AS_CYCLES;
    return value;
}
