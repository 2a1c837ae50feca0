#include "automaton/listed.h"

#include "base/memory.h"
#include "group/element_set.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_WARNINGS = 5, MOST_LETTERS_QUOTED = 20 };

typedef struct {
    const Word *word;
    uint64_t hash; /* of its element */
} ListedWord;

static size_t shared_prefix(const Word *one, const Word *other) {
    size_t length = 0;
    while (length < one->length && length < other->length &&
           one->letters[length] == other->letters[length])
        length++;
    return length;
}

static int compare_words(const void *first, const void *second) {
    const Word *one = ((const ListedWord *)first)->word,
               *other = ((const ListedWord *)second)->word;
    size_t shared = shared_prefix(one, other);
    if (shared == one->length || shared == other->length)
        return (one->length > shared) - (other->length > shared);
    return one->letters[shared] < other->letters[shared] ? -1 : 1;
}

/* Orders by hash, so that equal elements meet, and then as the list does. */
static int compare_elements(const void *first, const void *second) {
    const ListedWord *one = first, *other = second;
    if (one->hash != other->hash)
        return one->hash < other->hash ? -1 : 1;
    return (one->word > other->word) - (one->word < other->word);
}

static char *quote_word(const Word *word, const Generators *letters) {
    Buffer text = {0};
    for (size_t i = 0; i < word->length && i < MOST_LETTERS_QUOTED; i++)
        buffer_printf(&text, "%s%s", i ? " " : "", letters->items[word->letters[i]].name);
    buffer_puts(&text, word->length == 0 ? "1" : word->length > MOST_LETTERS_QUOTED ? " ..." : "");
    return buffer_take(&text);
}

/* Drops the repeats from sorted entries. Returns how many are left. */
static size_t drop_repeats(ListedWord *entries, size_t count, const Generators *letters) {
    size_t kept = 1, repeats = 0;
    for (size_t i = 1; i < count; i++) {
        if (compare_words(&entries[kept - 1], &entries[i]) != 0) {
            entries[kept++] = entries[i];
        } else if (++repeats <= MOST_WARNINGS) {
            char *quoted = quote_word(entries[i].word, letters);
            warn("the word '%s' is listed again; it counts once", quoted);
            free(quoted);
        }
    }
    if (repeats > MOST_WARNINGS)
        warn("%zu more words are listed again", repeats - MOST_WARNINGS);
    return kept;
}

/* Multiplies by a power of a letter, by repeated squaring. */
static void multiply_run(Point *element, const Point *letter, size_t times, uint32_t degree) {
    if (times % 2)
        permutation_multiply(element, element, letter, degree);
    if (times < 2)
        return;
    Point *square = permutation_new(degree);
    permutation_multiply(square, letter, letter, degree);
    multiply_run(element, square, times / 2, degree);
    free(square);
}

static void evaluate(Point *element, const Word *word, const Generators *letters) {
    permutation_set_identity(element, letters->degree);
    for (size_t start = 0, end = 0; start < word->length; start = end) {
        while (end < word->length && word->letters[end] == word->letters[start])
            end++;
        multiply_run(element, letters->items[word->letters[start]].image, end - start,
                     letters->degree);
    }
}

static bool same_element(const Word *one, const Word *other, const Generators *letters) {
    Point *first = permutation_new(letters->degree), *second = permutation_new(letters->degree);
    evaluate(first, one, letters);
    evaluate(second, other, letters);
    bool same = memcmp(first, second, letters->degree * sizeof(Point)) == 0;
    free(first);
    free(second);
    return same;
}

static void warn_of_pair(const Word *one, const Word *other, const Generators *letters) {
    char *first = quote_word(one, letters), *second = quote_word(other, letters);
    warn("the words '%s' and '%s' give the same element, so it is drawn more often", first, second);
    free(first);
    free(second);
}

static void find_equal_elements(ListedWord *entries, size_t count, const Generators *letters) {
    Point *element = permutation_new(letters->degree);
    for (size_t i = 0; i < count; i++) {
        evaluate(element, entries[i].word, letters);
        entries[i].hash = element_hash(element, letters->degree);
    }
    free(element);
    qsort(entries, count, sizeof *entries, compare_elements);

    size_t pairs = 0;
    for (size_t i = 1; i < count; i++) {
        const Word *one = entries[i - 1].word, *other = entries[i].word;
        if (entries[i - 1].hash == entries[i].hash && same_element(one, other, letters) &&
            ++pairs <= MOST_WARNINGS)
            warn_of_pair(one, other, letters);
    }
    if (pairs > MOST_WARNINGS)
        warn("%zu more words give the same element as another", pairs - MOST_WARNINGS);
}

/* The sorted entries that begin with a node's word. */
typedef struct {
    uint32_t first, end, depth;
} Span;

static void add_children(Tree *tree, Span *spans, uint32_t node, const ListedWord *entries) {
    Span span = spans[node];
    tree->first_child[node] = tree->count;
    tree->is_word[node] = entries[span.first].word->length == span.depth;
    for (uint32_t i = span.first + tree->is_word[node]; i < span.end; i++) {
        uint32_t letter = entries[i].word->letters[span.depth];
        if (tree->count == tree->first_child[node] || letter != tree->letter[tree->count - 1]) {
            spans[tree->count] = (Span){i, i, span.depth + 1};
            tree->letter[tree->count++] = letter;
        }
        spans[tree->count - 1].end++;
    }
}

static void grow_tree(Tree *tree, const ListedWord *entries, size_t count) {
    size_t nodes = 1 + entries[0].word->length;
    for (size_t i = 1; i < count; i++)
        nodes += entries[i].word->length - shared_prefix(entries[i - 1].word, entries[i].word);
    *tree = (Tree){1, allocate(nodes, sizeof(uint32_t)), allocate(nodes + 1, sizeof(uint32_t)),
                   allocate(nodes, sizeof(bool))};
    Span *spans = allocate(nodes, sizeof *spans);
    spans[0].end = (uint32_t)count;
    for (uint32_t node = 0; node < tree->count; node++)
        add_children(tree, spans, node, entries);
    tree->first_child[tree->count] = tree->count;
    free(spans);
}

void listed_tree(Tree *tree, const Generators *letters, const WordList *words) {
    ListedWord *entries = allocate(words->count, sizeof *entries);
    for (size_t i = 0; i < words->count; i++)
        entries[i].word = &words->items[i];
    qsort(entries, words->count, sizeof *entries, compare_words);
    size_t count = drop_repeats(entries, words->count, letters);
    grow_tree(tree, entries, count);
    if (count > 1)
        find_equal_elements(entries, count, letters);
    free(entries);
}

size_t listed_count(const WordList *words) {
    ListedWord *entries = allocate(words->count, sizeof *entries);
    for (size_t i = 0; i < words->count; i++)
        entries[i].word = &words->items[i];
    qsort(entries, words->count, sizeof *entries, compare_words);
    size_t count = 1;
    for (size_t i = 1; i < words->count; i++)
        count += compare_words(&entries[i - 1], &entries[i]) != 0;
    free(entries);
    return count;
}
