EXTRA_DIST += bench/groups

# BENCH_GROUPS_FLAGS=--quick leaves out GAP's enumeration, which takes over a minute.
bench-groups: shufgen$(EXEEXT)
	python3 "$(srcdir)/bench/groups/bench.py" --shufgen ./shufgen$(EXEEXT) --cc "$(CC)" \
		$(BENCH_GROUPS_FLAGS)

# Redraws the pictures of docs/method.md.
method-images: shufgen$(EXEEXT)
	./shufgen graph -n 4 >method-s4.dot
	./shufgen theory --from 2 --to 100 >method-theory.csv
	dot -Tsvg -Nfontname=sans-serif -Efontname=sans-serif -Nfontsize=11 -Efontsize=11 \
		method-s4.dot -o "$(srcdir)/docs/images/automaton-s4.svg"
	gnuplot -c "$(srcdir)/bench/groups/theory.gp" method-theory.csv "$(srcdir)/docs/images"
	rm method-s4.dot method-theory.csv

.PHONY: bench-groups method-images
