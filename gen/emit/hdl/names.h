/* The user's name for a design, beside the names that the languages and the templates use. */
#ifndef SHUFGEN_EMIT_HDL_NAMES_H
#define SHUFGEN_EMIT_HDL_NAMES_H

#include "emit/hdl/table.h"

/* Stands for the design's name until put_named(). */
#define NAME_MARK '\1'

const char *verilog_name_problem(const char *name);
const char *vhdl_name_problem(const char *name);

/* Appends `code` with `name` for each mark. Anything inside the design that has the same name
 * gets a suffix, since it would hide the design's. */
void put_named(Buffer *text, const char *code, const char *name, Language language);

#endif
