#include "group/enlarge.h"
void generators_add_inverses(Generators *g) {
    (void)g;
    fail("--with-inverses is not built yet");
}
void generators_add_powers(Generators *g) {
    (void)g;
    fail("--with-powers is not built yet");
}
