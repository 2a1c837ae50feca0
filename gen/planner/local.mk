libshufgen_a_SOURCES += \
	gen/planner/methods.c gen/planner/methods.h \
	gen/planner/planner.c gen/planner/planner.h
