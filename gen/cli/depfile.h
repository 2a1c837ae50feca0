/* The Make rule that --depfile writes, in the form that Make, Ninja and CMake all read. */
#ifndef SHUFGEN_CLI_DEPFILE_H
#define SHUFGEN_CLI_DEPFILE_H

#include "emit/emit.h"

void put_depfile(Buffer *text, const Outputs *products, const Strings *inputs);

#endif
