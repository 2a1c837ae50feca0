include bench/c.mk
include bench/groups.mk
include bench/hdl.mk
include bench/matrix.mk

EXTRA_DIST += bench/secrets

.PHONY: bench
bench: bench-c bench-groups bench-matrix
