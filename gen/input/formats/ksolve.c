/* The definitions of ksolve and twsearch: a command on each line, and blocks that run to "End". */
#include "input/formats/format.h"
#include "input/formats/puzzle.h"
#include "input/text/lines.h"

/* The fields of a line are separated by spaces, and can hold any other character. */
typedef struct {
    Parser *parser;
    Puzzle *puzzle;
    char *text;
    Line line;
    char *at;
} KsolveReader;

static Token next_field(KsolveReader *reader) {
    char *start = reader->at + strspn(reader->at, " ");
    reader->at = start + strcspn(start, " \n");
    uint32_t length = (uint32_t)(reader->at - start);
    return (Token){length ? TOKEN_NAME : TOKEN_END, (uint32_t)(start - reader->text),
                   .length = length};
}

/* The first field of the next line that has one; at the end of the text, a token with no length. */
static Token next_line(KsolveReader *reader) {
    Token field = reader->at == reader->text ? next_field(reader) : (Token){0};
    while (!field.kind && *reader->line.end) {
        reader->line = line_after(reader->line);
        reader->at = reader->line.start;
        field = next_field(reader);
    }
    return field;
}

static bool is_word(const KsolveReader *reader, Token field, const char *words) {
    return lexer_at_word(&(Lexer){reader->text, field.at + field.length, field}, words);
}

static Token required_field(KsolveReader *reader, const char *wanted) {
    Token field = next_field(reader);
    if (!field.kind)
        reject(reader->parser, field.at, "the line ends too soon: expected %s", wanted);
    return field;
}

static void require_line_end(KsolveReader *reader) {
    Token field = next_field(reader);
    if (field.kind)
        reject(reader->parser, field.at, "expected the end of the line, but found '%s'",
               quote(reader->parser, field).text);
}

static Numeral whole_number(KsolveReader *reader, Token field) {
    Token number = lexer_start(reader->text, field.at, field.at + field.length).token;
    if (number.kind != TOKEN_NUMBER || number.length != field.length)
        reject(reader->parser, field.at, "expected a whole number, but found '%s'",
               quote(reader->parser, field).text);
    return (Numeral){number.value, field.at};
}

/* Reads the line into parser->entries. */
static size_t read_row(KsolveReader *reader, Token field) {
    size_t count = 0;
    for (; field.kind; field = next_field(reader)) {
        if (count == MOST_POINTS)
            reject(reader->parser, field.at, "this row is longer than any set");
        reader->parser->entries[count++] = whole_number(reader, field);
    }
    return count;
}

static void read_twists(KsolveReader *reader, const PieceSet *set, Token field) {
    Parser *parser = reader->parser;
    size_t count = read_row(reader, field);
    if (count != set->pieces)
        reject(parser, field.at, "there are %zu twists here, but the set has %u pieces", count,
               set->pieces);
    for (size_t i = 0; i < count; i++) {
        if (parser->entries[i].value >= set->orientations && set->orientations > 1)
            reject(parser, parser->entries[i].at, "a twist in this set must be below %u",
                   set->orientations);
        reader->puzzle->twists[i] = parser->entries[i].value;
    }
}

static Token next_line_in_block(KsolveReader *reader, Token command) {
    Token field = next_line(reader);
    if (!field.kind || is_word(reader, field, "Move MoveTransformation "))
        reject(reader->parser, command.at, "this block is not closed; add a line 'End'");
    return field;
}

static bool at_row(const KsolveReader *reader, Token field) {
    return strchr("0123456789-?", reader->text[field.at]) &&
           !puzzle_find_set(reader->parser, reader->puzzle, field);
}

/* "Move" counts pieces from 1, and "MoveTransformation" is as in KPuzzle. */
static void read_move(KsolveReader *reader, Token command) {
    Parser *parser = reader->parser;
    bool is_classic = is_word(reader, command, "Move ");
    Token name = required_field(reader, "the name of the move");
    require_line_end(reader);
    for (Token field = next_line_in_block(reader, command); !is_word(reader, field, "End ");) {
        Token heading = field;
        const PieceSet *set = puzzle_find_set(parser, reader->puzzle, heading);
        if (!set)
            reject(parser, field.at, "expected the name of a set, or 'End', but found '%s'",
                   quote(parser, field).text);
        require_line_end(reader);
        field = next_line_in_block(reader, command);
        size_t count = read_row(reader, field);
        puzzle_set_sources(parser, reader->puzzle, set, parser->entries, count, is_classic,
                           field.at);
        field = next_line_in_block(reader, command);
        if (at_row(reader, field)) {
            read_twists(reader, set, field);
            field = next_line_in_block(reader, command);
        }
        puzzle_move_set(parser, reader->puzzle, set,
                        is_classic ? TWIST_OF_SLOT_LEFT : TWIST_OF_SLOT_REACHED, heading.at);
    }
    puzzle_add_move(parser, reader->puzzle, name);
}

