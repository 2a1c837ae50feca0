#include "cli/commands.h"
void run_rom(const Job *job) {
    (void)job;
    fail("rom is not built yet");
}
void run_graph(const Job *job) {
    (void)job;
    fail("graph is not built yet");
}
void run_theory(const Job *job) {
    (void)job;
    fail("theory is not built yet");
}
