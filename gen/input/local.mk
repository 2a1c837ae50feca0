INPUT_FILES = \
	gen/input/input.c gen/input/input.h \
	gen/input/text/comments.c gen/input/text/comments.h \
	gen/input/text/decode.c gen/input/text/decode.h \
	gen/input/text/fault.c gen/input/text/fault.h \
	gen/input/text/lexer.c gen/input/text/lexer.h \
	gen/input/text/lines.c gen/input/text/lines.h \
	gen/input/text/names.c gen/input/text/names.h \
	gen/input/values/blocks.c \
	gen/input/values/brackets.c \
	gen/input/values/by_name.c \
	gen/input/values/calls.c \
	gen/input/values/candidates.c \
	gen/input/values/changes.c \
	gen/input/values/conversions.c gen/input/values/conversions.h \
	gen/input/values/cycles.c \
	gen/input/values/doubts.c \
	gen/input/values/findings.c \
	gen/input/values/functions.c \
	gen/input/values/grammar.h \
	gen/input/values/likelihood.c \
	gen/input/values/lists.c gen/input/values/lists.h \
	gen/input/values/loose.c \
	gen/input/values/mapping.c \
	gen/input/values/notation.c gen/input/values/notation.h \
	gen/input/values/operands.c \
	gen/input/values/operators.c \
	gen/input/values/parser.c gen/input/values/parser.h \
	gen/input/values/product.c gen/input/values/product.h \
	gen/input/values/reading_options.h \
	gen/input/values/records.c \
	gen/input/values/rows.c \
	gen/input/values/selection.c gen/input/values/selection.h \
	gen/input/values/statements.c \
	gen/input/values/targets.c \
	gen/input/values/value.h \
	gen/input/formats/answers.c \
	gen/input/formats/bliss.c \
	gen/input/formats/cells.c gen/input/formats/cells.h \
	gen/input/formats/foreign.c \
	gen/input/formats/format.c gen/input/formats/format.h \
	gen/input/formats/generator_file.c gen/input/formats/generator_file.h \
	gen/input/formats/headings.c \
	gen/input/formats/kpuzzle.c \
	gen/input/formats/ksolve.c \
	gen/input/formats/latex.c \
	gen/input/formats/meataxe.c \
	gen/input/formats/move_sequence.c \
	gen/input/formats/nauty.c \
	gen/input/formats/puzzle.c gen/input/formats/puzzle.h \
	gen/input/formats/random_file.c gen/input/formats/random_file.h \
	gen/input/formats/session.c \
	gen/input/formats/spreadsheet.c \
	gen/input/formats/transcript.c gen/input/formats/transcript.h \
	gen/input/formats/word_file.c gen/input/formats/word_file.h
libshufgen_a_SOURCES += $(INPUT_FILES)
