#include "group/generators.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

void generators_add(Generators *generators, const char *name, const Point *image) {
    Generator added = {copy_string(name), allocate(generators->degree, sizeof *image)};
    memcpy(added.image, image, generators->degree * sizeof *image);
    generators->items = grow(generators->items, generators->count, sizeof added);
    generators->items[generators->count++] = added;
}

void generators_widen(Generators *generators, uint32_t degree) {
    if (degree <= generators->degree)
        return;
    for (size_t i = 0; i < generators->count; i++) {
        Point *image = reallocate(generators->items[i].image, degree, sizeof *image);
        for (Point point = generators->degree; point < degree; point++)
            image[point] = point;
        generators->items[i].image = image;
    }
    generators->degree = degree;
}

void generators_free(Generators *generators) {
    for (size_t i = 0; i < generators->count; i++) {
        free(generators->items[i].name);
        free(generators->items[i].image);
    }
    free(generators->items);
    *generators = (Generators){0};
}

void word_append(Word *word, uint32_t letter) {
    word->letters = grow(word->letters, word->length, sizeof letter);
    word->letters[word->length++] = letter;
}

void word_list_free(WordList *words) {
    for (size_t i = 0; i < words->count; i++)
        free(words->items[i].letters);
    free(words->items);
    *words = (WordList){0};
}
