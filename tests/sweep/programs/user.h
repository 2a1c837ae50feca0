/* What a user's header declares: element types and a generator. */
#ifndef USER_H
#define USER_H

#include <stdint.h>

struct triple {
    unsigned char bytes[3];
};

typedef struct {
    unsigned char bytes[60];
} bulky;

typedef uint16_t duo[2];

#ifdef __cplusplus
/* It cannot be copied, and notices if it is moved as bytes. */
class anchored {
    const anchored *home;
    int held;

  public:
    explicit anchored(int flag) : home(this), held(flag) {
    }
    anchored(anchored &&other) noexcept : home(this), held(other.read()) {
    }
    anchored &operator=(anchored &&other) noexcept {
        held = other.read();
        return *this;
    }
    int read() const {
        return home == this ? held : -1;
    }
};
#endif

/* Vigna's splitmix64. */
struct mixer {
    uint64_t counter;
};

static inline uint64_t mixer_step(struct mixer *state) {
    uint64_t word = state->counter += 0x9e3779b97f4a7c15U;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9U;
    word = (word ^ word >> 27) * 0x94d049bb133111ebU;
    return word ^ word >> 31;
}

/* Weak, so that a source file and its test bench share it. */
extern struct mixer the_mixer;
__attribute__((weak)) struct mixer the_mixer;

static inline struct mixer *mixer_restart(void) {
    the_mixer.counter = 0;
    return &the_mixer;
}

#ifdef MIXER_TAKES_STATE
static inline uint64_t mixer_next(struct mixer *state) {
    return mixer_step(state);
}
#else
static inline uint64_t mixer_next(void) {
    return mixer_step(&the_mixer);
}
#endif

#endif
