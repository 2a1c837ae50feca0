/* What the race of one cell is made of: a job, and the racers that do it. */
#ifndef SHUFGEN_BENCH_RACE_H
#define SHUFGEN_BENCH_RACE_H

#include "../c/contenders.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    FORM_IN_PLACE, /* rearranges the elements in `output` */
    FORM_ORDERS,   /* writes lists of indices */
    FORM_MASKS,    /* writes masks */
    FORM_WORD,     /* writes transpositions, and gives their number as its answer */
    FORM_EXACT     /* computes the one right result from a sample in `input` */
} Form;

typedef struct {
    Form form;
    size_t n, take;
    size_t item_bytes;   /* of an element, an index or a letter in `output` */
    size_t draws;        /* in one call */
    size_t fewest_calls; /* in a turn, for a job whose time is a matter of luck */
    uint64_t dead;       /* the elements that a mask must not hold */
    size_t samples, sample_bytes;
    int bad_byte; /* a sample of such bytes tests the refusal of bad input; -1 for no test */
    void (*prepare)(void);
    int (*is_member)(const uint32_t *order);
} Job;

typedef struct {
    Generator generator;
    size_t sample; /* the first to use */
    size_t answer; /* what the last call returned */
} Turn;

typedef struct {
    const char *name;
    void (*run)(Turn *turn, size_t calls);
    void (*seed_engine)(uint64_t seed); /* or NULL */
} Racer;

enum { BUFFER_BYTES = 4 << 20 };
extern unsigned char input[BUFFER_BYTES], output[BUFFER_BYTES], elements[BUFFER_BYTES];
extern const Job job;

void enter(Racer racer);
Turn new_turn(const Racer *racer, uint64_t seed);

/* A generator that no racer can inline. */
uint64_t outside_word(void *generator);

/* Ends the program unless the racer does the job, and gives the results that the model does. */
void check(const Racer *racer, const Racer *model);

#ifdef __cplusplus
}
#endif

#endif
