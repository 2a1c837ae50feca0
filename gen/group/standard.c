#include "group/standard.h"

#include <inttypes.h>
#include <stdlib.h>

void put_cycle_name(Buffer *text, const Point *points, size_t length, unsigned base) {
    for (size_t i = 0; i < length; i++)
        buffer_printf(text, "%c%" PRIu32, i ? ',' : '(', points[i] + base);
    buffer_putc(text, ')');
}

static void add_cycle(Generators *generators, const Point *points, size_t length, unsigned base) {
    Buffer name = {0};
    put_cycle_name(&name, points, length, base);
    Point *image = permutation_new(generators->degree);
    for (size_t i = 0; i < length; i++)
        image[points[i]] = points[(i + 1) % length];
    generators_add(generators, name.data, image);
    free(image);
    buffer_free(&name);
}

static void add_transpositions(Generators *generators, unsigned base) {
    for (Point j = 1; j < generators->degree; j++)
        for (Point i = 0; i < j; i++)
            add_cycle(generators, (Point[]){i, j}, 2, base);
}

static void add_three_cycles(Generators *generators, unsigned base) {
    for (Point k = 2; k < generators->degree; k++)
        for (Point j = 1; j < k; j++)
            for (Point i = 0; i < j; i++) {
                add_cycle(generators, (Point[]){i, j, k}, 3, base);
                add_cycle(generators, (Point[]){i, k, j}, 3, base);
            }
}

static void add_polygon_moves(Generators *generators, bool reflect) {
    uint32_t degree = generators->degree;
    Point *image = permutation_new(degree);
    for (Point point = 0; point < degree; point++)
        image[point] = (point + 1) % degree;
    if (degree >= 2)
        generators_add(generators, "r", image);
    for (Point point = 0; point < degree; point++)
        image[point] = (degree - point) % degree;
    if (degree >= 3 && reflect)
        generators_add(generators, "s", image);
    free(image);
}

void standard_generators(Generators *generators, const Group *group) {
    *generators = (Generators){.degree = group->degree};
    if (group->kind == GROUP_SYMMETRIC)
        add_transpositions(generators, group->base);
    else if (group->kind == GROUP_ALTERNATING)
        add_three_cycles(generators, group->base);
    else
        add_polygon_moves(generators, group->kind == GROUP_DIHEDRAL);
}
