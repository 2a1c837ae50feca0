INPUT_FILES = \
	gen/input/comments.c gen/input/comments.h \
	gen/input/cycles.c \
	gen/input/decode.c gen/input/decode.h \
	gen/input/expressions.c \
	gen/input/fault.c gen/input/fault.h \
	gen/input/functions.c \
	gen/input/generator_file.c gen/input/generator_file.h \
	gen/input/grammar.h \
	gen/input/input.c gen/input/input.h \
	gen/input/lexer.c gen/input/lexer.h \
	gen/input/lines.c gen/input/lines.h \
	gen/input/meataxe.c \
	gen/input/names.c gen/input/names.h \
	gen/input/nauty.c gen/input/nauty.h \
	gen/input/notation.c gen/input/notation.h \
	gen/input/parser.c gen/input/parser.h \
	gen/input/product.c gen/input/product.h \
	gen/input/random_file.c gen/input/random_file.h \
	gen/input/selection.c \
	gen/input/source.c gen/input/source.h \
	gen/input/statements.c \
	gen/input/transcript.c gen/input/transcript.h \
	gen/input/values.c gen/input/values.h \
	gen/input/word_file.c gen/input/word_file.h
libshufgen_a_SOURCES += $(INPUT_FILES)
