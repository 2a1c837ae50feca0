# Builds the C examples with this checkout's shufgen, or else the one on PATH.
SHUFGEN ?= $(firstword $(wildcard ../build/shufgen) shufgen)
CFLAGS ?= -O2 -Wall -Wextra
PROGRAMS = poker bridge ransac permutation_test secure_deck fifteen scramble

all: $(PROGRAMS)

$(PROGRAMS): %: %.c
	$(CC) $(CFLAGS) $(OPENMP) $(LDFLAGS) -o $@ $(filter %.c %.o,$^) $(LDLIBS)

poker: board.h poker_hand.h
board.h:
	"$(SHUFGEN)" -n 52 --choose 5 -o $@

bridge: hand.h
hand.h:
	"$(SHUFGEN)" -n 52 --choose 13 -o $@

ransac: two.h
two.h:
	"$(SHUFGEN)" --up-to 100000 --take 2 -o $@

# The shufflers have the sizes of the data. For other data: make -B permutation_test SCORES=FILE
SCORES = scores.txt
MPICC ?= mpicc
DESIGNS = treated.h strata.h pairs.h
OF_SCORES = --element double --functions shuffle --share-rng
size = $$(sed -n 's/^.define $(1) //p' sizes.h)

permutation_test: OPENMP = -fopenmp
permutation_test permutation_test_mpi: permutation_test_input.h $(DESIGNS)
permutation_test_mpi: permutation_test.c
	$(MPICC) $(CFLAGS) -Wno-unknown-pragmas -DUSE_MPI $(LDFLAGS) -o $@ permutation_test.c $(LDLIBS)
sizes.h: $(SCORES) permutation_test.awk
	awk -f permutation_test.awk "$(SCORES)" >$@
treated.h: sizes.h
	"$(SHUFGEN)" -n $(call size,SUBJECTS) --choose $(call size,TREATED) --share-rng -o $@
strata.h: sizes.h
	"$(SHUFGEN)" --blocks $(call size,STRATA) $(OF_SCORES) -o $@
pairs.h: sizes.h
	"$(SHUFGEN)" --blocks $(call size,TREATED)x2 $(OF_SCORES) -o $@

secure_deck: deck.h
deck.h:
	"$(SHUFGEN)" -n 52 --prng chacha20 --constant-time -o $@

fifteen: tiles.h
tiles.h:
	"$(SHUFGEN)" -n 15 --group alternating -o $@

# These tables are large, so they are compiled apart from the program, and only once.
scramble: cube.o cube.h
%.c %.h: %.txt
	"$(SHUFGEN)" --generators $< --with-powers -m automaton --max-rom 32M -o $*.c --header $*.h

clean:
	rm -f $(PROGRAMS) permutation_test_mpi board.h hand.h two.h sizes.h $(DESIGNS)
	rm -f deck.h tiles.h cube.c cube.h cube.o

.PHONY: all clean
.DELETE_ON_ERROR:
.SECONDARY: cube.c
