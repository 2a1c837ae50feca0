include bench/c.mk
include bench/groups.mk
include bench/hdl.mk

.PHONY: bench
bench: bench-c bench-groups
