user_sources = tests/integration/user.c tests/integration/user.h

tests_check_packages_SOURCES = tests/integration/packages.c $(user_sources)
tests_check_builds_SOURCES = $(user_sources) \
	tests/integration/builds.c \
	tests/integration/cmake.c \
	tests/integration/fusesoc.c \
	tests/integration/installed.c \
	tests/integration/cases.h
tests_check_examples_SOURCES = tests/integration/examples.c $(user_sources)
tests_check_languages_SOURCES = tests/integration/languages.c $(user_sources)
tests_check_manners_SOURCES = tests/integration/manners.c
tests_check_docs_SOURCES = tests/integration/docs.c $(user_sources)
EXTRA_DIST += tests/integration/scripts
