EXTRA_DIST += bench/matrix

# MATRIX picks cells, compilers and paths, as in: make bench-matrix MATRIX='take --compilers gcc'
# RELEASE names an older shufgen to race as well.
.PHONY: bench-matrix
bench-matrix: shufgen$(EXEEXT)
	set -f; release='$(RELEASE)'; python3 -B "$(srcdir)/bench/matrix/run.py" \
		$${release:+--release "$$release"} ./shufgen$(EXEEXT) $(MATRIX)

distclean-local: distclean-bench-matrix
.PHONY: distclean-bench-matrix
distclean-bench-matrix:
	rm -rf matrix-store
