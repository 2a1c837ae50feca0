/* The bodies of C initialisers. */
#ifndef SHUFGEN_EMIT_C_TABLES_H
#define SHUFGEN_EMIT_C_TABLES_H

#include "group/permutation.h"

/* Columns for a table's lines, after their indentation. */
enum { TABLE_WIDTH = 96 };

/* Appends rows of `width` points each, in braces, with their columns lined up. */
void put_rows(Buffer *text, const Point *rows, size_t count, uint32_t width);

#endif
