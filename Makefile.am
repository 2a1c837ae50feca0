# One non-recursive build. Each folder lists its own files in a fragment included below.

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/gen
AM_CFLAGS = -std=c11 -Wall -Wextra
if CAN_MAP_PATHS
AM_CFLAGS += -fmacro-prefix-map='$(abs_srcdir)'=. -fdebug-prefix-map='$(abs_srcdir)'=. \
	-fdebug-prefix-map="$$PWD"=.
endif
ARFLAGS = cr

bin_PROGRAMS = shufgen
shufgen_SOURCES = gen/main.c
shufgen_LDADD = libshufgen.a

# Everything but main(), so that tests can link against it.
noinst_LIBRARIES = libshufgen.a
libshufgen_a_SOURCES =
nodist_libshufgen_a_SOURCES = embedded_templates.c

TEMPLATES = templates/prelude.m4
EXTRA_DIST = bootstrap .ci/run .clang-format .gitignore docs out $(TEMPLATES) \
	build-aux/embed-templates build-aux/packages
CLEANFILES = embedded_templates.c

embedded_templates.c: $(TEMPLATES) build-aux/embed-templates Makefile
	$(AM_V_GEN)$(SHELL) "$(srcdir)/build-aux/embed-templates" "$(srcdir)" $(TEMPLATES) >$@.tmp
	$(AM_V_at)mv $@.tmp $@

include gen/base/local.mk
include gen/group/local.mk
include gen/input/local.mk
include gen/automaton/local.mk
include gen/plan/local.mk
include gen/planner/local.mk
include gen/proof/local.mk
include gen/emit/local.mk
include gen/cli/local.mk
include templates/c/local.mk
include templates/hdl.mk
include tests/local.mk
include bench/local.mk
include integration/local.mk
include examples/local.mk
