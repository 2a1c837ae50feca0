libshufgen_a_SOURCES += \
	gen/plan/subsets/engine.c gen/plan/subsets/engine.h \
	gen/plan/subsets/model.c gen/plan/subsets/model.h \
	gen/plan/subsets/subsets.h
