#include "input/input.h"
void read_generators(Group *g, const char *const *p, size_t n, int b, Readings *r) {
    (void)g, (void)p, (void)n, (void)b, (void)r;
    fail("--generators is not built yet");
}
void read_words(Group *g, const char *p) {
    (void)g, (void)p;
    fail("--words is not built yet");
}
void read_random_words(RandomWords *w, const char *p, unsigned b) {
    (void)w, (void)p, (void)b;
    fail("--random is not built yet");
}
void report_readings(const Readings *r, const Group *g, Report *o) {
    (void)r, (void)g, (void)o;
}
void readings_free(Readings *r) {
    (void)r;
}
