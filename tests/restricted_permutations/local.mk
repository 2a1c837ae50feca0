tests_check_restricted_permutations_SOURCES = \
	tests/c/benches.c tests/c/benches.h \
	tests/proof/built.c tests/proof/built.h \
	tests/restricted_permutations/apply.c \
	tests/restricted_permutations/chains.c \
	tests/restricted_permutations/draws.c \
	tests/restricted_permutations/hardware.c \
	tests/restricted_permutations/paths.c \
	tests/restricted_permutations/ranks.c \
	tests/restricted_permutations/requests.c \
	tests/restricted_permutations/suite.c tests/restricted_permutations/suite.h

EXTRA_DIST += tests/restricted_permutations/programs
