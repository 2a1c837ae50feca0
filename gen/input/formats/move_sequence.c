/* A move made of others, in the notation of cubers:
 *
 *   sequence = {(name | "(" sequence ")" | "[" sequence ("," | ":") sequence "]") [count] ["'"]}
 */
#include "input/formats/puzzle.h"
#include "input/values/conversions.h"
#include "input/values/product.h"

#include <stdlib.h>

typedef struct {
    Puzzle *puzzle;
    PuzzleMove *move;
    uint32_t at, end;
    size_t letters;
    bool is_plain, has_turn; /* no count or prime so far; a move that is no rotation */
} SequenceParser;

static Value parse_sequence(Parser *parser, SequenceParser *sequence);

static char next_byte(const Parser *parser, SequenceParser *sequence) {
    while (sequence->at < sequence->end && strchr(" .", parser->lexer.text[sequence->at]))
        sequence->at++;
    return (char)(sequence->at < sequence->end ? parser->lexer.text[sequence->at] : '\0');
}

/* A move's own name can end in digits or a prime, so the longest name that exists counts. */
static Value parse_letter(Parser *parser, SequenceParser *sequence) {
    const char *text = parser->lexer.text + sequence->at;
    size_t whole = 0;
    while (sequence->at + whole < sequence->end && !strchr(" ()[],:", text[whole]))
        whole++;
    for (size_t length = whole; length > 0; length--) {
        spend(parser, length);
        const uint32_t *number = names_find(&sequence->puzzle->move_names, text, length);
        PuzzleMove *move = number ? &sequence->puzzle->moves[*number] : NULL;
        if (move && move->state != MOVE_IN_PROGRESS) {
            evaluate_move(parser, sequence->puzzle, move);
            if (move->permutation.kind == VALUE_UNKNOWN)
                reject_value(parser, move->permutation, "a move");
            sequence->at += (uint32_t)length;
            sequence->letters++;
            sequence->has_turn |= !move->is_rotation;
            return move->permutation;
        }
        if (!is_digit(text[length - 1]) && text[length - 1] != '\'') {
            if (move)
                reject(parser, sequence->at, "'%s' is defined in terms of itself",
                       excerpt(text, length).text);
            break;
        }
    }
    reject(parser, sequence->at, "'%s' is not one of the puzzle's moves",
           excerpt(text, whole ? whole : 1).text);
}

static void expect_byte(Parser *parser, SequenceParser *sequence, char byte) {
    if (next_byte(parser, sequence) != byte)
        reject(parser, sequence->at, "expected '%c' in this sequence of moves", byte);
    sequence->at++;
}

/* [A: B] is A B A', and [A, B] is A B A' B'. */
static Value parse_square_bracket(Parser *parser, SequenceParser *sequence) {
    Value first = parse_sequence(parser, sequence);
    bool is_commutator = next_byte(parser, sequence) == ',';
    expect_byte(parser, sequence, is_commutator ? ',' : ':');
    Value second = parse_sequence(parser, sequence);
    expect_byte(parser, sequence, ']');
    Value conjugate = product_of(parser, product_of(parser, first, second, false), first, true);
    return is_commutator ? product_of(parser, conjugate, second, true) : conjugate;
}

static Value parse_amount(Parser *parser, SequenceParser *sequence, Value value) {
    const char *text = parser->lexer.text;
    Value exponent = {VALUE_NUMBER, sequence->at, .count = 1};
    if (sequence->at < sequence->end && is_digit(text[sequence->at])) {
        char *end;
        unsigned long long count = strtoull(text + sequence->at, &end, 10);
        sequence->at = (uint32_t)(end - text);
        exponent.count = count < UINT32_MAX ? (uint32_t)count : UINT32_MAX;
        exponent.length = sequence->at - exponent.at;
    }
    exponent.negative = sequence->at < sequence->end && text[sequence->at] == '\'';
    sequence->at += exponent.negative;
    sequence->is_plain &= exponent.count == 1 && !exponent.negative;
    return power_of(parser, value, exponent);
}

static Value parse_sequence(Parser *parser, SequenceParser *sequence) {
    if (++parser->depth > MOST_NESTING)
        reject(parser, sequence->at, "moves are nested more than %d deep here", MOST_NESTING);
    Value product = product_take(parser, sequence->move->name.at);
    for (char byte; (byte = next_byte(parser, sequence)) != '\0' && !strchr(")],:", byte);) {
        sequence->at += byte == '(' || byte == '[';
        Value factor = byte == '('   ? parse_sequence(parser, sequence)
                       : byte == '[' ? parse_square_bracket(parser, sequence)
                                     : parse_letter(parser, sequence);
        if (byte == '(')
            expect_byte(parser, sequence, ')');
        product = product_of(parser, product, parse_amount(parser, sequence, factor), false);
    }
    parser->depth--;
    return product;
}

static Value parse_definition(Parser *parser, const void *context) {
    SequenceParser sequence = *(const SequenceParser *)context;
    Value value = parse_sequence(parser, &sequence);
    if (next_byte(parser, &sequence) != '\0')
        reject(parser, sequence.at, "this has no partner in the sequence of moves");
    sequence.move->is_rotation |= sequence.letters > 0 && !sequence.has_turn;
    sequence.move->is_alias = sequence.letters == 1 && sequence.is_plain;
    return value;
}

void evaluate_move(Parser *parser, Puzzle *puzzle, PuzzleMove *move) {
    if (move->state != MOVE_PENDING)
        return;
    move->state = MOVE_IN_PROGRESS;
    SequenceParser sequence = {puzzle, move, move->sequence.at,
                               move->sequence.at + move->sequence.length, .is_plain = true};
    move->permutation = attempt(parser, parse_definition, &sequence);
    move->state = MOVE_KNOWN;
}
