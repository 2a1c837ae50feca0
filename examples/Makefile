# Builds the C examples with this checkout's shufgen, or else the one on PATH.
SHUFGEN ?= $(firstword $(wildcard ../build/shufgen) shufgen)
CFLAGS ?= -O2 -Wall -Wextra
PROGRAMS = poker permutation_test secure_deck fifteen scramble

all: $(PROGRAMS)

$(PROGRAMS): %: %.c
	$(CC) $(CFLAGS) $(OPENMP) $(LDFLAGS) -o $@ $(filter %.c %.o,$^) $(LDLIBS)

poker: board.h poker_hand.h
board.h:
	"$(SHUFGEN)" -n 48 --take 5 --element uint64_t -o $@

permutation_test: OPENMP = -fopenmp
permutation_test: treated.h
treated.h:
	"$(SHUFGEN)" -n 20 --take 10 -o $@

secure_deck: deck.h
deck.h:
	"$(SHUFGEN)" -n 52 -o $@

fifteen: tiles.h
tiles.h:
	"$(SHUFGEN)" -n 15 --group alternating -o $@

# These tables are large, so they are compiled apart from the program, and only once.
scramble: cube.o cube.h
%.c %.h: %.txt
	"$(SHUFGEN)" --generators $< --with-powers -m automaton --max-rom 32M -o $*.c --header $*.h

clean:
	rm -f $(PROGRAMS) board.h treated.h deck.h tiles.h cube.c cube.h cube.o

.PHONY: all clean
.SECONDARY: cube.c
