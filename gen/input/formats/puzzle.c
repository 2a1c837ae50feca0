#include "input/formats/puzzle.h"

#include "base/memory.h"
#include "input/values/conversions.h"
#include "input/values/product.h"

#include <stdlib.h>

Puzzle *puzzle_new(void) {
    Puzzle *puzzle = allocate(1, sizeof *puzzle);
    puzzle->mark = 1;
    return puzzle;
}

void puzzle_free(Puzzle *puzzle) {
    names_free(&puzzle->set_names);
    names_free(&puzzle->move_names);
    free(puzzle->sets);
    free(puzzle->moves);
    free(puzzle);
}

void puzzle_add_set(Parser *parser, Puzzle *puzzle, Token name, Numeral pieces,
                    Numeral orientations) {
    if (pieces.value == 0 || orientations.value == 0)
        reject(parser, pieces.value ? orientations.at : pieces.at,
               "a set needs at least 1 piece and 1 orientation");
    uint64_t points = (uint64_t)pieces.value * orientations.value;
    if (points > MOST_POINTS - puzzle->degree)
        reject(
            parser, pieces.at,
            "with this set, the pieces in all their orientations make more than %d points, which "
            "is the most that generators can act on",
            MOST_POINTS);
    if (!names_add(&puzzle->set_names, parser->lexer.text + name.at, name.length,
                   puzzle->set_count))
        reject(parser, name.at, "the set '%s' is defined twice", quote(parser, name).text);
    puzzle->sets = grow(puzzle->sets, puzzle->set_count, sizeof *puzzle->sets);
    puzzle->sets[puzzle->set_count++] =
        (PieceSet){name, pieces.value, orientations.value, puzzle->degree + (uint32_t)parser->base};
    puzzle->degree += (uint32_t)points;
}

const PieceSet *puzzle_find_set(const Parser *parser, const Puzzle *puzzle, Token name) {
    const uint32_t *number =
        names_find(&puzzle->set_names, parser->lexer.text + name.at, name.length);
    return number ? &puzzle->sets[*number] : NULL;
}

void puzzle_set_sources(Parser *parser, Puzzle *puzzle, const PieceSet *set, const Numeral *sources,
                        size_t count, uint32_t first, size_t at) {
    if (count != set->pieces)
        reject(parser, at, "there are %zu numbers here, but the set '%s' has %u pieces", count,
               quote(parser, set->name).text, set->pieces);
    parser->mark++;
    for (size_t i = 0; i < count; i++) {
        uint32_t source = sources[i].value - first;
        if (source >= count || parser->marks[source] == parser->mark)
            reject(parser, sources[i].at, "a move must list each of the pieces %u to %zu once",
                   first, count + first - 1);
        parser->marks[source] = parser->mark;
        puzzle->sources[i] = source;
        puzzle->twists[i] = 0;
    }
}

void puzzle_move_set(Parser *parser, Puzzle *puzzle, const PieceSet *set,
                     TwistConvention convention, size_t at) {
    uint32_t *mark = &puzzle->set_marks[set - puzzle->sets], turns = set->orientations;
    if (*mark == puzzle->mark)
        reject(parser, at, "this move lists the set '%s' twice", quote(parser, set->name).text);
    *mark = puzzle->mark;
    for (uint32_t slot = 0; slot < set->pieces; slot++) {
        uint32_t source = puzzle->sources[slot];
        uint32_t twist = puzzle->twists[convention == TWIST_OF_SLOT_LEFT ? source : slot] % turns;
        for (uint32_t j = 0; j < turns; j++)
            puzzle->moved[puzzle->moved_count++] =
                (MovedPoint){(uint16_t)(set->first_point + source * turns + j),
                             (uint16_t)(set->first_point + slot * turns + (j + twist) % turns)};
    }
}

/* twsearch's rule: x, y or z, or capital letters and then v, as in Uv and U_Fv. */
static bool names_rotation(const char *name, size_t length) {
    if (length > 0 && strchr("xyz", *name))
        return length == 1 || (length == 2 && strchr("2'", name[1]));
    size_t capitals = 0;
    while (capitals < length &&
           (name[capitals] == '_' || (name[capitals] >= 'A' && name[capitals] <= 'Z')))
        capitals++;
    return capitals > 0 && capitals + 1 == length && name[capitals] == 'v';
}

