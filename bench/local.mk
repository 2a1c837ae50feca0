include bench/c.mk
include bench/groups.mk
include bench/hdl.mk
include bench/languages.mk
include bench/lengths.mk
include bench/matrix.mk

EXTRA_DIST += bench/secrets

.PHONY: bench
bench: bench-c bench-lengths bench-groups bench-matrix
