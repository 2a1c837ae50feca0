tests_check_groups_SOURCES = \
	tests/groups/automata.c \
	tests/groups/chains.c \
	tests/groups/gap.c \
	tests/groups/inspection.c \
	tests/groups/known_values.c \
	tests/groups/large_groups.c \
	tests/groups/suite.c tests/groups/suite.h \
	tests/groups/words.c
EXTRA_DIST += tests/groups/judge.g tests/groups/library.g tests/groups/scripts
