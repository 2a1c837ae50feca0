/* A twisty puzzle: sets of pieces, and named moves. A set of n pieces with k orientations is n k
 * points, and piece p in orientation j is point p k + j after the sets before it. */
#ifndef SHUFGEN_INPUT_FORMATS_PUZZLE_H
#define SHUFGEN_INPUT_FORMATS_PUZZLE_H

#include "input/values/parser.h"

typedef struct {
    Token name;
    uint32_t pieces, orientations, first_point;
} PieceSet;

typedef enum { MOVE_PENDING, MOVE_IN_PROGRESS, MOVE_KNOWN } MoveState;

typedef struct {
    Token name;
    Token sequence;    /* the text that makes it of other moves, if any */
    Value permutation; /* unknown if that text is faulty */
    MoveState state;
    bool is_rotation, is_alias;
} PuzzleMove;

typedef struct {
    size_t set_count, move_count;
    PieceSet *sets;
    PuzzleMove *moves;
    Names set_names, move_names;
    uint32_t degree;
    bool has_lookalikes; /* identical pieces, or twists that do not show */

    /* The move that is being read: where each slot's piece comes from, and its twist. */
    uint32_t sources[MOST_POINTS], twists[MOST_POINTS];
    MovedPoint moved[MOST_POINTS];
    uint32_t moved_count, set_marks[MOST_POINTS], mark;
} Puzzle;

/* Which slot a move's twist is listed under. */
typedef enum { TWIST_OF_SLOT_LEFT, TWIST_OF_SLOT_REACHED } TwistConvention;

Puzzle *puzzle_new(void);
void puzzle_free(Puzzle *puzzle);

void puzzle_add_set(Parser *parser, Puzzle *puzzle, Token name, Numeral pieces,
                    Numeral orientations);

/* NULL if there is none of that name. */
const PieceSet *puzzle_find_set(const Parser *parser, const Puzzle *puzzle, Token name);

/* Checks and stores the sources of one set, which count from `first`. Sets its twists to 0. */
void puzzle_set_sources(Parser *parser, Puzzle *puzzle, const PieceSet *set, const Numeral *sources,
                        size_t count, uint32_t first, size_t at);

/* Adds what the stored sources and twists do to a set, to the move that is being read. */
void puzzle_move_set(Parser *parser, Puzzle *puzzle, const PieceSet *set,
                     TwistConvention convention, size_t at);

/* Ends the move that is being read. */
void puzzle_add_move(Parser *parser, Puzzle *puzzle, Token name);

/* Adds a move made of others, which may come later. */
void puzzle_add_sequence(Parser *parser, Puzzle *puzzle, Token name, Token sequence);

/* Hands the moves to the parser: each by its name, and all but the rotations as the group. */
void puzzle_finish(Parser *parser, Puzzle *puzzle);

/* Works out a move that is made of others, if it has not been (move_sequence.c). */
void evaluate_move(Parser *parser, Puzzle *puzzle, PuzzleMove *move);

/* The JSON form of cubing.js (kpuzzle.c). */
bool is_kpuzzle(Parser *parser, Value value);
void parse_kpuzzle(Parser *parser, Puzzle *puzzle, Value definition);

#endif
