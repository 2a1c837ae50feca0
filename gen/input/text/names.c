#include "input/text/names.h"

#include "base/buffer.h"
#include "base/memory.h"
#include "input/text/lexer.h"

#include <stdlib.h>
#include <string.h>

static NameSlot *slot_for(const Names *names, const char *text, size_t length) {
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ hash >> 29 ^ (unsigned char)text[i]) * UINT64_C(0x9e3779b97f4a7c15);
    for (size_t i = (size_t)(hash >> 32);; i++) {
        NameSlot *slot = &names->slots[i & (names->capacity - 1)];
        if (!slot->text || (slot->length == length && memcmp(slot->text, text, length) == 0))
            return slot;
    }
}

static void enlarge(Names *names) {
    Names old = *names;
    names->capacity = old.capacity ? 2 * old.capacity : 16;
    names->slots = allocate(names->capacity, sizeof *names->slots);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].text)
            *slot_for(names, old.slots[i].text, old.slots[i].length) = old.slots[i];
    free(old.slots);
}

const uint32_t *names_find(const Names *names, const char *text, size_t length) {
    if (names->count == 0)
        return NULL;
    const NameSlot *slot = slot_for(names, text, length);
    return slot->text ? &slot->number : NULL;
}

bool names_add(Names *names, const char *text, size_t length, size_t number) {
    if (2 * names->count >= names->capacity)
        enlarge(names);
    NameSlot *slot = slot_for(names, text, length);
    if (slot->text)
        return false;
    *slot = (NameSlot){text, (uint32_t)length, (uint32_t)number};
    names->count++;
    return true;
}

void names_free(Names *names) {
    free(names->slots);
    *names = (Names){0};
}

/* The length of the character at text[at], or 0 if a name cannot have it there. A quotation mark
 * must be a prime, and a slash must not start a comment. */
static size_t character_length(const char *text, size_t at) {
    char byte = text[at], before = (char)(at ? text[at - 1] : ' ');
    if (byte == '\'')
        return is_letter(before) || is_digit(before) || before == '\'' ||
               continues_character(before);
    if (byte == '/')
        return before != '/';
    return is_digit(byte) || byte == '+' || byte == '-' ? 1 : letter_length(text + at);
}

size_t label_length(const char *text) {
    size_t length = 0;
    for (size_t step = 1; step > 0; length += step)
        step = character_length(text, length);
    return length;
}

char *generator_name(const char *text, size_t length, bool is_label) {
    Buffer name = {0};
    if (is_label && length == 1 && *text == '1') /* alone, that is the empty word */
        buffer_putc(&name, 'g');
    for (size_t at = 0, step; at < length; at += step) {
        step = at == 0 && *text == '\'' ? 0 : character_length(text, at);
        if (step > 0)
            buffer_append(&name, text + at, step);
        else if (is_label)
            buffer_putc(&name, '_');
        else
            buffer_clear(&name);
        if (step == 0)
            for (step = 1; continues_character(text[at + step]);)
                step++;
    }
    return buffer_take(&name);
}
