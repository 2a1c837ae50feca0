#include "group/group.h"

const char *const group_names[] = {"symmetric", "alternating", "cyclic",
                                   "dihedral",  "trivial",     NULL};

const char *group_name(const Group *group) {
    return group->kind == GROUP_GENERATED ? "generated" : group_names[group->kind];
}
