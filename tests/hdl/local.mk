HDL_SUPPORT = tests/hdl/cases.h tests/hdl/design.c tests/hdl/design.h

tests_check_hdl_model_SOURCES = $(HDL_SUPPORT) tests/hdl/suite_model.c \
	tests/hdl/bench.c tests/hdl/bench.h \
	tests/hdl/matrix.c \
	tests/hdl/seeds.c \
	tests/hdl/timing.c
tests_check_hdl_uniform_SOURCES = $(HDL_SUPPORT) tests/hdl/suite_uniform.c \
	tests/hdl/bench.c tests/hdl/bench.h \
	tests/hdl/distributions.c \
	tests/hdl/every_word.c \
	tests/hdl/limits.c \
	tests/hdl/testbenches.c \
	tests/hdl/vectors.c
tests_check_hdl_flow_SOURCES = $(HDL_SUPPORT) tests/hdl/suite_flow.c \
	tests/hdl/proofs.c \
	tests/hdl/refusals.c \
	tests/hdl/samples.c \
	tests/hdl/synthesis.c \
	tests/hdl/zeroize.c

EXTRA_DIST += \
	tests/hdl/drive.v tests/hdl/drive.vhd tests/hdl/erased.sh tests/hdl/lint_in_design.sh \
	tests/hdl/properties.v tests/hdl/prove.ys tests/hdl/replay.v tests/hdl/sampler.v \
	tests/hdl/user.v
