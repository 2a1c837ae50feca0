#include "emit/bindings.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void begin_macro(Bindings *bindings, const char *macro) {
    buffer_printf(&bindings->macros, "sg_assign(«%s», «", macro);
}

static void end_macro(Bindings *bindings) {
    buffer_puts(&bindings->macros, bindings->open_lists ? "»)" : "»)\n");
}

void bind_macro(Bindings *bindings, const char *macro, const char *format, ...) {
    begin_macro(bindings, macro);
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&bindings->macros, format, arguments);
    va_end(arguments);
    end_macro(bindings);
}

void bind_number(Bindings *bindings, const char *macro, uint64_t value) {
    bind_macro(bindings, macro, "%" PRIu64, value);
}

void bind_flag(Bindings *bindings, const char *macro, bool value) {
    bind_number(bindings, macro, value);
}

void bind_list_begin(Bindings *bindings, const char *macro) {
    begin_macro(bindings, macro);
    bindings->open_lists++;
}

void bind_list_item(Bindings *bindings, const char *format, ...) {
    buffer_puts(&bindings->macros, "$1(");
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&bindings->macros, format, arguments);
    va_end(arguments);
    /* The empty quotes keep one row's last word apart from the next call. */
    buffer_puts(&bindings->macros, ")«»");
}

void bind_list_record(Bindings *bindings) {
    /* The quotes keep an outer list from taking an inner one's argument for its own. */
    buffer_puts(&bindings->macros, bindings->open_lists > 1 ? "$»«1()" : "$1()");
    buffer_puts(&bindings->macros, "«»");
}

void bind_list_end(Bindings *bindings) {
    bindings->open_lists--;
    end_macro(bindings);
}

Buffer *bind_text(Bindings *bindings, const char *key) {
    BoundText added = {copy_string(key), allocate(1, sizeof(Buffer))};
    bindings->texts = grow(bindings->texts, bindings->text_count, sizeof added);
    bindings->texts[bindings->text_count++] = added;
    return added.text;
}

const Buffer *bound_text(const Bindings *bindings, const char *key, size_t length) {
    for (size_t i = bindings->text_count; i-- > 0;)
        if (strncmp(bindings->texts[i].key, key, length) == 0 && !bindings->texts[i].key[length])
            return bindings->texts[i].text;
    return NULL;
}

/* FNV-1a, over a string and its terminator. */
static uint32_t hash_string(uint32_t hash, const char *text) {
    do
        hash = (hash ^ (unsigned char)*text) * UINT32_C(0x01000193);
    while (*text++);
    return hash;
}

uint32_t bindings_hash(const Bindings *bindings, const char *salt) {
    uint32_t hash = hash_string(UINT32_C(0x811c9dc5), salt);
    for (size_t i = 0; i < bindings->text_count; i++)
        hash = hash_string(hash, buffer_text(bindings->texts[i].text));
    return hash_string(hash, buffer_text(&bindings->macros));
}

void bindings_free(Bindings *bindings) {
    for (size_t i = 0; i < bindings->text_count; i++) {
        free(bindings->texts[i].key);
        buffer_free(bindings->texts[i].text);
        free(bindings->texts[i].text);
    }
    free(bindings->texts);
    buffer_free(&bindings->macros);
    *bindings = (Bindings){0};
}
