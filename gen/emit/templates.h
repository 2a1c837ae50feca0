/* The m4 templates: built into the program, and replaceable by files. */
#ifndef SHUFGEN_EMIT_TEMPLATES_H
#define SHUFGEN_EMIT_TEMPLATES_H

#include "base/buffer.h"

typedef struct {
    const char *name, *text;
} EmbeddedTemplate;

/* Written by build-aux/embed-templates; ends in NULLs. */
extern const EmbeddedTemplate embedded_templates[];

/* The path of the file in `overrides` that replaces a template, or NULL. The caller frees it. */
char *template_override(const char *overrides, const char *name);

/* Appends each template whose name starts with `prefix`. `overrides` may be NULL. */
void put_templates(Buffer *text, const char *prefix, const char *overrides);

#endif
