libshufgen_a_SOURCES += \
	gen/plan/circuit/circuit.c gen/plan/circuit/circuit.h \
	gen/plan/circuit/cost.c gen/plan/circuit/cost.h \
	gen/plan/circuit/draws.c gen/plan/circuit/draws.h \
	gen/plan/circuit/model.c gen/plan/circuit/model.h \
	gen/plan/circuit/probes.c gen/plan/circuit/probes.h
