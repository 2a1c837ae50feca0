EXTRA_DIST += bench/lengths

# LENGTHS picks rows by name, and compilers, as in: make bench-lengths LENGTHS='short --compilers gcc'
.PHONY: bench-lengths
bench-lengths: shufgen$(EXEEXT)
	python3 -B "$(srcdir)/bench/lengths/run.py" ./shufgen$(EXEEXT) $(LENGTHS)
