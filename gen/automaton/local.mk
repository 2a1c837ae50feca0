libshufgen_a_SOURCES += \
	gen/automaton/automaton.c gen/automaton/automaton.h \
	gen/automaton/bounds.c gen/automaton/bounds.h \
	gen/automaton/closed_form.c gen/automaton/closed_form.h \
	gen/automaton/listed.c gen/automaton/listed.h \
	gen/automaton/shortlex.c gen/automaton/shortlex.h \
	gen/automaton/theory.c gen/automaton/theory.h \
	gen/automaton/tree.c gen/automaton/tree.h
