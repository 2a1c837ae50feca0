/* Sets of options that between them reach every template of permutations. */
#ifndef SHUFGEN_TESTS_C_KINDS_H
#define SHUFGEN_TESTS_C_KINDS_H

#define GROUP "--generators \"$GROUPS_DIR\"/"

static const char *const kinds[] = {
    "-n 8 --element uint32_t",
    "-n 13 --element uint16_t --random-bits 16",
    "-n 15 --group alternating --element float",
    "-n 29 --element 'const char *' --take 20 --random-bits 32",
    "-n 100 --group alternating --element 'struct triple'",
    "-n 70000 --random-bits 16",
    "-n 65536 --take 9 --random-bits 16",
    "-n 9000 --take 65",
    "-n 3 --element duo",
    "-n 300 --take 290 --element double",
    "-n 40 --group dihedral --element uint16_t",
    "-n 300 --group dihedral",
    "--blocks 21x2,9x3,3x7,2x12,1 --group dihedral --move-blocks --element double --functions "
    "shuffle,fill",
    "-n 9 --only derangements --random-bits 16 --functions fill",
    "-n 6 -m table --element bulky",
    "-n 52 -m fisher-yates --random-bits 32",
    "-n 22 -m automaton",
    "--up-to 400 --element float",
    "--up-to 700 --take 6 --random-bits 32 --element duo",
    GROUP "rubik.g",
    GROUP "gap-printed.txt --element uint32_t",
    GROUP "gap-prompts.txt -n 300 --element bulky",
    GROUP "magma.txt -m automaton --random-bits 16 --element int",
};

#endif
