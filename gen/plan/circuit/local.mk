libshufgen_a_SOURCES += \
	gen/plan/circuit/automaton.c \
	gen/plan/circuit/batches.c gen/plan/circuit/batches.h \
	gen/plan/circuit/builders.h \
	gen/plan/circuit/circuit.c gen/plan/circuit/circuit.h \
	gen/plan/circuit/comparators.c gen/plan/circuit/comparators.h \
	gen/plan/circuit/cost.c gen/plan/circuit/cost.h \
	gen/plan/circuit/engine.c gen/plan/circuit/engine.h \
	gen/plan/circuit/fields.c gen/plan/circuit/fields.h \
	gen/plan/circuit/generator.c gen/plan/circuit/generator.h \
	gen/plan/circuit/levels.c gen/plan/circuit/levels.h \
	gen/plan/circuit/limits.c gen/plan/circuit/limits.h \
	gen/plan/circuit/pipeline.c \
	gen/plan/circuit/probes.c gen/plan/circuit/probes.h \
	gen/plan/circuit/replays.c gen/plan/circuit/replays.h \
	gen/plan/circuit/skip.c
