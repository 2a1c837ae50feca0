tests_check_input_SOURCES = \
	tests/input/doubts.c \
	tests/input/encodings.c \
	tests/input/faults.c \
	tests/input/files.c \
	tests/input/formats.c \
	tests/input/gap.c \
	tests/input/limits.c \
	tests/input/notations.c \
	tests/input/pitfalls.c \
	tests/input/puzzles.c \
	tests/input/random_words.c \
	tests/input/suite.c tests/input/suite.h \
	tests/input/words.c

# `make fuzz` runs each reader under libFuzzer, ASan and UBSan, one after another. What it learns
# stays in fuzz/ for the next run, and so does any input that fails.
FUZZ_CC = clang
FUZZ_SECONDS = 600
FUZZ_TARGETS = generators words random
FUZZ_CFLAGS = -std=c11 -g -O1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
FUZZ_FILES = $(INPUT_FILES) gen/base/buffer.c gen/base/diag.c gen/base/memory.c \
	gen/base/report.c gen/base/setting.c \
	gen/group/element_set.c gen/group/generators.c gen/group/permutation.c \
	tests/fuzz/fuzz.h
EXTRA_DIST += tests/fuzz

fuzz/fuzz-%: tests/fuzz/%.c $(FUZZ_FILES)
	$(AM_V_at)$(MKDIR_P) fuzz
	$(AM_V_GEN)$(FUZZ_CC) $(AM_CPPFLAGS) $(CPPFLAGS) $(FUZZ_CFLAGS) -o $@ $(filter %.c,$^) \
		$(LDFLAGS) $(LIBS)

# The folder has the target's name, so it is the prerequisite that makes it run every time.
fuzz: fuzz-always $(FUZZ_TARGETS:%=fuzz/fuzz-%)
	for target in $(FUZZ_TARGETS); do \
		$(MKDIR_P) fuzz/$$target && \
		fuzz/fuzz-$$target -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -timeout=25 \
			-dict="$(srcdir)/tests/fuzz/tokens.dict" -artifact_prefix=fuzz/$$target- \
			-print_final_stats=1 fuzz/$$target "$(srcdir)/tests/data/groups" \
			"$(srcdir)/tests/data/notations" || exit 1; \
	done
fuzz-always:
CLEANFILES += fuzz/fuzz-generators fuzz/fuzz-words fuzz/fuzz-random
