libshufgen_a_SOURCES += gen/emit/hdl/hdl.c
