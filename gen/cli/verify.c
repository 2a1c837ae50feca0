#include "cli/commands.h"
void run_verify(const Job *job) {
    (void)job;
    fail("verify is not built yet");
}
