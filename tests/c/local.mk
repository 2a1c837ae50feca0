tests_check_compilers_SOURCES = tests/c/compilers.c tests/c/benches.c tests/c/benches.h
tests_check_toolchains_SOURCES = tests/c/toolchains.c tests/c/benches.c tests/c/benches.h
tests_check_c_SOURCES = \
	tests/c/benches.c tests/c/benches.h \
	tests/c/distributions.c \
	tests/c/files.c \
	tests/c/generators.c \
	tests/c/interface.c \
	tests/c/kinds.h \
	tests/c/limits.c \
	tests/c/mapping.c \
	tests/c/output.c \
	tests/c/sharing.c \
	tests/c/suite.c tests/c/suite.h \
	tests/c/templates.c \
	tests/c/vectors.c \
	tests/c/testbenches.c

tests_check_unrolling_SOURCES = tests/c/unrolling.c tests/c/benches.c tests/c/benches.h

EXTRA_DIST += tests/c/programs tests/c/scripts build-aux/refresh-out

# Writes the C files of out/ again; a test fails when they are out of date.
.PHONY: refresh-c-out
refresh-c-out: shufgen$(EXEEXT)
	"$(srcdir)/build-aux/refresh-out" "$(abs_builddir)/shufgen$(EXEEXT)" "$(srcdir)/out"
