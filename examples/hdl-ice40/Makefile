# `make` simulates two deals and builds dealer.bin for Lattice's iCE40-HX8K breakout board.
# Load it with `iceprog dealer.bin`, open the board's serial port at 115200 baud, and press a key.
SHUFGEN ?= $(firstword $(wildcard ../../build/shufgen) shufgen)

all: simulate dealer.bin

simulate: terminal.vvp
	vvp -n $<

terminal.vvp: terminal.v dealer.v deck.v
	iverilog -g2001 -Wall -o $@ $^

deck.v:
	"$(SHUFGEN)" -n 52 --port stream --prng xoshiro -o $@

dealer.json: dealer.v deck.v
	yosys -q -p 'synth_ice40 -top dealer -json $@' $^

dealer.asc: dealer.json dealer.pcf
	nextpnr-ice40 -q --hx8k --package ct256 --freq 12 --json $< --pcf dealer.pcf --asc $@

dealer.bin: dealer.asc
	icepack $< $@

clean:
	rm -f terminal.vvp deck.v dealer.json dealer.asc dealer.bin

.PHONY: all simulate clean
