libshufgen_a_SOURCES += \
	gen/group/chain.c gen/group/chain.h \
	gen/group/enlarge.c gen/group/enlarge.h \
	gen/group/generators.c gen/group/generators.h \
	gen/group/group.h \
	gen/group/permutation.c gen/group/permutation.h \
	gen/group/schreier_sims.c gen/group/schreier_sims.h \
	gen/group/spell.c gen/group/spell.h \
	gen/group/standard.c gen/group/standard.h
