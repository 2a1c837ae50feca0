/* Constant tables, which are too large to pass through m4. */
#ifndef SHUFGEN_EMIT_HDL_TABLE_H
#define SHUFGEN_EMIT_HDL_TABLE_H

#include "emit/bindings.h"

typedef enum { LANGUAGE_VERILOG, LANGUAGE_VHDL } Language;

typedef struct {
    const char *name;
    size_t rows;
    size_t columns; /* 0: a row is one bare entry */
    unsigned bits;  /* of an entry */
    bool vectors;   /* entries are in hexadecimal; in VHDL, of a vector_t padded to whole digits */
    bool memory;    /* in Verilog, assignments to a memory instead of a function's cases */
    void (*entry)(mpz_t value, const void *context, size_t row, size_t column);
    const void *context;
} Table;

/* Binds the rows as the text @name@. */
void bind_hdl_table(Bindings *bindings, Language language, const Table *table);

/* The top bit of a VHDL vector that holds `bits` bits in whole digits. */
unsigned padded_msb(unsigned bits);

#endif
