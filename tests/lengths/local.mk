tests_check_lengths_SOURCES = \
	tests/c/benches.c tests/c/benches.h \
	tests/lengths/any.c \
	tests/lengths/interface.c \
	tests/lengths/mapping.c \
	tests/lengths/options.c \
	tests/lengths/suite.c tests/lengths/suite.h

EXTRA_DIST += tests/lengths/programs
