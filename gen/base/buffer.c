#include "base/buffer.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static char *reserve(Buffer *buffer, size_t extra) {
    size_t needed = buffer->length + extra + 1;
    if (!buffer->data || needed > buffer->capacity) {
        buffer->capacity = needed + needed / 2;
        buffer->data = reallocate(buffer->data, buffer->capacity, 1);
    }
    return buffer->data + buffer->length;
}

void buffer_append(Buffer *buffer, const char *bytes, size_t length) {
    char *end = reserve(buffer, length);
    if (length > 0)
        memcpy(end, bytes, length);
    end[length] = '\0';
    buffer->length += length;
}

void buffer_puts(Buffer *buffer, const char *text) {
    buffer_append(buffer, text, strlen(text));
}

void buffer_putc(Buffer *buffer, char byte) {
    buffer_append(buffer, &byte, 1);
}

void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) {
    enum { USUAL_LENGTH = 128 };
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(reserve(buffer, USUAL_LENGTH), USUAL_LENGTH + 1, format, arguments);
    if (length > USUAL_LENGTH)
        vsnprintf(reserve(buffer, (size_t)length), (size_t)length + 1, format, again);
    va_end(again);
    if (length < 0)
        fail("a text is too long to format");
    buffer->length += (size_t)length;
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void buffer_put_big(Buffer *buffer, const mpz_t value, int base, size_t digits) {
    char *text = mpz_get_str(allocate(mpz_sizeinbase(value, base) + 2, 1), base, value);
    for (size_t length = strlen(text); length < digits; length++)
        buffer_putc(buffer, '0');
    buffer_puts(buffer, text);
    free(text);
}

void buffer_put_size(Buffer *buffer, const mpz_t bits) {
    static const char *const units[] = {"KiB", "MiB", "GiB", "TiB", "PiB"};
    if (mpz_sizeinbase(bits, 2) > 62) {
        buffer_printf(buffer, "about 10^%zu bytes", mpz_sizeinbase(bits, 10) - 2);
        return;
    }
    double size = ceil(mpz_get_d(bits) / 8);
    if (size < 1024) {
        buffer_printf(buffer, "%.0f byte%s", size, size == 1 ? "" : "s");
        return;
    }
    size_t unit = 0;
    size /= 1024;
    for (; unit + 1 < COUNT_OF(units) && size >= 1024; unit++)
        size /= 1024;
    buffer_printf(buffer, "%.1f %s", size, units[unit]);
}

bool buffer_read(Buffer *buffer, FILE *stream, size_t limit) {
    char block[65536];
    while (limit > 0 && !feof(stream) && !ferror(stream)) {
        size_t length = fread(block, 1, limit < sizeof block ? limit : sizeof block, stream);
        buffer_append(buffer, block, length);
        limit -= length;
    }
    return !ferror(stream);
}

const char *buffer_text(const Buffer *buffer) {
    return buffer->data ? buffer->data : "";
}

char *buffer_take(Buffer *buffer) {
    char *text = buffer->data ? buffer->data : copy_string("");
    *buffer = (Buffer){0};
    return text;
}

void buffer_clear(Buffer *buffer) {
    buffer->length = 0;
    if (buffer->data)
        buffer->data[0] = '\0';
}

void buffer_free(Buffer *buffer) {
    free(buffer->data);
    *buffer = (Buffer){0};
}

char *format_string(const char *format, ...) {
    Buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    return buffer_take(&text);
}
