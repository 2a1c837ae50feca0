#include "group/schreier_sims.h"
void chain_of_group(Chain *chain, const Group *group, uint64_t most_bytes, bool bounds_only) {
    (void)most_bytes, (void)bounds_only;
    chain_of_named_group(chain, group->kind, group->degree);
}
