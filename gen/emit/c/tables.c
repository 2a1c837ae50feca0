#include "emit/c/tables.h"

#include "base/bits.h"

#include <string.h>

enum { MOST_DIGITS = 10, MOST_COPIED_BYTES = 16384 };

/* Tables run to millions of numbers, too many for printf. */
static void put_padded(Buffer *text, Point value, size_t digits) {
    char number[MOST_DIGITS];
    memset(number, ' ', digits);
    size_t at = digits;
    do
        number[--at] = (char)('0' + value % 10);
    while ((value /= 10) > 0);
    buffer_append(text, number, digits);
}

void put_rows(Buffer *text, const Point *rows, size_t count, uint32_t width) {
    Point largest = 0;
    for (size_t i = 0; i < count * width; i++)
        largest = rows[i] > largest ? rows[i] : largest;
    size_t digits = 1;
    for (; largest >= 10; largest /= 10)
        digits++;
    size_t row_length = (digits + 1) * width + 2;
    size_t rows_a_line = row_length < TABLE_WIDTH ? TABLE_WIDTH / (row_length + 1) : 1;
    size_t points_a_line = (TABLE_WIDTH - 2) / (digits + 1);

    for (size_t row = 0; row < count; row++) {
        for (uint32_t i = 0; i < width; i++) {
            buffer_puts(text, i == 0 ? "{" : i % points_a_line ? "," : ",\n ");
            put_padded(text, rows[row * width + i], digits);
        }
        buffer_puts(text, (row + 1) % rows_a_line && row + 1 < count ? "}, " : "},\n");
    }
}

void bind_integer_bits(Bindings *bindings, const char *macro, uint64_t count) {
    bind_number(bindings, macro, 8 * (uint64_t)index_bytes(count));
}

void bind_gather(Bindings *bindings, uint32_t width, const EmitOptions *options) {
    bind_number(bindings, "sg_step_width", width);
    bind_integer_bits(bindings, "sg_cell_bits", width);
    bind_number(bindings, "sg_most_copied_bytes", MOST_COPIED_BYTES);
    bind_flag(bindings, "sg_may_be_large",
              options->element || width * index_bytes(width) > MOST_COPIED_BYTES);
}
