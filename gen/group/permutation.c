#include "group/permutation.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

Point *permutation_new(uint32_t degree) {
    Point *permutation = allocate(degree, sizeof *permutation);
    permutation_set_identity(permutation, degree);
    return permutation;
}

void permutation_set_identity(Point *permutation, uint32_t degree) {
    for (Point point = 0; point < degree; point++)
        permutation[point] = point;
}

bool permutation_is_identity(const Point *permutation, uint32_t degree) {
    for (Point point = 0; point < degree; point++)
        if (permutation[point] != point)
            return false;
    return true;
}

void permutation_multiply(Point *product, const Point *first, const Point *second,
                          uint32_t degree) {
    for (Point point = 0; point < degree; point++)
        product[point] = second[first[point]];
}

void permutation_invert(Point *inverse, const Point *permutation, uint32_t degree) {
    for (Point point = 0; point < degree; point++)
        inverse[permutation[point]] = point;
}

void permutation_put_cycles(Buffer *text, const Point *permutation, uint32_t degree,
                            unsigned base) {
    if (permutation_is_identity(permutation, degree))
        buffer_puts(text, "()");
    bool *written = allocate(degree, sizeof *written);
    for (Point start = 0; start < degree; start++) {
        if (written[start] || permutation[start] == start)
            continue;
        for (Point point = start; !written[point]; point = permutation[point]) {
            buffer_printf(text, "%c%" PRIu32, point == start ? '(' : ',', point + base);
            written[point] = true;
        }
        buffer_putc(text, ')');
    }
    free(written);
}
