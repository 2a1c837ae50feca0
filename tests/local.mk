# A suite is one program, tests/check_NAME, that defines test_suite() and is in one of the two lists.

check_LIBRARIES = tests/libsupport.a
tests_libsupport_a_SOURCES = \
	tests/support/main.c \
	tests/support/run.c tests/support/run.h \
	tests/support/shell.c tests/support/shell.h \
	tests/support/statistics.c tests/support/statistics.h \
	tests/support/tiers.c tests/support/tiers.h

AM_CFLAGS += $(CHECK_CFLAGS)
LDADD = tests/libsupport.a libshufgen.a $(CHECK_LIBS)
EXTRA_DIST += tests/data tests/support/make-decoys

# tests/support/tiers.h explains the two tiers. Each list has its longest suites first, so that
# every core has work to the end.
QUICK_SUITES = \
	tests/check_c \
	tests/check_compilers \
	tests/check_sweep \
	tests/check_hdl_flow \
	tests/check_secrets \
	tests/check_hdl_uniform \
	tests/check_hdl_model \
	tests/check_command_line \
	tests/check_proof \
	tests/check_lengths \
	tests/check_restricted_permutations \
	tests/check_groups \
	tests/check_unrolling \
	tests/check_subsets \
	tests/check_input \
	tests/check_manners
EXTRA_SUITES = \
	tests/check_packages \
	tests/check_toolchains \
	tests/check_builds \
	tests/check_docs \
	tests/check_examples \
	tests/check_languages
check_PROGRAMS = $(EXTRA_SUITES) $(QUICK_SUITES)

# A suite that is named, as in `make check TESTS=tests/check_c`, runs whole.
if ALL_TESTS
TESTS = $(EXTRA_SUITES) $(QUICK_SUITES)
TIER = all
else
TESTS = $(QUICK_SUITES)
TIER = $(if $(filter file,$(origin TESTS)),quick,all)
endif
AM_DISTCHECK_CONFIGURE_FLAGS = --enable-all-tests

check-all check-extra:
	$(MAKE) check TESTS='$(EXTRA_SUITES) $(QUICK_SUITES)' TIER=$(@:check-%=%)

AM_TESTS_ENVIRONMENT = \
	export SHUFGEN='$(abs_builddir)/shufgen$(EXEEXT)' SOURCE_DIR='$(abs_srcdir)' \
		BUILD_DIR='$(abs_builddir)' TIER=all DECOYS=; \
	case ' $(QUICK_SUITES:=.log) ' in \
	*' $@ '*) TIER='$(TIER)' DECOYS='$(abs_builddir)/tests/decoys' ;; \
	esac;

check_DATA = tests/decoys.stamp
CLEANFILES += tests/decoys.stamp
tests/decoys.stamp: build-aux/packages tests/support/make-decoys
	$(AM_V_GEN)"$(srcdir)/tests/support/make-decoys" "$(srcdir)/build-aux/packages" tests/decoys
	$(AM_V_at)touch $@

clean-local:
	rm -rf tests/decoys

check-local:
	@if [ '$(TIER)' = quick ]; then \
		echo 'These are the quick tests. ./bootstrap --check-all or make check-all runs the rest too.'; \
	else "$(srcdir)/tests/c/scripts/missing-paths"; fi

include tests/hdl/local.mk
include tests/c/local.mk
include tests/restricted_permutations/local.mk
include tests/command_line/local.mk
include tests/integration/local.mk
include tests/groups/local.mk
include tests/proof/local.mk
include tests/input/local.mk
include tests/lengths/local.mk
include tests/secrets/local.mk
include tests/subsets/local.mk
include tests/sweep/local.mk

if !HAVE_CHECK
$(tests_libsupport_a_OBJECTS): check-is-missing
check-is-missing:
	@echo "The tests need Check (Debian: check, pkg-config). Install it and configure again." >&2
	@exit 1
endif

# These two build a second shufgen with other flags, and run the suites that test the generator
# itself rather than compilers and simulators.
GENERATOR_SUITES = tests/check_command_line tests/check_proof tests/check_groups tests/check_input
SANITIZER_CFLAGS = -g1 -O1 -fsanitize=address,undefined -fno-sanitize-recover=all

sanitized/Makefile:
	$(MKDIR_P) sanitized
	cd sanitized && "$(abs_srcdir)/configure" -q CC=clang CFLAGS='$(SANITIZER_CFLAGS)'

# The cases left out judge compiled shufflers, which a sanitized shufgen does not change.
# Recording a whole stack for each of GMP's allocations would double the cost of the large cases.
check-sanitized: sanitized/Makefile
	ASAN_OPTIONS="malloc_context_size=4:$$ASAN_OPTIONS" \
	CK_EXCLUDE_TAGS='awkward_names every-word thresholds' \
	$(MAKE) -C sanitized check check_PROGRAMS='$(GENERATOR_SUITES)' TESTS='$(GENERATOR_SUITES)'

# gcov writes its counts at exit(), which shufgen's failures otherwise skip.
covered/Makefile:
	$(MKDIR_P) covered
	cd covered && "$(abs_srcdir)/configure" -q CC=gcc CFLAGS='-O1 --coverage -D_Exit=exit'

coverage: covered/Makefile
	find covered -name '*.gcda' -exec rm {} +
	$(MAKE) -C covered check-all
	"$(srcdir)/build-aux/coverage" covered

.PHONY: check-all check-extra check-sanitized coverage
EXTRA_DIST += build-aux/coverage build-aux/lint build-aux/lint_templates.py .clang-tidy .flake8
EXTRA_DIST += build-aux/include_layers.py
