#include "plan/plan.h"
static void build(Plan *plan) {
    (void)plan;
    fail("HDL is not built yet");
}
const Engine circuit_engine = {build, NULL, NULL, NULL};
