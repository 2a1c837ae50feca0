bin_PROGRAMS = draw
draw_SOURCES = draw.c
nodist_draw_SOURCES = pots.c pots.h
BUILT_SOURCES = pots.h
CLEANFILES = pots.c pots.h
EXTRA_DIST = pots.txt

pots.c: pots.txt
	"$(SHUFGEN)" --generators $(srcdir)/pots.txt -o pots.c --header pots.h

# Naming both files in the rule above would run it twice under make -j.
pots.h: pots.c
	@test -f $@ || { rm -f pots.c && $(MAKE) $(AM_MAKEFLAGS) pots.c; }
