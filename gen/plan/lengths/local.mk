libshufgen_a_SOURCES += \
	gen/plan/lengths/engine.c gen/plan/lengths/engine.h \
	gen/plan/lengths/lengths.h \
	gen/plan/lengths/model.c gen/plan/lengths/model.h \
	gen/plan/lengths/short_arrays.c gen/plan/lengths/short_arrays.h
