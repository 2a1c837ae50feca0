/* Questions about strings. */
#ifndef SHUFGEN_BASE_TEXT_H
#define SHUFGEN_BASE_TEXT_H

#include <stdbool.h>
#include <string.h>

/* Scanners ask this at every byte, so most answers come from the first one. */
static inline bool starts_with(const char *text, const char *prefix) {
    return !*prefix || (*text == *prefix && strncmp(text, prefix, strlen(prefix)) == 0);
}

#endif
