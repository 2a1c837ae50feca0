/* Constant tables: their types, their initialisers, and applying a row of one. */
#ifndef SHUFGEN_EMIT_C_TABLES_H
#define SHUFGEN_EMIT_C_TABLES_H

#include "emit/bindings.h"
#include "emit/emit.h"

/* Columns for a table's lines, after their indentation. */
enum { TABLE_WIDTH = 96 };

/* Appends rows of `width` points each, in braces, with their columns lined up. */
void put_rows(Buffer *text, const Point *rows, size_t count, uint32_t width);

/* Binds the width of the smallest C integer that holds 0..count-1. */
void bind_integer_bits(Bindings *bindings, const char *macro, uint64_t count);

/* Binds what sg_gather needs for rows of `width` points. */
void bind_gather(Bindings *bindings, uint32_t width, const EmitOptions *options);

#endif
