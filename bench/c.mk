EXTRA_DIST += bench/c

# SECTIONS picks some of the tables, as in: make bench-c SECTIONS='paths cube'
# The plot of docs/speed.md is drawn again with the first of them, "targets".
# RELEASE names shufgen 1.1 to race against; without it, that is built from the history.
.PHONY: bench-c
bench-c: shufgen$(EXEEXT)
	release='$(RELEASE)'; python3 -B "$(srcdir)/bench/c/run.py" $${release:+--release "$$release"} \
		./shufgen$(EXEEXT) "$(srcdir)/docs/images/speed.svg" $(SECTIONS)
