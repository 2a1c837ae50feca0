/* KPuzzle, the definitions of cubing.js. Older ones keep their orbits under keys, and say
 * "orientations" and "orientation" for "numOrientations" and "orientationDelta". */
#include "input/formats/puzzle.h"
#include "input/values/lists.h"

static const Value *either_field(Parser *parser, Value record, const char *key,
                                 const char *old_key) {
    const Value *field = field_named(parser, record, key);
    return field ? field : field_named(parser, record, old_key);
}

static bool has_items(const Value *value) {
    return value && (value->kind == VALUE_LIST || value->kind == VALUE_RECORD);
}

bool is_kpuzzle(Parser *parser, Value value) {
    const Value *orbits = field_named(parser, value, "orbits");
    return has_items(orbits) && orbits->count > 0 &&
           field_named(parser, orbits->items[0], "numPieces");
}

static Numeral whole_number(Parser *parser, Value orbit, const char *key, const char *old_key) {
    const Value *field = either_field(parser, orbit, key, old_key);
    if (!field || field->kind != VALUE_NUMBER || field->negative)
        reject(parser, field ? field->name_at : orbit.at,
               "an orbit needs a whole number under \"%s\"", key);
    return (Numeral){field->count, field->at};
}

/* The text between the quotation marks of a field that holds a string. */
static Token string_in(Parser *parser, Value field, const char *wanted) {
    size_t after_key = field.name_at + field.name_length;
    after_key += strchr("\"'", parser->lexer.text[after_key]) != NULL;
    Lexer sign = lexer_start(parser->lexer.text, after_key, parser->lexer.end);
    Token string = lexer_peek(&sign);
    if (string.kind != TOKEN_STRING)
        reject(parser, field.name_at, "expected %s, in quotation marks", wanted);
    return (Token){TOKEN_STRING, string.at + 1, .length = string.length - 2};
}

static void parse_orbit(Parser *parser, Puzzle *puzzle, Value orbit) {
    const Value *name = field_named(parser, orbit, "orbitName");
    if (!name && !orbit.name_length)
        reject(parser, orbit.at, "an orbit needs a name under \"orbitName\"");
    Numeral pieces = whole_number(parser, orbit, "numPieces", "numPieces");
    puzzle_add_set(parser, puzzle, name ? string_in(parser, *name, "a name") : name_of(orbit),
                   pieces, whole_number(parser, orbit, "numOrientations", "orientations"));
}

static void parse_twists(Parser *parser, Puzzle *puzzle, const PieceSet *set, Value twists) {
    if (!is_list(twists))
        reject_value(parser, twists, "a list of twists");
    if (twists.count != set->pieces)
        reject(parser, twists.at, "there are %u twists here, but the orbit has %u pieces",
               twists.count, set->pieces);
    for (size_t i = 0; i < twists.count; i++) {
        Value twist = list_item(twists, i);
        if (twist.kind != VALUE_NUMBER || twist.count == UINT32_MAX)
            reject_value(parser, twist, "a twist");
        uint32_t size = twist.count % set->orientations;
        puzzle->twists[i] = twist.negative ? set->orientations - size : size;
    }
}

static void parse_transformation(Parser *parser, Puzzle *puzzle, const PieceSet *set, Value part) {
    if (part.kind != VALUE_RECORD)
        reject_value(parser, part, "a record with \"permutation\" and \"orientationDelta\"");
    const Value *sources = field_named(parser, part, "permutation");
    const Value *twists = either_field(parser, part, "orientationDelta", "orientation");
    if (!sources || part.count != 1U + (twists != NULL))
        reject(
            parser, part.at,
            "a move gives each orbit \"permutation\" and \"orientationDelta\", and nothing else");
    if (sources->kind != VALUE_NUMBERS)
        reject_value(parser, *sources, "a list of pieces");
    puzzle_set_sources(parser, puzzle, set, sources->entries, sources->count, 0, sources->at);
    if (twists)
        parse_twists(parser, puzzle, set, *twists);
    puzzle_move_set(parser, puzzle, set, TWIST_OF_SLOT_REACHED, part.name_at);
}

/* An undeclared orbit is left over from a larger puzzle, unless it may be a misspelling. */
static void parse_move(Parser *parser, Puzzle *puzzle, Value move) {
    if (move.kind != VALUE_RECORD)
        reject_value(parser, move, "a record of what the move does to each orbit");
    const Value *stranger = NULL;
    size_t known = 0;
    for (const Value *part = move.items; part < move.items + move.count; part++) {
        const PieceSet *set = puzzle_find_set(parser, puzzle, name_of(*part));
        if (set)
            parse_transformation(parser, puzzle, set, *part);
        known += set != NULL;
        stranger = set ? stranger : part;
    }
    if (stranger && known < puzzle->set_count)
        reject(parser, stranger->name_at, "'%s' is not one of the puzzle's orbits",
               quote_name(parser, *stranger).text);
    puzzle_add_move(parser, puzzle, name_of(move));
}

static bool has_lookalikes(Parser *parser, const Value *pattern) {
    for (size_t i = 0; has_items(pattern) && i < pattern->count; i++) {
        const Value *pieces = either_field(parser, pattern->items[i], "pieces", "permutation");
        if ((pieces && !is_image_list(parser, *pieces)) ||
            field_named(parser, pattern->items[i], "orientationMod"))
            return true;
    }
    return false;
}

void parse_kpuzzle(Parser *parser, Puzzle *puzzle, Value definition) {
    forget_statements(parser);
    parser->clues.format = "KPuzzle";
    parser->clues.base = 0;
    set_notation(parser, NOTATION_PLAIN);
    const Value *orbits = field_named(parser, definition, "orbits");
    for (size_t i = 0; i < orbits->count; i++)
        parse_orbit(parser, puzzle, orbits->items[i]);

    const Value *moves = field_named(parser, definition, "moves");
    const Value *derived =
        either_field(parser, definition, "derivedMoves", "experimentalDerivedMoves");
    if (moves && moves->kind == VALUE_UNKNOWN)
        reject_value(parser, *moves, "a record");
    if (derived && derived->kind == VALUE_UNKNOWN)
        reject_value(parser, *derived, "a record");
    for (size_t i = 0; moves && moves->kind == VALUE_RECORD && i < moves->count; i++)
        parse_move(parser, puzzle, moves->items[i]);
    for (size_t i = 0; derived && derived->kind == VALUE_RECORD && i < derived->count; i++) {
        Value move = derived->items[i];
        /* A move that is written out comes first, as in cubing.js. */
        if (!names_find(&puzzle->move_names, parser->lexer.text + move.name_at, move.name_length))
            puzzle_add_sequence(parser, puzzle, name_of(move),
                                string_in(parser, move, "a sequence of moves"));
    }
    puzzle->has_lookalikes =
        has_lookalikes(parser, either_field(parser, definition, "defaultPattern", "startPieces"));
    puzzle_finish(parser, puzzle);
}
