/* What users may write into generated C. */
#ifndef SHUFGEN_EMIT_C_NAMES_H
#define SHUFGEN_EMIT_C_NAMES_H

#include "base/buffer.h"

/* NULL, or why an identifier cannot name a shuffler. */
const char *c_name_problem(const char *name);

/* Each of these appends the checked text, or ends the run as misuse. */

/* A type that can be assigned to, ready for a declarator to follow: "struct card *", "int ". */
void put_c_type(Buffer *text, const char *option, const char *type);

void put_c_function(Buffer *text, const char *option, const char *function);

/* What follows #include, with its quotes or angle brackets. */
void put_c_include(Buffer *text, const char *option, const char *header);

/* A file's name as it stands between the quotes of an #include. */
void put_c_file_name(Buffer *text, const char *option, const char *name);

#endif
