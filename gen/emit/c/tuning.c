/* The thresholds that the templates compare a size with themselves. */
#include "emit/c/c.h"

#include "plan/tuning.h"

void bind_tuning(Bindings *bindings) {
    bind_number(bindings, "sg_most_unprefetched", MOST_UNPREFETCHED);
}
