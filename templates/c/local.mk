TEMPLATES += \
	templates/c/automaton.m4 \
	templates/c/avx2.m4 \
	templates/c/avx512.m4 \
	templates/c/chain.m4 \
	templates/c/draw.m4 \
	templates/c/file.m4 \
	templates/c/fill.m4 \
	templates/c/generator.m4 \
	templates/c/lanes.m4 \
	templates/c/platform.m4 \
	templates/c/swaps.m4 \
	templates/c/tables.m4 \
	templates/c/testbench.m4 \
	templates/c/vector16.m4
