EXTRA_DIST += bench/languages

# ROW_LENGTHS picks other lengths.
PYTHON_WITH_NUMPY = python3
.PHONY: bench-languages
bench-languages: shufgen$(EXEEXT)
	$(PYTHON_WITH_NUMPY) -B "$(srcdir)/bench/languages/run.py" ./shufgen$(EXEEXT) $(ROW_LENGTHS)
