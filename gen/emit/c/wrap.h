/* Templates write a declaration or call on one line, however long the user's names make it. */
#ifndef SHUFGEN_EMIT_C_WRAP_H
#define SHUFGEN_EMIT_C_WRAP_H

#include "base/buffer.h"

/* Breaks each overlong line between the arguments of its last call, as clang-format would. */
void wrap_arguments(Buffer *text);

#endif
