tests_check_secrets_SOURCES = \
	tests/c/benches.c tests/c/benches.h \
	tests/secrets/chacha20.c \
	tests/secrets/constant_time.c \
	tests/secrets/leaks.c \
	tests/secrets/seeding.c \
	tests/secrets/suite.c tests/secrets/suite.h

EXTRA_DIST += tests/secrets/programs tests/secrets/scripts
