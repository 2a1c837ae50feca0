libshufgen_a_SOURCES += \
	gen/plan/proof/census.c gen/plan/proof/census.h \
	gen/plan/proof/closure.c gen/plan/proof/closure.h \
	gen/plan/proof/draws.c gen/plan/proof/draws.h \
	gen/plan/proof/generation.c gen/plan/proof/generation.h \
	gen/plan/proof/ladder.c gen/plan/proof/ladder.h \
	gen/plan/proof/language.c gen/plan/proof/language.h \
	gen/plan/proof/ledger.c gen/plan/proof/ledger.h \
	gen/plan/proof/levels.c gen/plan/proof/levels.h \
	gen/plan/proof/membership.c gen/plan/proof/membership.h \
	gen/plan/proof/proof.c gen/plan/proof/proof.h \
	gen/plan/proof/tables.c gen/plan/proof/tables.h \
	gen/plan/proof/thresholds.c gen/plan/proof/thresholds.h
