/* Two nodes are one state when their subtrees are alike. Going from the leaves up, each node is
 * looked up by its acceptance and its children's letters and classes (Revuz's method). The first
 * class to have a given last child is found from that child, and only the others are hashed, so a
 * long word needs no table. */
#include "automaton/tree.h"

#include "base/memory.h"
#include "group/element_set.h"
#include "group/progress.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { LEAST_SLOTS = 1024, NODES_A_REPORT = 1 << 16, MOST_LENGTHS_COUNTED = 1 << 16 };

typedef struct {
    uint32_t first_edge, hash;
    uint32_t first_parent; /* a class's number from 1, or 0 */
    unsigned edge_count : 31;
    unsigned accepting : 1;
} Class;

typedef struct {
    uint32_t count, edge_count;
    Class *items;
    Edge *edges;     /* to classes, with room for one more node's after edge_count */
    size_t capacity; /* of both */

    size_t slot_count, slots_used;
    uint32_t *slots; /* a class's number from 1, or 0 */
} Classes;

static bool same_class(const Classes *classes, const Class *one, const Class *other) {
    return one->hash == other->hash && one->accepting == other->accepting &&
           one->edge_count == other->edge_count &&
           memcmp(classes->edges + one->first_edge, classes->edges + other->first_edge,
                  one->edge_count * sizeof(Edge)) == 0;
}

static uint32_t *find_slot(const Classes *classes, const Class *wanted) {
    size_t mask = classes->slot_count - 1, slot = wanted->hash & mask;
    while (classes->slots[slot] &&
           !same_class(classes, &classes->items[classes->slots[slot] - 1], wanted))
        slot = (slot + 1) & mask;
    return &classes->slots[slot];
}

static void enlarge_table(Classes *classes) {
    uint32_t *old = classes->slots;
    size_t old_count = classes->slot_count;
    classes->slot_count = old_count ? 2 * old_count : LEAST_SLOTS;
    classes->slots = allocate(classes->slot_count, sizeof *classes->slots);
    for (size_t i = 0; i < old_count; i++)
        if (old[i])
            *find_slot(classes, &classes->items[old[i] - 1]) = old[i];
    free(old);
}

/* Where the number of this class is, or must go. */
static uint32_t *find_place(Classes *classes, const Class *wanted) {
    if (wanted->edge_count > 0) {
        uint32_t child = classes->edges[wanted->first_edge + wanted->edge_count - 1].next;
        uint32_t *parent = &classes->items[child].first_parent;
        if (!*parent || same_class(classes, &classes->items[*parent - 1], wanted))
            return parent;
    }
    if (2 * classes->slots_used >= classes->slot_count)
        enlarge_table(classes);
    uint32_t *slot = find_slot(classes, wanted);
    classes->slots_used += !*slot;
    return slot;
}

/* Neither the classes nor their edges can outnumber the nodes. */
static void make_room(Classes *classes, size_t more_edges, size_t nodes) {
    size_t needed = classes->edge_count + more_edges + 1;
    if (needed <= classes->capacity)
        return;
    classes->capacity = 2 * needed < nodes ? 2 * needed : nodes;
    classes->edges = reallocate(classes->edges, classes->capacity, sizeof(Edge));
    classes->items = reallocate(classes->items, classes->capacity, sizeof(Class));
}

static uint32_t classify(Classes *classes, bool accepting, const uint32_t *letters,
                         const uint32_t *children, uint32_t count) {
    uint64_t hash = accepting;
    for (uint32_t i = 0; i < count; i++) {
        classes->edges[classes->edge_count + i] = (Edge){letters[i], children[i]};
        hash = hash_step(hash, (uint64_t)letters[i] << 32 | children[i]);
    }
    Class wanted = {classes->edge_count, (uint32_t)hash, 0, count & INT32_MAX, accepting};
    uint32_t *slot = find_place(classes, &wanted);
    if (!*slot) {
        classes->items[classes->count] = wanted;
        classes->edge_count += count;
        *slot = ++classes->count;
    }
    return *slot - 1;
}

/* Finds each node's class, which takes the place of its first child. The root's is the last class.
 */
