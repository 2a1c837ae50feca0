EXTRA_DIST += examples/.gitignore examples/hdl-data/.gitignore \
	examples/hdl-ice40/.gitignore examples/hdl-swap-ram/.gitignore

# Installed beside the manual, which refers to them.
nobase_dist_doc_DATA = \
	examples/Makefile \
	examples/README.md \
	examples/automake/Makefile.am \
	examples/automake/configure.ac \
	examples/automake/draw.c \
	examples/automake/pots.txt \
	examples/bridge.c \
	examples/cmake/CMakeLists.txt \
	examples/cmake/aarch64.cmake \
	examples/cmake/deal.c \
	examples/cmake/external-project/CMakeLists.txt \
	examples/cmake/fetch-content/CMakeLists.txt \
	examples/cmake/seats.txt \
	examples/cube.txt \
	examples/fifteen.c \
	examples/fusesoc/lanes.core \
	examples/fusesoc/pairs.txt \
	examples/hdl-data/Makefile \
	examples/hdl-data/message.txt \
	examples/hdl-data/restore.c \
	examples/hdl-data/sender.v \
	examples/hdl-ice40/Makefile \
	examples/hdl-ice40/dealer.pcf \
	examples/hdl-ice40/dealer.v \
	examples/hdl-ice40/terminal.v \
	examples/hdl-swap-ram/Makefile \
	examples/hdl-swap-ram/planets.v \
	examples/hdl-swap-ram/shuffled_ram.v \
	examples/make/Makefile \
	examples/make/die.txt \
	examples/make/roll.c \
	examples/meson/aarch64.ini \
	examples/meson/augment.c \
	examples/meson/meson.build \
	examples/meson/square.txt \
	examples/permutation_test.awk \
	examples/permutation_test.c \
	examples/permutation_test_input.h \
	examples/permutation_test_scipy.py \
	examples/poker.c \
	examples/poker_hand.h \
	examples/python/deck.py \
	examples/rust/Cargo.toml \
	examples/rust/build.rs \
	examples/rust/src/main.rs \
	examples/scores.txt \
	examples/scramble.c \
	examples/secure_deck.c
