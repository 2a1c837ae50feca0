# `make` shuffles the names of the planets inside a RAM, and prints them six times.
SHUFGEN ?= $(firstword $(wildcard ../../build/shufgen) shufgen)

simulate: planets.vvp
	vvp -n $<

planets.vvp: planets.v shuffled_ram.v swapper.v
	iverilog -g2001 -Wall -o $@ $^

swapper.v:
	"$(SHUFGEN)" -n 8 -m automaton --port swaps --random-bits 32 -o $@

clean:
	rm -f planets.vvp swapper.v

.PHONY: simulate clean
