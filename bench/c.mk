EXTRA_DIST += \
	bench/c/contenders.h bench/c/peers.c bench/c/plot.gp bench/c/race.c bench/c/race.py \
	bench/c/run.py bench/c/standard.cc

# SECTIONS picks some of the tables, as in: make bench-c SECTIONS='paths cold'
# The plot of docs/speed.md is drawn again with the first of them, "targets".
.PHONY: bench-c
bench-c: shufgen$(EXEEXT)
	python3 -B "$(srcdir)/bench/c/run.py" ./shufgen$(EXEEXT) "$(srcdir)/docs/images/speed.svg" \
		$(SECTIONS)
