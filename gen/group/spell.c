#include "group/spell.h"
Speller *speller_new(const Group *g) {
    (void)g;
    fail("--as word is not built yet");
}
void speller_put_word(Speller *s, Buffer *t, const Point *e) {
    (void)s, (void)t, (void)e;
}
void speller_free(Speller *s) {
    (void)s;
}