/* The solved state has no bearing on the group, but shows whether some elements look alike. */
static void read_solved(KsolveReader *reader, Token command) {
    Parser *parser = reader->parser;
    bool follows_name = false;
    for (Token field; !is_word(reader, field = next_line_in_block(reader, command), "End ");) {
        bool is_row = at_row(reader, field);
        parser->mark++;
        for (; is_row && field.kind; field = next_field(reader)) {
            Token number = lexer_start(reader->text, field.at, field.at + field.length).token;
            bool is_piece =
                follows_name && number.kind == TOKEN_NUMBER && number.value <= MOST_POINTS;
            reader->puzzle->has_lookalikes |=
                number.kind == '?' || (is_piece && parser->marks[number.value] == parser->mark);
            if (is_piece)
                parser->marks[number.value] = parser->mark;
        }
        follows_name = !is_row;
    }
}

static void read_set(KsolveReader *reader) {
    Token name = required_field(reader, "the name of the set");
    Numeral pieces = whole_number(reader, required_field(reader, "the number of pieces"));
    Numeral orientations =
        whole_number(reader, required_field(reader, "the number of orientations"));
    require_line_end(reader);
    puzzle_add_set(reader->parser, reader->puzzle, name, pieces, orientations);
}

static void read_sequence(KsolveReader *reader) {
    Token name = required_field(reader, "the name of the move");
    Token sequence = required_field(reader, "the moves that make it");
    sequence.length = (uint32_t)(reader->line.end - reader->text) - sequence.at;
    puzzle_add_sequence(reader->parser, reader->puzzle, name, sequence);
}

static void read_command(KsolveReader *reader, Token command) {
    static const char search_hints[] =
        "Ignore ForbiddenPairs ForbiddenGroups MoveLimits ParallelMoves Multiplicators ";
    Parser *parser = reader->parser;
    if (is_word(reader, command, "Set "))
        read_set(reader);
    else if (is_word(reader, command, "Move MoveTransformation "))
        read_move(reader, command);
    else if (is_word(reader, command, "MoveSequence MoveAlias "))
        read_sequence(reader);
    else if (is_word(reader, command, "Solved StartState "))
        read_solved(reader, command);
    else if (is_word(reader, command, search_hints))
        while (!is_word(reader, next_line_in_block(reader, command), "End "))
            continue;
    else if (is_word(reader, command, "Illegal Block "))
        reject(
            parser, command.at,
            "'%s' makes this a bandaged puzzle: which moves are possible depends on the position, "
            "so its positions are not a group; remove such lines to draw from the unbandaged "
            "puzzle",
            quote(parser, command).text);
    else if (!is_word(reader, command, "Name "))
        reject(parser, command.at, "'%s' is not a command of ksolve, such as Set, Solved or Move",
               quote(parser, command).text);
}

static void collect_puzzle(Parser *parser, void *context) {
    KsolveReader *reader = context;
    reader->parser = parser;
    for (Token command = next_line(reader); command.kind; command = next_line(reader))
        read_command(reader, command);
    puzzle_finish(parser, reader->puzzle);
}

/* The first command is "Set NAME N K", or else "Name" is, and that comes next. */
static bool is_ksolve(char *text) {
    KsolveReader reader = {.text = text, .line = line_at(text), .at = text};
    bool has_name = false;
    for (Token field = next_line(&reader); field.kind; field = next_line(&reader)) {
        if (is_word(&reader, field, "Set "))
            return next_field(&reader).kind && match_pattern(reader.at, " #") &&
                   !find_pattern(reader.line, "=") && (has_name || strstr(reader.at, "Move"));
        if (text[field.at] != '#' && (has_name || !is_word(&reader, field, "Name ")))
            return false;
        has_name |= text[field.at] != '#';
    }
    return false;
}

FormatResult read_ksolve(const FileReading *reading, char *text) {
    if (!is_ksolve(text))
        return FORMAT_DIFFERS;
    for (char *mark = strchr(text, '#'); mark; mark = strchr(mark, '#'))
        blank_out(mark, line_at(mark).end);
    KsolveReader reader = {NULL, puzzle_new(), text, line_at(text), text};
    FormatResult result =
        read_values(reading, text, (Clues){.format = "ksolve", .base = 0}, collect_puzzle, &reader);
    puzzle_free(reader.puzzle);
    return result;
}
