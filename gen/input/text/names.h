/* Names: a table of them, and the spelling that lets a word use one for a generator. */
#ifndef SHUFGEN_INPUT_TEXT_NAMES_H
#define SHUFGEN_INPUT_TEXT_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *text;
    uint32_t length, number;
} NameSlot;

/* From names to numbers. A zeroed one is empty. It does not copy the names. */
typedef struct {
    size_t count, capacity;
    NameSlot *slots;
} Names;

/* NULL if the name is absent. */
const uint32_t *names_find(const Names *names, const char *text, size_t length);

/* Does nothing, and returns false, if the name is there already. */
bool names_add(Names *names, const char *text, size_t length, size_t number);

void names_free(Names *names);

/* A new string. In a label, such as a key or a cell, what a name cannot hold becomes '_'. A
 * variable that is a field of a record goes by its last part. */
char *generator_name(const char *text, size_t length, bool is_label);

/* The length of the longest text at `text` that could be a name, as "2-3Rw'" could. */
size_t label_length(const char *text);

#endif
