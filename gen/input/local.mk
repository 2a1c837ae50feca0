libshufgen_a_SOURCES += gen/input/input.c gen/input/input.h
