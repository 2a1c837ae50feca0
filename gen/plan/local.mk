libshufgen_a_SOURCES += \
	gen/plan/limit.c gen/plan/limit.h \
	gen/plan/plan.c gen/plan/plan.h \
	gen/plan/random_source.c gen/plan/random_source.h \
	gen/plan/steps.c gen/plan/steps.h \
	gen/plan/tuning.h \
	gen/plan/blocks/blocks.c gen/plan/blocks/blocks.h \
	gen/plan/blocks/engine.c gen/plan/blocks/engine.h \
	gen/plan/blocks/code.c gen/plan/blocks/code.h \
	gen/plan/blocks/model.c gen/plan/blocks/model.h \
	gen/plan/derangement/derangement.c gen/plan/derangement/derangement.h \
	gen/plan/outcomes/blocks.c gen/plan/outcomes/blocks.h \
	gen/plan/outcomes/cycles.c \
	gen/plan/outcomes/derangements.c \
	gen/plan/outcomes/group.c \
	gen/plan/outcomes/lengths.c gen/plan/outcomes/lengths.h \
	gen/plan/outcomes/named.c \
	gen/plan/outcomes/outcomes.c gen/plan/outcomes/outcomes.h \
	gen/plan/outcomes/samples.c gen/plan/outcomes/samples.h \
	gen/plan/outcomes/subsets.c gen/plan/outcomes/subsets.h \
	gen/plan/outcomes/words.c \
	gen/plan/probes/lengths.c gen/plan/probes/lengths.h \
	gen/plan/probes/probes.c gen/plan/probes/probes.h \
	gen/plan/probes/sites.c gen/plan/probes/sites.h \
	gen/plan/probes/trial.c gen/plan/probes/trial.h \
	gen/plan/program/batches.c gen/plan/program/batches.h \
	gen/plan/program/engine.c gen/plan/program/engine.h \
	gen/plan/program/fill.c gen/plan/program/fill.h \
	gen/plan/program/program.h \
	gen/plan/program/schedule.c gen/plan/program/schedule.h \
	gen/plan/program/tables.c gen/plan/program/tables.h \
	gen/plan/rank/rank.c gen/plan/rank/rank.h

include gen/plan/circuit/local.mk
include gen/plan/lengths/local.mk
include gen/plan/oblivious/local.mk
include gen/plan/rom/local.mk
include gen/plan/subsets/local.mk
