EXTRA_DIST += \
	bench/hdl/diagram.py bench/hdl/diagram.v \
	bench/hdl/measure.py bench/hdl/plot.gp bench/hdl/rate.v bench/hdl/registered.v bench/hdl/run.py

# ONLY is a pattern for "METHOD PORT N", as in: make bench-hdl ONLY='skip swaps'
.PHONY: bench-hdl
bench-hdl: shufgen$(EXEEXT)
	python3 -B "$(srcdir)/bench/hdl/run.py" ./shufgen$(EXEEXT) bench-hdl.out '$(ONLY)'

.PHONY: hdl-diagram
hdl-diagram: shufgen$(EXEEXT)
	python3 -B "$(srcdir)/bench/hdl/diagram.py" ./shufgen$(EXEEXT) \
		>"$(srcdir)/docs/images/hardware-timing.svg"

distclean-local: distclean-bench-hdl
.PHONY: distclean-bench-hdl
distclean-bench-hdl:
	rm -rf bench-hdl.out
