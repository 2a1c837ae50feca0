libshufgen_a_SOURCES += \
	gen/group/chain.c gen/group/chain.h \
	gen/group/element_set.c gen/group/element_set.h \
	gen/group/enlarge.c gen/group/enlarge.h \
	gen/group/generators.c gen/group/generators.h \
	gen/group/group.h \
	gen/group/numbering.c gen/group/numbering.h \
	gen/group/permutation.c gen/group/permutation.h \
	gen/group/progress.c gen/group/progress.h \
	gen/group/schreier_sims.c gen/group/schreier_sims.h \
	gen/group/sims/action.c gen/group/sims/action.h \
	gen/group/sims/ceiling.c gen/group/sims/ceiling.h \
	gen/group/sims/fill.c gen/group/sims/fill.h \
	gen/group/sims/outline.c gen/group/sims/outline.h \
	gen/group/sims/pool.c gen/group/sims/pool.h \
	gen/group/sims/search.c gen/group/sims/search.h \
	gen/group/sims/table.c gen/group/sims/table.h \
	gen/group/spell.c gen/group/spell.h \
	gen/group/standard.c gen/group/standard.h \
	gen/group/words/lexicon.c gen/group/words/lexicon.h \
	gen/group/words/minkwitz.c gen/group/words/minkwitz.h \
	gen/group/words/named.c gen/group/words/named.h \
	gen/group/words/phrase.c gen/group/words/phrase.h
