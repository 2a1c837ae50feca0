libshufgen_a_SOURCES += \
	gen/emit/c/automaton.c \
	gen/emit/c/c.c gen/emit/c/c.h \
	gen/emit/c/chain.c \
	gen/emit/c/fill.c \
	gen/emit/c/names.c gen/emit/c/names.h \
	gen/emit/c/statements.c gen/emit/c/statements.h \
	gen/emit/c/tables.c gen/emit/c/tables.h \
	gen/emit/c/testbench.c \
	gen/emit/c/vectors.c \
	gen/emit/c/wrap.c gen/emit/c/wrap.h
