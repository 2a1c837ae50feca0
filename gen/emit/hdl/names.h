/* The user's name for a design, beside the names that the languages and the templates use. */
#ifndef SHUFGEN_EMIT_HDL_NAMES_H
#define SHUFGEN_EMIT_HDL_NAMES_H

#include "base/buffer.h"
#include "plan/plan.h"

/* Stands for the design's name until put_named(). */
#define NAME_MARK '\1'

/* All that the C knows of a language: enough to tell its names apart. */
typedef struct {
    const char *folder; /* of its templates */
    const char *line_comment;
    bool ignores_case;
} Language;

const char *verilog_name_problem(const char *name);
const char *vhdl_name_problem(const char *name);

/* Whether the name is that of a port which only some designs have, and this one does. */
bool names_an_optional_port(const char *name, const Request *request, const Language *language);

/* For a name that its own language allows: NULL, or another language that reserves it. */
const char *language_reserving(const char *name, const Language *language);

/* Appends `code` with `name` for each mark. Anything inside the design that has the same name
 * gets a suffix, since it would hide the design's. */
void put_named(Buffer *text, const char *code, const char *name, const Language *language);

#endif
