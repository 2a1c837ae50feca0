/* Runs compiled shufflers of fixed sizes beside any.h, from equal states. */
#include "any.h"
#include "of16.h"
#include "of3.h"
#include "of316.h"
#include "of52.h"

#include <string.h>

#define COMPARE(fixed, n)                                                                          \
    {                                                                                              \
        uint32_t ours[n], theirs[n];                                                               \
        any_rng our_rng;                                                                           \
        fixed##_rng their_rng;                                                                     \
        any_seed(&our_rng, n);                                                                     \
        fixed##_seed(&their_rng, n);                                                               \
        for (uint32_t i = 0; i < (n); i++)                                                         \
            ours[i] = theirs[i] = i;                                                               \
        for (int draw = 0; draw < 5000; draw++) {                                                  \
            fixed(theirs, &their_rng);                                                             \
            if (!any(ours, n, &our_rng) || memcmp(ours, theirs, sizeof ours) != 0)                 \
                return 1;                                                                          \
        }                                                                                          \
    }

int main(void) {
    COMPARE(of3, 3)
    COMPARE(of16, 16)
    COMPARE(of52, 52)
    COMPARE(of316, 316)
    return 0;
}
