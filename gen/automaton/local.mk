libshufgen_a_SOURCES += \
	gen/automaton/automaton.c gen/automaton/automaton.h \
	gen/automaton/bounds.c gen/automaton/bounds.h \
	gen/automaton/closed_form.c gen/automaton/closed_form.h
