#include "group/words/phrase.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

/* Two exponents below this add up safely. */
#define MOST_EXPONENT (INT64_C(1) << 62)

static int64_t nearest_zero(int64_t exponent, uint64_t order) {
    if (order >= (uint64_t)MOST_EXPONENT)
        return exponent;
    int64_t period = (int64_t)order;
    if (exponent >= period || exponent <= -period)
        exponent %= period;
    return 2 * exponent > period     ? exponent - period
           : 2 * exponent <= -period ? exponent + period
                                     : exponent;
}

void phrase_add(Phrase *phrase, Syllable syllable, const uint64_t *orders) {
    const Syllable *last = phrase->length ? &phrase->items[phrase->length - 1] : NULL;
    if (last && last->letter == syllable.letter &&
        imaxabs(last->exponent + syllable.exponent) < MOST_EXPONENT) {
        syllable.exponent += last->exponent;
        phrase->length--;
    }
    syllable.exponent = nearest_zero(syllable.exponent, orders[syllable.letter]);
    if (syllable.exponent == 0)
        return;
    if (!phrase->items || phrase->length == phrase->capacity) {
        phrase->capacity += phrase->capacity / 2 + 4;
        phrase->items = reallocate(phrase->items, phrase->capacity, sizeof syllable);
    }
    phrase->items[phrase->length++] = syllable;
}

void phrase_append(Phrase *phrase, const Phrase *other, bool inverted, const uint64_t *orders) {
    for (size_t i = 0; i < other->length; i++) {
        Syllable syllable = other->items[inverted ? other->length - 1 - i : i];
        syllable.exponent *= inverted ? -1 : 1;
        phrase_add(phrase, syllable, orders);
    }
}

void put_factor(Buffer *text, size_t start, const char *name, int64_t exponent) {
    if (text->length > start)
        buffer_putc(text, ' ');
    buffer_puts(text, name);
    if (exponent != 1)
        buffer_printf(text, "^%" PRId64, exponent);
}

void phrase_put(Buffer *text, const Phrase *phrase, const Generators *generators) {
    size_t start = text->length;
    for (const Syllable *at = phrase->items; at && at < phrase->items + phrase->length; at++)
        put_factor(text, start, generators->items[at->letter].name, at->exponent);
}

void phrase_free(Phrase *phrase) {
    free(phrase->items);
    *phrase = (Phrase){0};
}
