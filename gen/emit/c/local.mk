libshufgen_a_SOURCES += \
	gen/emit/c/automaton.c \
	gen/emit/c/blocks.c \
	gen/emit/c/c.c gen/emit/c/c.h \
	gen/emit/c/chain.c \
	gen/emit/c/derangement.c \
	gen/emit/c/fill.c \
	gen/emit/c/interface.c \
	gen/emit/c/lengths.c \
	gen/emit/c/names.c gen/emit/c/names.h \
	gen/emit/c/oblivious.c \
	gen/emit/c/rank.c \
	gen/emit/c/rows.c \
	gen/emit/c/shuffles.c \
	gen/emit/c/statements.c gen/emit/c/statements.h \
	gen/emit/c/subsets.c \
	gen/emit/c/testbench.c \
	gen/emit/c/tuning.c \
	gen/emit/c/types.c gen/emit/c/types.h \
	gen/emit/c/wrap.c gen/emit/c/wrap.h
