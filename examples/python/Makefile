# Builds the library that shuffler.py loads, with this checkout's shufgen, or else the one on PATH.
SHUFGEN ?= $(firstword $(wildcard ../../build/shufgen) shufgen)
CFLAGS ?= -O2 -Wall -Wextra
SHUFFLERS = shuffle1.h shuffle2.h shuffle4.h shuffle8.h

librows.so: rows.c elements.h $(SHUFFLERS)
	$(CC) $(CFLAGS) -shared -fPIC $(LDFLAGS) -o $@ rows.c

# One shuffler for each size of element. With --share-rng, one generator serves all four.
$(SHUFFLERS): shuffle%.h:
	"$(SHUFGEN)" --up-to 4294967295 --element bytes$* --include elements.h --share-rng -o $@

clean:
	rm -f librows.so $(SHUFFLERS)

.PHONY: clean
