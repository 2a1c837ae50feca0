#include "input/values/product.h"

enum { MOST_EXPONENT_DIGITS = 1000 };

static void touch(RunningProduct *product, uint16_t point) {
    if (product->is_touched[point])
        return;
    product->is_touched[point] = true;
    product->touched[product->touched_count++] = point;
    product->image[point] = product->inverse[point] = point;
}

static void multiply(Parser *parser, const MovedPoint *moves, size_t count, bool inverted) {
    RunningProduct *product = &parser->product;
    spend(parser, count + 1);
    for (size_t i = 0; i < count; i++) {
        uint16_t from = inverted ? moves[i].to : moves[i].from;
        touch(product, from);
        product->image[product->inverse[from]] = inverted ? moves[i].from : moves[i].to;
    }
    uint16_t sources[MOST_POINTS + 1];
    for (size_t i = 0; i < count; i++)
        sources[i] = product->inverse[moves[i].from];
    for (size_t i = 0; i < count; i++)
        product->inverse[product->image[sources[i]]] = sources[i];
}

static void extend(RunningProduct *product, uint32_t extent) {
    if (product->extent < extent)
        product->extent = extent;
}

void product_times(Parser *parser, Value permutation, bool inverted) {
    multiply(parser, permutation.moves, permutation.count, inverted);
    extend(&parser->product, permutation.extent);
}

static void check_disjoint(Parser *parser, uint32_t point, size_t at) {
    if (parser->product.is_touched[point] && parser->notation != NOTATION_SYMPY)
        reject(parser, at,
               "point %u is in two cycles of one permutation; put '*' between cycles to multiply "
               "them from left to right, or ',' between generators, with no inner list",
               point);
}

/* Marks the point, and returns whether it is new since parser->mark last changed. */
static bool admit_point(Parser *parser, Numeral point) {
    if (point.value > MOST_POINTS)
        reject(parser, point.at, "this point is too large: generators can act on at most %d points",
               MOST_POINTS);
    if (point.value == 0 && parser->base == 1)
        reject(parser, point.at,
               "there is no point 0, since %s numbers points from 1; renumber, or use %s 0",
               base_authority(parser), setting_name(SETTING_FIRST_POINT));
    if (point.value == 0)
        note_first(&parser->signs.zero_at, point.at);
    if (point.value == MOST_POINTS)
        note_first(&parser->signs.last_point_at, point.at);
    extend(&parser->product, point.value + 1);
    bool is_new = parser->marks[point.value] != parser->mark;
    parser->marks[point.value] = parser->mark;
    return is_new;
}

void product_times_cycle(Parser *parser, const Numeral *points, size_t count) {
    MovedPoint moves[MOST_POINTS + 1];
    parser->mark++;
    for (size_t i = 0; i < count; i++) {
        if (!admit_point(parser, points[i]))
            reject(parser, points[i].at, "point %u is in this cycle twice; a point can appear once",
                   points[i].value);
        check_disjoint(parser, points[i].value, points[i].at);
        moves[i] = (MovedPoint){(uint16_t)points[i].value, (uint16_t)points[(i + 1) % count].value};
    }
    multiply(parser, moves, count, false);
}

void product_times_disjoint(Parser *parser, Value permutation) {
    for (size_t i = 0; i < permutation.count; i++)
        check_disjoint(parser, permutation.moves[i].from, permutation.at);
    product_times(parser, permutation, false);
}

Value product_take(Parser *parser, size_t at) {
    RunningProduct *product = &parser->product;
    MovedPoint *moves = keep(parser, product->touched_count, sizeof *moves);
    Value value = {VALUE_PERMUTATION, (uint32_t)at, .extent = product->extent, .moves = moves};
    for (size_t i = 0; i < product->touched_count; i++) {
        uint16_t point = product->touched[i];
        if (product->image[point] != point)
            moves[value.count++] = (MovedPoint){point, product->image[point]};
    }
    product_clear(product);
    return value;
}

