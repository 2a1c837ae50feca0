libshufgen_a_SOURCES += gen/emit/c/c.c
