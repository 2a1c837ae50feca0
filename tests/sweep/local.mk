tests_check_sweep_SOURCES = tests/sweep/suite.c

EXTRA_DIST += tests/sweep/programs tests/sweep/scripts

# docs/code.md explains the variables. One that is empty leaves the script its default.
.PHONY: sweep
sweep: shufgen$(EXEEXT)
	@seed='$(SEED)' first='$(FIRST)' count='$(COUNT)' jobs='$(JOBS)' only='$(ONLY)' \
	having='$(WITH)' release='$(RELEASE)' native='$(NATIVE)' list='$(LIST)'; \
	python3 -B "$(srcdir)/tests/sweep/scripts/sweep.py" --shufgen ./shufgen$(EXEEXT) \
		$${seed:+--seed "$$seed"} $${first:+--first "$$first"} $${count:+--count "$$count"} \
		$${jobs:+--jobs "$$jobs"} $${only:+--only "$$only"} $${release:+--release "$$release"} \
		$${having:+--having="$$having"} $${native:+--native} $${list:+--list}