void reject_one_based(Parser *parser, size_t at) {
    reject(parser, at,
           "this image list has no 0, but %s numbers points from 0; number them all alike",
           base_authority(parser));
}

Value permutation_from_images(Parser *parser, const Numeral *images, size_t count, size_t at) {
    if (count > MOST_POINTS)
        reject(parser, at, "this list has %zu images, but generators can act on at most %d points",
               count, MOST_POINTS);
    size_t base = 1, largest = 0;
    for (size_t i = 0; i < count; i++) {
        base = images[i].value == 0 ? 0 : base;
        largest = images[i].value > largest ? images[i].value : largest;
    }
    MovedPoint moves[MOST_POINTS];
    parser->mark++;
    for (size_t i = 0; i < count; i++) {
        if (images[i].value >= count + base)
            reject(parser, images[i].at,
                   "this image is out of range: a list of %zu holds each of %zu to %zu once; write "
                   "a cycle in round brackets, or add %s cycles",
                   count, base, count + base - 1, setting_name(SETTING_LIST_MEANING));
        if (!admit_point(parser, images[i]))
            reject(parser, images[i].at,
                   "%u is in this image list twice; it must hold each of %zu to %zu once%s",
                   images[i].value, base, count + base - 1,
                   largest <= 1 ? " (matrices are not supported)" : "");
        moves[i] = (MovedPoint){(uint16_t)(i + base), (uint16_t)images[i].value};
    }
    if (base == 1 && count > 0 && parser->base == 0)
        reject_one_based(parser, at);
    if (base == 1 && count > 0)
        note_first(&parser->signs.one_based_at, at);
    multiply(parser, moves, count, false);
    Value value = product_take(parser, at);
    value.spelling = SPELT_AS_IMAGES;
    return value;
}

Value product_of(Parser *parser, Value first, Value second, bool is_quotient) {
    product_times(parser, first, false);
    product_times(parser, second, is_quotient);
    return product_take(parser, first.at);
}

Value inverse_of(Parser *parser, Value permutation) {
    product_times(parser, permutation, true);
    return product_take(parser, permutation.at);
}

/* From the digits, so that an exponent can be larger than any integer type. */
static size_t exponent_modulo(Parser *parser, Value exponent, uint32_t modulus) {
    const char *digits = parser->lexer.text + exponent.at;
    uint32_t rest = exponent.count % modulus;
    if (exponent.count == UINT32_MAX) {
        spend(parser, exponent.length);
        rest = 0;
        for (size_t i = 0; i < exponent.length; i++)
            if (is_digit(digits[i]))
                rest = (10 * rest + (uint32_t)(digits[i] - '0')) % modulus;
    }
    return exponent.negative ? (modulus - rest) % modulus : rest;
}

Value power_of(Parser *parser, Value permutation, Value exponent) {
    if (exponent.length > MOST_EXPONENT_DIGITS)
        reject(parser, exponent.at,
               "an exponent can have at most %d digits; reduce it modulo the permutation's order",
               MOST_EXPONENT_DIGITS);
    RunningProduct *product = &parser->product;
    product_times(parser, permutation, false);
    spend(parser, permutation.count);
    parser->mark++;
    for (size_t i = 0; i < permutation.count; i++) {
        uint16_t cycle[MOST_POINTS + 1];
        uint32_t length = 0;
        for (uint16_t point = permutation.moves[i].from; parser->marks[point] != parser->mark;
             point = product->image[point]) {
            parser->marks[point] = parser->mark;
            cycle[length++] = point;
        }
        size_t shift = length ? exponent_modulo(parser, exponent, length) : 0;
        for (size_t j = 0; j < length; j++)
            product->image[cycle[j]] = cycle[j + shift < length ? j + shift : j + shift - length];
    }
    return product_take(parser, permutation.at);
}

Value conjugate_of(Parser *parser, Value permutation, Value by) {
    product_times(parser, by, true);
    return product_of(parser, permutation, by, false);
}

Value commutator_of(Parser *parser, Value first, Value second) {
    product_times(parser, first, true);
    return conjugate_of(parser, first, second);
}
