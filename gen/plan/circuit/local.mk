libshufgen_a_SOURCES += gen/plan/circuit/circuit.c
