# `make` shuffles a message in hardware, and has a C program put it back in order.
# Each frame is seeded afresh, so the program can also restore the last one without the others.
SHUFGEN ?= $(firstword $(wildcard ../../build/shufgen) shufgen)
OPTIONS = -n 24 --mapping c --random-bits 32
SEED = 2026

run: shuffled.txt restore
	cat shuffled.txt
	./restore $(SEED) <shuffled.txt
	tail -n 1 shuffled.txt | ./restore $(SEED)

shuffled.txt: sender.v interleaver.v message.txt
	iverilog -g2001 -Wall -Psender.SEED=$(SEED) -o sender.vvp $(filter %.v,$^)
	vvp -n sender.vvp >$@

interleaver.v:
	"$(SHUFGEN)" $(OPTIONS) --port data --data-bits 8 --prng xoshiro -o $@

order.h:
	"$(SHUFGEN)" $(OPTIONS) -o $@

restore: restore.c order.h
	$(CC) $(CFLAGS) -o $@ restore.c

clean:
	rm -f interleaver.v order.h restore sender.vvp shuffled.txt

.PHONY: run clean
