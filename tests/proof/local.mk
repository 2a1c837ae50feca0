tests_check_proof_SOURCES = \
	tests/proof/suite.c tests/proof/suite.h \
	tests/proof/built.c tests/proof/built.h \
	tests/proof/rack.c tests/proof/rack.h \
	tests/proof/script.c tests/proof/script.h \
	tests/proof/sentences.c tests/proof/sentences.h \
	tests/proof/corruptions/corruptions.h \
	tests/proof/corruptions/chains.c \
	tests/proof/corruptions/circuits.c \
	tests/proof/corruptions/constants.c \
	tests/proof/corruptions/lengths.c \
	tests/proof/corruptions/oblivious.c \
	tests/proof/corruptions/sets.c \
	tests/proof/corruptions/subsets.c \
	tests/proof/corruption.c \
	tests/proof/every_entry.c \
	tests/proof/every_word.c \
	tests/proof/properties.c \
	tests/proof/thresholds.c \
	tests/proof/verify.c
EXTRA_DIST += tests/proof/programs tests/proof/scripts
