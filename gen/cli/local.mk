libshufgen_a_SOURCES += \
	gen/cli/arguments.c gen/cli/arguments.h \
	gen/cli/block_list.c gen/cli/block_list.h \
	gen/cli/c_options.c gen/cli/c_options.h \
	gen/cli/canonical.c gen/cli/canonical.h \
	gen/cli/choose.c gen/cli/choose.h \
	gen/cli/commands.c gen/cli/commands.h \
	gen/cli/constant_time.c gen/cli/constant_time.h \
	gen/cli/depfile.c gen/cli/depfile.h \
	gen/cli/file_names.c gen/cli/file_names.h \
	gen/cli/generate.c \
	gen/cli/hardware.c gen/cli/hardware.h \
	gen/cli/help.c gen/cli/help.h \
	gen/cli/info.c \
	gen/cli/inspect.c \
	gen/cli/options.h \
	gen/cli/planning.c gen/cli/planning.h \
	gen/cli/read_options.c gen/cli/read_options.h \
	gen/cli/sample.c \
	gen/cli/subject.c gen/cli/subject.h \
	gen/cli/up_to.c gen/cli/up_to.h \
	gen/cli/values.c gen/cli/values.h \
	gen/cli/verify.c \
	gen/cli/warnings.c gen/cli/warnings.h
