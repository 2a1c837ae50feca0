/* Line breaks in generated text. */
#ifndef SHUFGEN_EMIT_LAYOUT_H
#define SHUFGEN_EMIT_LAYOUT_H

#include "base/buffer.h"

/* Comment text is wrapped to this, leaving room for its marks and a label. */
enum { COMMENT_WIDTH = 84 };

/* Appends a word after a space, or on a new line where it would pass `width` columns. */
void put_wrapped_word(Buffer *text, size_t width, const char *word, size_t length);

/* The same for each word of the formatted text. */
void put_wrapped(Buffer *text, size_t width, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
