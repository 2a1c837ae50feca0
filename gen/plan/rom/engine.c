#include "plan/rom/rom.h"
static void build(Plan *plan) {
    (void)plan;
    fail("-m automaton is not built yet");
}
const Engine rom_engine = {build, NULL, NULL, NULL};
