libshufgen_a_SOURCES += gen/automaton/bounds.c gen/automaton/bounds.h
