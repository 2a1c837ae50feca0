tests_check_command_line_SOURCES = \
	tests/command_line/suite.c tests/command_line/suite.h \
	tests/command_line/file_names.c \
	tests/command_line/filters.c \
	tests/command_line/limits.c \
	tests/command_line/names.c \
	tests/command_line/options.c \
	tests/command_line/recorded.c \
	tests/command_line/system.c \
	tests/command_line/text.c \
	tests/command_line/warnings.c
EXTRA_DIST += tests/command_line/scripts
