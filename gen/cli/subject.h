/* The group that the options describe, read from its files. */
#ifndef SHUFGEN_CLI_SUBJECT_H
#define SHUFGEN_CLI_SUBJECT_H

#include "cli/options.h"

typedef struct {
    Group group;
    Readings readings;
} Subject;

void subject_load(Subject *subject, const Options *options);
void subject_free(Subject *subject);

#endif