static void add_move(Parser *parser, Puzzle *puzzle, PuzzleMove move) {
    const char *name = parser->lexer.text + move.name.at;
    if (puzzle->move_count == MOST_GENERATORS)
        reject(parser, move.name.at, "there can be at most %d moves", MOST_GENERATORS);
    if (!names_add(&puzzle->move_names, name, move.name.length, puzzle->move_count))
        reject(parser, move.name.at, "the move '%s' is defined twice",
               quote(parser, move.name).text);
    move.name.kind = TOKEN_STRING;
    move.is_rotation = names_rotation(name, move.name.length);
    puzzle->moves = grow(puzzle->moves, puzzle->move_count, sizeof move);
    puzzle->moves[puzzle->move_count++] = move;
}

void puzzle_add_move(Parser *parser, Puzzle *puzzle, Token name) {
    Value moved = {VALUE_PERMUTATION, .count = puzzle->moved_count, .moves = puzzle->moved};
    product_times(parser, moved, false);
    Value permutation = product_take(parser, name.at);
    puzzle->moved_count = 0;
    puzzle->mark++;
    add_move(parser, puzzle, (PuzzleMove){name, .permutation = permutation, .state = MOVE_KNOWN});
}

void puzzle_add_sequence(Parser *parser, Puzzle *puzzle, Token name, Token sequence) {
    add_move(parser, puzzle, (PuzzleMove){name, sequence, .state = MOVE_PENDING});
}

/* The rotations, or the other moves; a second name for a move does not count. Unknown if one is. */
static Value list_of_moves(Parser *parser, const Puzzle *puzzle, bool rotations) {
    Value *items = keep(parser, puzzle->move_count, sizeof *items);
    Value list = {VALUE_LIST, puzzle->moves[0].name.at, .items = items};
    for (const PuzzleMove *move = puzzle->moves; move < puzzle->moves + puzzle->move_count;
         move++) {
        if (move->is_rotation != rotations || move->is_alias)
            continue;
        if (move->permutation.kind == VALUE_UNKNOWN)
            return move->permutation;
        items[list.count++] = move->permutation;
    }
    return list;
}

static void define_list(Parser *parser, const Puzzle *puzzle, const char *name, Value list) {
    if ((list.kind == VALUE_UNKNOWN || list.count > 0) &&
        !names_find(&puzzle->move_names, name, strlen(name)))
        define_as(parser, name, strlen(name), list);
}

void puzzle_finish(Parser *parser, Puzzle *puzzle) {
    if (puzzle->move_count == 0 || puzzle->set_count == 0)
        reject(parser, 0, "this puzzle has no %s; give the file that defines them",
               puzzle->set_count ? "moves" : "sets of pieces");
    const PuzzleMove *rotation = NULL;
    for (PuzzleMove *move = puzzle->moves; move < puzzle->moves + puzzle->move_count; move++) {
        evaluate_move(parser, puzzle, move);
        move->permutation = named(move->permutation, move->name);
        move->permutation.extent = puzzle->degree + (uint32_t)parser->base;
        define_variable(parser, move->permutation);
        rotation = !rotation && move->is_rotation ? move : rotation;
    }
    Value moves = list_of_moves(parser, puzzle, false),
          rotations = list_of_moves(parser, puzzle, true);
    define_list(parser, puzzle, "moves", moves);
    define_list(parser, puzzle, "rotations", rotations);

    const char *setting = setting_name(SETTING_CHOSEN_NAMES);
    if (moves.kind == VALUE_LIST && moves.count == 0)
        moves = rotations;
    else if (rotation && parser->options->names.count == 0)
        add_doubt(
            &parser->doubts, rotation->name.at,
            "going by its name, '%s' rotates the whole puzzle, so it and any like it are left "
            "out; add %s moves if that is meant, or %s moves %s rotations",
            quote(parser, rotation->name).text, setting, setting, setting);
    Value group = moves.kind == VALUE_UNKNOWN ? moves : to_group(parser, &moves, 1, moves.at);
    group.likelihood = IS_BROKEN_GROUP;
    values_push(parser, &parser->findings.statements, group);
    if (puzzle->has_lookalikes)
        parser->clues.remark = "identical pieces, and twists that do not show, are told apart";
}
