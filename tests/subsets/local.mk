tests_check_subsets_SOURCES = \
	tests/c/benches.c tests/c/benches.h \
	tests/subsets/counts.c \
	tests/subsets/mapping.c \
	tests/subsets/options.c \
	tests/subsets/paths.c \
	tests/subsets/suite.c tests/subsets/suite.h

EXTRA_DIST += tests/subsets/programs