static void classify_nodes(Classes *classes, Tree *tree) {
    ProgressLine progress = progress_begin();
    uint32_t *class = tree->first_child, end = tree->count;
    for (uint32_t node = tree->count; node-- > 0;) {
        uint32_t first = tree->first_child[node];
        make_room(classes, end - first, tree->count);
        class[node] = classify(classes, !tree->is_word || tree->is_word[node], tree->letter + first,
                               class + first, end - first);
        end = first;
        if (node % NODES_A_REPORT == 0)
            progress_show(&progress, "minimising; %" PRIu32 " words left", node);
    }
    progress_end(&progress);
}

/* Returns the state of each class. The walk keeps its own stack, as words can be a million letters
 * long. */
static uint32_t *number_states(const Classes *classes) {
    uint32_t *state = allocate(classes->count, sizeof *state);
    uint32_t *stack = allocate(classes->count, sizeof *stack);
    uint32_t *edges_taken = allocate(classes->count, sizeof *edges_taken);
    uint32_t depth = 0, unnumbered = classes->count;
    stack[depth++] = classes->count - 1;
    while (depth > 0) {
        uint32_t top = stack[depth - 1];
        const Class *class = &classes->items[top];
        if (edges_taken[top] == class->edge_count) {
            state[top] = --unnumbered;
            depth--;
            continue;
        }
        uint32_t next = classes->edges[class->first_edge + edges_taken[top]++].next;
        if (!state[next])
            stack[depth++] = next;
    }
    free(stack);
    free(edges_taken);
    return state;
}

static void write_states(Automaton *automaton, const Classes *classes) {
    automaton->state_count = classes->count;
    automaton->edge_count = classes->edge_count;
    uint32_t *state = number_states(classes);
    automaton_allocate(automaton);
    size_t *first_edge = automaton->first_edge;
    for (uint32_t i = 0; i < classes->count; i++)
        first_edge[state[i] + 1] = classes->items[i].edge_count;
    for (uint32_t i = 0; i < classes->count; i++)
        first_edge[i + 1] += first_edge[i];

    for (uint32_t i = 0; i < classes->count; i++) {
        const Class *class = &classes->items[i];
        automaton->accepting[state[i]] = class->accepting;
        for (uint32_t k = 0; k < class->edge_count; k++) {
            Edge edge = classes->edges[class->first_edge + k];
            automaton->edges[first_edge[state[i]] + k] = (Edge){edge.letter, state[edge.next]};
        }
    }
    free(state);
}

static uint32_t count_words(const Tree *tree, uint32_t first, uint32_t end) {
    uint32_t words = end - first;
    for (uint32_t node = first; tree->is_word && node < end; node++)
        words -= !tree->is_word[node];
    return words;
}

/* Counts the words of each length. The nodes of one length end where the children of the first of
 * them begin. */
static void count_lengths(Automaton *automaton, const Tree *tree) {
    for (uint32_t first = tree->first_child[0]; first < tree->count;
         first = tree->first_child[first])
        automaton->max_length++;
    if (automaton->max_length < MOST_LENGTHS_COUNTED)
        automaton->lengths = counts_new(automaton->max_length + 1);

    uint64_t letters = 0;
    uint32_t first = 0;
    for (size_t length = 0; length <= automaton->max_length; length++) {
        uint32_t words = count_words(tree, first, tree->first_child[first]);
        if (automaton->lengths)
            mpz_set_ui(automaton->lengths[length], words);
        letters += (uint64_t)words * length;
        first = tree->first_child[first];
    }
    automaton->mean_length = (double)letters / count_words(tree, 0, tree->count);
}

void automaton_of_tree(Automaton *automaton, Tree *tree) {
    *automaton = (Automaton){0};
    count_lengths(automaton, tree);

    Classes classes = {0};
    make_room(&classes, 0, tree->count);
    classify_nodes(&classes, tree);
    free(tree->letter);
    free(tree->first_child);
    free(tree->is_word);
    free(classes.slots);
    *tree = (Tree){0};

    write_states(automaton, &classes);
    free(classes.items);
    free(classes.edges);
    automaton_count_paths(automaton);
}
