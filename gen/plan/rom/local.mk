libshufgen_a_SOURCES += gen/plan/rom/engine.c gen/plan/rom/rom.h
